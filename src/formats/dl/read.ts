import type { Parsed, Statement, Unmapped } from '../../model/document.ts';
import { LineIndex, type Position } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { ReadContext } from '../syntax.ts';
import { diagnosticsOf, headerOf, prefixesOf, scriptOf } from './assembly.ts';
import { isBroken, isNotable, readEntry, seekEntry, type Entry } from './entries.ts';
import { Reading } from './reading.ts';
import { Scope } from './scope.ts';

/** Kinds of names settle in two rounds, and labels in one more. */
const MOST_ROUNDS = 6;

/** Reads a `.dl` text. A statement with an error costs that statement only. */
export function readDl(text: string, context: ReadContext): Parsed {
  const { entries, scope } = readEntries(text, context, { joins: true });
  const statements: Statement[] = [];
  const unmapped: Unmapped[] = [];
  for (const entry of entries) {
    for (const statement of entry.statements) statements.push(statement);
    if (isBroken(entry)) unmapped.push(skipped(text, entry));
  }
  let lines: LineIndex | undefined;
  const positionOf = (offset: number): Position =>
    (lines ??= new LineIndex(text)).positionOf(offset);
  const reading = {
    text,
    name: context.name,
    scope,
    entries,
    notable: entries.filter(isNotable),
    positionOf,
  };
  return {
    header: headerOf(reading.notable),
    statements,
    unmapped,
    script: scriptOf(reading),
    diagnostics: diagnosticsOf(reading),
  };
}

export function skipped(text: string, { start, end, problems }: Entry): Unmapped {
  const reason = problems.find(({ severity }) => severity === 'error')?.message ?? '';
  const written = text.slice(start, end);
  return { kind: 'text', start, end, text: written, reason, logical: !written.startsWith('?') };
}

interface EntryOptions {
  readonly heedsPrefixes?: boolean;
  /** Makes one entry of each run of routine ones. That saves memory, in a text that is not edited. */
  readonly joins?: boolean;
}

/** Every statement of a text, read in the light of all the others. */
export function readEntries(
  text: string,
  context: ReadContext,
  { heedsPrefixes = true, joins = false }: EntryOptions = {},
): { entries: Entry[]; scope: Scope } {
  const { budget, blankPrefix, surroundings } = context;
  const readWith = (prefixes: ReadonlyMap<string, Iri>): { entries: Entry[]; scope: Scope } => {
    const scope = new Scope(prefixes, blankPrefix, surroundings);
    return { entries: readAll(new Reading(text, 0, scope), context, joins), scope };
  };
  const leading = heedsPrefixes ? leadingPrefixes(text) : new Map<string, Iri>();
  const first = readWith(leading);
  const prefixes = heedsPrefixes ? prefixesOf(first.entries) : leading;
  const { entries, scope } = prefixes.size === leading.size ? first : readWith(prefixes);
  settle(entries, new Reading(text, 0, scope), () => budget.tick());
  return { entries, scope };
}

/** The prefixes at the top, where they nearly always are. Any others cost a second reading. */
function leadingPrefixes(text: string): Map<string, Iri> {
  const reading = new Reading(text, 0, new Scope(new Map(), ''));
  const entries: Entry[] = [];
  while (seekEntry(reading) && ['prefix', 'import', 'option'].includes(reading.token.text))
    entries.push(readEntry(reading));
  return prefixesOf(entries);
}

function readAll(reading: Reading, { name, budget }: ReadContext, joins: boolean): Entry[] {
  const entries: Entry[] = [];
  let run: Statement[] | undefined;
  for (let count = 1; seekEntry(reading); count++) {
    const entry = readEntry(reading);
    if (!joins || !isRoutine(entry)) {
      entries.push(entry);
      run = undefined;
    } else if (run === undefined) {
      run = [...entry.statements];
      entries.push({ ...entry, statements: run });
    } else for (const statement of entry.statements) run.push(statement);
    reading.scope.count(entry.clues, 1);
    if (count % 4096 > 0) continue;
    budget.check();
    budget.report(`Reading ${name}`, entry.end, reading.text.length);
  }
  return entries;
}

/** Does it use names only as earlier statements did, in ways that no later one can alter? */
function isRoutine(entry: Entry): boolean {
  return (
    !isNotable(entry) &&
    entry.clues.every((clue) => clue.kind === 'use' && clue.basis === 'certain' && clue.count > 0)
  );
}

/** Reads again each entry that rests on something which the scope has since learnt to be otherwise. */
export function settle(
  entries: Entry[],
  reading: Reading,
  onReplaced: (old: Entry, fresh: Entry) => void,
): void {
  const { scope } = reading;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const stale = scope.settle();
    if (stale.size === 0) return;
    entries.forEach((old, i) => {
      if (!old.clues.some((clue) => stale.has(clue))) return;
      reading.moveTo(old.start);
      entries[i] = readEntry(reading);
      scope.exchange(old.clues, entries[i].clues);
      onReplaced(old, entries[i]);
    });
  }
}
