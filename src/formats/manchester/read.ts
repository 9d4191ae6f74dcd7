import type { Annotation } from '../../model/axioms.ts';
import { statement, type Parsed, type Statement, type Unmapped } from '../../model/document.ts';
import type { EntityKind } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import type { Span } from '../../model/source.ts';
import { isEntity } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { Scanner } from '../scanner.ts';
import { Source } from '../source.ts';
import { lineStart } from '../splicing.ts';
import type { ReadContext } from '../syntax.ts';
import {
  AXIOM_FRAMES,
  ENTITY_FRAMES,
  FRAME_KEYWORDS,
  isSingular,
  KEYWORDS,
  MARKS,
  SECTIONS,
} from './keywords.ts';
import { Names } from './names.ts';
import { SectionParser, type FrameSubject } from './sections.ts';

export interface Section extends Span {
  readonly keyword: string;
  readonly items: readonly Statement[];
}

/** The layout of a frame that is about an entity. */
export interface Frame extends Span {
  readonly kind: EntityKind;
  readonly subject: FrameSubject;
  /** The keyword and the name. */
  readonly heading: Span;
  readonly sections: readonly Section[];
}

const FRAME_LINE = new RegExp(`^[^\\S\\r\\n]*(?=${FRAME_KEYWORDS.join('|')})`, 'gm');
const HEADING = new RegExp(`(?<!\\S)(?:${['Prefix:', ...ENTITY_FRAMES.keys()].join('|')})`, 'g');

/** Reads frame by frame. A frame with a fault is skipped, reported and kept as text. */
export class ManchesterReader {
  readonly frames: Frame[] = [];
  private readonly source: Source;
  private readonly tokens: Scanner;
  private readonly names: Names;
  private readonly sections: SectionParser;
  private readonly statements: Statement[] = [];
  private readonly unmapped: Unmapped[] = [];
  private readonly imports: Iri[] = [];
  private readonly annotations: Annotation[] = [];
  private identity: Iri[] = [];

  constructor(
    text: string,
    private readonly context: ReadContext,
  ) {
    this.source = new Source(text, context.name);
    this.tokens = new Scanner(this.source, MARKS, KEYWORDS);
    this.names = new Names(this.tokens, context);
    this.sections = new SectionParser(this.names);
  }

  read(): Parsed {
    const { source, statements, unmapped, imports, annotations, context } = this;
    this.readHeadings();
    for (let offset = 0; offset < source.text.length;) {
      offset = this.readFrameAt(offset);
      context.budget.tick();
      context.budget.report(`Reading ${context.name}`, offset, source.text.length);
    }
    const [iri, versionIri] = [0, 1].map((index) => this.identity.at(index));
    const header = { iri, versionIri, imports, annotations, prefixes: this.names.prefixes };
    return { header, statements, unmapped, script: NO_SCRIPT, diagnostics: source.diagnostics };
  }

