import type { Content } from '../../../model/document.ts';
import { RDF, XSD_STRING, type Iri } from '../../../model/vocabulary.ts';
import { Abbreviator, prefixesFor } from '../../abbreviation.ts';
import type { Written } from '../../syntax.ts';
import { Outline, type Name, type Property, type Value } from '../outline.ts';
import { graphOf } from '../owl/write.ts';
import type { Json, JsonObject } from './json.ts';

/** JSON-LD has no empty prefix. */
const DEFAULT_PREFIX = 'this';

/** Compact JSON-LD whose context is in the file, and holds only prefixes. */
export function writeJsonLd(content: Content): Written {
  const { graph, losses } = graphOf(content);
  const prefixes = new Map(
    [...prefixesFor(content)]
      .filter(([, iri]) => /[#/]$/.test(iri))
      .map(([prefix, iri]) => [prefix || DEFAULT_PREFIX, iri]),
  );
  const printer = new JsonLdPrinter(new Abbreviator(prefixes));
  const nodes = Array.from(new Outline(graph, { nesting: 'all' }).descriptions(), (each) =>
    printer.node(each.properties, each.subject),
  );
  const whole = { '@context': Object.fromEntries(prefixes), '@graph': nodes };
  return { text: `${JSON.stringify(whole, undefined, 2)}\n`, losses };
}

class JsonLdPrinter {
  constructor(private readonly abbreviator: Abbreviator) {}

  node(properties: readonly Property[], subject?: Name): JsonObject {
    const entries = new Map<string, Json[]>(subject && [['@id', [this.id(subject)]]]);
    for (const { predicate, object } of properties) {
      const isType = predicate === `${RDF}type` && object.kind === 'Iri';
      const key = isType ? '@type' : this.short(predicate);
      const value = isType ? this.id(object) : this.value(object);
      if (entries.get(key)?.push(value) === undefined) entries.set(key, [value]);
    }
    return Object.fromEntries(
      Array.from(entries, ([key, values]) => [key, values.length === 1 ? values[0] : values]),
    );
  }

  private value(value: Value): Json {
    switch (value.kind) {
      case 'node':
        return this.node(value.properties);
      case 'list':
        return { '@list': value.items.map((each) => this.value(each)) };
      case 'Literal': {
        const { lexical, datatype, language } = value;
        if (language !== '') return { '@value': lexical, '@language': language };
        return datatype === XSD_STRING
          ? lexical
          : { '@value': lexical, '@type': this.short(datatype) };
      }
      default:
        return { '@id': this.id(value) };
    }
  }

  private id(name: Name): string {
    return name.kind === 'Iri' ? this.short(name.iri) : `_:${name.label}`;
  }

  private short(iri: Iri): string {
    return this.abbreviator.abbreviate(iri) ?? iri;
  }
}
