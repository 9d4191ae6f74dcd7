import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import { emptinessOf } from '../../reasoning/dl-lite/emptiness.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import type { ChangeRequest } from '../operator.ts';
import { proposalOf, type Proposals } from './proposals.ts';
import type { Link } from './region.ts';
import { keepLeavesNoSolution, keptRules, requireCoherent, rulesAsked } from './requests.ts';
import type { Goal } from './restore.ts';
import { membersOf, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';
import { isBinding } from './search.ts';
import { seedAgainst, seedOf, seedsOfNames, type Seed } from './seeds.ts';
import { clashingIn, dataOf, maximal } from './told.ts';
import { choiceNamed, goalOf, pending, weaken, weakeningWith } from './weakening.ts';

/** What a change to a TBox must allow to exist, and the rules that it adds. */
export interface Aim {
  readonly goal: Goal;
  readonly given: readonly Rule[];
}

/** A counterexample to `all` the conjuncts, or to any `one`. */
export function contractionAim(
  schema: Schema,
  request: ChangeRequest,
  needs: Goal['needs'],
  budget: Budget,
): Aim {
  const { notation } = schema;
  const members = rulesAsked(schema, request).flatMap(membersOf);
  requireCoherent(schema);
  const conjuncts = new Map(members.map((member) => [notation.keyOf(member), member]));
  const seeds = [...conjuncts.values()]
    .filter(({ disjoint, nodes }) => disjoint || nodes[0] !== nodes[1])
    .map((member) => seedAgainst(notation, member));
  const goal = pending(goalOf(schema, keptRules(schema, request), seeds, needs), budget);
  const isMet = goal.seeds.length === 0 || (needs === 'one' && goal.seeds.length < seeds.length);
  return { goal: isMet ? { ...goal, seeds: [], needs: 'all' } : feasible(goal), given: [] };
}

/** An instance of each name that the new axioms would empty. */
export function revisionAim(schema: Schema, request: ChangeRequest, budget: Budget): Aim {
  const given = rulesAsked(schema, request);
  if (!emptinessOf(new TBoxGraph(request.by), budget).coherent) {
    throw new Refusal(
      'contradiction',
      'The new axioms are incoherent on their own',
      'Run mips on them to see why, and correct them',
      [request.by],
    );
  }
  requireCoherent(schema);
  const seeds = seedsOfNames(schema.notation, schema.emptyWith(given));
  const demands = [...given, ...keptRules(schema, request)];
  return { goal: feasible(pending(goalOf(schema, demands, seeds, 'all'), budget)), given };
}

/** An instance of each told type, each told edge and each empty name. */
export function fittingAim(schema: Schema, request: ChangeRequest, budget: Budget): Aim {
  const { graph, notation } = schema;
  const seeds = maximal(clashingIn(dataOf(request), graph, budget)).map(
    ({ nodes, assertions }): Seed => ({
      ...seedOf(notation, notation.sortedNodes(nodes)),
      told: assertions,
    }),
  );
  seeds.push(...seedsOfNames(notation, schema.empty));
  const goal = goalOf(schema, keptRules(schema, request), seeds, 'all');
  return { goal: feasible(pending(goal, budget)), given: [] };
}

/** The goal without the seeds that the demands rule out. Refuses if it cannot do without them. */
function feasible(goal: Goal): Goal {
  const obstacles = new Map<Seed, readonly Link[]>();
  for (const seed of goal.seeds) {
    const region = goal.regionOf(seed);
    const { conflict } = region.spread(region.start, isBinding);
    if (conflict !== undefined) obstacles.set(seed, conflict);
    if (conflict !== undefined && (goal.needs === 'all' || obstacles.size === goal.seeds.length))
      throw keepLeavesNoSolution([
        ...(seed.told ?? []),
        ...conflict.flatMap(({ source }) => source ?? []),
      ]);
  }
  return { ...goal, seeds: goal.seeds.filter((seed) => !obstacles.has(seed)) };
}

/** The ways of meeting the aim that lose least. */
export function proposalsFor(
  { goal, given }: Aim,
  request: ChangeRequest,
  budget: Budget,
): Proposals {
  const choice = request.witness && choiceNamed(goal, request.witness);
  const { ranked, optimal } = choice
    ? { ranked: [weakeningWith(goal, choice, budget)], optimal: false }
    : weaken(goal, request.alternatives ?? 1, budget);
  const proposals = ranked.map((each) => proposalOf(request, goal, each, given, budget));
  return { proposals, optimal };
}
