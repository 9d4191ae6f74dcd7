import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { childrenOf, type Shared } from '../../model/pin/algebra.ts';
import { share, shareFormula } from '../../model/pin/sharing.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { isStructural } from '../../reasoning/tableau/role-axioms.ts';
import type { Assumption } from '../../reasoning/tableau/tableau.ts';
import { unlessOpen } from '../effort.ts';
import { changedNames, formulasOf } from './domain.ts';
import { Run } from './run.ts';
import { assumptionsOf, type Claim } from './witness.ts';

/** A larger core is given as the reasoner found it. */
const LARGEST_SHRUNK = 40;

export interface Core {
  /** With the definitions that the rest uses. */
  readonly axioms: LogicalAxiom[];
  /** The steps, counted from 0, that change something on which the claims depend. */
  readonly steps: number[];
}

/** The user's axioms that are enough to refute the claims. Throws `LimitReached`. */
export function coreOf(run: Run, claims: readonly Claim[], budget: Budget): Core {
  const all = [...run.domain.terminology.constraints, ...run.facts];
  const first = blamer(run, all, claims, budget)(all);
  if (first === undefined) throw new Error('A refutation does not hold once it is traced');
  const smallest = (): LogicalAxiom[] => {
    const blamedAmong = blamer(run, first, claims, budget);
    const isEnough = (some: readonly LogicalAxiom[]): boolean => blamedAmong(some) !== undefined;
    return isEnough([]) ? [] : shrink(first, isEnough);
  };
  // The reasoner blames every role axiom, so they say nothing about the size of the core.
  const size = first.filter((axiom) => !isStructural(axiom)).length;
  return withDependencies(
    run,
    (size <= LARGEST_SHRUNK ? unlessOpen(smallest) : undefined) ?? first,
    claims,
  );
}

/** Says which of some of the candidates refute the claims, or nothing if they do not. */
function blamer(
  { domain, actions, options, algebra }: Run,
  candidates: readonly LogicalAxiom[],
  claims: readonly Claim[],
  budget: Budget,
): (some: readonly LogicalAxiom[]) => LogicalAxiom[] | undefined {
  const run = new Run(domain, actions, { ...options, traced: candidates, budget }, algebra);
  const questions = claims
    .map((claim) => assumptionsOf(run, claim))
    .filter((each) => each !== undefined);
  return (some) => {
    const guards = some.flatMap((axiom) => run.guards.get(axiom) ?? []);
    const blamed = new Set<Assumption | undefined>();
    for (const assumptions of questions) {
      const outcome = run.prover.solve([...guards, ...assumptions], budget);
      if (outcome.status === 'sat') return undefined;
      for (const assumption of outcome.core) blamed.add(assumption);
    }
    return some.filter((axiom) => blamed.has(run.guards.get(axiom)));
  };
}

/** Walks back through the run, and gathers the names that the claims depend on. */
function withDependencies(
  run: Run,
  axioms: readonly LogicalAxiom[],
  claims: readonly Claim[],
): Core {
  const { definitions } = run.domain.terminology;
  const names = new Set<Iri>();
  const seen = new Set<Shared>();
  const read = (node: Shared): void => {
    if (seen.has(node)) return;
    seen.add(node);
    childrenOf(node).forEach(read);
    if ('role' in node) signatureOf([node.role]).forEach(({ iri }) => names.add(iri));
    if (node.kind !== 'name') return;
    names.add(node.name.iri);
    const definition = definitions.get(node.name.iri);
    if (definition) read(share(run.algebra, definition.body));
  };
  for (const each of signatureOf(axioms)) {
    names.add(each.iri);
    if (each.kind === 'Class') read(run.algebra.name(each));
  }
  for (const { formulas, initially = [] } of claims) [...formulas, ...initially].forEach(read);
  const steps: number[] = [];
  for (let time = Math.max(0, ...claims.map((claim) => claim.time)) - 1; time >= 0; time--) {
    const action = run.actions[time];
    const canBeStuck = run.lastObligation(time + 1) > time;
    if (!canBeStuck && !changedNames(action).some(({ iri }) => names.has(iri))) continue;
    steps.unshift(time);
    for (const formula of formulasOf({ ...action, preconditions: [] }))
      read(shareFormula(run.algebra, formula));
  }
  const defining = [...definitions].flatMap(([iri, { axiom }]) => (names.has(iri) ? axiom : []));
  return { axioms: [...defining, ...axioms], steps };
}
