import {
  editedStatements,
  type Document,
  type DocumentEdit,
  type NewStatement,
} from '../../model/document.ts';
import type { Span, Splice } from '../../model/source.ts';
import { signatureOf } from '../../model/traversal.ts';
import { whatOwlLacks } from '../owl-part.ts';
import { isReserved } from '../rdf/terms.ts';
import {
  afterComment,
  endOfTextBefore,
  indentationAt,
  insertion,
  lineStart,
  spliced,
} from '../splicing.ts';
import type { ReadContext } from '../syntax.ts';
import { isSingular } from './keywords.ts';
import { isOwner, keyOf, Placer, type Item, type Owner } from './placement.ts';
import { ManchesterPrinter } from './printer.ts';
import { ManchesterReader, type Frame, type Section } from './read.ts';
import { termsOf } from './write.ts';

/** A frame of the file, and what the edit does to it. */
interface Target {
  readonly frame: Frame;
  owner: Owner | undefined;
  readonly added: Item[];
}

/** Rewrites only the items that an edit touches. */
export function patchManchester(
  document: Document,
  edit: DocumentEdit,
  context: ReadContext,
): string | undefined {
  if (edit.added.some(({ axiom }) => whatOwlLacks(axiom) !== undefined)) return undefined;
  const reader = new ManchesterReader(document.text, context);
  reader.read();
  return new Patch(document, edit, reader.frames).text();
}

class Patch {
  private readonly placer: Placer;
  private readonly targets: readonly Target[];
  /** The new text of a statement, by where the old one starts; empty if it goes. */
  private readonly rewritten: Map<number, string>;
  private readonly homes = new Map<string, Target>();
  private readonly homeless: Item[] = [];
  private readonly loneFrames: string[] = [];
  private readonly splices: Splice[] = [];

  constructor(
    private readonly document: Document,
    private readonly edit: DocumentEdit,
    frames: readonly Frame[],
  ) {
    const { header, statements, blankPrefix } = document;
    this.placer = new Placer(
      new ManchesterPrinter(header.prefixes, blankPrefix),
      termsOf(header, editedStatements(statements, edit)),
    );
    this.targets = frames.map((frame) => ({
      frame,
      owner: isOwner(frame.subject) ? frame.subject : undefined,
      added: [],
    }));
    this.rewritten = new Map(edit.removed.map(({ start }) => [start, '']));
  }

  text(): string | undefined {
    const { text } = this.document;
    this.findHomes();
    if (!this.edit.added.every((statement) => this.add(statement))) return undefined;
    for (const entity of signatureOf(
      termsOf({ ...this.document.header, annotations: [] }, this.edit.added),
    ))
      if (!isReserved(entity.iri) && !this.homes.has(keyOf(entity)))
        this.homeless.push({ owner: entity, text: '' });
    for (const target of this.targets) this.patchFrame(target);
    for (const statement of this.edit.removed)
      if (this.targetAt(statement.start) === undefined) this.replace(statement);
    const appended = [...this.placer.frames(this.homeless), ...this.loneFrames].map(
      (frame) => `\n\n${frame}`,
    );
    this.splices.push(insertion(text.trimEnd().length, appended.join('')));
    return spliced(text, this.splices);
  }

  /** A frame whose declaration is replaced goes to the new name. */
  private findHomes(): void {
    for (const { axiom, replaces } of this.edit.added) {
      const target =
        replaces?.axiom.kind === 'Declaration' ? this.targetAt(replaces.start) : undefined;
      if (
        axiom.kind !== 'Declaration' ||
        target?.frame.kind !== axiom.entity.kind ||
        !this.rewritten.has(target.frame.start)
      )
        continue;
      target.owner = axiom.entity;
      this.rewritten.set(target.frame.start, this.placer.heading(axiom.entity));
    }
    for (const target of this.targets.toReversed())
      if (target.owner) this.homes.set(keyOf(target.owner), target);
  }

