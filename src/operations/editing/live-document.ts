import { diagnosticsOf, headerOf, outlineOf, scriptOf } from '../../formats/dl/assembly.ts';
import { isBroken, type Entry } from '../../formats/dl/entries.ts';
import { inOwnPlace, type Holding } from '../../formats/dl/live/matching.ts';
import { namingIn } from '../../formats/dl/live/naming.ts';
import type { ParsedText } from '../../formats/dl/live/parsed-text.ts';
import { respelling } from '../../formats/dl/live/respelling.ts';
import { StatedText, type TextStep } from '../../formats/dl/live/stated-text.ts';
import { standInLabel } from '../../formats/dl/naming.ts';
import { Printer, printerOf } from '../../formats/dl/printer.ts';
import { skipped } from '../../formats/dl/read.ts';
import { spellingOf, type Spelling } from '../../formats/dl/spelling.ts';
import { quoted } from '../../formats/dl/tokens.ts';
import { readContext } from '../../formats/load.ts';
import { subjectOf } from '../../formats/subjects.ts';
import { surroundingsOf } from '../../formats/surroundings.ts';
import type { Surroundings } from '../../formats/syntax.ts';
import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import {
  isEmptyEdit,
  netEdit,
  NO_EDIT,
  type Document,
  type DocumentEdit,
  type Header,
  type Statement,
} from '../../model/document.ts';
import type { Entity } from '../../model/entities.ts';
import type { Diagnostic } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Script } from '../../model/script.ts';
import type { Span, Splice } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { Neighbours } from '../files/neighbours.ts';
import { differenceOf, relabelledBy, withoutRoundTrips } from './edits.ts';
import { storedEdit, structureOf, type FileState } from './file-state.ts';
import {
  hasLargeAbox,
  idleHeaderLines,
  isProjected,
  project,
  restoredHoldings,
} from './projection.ts';

/** One change to a live document. Its ontology has followed the edit already. */
export interface Step {
  /** With their places in the text before. */
  readonly splices: readonly Splice[];
  readonly edit: DocumentEdit;
  readonly inText: TextStep;
  /** The part of the edit that a projection does not show. */
  readonly unseen: DocumentEdit;
  readonly spellingBefore: Spelling;
}

export interface LiveOptions {
  /** For a projection, symbols by default. A `.dl` file has the spelling that it mostly uses. */
  readonly spelling?: Spelling;
  /** What a `.dl` file was read with. By default the ontology's other files. */
  readonly surroundings?: Surroundings;
  /** The state that the ontology was restored from. */
  readonly state?: FileState;
}

/**
 * One file of an ontology as the editor shows it: a `.dl` file as it is, any other as a projection of
 * its logical axioms. Text and ontology are kept in step, whichever of them is edited.
 */
export class LiveDocument {
  readonly isProjection: boolean;
  spelling: Spelling;

  private readonly document: Document;
  private readonly stated: StatedText;
  private readonly hidesAbox: boolean;
  private wasTypedIn: boolean;

  constructor(
    readonly ontology: Ontology,
    readonly file: number,
    { spelling = 'symbols', surroundings, state }: LiveOptions = {},
  ) {
    const { document } = ontology.files[file];
    const statements = ontology.statementsOf(file);
    this.document = document;
    this.isProjection = document.format !== 'dl';
    this.hidesAbox = this.isProjection && hasLargeAbox(document.statements);
    this.spelling = this.isProjection ? spelling : spellingOf(document.text, spelling);
    this.wasTypedIn = state?.text !== undefined;
    const { text, holdings } = this.openingText(statements, state);
    const context = readContext(document.name, {
      blankPrefix: this.isProjection ? '' : document.blankPrefix,
      surroundings: this.isProjection
        ? surroundingsOf(ontology)
        : (surroundings ?? this.neighbours()),
    });
    this.stated = new StatedText(text, context, holdings, this.isProjection);
    this.agreeWithText(statements);
  }

  get parsed(): ParsedText {
    return this.stated.parsed;
  }

  get text(): string {
    return this.parsed.text;
  }

