// What a `.dl` document says about actions and time. None of it is part of the ontology.
import type { LogicalAxiom } from './axioms.ts';
import type { Concept, Node, Role } from './concepts.ts';
import type { Class, NamedIndividual } from './entities.ts';
import type { Call, Program, Sentence } from './sentences.ts';
import type { Span } from './source.ts';
import { localName, type Iri } from './vocabulary.ts';

export interface Effect {
  /** Read in the state before. Absent for an effect that always fires. */
  readonly condition?: LogicalAxiom;
  readonly effect: LogicalAxiom;
}

export type Occluded =
  | Node<'fact', { fact: LogicalAxiom }>
  | Node<'members', { name: Class; region: Concept }>
  | Node<'pairs', { role: Role; from: Concept; to: Concept }>;

export interface Occlusion {
  readonly condition?: LogicalAxiom;
  readonly direction: 'gain' | 'lose' | 'either';
  readonly target: Occluded;
}

export interface Action {
  readonly kind: 'action';
  readonly name: string;
  /** A call puts its arguments in the place of these individuals. */
  readonly parameters: readonly NamedIndividual[];
  readonly preconditions: readonly Sentence[];
  readonly effects: readonly Effect[];
  readonly occlusions: readonly Occlusion[];
  readonly duration: number;
}

export interface Automaton {
  readonly kind: 'automaton';
  readonly name: string;
  readonly initial: readonly string[];
  readonly accepting: readonly string[];
  readonly transitions: readonly {
    readonly from: string;
    readonly to: string;
    readonly call: Call;
  }[];
}

export interface System {
  readonly kind: 'system';
  readonly name: string;
  /** Every state that is mentioned is here. */
  readonly states: readonly { readonly name: string; readonly label: readonly LogicalAxiom[] }[];
  readonly initial: readonly string[];
  readonly edges: readonly { readonly from: string; readonly to: string }[];
  /** A fair path visits a state of each of these sets infinitely often. */
  readonly fairness: readonly (readonly string[])[];
}

export type TraceStep = { readonly label: readonly LogicalAxiom[] } | { readonly file: string };

export interface Trace {
  readonly kind: 'trace';
  readonly name: string;
  readonly steps: readonly TraceStep[];
}

export type Defined =
  | Action
  | Automaton
  | System
  | Trace
  | Node<'program', { name: string; body: Program }>
  /** Concept and role names alike. With `interval`, a membership lasts at least that long. */
  | Node<'rigid', { names: readonly Iri[]; interval?: number }>
  | Node<'time-bound', { bound: number }>
  /** A statement with an operator of time or action in it. */
  | Node<'sentence', { sentence: Sentence }>;

export type Definition = Defined & Span & { readonly line: number; readonly text: string };

/** The warning for a complex effect in an action without occlusions. */
export const IDLE_EFFECT = {
  message: 'this effect changes nothing by itself',
  remedy: 'say what may change with occlude',
};

/** What is wrong with a call, if it names none of these actions or has the wrong number of arguments. */
export function miscall(
  { name, arguments: given }: Pick<Call, 'name' | 'arguments'>,
  actions: readonly Action[],
): { readonly message: string; readonly remedy: string } | undefined {
  const parameters = actions.find((each) => each.name === name)?.parameters;
  if (parameters === undefined) {
    const known = actions.map((each) => each.name).join(', ');
    const remedy = known === '' ? `Define it with: action ${name} { … }` : `Choose from ${known}`;
    return { message: `There is no action called ${name}`, remedy };
  }
  if (parameters.length === given.length) return undefined;
  const list =
    parameters.length === 0 ? '' : `(${parameters.map(({ iri }) => localName(iri)).join(', ')})`;
  return {
    message: `The action ${name} takes ${parameters.length} ${parameters.length === 1 ? 'argument' : 'arguments'}, not ${given.length}`,
    remedy: `Call it as ${name}${list}`,
  };
}
