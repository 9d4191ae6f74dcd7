import { InputError } from '../../model/errors.ts';
import { LineIndex, type Span } from '../../model/source.ts';
import { LIMITS } from '../limits.ts';
import { Entities } from './entities.ts';
import { Namespaces, type XmlName } from './names.ts';

/** Its span runs from the name to the closing quote. */
export interface XmlAttribute extends Span {
  readonly name: XmlName;
  readonly value: string;
  /** The offset after the opening quote. */
  readonly valueStart: number;
}

/** An element. `contentEnd` and `end` are known once its end tag has been read. */
export interface XmlTag {
  readonly name: XmlName;
  /** Without the namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly namespaces: Namespaces;
  readonly depth: number;
  readonly selfClosing: boolean;
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
  end: number;
}

type OpenAttribute = Omit<XmlAttribute, 'name'> & { name: XmlName; readonly qualified: string };

const BANG = 0x21;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const QUESTION = 0x3f;

const UNRESOLVED: XmlName = { qualified: '', namespace: '', local: '', iri: '' };
const CUT_SHORT = 'Check whether the file was cut short';
const NAME = /[^\s<>/="'&]*/y;
const NOT_VERBATIM = /[&<\t\n\r]/;

/** A no-break space counts, since editors and web pages slip them into indentation. */
function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0xa0;
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/**
 * Reads XML from the top down, building no tree: take the `root`, then each `child` of a tag until
 * there is none. Throws `InputError`, with line and column, where the text is not well formed.
 */
export class XmlReader {
  readonly entities: Entities;
  private position = 0;
  // Character data is decoded only when asked for, since most of it is indentation.
  private earlierText = '';
  private textStart = 0;
  private textEnd = 0;

  constructor(
    readonly source: string,
    private readonly file: string,
  ) {
    this.entities = new Entities(source, (...fault) => this.fail(...fault));
  }

  /** The character data that the last call of `child` passed over. */
  get text(): string {
    const raw = withLineFeeds(this.source.slice(this.textStart, this.textEnd));
    return this.earlierText + (raw.includes('&') ? this.entities.decode(raw, this.textStart) : raw);
  }

  /** Where that character data has something other than white space, if it has. */
  get strayTextAt(): number | undefined {
    if (this.earlierText !== '' && this.earlierText.trim() !== '') return this.textStart;
    let offset = this.textStart;
    while (offset < this.textEnd && isSpace(this.source.charCodeAt(offset))) offset++;
    return offset === this.textEnd || this.text.trim() === '' ? undefined : offset;
  }

  fail(offset: number, message: string, remedy?: string): never {
    const position = new LineIndex(this.source).positionOf(offset);
    throw new InputError({ file: this.file, ...position, message, remedy });
  }

  root(): XmlTag {
    this.skipMiscellany();
    if (this.source.startsWith('<!DOCTYPE', this.position)) {
      this.position = this.entities.readDoctype(this.position);
      this.skipMiscellany();
    }
    if (this.source[this.position] !== '<')
      this.fail(this.position, 'An XML element was expected here', 'Check that the file is XML');
    return this.startTag(new Namespaces(), 0);
  }

  /** The next element in `parent`, or `undefined` at its end. Read each child to its end first. */
  child(parent: XmlTag): XmlTag | undefined {
    this.earlierText = '';
    this.textStart = this.textEnd = this.position;
    if (parent.selfClosing) return undefined;
    for (;;) {
      const open = this.source.indexOf('<', this.position);
      if (open < 0) {
        const message = `The file ends inside ${this.described(parent)}`;
        this.fail(this.source.length, message, CUT_SHORT);
      }
      this.position = this.textEnd = open;
      const next = this.source.charCodeAt(open + 1);
      if (next === SLASH) {
        this.endTag(parent);
        return undefined;
      }
      if (next !== BANG && next !== QUESTION)
        return this.startTag(parent.namespaces, parent.depth + 1);
      this.earlierText = this.text + this.readAside();
      this.textStart = this.textEnd = this.position;
    }
  }

  /** Reads past the rest of an element. */
  skip(tag: XmlTag): void {
    for (let child = this.child(tag); child !== undefined; child = this.child(tag))
      this.skip(child);
  }

  private described(tag: XmlTag): string {
    const { line } = new LineIndex(this.source).positionOf(tag.start);
    return `the <${tag.name.qualified}> of line ${line}`;
  }

  private skipMiscellany(): void {
    for (;;) {
      this.skipSpace();
      const { source, position } = this;
      if (!source.startsWith('<!--', position) && !source.startsWith('<?', position)) return;
      this.readAside();
    }
  }

  /** Reads a comment, a processing instruction or a CDATA section, and returns its character data. */
  private readAside(): string {
    const { source, position } = this;
    if (source.startsWith('<![CDATA[', position))
      return withLineFeeds(this.between('<![CDATA[', ']]>', 'CDATA section'));
    if (source.startsWith('<!--', position)) this.between('<!--', '-->', 'comment');
    else if (source.startsWith('<?', position)) this.between('<?', '?>', 'processing instruction');
    else this.fail(position, 'This “<!” starts no comment', 'Write a comment as <!-- … -->');
    return '';
  }

