import type { LogicalAxiom } from './axioms.ts';
import type { Concept, Node, Role } from './concepts.ts';
import type { DataProperty, Literal, NamedIndividual } from './entities.ts';
import type { Call, Sentence } from './sentences.ts';

export type Verb = 'repair' | 'revise' | 'contract' | 'update';

/** What a question asks about the ontology that a change leads to. */
export type Afterwards =
  Node<'entails' | 'equivalent', { axiom: LogicalAxiom }> | Node<'consistent'>;

export type QueryTerm = Node<'QueryVariable', { name: string }> | NamedIndividual | Literal;

export type QueryAtom =
  | Node<'concept', { concept: Concept; subject: QueryTerm }>
  | Node<'role', { role: Role; subject: QueryTerm; object: QueryTerm }>
  | Node<'attribute', { attribute: DataProperty; subject: QueryTerm; object: QueryTerm }>;

/** A union of conjunctive queries. Variables are named without their `?`. */
export interface Query {
  readonly variables: readonly string[];
  readonly alternatives: readonly (readonly QueryAtom[])[];
}

export type QuerySemantics = 'classical' | 'iar' | 'icar';

export type Question =
  | Node<'consistent' | 'coherent' | 'mips' | 'conflicts'>
  | Node<
      'satisfiable',
      { subject: Node<'concept', { concept: Concept }> | Node<'formula', { axiom: LogicalAxiom }> }
    >
  | Node<'entails', { axiom: LogicalAxiom }>
  | Node<'instances', { concept: Concept }>
  | Node<
      'change',
      { verb: Verb; by: readonly string[]; operator?: string; afterwards?: Afterwards }
    >
  | Node<
      'type',
      { left: readonly Concept[]; link?: { edge: readonly Role[]; right: readonly Concept[] } }
    >
  | Node<'types', { over: readonly Concept[] }>
  | Node<'negation', { change: string }>
  | Node<'query', { query: Query; under: QuerySemantics }>
  | Node<'explore', { change: string; extra?: number; operator?: string; entails?: LogicalAxiom }>
  | Node<'prototypes', { change: string; extra?: number }>
  | Node<'executable', { calls: readonly Call[] }>
  | Node<'after' | 'achieves', { calls: readonly Call[]; axiom: LogicalAxiom }>
  | Node<'conflict-free' | 'weakly-consistent' | 'strongly-consistent', { call: Call }>
  /** `? valid`, and `? satisfiable` or `? entails` with an operator of time or action in it. */
  | Node<'sentence', { mode: 'satisfiable' | 'entails' | 'valid'; sentence: Sentence }>
  /** `? verify φ on NAME` and `? satisfiable φ on NAME`, for a system, trace, automaton or program. */
  | Node<
      'runs',
      { mode: 'verify' | 'satisfiable'; sentence: Sentence; on: string; closed: boolean }
    >
  | Node<'monitor', { sentence: Sentence; on: string; after?: number; closed: boolean }>;
