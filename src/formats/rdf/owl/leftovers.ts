import type { Unmapped } from '../../../model/document.ts';
import { OWL } from '../../../model/vocabulary.ts';
import type { TripleId } from '../graph.ts';
import { owl, rdf, rdfs, type TermId } from '../terms.ts';
import { blankLabel, bracketed, quoted } from '../turtle/terms.ts';
import type { GraphSource } from './source.ts';

type Verdict = Pick<Unmapped, 'reason' | 'logical'>;

const [FREE, PART, MAIN] = [0, 1, 2];

const NO_MEANING: Verdict = { reason: 'it has no meaning in OWL 2', logical: false };
const UNKNOWN_WORD: Verdict = { reason: 'OWL 2 does not use this word in this way', logical: true };
const UNUSED: Verdict = { reason: 'it describes something that no axiom uses', logical: false };
const SECOND_MEANING: Verdict = {
  reason: 'it gives an expression a second meaning',
  logical: true,
};
const NEEDED: Verdict = { reason: 'another unmapped triple refers to it', logical: false };

/** Types that, standing alone, constrain nothing. */
const HARMLESS_TYPES: readonly TermId[] = [
  ...[owl.Ontology, owl.Class, owl.Restriction, owl.DataRange, owl.NamedIndividual],
  ...[owl.Axiom, owl.Annotation, owl.AllDifferent, owl.AllDisjointClasses],
  ...[owl.AllDisjointProperties, owl.ObjectProperty, owl.DatatypeProperty],
];
const HARMLESS_PREDICATES: readonly TermId[] = [
  ...[owl.versionIRI, owl.members, owl.distinctMembers],
  ...[owl.annotatedSource, owl.annotatedProperty, owl.annotatedTarget],
];

/** Accounts for the triples that go into no axiom. */
export class Leftovers {
  /** The triples that must be written back, once `unmapped` has been called. */
  readonly kept = new Map<TripleId, Verdict>();
  private readonly used: Uint8Array;
  private readonly rejected = new Map<TripleId, string>();
  private readonly labels = new Map<TermId, string>();

  constructor(private readonly source: GraphSource) {
    this.used = new Uint8Array(source.graph.size);
  }

  /** Notes the triples of an axiom, the main one first. */
  use(triples: readonly TripleId[]): void {
    for (const triple of triples) this.used[triple] ||= PART;
    if (triples.length > 0) this.used[triples[0]] = MAIN;
  }

  reject(triple: TripleId, reason: string): void {
    this.rejected.set(triple, reason);
  }

  unmapped(): Unmapped[] {
    const { graph } = this.source;
    const usedNodes = new Set<TermId>();
    graph.forEach((triple) => {
      if (this.used[triple] === PART && this.source.isStructure(graph.subject(triple)))
        usedNodes.add(graph.subject(triple));
    });
    graph.forEach((triple) => {
      if (this.used[triple] === FREE) this.kept.set(triple, this.verdictOn(triple, usedNodes));
    });
    this.keepWhatIsReferredTo();
    return [...this.kept]
      .sort(([left], [right]) => left - right)
      .map(([triple, verdict]) => ({
        kind: 'triple',
        text: this.line(triple),
        ...verdict,
        start: graph.start(triple),
        end: graph.end(triple),
      }));
  }

  private verdictOn(triple: TripleId, usedNodes: ReadonlySet<TermId>): Verdict {
    const { graph, kinds } = this.source;
    const subject = graph.subject(triple);
    const predicate = graph.predicate(triple);
    const isAboutAnnotations =
      kinds.propertyKind(predicate) === 'AnnotationProperty' &&
      (kinds.isProperty(predicate) ||
        !kinds.is(predicate, 'reserved') ||
        ((predicate === rdfs.domain || predicate === rdfs.range) &&
          kinds.propertyKind(subject) === 'AnnotationProperty'));
    const reason = this.rejected.get(triple);
    if (reason !== undefined) return { reason, logical: !isAboutAnnotations };
    if (this.source.isStructure(subject) && predicate !== rdf.type)
      return usedNodes.has(subject) ? SECOND_MEANING : UNUSED;
    const word = predicate === rdf.type ? graph.object(triple) : predicate;
    const isHarmless = HARMLESS_TYPES.includes(word) || HARMLESS_PREDICATES.includes(word);
    if (isHarmless) return UNUSED;
    const isMisspelt = /#sub(?:class|property)/i.test(graph.iriOf(word) ?? '');
    return graph.iriOf(word)?.startsWith(OWL) || isMisspelt ? UNKNOWN_WORD : NO_MEANING;
  }

  /** An axiom's expressions are written afresh, so an unmapped triple needs its own copy of one. */
  private keepWhatIsReferredTo(): void {
    const { graph } = this.source;
    const seen = new Set<TermId>();
    for (const triple of this.kept.keys()) {
      for (const node of [graph.subject(triple), graph.object(triple)]) {
        if (!this.source.isStructure(node) || seen.has(node)) continue;
        seen.add(node);
        for (const part of graph.about(node))
          if (!this.kept.has(part) && this.used[part] === PART) this.kept.set(part, NEEDED);
      }
    }
  }

  private line(triple: TripleId): string {
    const { graph } = this.source;
    const terms = [graph.subject(triple), graph.predicate(triple), graph.object(triple)];
    return `${terms.map((term) => this.spelled(term)).join(' ')} .`;
  }

  private spelled(term: TermId): string {
    const { graph, anonymous, context } = this.source;
    const iri = graph.iriOf(term);
    if (iri !== undefined) return bracketed(iri);
    const value = graph.literalOf(term);
    if (value !== undefined) return quoted(value);
    const id =
      anonymous.get(term)?.id ??
      this.labels.get(term) ??
      context.blankPrefix + (graph.labelOf(term) ?? this.source.freshLabel());
    this.labels.set(term, id);
    return `_:${blankLabel(id)}`;
  }
}
