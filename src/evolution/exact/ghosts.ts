import type { LogicalAxiom } from '../../model/axioms.ts';
import { groupBy } from '../../model/lists.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { factKey, shareFact, type Fact } from '../../model/pin/facts.ts';
import { Pin, type Override } from '../../model/pin/pin.ts';
import { nodesOf } from './graphs.ts';
import { favouredValue } from './polarity.ts';
import { Projection } from './projection.ts';
import { joined, type State, type Statement } from './state.ts';
import { causeOf } from './update.ts';
import type { Workshop } from './workshop.ts';

/** A fact that some step writes. */
interface Written {
  readonly fact: Fact;
  readonly effects: readonly LogicalAxiom[];
  /** Its last value, as a formula about the first state. */
  readonly value: Shared;
}

/**
 * Updates a state by all the steps at once. The first state is the last one with each written fact set
 * back to its old value, for which a ghost stands if it is unknown. So the result is `K` and, for each such
 * fact, `p ↔ σ(p)`, both read in that first state. This needs no unique names, and one ghost a fact at most.
 */
export function updateWithGhosts(workshop: Workshop, state: State, last: Projection): void {
  const { algebra, definitions } = workshop;
  const first = new Projection(workshop.prover, definitions);
  const written = writtenFacts(workshop, last);
  const read = workshop.predicatesIn(written.map(({ value }) => value));
  const overrides: Override[] = [];
  const news: Written[] = [];
  const effectsOn = new Map<Statement, LogicalAxiom[]>();
  for (const each of written) {
    workshop.budget.check();
    const { fact, value } = each;
    const pin = workshop.pin(fact, true);
    const group = state.groupOf(fact, pin);
    const formulas = group.map(({ formula }) => formula);
    const known = group.length > 0 ? knownValue(workshop, state, first, fact) : undefined;
    if (known !== undefined && algebra.constant(known) === value) continue;
    news.push(each);
    const isRead = read.has(fact.name.iri);
    if (group.length === 0 && !isRead) continue;
    for (const statement of group)
      effectsOn.set(statement, [...(effectsOn.get(statement) ?? []), ...each.effects]);
    const settled = known ?? (isRead ? undefined : favouredValue(workshop, formulas, fact, pin));
    const old =
      settled === undefined
        ? algebra.at(fact.subject, algebra.name(workshop.freshName('Old')))
        : algebra.constant(settled);
    if (old !== value) overrides.push({ fact, value: old });
  }

  const back = new Pin(algebra, overrides, definitions);
  const inFirstState = (formula: Shared): Shared => workshop.tidy(back.of(formula));
  state.rewrite([...effectsOn.keys()], inFirstState, (statement) => effectsOn.get(statement) ?? []);
  // The values are as deep as the run is long, so they are pinned from the leaves up.
  for (const node of nodesOf(news.map(({ value }) => value))) if (node.global) back.of(node);
  for (const { fact, value, effects } of news) {
    const equation = algebra.iff(shareFact(algebra, fact), inFirstState(value));
    state.add(workshop.tidy(equation), joined([], effects));
  }
}

function writtenFacts(workshop: Workshop, last: Projection): Written[] {
  const { algebra, update } = workshop;
  const byFact = groupBy(update.steps.flat(), ({ fact }) => factKey(fact));
  return Array.from(byFact.values(), (writes) => {
    const [{ fact }] = writes;
    const atom = shareFact(algebra, fact);
    const sure = workshop.uses('determinacy')
      ? last.valueOf(atom, [], workshop.shortcutBudget)
      : undefined;
    const value = sure === undefined ? last.regress(atom) : algebra.constant(sure);
    return { fact, effects: writes.map(causeOf), value };
  });
}

function knownValue(
  workshop: Workshop,
  state: State,
  first: Projection,
  fact: Fact,
): boolean | undefined {
  const { algebra } = workshop;
  const atom = shareFact(algebra, fact);
  if (!workshop.uses('determinacy')) return undefined;
  if (state.has(atom) || state.has(algebra.not(atom))) return state.has(atom);
  return first.valueOf(atom, [], workshop.shortcutBudget);
}
