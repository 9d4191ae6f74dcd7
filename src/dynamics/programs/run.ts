// A witness is shown only after it has been taken step by step in one initial world, with no effect
// sliced away, and its goal has been read off the result by the definitions.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import {
  assertionOf,
  factKey,
  shareFact,
  type Fact,
  type SignedFact,
} from '../../model/pin/facts.ts';
import { Pin, type Override } from '../../model/pin/pin.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { Obligation, State } from '../actions/step.ts';
import { tightened, type Lasso } from '../temporal/core/lasso.ts';
import { Replay } from '../temporal/core/replay.ts';
import type { Control } from './control.ts';
import { endingOf } from './graph.ts';
import { isQuantified } from './property.ts';
import type { Act, Outcome } from './repertoire.ts';
import { positionsOf, type Position } from './search.ts';
import type { Witness } from './witness.ts';

/** Facts that nothing observes may take very many laps to repeat. Past this many they are left out. */
const MOST_LAPS = 32;

/** A position of a run, with the step that leaves it. */
export interface Moment extends Position {
  readonly world: State;
  readonly changes: readonly SignedFact[];
}

export interface Breakage {
  readonly kind: 'clash' | 'no outcome';
  /** The two opposite effects, or the constraints and effects that the outcomes break. */
  readonly axioms: readonly LogicalAxiom[];
}

/** The settings so far, the latest last, and what a formula means after them. */
interface History {
  readonly overrides: ReadonlyMap<string, Override>;
  readonly world: State;
}

/** A witness, replayed. Throws if it is no run. */
export class Run {
  readonly lasso: Lasso<Moment>;
  readonly moments: readonly Moment[];
  /** The facts whose changes are listed. */
  readonly facts: readonly Fact[];
  /** Why the last action is broken, if it is. */
  breakage?: Breakage;

  private readonly control: Control;
  /** The initial world is any model of these. They grow as more of it is read. */
  private readonly assumptions: Shared[];
  private readonly truths = new Map<Shared, boolean>();
  private readonly replay: Replay;

  constructor(readonly witness: Witness) {
    const { search, path } = witness;
    this.control = search.graph.control;
    this.assumptions = [...search.given.assumptions];
    const touched = positionsOf(path).flatMap(({ move }) => move.move?.act.step.facts ?? []);
    this.facts = [...new Map(touched.map((fact) => [factKey(fact), fact])).values()];
    let lasso = this.unroll();
    if (lasso === undefined) {
      this.facts = search.graph.worlds.facts;
      lasso = this.unroll() ?? mismatch('its loop does not close');
    }
    this.lasso = tightened(lasso, areAlike);
    this.moments = positionsOf(this.lasso);
    const durations = this.moments.map(({ move }) => move.duration);
    const shape = { length: durations.length, loopStart: this.lasso.prefix.length, durations };
    this.replay = new Replay(shape, (part) => this.leafTruths(part));
  }

  /** At each moment. Only a path quantifier can be open, where it differs between the worlds of the case. */
  truthsOf(sentence: Sentence): readonly (boolean | undefined)[] {
    return this.replay.truthsOf(sentence);
  }

  /** The moment that stands for a position of the endless run. */
  momentAt(position: number): number {
    const { prefix, loop } = this.lasso;
    return position < prefix.length
      ? position
      : prefix.length + ((position - prefix.length) % loop.length);
  }

  confirm(sentence: Sentence, position = 0): this {
    return this.truthsOf(sentence)[this.momentAt(position)] === true
      ? this
      : mismatch('it misses its goal');
  }

  private leafTruths(part: Sentence): (boolean | undefined)[] | undefined {
    const states = this.moments.map(({ state }) => state);
    if (isQuantified(part)) return this.witness.search.truthsAlong(part, states);
    if (part.kind === 'terminated' || part.kind === 'failed')
      return states.map((state) => endingOf(state) === part.kind);
    if (part.kind !== 'atom') return undefined;
    const formula = shareFormula(this.control.knowledge.algebra, part.axiom);
    return this.moments.map(({ world }) => this.holds(world(formula)));
  }

  /** Goes round the loop until the facts are as they were at the start of an earlier lap. */
  private unroll(): Lasso<Moment> | undefined {
    const { algebra } = this.control.knowledge;
    const { prefix, loop } = this.witness.path;
    const listed = new Set(this.facts.map(factKey));
    const moments: Moment[] = [];
    let history = this.historyOf(new Map());
    const walk = (positions: readonly Position[]): void => {
      for (const position of positions) {
        const after = this.take(position, history);
        const facts = position.move.move?.act.step.facts.filter((fact) =>
          listed.has(factKey(fact)),
        );
        moments.push({
          ...position,
          world: history.world,
          changes: this.changesOf(facts ?? [], history, after),
        });
        history = after;
      }
    };
    walk(prefix);
    const laps = new Map<string, number>();
    while (laps.size < MOST_LAPS) {
      const values = this.facts
        .map((fact) => this.holds(history.world(shareFact(algebra, fact))))
        .join();
      const start = laps.get(values);
      if (start !== undefined)
        return { prefix: moments.slice(0, start), loop: moments.slice(start) };
      laps.set(values, moments.length);
      walk(loop);
    }
    return undefined;
  }

