// Effects of one step that may set the same fact both ways.
import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import { groupBy } from '../../model/lists.ts';
import type { Algebra } from '../../model/pin/algebra.ts';
import { assertionOf, factKey, shareFact, type Fact } from '../../model/pin/facts.ts';
import type { Prover } from '../../reasoning/prover.ts';
import { Projection } from './projection.ts';
import { causeOf, type Update, type Write } from './update.ts';
import { assertionsOf, transitionOf } from './witness.ts';

const MOST_FACTS_SHOWN = 20;
const MOST_WARNINGS = 3;

/** The world after all the steps. Refuses a step that may contradict itself. */
export function projectionOf(update: Update, prover: Prover, budget: Budget): Projection {
  const projection = new Projection(prover, update.terminology.definitions);
  update.steps.forEach((step, index) => {
    budget.check();
    for (const writes of groupBy(step, ({ fact }) => factKey(fact)).values())
      for (const [addition, deletion] of opposed(writes))
        requireApart(update, projection, { addition, deletion, index }, budget);
    projection.advance(step);
  });
  return projection;
}

function* opposed(writes: readonly Write[]): Generator<[addition: Write, deletion: Write]> {
  const deletions = writes.filter(({ holds }) => !holds);
  for (const addition of writes.filter(({ holds }) => holds))
    for (const deletion of deletions) yield [addition, deletion];
}

interface Clash {
  readonly addition: Write;
  readonly deletion: Write;
  /** Of their step. */
  readonly index: number;
}

function requireApart(
  update: Update,
  projection: Projection,
  { addition, deletion, index }: Clash,
  budget: Budget,
): void {
  const effects = [addition.effect, deletion.effect];
  const message = `the update contradicts itself: ${effects.map((each) => update.print(each)).join(' and ')}`;
  if (addition.condition === undefined && deletion.condition === undefined)
    throw new Refusal('unsupported', message, 'Drop one, or put them in two changes', [effects]);
  const conditions = [addition, deletion].map((write) => projection.conditionOf(write));
  const earlier = update.steps.slice(0, index).flat();
  const transition = transitionOf(
    projection,
    conditions,
    earlier.map(({ fact }) => fact),
    budget,
  );
  if (transition === undefined) return;
  const state = assertionsOf(transition).slice(0, MOST_FACTS_SHOWN);
  const shown = state.length > 0 ? state.map((each) => update.print(each)).join(', ') : 'no fact';
  const remedy = `Both fire in a state with ${shown}. Make their conditions exclude each other`;
  throw new Refusal('unsupported', message, remedy, [[addition, deletion].map(causeOf)]);
}

/** Could the two be one fact? */
export function mayCoincide(algebra: Algebra, left: Fact, right: Fact): boolean {
  if (left.kind !== right.kind || left.name.iri !== right.name.iri) return false;
  if (algebra.areDistinct(left.subject, right.subject)) return false;
  return !('object' in left && 'object' in right && algebra.areDistinct(left.object, right.object));
}

/** Without unique names, a deletion may undo an addition of its own step. Says where, in sentences. */
export function undoneAdditions(update: Update, projection: Projection, budget: Budget): string[] {
  const { algebra } = projection;
  const warnings: string[] = [];
  for (const step of update.ontology.uniqueNames ? [] : update.steps) {
    for (const writes of groupBy(step, ({ fact }) => fact.name.iri).values()) {
      for (const [{ fact }, deletion] of opposed(writes)) {
        if (warnings.length === MOST_WARNINGS || budget.spent) return warnings;
        const atom = shareFact(algebra, fact);
        if (factKey(fact) === factKey(deletion.fact) || projection.valueOf(atom, [], budget))
          continue;
        const [added, deleted] = [assertionOf({ fact, holds: true }), deletion.effect];
        warnings.push(
          `${update.print(added)} need not follow: unique names are off, and ${update.print(deleted)} wins where the names stand for the same thing.`,
        );
      }
    }
  }
  return warnings;
}
