import { printerOf } from '../../formats/dl/printer.ts';
import { clauseOf } from '../../formats/english/sentences.ts';
import { listed } from '../../formats/english/words.ts';
import type { Budget } from '../../model/budget.ts';
import type { AddedAxiom, Reason } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import { aboxOf } from '../../reasoning/dl-lite/abox/abox.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { sampleOf } from '../../reasoning/dl-lite/abox/groups.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { ChangeRequest, Proposal, Witness } from '../operator.ts';
import { Ascent, clashBetween } from './derivation.ts';
import { individualKey, individualsIn, placeOf, type Claim } from './facts.ts';
import { Neighbourhood, type Consequence, type Fact, type WrittenFact } from './neighbourhood.ts';
import { MOST_LOST_LISTED, MOST_WITNESSES, type Proposals } from './proposals.ts';
import {
  assertionsAsked,
  isKept,
  keepLeavesNoSolution,
  requested,
  requireCoherent,
} from './requests.ts';
import { compareText, sortedBy } from './rules.ts';
import type { Schema } from './schema.ts';
import { WitnessWords } from './witness-words.ts';
import { partOf } from './write-back.ts';

const MOST_RETOLD = 3;

/** Why a fact cannot stay, if it cannot. In DL-Lite that never depends on other facts. */
type Judge = (fact: Fact) => Reason | undefined;

/**
 * Drops the members of the ABox's closure that clash with the new assertions. The `PickModel` of Zhuang,
 * Wang, Wang and Qi (DL-Lite contraction and revision) would drop the whole ABox at any clash.
 */
export function reviseData(schema: Schema, request: ChangeRequest, budget: Budget): Proposals {
  const near = neighbourhoodFor(schema, request, budget);
  const claimed = new Map<string, { ascent: Ascent; fact: Fact }[]>();
  const judge: Judge = ({ claims }) => {
    for (const claim of claims) {
      for (const { ascent, fact } of claimed.get(placeOf(claim)) ?? []) {
        const clash = clashBetween(schema, near.ascentOf(claim.node), ascent);
        if (clash.length > 0) return { kind: 'conflict', because: [fact.axiom, ...clash] };
      }
    }
    return undefined;
  };
  for (const fact of near.asked) {
    for (const claim of fact.claims)
      appendTo(claimed, placeOf(claim), { ascent: near.ascentOf(claim.node), fact });
  }
  for (const fact of near.asked) {
    const isAbsurd = fact.claims[0].node === schema.notation.bottom;
    const because = isAbsurd ? [] : judge(fact)?.because;
    if (because === undefined) continue;
    const remedy = 'Correct them, or trust them and weaken the TBox with instances-least';
    throw new Refusal('contradiction', 'The new assertions contradict the TBox', remedy, [
      [...new Set([fact.axiom, ...because])],
    ]);
  }
  return { proposals: [proposalOf(near, dropOf(near, judge, near.asked))], optimal: true };
}

