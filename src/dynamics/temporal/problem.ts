import { isAssertion, isFormula, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Definition } from '../../model/definitions.ts';
import { Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Script } from '../../model/script.ts';
import { type Sentence } from '../../model/sentences.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { unreadOf } from '../../reasoning/limits.ts';
import type { ModelGraph, SetAside } from '../../reasoning/tableau/tableau.ts';
import type { Lasso } from './core/lasso.ts';
import type { Kripke } from './kripke.ts';
import { isLinear } from './mentions.ts';

const DEFAULT_TIME_BOUND = 16;

/** What a document says of every structure. */
export interface Specification {
  /** True at every time. */
  readonly global: readonly LogicalAxiom[];
  /** True at time 0, like `sentences`. */
  readonly initial: readonly LogicalAxiom[];
  readonly sentences: readonly Sentence[];
  readonly rigid: ReadonlySet<Iri>;
  /** The interval-rigid names, each with its least stay. None of them is rigid. */
  readonly intervals: ReadonlyMap<Iri, number>;
  readonly timeBound: number;
  readonly uniqueNames: boolean;
  /** What the document is known to lack, each in words that can follow "because". */
  readonly gaps: readonly string[];
}

/** Is there a structure that meets the specification, follows a fair path and satisfies the goal at time 0? */
export interface Problem extends Specification {
  readonly kripke: Kripke;
  readonly goal: Sentence;
}

/** One time of a structure. */
export interface Instant {
  readonly state: number;
  /** The value of an atom of the goal, unless it is left open. */
  holds(atom: LogicalAxiom): boolean | undefined;
  model(budget: Budget): ModelGraph | undefined;
}

/** Statements that cannot hold together: those of each moment at some one time, and `global` at all times. */
export interface Clash {
  readonly moments: readonly (readonly LogicalAxiom[])[];
  readonly global: readonly LogicalAxiom[];
}

export type Finding =
  | { readonly kind: 'model'; readonly lasso: Lasso<Instant> }
  /** `clashes` are those that the search met. It stops explaining them when the budget ends. */
  | { readonly kind: 'none'; clashes(budget: Budget): Clash[] }
  | {
      readonly kind: 'unknown';
      readonly reason: string;
      readonly limited: boolean;
      readonly ignored: readonly SetAside[];
    };

/** The definitions of the file that asks, and of all others in the ontology. */
export function definitionsOf(ontology: Ontology, script?: Script): Definition[] {
  const scripts = [script ?? [], ontology.files.map(({ document }) => document.script)].flat();
  return [...new Set(scripts)].flatMap(({ definitions }) => definitions);
}

export function specificationOf(ontology: Ontology, script?: Script): Specification {
  const definitions = definitionsOf(ontology, script);
  const stated = definitions.flatMap((each) => (each.kind === 'sentence' ? each.sentence : []));
  if (!stated.every(isLinear)) {
    throw new Refusal(
      'unsupported',
      'the document states a formula about programs or branching time, which has no meaning on a single run',
      'Move it to a document of its own',
    );
  }
  const axioms = [
    ...ontology.axioms,
    ...stated.flatMap((each) => ('axiom' in each ? each.axiom : [])),
  ];
  const isInitial = (axiom: LogicalAxiom): boolean => isAssertion(axiom) || isFormula(axiom);
  return {
    global: axioms.filter((axiom) => !isInitial(axiom)),
    initial: axioms.filter(isInitial),
    sentences: stated.filter(({ kind }) => kind !== 'atom'),
    ...rigidityOf(definitions),
    timeBound:
      definitions.findLast((each) => each.kind === 'time-bound')?.bound ?? DEFAULT_TIME_BOUND,
    uniqueNames: ontology.uniqueNames,
    gaps: unreadOf(ontology),
  };
}

function rigidityOf(
  definitions: readonly Definition[],
): Pick<Specification, 'rigid' | 'intervals'> {
  const stays = new Map<Iri, number>();
  for (const { names, interval = Infinity } of definitions.filter((each) => each.kind === 'rigid'))
    for (const name of names) stays.set(name, Math.max(interval, stays.get(name) ?? 0));
  return {
    rigid: new Set([...stays.keys()].filter((name) => stays.get(name) === Infinity)),
    intervals: new Map([...stays].filter(([, stay]) => stay < Infinity)),
  };
}
