import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import { termKey } from '../../model/identity.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { Label } from './atoms.ts';
import { classOf, couples, localAtomsOf, mentions, narrowed } from './classes.ts';
import { ClosedWorlds } from './closed-worlds.ts';
import { LtlTable } from './core/ltl.ts';
import {
  closedReadingOf,
  findModel,
  isTimeless,
  refuseTemporalConcepts,
  withStayLaws,
} from './decide.ts';
import { Frontier, Tracker } from './frontier.ts';
import { withOpenFuture, type Observation } from './kripke.ts';
import { negation } from './laws.ts';
import { flattened } from './mentions.ts';
import type { Problem, Specification } from './problem.ts';
import { demandsOf, openWorldsOf, phasesOf } from './search.ts';

export type Verdict = 'satisfied' | 'violated' | 'inconclusive' | 'inconsistent' | 'unknown';

export interface Judgement {
  readonly verdict: Verdict;
  /** Why it is `unknown`. */
  readonly reason?: string;
  readonly limited?: boolean;
}

export interface MonitorOptions {
  readonly closed: boolean;
  /** All the observations that will come, if they are known. Unrelated axioms are then left out. */
  readonly foreseen?: readonly Observation[];
}

/** A monitor that needs no history keeps this much, in case an observation changes that. */
const LONGEST_SPARE_HISTORY = 1000;
/** What was learnt about labels is dropped when there are more than this. */
const MOST_LABELS = 256;

/** How a monitor follows observations. A step that throws leaves it as it was. */
interface Follower {
  readonly judgement: Judgement;
  readonly needsHistory: boolean;
  /** Can it take this observation, or must another follower start from the beginning? */
  covers(observation: Observation): boolean;
  step(observation: Observation, budget: Budget): void;
}

/** Says after each observation whether a formula holds in all structures that fit them, in none, or in some. */
export class Monitor {
  private follower: Follower;
  private history: Observation[] | undefined = [];

  constructor(
    private readonly specification: Specification,
    private readonly formula: Sentence,
    private readonly options: MonitorOptions,
    budget: Budget,
  ) {
    this.follower = this.followerOf(options.foreseen ?? [], budget);
  }

  get judgement(): Judgement {
    return this.follower.judgement;
  }

  /** If it throws, the observation was not taken. */
  push(observation: Observation, budget: Budget): Judgement {
    const follower = this.follower.covers(observation)
      ? this.follower
      : this.restarted(observation, budget);
    follower.step(observation, budget);
    this.follower = follower;
    const isSpare = !follower.needsHistory && this.specification.intervals.size === 0;
    if (isSpare && this.history?.length === LONGEST_SPARE_HISTORY) this.history = undefined;
    this.history?.push(observation);
    return follower.judgement;
  }

  private restarted(observation: Observation, budget: Budget): Follower {
    if (this.history === undefined) {
      throw new Refusal(
        'unsupported',
        'this observation ties its time to earlier ones, which the monitor no longer keeps',
        'Declare a rigid name, and the monitor will keep its history',
        [observation],
      );
    }
    const follower = this.followerOf([...this.history, observation], budget);
    for (const earlier of this.history) follower.step(earlier, budget);
    return follower;
  }

  private followerOf(known: readonly Observation[], budget: Budget): Follower {
    const { closed, foreseen } = this.options;
    const given = { ...this.specification, kripke: withOpenFuture(known), goal: this.formula };
    const problem = closed ? closedReadingOf(given) : given;
    if (!closed && classOf(problem) !== 'A') return new AskingAfresh(problem, budget);
    return new Automatic(
      withStayLaws(foreseen ? narrowed(problem) : problem),
      this.options,
      budget,
    );
  }
}

function verdictOf(mayHold: boolean, mayFail: boolean): Verdict {
  if (mayHold) return mayFail ? 'inconclusive' : 'satisfied';
  return mayFail ? 'violated' : 'inconsistent';
}

/** Keeps a frontier for the formula and one for its negation. */
class Automatic implements Follower {
  readonly needsHistory: boolean;
  private readonly table = new LtlTable();
  /** The facts of interval-rigid names whose stays the goals follow. */
  private readonly lasting: ReadonlySet<string>;
  /** Counting in the document and equality in an observation couple worlds only together. */
  private readonly standing: Observation;
  private readonly covered = new WeakSet<Observation>();
  private readonly history: Label[] = [];
  private tracker: Tracker;
  private sides: Frontier[];
  private time = 0;