/** Drops what entails `all` the conjuncts, or the `one` that costs least. */
export function contractData(
  schema: Schema,
  request: ChangeRequest,
  needs: 'all' | 'one',
  budget: Budget,
): Proposals {
  const near = neighbourhoodFor(schema, request, budget);
  const conjuncts = near.asked.filter(({ claims }) => claims[0].node !== TOP);
  const groups =
    needs === 'all' || conjuncts.length === 0 ? [conjuncts] : conjuncts.map((each) => [each]);
  const options: Drop[] = [];
  const refusals: Refusal[] = [];
  for (const targets of groups) {
    budget.check();
    try {
      options.push(dropOf(near, against(near, targets), targets));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
  }
  if (options.length === 0) throw refusals[0];
  const best = leastOf(options).slice(0, request.alternatives ?? 1);
  return { proposals: best.map((drop) => proposalOf(near, drop)), optimal: true };
}

function neighbourhoodFor(schema: Schema, request: ChangeRequest, budget: Budget): Neighbourhood {
  const asked = assertionsAsked(request);
  requireCoherent(schema);
  const { ontology } = request;
  const { groups } = conflictsOf(ontology, budget);
  if (groups.length > 0) {
    const conflict = sampleOf(groups[0]).map((id) => ontology.axiom(id));
    throw new Refusal('contradiction', 'The ABox is inconsistent already', 'Repair first', [
      conflict,
    ]);
  }
  return new Neighbourhood(schema, aboxOf(ontology, budget), request, asked);
}

function against(near: Neighbourhood, targets: readonly Fact[]): Judge {
  const banned = new Map<string, GraphNode[]>();
  for (const { axiom, claims } of targets) {
    const universal = near.ascentOf(TOP);
    if (universal.has(claims[0].node)) {
      const remedy = 'Contract the axioms that say so first';
      throw new Refusal('contradiction', 'The TBox says this of everything', remedy, [
        [axiom, ...universal.pathTo(claims[0].node)],
      ]);
    }
    appendTo(banned, placeOf(claims[0]), claims[0].node);
  }
  const reasonAt = (claim: Claim): Reason | undefined => {
    const ascent = near.ascentOf(claim.node);
    const target = banned.get(placeOf(claim))?.find((node) => ascent.has(node));
    return target === undefined ? undefined : { kind: 'implies', because: ascent.pathTo(target) };
  };
  return ({ claims }) => claims.map(reasonAt).find((reason) => reason !== undefined);
}

/** What a judge condemns, and what followed from that and may stay. */
interface Drop {
  readonly targets: readonly Fact[];
  readonly dropped: ReadonlyMap<WrittenFact, Reason>;
  /** By key, in print order. */
  readonly lost: ReadonlyMap<string, Fact>;
  readonly spared: readonly Consequence[];
}

function dropOf(near: Neighbourhood, judge: Judge, targets: readonly Fact[]): Drop {
  const dropped = new Map<WrittenFact, Reason>();
  for (const fact of near.writtenAbout(targets)) {
    const reason = judge(fact);
    if (reason === undefined) continue;
    if (isKept(near.request, fact.id)) throw keepLeavesNoSolution([fact.source, ...reason.because]);
    dropped.set(fact, reason);
  }
  const consequences = [...dropped.keys()].flatMap((fact) => near.consequencesOf(fact));
  const [lost, spared]: [Fact[], Consequence[]] = [[...dropped.keys()], []];
  for (const fact of consequences) (judge(fact) ? lost : spared).push(fact);
  return { targets, dropped, lost: new Map(byKey(lost).map((fact) => [fact.key, fact])), spared };
}

function byKey<Each extends Fact>(facts: Iterable<Each>): Each[] {
  return sortedBy(facts, ({ key }) => key);
}

/** Ranked, without those that lose all that another loses. */
function leastOf(options: readonly Drop[]): Drop[] {
  const printed = ({ lost }: Drop): string => [...lost.keys()].join('\0\0');
  const ranked = options.toSorted(
    (left, right) =>
      left.dropped.size - right.dropped.size ||
      left.lost.size - right.lost.size ||
      compareText(printed(left), printed(right)),
  );
  const covers = (larger: Drop, smaller: Drop): boolean =>
    [...smaller.lost.keys()].every((key) => larger.lost.has(key));
  return ranked.filter((drop, i) => !ranked.slice(0, i).some((better) => covers(drop, better)));
}

function proposalOf(near: Neighbourhood, drop: Drop): Proposal {
  const { request } = near;
  const removed = new Map(Array.from(drop.dropped, ([{ source }, reason]) => [source, reason]));
  const given = request.verb === 'revise' ? near.asked : [];
  const written = near
    .writtenAbout([...drop.dropped.keys()])
    .filter((fact) => !drop.dropped.has(fact));
  const remnants = written.filter(({ source }) => removed.has(source));
  const isNeeded = near.pruner([...written, ...given, ...drop.spared]);
  const salvaged = byKey(drop.spared)
    .filter(isNeeded)
    .map(({ axiom, because }): AddedAxiom => ({ axiom, reason: { kind: 'salvaged', because } }));
  const parts = byKey(remnants)
    .filter(isNeeded)
    .map(({ source, axiom }) => partOf(source, axiom));
  const lost = [...drop.lost.values()].slice(0, MOST_LOST_LISTED).map(({ axiom }) => axiom);
  return {
    change: {
      removed: Array.from(removed, ([axiom, reason]) => ({ axiom, reason })),
      added: [...(given.length > 0 ? requested(request) : []), ...parts, ...salvaged],
    },
    lost: { count: drop.lost.size, axioms: lost },
    witnesses: witnessesOf(near, drop, [...written, ...given, ...drop.spared]),
  };
}

/** The type that each individual at the heart of the change is left with. */
function witnessesOf(near: Neighbourhood, drop: Drop, surviving: readonly Fact[]): Witness[] {
  const { schema, request } = near;
  const words = new WitnessWords(schema, request.by);
  const printer = printerOf(schema.ontology, { also: request.by });
  const subjectsOf = (facts: Iterable<Fact>): string[] =>
    [...facts].flatMap(({ claims }) => claims.map(({ subject }) => individualKey(subject)));
  const affected = new Set(subjectsOf(drop.dropped.keys()));
  const subjects = new Map(
    drop.targets.flatMap(({ claims }) =>
      claims.map(({ subject }) => [individualKey(subject), subject] as const),
    ),
  );
  const chosen = [...subjects].filter(([key]) => affected.has(key)).slice(0, MOST_WITNESSES);
  const standing = surviving.flatMap((fact) => fact.claims).filter(({ object }) => !object);
  return chosen.map(([key, subject]) => {
    const claims = standing.filter((claim) => placeOf(claim) === key);
    const type = words.setOf(schema.graph.up([TOP, ...claims.map(({ node }) => node)]));
    const gone = [...drop.lost.values()].filter(({ axiom }) => individualsIn(axiom).includes(key));
    const clauses = gone
      .slice(0, MOST_RETOLD)
      .map(({ axiom }) => `that ${clauseOf(axiom, words.names)}`);
    const name = subject.kind === 'NamedIndividual' ? printer.entity(subject) : `_:${subject.id}`;
    return { text: `${name}: ${type}`, sentence: `It no longer follows ${listed(clauses, 'or')}.` };
  });
}
