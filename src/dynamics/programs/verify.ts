// Verification of Büchi automata over actions (Baader, Liu and ul Mehdi, "Verifying Properties of
// Infinite Sequences of Description Logic Actions"), of Golog and of timed Golog, by one search.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { Algebra } from '../../model/pin/algebra.ts';
import { formulaOf } from '../../model/pin/unsharing.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { Domain } from '../actions/domain.ts';
import { atomOf } from '../temporal/core/ltl.ts';
import { checkStatements } from './admission.ts';
import { Control, type Subject } from './control.ts';
import { Graph } from './graph.ts';
import { Knowledge } from './knowledge.ts';
import { isQuantified, Property } from './property.ts';
import { Run } from './run.ts';
import { findWitness, irredundant } from './witness.ts';

const TRUE: Sentence = { kind: 'and', operands: [] };

/** A search for a run counts a bound down. Past this size, a path quantifier is left to graph labelling. */
const LARGEST_COUNTED = 1000;

export interface Claim {
  readonly mode: 'verify' | 'satisfiable';
  readonly sentence: Sentence;
}

export type Finding =
  | { readonly kind: 'inconsistent' }
  /** No run meets the goal. It is `vacuous` if there is no run at all. */
  | { readonly kind: 'none'; readonly vacuous: boolean }
  | {
      /** `broken` is a path to a broken step, whatever was asked. */
      readonly kind: 'run' | 'broken';
      readonly run: Run;
      /** The run may be ruled out by these axioms, which the reasoner set aside. */
      readonly ignored: readonly LogicalAxiom[];
    };

/** What the claim says of a single run: a quantifier in front that repeats the question adds nothing. */
export function pathSentenceOf({ mode, sentence }: Claim, subject: Subject): Sentence {
  const isRepeated =
    isQuantified(sentence) && (sentence.kind === 'allruns') === (mode === 'verify');
  if (!isRepeated || subject.kind !== 'program') return sentence;
  const bounds = 'bounds' in sentence.operand ? Object.values(sentence.operand.bounds) : [];
  return bounds.some((bound) => bound > LARGEST_COUNTED && bound < Infinity)
    ? sentence
    : sentence.operand;
}

/** Looks for a run that breaks what is to be verified, or meets what is to be satisfied. */
export function examine(domain: Domain, subject: Subject, claim: Claim, budget: Budget): Finding {
  checkStatements(domain);
  const algebra = new Algebra(domain.ontology.uniqueNames);
  const knowledge = new Knowledge(domain.ontology.axioms, algebra, budget);
  const control = new Control(domain, subject, knowledge);
  const sentence = pathSentenceOf(claim, subject);
  const goal: Sentence = claim.mode === 'verify' ? { kind: 'not', operand: sentence } : sentence;
  const [property, anyRun] = [goal, TRUE].map((each) => new Property(each, subject, algebra));
  if (knowledge.coreOf([]) !== undefined) return { kind: 'inconsistent' };

  const canBreak = control.repertoire.acts.some(({ broken }) => broken !== algebra.bottom);
  const broken = canBreak ? findWitness(new Graph(control, 'breaks', []), anyRun) : undefined;
  if (broken !== undefined)
    return { kind: 'broken', run: new Run(broken), ignored: knowledge.ignored };

  const graph = new Graph(control, 'runs', property.observed);
  const witness = findWitness(graph, property);
  if (witness !== undefined)
    return { kind: 'run', run: new Run(witness).confirm(goal), ignored: knowledge.ignored };
  return {
    kind: 'none',
    vacuous: subject.kind === 'automaton' && findWitness(graph, anyRun) === undefined,
  };
}

/** What must hold at first, besides the document, for this to be a run that meets its goal. */
export function assumptionsOf({ witness: { search } }: Run): LogicalAxiom[] {
  return irredundant(search.graph.control.knowledge, search.given.assumptions).map((each) =>
    formulaOf(each),
  );
}

/** The same run up to a moment, and from there one that shows a `somerun` true or an `allruns` false. */
export function branchOf(run: Run, quantified: Sentence, position: number): Run | undefined {
  const { search } = run.witness;
  const literal = search.property.literalOf(quantified);
  const atom = literal === undefined ? undefined : search.property.atoms[atomOf(literal)];
  if (atom?.kind !== 'somerun') return undefined;
  const onward = search.path(atom.goal, 'sure', [run.moments[position].state]);
  if (onward === undefined) return undefined;
  const path = { prefix: [...run.moments.slice(0, position), ...onward.prefix], loop: onward.loop };
  return new Run({ search, path }).confirm(atom.goal.sentence, position);
}
