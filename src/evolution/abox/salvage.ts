import type { Budget } from '../../model/budget.ts';
import type { AddedAxiom } from '../../model/change.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { Probe, type Observer } from '../../model/probe.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { FactSet } from '../../reasoning/dl-lite/abox/fact-set.ts';
import { factOf, sidesOf, type Fact, type TermId } from '../../reasoning/dl-lite/abox/facts.ts';
import type { Schema } from '../../reasoning/dl-lite/abox/schema.ts';
import {
  isBinary,
  isInverted,
  isNegative,
  negation,
  NONE,
  positive,
  roleOf,
  type Seed,
} from '../../reasoning/dl-lite/abox/seeds.ts';
import { FactStore } from '../../reasoning/dl-lite/abox/store.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import { axiomsAt } from './scope.ts';

/** Which consequences of a dropped assertion an operator would keep. */
export interface SalvageRule {
  /** `atomic`: `A(a)`, `r(a, b)` and `u(a, v)`. `positive`: also `(∃R)(a)`. `all`: also negations. */
  readonly consequences: 'atomic' | 'positive' | 'all';
  /** The individuals `b` for which `¬R(a, b)` is a candidate when `a` has no room for a filler. */
  readonly names?: readonly TermId[];
  /** If given, `admits` treats all other terms alike, and facts about those are weakened once per seed. */
  readonly special?: ReadonlySet<TermId>;
  admits(consequence: Fact, source: AxiomId): boolean;
}

export interface Salvaged {
  readonly fact: Fact;
  readonly source: AxiomId;
}

/** One step from a dropped assertion, or from one of its consequences, to a weaker fact. */
export interface Weakened extends Salvaged {
  readonly from: Fact;
  /** `passed`: it is not of a form that the rule keeps. */
  readonly verdict: 'admitted' | 'refused' | 'passed';
}

export const WEAKENINGS = new Probe<Weakened>();

/**
 * The admitted consequences of the dropped assertions, less those that follow from what stays or
 * from one another.
 */
export function salvage(
  { schema, store }: ABox,
  dropped: Iterable<AxiomId>,
  rule: SalvageRule,
  staying: readonly FactSet[],
  budget: Budget,
): Salvaged[] {
  const candidates = new Map<Seed, Salvaged[]>();
  const weakener = new Weakener(schema, rule, WEAKENINGS.observerIn(budget));
  for (const source of dropped) {
    budget.tick();
    for (const fact of weakener.strongestAdmitted(store.fact(source), source))
      appendTo(candidates, fact.seed, { fact, source });
  }
  const accepted = new FactSet(schema, new FactStore());
  const known = [accepted, ...staying];
  const salvaged: Salvaged[] = [];
  for (const seed of strongestFirst(schema, [...candidates.keys()])) {
    for (const candidate of candidates.get(seed) ?? []) {
      budget.tick();
      if (known.some((facts) => facts.entails(candidate.fact))) continue;
      accepted.add(candidate.fact);
      salvaged.push(candidate);
    }
  }
  return salvaged.sort((left, right) => left.source - right.source);
}

export function addition(abox: ABox, { fact, source }: Salvaged): AddedAxiom {
  const { ontology, vocabulary, explainer, store } = abox;
  const because = axiomsAt(ontology, [source, ...explainer.entailment(store.fact(source), fact)]);
  return { axiom: vocabulary.assertionOf(fact), reason: { kind: 'salvaged', because } };
}

/** Weakens a fact step by step, and stops on each way at the first consequence that is admitted. */
class Weakener {
  private readonly seenInRound: number[] = [];
  private readonly examples = new Map<Seed, { start: Fact; admitted: Fact[] }>();
  private round = 0;

  constructor(
    private readonly schema: Schema,
    private readonly rule: SalvageRule,
    private readonly observer: Observer<Weakened> | undefined,
  ) {}

  strongestAdmitted(start: Fact, source: AxiomId): Fact[] {
    const { special, names } = this.rule;
    const { seed, subject, object } = start;
    if (
      special === undefined ||
      names !== undefined ||
      subject === object ||
      special.has(subject) ||
      special.has(object)
    )
      return this.search(start, source);
    const example = this.examples.get(seed) ?? {
      start,
      admitted: this.withoutImplied(this.search(start, source)),
    };
    this.examples.set(seed, example);
    return example.admitted.map((fact) =>
      fact.subject === example.start.subject
        ? factOf(fact.seed, subject, object)
        : factOf(fact.seed, object, subject),
    );
  }

