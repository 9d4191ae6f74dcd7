import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { childrenOf, type Shared } from '../../model/pin/algebra.ts';
import { share, shareFormula } from '../../model/pin/sharing.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { shrink } from '../../reasoning/justifications.ts';
import type { Assumption } from '../../reasoning/tableau/tableau.ts';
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
export function coreOf(original: Run, claims: readonly Claim[], budget: Budget): Core {
  const run = new Run(
    original.domain,
    original.actions,
    { ...original.options, traced: true },
    original.algebra,
  );
  const questions = claims.flatMap((claim) => {
    const assumptions = assumptionsOf(run, claim);
    return assumptions ? [assumptions] : [];
  });
  const blamedBy = (axioms: readonly LogicalAxiom[]): Set<Assumption> | undefined => {
    const guards = axioms.flatMap((axiom) => run.guards.get(axiom) ?? []);
    const blamed = new Set<Assumption>();
    for (const assumptions of questions) {
      const outcome = run.prover.solve([...guards, ...assumptions], budget);
      if (outcome.status === 'sat') return undefined;
      for (const assumption of outcome.core) blamed.add(assumption);
    }
    return blamed;
  };
  const first = blamedBy([...run.guards.keys()]);
  if (first === undefined) throw new Error('A refutation does not hold once it is traced');
  let axioms = [...run.guards].flatMap(([axiom, guard]) => (first.has(guard) ? axiom : []));
  const isEnough = (some: readonly LogicalAxiom[]): boolean => blamedBy(some) !== undefined;
  if (axioms.length <= LARGEST_SHRUNK) axioms = isEnough([]) ? [] : shrink(axioms, isEnough);
  return withDependencies(run, axioms, claims);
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
