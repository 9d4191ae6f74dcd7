import { printerOf } from '../../formats/dl/printer.ts';
import type { Reason } from '../../model/change.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { FactSet } from '../../reasoning/dl-lite/abox/fact-set.ts';
import {
  factOf,
  sidesOf,
  termsOf,
  type Fact,
  type TermId,
} from '../../reasoning/dl-lite/abox/facts.ts';
import type { Schema } from '../../reasoning/dl-lite/abox/schema.ts';
import {
  converse,
  isBinary,
  isNegative,
  NONE,
  symbolOf,
  type Seed,
} from '../../reasoning/dl-lite/abox/seeds.ts';
import { FactStore } from '../../reasoning/dl-lite/abox/store.ts';
import type { Outcome } from '../operator.ts';
import { Marks, type Origin } from './marks.ts';
import { nameOfRole } from './names.ts';
import type { SalvageRule } from './salvage.ts';
import { axiomsAt, isComplete } from './scope.ts';
import type { Semantics } from './semantics.ts';
import type { Situation, Verdict } from './situation.ts';

/** Up to so many individuals, a salvaged "no successor but this one" is spelled out name by name. */
const MOST_NAMES_SPELLED_OUT = 50;
/** An approximation that drops more assertions salvages no negations, which would outnumber the data. */
const MOST_DROPPED_FOR_NEGATIONS = 1000;

/**
 * The old literals that hold in every closest model of the news, as far as that can be told without
 * looking at models. The result is always true in those models; `exactness` says if it has no others.
 *
 * The constructions of Kharlamov and Zheleznyakov (Capturing instance level ontology evolution for
 * DL-Lite) fail with negated assertions, and with existentials that the news itself demands. The
 * marks replace them.
 */
export function modelBased(situation: Situation, semantics: Semantics): Outcome {
  situation.requireUniqueNames();
  const { verdict, doubt } = evolve(situation, semantics);
  const { abox, ignored } = situation;
  const reason = isComplete(abox.ontology, ignored)
    ? doubt
    : 'only the DL-Lite part of the ontology was read';
  const exactness: Outcome['exactness'] =
    reason === undefined ? { exact: true } : { exact: false, reason };
  return { ...situation.outcome(verdict), exactness };
}

function evolve(
  situation: Situation,
  { scope, measure }: Semantics,
): { verdict: Verdict; doubt: string | undefined } {
  const { old, newFacts } = situation;
  if (newFacts.every((fact) => old.entails(fact)))
    return { verdict: byRefutation(situation), doubt: undefined };
  const refuted = refutedSeeds(situation);
  const noise = noiseIn(situation, refuted);
  if (scope === 'global' && noise === undefined) {
    const verdict =
      measure === 'atoms' ? byRefutation(situation) : byRefutedSymbols(situation, refuted);
    return { verdict, doubt: undefined };
  }
  const marks = new Marks(situation);
  const verdict =
    measure === 'atoms' ? byMarks(situation, marks) : byMarkedSymbols(situation, marks);
  if (scope === 'local' && measure === 'symbols') {
    const doubt = 'which symbols a closest model changes can differ from one old model to the next';
    return { verdict, doubt };
  }
  if (noise === undefined && entails(situation, verdict, byRefutation(situation)))
    return { verdict, doubt: undefined };
  const doubt =
    duallyAffected(situation, marks) ??
    noise ??
    'some old models would have to give up more than others, which assertions cannot say';
  return { verdict, doubt };
}

/** The positive seeds of the literals that one ABox entails and the other refutes. */
function refutedSeeds(situation: Situation): Map<Seed, Origin> {
  const { abox, old, news, newFacts } = situation;
  const refuted = new Map<Seed, Origin>();
  for (const id of situation.contradicted().keys()) {
    for (const fact of positiveConsequences(abox.schema, abox.store.fact(id))) {
      const opponent = refuted.has(fact.seed) ? NONE : news.opponentOf(fact);
      if (opponent !== NONE) refuted.set(fact.seed, opponent);
    }
  }
  newFacts.forEach((newFact, origin) => {
    for (const fact of positiveConsequences(abox.schema, newFact))
      if (!refuted.has(fact.seed) && old.refutes(fact)) refuted.set(fact.seed, origin);
  });
  return refuted;
}

function positiveConsequences({ hierarchy, vocabulary }: Schema, fact: Fact): Fact[] {
  const { seed, subject, object } = fact;
  if (isNegative(seed)) return [];
  const onPair = isBinary(seed) ? [...hierarchy.above(seed)] : [];
  return [
    ...onPair.map((role) => factOf(role, subject, object)),
    ...sidesOf(fact)
      .filter(({ at }) => !vocabulary.isValue(at))
      .flatMap(({ at, unary }) => [...hierarchy.above(unary)].map((each) => factOf(each, at))),
  ];
}

