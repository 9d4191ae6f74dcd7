import type { Shared } from '../../model/pin/algebra.ts';
import { factKey, shareFact } from '../../model/pin/facts.ts';
import { Pin } from '../../model/pin/pin.ts';
import { mayCoincide } from './clashes.ts';
import { unsigned } from './graphs.ts';
import { favouredValue } from './polarity.ts';
import { Projection } from './projection.ts';
import { joined, State, type Statement } from './state.ts';
import { causeOf, type Write } from './update.ts';
import type { Workshop } from './workshop.ts';

const MOST_CASES = 4096;

/**
 * Updates a state by forgetting: for a literal δ on the fact p, `K * δ ≡ δ ∧ (K ∨ K[p := ¬δ])`.
 *
 * The statements that depend on p are doubled together. Drescher et al., "Putting ABox Updates into
 * Action", update each by itself, which lets each guess p's old value apart from the others.
 */
export class Forgetting {
  /** It keeps pace with the state, and answers for it. */
  readonly projection: Projection;

  private readonly start: number;

  constructor(
    private readonly workshop: Workshop,
    private readonly state: State,
  ) {
    this.projection = new Projection(workshop.prover, workshop.definitions);
    this.start = workshop.algebra.size;
  }

  run(steps: readonly (readonly Write[])[]): void {
    for (const step of this.merged(steps)) {
      for (const writes of this.independentParts(step)) {
        this.apply(writes);
        this.projection.advance(writes);
      }
    }
  }

  /** In a run of unconditional steps the last write wins, so that each fact is forgotten once. */
  private merged(steps: readonly (readonly Write[])[]): (readonly Write[])[] {
    if (!this.workshop.uses('merging')) return [...steps];
    const runs: { writes: Write[]; isMergeable: boolean }[] = [];
    for (const step of steps) {
      const isMergeable =
        this.workshop.algebra.uniqueNames && step.every(({ condition }) => !condition);
      const last = runs.at(-1);
      if (isMergeable && last?.isMergeable) for (const write of step) last.writes.push(write);
      else runs.push({ writes: [...step], isMergeable });
    }
    return runs.map(({ writes, isMergeable }) => (isMergeable ? lastWrites(writes) : writes));
  }

  /** Parts of a step that may be taken one after another, since none reads or sets another's facts. */
  private independentParts(step: readonly Write[]): (readonly Write[])[] {
    const { workshop, projection } = this;
    if (!workshop.uses('independence') || step.every(({ condition }) => !condition)) return [step];
    const conditions = new Map(step.map((write) => [write, projection.conditionOf(write)]));
    const pins = new Map(step.map((write) => [write, workshop.pin(write.fact, write.holds)]));
    const feeds = (writer: Write, reader: Write): boolean => {
      const condition = reader.condition && conditions.get(reader);
      return condition !== undefined && pins.get(writer)?.of(condition) !== condition;
    };
    const areTied = (left: Write, right: Write): boolean =>
      (left.condition !== undefined && conditions.get(left) === conditions.get(right)) ||
      (mayCoincide(workshop.algebra, left.fact, right.fact) && left.holds !== right.holds) ||
      feeds(left, right) ||
      feeds(right, left);
    const rest = new Set(step);
    const parts: Write[][] = [];
    for (const seed of step) {
      if (seed.condition === undefined || !rest.delete(seed)) continue;
      const part = new Set([seed]);
      for (const member of part) {
        workshop.budget.check();
        for (const other of rest) if (areTied(member, other) && rest.delete(other)) part.add(other);
      }
      parts.push(step.filter((write) => part.has(write)));
    }
    return [...parts, [...rest]];
  }

