// The last simplifications, made when all that the update brings is known.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { isBoolean, type Shared } from '../../model/pin/algebra.ts';
import type { Prover } from '../../reasoning/prover.ts';
import { unsigned, writtenSize } from './graphs.ts';
import { proverFor } from './projection.ts';
import type { State, Statement } from './state.ts';
import type { Workshop } from './workshop.ts';

const SECONDS = 1;
/** Past these sizes, nobody reads the result anyway. */
const MOST_STATEMENTS = 100;
const MOST_SYMBOLS = 3000;
/** With more old statements than this, only the new ones and their neighbours serve as premises. */
const MOST_PREMISES = 1000;

/** Shortens or drops the statements that are not fixed. `others` hold too, and are no part of the state. */
export function prune(
  workshop: Workshop,
  state: State,
  isFixed: (formula: Shared) => boolean,
  others: readonly LogicalAxiom[],
): void {
  const loose = (): Statement[] => state.statements.filter(({ formula }) => !isFixed(formula));
  const units = new Set(
    state.statements.map(({ formula }) => formula).filter((each) => !isBoolean(unsigned(each))),
  );
  const literals = { has: (formula: Shared) => units.has(formula) && isFixed(formula) };
  state.rewrite(loose(), (formula) => workshop.tidy(workshop.simplifier.given(formula, literals)));

  const candidates = loose();
  const size = writtenSize(candidates.map(({ formula }) => formula));
  if (candidates.length === 0 || candidates.length > MOST_STATEMENTS || size > MOST_SYMBOLS) return;
  const { algebra, update } = workshop;
  const premises = others.length > MOST_PREMISES ? [] : others;
  const prover = proverFor(premises, update.ontology.uniqueNames, algebra);
  const fixed = state.statements.filter(({ formula }) => isFixed(formula));
  for (const { formula, effects } of fixed)
    if (fixed.length <= MOST_PREMISES || effects.length > 0) prover.add(formula);
  dropEntailed(state, candidates, prover, workshop.budget.within(SECONDS));
}

/** The longest first: a whole statement if the others entail it, and else each disjunct that adds nothing. */
function dropEntailed(
  state: State,
  candidates: readonly Statement[],
  prover: Prover,
  budget: Budget,
): void {
  const { algebra } = prover;
  const standing = new Set(candidates.map(({ formula }) => formula));
  const follows = (conclusion: Shared, ...more: Shared[]): boolean => {
    const assumed = [...standing, ...more, algebra.not(conclusion)];
    const literals = assumed.map((formula) => prover.literal(formula));
    return prover.tableau.solve(literals, budget).status === 'unsat';
  };
  const longestFirst = candidates.toSorted(
    (left, right) => writtenSize([right.formula]) - writtenSize([left.formula]),
  );
  for (const statement of longestFirst) {
    const { formula } = statement;
    standing.delete(formula);
    let shortened = follows(formula) ? algebra.top : formula;
    const denial = algebra.not(shortened);
    let disjuncts = denial.kind === 'and' ? denial.operands.map((each) => algebra.not(each)) : [];
    for (const disjunct of disjuncts.toReversed()) {
      const rest = disjuncts.filter((each) => each !== disjunct);
      if (!follows(algebra.or(rest), disjunct)) continue;
      disjuncts = rest;
      shortened = algebra.or(rest);
    }
    if (shortened !== algebra.top) standing.add(shortened);
    if (shortened === formula) continue;
    state.remove([statement]);
    state.add(shortened, statement);
  }
}
