// The layout of an SSSOM file: YAML in comments, then a table with tabs.
import type { Span } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import type { Source } from '../source.ts';
import type { Slot } from './correspondence.ts';

export interface Field extends Span {
  readonly value: string;
}

export interface Row extends Span {
  readonly fields: readonly Field[];
}

export interface Table {
  readonly prefixes: ReadonlyMap<string, Iri>;
  readonly metadata: readonly Slot[];
  /** The first holds the headings. */
  readonly rows: readonly Row[];
}

const PREAMBLE = /^(?:[^\S\r\n]*(?:\r\n?|\n)|"?#[^\r\n]*(?:\r\n?|\n|$))*/;
const PLAIN_FIELD = /[^\t\r\n]*/y;
const FIELD_END = /[\t\r\n]|^$/;

export function readTable(source: Source): Table {
  const { text } = source;
  const preamble = PREAMBLE.exec(text)?.[0] ?? '';
  const rows: Row[] = [];
  for (let position = preamble.length; position < text.length;) {
    const row = rowAt(source, position);
    const isComment = text[position] === '#';
    if (!isComment && row.fields.some(({ value }) => value !== '')) rows.push(row);
    position = row.end + (text.startsWith('\r\n', row.end) ? 2 : 1);
  }
  return { ...readMetadata(preamble), rows };
}

function rowAt(source: Source, start: number): Row {
  const fields = [fieldAt(source, start)];
  let { end } = fields[0];
  for (; source.text[end] === '\t'; { end } = fields[fields.length - 1])
    fields.push(fieldAt(source, end + 1));
  return { start, end, fields };
}

function fieldAt({ text }: Source, start: number): Field {
  if (text[start] === '"') {
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    // Otherwise the quotation mark is just the first character of a label.
    if (close >= 0 && FIELD_END.test(text.charAt(close + 1))) {
      const value = text
        .slice(start + 1, close)
        .replaceAll('""', '"')
        .replaceAll('\r\n', '\n');
      return { start, end: close + 1, value: value.trim() };
    }
  }
  PLAIN_FIELD.lastIndex = start;
  const [value] = PLAIN_FIELD.exec(text) ?? [''];
  return { start, end: start + value.length, value: value.trim() };
}

export function fieldText(value: string): string {
  return /["\t\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

/** Reads the YAML that SSSOM files use: scalars, lists of them, and the map of prefixes. */
function readMetadata(preamble: string): Omit<Table, 'rows'> {
  const lines = preamble
    .split(/\r\n?|\n/)
    .map((line) =>
      line.trimEnd().replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"')),
    )
    .map((line) => line.slice(1))
    .filter((line) => line.trim() !== '');
  const margin = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const entries: { key: string; lines: string[] }[] = [];
  for (const line of lines) {
    const [, key, rest] = /^([\w.-]+):(\s.*|)$/.exec(line.slice(margin)) ?? [];
    if (key === undefined) entries.at(-1)?.lines.push(line.trim());
    else entries.push({ key, lines: /^\s*(?:[|>][+-]?)?$/.test(rest) ? [] : [rest.trim()] });
  }
  const prefixes = new Map<string, Iri>();
  const metadata: Slot[] = [];
  for (const { key, lines: values } of entries) {
    if (key === 'curie_map') {
      for (const line of values) {
        const [, prefix, iri] = /^["']?([^\s:"']+)["']?:\s+(.+)$/.exec(line) ?? [];
        if (prefix !== undefined) prefixes.set(prefix, scalar(iri));
      }
    } else if (values.every((line) => line.startsWith('- '))) {
      for (const line of values) metadata.push([key, scalar(line.slice(2).trim())]);
    } else metadata.push([key, scalar(values.join(' '))]);
  }
  return { prefixes, metadata };
}

function scalar(text: string): string {
  if (/^'.*'$/.test(text)) return text.slice(1, -1).replaceAll("''", "'");
  if (!/^".*"$/.test(text)) return text.replace(/\s+#.*/, '');
  return text
    .slice(1, -1)
    .replace(/\\(.)/g, (_, each: string) => ({ n: '\n', t: '\t' })[each] ?? each);
}

export function metadataLines(
  prefixes: ReadonlyMap<string, Iri>,
  metadata: readonly Slot[],
): string[] {
  const spelled = (value: string): string =>
    /^[a-z][^\s"']*[^\s"':]$/i.test(value) ? value : JSON.stringify(value);
  const lines = [
    'curie_map:',
    ...Array.from(prefixes, ([prefix, iri]) => `  ${prefix}: ${spelled(iri)}`),
  ];
  for (const key of new Set(metadata.map(([name]) => name))) {
    const values = metadata.filter(([name]) => name === key).map(([, value]) => spelled(value));
    if (values.length === 1) lines.push(`${key}: ${values[0]}`);
    else lines.push(`${key}:`, ...values.map((value) => `  - ${value}`));
  }
  return lines.map((line) => `# ${line}`);
}
