export type DateOrder = 'D/M/Y' | 'M/D/Y';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const CLOCK =
  /(?:T|,?\s+)(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([ap]\.?m\.?)?\s*(Z|UTC|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.])\s?(\d{1,2})\2\s?(\d{1,2})\.?|年(\d{1,2})月(\d{1,2})日)$/;
const YEAR_LAST = /^(\d{1,2})([-/.])\s?(\d{1,2})\2\s?(\d{4}|\d\d)$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th|\.)?[\s/-]*([a-z]{3,})\.?[\s,/-]*(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,})\.?[\s/-]*(\d{1,2})(?:st|nd|rd|th)?[\s,/-]+(\d{4}|\d\d)$/i;

/**
 * The date as `1990-01-31` or, with a time of day, as `1990-01-31T09:30:00`, if the text spells one
 * in this order. A year of two digits is left as it is, for the caller to refuse.
 */
export function readDate(text: string, order: DateOrder): string | undefined {
  const clock = CLOCK.exec(text);
  const parts = partsOf(text.slice(0, clock?.index).replace(WEEKDAY, ''), order);
  if (parts === undefined) return undefined;
  const [year, month, day] = parts;
  const date = new Date(Date.UTC(2000 + (Number(year) % 400), month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const time = clock === null ? '' : timeOf(clock);
  return time === undefined ? undefined : `${year}-${twoDigits(month)}-${twoDigits(day)}${time}`;
}

export function lacksCentury(date: string): boolean {
  return date[2] === '-';
}

function partsOf(text: string, order: DateOrder): [string, number, number] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst !== null) {
    const [, year, , month = yearFirst[5], day = yearFirst[6]] = yearFirst;
    return [year, Number(month), Number(day)];
  }
  const yearLast = YEAR_LAST.exec(text);
  if (yearLast !== null) {
    const [, first, separator, second, year] = yearLast;
    // Nobody puts the month first between full stops.
    const [day, month] = order === 'D/M/Y' || separator === '.' ? [first, second] : [second, first];
    return [year, Number(month), Number(day)];
  }
  const [, day, name, year] = DAY_THEN_NAME.exec(text.replace(NAME_THEN_DAY, '$2 $1 $3')) ?? [];
  const month = name && MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return month ? [year, month, Number(day)] : undefined;
}

function timeOf([, hours, minutes, seconds = '00', half, zone = '']: RegExpExecArray):
  string | undefined {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) >= 60)
    return undefined;
  const offset = zone.replace(/^(?:z|utc)$/i, 'Z').replace(/^([+-]\d\d)(\d\d)$/, '$1:$2');
  return `T${twoDigits(hour)}:${minutes}:${seconds}${offset}`;
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
