import type { TripleId } from '../graph.ts';
import { owl, rdf, rdfs, type TermId } from '../terms.ts';
import type { GraphSource } from './source.ts';

export type Triple = readonly [subject: TermId, predicate: TermId, object: TermId];

const NO_NODES: readonly TermId[] = [];
const LARGEST_COPY = 1000;

/** Triples about an expression's node that are no part of the expression. */
const ABOUT_THE_EXPRESSION: readonly TermId[] = [
  ...[rdf.type, rdfs.subClassOf, owl.equivalentClass, owl.disjointWith, owl.hasKey],
  ...[rdfs.subPropertyOf, rdfs.domain, rdfs.range, owl.equivalentProperty],
  ...[owl.propertyDisjointWith, owl.propertyChainAxiom],
];

/** The `owl:Axiom` and `owl:Annotation` nodes of a graph, by the triple that each one annotates. */
export class Reifications {
  /** What each such node says that it annotates. */
  readonly nodes = new Map<TermId, Triple>();
  private readonly attached = new Set<TermId>();
  private readonly byTriple = new Map<TripleId, TermId[]>();

  constructor(private readonly source: GraphSource) {
    const { graph } = source;
    graph.forEach((triple) => {
      if (graph.predicate(triple) !== owl.annotatedSource) return;
      const node = graph.subject(triple);
      const property = graph.value(node, owl.annotatedProperty);
      const target = graph.value(node, owl.annotatedTarget);
      if (property !== undefined && target !== undefined && !this.nodes.has(node))
        this.nodes.set(node, [graph.object(triple), property, target]);
    });
    // The W3C has an expression's node shared with the triple, but the OWL API writes a copy of it.
    this.attach(() => false);
    this.attach((term) => source.isStructure(term));
  }

  of(triple: TripleId): readonly TermId[] {
    return this.byTriple.get(triple) ?? NO_NODES;
  }

  /** Does the graph also state the triple that this node annotates? */
  isAttached(node: TermId): boolean {
    return this.attached.has(node);
  }

  private attach(mayBeCopy: (term: TermId) => boolean): void {
    const { graph } = this.source;
    const waiting = new Map<string, TermId[]>();
    const subjects = new Set<TermId>();
    const keyOf = (triple: Triple): string =>
      triple.map((term) => this.shape(term, mayBeCopy, { nodes: LARGEST_COPY })).join(' ');
    for (const [node, triple] of this.nodes) {
      if (this.attached.has(node)) continue;
      subjects.add(triple[0]);
      const key = keyOf(triple);
      if (waiting.get(key)?.push(node) === undefined) waiting.set(key, [node]);
    }
    if (waiting.size === 0) return;
    const predicates = new Set(Array.from(this.nodes.values(), (triple) => triple[1]));
    graph.forEach((triple) => {
      const subject = graph.subject(triple);
      const predicate = graph.predicate(triple);
      if (!predicates.has(predicate) || !(subjects.has(subject) || mayBeCopy(subject))) return;
      const nodes = waiting.get(keyOf([subject, predicate, graph.object(triple)]));
      if (nodes === undefined) return;
      this.byTriple.set(triple, [...this.of(triple), ...nodes]);
      for (const node of nodes) this.attached.add(node);
    });
  }

  private shape(term: TermId, opens: (term: TermId) => boolean, left: { nodes: number }): string {
    const { graph } = this.source;
    const value = graph.literalOf(term);
    if (value !== undefined)
      return `"${value.lexical}"${value.language.toLowerCase() || value.datatype}`;
    if (!opens(term) || --left.nodes < 0) return String(term);
    const parts: string[] = [];
    for (const triple of graph.about(term)) {
      const predicate = graph.predicate(triple);
      if (!ABOUT_THE_EXPRESSION.includes(predicate))
        parts.push(`${predicate} ${this.shape(graph.object(triple), opens, left)}`);
    }
    return `[${parts.sort().join(';')}]`;
  }
}
