import type { Budget } from '../../../model/budget.ts';
import type { AxiomId } from '../../../model/ontology.ts';
import { appendTo } from '../digraph.ts';
import type { ABox } from './abox.ts';
import type { Explainer } from './explanation.ts';
import type { TermId } from './facts.ts';
import type { ConflictGroup } from './groups.ts';
import type { Claim, Constraint, Schema } from './schema.ts';
import { isNegative, NONE, positive, type Seed } from './seeds.ts';
import { Sieve } from './sieve.ts';
import { factAt, type End, type FactStore } from './store.ts';

/** What is wrong at one individual. */
export interface Findings {
  readonly groups: ConflictGroup[];
  /** Fillers of a functional role that conflict only if they are different individuals. */
  readonly merges: ConflictGroup[];
  /** Range axioms that a value may or may not break. */
  readonly doubts: AxiomId[];
}

type Sides = Map<number, AxiomId[]>;

const UNCHECKED = 0;
const POSSIBLE = 1;
const DOUBTFUL = 2;
const IMPOSSIBLE = 3;

/**
 * Finds the conflicts at one individual at a time, in time linear in its assertions. Each assertion
 * claims a side of some constraints, and a constraint is broken when two sides are claimed.
 */
export class Scanner {
  private readonly schema: Schema;
  private readonly store: FactStore;
  private readonly explainer: Explainer;
  private readonly sieve: Sieve;
  private readonly possibility: Uint8Array;
  private readonly claimedInRound: number[] = [];
  private readonly claimedSide: number[] = [];
  private round = 0;

  constructor({ schema, store, explainer }: Pick<ABox, 'schema' | 'store' | 'explainer'>) {
    this.schema = schema;
    this.store = store;
    this.explainer = explainer;
    this.sieve = new Sieve(schema, store);
    this.possibility = new Uint8Array(store.idLimit);
  }

  /** A conflict on a pair is found at the individual with the lower id. */
  scan(term: TermId): Findings | undefined {
    const isClear = this.schema.vocabulary.isValue(term) || !this.sieve.suspects(term);
    return isClear ? undefined : this.examine(term);
  }

  /** What `scan` finds at every term. */
  scanAll(budget: Budget): Map<TermId, Findings> {
    const findings = new Map<TermId, Findings>();
    for (const term of this.sieve.allSuspects(budget)) {
      budget.tick();
      const found = this.examine(term);
      if (found !== undefined) findings.set(term, found);
    }
    return findings;
  }

  private examine(term: TermId): Findings | undefined {
    const { store } = this;
    const findings: Findings = { groups: [], merges: [], doubts: [] };
    const ends: End[] = [];
    for (let end = store.firstEnd(term); end !== NONE; end = store.nextEnd(end)) {
      const id = factAt(end) as AxiomId;
      if (this.isPossible(id)) ends.push(end);
      else if (end === 2 * id) findings.groups.push(this.impossible(term, id));
      if (this.possibility[id] === DOUBTFUL) findings.doubts.push(...this.doubtAbout(id));
    }
    if (ends.length > 1) {
      this.findClashes(term, ends, (end) => store.unarySeedAt(end), findings);
      this.findSurplusFillers(term, ends, findings);
      for (const pair of this.contestedPairs(term, ends))
        this.findClashes(term, pair, (end) => store.roleSeedAt(end), findings);
    }
    const { groups, merges, doubts } = findings;
    if (groups.length + merges.length + doubts.length === 0) return undefined;
    return { groups: distinct(groups), merges: distinct(merges), doubts };
  }

  private isPossible(id: number): boolean {
    if (this.possibility[id] === UNCHECKED) {
      if (this.schema.isImpossible(this.store.fact(id))) this.possibility[id] = IMPOSSIBLE;
      else this.possibility[id] = this.doubtAbout(id).length > 0 ? DOUBTFUL : POSSIBLE;
    }
    return this.possibility[id] !== IMPOSSIBLE;
  }

  private doubtAbout(id: number): AxiomId[] {
    const range = this.schema.rangeInDoubtAbout(this.store.fact(id));
    return range === undefined ? [] : [range.axiom];
  }

  private impossible(term: TermId, id: AxiomId): ConflictGroup {
    const axiom = this.explainer.impossibility(this.store.fact(id)).at(-1);
    return { kind: 'impossible', axiom, term, sides: [[id]] };
  }

