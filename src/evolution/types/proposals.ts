import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Reason } from '../../model/change.ts';
import type { ChangeRequest, LostConsequences, Proposal } from '../operator.ts';
import type { Loss } from './loss.ts';
import { BINDING, type Link } from './region.ts';
import { requested } from './requests.ts';
import { closureOf, type Goal } from './restore.ts';
import { compareText, type Notation, type Rule } from './rules.ts';
import { violates } from './seeds.ts';
import type { Weakening } from './weakening.ts';
import { WitnessWords } from './witness-words.ts';
import { writeBack } from './write-back.ts';

export const MOST_LOST_LISTED = 100;
export const MOST_WITNESSES = 20;

/** The best first, and whether that is proven. */
export interface Proposals {
  readonly proposals: readonly Proposal[];
  readonly optimal: boolean;
}

/** How many members are lost, and the first in the order of their sides' names. */
export function lostConsequences(notation: Notation, loss: Loss, budget: Budget): LostConsequences {
  const sideOf = ({ disjoint, nodes }: Rule): string => {
    const [first, second] = [notation.sortKey(nodes[0]), notation.sortKey(nodes[1])];
    return disjoint && second < first ? second : first;
  };
  let first: Rule[] = [];
  let last: string | undefined;
  let count = 0;
  const trim = (): void => {
    first = notation.sortedRules(first).slice(0, MOST_LOST_LISTED);
    if (first.length === MOST_LOST_LISTED) last = notation.ruleSortKey(first[first.length - 1]);
  };
  for (const member of loss.members()) {
    budget.tick();
    count++;
    const isLate = last !== undefined && compareText(sideOf(member), last) > 0;
    if (isLate && !notation.isRole(member.nodes[0])) continue;
    if (first.push(member) >= 4 * MOST_LOST_LISTED) trim();
  }
  trim();
  return { count, axioms: first.map((member) => notation.axiomOf(member)) };
}

/** A weakening as a change to the written axioms, with its reasons, its loss and its witnesses. */
export function proposalOf(
  request: ChangeRequest,
  goal: Goal,
  weakening: Weakening,
  given: readonly Rule[],
  budget: Budget,
): Proposal {
  const { schema } = goal;
  const { loss, causes } = weakening;
  const { broken, added } = writeBack(schema, loss, { given, roleAxioms: true }, budget);
  const removed = Array.from(broken, ([axiom, member]) => ({
    axiom,
    reason: reasonToLose(axiom, member, goal, weakening, request),
  }));
  const words = new WitnessWords(schema, request.by);
  const witnesses = causes.slice(0, MOST_WITNESSES).flatMap((seed) => {
    const region = goal.regionOf(seed);
    const closure = closureOf(region, loss);
    return closure === undefined ? [] : [words.witness(region, closure)];
  });
  return {
    change: {
      removed,
      added: request.verb === 'revise' ? [...requested(request), ...added] : added,
    },
    lost: lostConsequences(schema.notation, loss, budget),
    witnesses,
  };
}

/** What the axiom would run into if it stayed. */
function reasonToLose(
  axiom: LogicalAxiom,
  member: Rule,
  goal: Goal,
  { loss, causes, witnesses }: Weakening,
  { by }: ChangeRequest,
): Reason {
  const { notation } = goal.schema;
  const seed = [...causes, ...witnesses.keys()].find((each) =>
    violates(notation, witnesses.get(each) ?? new Set(), member),
  );
  if (seed === undefined) return { kind: 'conflict', because: by };
  const region = goal.regionOf(seed);
  const isOpen = ({ key, source }: Link): boolean =>
    key === BINDING || source === axiom || !loss.has(key);
  const conflict =
    region.spread(region.start, isOpen).conflict ??
    region.spread(region.start, () => true).conflict;
  const sources = (conflict ?? []).flatMap(({ source }) =>
    source && source !== axiom ? [source] : [],
  );
  const because = [...new Set([...(seed.told ?? []), ...sources])];
  return { kind: seed.isCounterexample === true ? 'implies' : 'conflict', because };
}