  get diagnostics(): Diagnostic[] {
    const diagnostics = diagnosticsOf(this.parsed);
    return this.isProjection ? diagnostics.concat(idleHeaderLines(this.parsed)) : diagnostics;
  }

  get script(): Script {
    return scriptOf(this.parsed);
  }

  get header(): Header {
    return this.isProjection ? this.document.header : headerOf(this.parsed.notable);
  }

  /** Follows keystrokes. The splices do not overlap, and have their places in the text before. */
  type(splices: readonly Splice[]): Step {
    this.wasTypedIn = true;
    return this.finish(this.stated.type(splices), NO_EDIT);
  }

  /** Makes an edit that comes from an operator, a tree or the inspector. */
  apply({ removed, added }: DocumentEdit): Step {
    const { holders } = this.stated;
    const shows = (each: Statement): boolean =>
      !this.isProjection || isProjected(each, this.hidesAbox);
    const seen = {
      removed: removed.filter((each) => holders.has(each)),
      added: added.filter(shows),
    };
    const unseen = {
      removed: removed.filter((each) => !holders.has(each)),
      added: added.filter((each) => !shows(each)),
    };
    // Declarations and labels come first, since the lines take their names from them.
    if (!isEmptyEdit(unseen)) this.ontology.edit(this.file, unseen);
    const renamed = relabelledBy(unseen).flatMap((iri) => this.entriesNaming(iri));
    return this.finish(
      this.stated.apply(seen, () => this.printer(), renamed),
      unseen,
    );
  }

  /** Takes back the latest step that still stands. To redo it, revert the step that this returns. */
  revert({ inText, unseen, spellingBefore }: Step): Step {
    const inverse = { removed: unseen.added, added: unseen.removed };
    if (!isEmptyEdit(inverse)) this.ontology.edit(this.file, inverse);
    const step = this.finish(this.stated.revert(inText), inverse);
    this.spelling = spellingBefore;
    return step;
  }

  respell(spelling: Spelling): Step {
    const step = this.finish(this.stated.type(respelling(this.parsed, spelling)), NO_EDIT);
    this.spelling = spelling;
    return step;
  }

  /** Prints what is to be put into this text. */
  printer(): Printer {
    const labelOf = (iri: Iri): string | undefined => {
      const label = standInLabel(this.ontology, iri);
      const isWanted = label !== undefined && (this.isProjection || this.parsed.scope.usesLabels);
      return isWanted ? quoted(label, "'") : undefined;
    };
    return new Printer(namingIn(this.parsed.scope, labelOf), this.spelling);
  }

  placeOf(statement: Statement): Span | undefined {
    const entry = this.stated.holders.get(statement);
    return entry && { start: entry.start, end: entry.end };
  }

  statementsAt(offset: number): readonly Statement[] {
    return this.parsed.entriesIn({ start: offset, end: offset }).at(0)?.statements ?? [];
  }

  /** The logical axioms whose lines overlap a span. */
  linesIn(span: Span): (Span & { axiom: LogicalAxiom })[] {
    return this.parsed.entriesIn(span).flatMap(({ statements, start, end }) => {
      const axiom = statements.at(0)?.axiom;
      return axiom !== undefined && isLogical(axiom) ? [{ axiom, start, end }] : [];
    });
  }

  /** The names in the statements that overlap a span. */
  namesIn(span: Span): (Span & { entity: Entity })[] {
    const mentions = this.parsed
      .entriesIn(span)
      .flatMap(({ start }) => outlineOf(this.parsed, start).mentions);
    return mentions.flatMap(({ iri, kind, start, end }) => {
      const entity = kind === undefined ? this.ontology.lexicon.named(iri).at(0) : { kind, iri };
      return entity === undefined ? [] : [{ entity, start, end }];
    });
  }

