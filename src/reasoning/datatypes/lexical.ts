// Each reader gives the value of a lexical form, or `undefined` if it has none.
import {
  BASE64_BINARIES,
  BOOLEANS,
  DECIMALS,
  DOUBLE_INFINITY,
  DOUBLES,
  FARTHEST_ZONE,
  FLOAT_INFINITY,
  FLOATS,
  FRACTIONS,
  HEX_BINARIES,
  INTEGERS,
  LOCAL_DATES,
  LOCAL_TIMES,
  STRINGS,
  TAGGED_STRINGS,
  URIS,
  valueAt,
  ZONED_DATES,
  ZONED_TIMES,
  type Family,
  type Value,
} from './families.ts';
import { isDecimal, isInteger, parseDecimal, plus, rational, type Rational } from './rational.ts';

export type Reader = (text: string) => Value | undefined;

export const MINUTES_PER_DAY = 24 * 60;

function numberValue(number: Rational): Value {
  if (isInteger(number)) return valueAt(INTEGERS, number);
  return valueAt(isDecimal(number) ? DECIMALS : FRACTIONS, number);
}

export const readDecimal: Reader = (text) => {
  const number = parseDecimal(text.trim());
  return number && numberValue(number);
};

export const readRational: Reader = (text) => {
  const parts = /^([+-]?\d+)\/(0*[1-9]\d*)$/.exec(text.trim());
  return parts ? numberValue(rational(BigInt(parts[1]), BigInt(parts[2]))) : undefined;
};

export const readBoolean: Reader = (text) => {
  const index = ['false', 'true', '0', '1'].indexOf(text.trim());
  return index < 0 ? undefined : valueAt(BOOLEANS, rational(BigInt(index % 2)));
};

function floatingPoint(
  family: Family,
  infinity: bigint,
  rankOf: (magnitude: number) => bigint,
): Reader {
  return (given) => {
    const text = given.trim();
    if (text === 'NaN') return valueAt(family, rational(infinity + 1n));
    const parts = /^([+-]?)(INF|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)$/.exec(text);
    if (parts === null) return undefined;
    const rank = parts[2] === 'INF' ? infinity : rankOf(Number(parts[2]));
    return valueAt(family, rational(parts[1] === '-' ? -rank - 1n : rank));
  };
}

export const readFloat = floatingPoint(FLOATS, FLOAT_INFINITY, (magnitude) =>
  BigInt(new Uint32Array(Float32Array.of(magnitude).buffer)[0]),
);

export const readDouble = floatingPoint(
  DOUBLES,
  DOUBLE_INFINITY,
  (magnitude) => new BigUint64Array(Float64Array.of(magnitude).buffer)[0],
);

const DAY = String.raw`(-?\d{4,})-(\d\d)-(\d\d)`;
const CLOCK = String.raw`((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`;
const ZONE = String.raw`(Z|[+-]\d\d:[0-5]\d)?`;
const DATE = new RegExp(`^${DAY}${ZONE}$`);
const DATE_TIME = new RegExp(`^${DAY}T${CLOCK}${ZONE}$`);

/** Days since 1970, if the calendar has that day. */
function dayNumber(year: string, month: string, day: string): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const exists = date.getUTCMonth() === Number(month) - 1;
  return exists ? date.getTime() / (MINUTES_PER_DAY * 60_000) : undefined;
}

function zoneMinutes(zone = 'Z'): number {
  if (zone === 'Z') return 0;
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone.startsWith('-') ? -minutes : minutes;
}

export const readDate: Reader = (text) => {
  const [, year, month, day, zone] = DATE.exec(text.trim()) ?? [];
  const days = dayNumber(year, month, day);
  const offset = zoneMinutes(zone);
  if (days === undefined || Math.abs(offset) > FARTHEST_ZONE) return undefined;
  if (zone === undefined) return valueAt(LOCAL_DATES, rational(BigInt(days)));
  return valueAt(ZONED_DATES, rational(BigInt(days * MINUTES_PER_DAY - offset)));
};

export const readDateTime: Reader = (text) => {
  const [, year, month, day, clock = '', zone] = DATE_TIME.exec(text.trim()) ?? [];
  const days = dayNumber(year, month, day);
  const offset = zoneMinutes(zone);
  const [hour, minute, second = ''] = clock.split(':');
  const seconds = parseDecimal(second);
  if (days === undefined || seconds === undefined || Math.abs(offset) > FARTHEST_ZONE)
    return undefined;
  const minutes = days * MINUTES_PER_DAY + Number(hour) * 60 + Number(minute) - offset;
  const instant = plus(seconds, BigInt(minutes) * 60n);
  if (zone === undefined) return valueAt(LOCAL_TIMES, instant);
  return valueAt(ZONED_TIMES, instant, String(offset));
};

function sequenceValue(family: Family, length: number, content: string): Value {
  return valueAt(family, rational(BigInt(length)), content);
}

/** In the order of `STRINGS`. */
const STRING_FORMS = [
  /^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$/,
  /^[\p{L}_][\p{L}\p{M}\p{N}_.·-]*$/u,
  /^[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$/u,
  /^[\p{L}\p{M}\p{N}_:.·-]+$/u,
  /^(?! )(?![^]* ( |$))[^\t\n\r]*$/,
  /^[^\t\n\r]*$/,
  /^/,
];

export function stringValue(text: string, language = ''): Value {
  const { length } = [...text];
  if (language !== '')
    return sequenceValue(TAGGED_STRINGS, length, `${text}@${language.toLowerCase()}`);
  return sequenceValue(STRINGS[STRING_FORMS.findIndex((form) => form.test(text))], length, text);
}

export const readPlainLiteral: Reader = (text) => {
  const cut = text.lastIndexOf('@');
  return cut < 0 ? stringValue(text) : stringValue(text.slice(0, cut), text.slice(cut + 1));
};

export const readUri: Reader = (text) => sequenceValue(URIS, [...text.trim()].length, text.trim());

export const readHexBinary: Reader = (given) => {
  const text = given.trim().toUpperCase();
  const isWellFormed = text.length % 2 === 0 && /^[0-9A-F]*$/.test(text);
  return isWellFormed ? sequenceValue(HEX_BINARIES, text.length / 2, text) : undefined;
};

export const readBase64Binary: Reader = (given) => {
  const text = given.replace(/\s/g, '');
  if (text.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(text)) return undefined;
  return sequenceValue(BASE64_BINARIES, (text.replace(/=/g, '').length * 3) >> 2, text);
};
