import { LimitReached } from '../../model/errors.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { Table } from '../table.ts';
import type { Control } from './control.ts';
import { strengthened, type Ending, type Move, type Remainder } from './remainders.ts';
import type { Act, Outcome } from './repertoire.ts';
import { Worlds, type World } from './worlds.ts';

/** About as many as fit in a worker's memory. */
const MOST_EDGES = 3_000_000;

export interface Configuration {
  readonly remainder: Remainder;
  readonly world: World;
  edges?: readonly Edge[];
}

/** It exists from just those initial worlds that satisfy its guard. */
export interface Edge {
  readonly to: Configuration;
  readonly guard: readonly Shared[];
  readonly duration: number;
  /** Absent for an end step, a fail step and all after them. */
  readonly move?: Move;
  /** Absent for a step that is broken. */
  readonly outcome?: Outcome;
}

export function endingOf({ remainder: { kind } }: Configuration): Ending | undefined {
  return kind === 'terminated' || kind === 'failed' || kind === 'broken' ? kind : undefined;
}

/** The configurations of a control for all initial worlds at once, built as they are explored. */
export class Graph {
  readonly initial: readonly Configuration[];
  readonly worlds: Worlds;

  private readonly configurations = new Table<World, Remainder, Configuration>();
  private readonly outcomes = new Map<Act, readonly Outcome[]>();
  private size = 0;

  /** A graph for `runs` takes it as shown that no broken step can be reached. */
  constructor(
    readonly control: Control,
    readonly purpose: 'runs' | 'breaks',
    observed: readonly Shared[],
  ) {
    const { acts } = control.repertoire;
    const ofActs = acts.flatMap((act) => [
      act.enabled,
      ...act.outcomes.map((outcome) => this.validity(act, outcome)),
      ...(purpose === 'breaks' ? [act.broken] : []),
    ]);
    this.worlds = new Worlds(control, [...observed, ...control.tests, ...ofActs]);
    for (const act of acts) this.outcomes.set(act, this.distinctOutcomes(act));
    this.initial = control.initial.map((start) => this.configurationOf(start, this.worlds.initial));
  }

  edgesOf(from: Configuration): readonly Edge[] {
    if (from.edges === undefined) {
      from.edges = endingOf(from) ? [{ to: from, guard: [], duration: 0 }] : this.explore(from);
      this.size += from.edges.length;
      if (this.size > MOST_EDGES)
        throw new LimitReached(`the search grew past ${MOST_EDGES.toLocaleString('en')} steps`);
    }
    return from.edges;
  }

  /** The papers' abstractions have no fail step, and so lose the runs that fail. */
  private explore({ remainder, world }: Configuration): Edge[] {
    const { remainders, knowledge } = this.control;
    const edges = this.purpose === 'runs' ? this.stop('terminated', world, remainder.final) : [];
    for (const move of remainders.movesOf(remainder, world.read)) {
      if (this.purpose === 'breaks')
        edges.push(...this.stop('broken', world, move.act.broken, move));
      for (const outcome of this.outcomes.get(move.act) ?? [])
        this.take(move, outcome, world, edges);
    }
    if (this.purpose === 'runs')
      edges.push(...this.stop('failed', world, knowledge.algebra.not(remainder.live)));
    return edges;
  }

  private take(move: Move, outcome: Outcome, before: World, edges: Edge[]): void {
    const valid = before.read(this.validity(move.act, outcome));
    const common = strengthened(this.control.knowledge.algebra, move.guard, valid);
    if (common === undefined) return;
    const { duration } = move.act.step.action;
    for (const { guard, world } of this.worlds.after(before, outcome.settings, common))
      edges.push({ to: this.configurationOf(move.rest, world), guard, duration, move, outcome });
  }

  private stop(ending: Ending, world: World, condition: Shared, move?: Move): Edge[] {
    const { remainders, knowledge } = this.control;
    const guard = strengthened(knowledge.algebra, move?.guard ?? [], world.read(condition));
    return guard
      ? [{ to: this.configurationOf(remainders.endings[ending], world), guard, duration: 0, move }]
      : [];
  }

  /** The only outcome of a step that is not broken needs no check. */
  private validity(act: Act, outcome: Outcome): Shared {
    const { top, bottom } = this.control.knowledge.algebra;
    const isSound = this.purpose === 'runs' || act.broken === bottom;
    return isSound && act.outcomes.length === 1 ? top : outcome.valid;
  }

  /** One for all the outcomes that differ only in what is sliced away. */
  private distinctOutcomes({ outcomes, step }: Act): Outcome[] {
    const followed = step.freedoms.filter((freedom) => this.worlds.isFollowed(freedom));
    const keyOf = ({ valid, settings }: Outcome): string =>
      [valid.id, ...followed.map((freedom) => settings.includes(freedom))].join();
    return [...new Map(outcomes.map((outcome) => [keyOf(outcome), outcome])).values()];
  }

  private configurationOf(remainder: Remainder, world: World): Configuration {
    return this.configurations.remembered(world, remainder, () => ({
      remainder,
      world,
      edges: undefined,
    }));
  }
}
