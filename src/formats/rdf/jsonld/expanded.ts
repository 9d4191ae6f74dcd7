import { literal, type Literal } from '../../../model/entities.ts';
import { RDF, XSD } from '../../../model/vocabulary.ts';
import { literalOf } from '../../literals.ts';
import type { Source } from '../../source.ts';
import { Graph } from '../graph.ts';
import { References } from '../iri.ts';
import { rdf, type TermId } from '../terms.ts';
import { isObject, type Json, type JsonObject } from './json.ts';

function objectsIn(value: Json | undefined): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/**
 * The triples of a document in expanded form, all its graphs as one. The package's own conversion
 * would reorder them, respell doubles, and drop relative IRIs.
 */
export class ExpandedReader {
  readonly graph = new Graph();
  private readonly references = new References();

  constructor(
    nodes: readonly JsonObject[],
    private readonly source: Source,
  ) {
    for (const node of nodes) this.term(node, 0);
  }

  private term(value: JsonObject, outerPlace: number): TermId {
    if ('@value' in value) return this.graph.literal(this.literal(value));
    if ('@list' in value)
      return this.graph.list(
        objectsIn(value['@list']).map((each) => this.term(each, outerPlace)),
        outerPlace,
      );
    const id = value['@id'];
    const subject = typeof id === 'string' ? this.named(id) : this.graph.blank();
    const marked = Number(value['@index']);
    const place = this.source.text[marked] === '{' ? marked : outerPlace;
    for (const [key, values] of Object.entries(value)) this.entry(subject, key, values, place);
    return subject;
  }

  private entry(subject: TermId, key: string, values: Json, place: number): void {
    const { graph } = this;
    if (key === '@type' && Array.isArray(values)) {
      for (const type of values) graph.add(subject, rdf.type, this.named(String(type)), place);
    } else if (key === '@reverse' && isObject(values)) {
      for (const [property, subjects] of Object.entries(values))
        for (const each of objectsIn(subjects))
          graph.add(this.term(each, place), graph.iri(property), subject, place);
    } else if (key.startsWith('@')) {
      for (const each of objectsIn(values)) this.term(each, place);
    } else {
      for (const each of objectsIn(values))
        graph.close(graph.open(subject, graph.iri(key), place), this.term(each, place), place);
    }
  }

  private named(id: string): TermId {
    if (id.startsWith('_:')) return this.graph.blank(id.slice(2));
    return this.graph.iri(this.references.resolve(id, undefined));
  }

  private literal({ '@value': value, '@type': type, '@language': language }: JsonObject): Literal {
    if (type === '@json') return literal(JSON.stringify(value), `${RDF}JSON`);
    const datatype = typeof type === 'string' ? type : undefined;
    if (typeof value === 'string')
      return literalOf(value, datatype, typeof language === 'string' ? language : '');
    const isWhole = typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 1e21;
    const native = typeof value === 'boolean' ? 'boolean' : isWhole ? 'integer' : 'double';
    return literal(String(value), datatype ?? XSD + native);
  }
}
