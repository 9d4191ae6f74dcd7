// The Wumpus world: a player explores a grid, and enters only cells that are provably safe.
import { Budget } from '../../../model/budget.ts';
import type { Shared } from '../../../model/pin/algebra.ts';
import { shareFormula } from '../../../model/pin/sharing.ts';
import { negate } from '../../../reasoning/sat/literal.ts';
import { Solver } from '../../../reasoning/sat/solver.ts';
import { axiomOf } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';
import { Forgetting } from '../forgetting.ts';
import { Result } from '../result.ts';
import { joined } from '../state.ts';
import { Update } from '../update.ts';
import type { Workshop } from '../workshop.ts';
import { workshopFor } from './workloads.ts';

/** A 2 adds that the wumpus is in exactly one cell, and DL that it is somewhere. */
export type Encoding = 'PL1' | 'PL2' | 'DL1' | 'DL2';

type Danger = 'pit' | 'wumpus';
const DANGERS = ['pit', 'wumpus'] as const;

/** A disjunction, of which each member says that a danger is or is not in a cell. */
type Clause = readonly { danger: Danger; cell: number; holds: boolean }[];

export interface Cave {
  readonly side: number;
  readonly dangers: Readonly<Record<Danger, ReadonlySet<number>>>;
}

export interface Player {
  move(from: number, to: number): void;
  learn(clause: Clause): void;
  isSafe(cell: number): boolean;
}

/** One cell in twelve is a pit. The corner where the player starts is free. */
export function randomCave(random: Random, side: number): Cave {
  const far = cellsOf(side).filter((cell) => (cell % side) + Math.floor(cell / side) > 2);
  const [wumpus, ...others] = random.shuffled(far);
  const pit = new Set(others.slice(0, Math.floor((side * side) / 12)));
  return { side, dangers: { pit, wumpus: new Set([wumpus]) } };
}

function cellsOf(side: number): number[] {
  return Array.from({ length: side * side }, (_, cell) => cell);
}

function neighboursOf(side: number, cell: number): number[] {
  const column = cell % side;
  const beside = [...(column > 0 ? [cell - 1] : []), ...(column < side - 1 ? [cell + 1] : [])];
  return [cell - side, ...beside, cell + side].filter((each) => each >= 0 && each < side * side);
}

function rulesOf({ side }: Cave, encoding: Encoding): Clause[] {
  if (!encoding.endsWith('2')) return [];
  const cells = cellsOf(side);
  const wumpus = (holds: boolean) => (cell: number) => ({ danger: 'wumpus', cell, holds }) as const;
  const pairs = cells.flatMap((cell) => cells.slice(cell + 1).map((other) => [cell, other]));
  return [cells.map(wumpus(true)), ...pairs.map((pair) => pair.map(wumpus(false)))];
}

/** Plays until no further cell is provably safe. Returns each decision as `cell safe?`. */
export function play(cave: Cave, player: Player): string[] {
  const decisions: string[] = [];
  const frontier = new Set<number>();
  const visited = new Set<number>();
  let here: number | undefined = 0;
  while (here !== undefined) {
    visited.add(here);
    frontier.delete(here);
    const around = neighboursOf(cave.side, here);
    for (const danger of DANGERS) {
      const isSensed = around.some((cell) => cave.dangers[danger].has(cell));
      player.learn([{ danger, cell: here, holds: false }]);
      if (isSensed) player.learn(around.map((cell) => ({ danger, cell, holds: true })));
      else for (const cell of around) player.learn([{ danger, cell, holds: false }]);
    }
    for (const cell of around) if (!visited.has(cell)) frontier.add(cell);
    const next: number | undefined = [...frontier].reverse().find((cell) => {
      const isSafe = player.isSafe(cell);
      decisions.push(`${cell} ${isSafe}`);
      return isSafe;
    });
    if (next !== undefined) player.move(here, next);
    here = next;
  }
  return decisions;
}

/** Keeps its knowledge as an ABox, which each move updates exactly, and asks through pin. */
export class UpdatingPlayer implements Player {
  private readonly workshop: Workshop;
  private readonly result: Result;
  private readonly forgetting: Forgetting;

  constructor(cave: Cave, encoding: Encoding) {
    const somewhere = encoding.startsWith('DL') ? ['(∃at)(wumpus)'] : [];
    const text = ['at(player, c0)', ...somewhere, ...rulesOf(cave, encoding).map(textOf)];
    this.workshop = workshopFor(text.join('\n'), ['at(player, c0)'], 'exact');
    this.result = new Result(this.workshop);
    this.forgetting = new Forgetting(this.workshop, this.result.state);
  }

  move(from: number, to: number): void {
    const { ontology } = this.workshop.update;
    const by = [`¬at(player, c${from})`, `at(player, c${to})`].map(axiomOf);
    this.forgetting.run(new Update({ verb: 'update', ontology, by }).steps);
  }

  learn(clause: Clause): void {
    const formula = this.formulaOf(clause);
    if (this.result.state.has(formula)) return;
    this.result.state.add(formula, joined([]));
    this.workshop.prover.add(this.forgetting.projection.regress(formula));
  }

  isSafe(cell: number): boolean {
    const danger = this.formulaOf(DANGERS.map((each) => ({ danger: each, cell, holds: true })));
    return this.forgetting.projection.solve([danger], this.workshop.budget).status === 'unsat';
  }

  private formulaOf(clause: Clause): Shared {
    return shareFormula(this.workshop.algebra, axiomOf(textOf(clause)));
  }
}

function textOf(clause: Clause): string {
  const atom = (danger: Danger, cell: number): string =>
    danger === 'pit' ? `Pit(c${cell})` : `at(wumpus, c${cell})`;
  return clause
    .map(({ danger, cell, holds }) => (holds ? '' : '¬') + atom(danger, cell))
    .join(' ∨ ');
}

/** The plain SAT encoding, against which each decision is checked. The dangers do not move. */
export function satPlayer(cave: Cave, encoding: Encoding): Player {
  const solver = new Solver();
  const [pit, wumpus] = DANGERS.map(() => cellsOf(cave.side).map(() => solver.newLiteral()));
  const atoms = { pit, wumpus };
  const learn = (clause: Clause): void =>
    solver.addClause(
      clause.map(({ danger, cell, holds }) =>
        holds ? atoms[danger][cell] : negate(atoms[danger][cell]),
      ),
    );
  rulesOf(cave, encoding).forEach(learn);
  return {
    move: () => undefined,
    learn,
    isSafe: (cell) => DANGERS.every((danger) => !solver.solve([atoms[danger][cell]], new Budget())),
  };
}
