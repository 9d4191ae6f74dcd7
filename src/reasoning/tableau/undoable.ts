import { IntList, IntTable } from '../sat/int-list.ts';
import type { Literal } from '../sat/literal.ts';

/** State that follows the solver's decision levels. */
export interface Undoable {
  openLevel(): void;
  backtrack(level: number): void;
}

/** A place in a list. Lists run from the newest cell to the oldest, and cells are numbered by age. */
export type Cell = number;
export const END: Cell = 0;

const LIST = 0;
const NEXT = 1;
const SERIAL = 2;
const FACT = 3;
const KEY = 4;
const DETAIL = 5;
const CELL_SIZE = 6;

/** Many linked lists on one stack. A cell holds a fact, a key and a detail. */
export class Lists implements Undoable {
  private readonly cells = new IntList();
  private readonly heads = new IntTable<Cell>();
  private readonly marks = new IntList();
  private serial = 0;

  constructor() {
    for (let i = 0; i < CELL_SIZE; i++) this.cells.push(0);
  }

  push(list: number, fact: Literal, key = 0, detail = 0): void {
    const { cells } = this;
    const cell = cells.length;
    cells.push(list);
    cells.push(this.heads.get(list));
    cells.push((this.serial = (this.serial + 1) | 0));
    cells.push(fact);
    cells.push(key);
    cells.push(detail);
    this.heads.set(list, cell);
  }

  first(list: number): Cell {
    return this.heads.get(list);
  }

  next(cell: Cell): Cell {
    return this.cells.get(cell + NEXT);
  }

  /** Changes whenever the list does, by a push or by backtracking. */
  versionOf(list: number): number {
    return this.cells.get(this.first(list) + SERIAL);
  }

  fact(cell: Cell): Literal {
    return this.cells.get(cell + FACT) as Literal;
  }

  key(cell: Cell): number {
    return this.cells.get(cell + KEY);
  }

  detail(cell: Cell): number {
    return this.cells.get(cell + DETAIL);
  }

  openLevel(): void {
    this.marks.push(this.cells.length);
  }

  backtrack(level: number): void {
    const { cells } = this;
    const mark = this.marks.get(level);
    for (let cell = cells.length - CELL_SIZE; cell >= mark; cell -= CELL_SIZE)
      this.heads.set(cells.get(cell + LIST), this.next(cell));
    cells.length = mark;
    this.marks.length = level;
  }
}

/** Work to do, first in, first out. Backtracking drops later work and brings back what was done since. */
export class Agenda<Item extends number> implements Undoable {
  /** Everything that was pushed, done or not. */
  readonly items = new IntList<Item>();

  private done = 0;
  private readonly marks = new IntList();
  private readonly places = new IntTable();

  constructor(private readonly onDropped?: (item: Item) => void) {}

  get isEmpty(): boolean {
    return this.done === this.items.length;
  }

  push(item: Item): void {
    this.items.push(item);
  }

  /** Pushes an item unless it is waiting already. */
  pushOnce(item: Item): void {
    const { items } = this;
    const place = this.places.get(item);
    if (place >= this.done && place < items.length && items.get(place) === item) return;
    this.places.set(item, items.length);
    items.push(item);
  }

  peek(): Item {
    return this.items.get(this.done);
  }

  take(): Item {
    return this.items.get(this.done++);
  }

  openLevel(): void {
    this.marks.push(this.items.length);
    this.marks.push(this.done);
  }

  backtrack(level: number): void {
    const { items, onDropped } = this;
    const length = this.marks.get(2 * level);
    if (onDropped) for (let i = length; i < items.length; i++) onDropped(items.get(i));
    items.length = length;
    this.done = this.marks.get(2 * level + 1);
    this.marks.length = 2 * level;
  }
}
