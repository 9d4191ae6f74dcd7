import { LIMITS } from '../../limits.ts';
import type { Source } from '../../source.ts';

export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

const SPACE = /[ \t\r\n\u00a0]*/y;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING_STOP = /["\\\r\n]/g;

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads JSON as `JSON.parse` does, but says where each object and each fault is. */
export class JsonReader {
  readonly starts = new Map<JsonObject, number>();
  readonly value: Json;
  private position = 0;

  constructor(private readonly source: Source) {
    this.value = this.next(0);
    if (this.peek() !== '') this.expected('The end of the file');
  }

  private peek(): string {
    SPACE.lastIndex = this.position;
    SPACE.test(this.source.text);
    this.position = SPACE.lastIndex;
    return this.source.text.charAt(this.position);
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  private expected(what: string): never {
    if (this.peek() === '')
      this.source.fail(this.position, 'The file ends too soon', 'Check whether it was cut short');
    const remedy = 'Check the commas, brackets and quotation marks before it';
    this.source.fail(this.position, `${what} was expected here`, remedy);
  }

  private next(depth: number): Json {
    if (depth > LIMITS.nesting) this.source.tooDeep(this.position);
    if (this.peek() === '"') return this.string();
    if (this.take('{')) return this.object(depth);
    if (this.take('[')) {
      const items: Json[] = [];
      this.members(']', () => items.push(this.next(depth + 1)));
      return items;
    }
    WORD.lastIndex = this.position;
    const [word] = WORD.exec(this.source.text) ?? this.expected('A value');
    this.position += word.length;
    return JSON.parse(word) as Json;
  }

  private object(depth: number): JsonObject {
    const start = this.position - 1;
    const entries = new Map<string, Json>();
    this.members('}', () => {
      if (this.peek() !== '"') this.expected('A key in quotation marks');
      const keyStart = this.position;
      const key = this.string();
      if (entries.has(key))
        this.source.fail(
          keyStart,
          `The key “${key}” is given twice`,
          'Put its values in one array',
        );
      if (!this.take(':')) this.expected('“:”');
      entries.set(key, this.next(depth + 1));
    });
    const object = Object.fromEntries(entries);
    this.starts.set(object, start);
    return object;
  }

  private members(closer: string, readMember: () => void): void {
    if (this.take(closer)) return;
    do readMember();
    while (this.take(','));
    if (!this.take(closer)) this.expected(`“,” or “${closer}”`);
  }

  private string(): string {
    const { text } = this.source;
    const start = this.position;
    STRING_STOP.lastIndex = start + 1;
    let stop = STRING_STOP.exec(text);
    for (; stop?.[0] === '\\'; stop = STRING_STOP.exec(text)) STRING_STOP.lastIndex++;
    if (stop?.[0] !== '"')
      this.source.fail(start, 'This string does not end on its line', 'Close it with "');
    this.position = stop.index + 1;
    try {
      return JSON.parse(text.slice(start, this.position)) as string;
    } catch {
      const remedy = 'Write a backslash as \\\\ and a tab as \\t';
      this.source.fail(start, 'This string holds something that JSON does not allow', remedy);
    }
  }
}
