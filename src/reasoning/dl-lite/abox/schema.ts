import type { DataRange } from '../../../model/concepts.ts';
import { NOTHING, type Literal } from '../../../model/entities.ts';
import type { AxiomId } from '../../../model/ontology.ts';
import { appendTo, type Clash } from '../digraph.ts';
import type { Emptiness } from '../emptiness.ts';
import type { TBoxGraph } from '../graph.ts';
import type { Fact, TermId } from './facts.ts';
import { converse, domainOf, isNegative, NONE, positive, TOP, type Seed } from './seeds.ts';
import { SeedGraph } from './seed-graph.ts';
import { isUnderstood, rangesStatedBy, rangeTestOf, type RangeTest } from './values.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A disjointness or a functionality. Those in use are numbered from 0. */
export interface Constraint {
  readonly index: number;
  readonly axiom: AxiomId;
}

/** That a seed implies a member of a disjointness, or a functional role. */
export interface Claim {
  readonly constraint: Constraint;
  readonly member: Seed;
}

/** That the values of an attribute lie in a range. */
export interface ValueRange {
  readonly attribute: Seed;
  readonly range: DataRange;
  readonly admits: RangeTest;
  readonly axiom: AxiomId;
}

/** All that a seed implies about conflicts, worked out when it is first used. */
interface Profile {
  readonly claims: readonly Claim[];
  readonly functionals: readonly Claim[];
  readonly ranges: readonly ValueRange[];
  readonly isEmpty: boolean;
  readonly excluded: Map<Seed, boolean>;
}

const NO_CLAIMS: readonly Claim[] = [];

/** What a TBox says about facts, one or two at a time. It stands for one state of the TBox. */
export class Schema {
  readonly hierarchy: SeedGraph;
  /** The functional roles and attributes. */
  readonly functionals: readonly Claim[];
  /** The role that every loop belongs to, if an axiom makes a role reflexive or irreflexive. */
  readonly identity: Seed | undefined;

  private readonly profiles: (Profile | undefined)[] = [];
  private readonly constraints = new Map<Clash, Constraint>();
  private readonly statedRanges = new Map<Seed, ValueRange[]>();

  constructor(
    graph: TBoxGraph,
    readonly emptiness: Emptiness,
    readonly vocabulary: Vocabulary,
    rangeAxioms: Iterable<AxiomId>,
    readonly uniqueNames: boolean,
  ) {
    this.hierarchy = new SeedGraph(graph, vocabulary.symbols);
    this.identity = this.hierarchy.identity();
    this.functionals = graph.functional.map(({ role, axiom }, index) => ({
      constraint: { index, axiom },
      member: this.hierarchy.seedAt(role) as Seed,
    }));
    for (const id of rangeAxioms) {
      for (const { attribute: named, range } of rangesStatedBy(graph.axiom(id))) {
        const attribute = vocabulary.symbols.seedOf(named);
        appendTo(this.statedRanges, attribute, {
          attribute,
          range,
          admits: rangeTestOf(range),
          axiom: id,
        });
      }
    }
  }

  /** Is the first seed positive, and below the second? */
  implies(seed: Seed, other: Seed): boolean {
    return !isNegative(seed) && this.hierarchy.above(seed).has(other);
  }

  /** Does it hold of every individual? */
  isUniversal(seed: Seed): boolean {
    return this.implies(TOP, seed);
  }

  isEmpty(seed: Seed): boolean {
    return this.profileOf(seed).isEmpty;
  }

  claimsOf(seed: Seed): readonly Claim[] {
    return seed === NONE ? NO_CLAIMS : this.profileOf(seed).claims;
  }

  functionalsOf(role: Seed): readonly Claim[] {
    return role === NONE ? NO_CLAIMS : this.profileOf(role).functionals;
  }

  rangesOf(attribute: Seed): readonly ValueRange[] {
    return this.profileOf(attribute).ranges;
  }

  /** Can no individual, or no pair, have both seeds, although it could have either? */
  excludes(seed: Seed, other: Seed): boolean {
    const { excluded } = this.profileOf(seed);
    let excludes = excluded.get(other);
    if (excludes === undefined) {
      if (isNegative(seed)) excludes = this.implies(other, positive(seed));
      else if (isNegative(other)) excludes = this.implies(seed, positive(other));
      else excludes = this.claimRivals(seed, other);
      excluded.set(other, excludes);
    }
    return excludes;
  }

