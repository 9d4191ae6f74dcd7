// The layout of an SSSOM file: YAML in comments, then a table with tabs.
import type { Span } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { SSSOM_HEADINGS } from '../detection.ts';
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
  readonly separator: string;
  /** The first holds the headings. */
  readonly rows: readonly Row[];
}

export function readTable(source: Source): Table {
  const { text } = source;
  const headings = SSSOM_HEADINGS.exec(text);
  if (headings === null) {
    const message = 'The table has no row with the headings subject_id, predicate_id and object_id';
    source.fail(0, message, 'Add one, with tabs between the headings');
  }
  const [, separator] = headings;
  const rows: Row[] = [];
  for (let position = headings.index; position < text.length;) {
    const row = rowAt(text, position, separator);
    const isComment = text[position] === '#';
    if (!isComment && row.fields.some(({ value }) => value !== '')) rows.push(row);
    position = row.end + (text.startsWith('\r\n', row.end) ? 2 : 1);
  }
  return { ...readMetadata(text.slice(0, headings.index), separator), separator, rows };
}

function rowAt(text: string, start: number, separator: string): Row {
  const fields: Field[] = [];
  let end = start - 1;
  do {
    const field = fieldAt(text, end + 1, `${separator}\r\n`);
    fields.push(field);
    end = field.end;
  } while (text[end] === separator);
  return { start, end, fields };
}

function fieldAt(text: string, start: number, stops: string): Field {
  const stopsAt = (offset: number): boolean =>
    offset >= text.length || stops.includes(text[offset]);
  if (text[start] === '"') {
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    // Otherwise the quotation mark is just the first character of a label.
    if (close >= 0 && stopsAt(close + 1)) {
      const value = text
        .slice(start + 1, close)
        .replaceAll('""', '"')
        .replaceAll('\r\n', '\n');
      return { start, end: close + 1, value: value.trim() };
    }
  }
  let end = start;
  while (!stopsAt(end)) end++;
  return { start, end, value: text.slice(start, end).trim() };
}

export function rowText(values: readonly string[], separator: string): string {
  const needsQuotes = (value: string): boolean =>
    /["\r\n]/.test(value) || value.includes(separator);
  return values
    .map((value) => (needsQuotes(value) ? `"${value.replaceAll('"', '""')}"` : value))
    .join(separator);
}

/** Reads the YAML that SSSOM files use: scalars, lists of them, and the map of prefixes. */
function readMetadata(preamble: string, separator: string): Pick<Table, 'prefixes' | 'metadata'> {
  // A spreadsheet pads the comments with empty cells, and may put them in quotation marks.
  const lines = preamble
    .split(/\r\n?|\n/)
    .map((line) => {
      const { fields } = rowAt(line, 0, separator);
      if (line.startsWith('"')) return fields[0].value;
      return line.slice(0, fields.findLast(({ value }) => value !== '')?.end).trimEnd();
    })
    .filter((line) => /^#\s*\S/.test(line))
    .map((line) => line.slice(1));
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
