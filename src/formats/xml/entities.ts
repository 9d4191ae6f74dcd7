import { LIMITS } from '../limits.ts';

/** Throws an error that points at an offset of the text. */
type Fail = (offset: number, message: string, remedy: string) => never;

const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&([^\s&;<>"']+);|&/g;
const CHARACTER_REFERENCE = /&(#[^\s&;]*);/g;
const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)'|(?=SYSTEM|PUBLIC))/y;
const DOCTYPE_PART = /<!--|<\?|<!ENTITY|["'[\]>]/g;
const CLOSERS: Readonly<Record<string, string>> = { '<!--': '-->', '<?': '?>' };

/** The entities of a document's internal DTD. External ones are never read. */
export class Entities {
  /** An external entity has no text. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map<string, string>();
  private readonly expanding = new Set<string>();
  private allowance: number;

  constructor(
    private readonly text: string,
    private readonly fail: Fail,
  ) {
    this.allowance = Math.max(LIMITS.growthAllowance, LIMITS.entityGrowth * text.length);
  }

  /** The text of each entity that the document has used so far. */
  get used(): ReadonlyMap<string, string> {
    return this.expanded;
  }

  /** Reads the `<!DOCTYPE` at an offset, and returns the offset after it. */
  readDoctype(start: number): number {
    let inSubset = false;
    let position = start + '<!DOCTYPE'.length;
    for (;;) {
      DOCTYPE_PART.lastIndex = position;
      const found = DOCTYPE_PART.exec(this.text);
      if (found === null) break;
      const [part] = found;
      position = found.index + part.length;
      if (part === '[' || part === ']') inSubset = part === '[';
      else if (part === '<!ENTITY') this.declare(found.index);
      else if (part === '>') {
        if (!inSubset) return position;
      } else {
        const closer = CLOSERS[part] ?? part;
        const close = this.text.indexOf(closer, position);
        if (close < 0) break;
        position = close + closer.length;
      }
    }
    return this.fail(start, 'The DOCTYPE never ends', 'Check whether the file was cut short');
  }

  /** Replaces the references in a text that stands at an offset. */
  decode(raw: string, offset: number): string {
    return raw.replace(REFERENCE, (_whole, name: string | undefined, index: number) =>
      this.resolve(name, this.expanding.size === 0 ? offset + index : offset),
    );
  }

  private declare(offset: number): void {
    ENTITY_DECLARATION.lastIndex = offset;
    const found = ENTITY_DECLARATION.exec(this.text);
    if (found === null || this.declared.has(found[1])) return;
    const value = (found[2] ?? found[3]) as string | undefined;
    this.declared.set(
      found[1],
      value?.replace(CHARACTER_REFERENCE, (_whole, code: string) => this.character(code, offset)),
    );
  }

  private resolve(name: string | undefined, offset: number): string {
    if (name === undefined) this.fail(offset, 'This “&” starts no entity', 'Write it as &amp;');
    if (name.startsWith('#')) return this.character(name, offset);
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return predefined;
    const value = this.expanded.get(name) ?? this.expand(name, offset);
    this.allowance -= value.length;
    if (this.allowance < 0) {
      const message = `Entities make this file more than ${LIMITS.entityGrowth} times as long`;
      this.fail(offset, message, 'Write their text out, or define fewer through each other');
    }
    return value;
  }

  private expand(name: string, offset: number): string {
    const refuse = (fault: string, remedy: string): never =>
      this.fail(offset, `The entity &${name}; ${fault}`, remedy);
    const inPlace = 'Write its text in its place';
    if (!this.declared.has(name)) refuse('is not declared', 'Declare it in the DOCTYPE');
    const raw = this.declared.get(name) ?? refuse('is external, and is never read', inPlace);
    if (raw.includes('<')) refuse('holds markup, which is not supported', inPlace);
    if (this.expanding.has(name)) refuse('is defined through itself', inPlace);
    if (this.expanding.size >= LIMITS.nesting)
      refuse(`is nested more than ${LIMITS.nesting} deep`, inPlace);
    this.expanding.add(name);
    const value = this.decode(raw, offset);
    this.expanding.delete(name);
    this.expanded.set(name, value);
    return value;
  }

  private character(code: string, offset: number): string {
    const isNumber = /^#(?:\d+|x[\da-fA-F]+)$/.test(code);
    const point = isNumber ? Number(`0${code.slice(1)}`) : 0;
    if (point === 0 || point > 0x10ffff)
      this.fail(offset, `&${code}; is no character`, 'Correct its number');
    return String.fromCodePoint(point);
  }
}
