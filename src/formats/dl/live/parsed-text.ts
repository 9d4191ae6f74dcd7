import { Budget } from '../../../model/budget.ts';
import { firstWhere } from '../../../model/lists.ts';
import {
  applySplices,
  LineIndex,
  type Position,
  type Span,
  Splicing,
} from '../../../model/source.ts';
import { lineStart } from '../../splicing.ts';
import type { ReadContext } from '../../syntax.ts';
import { prefixesOf, type ReadText } from '../assembly.ts';
import { isNotable, readEntry, seekEntry, type Entry } from '../entries.ts';
import { readEntries, settle } from '../read.ts';
import { Reading } from '../reading.ts';
import type { Scope } from '../scope.ts';

/** The entries that an edit did away with and those that it gave rise to, each in the order of the text. */
export interface Turnover {
  /** With their places in the text before. */
  readonly dropped: readonly Entry[];
  readonly fresh: readonly Entry[];
}

/** A text that stays parsed. After any edit its entries are those that a fresh reading would give. */
export class ParsedText implements ReadText {
  entries: Entry[];
  notable: Entry[];
  scope: Scope;
  private knownLines: LineIndex | undefined;

  constructor(
    public text: string,
    private readonly context: ReadContext,
    /** If not, `prefix` lines have no effect, and the text keeps one scope for good. */
    private readonly heedsPrefixes: boolean,
  ) {
    ({ entries: this.entries, scope: this.scope } = readEntries(text, context, { heedsPrefixes }));
    this.notable = this.entries.filter(isNotable);
  }

  get name(): string {
    return this.context.name;
  }

  get lines(): LineIndex {
    return (this.knownLines ??= new LineIndex(this.text));
  }

  readonly positionOf = (offset: number): Position => this.lines.positionOf(offset);

  /** The entries that overlap or touch a span. */
  entriesIn({ start, end }: Span): Entry[] {
    const { entries } = this;
    const first = firstWhere(entries, (entry) => entry.end >= start);
    return entries.slice(
      first,
      firstWhere(entries, (entry) => entry.start > end),
    );
  }

  edit(splicing: Splicing): Turnover {
    const revision = new Revision(this.text, splicing, this);
    this.text = revision.reading.text;
    const { splices } = splicing;
    this.knownLines =
      splices.length === 1 ? this.knownLines?.after(splices[0], this.text) : undefined;
    this.entries = revision.entries;
    const { dropped, fresh } = revision;
    if (!this.heedsPrefixes || !this.changesPrefixes([...dropped, ...fresh])) revision.settle();
    else {
      const read = readEntries(this.text, { ...this.context, budget: new Budget() });
      this.entries.forEach((entry) => revision.drop(entry));
      ({ entries: this.entries, scope: this.scope } = read);
      for (const entry of this.entries) fresh.add(entry);
    }
    const byPlace = (left: Entry, right: Entry): number => left.start - right.start;
    const gone = new Set(dropped.filter(isNotable));
    const staying = this.notable.filter((entry) => !gone.has(entry));
    this.notable = staying.concat([...fresh].filter(isNotable)).sort(byPlace);
    return { dropped: dropped.sort(byPlace), fresh: [...fresh].sort(byPlace) };
  }

  private changesPrefixes(touched: readonly Entry[]): boolean {
    if (!touched.some(({ directive }) => directive?.kind === 'prefix')) return false;
    const prefixes = prefixesOf(this.entries);
    const { declared } = this.scope;
    if (prefixes.size !== declared.size) return true;
    return [...prefixes].some(([prefix, namespace]) => declared.get(prefix) !== namespace);
  }
}

/** One pass over the entries: the untouched ones are moved, and the text between them is read anew. */
class Revision {
  entries: Entry[];
  readonly dropped: Entry[] = [];
  readonly fresh = new Set<Entry>();
  readonly reading: Reading;
  /** The index of the first splice that does not lie before the entry at hand. */
  private next = 0;
  private growth = 0;
  private isReading = false;
  private backwards: Splicing | undefined;

  constructor(
    private readonly before: string,
    private readonly splicing: Splicing,
    { entries: old, notable, scope }: ReadText,
  ) {
    this.reading = new Reading(applySplices(before, splicing.splices), 0, scope);
    // Only an entry with a problem can reach beyond the start of the next.
    const start = splicing.splices.at(0)?.start ?? Infinity;
    const from = Math.min(start, notable.find(({ reach }) => reach >= start)?.start ?? start);
    let index = Math.max(0, firstWhere(old, (entry) => entry.start >= from) - 1);
    this.entries = old.slice(0, index);
    while (index < old.length && !this.isPast(old[index])) this.revise(old[index++]);
    if (this.growth !== 0) for (let i = index; i < old.length; i++) move(old[i], this.growth);
    this.entries = this.entries.concat(old.slice(index));
    if (this.next < splicing.splices.length) this.startReading();
    if (this.isReading) this.readUpTo(Infinity);
    for (const { clues } of this.fresh) scope.count(clues, 1);
    for (const { clues } of this.dropped) scope.count(clues, -1);
  }

  settle(): void {
    settle(this.entries, this.reading, (old, fresh) => {
      this.drop(old);
      this.fresh.add(fresh);
    });
  }

  /** Does away with an entry of the new text, which is given back its old place. */
  drop(entry: Entry): void {
    if (this.fresh.delete(entry)) return;
    this.backwards ??= new Splicing(this.splicing.inverse(this.before));
    this.dropped.push(move(entry, this.backwards.follow(entry).start - entry.start));
  }

  /** Are all splices dealt with, and on earlier lines than this entry? */
  private isPast({ start }: Entry): boolean {
    const { splices } = this.splicing;
    if (this.isReading || this.next < splices.length) return false;
    return lineStart(this.before, start) - 1 > (splices.at(-1)?.end ?? -Infinity);
  }

  private revise(entry: Entry): void {
    const { splices } = this.splicing;
    // Where a broken statement ends depends on the indentation of its line.
    const from = entry.problems.length > 0 ? lineStart(this.before, entry.start) - 1 : entry.start;
    for (; this.next < splices.length && splices[this.next].end < entry.start; this.next++) {
      const { start, end, text } = splices[this.next];
      this.growth += text.length - (end - start);
      this.startReading();
    }
    const isTouched =
      (this.next > 0 && splices[this.next - 1].end >= from) ||
      (this.next < splices.length && splices[this.next].start <= entry.reach);
    if (isTouched) this.startReading();
    else if (this.isReading) this.readUpTo(entry.start + this.growth);
    if (this.isReading) this.dropped.push(entry);
    else this.entries.push(this.growth === 0 ? entry : move(entry, this.growth));
  }

  private startReading(): void {
    if (!this.isReading) this.reading.moveTo(this.entries.at(-1)?.end ?? 0);
    this.isReading = true;
  }

  /** Stops reading if a statement starts at just this offset: from there on, all is as it was. */
  private readUpTo(offset: number): void {
    const { reading } = this;
    while (seekEntry(reading) && reading.token.start < offset) {
      const entry = readEntry(reading);
      this.entries.push(entry);
      this.fresh.add(entry);
    }
    if (reading.token.start === offset) this.isReading = false;
  }
}

function move(entry: Entry, distance: number): Entry {
  entry.start += distance;
  entry.end += distance;
  entry.reach += distance;
  if (entry.problems.length > 0) {
    entry.problems = entry.problems.map((problem) => {
      return { ...problem, start: problem.start + distance, end: problem.end + distance };
    });
  }
  return entry;
}
