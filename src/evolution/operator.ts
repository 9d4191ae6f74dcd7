import type { LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import type { Change } from '../model/change.ts';
import type { Effect } from '../model/definitions.ts';
import type { Class } from '../model/entities.ts';
import type { AxiomId, Ontology } from '../model/ontology.ts';
import type { Verb } from '../model/questions.ts';

/** Effects that happen at once: a `change` block, or a file of literals. */
export type Step = readonly Effect[];

export interface ChangeRequest {
  readonly verb: Verb;
  readonly ontology: Ontology;
  /** What to revise, contract or update by. It is no part of the ontology. Empty for `repair`. */
  readonly by: readonly LogicalAxiom[];
  /** `by` step by step, together with the conditional effects, which `by` lacks. */
  readonly steps?: readonly Step[];
  /** Axioms that the user has marked to stay, besides those of trusted files. */
  readonly keep?: ReadonlySet<AxiomId>;
  /** Axioms that the user has marked to go. */
  readonly cut?: ReadonlySet<AxiomId>;
  /** How many ranked alternatives are wanted, the best included. */
  readonly alternatives?: number;
  /** A witness that the user has shaped, for an operator of type semantics to start from. */
  readonly witness?: WitnessType;
  /** Refuse axioms outside the operator's logic instead of setting them aside. */
  readonly strict?: boolean;
  /** Write each formula of an exact result as one assertion. */
  readonly plain?: boolean;
  /** The most symbols that an exact update may write. */
  readonly limit?: number;
}

/** Does the request say more than `by` does? Only in an update does the order of steps matter. */
export function needsSteps({ verb, steps = [] }: ChangeRequest): boolean {
  return (verb === 'update' && steps.length > 1) || conditionalEffectsOf(steps).length > 0;
}

export function conditionalEffectsOf(steps: readonly Step[]): Effect[] {
  return steps.flat().filter(({ condition }) => condition !== undefined);
}

/** The effects and their conditions. */
export function axiomsOfSteps(steps: readonly Step[] = []): LogicalAxiom[] {
  return steps
    .flat()
    .flatMap(({ condition, effect }) => (condition ? [condition, effect] : effect));
}

export interface LostConsequences {
  readonly count: number;
  /** The first hundred at most. */
  readonly axioms: readonly LogicalAxiom[];
}

/** One way of making the change. */
export interface Proposal {
  readonly change: Change;
  /** Set by an operator that learns it as it works; otherwise counted afterwards, if it is not too much. */
  readonly lost?: LostConsequences;
  /** What the change newly allows to exist. */
  readonly witnesses?: readonly Witness[];
  readonly cases?: readonly Cases[];
}

/** The two sides of a disjunction that an update adds, where it is unknown if an effect was news. */
export interface Cases {
  readonly effect: LogicalAxiom;
  readonly alreadySo: LogicalAxiom;
  readonly changed: LogicalAxiom;
}

/** A description of something that could not exist before a change, and can afterwards. */
export interface Witness {
  /** The witness in `.dl`, such as `{Penguin, Bird}`. */
  readonly text: string;
  readonly sentence: string;
  /** For pictures. Absent if it is too large to draw. */
  readonly type?: WitnessType;
}

/** A type, by names that stay the same from one request to the next. */
export interface WitnessType {
  /** What it is a witness for, where another could be chosen. */
  readonly seed?: string;
  readonly cells: readonly string[];
}

export interface Outcome {
  /** The best first. Never empty: an operator with no solution throws a `Refusal`. */
  readonly proposals: readonly Proposal[];
  /** Is the goal certain to be met in the whole ontology, and not only in the part that was read? */
  readonly complete: boolean;
  /** Set where axioms were set aside, but the full reasoner has found the goal met all the same. */
  readonly confirmed?: boolean;
  /** The axioms that the operator set aside. */
  readonly ignored: readonly LogicalAxiom[];
  /** Is the first proposal proven to lose least, by the operator's own measure? */
  readonly optimal?: boolean;
  /** For a model-based operator: does the result have exactly the intended models, and if not, why? */
  readonly exactness?:
    { readonly exact: true } | { readonly exact: false; readonly reason: string };
  /** For an exact update: the logic that the result needs, and the names that it makes up. */
  readonly language?: { readonly logic: string; readonly fresh: readonly Class[] };
  /** Set when the ontology is known to be still in trouble afterwards: a sentence that says how. */
  readonly unresolved?: string;
  /** What the user should know before applying it, in sentences. */
  readonly caveats: readonly string[];
}

/** Is the goal known to be met in the whole ontology? Nothing less is called a success. */
export function isCertain({ complete, confirmed, unresolved }: Outcome): boolean {
  return unresolved === undefined && (complete || confirmed === true);
}

/** A way of changing an ontology. The CLI, the library, `?` lines and the preview all run these. */
export interface Operator {
  readonly id: string;
  readonly aliases?: readonly string[];
  readonly verbs: readonly Verb[];
  /** What it does, in plain words: "Remove as few axioms as possible". */
  readonly title: string;
  /** A sentence or two on how, for a hover. */
  readonly description: string;
  /** The authors and title of the paper that it comes from. */
  readonly paper: string;
  /** Can it take conditional effects and sequences? Otherwise it is never given any. */
  readonly takesSteps?: boolean;
  /** Is it worth offering for this request? A quick look at the input; `run` may still refuse. */
  fits(request: ChangeRequest): boolean;
  /** Throws `Refusal`, or `LimitReached` if the budget ends before there is any proposal. */
  run(request: ChangeRequest, budget: Budget): Outcome;
}
