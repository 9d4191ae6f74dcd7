import type { Budget } from '../../model/budget.ts';
import { REQUESTED, type ChangedAxiom } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { FactSet } from '../../reasoning/dl-lite/abox/fact-set.ts';
import type { Fact } from '../../reasoning/dl-lite/abox/facts.ts';
import type { ConflictGroup } from '../../reasoning/dl-lite/abox/groups.ts';
import type { ChangeRequest, Outcome } from '../operator.ts';
import { addition, salvage, type Salvaged } from './salvage.ts';
import { axiomsAt, isComplete, quoted, scopeOf, type Scope } from './scope.ts';
import { Verdicts } from './verdicts.ts';

interface Judgement {
  /** The assertions that no repair can keep: the impossible ones, and the opponents of pinned ones. */
  readonly overruled: Verdicts;
  /** Those, and the ones that some repair drops. */
  readonly gone: Verdicts;
}

/**
 * Keeps what every repair keeps: the assertions that are in no conflict and, under `icar`, such
 * consequences of the others. A pinned assertion wins its conflicts, and the losers accuse nobody.
 */
export function clean(request: ChangeRequest, semantics: 'iar' | 'icar', budget: Budget): Outcome {
  const { ontology, keep, cut = new Set<AxiomId>() } = request;
  const scope = scopeOf(ontology, request.strict, budget);
  const { abox, conflicts, ignored } = scope;
  const isPinned = (id: AxiomId): boolean => keep?.has(id) === true || ontology.isTrusted(id);
  const marked = new Set([...cut].filter((id) => ontology.has(id) && !isPinned(id)));
  const groups = without(conflicts.groups, (id) => marked.has(id));
  const judgement = judge(abox, groups, isPinned);
  const requested = axiomsAt(ontology, [...marked]).map((axiom): ChangedAxiom => ({
    axiom,
    reason: REQUESTED,
  }));
  const removed = requested.concat(judgement.gone.removals());
  const salvaged =
    semantics === 'icar' ? undisputedConsequences(scope, marked, judgement, budget) : [];
  const change = { removed, added: salvaged.map((each) => addition(abox, each)) };
  return { proposals: [{ change }], complete: isComplete(ontology, ignored), ignored, caveats: [] };
}

/** The facts that a repair leaves, as a test of the stated ones and a list of the added ones. */
export function repairedFacts(
  scope: Scope,
  semantics: 'iar' | 'icar',
  budget: Budget,
): { isKept: (id: number) => boolean; salvaged: Salvaged[] } {
  const { abox, conflicts } = scope;
  const judgement = judge(abox, conflicts.groups, (id) => abox.ontology.isTrusted(id));
  return {
    isKept: (id) => !judgement.gone.has(id),
    salvaged:
      semantics === 'icar' ? undisputedConsequences(scope, new Set(), judgement, budget) : [],
  };
}

function judge(
  abox: ABox,
  groups: readonly ConflictGroup[],
  isPinned: (id: AxiomId) => boolean,
): Judgement {
  const overruled = overruledIn(abox, groups, isPinned);
  const gone = overruled.copy();
  for (const { sides } of without(groups, (id) => overruled.has(id))) {
    sides.forEach((side, index) => {
      const [opponent] = sides[index === 0 ? 1 : 0];
      for (const id of side) if (!gone.has(id)) gone.set(id, opponent);
    });
  }
  return { overruled, gone };
}

/** What is left of the groups once some assertions have gone. */
function without(
  groups: readonly ConflictGroup[],
  isGone: (id: AxiomId) => boolean,
): ConflictGroup[] {
  return groups.flatMap((group) => {
    if (!group.sides.some((side) => side.some(isGone))) return group;
    const sides = group.sides
      .map((side) => side.filter((id) => !isGone(id)))
      .filter((side) => side.length > 0);
    return sides.length > 1 ? { ...group, sides } : [];
  });
}

function overruledIn(
  abox: ABox,
  groups: readonly ConflictGroup[],
  isPinned: (id: AxiomId) => boolean,
): Verdicts {
  const overruled = new Verdicts(abox);
  for (const group of groups) {
    const { sides } = group;
    const pinned = sides.filter((side) => side.some(isPinned)).map((side) => side.filter(isPinned));
    if (pinned.length >= Math.min(2, sides.length)) {
      throw new Refusal(
        'contradiction',
        'the trusted assertions contradict each other or the TBox',
        'Correct one of them, or stop trusting its file',
        quoted(abox, [{ ...group, sides: pinned }]),
      );
    }
    if (sides.length === 1) overruled.set(sides[0][0], sides[0][0]);
    const winner = pinned.at(0)?.[0];
    if (winner === undefined) continue;
    for (const side of sides.filter((each) => !each.includes(winner)))
      for (const id of side) overruled.set(id, winner);
  }
  return overruled;
}

/** Whatever clashes with a consequence clashes with its source, so only the involved can object. */
function undisputedConsequences(
  { abox, conflicts }: Scope,
  marked: ReadonlySet<number>,
  { overruled, gone }: Judgement,
  budget: Budget,
): Salvaged[] {
  const { schema, store } = abox;
  const isPossible = (id: number): boolean =>
    conflicts.isInvolved(id) && !marked.has(id) && !overruled.isImpossible(id);
  const possible = new FactSet(schema, store, isPossible);
  const contending = new FactSet(schema, store, (id) => isPossible(id) && !overruled.has(id));
  const isKept = (id: number): boolean => !(gone.has(id) || marked.has(id));
  const admits = (fact: Fact, source: AxiomId): boolean =>
    !(overruled.has(source) ? possible : contending).refutes(fact);
  const sources = gone.ids().filter(isPossible);
  const staying = [new FactSet(schema, store, isKept)];
  return salvage(abox, sources, { consequences: 'atomic', admits }, staying, budget);
}
