import type { DocumentEdit, Statement } from '../../../model/document.ts';
import { annotatedKey } from '../../../model/identity.ts';
import { bisect } from '../../../model/lists.ts';
import type { Span } from '../../../model/source.ts';
import type { ReadContext } from '../../syntax.ts';
import type { Graph, ReadGraph, TripleId } from '../graph.ts';
import { OntologyReader } from '../owl/read.ts';
import type { GraphSource } from '../owl/source.ts';

/** The graph of the text that is being patched, and the triples of the statements that an edit names. */
export class Original {
  readonly graph: Graph;
  readonly source: GraphSource;
  private readonly triples = new Map<Statement, readonly TripleId[]>();
  /** How many statements, or unmapped parts, need each triple. */
  private readonly needs: Int32Array;

  constructor(read: ReadGraph, { removed, added }: DocumentEdit, context: ReadContext) {
    this.graph = read.graph;
    this.needs = new Int32Array(this.graph.size);
    const sought = new Map<number, Statement[]>();
    for (const each of new Set([...removed, ...added.flatMap(({ replaces }) => replaces ?? [])]))
      sought.set(each.start, [...(sought.get(each.start) ?? []), each]);
    const { source, leftovers } = new OntologyReader(read, context, (found, triples) => {
      for (const triple of triples) this.needs[triple]++;
      const match = sought
        .get(found.start)
        ?.find((each) => !this.triples.has(each) && annotatedKey(each) === annotatedKey(found));
      if (match !== undefined) this.triples.set(match, [...triples]);
    });
    for (const triple of leftovers.kept.keys()) this.needs[triple]++;
    this.source = source;
  }

  /** The main one first. Empty for a statement that the text does not make. */
  triplesOf(statement: Statement | undefined): readonly TripleId[] {
    return (statement && this.triples.get(statement)) ?? [];
  }

  /** The triples that nothing else needs. */
  neededOnlyBy(statements: readonly Statement[]): Set<TripleId> {
    const needs = new Map<TripleId, number>();
    for (const statement of new Set(statements))
      for (const triple of this.triplesOf(statement))
        needs.set(triple, (needs.get(triple) ?? 0) + 1);
    return new Set([...needs.keys()].filter((triple) => needs.get(triple) === this.needs[triple]));
  }

  /** The triples that start within a stretch of the text. */
  within({ start, end }: Span): TripleId[] {
    const { graph } = this;
    const first = bisect(graph.size, (i) => graph.start(i as TripleId) >= start);
    const triples: TripleId[] = [];
    for (let each = first as TripleId; each < graph.size && graph.start(each) < end; each++)
      triples.push(each);
    return triples;
  }
}