/** Why the change is not quiet: flipping the refuted literals would not be all that it takes. */
function noiseIn({ abox }: Situation, refuted: ReadonlyMap<Seed, Origin>): string | undefined {
  const { hierarchy, vocabulary } = abox.schema;
  const { symbols } = vocabulary;
  const seeds = [...refuted.keys()].filter((seed) => !symbols.isHidden(seed));
  const role = seeds.find((seed) => symbols.predicateOf(seed).kind !== 'Class');
  if (role !== undefined)
    return `the new assertions contradict what the old ones say about ${nameOfRole(abox, role)}`;
  const isQualified = seeds.some((seed) =>
    [...hierarchy.above(seed), ...hierarchy.below(seed)].some(
      (each) => symbols.isHidden(each) && !abox.schema.isUniversal(each),
    ),
  );
  return isQualified
    ? 'the change touches a restriction ∃r.C, which assertions cannot keep'
    : undefined;
}

/** A role that an element must have, and whose new filler may have to stop being something. */
function duallyAffected({ abox }: Situation, marks: Marks): string | undefined {
  const { schema, ontology, vocabulary } = abox;
  for (const range of marks.openRanges()) {
    const need = schema.hierarchy
      .children(converse(range))
      .find(({ axiom }) => ontology.has(axiom));
    const claim = schema.claimsOf(range).at(0);
    if (need === undefined || claim === undefined || vocabulary.symbols.isHidden(range)) continue;
    const printer = printerOf(ontology);
    const axioms = axiomsAt(ontology, [need.axiom, claim.constraint.axiom]);
    return `the role ${nameOfRole(abox, converse(range))} is dually affected (${axioms.map((axiom) => printer.axiom(axiom)).join('; ')}), so a new filler may cost any one of several old facts`;
  }
  return undefined;
}

function byRefutation(situation: Situation): Verdict {
  const admits = (fact: Fact): boolean => !situation.news.refutes(fact);
  return situation.verdict(situation.contradicted(), { consequences: 'all', admits });
}

function byRefutedSymbols(situation: Situation, refuted: ReadonlyMap<Seed, Origin>): Verdict {
  const origins = new Map([...refuted].map(([seed, origin]) => [symbolOf(seed), origin]));
  return byThreat(
    situation,
    ({ seed }) => origins.get(symbolOf(seed)),
    SYMBOL_NOTE,
    () => ({ consequences: 'all' }),
  );
}

function byMarks(situation: Situation, marks: Marks): Verdict {
  return byThreat(
    situation,
    (fact) => marks.threatTo(fact),
    ATOM_NOTE,
    (count) => ({ ...approximately(count), names: fewNames(situation) }),
  );
}

function byMarkedSymbols(situation: Situation, marks: Marks): Verdict {
  return byThreat(situation, (fact) => marks.threatToSymbol(fact), SYMBOL_NOTE, approximately);
}

type Extent = Pick<SalvageRule, 'consequences' | 'names'>;

function approximately(dropped: number): Extent {
  return { consequences: dropped > MOST_DROPPED_FOR_NEGATIONS ? 'positive' : 'all' };
}

const ATOM_NOTE = 'It may be what gives way when the world changes to fit the new assertions';
const SYMBOL_NOTE =
  'Its predicate may have to change, and this semantics then keeps nothing about that predicate';

/** Keeps the literals that no new fact threatens. */
function byThreat(
  situation: Situation,
  threatTo: (fact: Fact) => Origin | undefined,
  note: string,
  extentFor: (dropped: number) => Extent,
): Verdict {
  const { store } = situation.abox;
  const dropped = situation.contradicted();
  const reasons = situation.newFacts.map((_, origin): Reason => {
    return { kind: 'conflict', because: [situation.newAssertion(origin)], note };
  });
  for (let id = 0 as AxiomId; id < store.idLimit; id++) {
    situation.budget.tick();
    const origin = store.has(id) ? threatTo(store.fact(id)) : undefined;
    if (origin !== undefined && !dropped.has(id)) dropped.set(id, reasons[origin]);
  }
  const admits = (fact: Fact): boolean => threatTo(fact) === undefined;
  const special = new Set(situation.newFacts.flatMap(termsOf));
  return situation.verdict(dropped, { ...extentFor(dropped.size), admits, special });
}

function fewNames({ abox: { store, vocabulary }, newNames }: Situation): TermId[] | undefined {
  const names = new Set(newNames);
  for (let term = 0; term < vocabulary.termLimit; term++) {
    if (store.firstEnd(term) !== NONE && !vocabulary.isValue(term)) names.add(term);
    if (names.size > MOST_NAMES_SPELLED_OUT) return undefined;
  }
  return [...names];
}

/** Does the first result say all that the second does? */
function entails(situation: Situation, first: Verdict, second: Verdict): boolean {
  const { schema, store } = situation.abox;
  const salvaged = new FactSet(schema, new FactStore());
  for (const { fact } of first.salvaged) salvaged.add(fact);
  const parts = [situation.news, situation.survivorsOf(first.dropped), salvaged];
  const follows = (fact: Fact): boolean => parts.some((facts) => facts.entails(fact));
  return (
    [...first.dropped.keys()].every((id) => second.dropped.has(id) || follows(store.fact(id))) &&
    second.salvaged.every(({ fact }) => follows(fact))
  );
}