  /** The entity's name in the first statement that is about it, or else in the first that uses it. */
  definitionOf({ iri, kind }: Entity): Span | undefined {
    const isAbout = ({ statements }: Entry): boolean => {
      const axiom = statements.at(0)?.axiom;
      const subject = axiom !== undefined && isLogical(axiom) ? subjectOf(axiom) : undefined;
      return subject?.kind === kind && subject.iri === iri;
    };
    const entries = this.entriesNaming(iri);
    for (const entry of [...entries.filter(isAbout), ...entries]) {
      const found = outlineOf(this.parsed, entry.start).mentions.find(
        (each) => each.iri === iri && each.kind === kind,
      );
      if (found !== undefined) return { start: found.start, end: found.end };
    }
    return undefined;
  }

  /** The statements, questions and blocks that use an IRI as an entity. */
  private entriesNaming(iri: Iri): Entry[] {
    const name = this.parsed.scope.name(iri);
    return this.parsed.entries.filter(({ clues }) =>
      clues.some((clue) => clue.kind === 'use' && clue.name === name),
    );
  }

  state(): FileState {
    const drafts = this.parsed.notable
      .filter((entry) => isBroken(entry) && entry.statements.length > 0)
      .map(({ start, end, statements }) => ({
        start,
        end,
        statements: statements.map(structureOf),
      }));
    if (!this.isProjection) return { text: this.text, drafts, removed: [], added: [] };
    const text = this.wasTypedIn ? { text: this.text } : {};
    return { ...text, drafts, ...storedEdit(this.editSinceOpened()) };
  }

  /** The file with what it says now. */
  content(): Document {
    const { document, header, script, text, parsed } = this;
    const statements = this.ontology.statementsOf(this.file);
    if (this.isProjection) return { ...document, statements, script };
    const unmapped = parsed.notable.filter(isBroken).map((entry) => skipped(text, entry));
    const bytes = text === document.text ? document.bytes : undefined;
    const { diagnostics } = this;
    return { ...document, header, statements, script, unmapped, diagnostics, text, bytes };
  }

  /** What to hand to `saveDocument`. */
  toSave(): { document: Document; edit: DocumentEdit } {
    if (!this.isProjection) return { document: this.content(), edit: NO_EDIT };
    return { document: this.document, edit: withoutRoundTrips(this.editSinceOpened()) };
  }

  private editSinceOpened(): DocumentEdit {
    return differenceOf(this.document.statements, this.ontology.statementsOf(this.file));
  }

  private finish(inText: TextStep, unseen: DocumentEdit): Step {
    if (!isEmptyEdit(inText.edit)) this.ontology.edit(this.file, inText.edit);
    const edit = netEdit([unseen, inText.edit]);
    return { splices: inText.splices, edit, inText, unseen, spellingBefore: this.spelling };
  }

  private neighbours(): Surroundings | undefined {
    const others = this.ontology.files.filter((_, file) => file !== this.file);
    return others.length > 0 ? new Neighbours(others.map(({ document }) => document)) : undefined;
  }

  private openingText(
    statements: readonly Statement[],
    state: FileState | undefined,
  ): { text: string; holdings: readonly Holding[] } {
    if (!this.isProjection)
      return { text: this.document.text, holdings: statements.map(inOwnPlace) };
    if (state?.text !== undefined)
      return { text: state.text, holdings: restoredHoldings(statements, state, this.hidesAbox) };
    const { ontology, spelling } = this;
    return project(statements, this.hidesAbox, printerOf(ontology, { spelling, labels: true }));
  }

  /** Should the text read otherwise than before, the ontology gains what it says, and loses nothing unseen. */
  private agreeWithText(statements: readonly Statement[]): void {
    const { holders } = this.stated;
    const missing = statements.filter((each) => !holders.has(each));
    if (statements.length - missing.length < holders.size) {
      const known = new Set(statements);
      const added = [...holders.keys()].filter((each) => !known.has(each));
      this.ontology.edit(this.file, { removed: [], added });
    }
    const lost = missing.filter((each) => !this.isProjection || isProjected(each, this.hidesAbox));
    if (lost.length === 0) return;
    this.ontology.edit(this.file, { removed: lost, added: [] });
    if (this.isProjection) this.apply({ removed: [], added: lost });
  }
}