  private withoutImplied(facts: readonly Fact[]): Fact[] {
    const kept = new FactSet(this.schema, new FactStore());
    const order = strongestFirst(this.schema, [...new Set(facts.map(({ seed }) => seed))]);
    return order
      .flatMap((seed) => facts.filter((fact) => fact.seed === seed))
      .filter((fact) => {
        const isImplied = kept.entails(fact);
        if (!isImplied) kept.add(fact);
        return !isImplied;
      });
  }

  private search(start: Fact, source: AxiomId): Fact[] {
    const admitted: Fact[] = [];
    const refused = [start];
    const round = ++this.round;
    for (const fact of refused) {
      for (const weaker of this.weakenings(fact)) {
        const key = 2 * weaker.seed + Number(weaker.subject !== start.subject);
        if (this.seenInRound[key] === round) continue;
        this.seenInRound[key] = round;
        const verdict = this.judge(weaker, source);
        this.observer?.({ source, from: fact, fact: weaker, verdict });
        (verdict === 'admitted' ? admitted : refused).push(weaker);
      }
      for (const denial of this.deniedFillers(fact))
        if (this.judge(denial, source) === 'admitted') admitted.push(denial);
    }
    return admitted;
  }

  private judge(fact: Fact, source: AxiomId): Weakened['verdict'] {
    const { vocabulary } = this.schema;
    if (vocabulary.symbols.isHidden(fact.seed)) return 'passed';
    if (this.rule.consequences === 'atomic' && !vocabulary.isAtomic(fact)) return 'passed';
    return this.rule.admits(fact, source) ? 'admitted' : 'refused';
  }

  /** What follows from the fact by one axiom. */
  private weakenings(fact: Fact): Fact[] {
    const { hierarchy, vocabulary } = this.schema;
    const { seed, subject, object } = fact;
    const withNegations = this.rule.consequences === 'all';
    const weaker: Fact[] = [];
    if (isNegative(seed)) {
      for (const step of withNegations ? hierarchy.children(positive(seed)) : [])
        weaker.push(factOf(negation(step.seed), subject, object));
      return weaker;
    }
    for (const step of hierarchy.parents(seed)) weaker.push(factOf(step.seed, subject, object));
    for (const step of withNegations ? hierarchy.rivals(seed) : [])
      weaker.push(factOf(negation(step.seed), subject, object));
    for (const { at, unary } of object === NONE ? [] : sidesOf(fact))
      if (!vocabulary.isValue(at)) weaker.push(factOf(unary, at));
    return weaker;
  }

  /** `¬R(a, b)` for each name `b`, from `¬(∃R)(a)` or from another filler of a functional `R`. */
  private deniedFillers(fact: Fact): Fact[] {
    const { schema } = this;
    const { symbols } = schema.vocabulary;
    const { names } = this.rule;
    if (names === undefined || symbols.isAttribute(fact.seed)) return [];
    if (isNegative(fact.seed)) {
      const role = roleOf(fact.seed);
      return symbols.isExistential(fact.seed)
        ? names.map((name) => factOf(role, fact.subject, name))
        : [];
    }
    return sidesOf(fact)
      .filter(({ role }) => schema.functionalsOf(role).length > 0)
      .flatMap(({ at, other, role }) =>
        names
          .filter((name) => schema.areDistinct(name, other))
          .map((name) => factOf(negation(role), at, name)),
      );
  }
}

/**
 * Orders seeds so that none implies an earlier one, unless they are equivalent. Among those, a class
 * goes before `∃R` and then the name decides, so that the order of the lines does not.
 */
function strongestFirst({ hierarchy, vocabulary: { symbols } }: Schema, seeds: Seed[]): Seed[] {
  const rankOf = (seed: Seed): number[] => {
    const implied = hierarchy.above(positive(seed)).size;
    const [stage, weakness] = isNegative(seed)
      ? [isBinary(seed) ? 3 : 2, implied]
      : [isBinary(seed) ? 0 : 1, -implied];
    return [stage, weakness, Number(symbols.isExistential(seed)), Number(isInverted(seed))];
  };
  return seeds.sort((left, right) => {
    const rightRank = rankOf(right);
    const difference = rankOf(left)
      .map((value, i) => value - rightRank[i])
      .find((value) => value !== 0);
    return difference ?? (symbols.predicateOf(left).iri < symbols.predicateOf(right).iri ? -1 : 1);
  });
}
