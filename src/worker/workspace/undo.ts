import type { Assembly } from './assembly.ts';
import type { FileStep, OpenFile } from './open-file.ts';

/** The files as they were read together, with their texts. */
export interface Desk {
  readonly assembly: Assembly;
  readonly files: readonly OpenFile[];
}

/** An edit to a file, or the desk that a new reading of the files replaced. */
export type Move = FileStep | Desk;

export interface Entry {
  /** Words that can follow "Undo". */
  readonly label: string;
  readonly moves: Move[];
}

export const TYPING = 'typing';

const MILLISECONDS_OF_A_PAUSE = 900;
/** Each desk holds a whole index of the ontology. The history reaches further back. */
const MOST_DESKS = 6;

/** Typing, the inspector and the operators share this one stack. */
export class UndoStack {
  private done: Entry[] = [];
  private undone: Entry[] = [];
  private lastStroke = 0;

  get labels(): { undo?: string; redo?: string } {
    return { undo: this.done.at(-1)?.label, redo: this.undone.at(-1)?.label };
  }

  /** Keystrokes without a pause between them are undone together. */
  record(entry: Entry, { endsRun = false } = {}): void {
    const last = this.done.at(-1);
    const continues =
      entry.label === TYPING && Date.now() - this.lastStroke < MILLISECONDS_OF_A_PAUSE;
    if (continues && last?.label === TYPING) last.moves.push(...entry.moves);
    else this.done.push(entry);
    this.lastStroke = entry.label === TYPING && !endsRun ? Date.now() : 0;
    this.undone = [];
    if (entry.moves.some(isDesk)) this.forgetOldDesks();
  }

  /** `revert` takes a move back, and gives the move that does it again. */
  travel(direction: 'undo' | 'redo', revert: (move: Move) => Move): boolean {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const entry = from.pop();
    if (entry !== undefined)
      to.push({ label: entry.label, moves: entry.moves.toReversed().map(revert) });
    this.lastStroke = 0;
    return entry !== undefined;
  }

  private forgetOldDesks(): void {
    const withDesks = [...this.done.keys()].filter((index) => this.done[index].moves.some(isDesk));
    if (withDesks.length > MOST_DESKS) this.done = this.done.slice(withDesks[0] + 1);
  }
}

export function isDesk(move: Move): move is Desk {
  return 'assembly' in move;
}