  /** A name may be used before its frame says what it is. Faults are left for the second pass. */
  private readHeadings(): void {
    for (const { 0: keyword, index } of this.source.text.matchAll(HEADING)) {
      try {
        this.tokens.moveTo(index + keyword.length);
        const kind = ENTITY_FRAMES.get(keyword);
        if (kind !== undefined) this.names.declare(kind);
        else this.readPrefix(false);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }

  /** Returns where the next frame starts. */
  private readFrameAt(offset: number): number {
    const { tokens, statements } = this;
    const known = statements.length;
    try {
      tokens.moveTo(offset);
      if (tokens.kind !== 'end') this.readFrame();
      return tokens.start;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      statements.length = known;
      return this.skipFrame(offset, error);
    }
  }

  private skipFrame(start: number, { diagnostics }: InputError): number {
    const { text } = this.source;
    FRAME_LINE.lastIndex = start + text.slice(start, start + 200).search(/\S|$/) + 1;
    const next = FRAME_LINE.exec(text)?.index ?? text.length;
    const skipped = text.slice(start, next).trimEnd();
    this.source.diagnostics.push(...diagnostics);
    this.unmapped.push({
      kind: 'text',
      text: skipped,
      reason: diagnostics[0].message,
      logical: true,
      start,
      end: start + skipped.length,
    });
    return next;
  }

  private readFrame(): void {
    const tokens: Scanner = this.tokens;
    const { start, value: keyword } = tokens;
    if (
      !tokens.at(keyword) ||
      !(
        FRAME_KEYWORDS.includes(keyword) ||
        (keyword === 'Annotations:' && this.frames.length === 0)
      )
    )
      tokens.unexpected(
        'a frame or a section',
        'Check the spelling of the keyword, and that its frame can have it',
      );
    const kind = ENTITY_FRAMES.get(keyword);
    if (kind !== undefined) {
      this.readEntityFrame(kind);
      return;
    }
    if (keyword === 'Annotations:') this.annotations.push(...this.sections.annotations());
    else tokens.advance();
    if (keyword === 'Prefix:') this.readPrefix(true);
    else if (keyword === 'Import:') this.imports.push(this.names.iri());
    else if (keyword === 'Ontology:')
      this.identity = [0, 1].flatMap(() => (this.names.atName() ? [this.names.iri()] : []));
    else if (AXIOM_FRAMES.includes(keyword)) {
      const annotations = this.sections.annotations();
      this.statements.push(
        statement(this.sections.axiom(keyword), annotations, start, tokens.previousEnd),
      );
      this.expectFrameEnd();
    }
  }

  private readPrefix(overrides: boolean): void {
    const { tokens, names } = this;
    if (tokens.kind !== 'word' || !tokens.value.endsWith(':'))
      tokens.unexpected('a prefix that ends in “:”');
    const prefix = tokens.take().slice(0, -1);
    if (!/^</.test(tokens.source.text[tokens.start] ?? ''))
      tokens.unexpected('an IRI between “<” and “>”');
    const namespace = tokens.take();
    if (overrides || !names.prefixes.has(prefix)) names.prefixes.set(prefix, namespace);
  }

  private readEntityFrame(kind: EntityKind): void {
    const { tokens } = this;
    const { start } = tokens;
    tokens.advance();
    const annotations = this.sections.annotations();
    const subject = this.sections.subject(kind);
    const heading = { start, end: tokens.previousEnd };
    if (isEntity(subject))
      this.statements.push(
        statement({ kind: 'Declaration', entity: subject }, annotations, start, heading.end),
      );
    const sections: Section[] = [];
    while (tokens.kind === 'word' && SECTIONS[kind].includes(tokens.value))
      sections.push(this.readSection(kind, subject));
    this.expectFrameEnd();
    this.frames.push({ kind, subject, heading, sections, start, end: tokens.previousEnd });
  }

  private readSection(kind: EntityKind, subject: FrameSubject): Section {
    const { tokens, sections } = this;
    const { start } = tokens;
    const keyword = tokens.take();
    const items: Statement[] = [];
    do {
      const itemStart = tokens.start;
      const annotations = sections.annotations();
      const item = statement(
        sections.item(kind, subject, keyword),
        annotations,
        itemStart,
        tokens.previousEnd,
      );
      items.push(item);
      this.statements.push(item);
    } while (!isSingular(keyword, kind) && tokens.accept(','));
    return { keyword, items, start, end: tokens.previousEnd };
  }

  /** A misspelt keyword on a line of its own starts a faulty part. Anything else may have cut an axiom short. */
  private expectFrameEnd(): void {
    const { tokens, source } = this;
    if (tokens.kind === 'end' || (tokens.kind === 'word' && FRAME_KEYWORDS.includes(tokens.value)))
      return;
    const isKeywordLike = tokens.kind === 'word' && /^[A-Za-z]+:$/.test(tokens.value);
    if (isKeywordLike && lineStart(source.text, tokens.start) > tokens.previousEnd) return;
    tokens.unexpected(
      '“,”, a section or the next frame',
      'Look for a missing comma or a misspelt word',
    );
  }
}
