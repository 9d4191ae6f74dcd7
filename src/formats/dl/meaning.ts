import type { Annotation, Axiom, LogicalAxiom } from '../../model/axioms.ts';
import type { Node } from '../../model/concepts.ts';
import type { Defined, Effect } from '../../model/definitions.ts';
import type { Question } from '../../model/questions.ts';
import type { Iri } from '../../model/vocabulary.ts';

export interface Stated {
  readonly axiom: Axiom;
  readonly annotations: readonly Annotation[];
}

/** What a statement that states no axiom adds to the header or the script. */
export type Directive =
  | Node<'prefix', { prefix: string; namespace: Iri }>
  | Node<'import', { location: string }>
  | Node<'unique-names', { on: boolean }>
  | Node<'ontology', { iri?: Iri; versionIri?: Iri; annotations: readonly Annotation[] }>
  | Node<
      'change',
      { name: string; axioms: readonly LogicalAxiom[]; conditional: readonly Effect[] }
    >
  | Node<'definition', { defined: Defined }>
  | Node<'question', { question: Question; text: string; expected?: string }>;

export type Meaning = readonly Stated[] | Directive;
