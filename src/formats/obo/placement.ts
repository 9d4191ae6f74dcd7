import type { Axiom } from '../../model/axioms.ts';
import type { Statement } from '../../model/document.ts';
import type { Entity } from '../../model/entities.ts';
import { sameStatement } from '../../model/identity.ts';
import { isEntity } from '../../model/traversal.ts';
import { RDFS_LABEL, type Iri } from '../../model/vocabulary.ts';
import { FunctionalPrinter } from '../functional/printer.ts';
import { subjectOf } from '../subjects.ts';
import { AnnotationReader } from './annotations.ts';
import { ClauseReader, isJunction } from './clauses.ts';
import type { Identifiers } from './identifiers.ts';
import { Speller, textOf } from './spelling.ts';
import { lineOf } from './stanzas.ts';
import { asText, LineFault } from './values.ts';
import { modernTag, STANZA_TAGS } from './vocabulary.ts';

/** Tags that a stanza may have only once, or only for one axiom. */
const SINGLE =
  /^(?:name|def|comment|namespace|created_by|creation_date|domain|range|inverse_of|is_obsolete|intersection_of|union_of)$/;
const RANKS = new Map(Array.from(STANZA_TAGS.keys(), (tag, rank) => [tag, rank]));

export function rankOf(tag: string): number {
  return RANKS.get(modernTag(tag)) ?? RANKS.size;
}

export interface Clause {
  readonly tag: string;
  /** One line, or the several of a definition. */
  readonly text: string;
}

/** Decides how a statement is written in OBO, taking no spelling on trust. */
export class Placer {
  readonly speller: Speller;
  readonly annotations: AnnotationReader;

  constructor(
    private readonly identifiers: Identifiers,
    statements: readonly Statement[],
  ) {
    const labels = new Map<Iri, string>();
    for (const { axiom } of statements)
      if (
        axiom.kind === 'AnnotationAssertion' &&
        axiom.property.iri === RDFS_LABEL &&
        axiom.subject.kind === 'Iri'
      )
        labels.set(axiom.subject.iri, textOf(axiom));
    this.speller = new Speller(identifiers, (iri) => labels.get(iri));
    this.annotations = new AnnotationReader(identifiers);
  }

  /** The first line of the stanza that this entity can have, if any. */
  stanzaTypeOf({ kind, iri }: Entity): string | undefined {
    const { identifiers } = this;
    if (
      identifiers.iriOf(identifiers.idOf(iri)) !== iri ||
      /\s/.test(iri) ||
      iri.startsWith('http://www.w3.org/2002/07/owl#')
    )
      return undefined;
    if (kind === 'Class') return '[Term]';
    return kind === (identifiers.metadataTags.has(iri) ? 'AnnotationProperty' : 'ObjectProperty')
      ? '[Typedef]'
      : undefined;
  }

  /** Lines that read back as the statement, in a stanza that already has the `taken` tags. */
  clauseOf(statement: Statement, subject: Entity, taken: ReadonlySet<string>): Clause | undefined {
    const reader = new ClauseReader(subject, this.annotations);
    for (const proposal of this.speller.proposals(statement, subject)) {
      const lines = proposal.map((line) => lineOf(line));
      const [{ tag }] = lines;
      const text = proposal.join('\n');
      if (text.includes('\r') || (taken.has(tag) && SINGLE.test(tag))) continue;
      if (
        readsBack(() =>
          sameStatement(
            statement,
            isJunction(tag, subject) ? reader.junction(lines) : reader.read(lines[0]),
          ),
        )
      )
        return { tag, text };
    }
    return undefined;
  }
}

export function readsBack(check: () => boolean): boolean {
  try {
    return check();
  } catch (error) {
    if (error instanceof LineFault) return false;
    throw error;
  }
}

/** The entity, or for an annotation the IRI, in whose stanza an axiom belongs. */
export function ownerOf(axiom: Axiom): Entity | Iri | undefined {
  if (axiom.kind === 'SubClassOf' && axiom.sub.kind === 'ObjectIntersectionOf')
    return axiom.sub.operands.find((each) => each.kind === 'Class');
  const subject = subjectOf(axiom);
  if (subject?.kind === 'Iri') return subject.iri;
  return subject && isEntity(subject) ? subject : undefined;
}

/** The header line that holds, in functional syntax, what no stanza can. */
export function owlAxiomsLine(
  statements: readonly Statement[],
  annotations: Statement['annotations'],
  blankPrefix = '',
): string[] {
  if (statements.length + annotations.length === 0) return [];
  const printer = new FunctionalPrinter(new Map(), blankPrefix);
  const parts = [
    ...annotations.map((each) => printer.term(each)),
    ...statements.map((each) => printer.statement(each)),
  ];
  return [`owl-axioms: ${asText(['Ontology(', ...parts, ')'].join('\n'))}`];
}
