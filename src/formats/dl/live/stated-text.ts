import type { DocumentEdit, Statement } from '../../../model/document.ts';
import { axiomKey } from '../../../model/identity.ts';
import { Splicing, type Splice } from '../../../model/source.ts';
import { whatOwlLacks } from '../../owl-part.ts';
import type { ReadContext } from '../../syntax.ts';
import { isBroken, type Entry } from '../entries.ts';
import type { Printer } from '../printer.ts';
import { byAxiom, printerOfLines, type LinePrinter } from './lines.ts';
import { match, originOf, type Holding } from './matching.ts';
import { ParsedText } from './parsed-text.ts';
import { place } from './placing.ts';

const MOST_ATTEMPTS = 8;

/** One change to a text, and to the statements that it stands for. */
export interface TextStep {
  /** With their places in the text before. */
  readonly splices: readonly Splice[];
  readonly edit: DocumentEdit;
  /** What it takes to go back. */
  readonly undo: { readonly splices: readonly Splice[]; readonly entries: readonly Entry[] };
}

/** A parsed text whose entries stand for a document's own statements, whichever side is edited. */
export class StatedText {
  readonly parsed: ParsedText;
  readonly holders = new Map<Statement, Entry>();
  /** Removed statements of a projection by their axiom, so that a line that is moved loses nothing. */
  private readonly retired = new Map<string, readonly Statement[]>();

  constructor(
    text: string,
    context: ReadContext,
    holdings: readonly Holding[],
    private readonly isProjection: boolean,
  ) {
    this.parsed = new ParsedText(text, context, !isProjection);
    this.hand(holdings, this.parsed.entries);
  }

  type(splices: readonly Splice[]): TextStep {
    return this.splice(new Splicing(splices), [], new Set());
  }

  revert({ undo, edit }: TextStep): TextStep {
    return this.splice(new Splicing(undo.splices), undo.entries, new Set(edit.added));
  }

  /**
   * Writes an edit into the text, and writes the `reprinted` entries afresh. So it does with any line
   * that would change its meaning: `r ⊑ s` is about roles only while some other line says so.
   */
  apply(edit: DocumentEdit, printer: () => Printer, reprinted: readonly Entry[] = []): TextStep {
    const rewritten = reprinted.flatMap(({ statements }) => statements);
    const texts = new Map<Statement, string>();
    for (let round = 1; ; round++) {
      const step = this.write(edit, rewritten, printerOfLines(printer(), this.isProjection, texts));
      const upset = this.upsetBy(step, edit);
      if (upset.length === 0 || round === MOST_ATTEMPTS) return step;
      // They are printed now, while the scope knows what the edit does to it. That can upset others
      // in turn, and then only `owl …` is sure to mean the same everywhere.
      const informed = printer();
      for (const statement of upset) {
        const shown = this.isProjection ? { ...statement, annotations: [] } : statement;
        const isPlain = round < 3 || whatOwlLacks(statement.axiom) !== undefined;
        texts.set(statement, isPlain ? informed.statement(shown) : informed.owl(shown));
        rewritten.push(statement);
      }
      this.revert(step);
    }
  }

  private write(
    edit: DocumentEdit,
    rewritten: readonly Statement[],
    linesFor: LinePrinter,
  ): TextStep {
    const { holders, parsed } = this;
    const page = { text: parsed.text, entries: parsed.entries, holders, linesFor };
    const reprinted = new Set(rewritten.flatMap((statement) => holders.get(statement) ?? []));
    const { splicing, holdings } = place(page, edit, reprinted);
    return this.splice(splicing, holdings, new Set(edit.removed));
  }

  /** The statements that were to stay or to come, and whose lines now say something else or nothing. */
  private upsetBy({ undo }: TextStep, { removed, added }: DocumentEdit): Statement[] {
    const leaving = new Set(removed);
    const sound = undo.entries.filter((entry) => !isBroken(entry));
    return [...sound.flatMap(({ statements }) => statements), ...added].filter((statement) => {
      const holder = this.holders.get(statement);
      return !leaving.has(statement) && (holder === undefined || isBroken(holder));
    });
  }

  private splice(
    splicing: Splicing,
    offered: readonly Holding[],
    withdrawn: ReadonlySet<Statement>,
  ): TextStep {
    const inverse = splicing.inverse(this.parsed.text);
    const { dropped, fresh } = this.parsed.edit(splicing);
    const before = new Set(dropped.flatMap(({ statements }) => statements));
    for (const statement of before) this.holders.delete(statement);

    const placed = offered.map((holding) => without(holding, this.holders));
    const spokenFor = new Set([...withdrawn, ...placed.flatMap(({ statements }) => statements)]);
    const carried = dropped.map((entry) => ({
      ...without(entry, spokenFor),
      ...splicing.follow(entry),
    }));
    this.hand([...placed, ...carried], fresh);

    const added = fresh.flatMap(({ statements }) => statements).filter((each) => !before.has(each));
    const removed = [...before].filter((statement) => !this.holders.has(statement));
    if (this.isProjection) this.retire(dropped, withdrawn);
    const splices = splicing.splices.filter(({ start, end, text }) => start < end || text !== '');
    return { splices, edit: { removed, added }, undo: { splices: inverse, entries: dropped } };
  }

  private hand(holdings: readonly Holding[], entries: readonly Entry[]): void {
    let inPlay: Set<Statement> | undefined;
    const revive = ({ axiom }: Statement): readonly Statement[] | undefined => {
      const group = this.retired.size > 0 ? this.retired.get(axiomKey(axiom)) : undefined;
      if (group === undefined) return undefined;
      const taken = (inPlay ??= new Set(holdings.flatMap(({ statements }) => statements)));
      if (group.some((each) => this.holders.has(each) || taken.has(each))) return undefined;
      for (const statement of group) taken.add(statement);
      return group;
    };
    match(entries, holdings, { isProjection: this.isProjection, retired: revive });
    for (const entry of entries)
      for (const statement of entry.statements) this.holders.set(statement, entry);
  }

  /** Remembers what typing removed, unless it was only a stage on the way to something else. */
  private retire(dropped: readonly Entry[], withdrawn: ReadonlySet<Statement>): void {
    for (const entry of dropped) {
      const gone = entry.statements.filter(
        (each) => !this.holders.has(each) && !withdrawn.has(each),
      );
      for (const group of byAxiom(gone))
        if (group.some((each) => originOf(each) === each || each.annotations.length > 0))
          this.retired.set(axiomKey(group[0].axiom), group);
    }
  }
}

function without(holding: Holding, excluded: Pick<ReadonlySet<Statement>, 'has'>): Holding {
  const { start, end, statements } = holding;
  return { start, end, statements: statements.filter((each) => !excluded.has(each)) };
}