  private targetAt(offset: number): Target | undefined {
    let [low, high] = [0, this.targets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.targets[middle].frame.end <= offset) low = middle + 1;
      else high = middle;
    }
    const target = this.targets.at(low);
    return target && target.frame.start <= offset ? target : undefined;
  }

  private add(statement: NewStatement): boolean {
    const start = statement.replaces?.start ?? -1;
    const former = this.targetAt(start);
    const place = this.placer.place(statement, former?.owner);
    if (place === undefined) return false;
    const isVacant = this.rewritten.get(start) === '';
    if (place.owner === undefined) {
      if (isVacant && former === undefined) this.rewritten.set(start, place.text);
      else this.loneFrames.push(place.text);
      return true;
    }
    const home =
      former?.owner && keyOf(former.owner) === keyOf(place.owner)
        ? former
        : this.homes.get(keyOf(place.owner));
    const section = home?.frame.sections.find((each) => each.start <= start && start < each.end);
    if (isVacant && section !== undefined && section.keyword === place.section)
      this.rewritten.set(start, place.text);
    else (home?.added ?? this.homeless).push(place);
    return true;
  }

  private patchFrame({ frame, added }: Target): void {
    const { rewritten } = this;
    const isGone = ({ start }: Span): boolean => rewritten.get(start) === '';
    if (
      isGone(frame) &&
      added.length === 0 &&
      frame.sections.every(({ items }) => items.every(isGone))
    ) {
      this.replace(frame);
      return;
    }
    if (rewritten.get(frame.start)) this.replace(frame.heading);
    let pending: readonly Item[] = added;
    for (const section of frame.sections) {
      const fits = (item: Item): boolean =>
        item.section === section.keyword && !isSingular(section.keyword, frame.kind);
      this.patchSection(section, pending.filter(fits));
      pending = pending.filter((item) => !fits(item));
    }
    const indentation =
      frame.sections.length > 0 ? indentationAt(this.document.text, frame.sections[0].start) : '';
    if (pending.length > 0)
      this.splices.push(
        insertion(
          afterComment(this.document.text, frame.end),
          this.placer.sections(frame.kind, pending, indentation || undefined),
        ),
      );
  }

  private patchSection(section: Section, added: readonly Item[]): void {
    const { items } = section;
    const lastKept = items.findLastIndex(({ start }) => this.rewritten.get(start) !== '');
    if (lastKept < 0 && added.length === 0) {
      this.remove(section);
      return;
    }
    for (const [i, item] of items.slice(0, lastKept + 1).entries()) {
      const newText = this.rewritten.get(item.start);
      if (newText !== undefined)
        this.splices.push({
          start: item.start,
          end: newText === '' ? items[i + 1].start : item.end,
          text: newText,
        });
    }
    if (lastKept < items.length - 1 || added.length > 0) this.patchEnd(section, lastKept, added);
  }

  /** Drops the items after the last that is kept, and appends the new ones. Comments stay with their lines. */
  private patchEnd({ items, start, end }: Section, lastKept: number, added: readonly Item[]): void {
    const { text } = this.document;
    const [{ start: first }] = items;
    const isOnLines = lineStart(text, first) > start;
    const gap = isOnLines ? `\n${indentationAt(text, first)}` : ' ';
    const list = added.map((item) => item.text).join(`,${gap}`);
    if (lastKept < 0) {
      this.splices.push({ start: first, end, text: list });
      return;
    }
    const keptEnd = items[lastKept].end;
    const afterComma = keptEnd + (text[keptEnd] === ',' ? 1 : 0);
    const comment = isOnLines ? text.slice(afterComma, afterComment(text, afterComma)) : '';
    const tail = added.length > 0 ? `,${comment}${gap}${list}` : comment;
    this.splices.push({
      start: keptEnd,
      end: isOnLines ? afterComment(text, end) : end,
      text: tail,
    });
  }

  /** Puts in the new text of a frame or heading, or takes it out. */
  private replace(span: Span): void {
    const text = this.rewritten.get(span.start) ?? '';
    if (text === '') this.remove(span);
    else this.splices.push({ start: span.start, end: span.end, text });
  }

  private remove({ start, end }: Span): void {
    const { text } = this.document;
    this.splices.push({
      start: endOfTextBefore(text, start),
      end: afterComment(text, end),
      text: '',
    });
  }
}
