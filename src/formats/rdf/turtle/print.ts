import type { Literal } from '../../../model/entities.ts';
import { RDF, XSD, type Iri } from '../../../model/vocabulary.ts';
import type { Description, Property, Value } from '../outline.ts';
import { bracketed, quoted } from './terms.ts';

export const STEP = '    ';

const TYPE = `${RDF}type`;
const SHORT_LIST = 72;
const BARE: ReadonlyMap<Iri, RegExp> = new Map([
  [`${XSD}integer`, /^[+-]?\d+$/],
  [`${XSD}decimal`, /^[+-]?\d*\.\d+$/],
  [`${XSD}boolean`, /^(?:true|false)$/],
]);

/** Prints descriptions as Turtle. `indent` is what starts the line on which a part begins. */
export class TurtlePrinter {
  constructor(readonly name: (iri: Iri) => string = bracketed) {}

  description({ subject, properties }: Description): string {
    const name = subject === undefined ? '[]' : this.value(subject, '');
    const gap = properties[0].predicate === TYPE ? ' ' : `\n${STEP}`;
    return `${name}${gap}${this.groups(properties, STEP).join(` ;\n${STEP}`)} .`;
  }

  /** One text for each predicate, with all its objects. */
  groups(properties: readonly Property[], indent: string): string[] {
    const objects = new Map<Iri, Value[]>();
    for (const { predicate, object } of properties)
      if (objects.get(predicate)?.push(object) === undefined) objects.set(predicate, [object]);
    return Array.from(objects, ([predicate, values]) => {
      const verb = predicate === TYPE ? 'a' : this.name(predicate);
      if (values.length === 1) return `${verb} ${this.value(values[0], indent)}`;
      const inner = indent + STEP;
      const isShort = predicate === TYPE && values.every(({ kind }) => kind === 'Iri');
      const texts = values.map((each) => this.value(each, inner));
      return `${verb} ${texts.join(isShort ? ' , ' : ` ,\n${inner}`)}`;
    });
  }

  value(value: Value, indent: string): string {
    const inner = indent + STEP;
    switch (value.kind) {
      case 'Iri':
        return this.name(value.iri);
      case 'label':
        return `_:${value.label}`;
      case 'Literal':
        return this.literal(value);
      case 'node': {
        const groups = this.groups(value.properties, inner);
        if (groups.length <= 1 && !groups.join('').includes('\n'))
          return ['[', ...groups, ']'].join(' ');
        return `[\n${inner}${groups.join(` ;\n${inner}`)}\n${indent}]`;
      }
      case 'list': {
        const items = value.items.map((each) => this.value(each, inner));
        const line = `( ${items.join(' ')} )`;
        if (line.length <= SHORT_LIST && !line.includes('\n')) return line;
        return `(\n${inner}${items.join(`\n${inner}`)}\n${indent})`;
      }
    }
  }

  private literal(value: Literal): string {
    return BARE.get(value.datatype)?.test(value.lexical) ? value.lexical : quoted(value, this.name);
  }
}

/** A description without nesting as N-Triples: a line for each property. */
export function tripleLines({ subject, properties }: Description): string[] {
  const printer = new TurtlePrinter();
  const term = (value: Value): string =>
    value.kind === 'Literal' ? quoted(value) : printer.value(value, '');
  const name = subject === undefined ? '[]' : term(subject);
  return properties.map(
    ({ predicate, object }) => `${name} ${bracketed(predicate)} ${term(object)} .`,
  );
}
