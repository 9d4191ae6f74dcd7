// The procedure for what has no complete one here: periodic models and refutations, each up to a bound.
import type { LogicalAxiom } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import { LimitReached } from '../../../model/errors.ts';
import { signatureOf } from '../../../model/traversal.ts';
import { limitsOf } from '../../../reasoning/limits.ts';
import type { SetAside } from '../../../reasoning/tableau/tableau.ts';
import { localAtomsOf } from '../classes.ts';
import { conceptLaws, stayLaws } from '../laws.ts';
import { individualsIn, withOperands } from '../mentions.ts';
import type { Finding, Problem } from '../problem.ts';
import { openWorldsOf, search } from '../search.ts';
import { FramedProblem } from './frames.ts';

/** Most answers come from frames this short, so they are tried before the automaton. */
const SHORT = 4;
/** With more individuals than this, stays are followed only for the pairs that are mentioned. */
const MOST_PAIRED = 12;

const NONE: Finding = { kind: 'none', clashes: () => [] };

export function searchWithinBound(problem: Problem, budget: Budget): Finding {
  const { steps } = problem.kripke;
  const bound = problem.timeBound + steps;
  const sizes = [];
  for (let size = 1; size < problem.timeBound; size = Math.ceil(1.5 * size))
    sizes.push(steps + size);
  sizes.push(bound);
  const within = (some: readonly number[]): Finding | undefined => {
    for (const size of some) {
      budget.report('Searching for a model', size, bound);
      const finding = searchFrames(problem, size, budget);
      if (finding !== undefined) return finding;
    }
    return undefined;
  };
  const reason =
    `no model repeats within ${bound} steps, and no contradiction shows within them. ` +
    'Raise "option time-bound" to look further; some formulas have no periodic model';
  return (
    within(sizes.filter((size) => size <= steps + SHORT)) ??
    refuteOnIndividuals(problem, budget) ??
    within(sizes.filter((size) => size > steps + SHORT)) ?? {
      kind: 'unknown',
      reason,
      limited: true,
      ignored: [],
    }
  );
}

/** A lasso with a shorter prefix can be unrolled, so one prefix for each period covers all up to this size. */
function searchFrames(problem: Problem, size: number, budget: Budget): Finding | undefined {
  if (new FramedProblem(problem, { length: size + 1 }).solve(new Map(), budget) === undefined)
    return NONE;
  const names = signatureOf(withOperands([...problem.global, ...localAtomsOf(problem)]));
  const lag =
    names.reduce((most, { iri }) => Math.max(most, problem.intervals.get(iri) ?? 1), 1) - 1;
  for (let staysFrom = size - 1; staysFrom >= 0; staysFrom--) {
    const framed = new FramedProblem(problem, {
      length: size + lag,
      loop: { start: staysFrom + lag, staysFrom },
    });
    const ignored = new Map<string, SetAside>();
    const model = framed.solve(ignored, budget);
    if (model === undefined) continue;
    const { reason } = limitsOf([...ignored.values()], problem.gaps);
    if (reason !== undefined) return { kind: 'unknown', reason, limited: false, ignored: [] };
    return { kind: 'model', lasso: framed.lassoOf(model) };
  }
  return undefined;
}

/** Lets the laws of time bind named individuals only. If even that leaves no model, there is none. */
function refuteOnIndividuals(problem: Problem, budget: Budget): Finding | undefined {
  const laws = [...conceptLaws(problem), ...stayLaws(problem, lastingFactsOf(problem))];
  const relaxed = { ...problem, sentences: [...problem.sentences, ...laws] };
  try {
    const finding = search(relaxed, openWorldsOf(relaxed, budget));
    return finding.kind === 'none' ? finding : undefined;
  } catch (error) {
    if (!(error instanceof LimitReached) || budget.spent) throw error;
    return undefined;
  }
}

function lastingFactsOf(problem: Problem): LogicalAxiom[] {
  const local = localAtomsOf(problem);
  const all = [...problem.global, ...local];
  const individuals = individualsIn(all);
  const paired = individuals.length > MOST_PAIRED ? [] : individuals;
  const facts = signatureOf(withOperands(all))
    .filter(({ iri }) => problem.intervals.has(iri))
    .flatMap((name): LogicalAxiom[] => {
      if (name.kind === 'Class')
        return individuals.map((individual) => ({
          kind: 'ClassAssertion',
          concept: name,
          individual,
        }));
      if (name.kind !== 'ObjectProperty') return [];
      return paired.flatMap((subject) =>
        paired.map((object): LogicalAxiom => ({
          kind: 'ObjectPropertyAssertion',
          role: name,
          subject,
          object,
        })),
      );
    });
  return [...local, ...facts];
}
