import { literal, type Literal } from '../../model/entities.ts';
import { localName, XSD, XSD_INTEGER, XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { lacksCentury, readDate, type DateOrder } from './dates.ts';
import type { Hint } from './headings.ts';
import { readNumber, type DecimalMark } from './numbers.ts';

export type ValueType = 'text' | 'number' | 'date' | 'boolean';

/** A cell that cannot be read without a guess. */
export interface Ambiguity {
  readonly message: string;
  readonly remedy: string;
}

/** How a table, or one of its columns, spells numbers and dates, as far as that shows. */
export interface Conventions {
  readonly mark?: DecimalMark;
  readonly order?: DateOrder;
}

const MARKS: readonly DecimalMark[] = ['.', ','];
const ORDERS: readonly DateOrder[] = ['D/M/Y', 'M/D/Y'];
const YES = /^(?:yes|y|true|t|x|1|✓|✔|☑|ja|oui|sí|si|wahr|vrai|是)$/i;
const NO = /^(?:no|n|false|f|0|✗|✘|nein|non|falsch|faux|否)$/i;
const NOTHING = /^(?:n\/a|#n\/a|null|\\N|[-–—])$/i;
const NOTHING_BUT_IN_TEXT = /^(?:na|nan|none|nil|unknown|\?)$/i;
const INTEGER_TYPE = /(?:integer|int|long|short|byte)$/i;
/** A code or a telephone number, which a number would spoil. */
const CODE = /^(?:0\d|\+\d{7})|^\d{16,}$/;
const PLAIN_INTEGER = /^[1-9]\d{0,14}$/;
const XSD_DECIMAL = `${XSD}decimal`;

export function truthOf(text: string): boolean | undefined {
  return YES.test(text) || (NO.test(text) ? false : undefined);
}

/** `NA` and `None` can be a country and a word, so they are missing only where no text is expected. */
export function isMissing(text: string, expectsText = false): boolean {
  return text === '' || NOTHING.test(text) || (!expectsText && NOTHING_BUT_IN_TEXT.test(text));
}

/** The type that the datatype calls for or, without one, the type of most of the cells. */
export function valueTypeOf(
  cells: readonly string[],
  datatype: Iri | undefined,
  hint: Hint,
): ValueType {
  if (hint.language !== undefined) return 'text';
  if (datatype !== undefined) {
    const name = localName(datatype);
    if (INTEGER_TYPE.test(name) || /^(?:decimal|double|float|real|rational)$/.test(name))
      return 'number';
    if (/^date(?:Time(?:Stamp)?)?$/.test(name)) return 'date';
    return name === 'boolean' ? 'boolean' : 'text';
  }
  if (hint.order ?? hint.mark) return hint.order ? 'date' : 'number';
  const given = cells.filter((cell) => !isMissing(cell)).map(narrowed);
  const mostAre = (test: (cell: string) => boolean): boolean =>
    given.filter(test).length * 2 > given.length;
  if (mostAre((cell) => /^(?:true|false|yes|no)$/i.test(cell))) return 'boolean';
  if (mostAre((cell) => ORDERS.some((order) => isDatelike(cell, order)))) return 'date';
  const isNumber = (cell: string): boolean =>
    PLAIN_INTEGER.test(cell) || MARKS.some((mark) => readNumber(cell, mark) !== undefined);
  return mostAre(isNumber) && !given.some((cell) => CODE.test(cell)) ? 'number' : 'text';
}

/** Full-width digits and marks, as East Asian keyboards type them, in their ASCII forms. */
function narrowed(text: string): string {
  return text.replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'));
}

/** `1.2.10` is more likely a version than a date. */
function isDatelike(cell: string, order: DateOrder): boolean {
  const date = cell.length < 6 ? undefined : readDate(cell, order);
  return date !== undefined && !(lacksCentury(date) && cell.includes('.'));
}

/** What the cells that can be read in only one way show, unless they disagree. */
export function conventionsIn(numbers: readonly string[], dates: readonly string[]): Conventions {
  const punctuated = numbers.filter((cell) => /[.,]/.test(cell));
  return { mark: shownBy(punctuated, MARKS, readNumber), order: shownBy(dates, ORDERS, readDate) };
}

function shownBy<Way>(
  cells: readonly string[],
  ways: readonly Way[],
  read: (cell: string, way: Way) => string | undefined,
): Way | undefined {
  const shown = new Set<Way>();
  for (const cell of new Set(cells)) {
    const possible = ways.filter((way) => read(cell, way) !== undefined);
    if (possible.length === 1) shown.add(possible[0]);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** Turns the cells of one column into literals. */
export class ValueReader {
  constructor(
    private readonly name: string,
    readonly type: ValueType,
    /** What the heading or the schema asks for. */
    readonly datatype: Iri | undefined,
    readonly conventions: Conventions,
    private readonly language = '',
  ) {}

  /** `undefined` if the cell is not of the column's type. */
  read(text: string): Literal | Ambiguity | undefined {
    switch (this.type) {
      case 'number':
        return this.number(narrowed(text));
      case 'date':
        return this.date(narrowed(text));
      case 'boolean': {
        const truth = truthOf(text);
        return truth === undefined ? undefined : literal(String(truth), `${XSD}boolean`);
      }
      default: {
        const isPlain = this.datatype === undefined || /Literal$|langString$/.test(this.datatype);
        return literal(
          text.replace(/\r\n?/g, '\n'),
          isPlain ? XSD_STRING : this.datatype,
          this.language,
        );
      }
    }
  }

  private number(text: string): Literal | Ambiguity | undefined {
    const readings = PLAIN_INTEGER.test(text)
      ? [text]
      : readingsOf(MARKS, this.conventions.mark, (mark) => readNumber(text, mark));
    const wanted = localName(this.datatype ?? '');
    const whole = readings.filter((number) => !number.includes('.'));
    const likely = INTEGER_TYPE.test(wanted) && whole.length > 0 ? whole : readings;
    if (likely.length > 1) return this.ambiguity(text, likely, 'decimal point', 'decimal comma');
    if (likely.length === 0) return undefined;
    if (wanted === 'double' || wanted === 'float') return literal(likely[0], this.datatype);
    return literal(likely[0], likely[0].includes('.') ? XSD_DECIMAL : XSD_INTEGER);
  }

  private date(text: string): Literal | Ambiguity | undefined {
    const spelled = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
    const readings = readingsOf(ORDERS, this.conventions.order, (order) =>
      readDate(spelled, order),
    );
    if (readings.some(lacksCentury)) {
      const message = `The date "${text}" in the column ${this.name} does not say its century`;
      return { message, remedy: 'Write years with four digits' };
    }
    if (/^\d{5}(?:[.,]\d+)?$/.test(text)) {
      const message = `"${text}" in the column ${this.name} looks like a spreadsheet's count of days, which starts from 1900 or from 1904`;
      return { message, remedy: 'Format the column as dates before you export it' };
    }
    if (readings.length > 1) return this.ambiguity(text, readings, ...ORDERS);
    if (readings.length === 0) return undefined;
    if (this.datatype?.includes('dateTime'))
      return literal(readings[0].replace(/^[\d-]+$/, '$&T00:00:00'), `${XSD}dateTime`);
    const moment = readings[0].replace(/T00:00:00(?:\.0+)?$/, '');
    return literal(moment, moment.includes('T') ? `${XSD}dateTime` : `${XSD}date`);
  }

  private ambiguity(text: string, readings: readonly string[], ...hints: string[]): Ambiguity {
    return {
      message: `"${text}" in the column ${this.name} is ambiguous: it could be ${readings.join(' or ')}`,
      remedy: `Head the column ${hints.map((hint) => `"${this.name} (${hint})"`).join(' or ')}`,
    };
  }
}

/** The reading in the usual way if there is one, and otherwise all the others. */
function readingsOf<Way>(
  ways: readonly Way[],
  usual: Way | undefined,
  read: (way: Way) => string | undefined,
): string[] {
  const reading = usual === undefined ? undefined : read(usual);
  return reading === undefined ? [...new Set(ways.flatMap((way) => read(way) ?? []))] : [reading];
}