  private take({ state, move: { move, outcome, to } }: Position, before: History): History {
    const { remainders, knowledge } = this.control;
    const { remainder } = state;
    knowledge.budget.tick();
    if (endingOf(state) !== undefined) return before;
    const holds = (formula: Shared): boolean => this.holds(before.world(formula));
    const moves = remainders.movesOf(remainder, (formula) =>
      knowledge.algebra.constant(holds(formula)),
    );
    if (move === undefined) {
      const isRight =
        endingOf(to) === 'terminated'
          ? holds(remainder.final)
          : moves.length === 0 && !holds(remainder.final);
      return isRight ? before : mismatch('it stops where it may not');
    }
    if (!moves.some(({ call, rest }) => call === move.call && rest === move.rest))
      mismatch(`${move.call.name} is blocked`);
    if (outcome === undefined) {
      this.breakage = this.breakageOf(move.act, before);
      return before;
    }
    const after = this.apply(outcome, before);
    return this.unmet(move.act, before, after).length === 0
      ? after
      : mismatch(`${move.call.name} is broken`);
  }

  private apply({ settings }: Outcome, before: History): History {
    const overrides = new Map(before.overrides);
    for (const { fact, holds, condition } of settings) {
      if (!this.holds(before.world(condition))) continue;
      overrides.delete(factKey(fact));
      overrides.set(factKey(fact), { fact, value: this.control.knowledge.algebra.constant(holds) });
    }
    return this.historyOf(overrides);
  }

  private unmet({ step }: Act, before: History, after: History): Obligation[] {
    return step
      .obligations(before.world, after.world)
      .filter(({ formula }) => !this.holds(formula));
  }

  private breakageOf(act: Act, before: History): Breakage {
    const clash = act.step.clashes().find(({ when }) => this.holds(before.world(when)));
    if (clash !== undefined) return { kind: 'clash', axioms: clash.effects.map(assertionOf) };
    const unmet = act.outcomes.map(
      (outcome) =>
        this.unmet(act, before, this.apply(outcome, before)).at(0) ??
        mismatch('its last step is not broken'),
    );
    return { kind: 'no outcome', axioms: [...new Set(unmet.map(({ axiom }) => axiom))] };
  }

  /** Where the initial world leaves a fact open, it is taken to have been otherwise, so that the effect shows. */
  private changesOf(facts: readonly Fact[], before: History, after: History): SignedFact[] {
    return facts.flatMap((fact) => {
      const formula = shareFact(this.control.knowledge.algebra, fact);
      const holds = this.holds(after.world(formula));
      return this.holds(before.world(formula), !holds) === holds ? [] : [{ fact, holds }];
    });
  }

  private historyOf(overrides: History['overrides']): History {
    const { knowledge, domain } = this.control;
    const pin = new Pin(knowledge.algebra, overrides.values(), domain.terminology.definitions);
    return { overrides, world: (formula) => pin.of(formula) };
  }

  /** In the initial world. What is still open of it is decided now, as preferred. */
  private holds(formula: Shared, preferred = false): boolean {
    if (formula.kind === 'top') return true;
    if (formula.kind === 'not') return !this.holds(formula.operand, !preferred);
    let truth = this.truths.get(formula);
    if (truth === undefined) {
      truth =
        formula.kind === 'and'
          ? formula.operands.every((operand) => this.holds(operand, preferred))
          : this.decide(formula, preferred);
      this.truths.set(formula, truth);
    }
    return truth;
  }

  private decide(atom: Shared, preferred: boolean): boolean {
    const { knowledge } = this.control;
    const assumed = this.witness.search.given.truthOf(atom);
    if (assumed !== undefined) return assumed;
    const literal = preferred ? atom : knowledge.algebra.not(atom);
    if (!knowledge.isPossible(literal) || knowledge.coreOf([...this.assumptions, literal]))
      return !preferred;
    this.assumptions.push(literal);
    return preferred;
  }
}

function areAlike(one: Moment, other: Moment): boolean {
  const spelled = ({ changes }: Moment): string =>
    changes.map(({ fact, holds }) => `${holds} ${factKey(fact)}`).join();
  return one.move === other.move && spelled(one) === spelled(other);
}

function mismatch(reason: string): never {
  throw new Error(`A run that the search found does not replay: ${reason}`);
}