  /** A functional role that both roles imply. */
  sharedFunctional(role: Seed, other: Seed): Claim | undefined {
    const functionals = this.functionalsOf(role);
    if (functionals.length === 0) return undefined;
    return functionals.find((claim) => this.functionalsOf(other).includes(claim));
  }

  /** Is the term known to differ from every other such term? A blank node never is. */
  isRigid(term: TermId): boolean {
    const meant = this.vocabulary.term(term);
    if (meant.kind === 'Literal') return isUnderstood(meant);
    return meant.kind === 'NamedIndividual' && this.uniqueNames;
  }

  areDistinct(term: TermId, other: TermId): boolean {
    return term !== other && this.isRigid(term) && this.isRigid(other);
  }

  /** Is the fact inconsistent by itself? */
  isImpossible(fact: Fact): boolean {
    const { seed, subject, object } = fact;
    if (this.isEmpty(seed)) return true;
    if (subject === object) return this.forbidsLoop(seed);
    return this.rangeBrokenBy(fact) !== undefined;
  }

  rangeBrokenBy(fact: Fact): ValueRange | undefined {
    return this.rangeThatFinds(fact, false);
  }

  /** A range of which it cannot be told whether the fact's value lies in it. */
  rangeInDoubtAbout(fact: Fact): ValueRange | undefined {
    return this.rangeThatFinds(fact, undefined);
  }

  isSurelyInRange(attribute: Seed, value: TermId): boolean {
    const literal = this.vocabulary.term(value) as Literal;
    for (const { admits } of this.rangesOf(attribute)) if (admits(literal) !== true) return false;
    return true;
  }

  forbidsLoop(role: Seed): boolean {
    if (this.identity !== undefined && this.excludes(role, this.identity)) return true;
    if (isNegative(role)) return false;
    return (
      this.excludes(role, converse(role)) || this.excludes(domainOf(role), domainOf(converse(role)))
    );
  }

  private rangeThatFinds(
    { seed, object }: Fact,
    verdict: false | undefined,
  ): ValueRange | undefined {
    const ranges = this.rangesOf(seed);
    if (ranges.length === 0 || object === NONE) return undefined;
    const value = this.vocabulary.term(object) as Literal;
    return ranges.find(({ admits }) => admits(value) === verdict);
  }

  private claimRivals(seed: Seed, other: Seed): boolean {
    return this.claimsOf(seed).some((left) =>
      this.claimsOf(other).some(
        ({ constraint, member }) => constraint === left.constraint && member !== left.member,
      ),
    );
  }

  private profileOf(seed: Seed): Profile {
    return (this.profiles[seed] ??= isNegative(seed)
      ? this.negativeProfile(seed)
      : this.positiveProfile(seed));
  }

  private negativeProfile(seed: Seed): Profile {
    const isEmpty = this.isUniversal(positive(seed));
    return { claims: [], functionals: [], ranges: [], isEmpty, excluded: new Map() };
  }

  private positiveProfile(seed: Seed): Profile {
    const { hierarchy } = this;
    const above = hierarchy.above(seed);
    const node = hierarchy.nodeOf(seed);
    const claimsOn = (member: Seed): Claim[] =>
      hierarchy
        .clashesAt(member)
        .map((clash) => ({ constraint: this.constraintOf(clash), member }));
    return {
      claims: [...above].flatMap(claimsOn),
      functionals: this.functionals.filter(({ member }) => above.has(member)),
      ranges: [...above].flatMap((attribute) => this.statedRanges.get(attribute) ?? []),
      isEmpty:
        this.vocabulary.symbols.predicateOf(seed).iri === NOTHING.iri ||
        (node !== undefined && this.emptiness.has(node)),
      excluded: new Map(),
    };
  }

  private constraintOf(clash: Clash): Constraint {
    let constraint = this.constraints.get(clash);
    if (constraint === undefined) {
      const index = this.functionals.length + this.constraints.size;
      constraint = { index, axiom: this.hierarchy.graph.axiomOfClash(clash) };
      this.constraints.set(clash, constraint);
    }
    return constraint;
  }
}
