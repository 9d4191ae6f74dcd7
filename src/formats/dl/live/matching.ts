import type { NewStatement, Statement } from '../../../model/document.ts';
import { firstWhere, groupBy } from '../../../model/lists.ts';
import { annotatedKey, axiomKey, isCopy } from '../../../model/identity.ts';
import type { Span } from '../../../model/source.ts';
import { isBroken, type Entry } from '../entries.ts';
import { byAxiom } from './lines.ts';

/** Statements of the document, with the stretch of text that stood or is meant to stand for them. */
export interface Holding extends Span {
  readonly statements: readonly Statement[];
}

export function inOwnPlace(statement: Statement): Holding {
  return { start: statement.start, end: statement.end, statements: [statement] };
}

/** The occurrences of one axiom that one line stands for. */
interface Offer extends Span {
  readonly statements: Statement[];
  isTaken: boolean;
}

export interface MatchingRules {
  /**
   * In a projection a line shows no annotations and stands for every occurrence of its axiom, and
   * an edited line passes on what it did not show.
   */
  readonly isProjection: boolean;
  /** The statements that once stated this axiom and have been removed since. */
  readonly retired: (parsed: Statement) => readonly Statement[] | undefined;
}

/**
 * Gives freshly read entries the document's own statements in place of those just parsed, wherever
 * they say the same. An entry with an error keeps the statements that stood in its place.
 */
export function match(
  fresh: readonly Entry[],
  holdings: readonly Holding[],
  rules: MatchingRules,
): void {
  const otherEntries: Entry[] = [];
  const otherHoldings: Holding[] = [];
  let next = 0;
  for (const entry of fresh) {
    while (next < holdings.length && holdings[next].start < entry.start)
      otherHoldings.push(holdings[next++]);
    if (next < holdings.length && isUnchanged(entry, holdings[next]))
      entry.statements = holdings[next++].statements;
    else otherEntries.push(entry);
  }
  matchChanged(otherEntries, otherHoldings.concat(holdings.slice(next)), rules);
}

/** So is nearly every line of a text that has just been opened. */
function isUnchanged(entry: Entry, { start, statements }: Holding): boolean {
  if (start !== entry.start || statements.length !== 1 || entry.statements.length !== 1)
    return false;
  const [[parsed], [held]] = [entry.statements, statements];
  return (
    parsed.annotations.length + held.annotations.length === 0 && isCopy(parsed.axiom, held.axiom)
  );
}

function matchChanged(
  fresh: readonly Entry[],
  holdings: readonly Holding[],
  rules: MatchingRules,
): void {
  const offers = holdings
    .flatMap((holding) => offersOf(holding, rules))
    .sort((left, right) => left.start - right.start);
  const slots = fresh.map((entry) => entry.statements.map((parsed): Slot => ({ entry, parsed })));
  const open = takeInPlace(slots.flat(), offers, rules);
  const unmatched = takeByKey(open, offers, rules);
  const left = offers.filter(({ isTaken }) => !isTaken);
  for (const slot of unmatched) slot.held = successorsFor(slot, left, rules);
  fresh.forEach((entry, i) => {
    entry.statements = isBroken(entry)
      ? takeOverlapping(entry, left, Infinity)
      : slots[i].flatMap(({ held }) => held ?? []);
  });
}

/** A statement as parsed, and the document's statements that it turns out to stand for. */
interface Slot {
  readonly entry: Entry;
  readonly parsed: Statement;
  held?: readonly Statement[];
}

function offersOf({ start, end, statements }: Holding, { isProjection }: MatchingRules): Offer[] {
  const groups = isProjection ? byAxiom(statements) : statements.map((each) => [each]);
  return groups.map((group) => ({ start, end, statements: group, isTaken: false }));
}

function take(slot: Slot, offer: Offer): void {
  offer.isTaken = true;
  slot.held = offer.statements;
}

function annotationsAgree(parsed: Statement, held: Statement, rules: MatchingRules): boolean {
  if (parsed.annotations.length === 0) return rules.isProjection || held.annotations.length === 0;
  return annotatedKey(parsed) === annotatedKey(held);
}

/** The usual case, which needs no keys: the same axiom in the same place. Returns the other slots. */
function takeInPlace(
  slots: readonly Slot[],
  offers: readonly Offer[],
  rules: MatchingRules,
): Slot[] {
  let next = 0;
  return slots.filter((slot) => {
    const { entry, parsed } = slot;
    while (next < offers.length && (offers[next].isTaken || offers[next].end < entry.start)) next++;
    const offer = offers.at(next);
    if (offer === undefined || offer.start > entry.end) return true;
    const [held] = offer.statements;
    if (!isCopy(parsed.axiom, held.axiom) || !annotationsAgree(parsed, held, rules)) return true;
    take(slot, offer);
    return false;
  });
}

function takeByKey(slots: readonly Slot[], offers: readonly Offer[], rules: MatchingRules): Slot[] {
  if (slots.length === 0) return [];
  const left = offers.filter(({ isTaken }) => !isTaken);
  const byKey = groupBy(left, ({ statements }) => axiomKey(statements[0].axiom));
  return slots.filter((slot) => {
    const fitting = (byKey.get(axiomKey(slot.parsed.axiom)) ?? []).filter(
      ({ isTaken, statements }) => !isTaken && annotationsAgree(slot.parsed, statements[0], rules),
    );
    const offer = fitting.find((each) => overlap(each, slot.entry)) ?? fitting.at(0);
    if (offer !== undefined) take(slot, offer);
    return offer === undefined;
  });
}

function overlap(left: Span, right: Span): boolean {
  return left.start <= right.end && right.start <= left.end;
}

function takeOverlapping(place: Span, offers: readonly Offer[], most: number): Statement[] {
  const taken: Statement[][] = [];
  const first = firstWhere(offers, ({ end }) => end >= place.start);
  for (let i = first; i < offers.length && offers[i].start <= place.end; i++) {
    if (offers[i].isTaken || !overlap(offers[i], place)) continue;
    offers[i].isTaken = true;
    if (taken.push(offers[i].statements) >= most) break;
  }
  return taken.flat();
}

/** What a line stands for once its axiom is another one. */
function successorsFor(
  { entry, parsed }: Slot,
  offers: readonly Offer[],
  rules: MatchingRules,
): readonly Statement[] {
  const former = takeOverlapping(entry, offers, 1);
  if (!rules.isProjection) return [parsed];
  const annotated = former.filter(({ annotations }) => annotations.length > 0);
  const retired = parsed.annotations.length === 0 ? rules.retired(parsed) : undefined;
  if (retired !== undefined && annotated.every((each) => retired.includes(originOf(each))))
    return retired;
  if (former.length === 0) return [parsed];
  const heirs = annotated.length > 0 && parsed.annotations.length === 0 ? annotated : [former[0]];
  return heirs.map((heir): NewStatement => ({
    ...parsed,
    annotations: parsed.annotations.length > 0 ? parsed.annotations : heir.annotations,
    ...(heir.weight === undefined ? {} : { weight: heir.weight }),
    replaces: originOf(heir),
  }));
}

/** The statement whose place a new one takes, or else the statement itself. */
export function originOf(statement: NewStatement): Statement {
  return statement.replaces ?? statement;
}