  private between(opener: string, closer: string, what: string): string {
    const from = this.position + opener.length;
    const close = this.source.indexOf(closer, from);
    if (close < 0) this.fail(this.position, `This ${what} never ends`, `Close it with ${closer}`);
    this.position = close + closer.length;
    return this.source.slice(from, close);
  }

  private skipSpace(): number {
    let code = this.source.charCodeAt(this.position);
    while (isSpace(code)) code = this.source.charCodeAt(++this.position);
    return code;
  }

  private name(): string {
    const start = (NAME.lastIndex = this.position);
    NAME.test(this.source);
    if (NAME.lastIndex <= start)
      this.expected('A name', 'Close the tag with “>”, or write a “<” in text as &lt;');
    this.position = NAME.lastIndex;
    return this.source.slice(start, this.position);
  }

  private expected(what: string, remedy: string): never {
    if (this.position >= this.source.length)
      this.fail(this.source.length, 'The file ends inside a tag', CUT_SHORT);
    this.fail(this.position, `${what} was expected here`, remedy);
  }

  private startTag(outer: Namespaces, depth: number): XmlTag {
    const start = this.position++;
    if (depth > LIMITS.nesting) {
      const message = `Elements are nested more than ${LIMITS.nesting} deep`;
      this.fail(start, message, 'Give the inner parts names of their own');
    }
    const qualified = this.name();
    const attributes: OpenAttribute[] = [];
    let declared: Map<string, string> | undefined;
    let next = this.skipSpace();
    for (; next !== GREATER && next !== SLASH; next = this.skipSpace()) {
      const attribute = this.attribute();
      if (attribute.qualified === 'xmlns' || attribute.qualified.startsWith('xmlns:'))
        (declared ??= new Map()).set(attribute.qualified.slice('xmlns:'.length), attribute.value);
      else attributes.push(attribute);
    }
    const selfClosing = next === SLASH;
    if (selfClosing && this.source.charCodeAt(++this.position) !== GREATER)
      this.expected('“>”', 'End the tag with “/>”');
    const end = ++this.position;
    const namespaces = declared === undefined ? outer : new Namespaces(declared, outer);
    const name = namespaces.element(qualified) ?? this.undeclared(qualified, start + 1);
    this.resolve(attributes, namespaces);
    if (selfClosing && depth === 0) this.finish();
    return {
      name,
      attributes,
      namespaces,
      depth,
      selfClosing,
      start,
      contentStart: end,
      contentEnd: end,
      end,
    };
  }

  private attribute(): OpenAttribute {
    const start = this.position;
    const qualified = this.name();
    if (this.skipSpace() !== EQUALS)
      this.expected('“=”', 'Write an attribute as name="value", and a “<” in text as &lt;');
    this.position++;
    const quote = this.skipSpace();
    if (quote !== QUOTE && quote !== APOSTROPHE)
      this.expected('A straight quotation mark', 'Write an attribute as name="value"');
    const valueStart = this.position + 1;
    const close = this.source.indexOf(quote === QUOTE ? '"' : "'", valueStart);
    if (close < 0) this.fail(this.position, 'This value never ends', CUT_SHORT);
    const raw = this.source.slice(valueStart, close);
    const value = NOT_VERBATIM.test(raw) ? this.attributeValue(raw, valueStart) : raw;
    const end = (this.position = close + 1);
    return { name: UNRESOLVED, qualified, value, start, valueStart, end };
  }

  private attributeValue(raw: string, offset: number): string {
    if (raw.includes('<'))
      this.fail(offset - 1, 'This value holds a “<”', 'Close the value, or write “<” as &lt;');
    return this.entities.decode(raw.replace(/\r\n|[\t\n\r]/g, ' '), offset);
  }

  private resolve(attributes: readonly OpenAttribute[], namespaces: Namespaces): void {
    const seen = attributes.length > 1 ? new Set<string>() : undefined;
    for (const attribute of attributes) {
      const { qualified, start } = attribute;
      if (seen?.has(qualified)) this.fail(start, `${qualified} is given twice`, 'Remove one');
      seen?.add(qualified);
      attribute.name = namespaces.attribute(qualified) ?? this.undeclared(qualified, start);
    }
  }

  private undeclared(qualified: string, offset: number): never {
    const [prefix] = qualified.split(':');
    const remedy = `Add xmlns:${prefix}="…" to the root element`;
    this.fail(offset, `The prefix “${prefix}” is not declared`, remedy);
  }

  private endTag(tag: XmlTag): void {
    tag.contentEnd = this.position;
    this.position += 2;
    const qualified = this.name();
    if (this.skipSpace() !== GREATER) this.expected('“>”', 'Close the tag');
    if (qualified !== tag.name.qualified) {
      const message = `</${qualified}> does not close ${this.described(tag)}`;
      this.fail(tag.contentEnd, message, `Close that with </${tag.name.qualified}> first`);
    }
    tag.end = ++this.position;
    if (tag.depth === 0) this.finish();
  }

  private finish(): void {
    this.skipMiscellany();
    if (this.position < this.source.length)
      this.fail(this.position, 'Text follows the root element', 'Move it inside, or remove it');
  }
}
