// The transition rules of ConGolog, as in Figures 1 and 2 of Koopmann and Zarrieß, "On the Complexity
// of Verifying Timed Golog Programs over Description Logic Actions". Their Figure 3 may discard an
// interleaved branch that is final now. Here it stays, and may still block the end.
import { conjunctsOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import type { Call, Program } from '../../model/sentences.ts';
import type { State } from '../actions/step.ts';
import { Table } from '../table.ts';
import { every } from './knowledge.ts';
import type { Act } from './repertoire.ts';

/** How a run may stop taking actions. */
export type Ending = 'terminated' | 'failed' | 'broken';

interface Conditions {
  readonly final: Shared;
  readonly movable: Shared;
  /** Final or movable. It is kept apart because it folds to `⊤` far more often than their disjunction. */
  readonly live: Shared;
}

type Shape =
  | { readonly kind: 'test' }
  | { readonly kind: Ending }
  | { readonly kind: 'action'; readonly call: Call; readonly act: Act }
  | { readonly kind: 'star'; readonly body: Remainder }
  | { readonly kind: 'sequence'; readonly first: Remainder; readonly second: Remainder }
  | { readonly kind: 'choice'; readonly parts: readonly Remainder[] }
  | {
      readonly kind: 'interleaving';
      readonly parts: readonly Remainder[];
      readonly branches: readonly Program[];
    }
  | {
      readonly kind: 'state';
      readonly name: string;
      readonly accepting: boolean;
      readonly exits: readonly Remainder[];
    };

/** What is left to do: a part of a program, or a state of an automaton. */
export type Remainder = Shape & Conditions & { readonly id: number };

export interface Move {
  /** The tests and preconditions that are still open. All must hold. */
  readonly guard: readonly Shared[];
  readonly call: Call;
  readonly act: Act;
  readonly rest: Remainder;
  /** The interleaved branches that the action lies in, the outermost first. */
  readonly lane: readonly Program[];
}

/** Makes remainders so that a program has finitely many, and equal ones are the same object. */
export class Remainders {
  readonly skip: Remainder;
  readonly endings: Readonly<Record<Ending, Remainder>>;

  private count = 0;
  private readonly branchMoves = new Table<State, Remainder, Move[]>();
  private readonly sequences = new Table<Remainder, Remainder, Remainder>();
  private readonly interleavings = new Table<readonly Program[], string, Remainder>();

  constructor(private readonly algebra: Algebra) {
    this.skip = this.make({ kind: 'test' }, algebra.top, algebra.bottom);
    const ending = (kind: Ending): Remainder => this.make({ kind }, algebra.bottom, algebra.top);
    this.endings = {
      terminated: ending('terminated'),
      failed: ending('failed'),
      broken: ending('broken'),
    };
  }

  test(condition: Shared): Remainder {
    const { top, bottom } = this.algebra;
    return condition === top ? this.skip : this.make({ kind: 'test' }, condition, bottom);
  }

  action(call: Call, act: Act): Remainder {
    return this.make({ kind: 'action', call, act }, this.algebra.bottom, act.enabled);
  }

  /** Each exit is an action followed by a state, and may be added later. A state neither ends nor fails. */
  state(name: string, accepting: boolean, exits: readonly Remainder[]): Remainder {
    return this.make(
      { kind: 'state', name, accepting, exits },
      this.algebra.bottom,
      this.algebra.top,
    );
  }

  star(body: Remainder): Remainder {
    return this.make({ kind: 'star', body }, this.algebra.top, body.movable);
  }

  choice(parts: readonly Remainder[]): Remainder {
    const [final, movable, live] = (['final', 'movable', 'live'] as const).map((key) =>
      this.some(parts.map((part) => part[key])),
    );
    return this.make({ kind: 'choice', parts }, final, movable, live);
  }

  sequence(first: Remainder, second: Remainder): Remainder {
    if (first === this.skip) return second;
    if (second === this.skip) return first;
    return this.sequences.remembered(first, second, () => {
      const then = (later: Shared): Shared => this.algebra.and([first.final, later]);
      const [movable, live] = [second.movable, second.live].map((later) =>
        this.some([first.movable, then(later)]),
      );
      return this.make({ kind: 'sequence', first, second }, then(second.final), movable, live);
    });
  }

  interleaving(parts: readonly Remainder[], branches: readonly Program[]): Remainder {
    if (parts.every((part) => part === this.skip)) return this.skip;
    return this.interleavings.remembered(branches, parts.map(({ id }) => id).join(), () =>
      this.make(
        { kind: 'interleaving', parts, branches },
        every(this.algebra, parts, ({ final }) => final),
        this.some(parts.map(({ movable }) => movable)),
      ),
    );
  }

  /** The moves that `read` does not rule out. It says what is open of a formula in the current world. */
  movesOf(remainder: Remainder, read: State, guard: readonly Shared[] = []): Move[] {
    const movesOf = (part: Remainder): Move[] => this.movesOf(part, read, guard);
    switch (remainder.kind) {
      case 'action': {
        const { call, act } = remainder;
        const all = this.guarded(guard, read(act.enabled));
        return all === undefined ? [] : [{ guard: all, call, act, rest: this.skip, lane: [] }];
      }
      case 'star':
        return this.followed(movesOf(remainder.body), remainder);
      case 'sequence':
        return this.movesAlong(remainder, read, guard);
      case 'choice':
        return remainder.parts.flatMap(movesOf);
      case 'state':
        return remainder.exits.flatMap(movesOf);
      case 'interleaving': {
        const { parts, branches } = remainder;
        // A branch meets the same world again in many interleavings.
        const movesOfBranch = (part: Remainder): Move[] =>
          guard.length > 0
            ? movesOf(part)
            : this.branchMoves.remembered(read, part, () => movesOf(part));
        return parts.flatMap((part, index) =>
          movesOfBranch(part).map((move) => ({
            ...move,
            rest: this.interleaving(parts.with(index, move.rest), branches),
            lane: [branches[index], ...move.lane],
          })),
        );
      }
      default:
        return [];
    }
  }

  /** A loop, because a sequence may be long. */
  private movesAlong(sequence: Remainder, read: State, given: readonly Shared[]): Move[] {
    const moves: Move[] = [];
    let [rest, guard] = [sequence, given];
    while (rest.kind === 'sequence') {
      moves.push(...this.followed(this.movesOf(rest.first, read, guard), rest.second));
      const onward = this.guarded(guard, read(rest.first.final));
      if (onward === undefined) return moves;
      [rest, guard] = [rest.second, onward];
    }
    return [...moves, ...this.movesOf(rest, read, guard)];
  }

  private followed(moves: readonly Move[], second: Remainder): Move[] {
    return moves.map((move) => ({ ...move, rest: this.sequence(move.rest, second) }));
  }

  private guarded(guard: readonly Shared[], condition: Shared): readonly Shared[] | undefined {
    return strengthened(this.algebra, guard, condition);
  }

  private some(formulas: readonly Shared[]): Shared {
    const { algebra } = this;
    return algebra.not(every(algebra, formulas, (formula) => algebra.not(formula)));
  }

  private make(
    shape: Shape,
    final: Shared,
    movable: Shared,
    live = this.some([final, movable]),
  ): Remainder {
    return { id: this.count++, final, movable, live, ...shape };
  }
}

/** The guard with one more condition, or nothing if the two plainly contradict each other. */
export function strengthened(
  algebra: Algebra,
  guard: readonly Shared[],
  condition: Shared,
): readonly Shared[] | undefined {
  if (condition === algebra.top) return guard;
  if (condition === algebra.bottom) return undefined;
  const added = conjunctsOf(condition).filter((conjunct) => !guard.includes(conjunct));
  return added.some((conjunct) => guard.includes(algebra.not(conjunct)))
    ? undefined
    : guard.concat(added);
}
