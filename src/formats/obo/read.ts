import { statement, type Parsed, type Statement, type Unmapped } from '../../model/document.ts';
import { literal, type Entity } from '../../model/entities.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import type { Span } from '../../model/source.ts';
import { excerpt, Source } from '../source.ts';
import type { ReadContext } from '../syntax.ts';
import { AnnotationReader } from './annotations.ts';
import { ClauseReader, isJunction } from './clauses.ts';
import { HeaderReader, identifiersOf, textOf } from './header.ts';
import { stanzasOf, type Line, type Stanza } from './stanzas.ts';
import { LineFault, ValueReader } from './values.ts';
import { CHARACTERISTICS, modernTag, NAMESPACE, SHORTHAND, STANZA_TAGS } from './vocabulary.ts';

export function readObo(text: string, { name, budget, blankPrefix }: ReadContext): Parsed {
  const [top] = stanzasOf(text);
  const annotations = new AnnotationReader(identifiersOf(text, top));
  const headerReader = new HeaderReader(annotations, blankPrefix);
  const source = new Source(text, name);
  const reader = new StanzaReader(
    source,
    annotations,
    headerReader.statements,
    textOf(top, 'default-namespace'),
  );
  reader.readHeader(top, headerReader);
  let count = 0;
  for (const stanza of stanzasOf(text, top.end)) {
    if (stanza.type !== '') reader.read(stanza);
    if (++count % 512 > 0) continue;
    budget.check();
    budget.report(`Reading ${name}`, stanza.end, text.length);
  }
  const { statements, unmapped } = reader;
  return {
    header: headerReader.header(top),
    statements,
    unmapped,
    script: NO_SCRIPT,
    diagnostics: source.diagnostics,
  };
}

class StanzaReader {
  readonly unmapped: Unmapped[] = [];
  private readonly unknownTags = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly annotations: AnnotationReader,
    readonly statements: Statement[],
    private readonly defaultNamespace: string | undefined,
  ) {}

  readHeader(header: Stanza, reader: HeaderReader): void {
    for (const line of this.upToSecondId(header, undefined)) {
      try {
        reader.read(tagged(line));
      } catch (error) {
        this.skip(
          [line],
          error,
          line.tag === '' || /^(?:owl-axioms|import|idspace)$/.test(line.tag),
        );
      }
    }
  }

  read(stanza: Stanza): void {
    const idLine = stanza.lines.find(({ tag }) => tag === 'id');
    let subject: Entity;
    try {
      subject = this.subjectOf(stanza, idLine);
    } catch (error) {
      this.skip([stanza], error, true);
      return;
    }
    const clauses = new ClauseReader(subject, this.annotations);
    const lines = this.upToSecondId(stanza, idLine);
    const joined = new Set<string>();
    for (const line of lines) {
      if (line === idLine) this.declare(subject, stanza, line, clauses);
      else if (!isJunction(line.tag, subject)) this.readLine(line, clauses);
      else if (!joined.has(line.tag)) {
        joined.add(line.tag);
        this.readJunction(
          lines.filter(({ tag }) => tag === line.tag),
          lines,
          clauses,
        );
      }
    }
  }

  private subjectOf({ type, start }: Stanza, idLine: Line | undefined): Entity {
    if (type !== '[Term]' && type !== '[Typedef]' && type !== '[Instance]')
      throw new LineFault(
        start,
        `“${excerpt(type)}” starts no known kind of stanza`,
        'Write [Term], [Typedef] or [Instance]',
      );
    if (idLine === undefined)
      throw new LineFault(start, 'This stanza has no “id:” line', 'Add one');
    const value = new ValueReader(idLine);
    const { identifiers, pool } = this.annotations;
    const iri = identifiers.iriOf(value.word());
    value.finish();
    if (type === '[Term]') return pool.of('Class', iri);
    if (type === '[Instance]') return pool.of('NamedIndividual', iri);
    return identifiers.metadataTags.has(iri)
      ? pool.of('AnnotationProperty', iri)
      : pool.of('ObjectProperty', iri);
  }

  /** A further `id:` means that a stanza's first line is missing. What follows is not about this subject. */
  private upToSecondId({ lines, end }: Stanza, idLine: Line | undefined): readonly Line[] {
    const stray = lines.findIndex((line) => line.tag === 'id' && line !== idLine);
    if (stray < 0) return lines;
    const { start } = lines[stray];
    const fault = new LineFault(
      start,
      'This “id:” has no stanza of its own',
      'Put [Term] or [Typedef] on the line before',
    );
    this.skip([{ start, end }], fault, true);
    return lines.slice(0, stray);
  }

  private declare(subject: Entity, stanza: Stanza, idLine: Line, clauses: ClauseReader): void {
    const { annotations, statements, defaultNamespace } = this;
    const value = new ValueReader(idLine);
    const id = value.word();
    const remarks = annotations.ofQualifiers(value.finish());
    statements.push(
      statement({ kind: 'Declaration', entity: subject }, remarks, idLine.start, idLine.end),
    );
    if (
      stanza.type === '[Typedef]' &&
      !id.includes(':') &&
      subject.iri !== annotations.identifiers.localNamespace + id
    )
      statements.push(clauses.asserted(annotations.of(SHORTHAND, literal(id)), idLine));
    if (defaultNamespace !== undefined && !stanza.lines.some(({ tag }) => tag === 'namespace'))
      statements.push(
        clauses.asserted(annotations.of(NAMESPACE, literal(defaultNamespace)), idLine),
      );
  }

  private readLine(line: Line, clauses: ClauseReader): void {
    const form = STANZA_TAGS.get(modernTag(line.tag));
    try {
      this.statements.push(clauses.read(tagged(line)));
    } catch (error) {
      this.skip(
        [line],
        error,
        form === undefined || form === 'logic' || CHARACTERISTICS.has(line.tag),
      );
      return;
    }
    if (form !== undefined || this.unknownTags.has(line.tag)) return;
    this.unknownTags.add(line.tag);
    const message = `OBO has no tag “${line.tag}”, so its lines were read as annotations`;
    this.source.report('warning', line.start, message, 'Check its spelling', line.tag.length);
  }

  /** The lines stand or fall together: fewer of them would define the term wrongly. */
  private readJunction(
    members: readonly Line[],
    lines: readonly Line[],
    clauses: ClauseReader,
  ): void {
    const [{ tag, start }] = members;
    try {
      if (lines.some((line) => line.tag === '' && line.value.startsWith(tag)))
        throw new LineFault(
          start,
          `Another “${tag}” line of this term cannot be read, so the whole definition was skipped`,
        );
      this.statements.push(clauses.junction(members));
    } catch (error) {
      this.skip(members, error, true);
    }
  }

  private skip(spans: readonly Span[], fault: unknown, logical: boolean): void {
    if (!(fault instanceof LineFault)) throw fault;
    this.source.report('error', fault.offset, fault.message, fault.remedy);
    for (const { start, end } of spans) {
      const text = this.source.text.slice(start, end);
      this.unmapped.push({ kind: 'text', text, reason: fault.message, logical, start, end });
    }
  }
}

function tagged(line: Line): Line {
  if (line.tag !== '') return line;
  throw new LineFault(
    line.start,
    `“${excerpt(line.value)}” is not of the form “tag: value”`,
    'Add the tag and its colon, or start a comment with “!”',
  );
}