  /** One case for each way in which the conditions can turn out. */
  private apply(writes: readonly Write[]): void {
    const { workshop, projection, state } = this;
    const { algebra } = workshop;
    const conditions = new Set(writes.map((write) => unsigned(projection.conditionOf(write))));
    conditions.delete(algebra.top);
    const valuations: Shared[][] = conditions.size === 0 ? [[]] : [];
    if (conditions.size > 0) {
      for (const valuation of projection.valuations([...conditions], workshop.budget))
        if (valuations.push(valuation) > MOST_CASES) throw workshop.tooLarge('has too many cases');
    }
    const firing = (valuation: readonly Shared[]): Write[] =>
      writes.filter((write) => [algebra.top, ...valuation].includes(projection.conditionOf(write)));
    if (valuations.length === 1) return this.forgetAll(state, firing(valuations[0]), []);

    const touched = new Set(
      writes.flatMap(({ fact, holds }) => state.groupOf(fact, workshop.pin(fact, !holds))),
    );
    const cases = valuations.map((valuation) => {
      const branch = new State(workshop);
      for (const statement of touched) branch.add(statement.formula, statement);
      branch.add(algebra.and(valuation), joined([]));
      this.forgetAll(branch, firing(valuation), valuation);
      return algebra.and(branch.statements.map(({ formula }) => formula));
    });
    this.replace(state, [...touched], cases, writes.map(causeOf));
  }

  private forgetAll(state: State, writes: readonly Write[], given: readonly Shared[]): void {
    const { workshop, projection } = this;
    const { algebra } = workshop;
    const { uniqueNames } = algebra;
    const ordered = uniqueNames ? cheapestFirst(state, lastWrites(writes)) : writes;
    ordered.forEach((write, index) => {
      workshop.check(this.start);
      this.forget(state, write, (literal) => {
        const earlier = (uniqueNames ? [] : ordered.slice(0, index)).map(({ fact, holds }) => ({
          fact,
          value: algebra.constant(holds),
        }));
        const atStart = new Pin(algebra, earlier).of(literal);
        return projection.valueOf(atStart, given, workshop.shortcutBudget);
      });
    });
  }

  private forget(state: State, write: Write, ask: (literal: Shared) => boolean | undefined): void {
    const { workshop } = this;
    const { algebra, simplifier } = workshop;
    const { fact, holds } = write;
    const literal = holds ? shareFact(algebra, fact) : algebra.not(shareFact(algebra, fact));
    const undo = workshop.pin(fact, !holds);
    const group = state.groupOf(fact, undo);
    const formulas = group.map(({ formula }) => formula);

    let wasSo: boolean | undefined;
    if (workshop.uses('determinacy') && group.length > 0)
      wasSo = state.has(literal) || (state.has(algebra.not(literal)) ? false : ask(literal));
    if (wasSo === true) return;
    const oldValue = wasSo === false ? !holds : favouredValue(workshop, formulas, fact, undo);

    // δ is used only now. Dropping beforehand what it entails would lose what that said of the rest.
    const afterwards = (formula: Shared): Shared =>
      workshop.uses('simplification') ? simplifier.given(formula, new Set([literal])) : formula;
    const changed = (formula: Shared): Shared => afterwards(workshop.tidy(undo.of(formula)));
    if (oldValue === undefined) {
      const cases = [afterwards, changed].map((side) => algebra.and(formulas.map(side)));
      this.replace(state, group, cases, [causeOf(write)], write);
    } else {
      state.rewrite(group, oldValue === holds ? afterwards : changed, () => [causeOf(write)]);
    }
    state.add(literal, joined([], [causeOf(write)]));
  }

  /** Puts the disjunction of the cases in the place of the group. */
  private replace(
    state: State,
    group: readonly Statement[],
    cases: readonly Shared[],
    effects: Statement['effects'],
    splitOn?: Write,
  ): void {
    const { workshop } = this;
    const { algebra } = workshop;
    const { common, rests } = workshop.uses('simplification')
      ? workshop.simplifier.factored(cases)
      : { common: algebra.top, rests: cases };
    const origin = joined(group, effects);
    state.remove(group);
    state.add(common, origin);
    const labelled = splitOn && { effect: splitOn.effect, sides: rests };
    state.add(workshop.tidy(algebra.or(rests)), { ...origin, cases: labelled });
  }
}

function lastWrites(writes: readonly Write[]): Write[] {
  return [...new Map(writes.map((write) => [factKey(write.fact), write])).values()];
}

function cheapestFirst(state: State, writes: readonly Write[]): Write[] {
  return writes
    .map((write) => ({ write, cost: state.near(write.fact).length }))
    .sort((left, right) => left.cost - right.cost)
    .map(({ write }) => write);
}
