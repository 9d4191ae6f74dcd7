import { XSD, XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { folded } from '../surroundings.ts';
import type { DateOrder } from './dates.ts';
import type { DecimalMark } from './numbers.ts';
import { contentOf, extentOf, type Row } from './table.ts';

/** `types`: each cell names classes. `class`: each cell says yes or no to the column's class. */
export type ColumnKind =
  'individual' | 'types' | 'class' | 'role' | 'attribute' | 'annotation' | 'ignored';

/** What brackets at the end of a heading say about the column, as in `born (D/M/Y)`. */
export interface Hint {
  readonly kind?: ColumnKind;
  readonly datatype?: Iri;
  readonly language?: string;
  readonly order?: DateOrder;
  readonly mark?: DecimalMark;
}

export interface Heading {
  readonly name: string;
  readonly hint: Hint;
}

const LOOKED_AT_ROWS = 30;

const HINTS: ReadonlyMap<string, Hint> = new Map<string, Hint>([
  ['individual', { kind: 'individual' }],
  ['classes', { kind: 'types' }],
  ['class', { kind: 'class' }],
  ['role', { kind: 'role' }],
  ['attribute', { kind: 'attribute' }],
  ['annotation', { kind: 'annotation' }],
  ['ignore', { kind: 'ignored' }],
  ['text', { datatype: XSD_STRING }],
  ['number', { datatype: `${XSD}decimal` }],
  ['d/m/y', { order: 'D/M/Y' }],
  ['m/d/y', { order: 'M/D/Y' }],
  ['decimalpoint', { mark: '.' }],
  ['decimalcomma', { mark: ',' }],
  ...['string', 'integer', 'decimal', 'double', 'float', 'boolean', 'date', 'dateTime'].map(
    (name): [string, Hint] => [folded(name), { datatype: XSD + name }],
  ),
]);

const INDIVIDUAL_WORDS = new Set(['id', '@id', 'iri', 'uri', 'individual', 'subject']);
const TYPE_WORDS = new Set(['type', '@type', 'types', 'class', 'classes', 'rdf:type']);

export const namesIndividuals = (name: string): boolean => INDIVIDUAL_WORDS.has(folded(name));
export const namesTypes = (name: string): boolean => TYPE_WORDS.has(folded(name));

/** Brackets that hold anything but hints are part of the name: `Weight (kg)`. */
export function headingOf(cell: string): Heading {
  const text = contentOf(cell).replace(/\s+/g, ' ');
  const [, name, words] = /^(.*?) ?\(([^()]+)\)$/.exec(text) ?? [];
  const hints = words?.split(/[,;]/).map((word) => hintOf(word.trim())) ?? [undefined];
  if (hints.includes(undefined)) return { name: text, hint: {} };
  return { name, hint: Object.assign({}, ...hints) as Hint };
}

function hintOf(word: string): Hint | undefined {
  if (/^@[a-z]+(?:-[a-z\d]+)*$/i.test(word)) return { language: word.slice(1) };
  if (/^xsd:\w+$/.test(word)) return { datatype: XSD + word.slice(4) };
  if (/^<[^\s<>]+>$/.test(word)) return { datatype: word.slice(1, -1) };
  const order = word.replace(/^(?:d+|m+)[/.-](?:d+|m+)[/.-]y+$/i, (pattern) =>
    /^d/i.test(pattern) ? 'd/m/y' : 'm/d/y',
  );
  return HINTS.get(folded(order));
}

/**
 * The index of the header. It is the first row that spans the table, unless that one names nothing
 * known and a row just below it does; whatever stands above it is a title.
 */
export function findHeader(rows: readonly Row[], isKnown: (name: string) => boolean): number {
  const first = rows.slice(0, LOOKED_AT_ROWS);
  const width = Math.max(...first.map(extentOf));
  const filled = ({ cells }: Row): string[] => cells.map(contentOf).filter((cell) => cell !== '');
  const knownIn = (row: Row): number =>
    filled(row)
      .map((cell) => headingOf(cell).name)
      .filter((name) => namesIndividuals(name) || namesTypes(name) || isKnown(name)).length;
  const spanning = first.findIndex(
    (row) => extentOf(row) >= 0.75 * width && filled(row).length >= Math.min(2, width),
  );
  const telling = first.findIndex((row) => knownIn(row) >= Math.max(2, filled(row).length / 2));
  if (telling < 0) return Math.max(spanning, 0);
  return spanning < 0 || telling < spanning || knownIn(first[spanning]) === 0 ? telling : spanning;
}