  private findClashes(
    term: TermId,
    ends: readonly End[],
    seedAt: (end: End) => Seed,
    { groups }: Findings,
  ): void {
    const { schema } = this;
    const claimsAt = (end: End): readonly Claim[] => schema.claimsOf(seedAt(end));
    for (const [{ axiom }, sides] of this.broken(ends, claimsAt, (claim) => claim.member))
      groups.push({ kind: 'disjoint', axiom, term, sides: ordered([...sides.values()]) });
    for (const denial of denialsAmong(ends, seedAt)) {
      const against = ends.filter((end) => {
        const seed = seedAt(end);
        return seed !== NONE && !isNegative(seed) && schema.implies(seed, positive(denial));
      });
      if (against.length === 0) continue;
      const sides = [ends.filter((end) => seedAt(end) === denial), against];
      const ids = sides.map((side) => side.map(factAt) as AxiomId[]);
      groups.push({ kind: 'negated', axiom: undefined, term, sides: ordered(ids) });
    }
  }

  private findSurplusFillers(term: TermId, ends: readonly End[], findings: Findings): void {
    const { schema, store } = this;
    const claimsAt = (end: End): readonly Claim[] => schema.functionalsOf(store.roleSeedAt(end));
    const broken = this.broken(ends, claimsAt, (_, end) => store.termOpposite(end));
    for (const [{ axiom }, byFiller] of broken) {
      const all = [...byFiller];
      const certain = all.filter(([filler]) => schema.isRigid(filler));
      const groupOf = (fillers: typeof all): ConflictGroup => {
        return { kind: 'functional', axiom, term, sides: ordered(fillers.map(([, ids]) => ids)) };
      };
      if (certain.length > 1) findings.groups.push(groupOf(certain));
      if (certain.length < all.length) findings.merges.push(groupOf(all));
    }
  }

  /** The ends of each pair on which several assertions could clash. */
  private contestedPairs(term: TermId, ends: readonly End[]): End[][] {
    const { schema, store } = this;
    const hasDenial = ends.some((end) => isDenial(store.roleSeedAt(end)));
    const contesting = ends.filter((end) => {
      const other = store.termOpposite(end);
      if (other === NONE) return false;
      if (!hasDenial && schema.claimsOf(store.roleSeedAt(end)).length === 0) return false;
      return other >= term || schema.vocabulary.isValue(other);
    });
    if (contesting.length < 2) return [];
    const byOther = new Map<TermId, End[]>();
    for (const end of contesting) appendTo(byOther, store.termOpposite(end), end);
    return [...byOther.values()].filter((pair) => pair.length > 1);
  }

  /** The constraints of which the ends claim several sides, with the assertions on each. */
  private broken(
    ends: readonly End[],
    claimsAt: (end: End) => readonly Claim[],
    sideOf: (claim: Claim, end: End) => number,
  ): Iterable<[Constraint, Sides]> {
    const { claimedInRound, claimedSide } = this;
    const round = ++this.round;
    let broken: Map<Constraint, Sides> | undefined;
    for (const end of ends) {
      for (const claim of claimsAt(end)) {
        const { index } = claim.constraint;
        const side = sideOf(claim, end);
        if (claimedInRound[index] !== round) {
          claimedInRound[index] = round;
          claimedSide[index] = side;
        } else if (claimedSide[index] !== side && !broken?.has(claim.constraint)) {
          (broken ??= new Map()).set(claim.constraint, new Map());
        }
      }
    }
    if (broken === undefined) return [];
    for (const end of ends) {
      for (const claim of claimsAt(end)) {
        const sides = broken.get(claim.constraint);
        if (sides !== undefined) appendTo(sides, sideOf(claim, end), factAt(end) as AxiomId);
      }
    }
    return broken;
  }
}

function isDenial(seed: Seed): boolean {
  return seed !== NONE && isNegative(seed);
}

function denialsAmong(ends: readonly End[], seedAt: (end: End) => Seed): Iterable<Seed> {
  return ends.some((end) => isDenial(seedAt(end)))
    ? new Set(ends.map(seedAt).filter(isDenial))
    : [];
}

/** A loop has both its ends at one individual, so it may have been listed twice. */
function ordered(sides: readonly AxiomId[][]): AxiomId[][] {
  return sides
    .map((side) => (side.length > 1 ? [...new Set(side)].sort((i, j) => i - j) : side))
    .sort((left, right) => left[0] - right[0]);
}

/** A role axiom holds of a pair and of its inverse, and so may be broken twice in the same way. */
function distinct(groups: ConflictGroup[]): ConflictGroup[] {
  if (groups.length < 2) return groups;
  const byKey = new Map(groups.map((group) => [`${group.axiom} ${group.sides.join('|')}`, group]));
  return [...byKey.values()];
}