  constructor(
    private readonly problem: Problem,
    private readonly options: MonitorOptions,
    budget: Budget,
  ) {
    const local = localAtomsOf(problem);
    const mayComeRigid = options.foreseen === undefined && problem.rigid.size > 0;
    this.needsHistory =
      !options.closed && (mayComeRigid || couples(problem, [...problem.global, ...local]));
    this.lasting = new Set(local.filter((atom) => mentions(atom, problem.intervals)).map(termKey));
    this.standing = [...problem.global, ...local]
      .filter((axiom) => couples({ ...problem, uniqueNames: false }, [axiom]))
      .slice(0, 1);
    this.tracker = this.newTracker(budget);
    this.sides = [problem.goal, negation(problem.goal)].map((goal) => {
      const formula = this.tracker.worlds.atoms.formulaOf(
        demandsOf({ ...problem, goal }),
        this.table,
      );
      return Frontier.of(this.tracker, formula, this.needsHistory).confirmed([]);
    });
  }

  get judgement(): Judgement {
    const verdict = verdictOf(this.sides[0].isAlive, this.sides[1].isAlive);
    const { doubt } = this.tracker.worlds;
    const isSure = doubt === undefined || (verdict === 'inconsistent' && !this.options.closed);
    return isSure ? { verdict } : { verdict: 'unknown', reason: doubt.reason };
  }

  covers(observation: Observation): boolean {
    if (this.options.foreseen !== undefined || this.covered.has(observation)) return true;
    const { problem } = this;
    const atoms = flattened(observation);
    if (this.options.closed) refuseTemporalConcepts(atoms);
    const isCovered =
      this.options.closed ||
      (atoms.every(isTimeless) &&
        atoms.every(
          (atom) => !mentions(atom, problem.intervals) || this.lasting.has(termKey(atom)),
        ) &&
        (this.needsHistory || !couples(problem, [...this.standing, ...atoms])));
    if (isCovered) this.covered.add(observation);
    return isCovered;
  }

  step(observation: Observation, budget: Budget): void {
    budget.tick();
    this.tracker.worlds.budget = budget;
    if (!this.needsHistory && this.tracker.worlds.atoms.labelCount > MOST_LABELS)
      this.forget(budget);
    const label = this.tracker.labelAt(this.time, observation);
    if (this.needsHistory) this.history[this.time] = label;
    this.sides = this.sides.map((side) => side.after(label).confirmed(this.history));
    this.time++;
  }

  private forget(budget: Budget): void {
    const tracker = this.newTracker(budget, this.tracker.worlds.doubt?.reason);
    this.sides = this.sides.map((side) => side.movedTo(tracker));
    this.tracker = tracker;
  }

  private newTracker(budget: Budget, doubt?: string): Tracker {
    const problem = doubt === undefined ? this.problem : { ...this.problem, gaps: [doubt] };
    const worlds = this.options.closed
      ? new ClosedWorlds(problem, budget)
      : openWorldsOf(problem, budget, this.needsHistory);
    // The atoms of the goals come first, so that they have the same numbers in every tracker.
    worlds.atoms.formulaOf(demandsOf(problem), this.table);
    return new Tracker(this.table, worlds, phasesOf(problem));
  }
}

/** With temporal concepts, each observation makes a new pair of problems. */
class AskingAfresh implements Follower {
  readonly needsHistory = true;
  judgement: Judgement;
  private history: readonly Observation[] = [];

  constructor(
    private readonly problem: Problem,
    budget: Budget,
  ) {
    this.judgement = this.judge([], budget);
  }

  covers(): boolean {
    return true;
  }

  step(observation: Observation, budget: Budget): void {
    const history = [...this.history, observation];
    if (this.judgement.verdict !== 'inconsistent') this.judgement = this.judge(history, budget);
    this.history = history;
  }

  private judge(history: readonly Observation[], budget: Budget): Judgement {
    const { problem } = this;
    const findings = [problem.goal, negation(problem.goal)].map((goal) =>
      findModel({ ...problem, kripke: withOpenFuture(history), goal }, budget),
    );
    const open = findings.find((finding) => finding.kind === 'unknown');
    if (open !== undefined)
      return { verdict: 'unknown', reason: open.reason, limited: open.limited };
    return { verdict: verdictOf(findings[0].kind === 'model', findings[1].kind === 'model') };
  }
}
