import { OWL, RDF, RDFS, XSD, type Iri } from '../../model/vocabulary.ts';
import {
  BASE64_BINARIES,
  BOOLEANS,
  DECIMALS,
  DOUBLES,
  FLOATS,
  FRACTIONS,
  HEX_BINARIES,
  INTEGERS,
  IRRATIONALS,
  LOCAL_DATES,
  LOCAL_TIMES,
  STRINGS,
  TAGGED_STRINGS,
  unordered,
  URIS,
  valueAt,
  ZONED_DATES,
  ZONED_TIMES,
  type Family,
} from './families.ts';
import { above, below, EVERYWHERE, overlap } from './intervals.ts';
import {
  readBase64Binary,
  readBoolean,
  readDate,
  readDateTime,
  readDecimal,
  readDouble,
  readFloat,
  readHexBinary,
  readPlainLiteral,
  readRational,
  readUri,
  stringValue,
  type Reader,
} from './lexical.ts';
import { rational } from './rational.ts';
import { ValueSet } from './value-set.ts';

export interface KnownDatatype {
  readonly values: ValueSet;
  /** May give a value outside `values`, which then is no value of this datatype. */
  readonly read: Reader;
}

export const REALS = [INTEGERS, DECIMALS, FRACTIONS, IRRATIONALS];
export const SEQUENCES = [...STRINGS, TAGGED_STRINGS, URIS, HEX_BINARIES, BASE64_BINARIES];

const unreadable: Reader = () => undefined;

function whole(families: readonly Family[], read: Reader): KnownDatatype {
  return { values: ValueSet.within(families.map((family) => [family, EVERYWHERE])), read };
}

function integers(least?: bigint, most?: bigint): KnownDatatype {
  const region = overlap(
    least === undefined ? EVERYWHERE : above(rational(least), true),
    most === undefined ? EVERYWHERE : below(rational(most), true),
  );
  return { values: ValueSet.within([[INTEGERS, region]]), read: readDecimal };
}

function signed(bits: bigint): KnownDatatype {
  return integers(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
}

function unsigned(bits: bigint): KnownDatatype {
  return integers(0n, 2n ** bits - 1n);
}

/** A datatype without facets. Only lexical forms that are the one way to write their value are read. */
function opaque(name: string, canonicalForm: RegExp): KnownDatatype {
  const family = unordered(name);
  return whole([family], (text) =>
    canonicalForm.test(text) ? valueAt(family, rational(0n), text) : undefined,
  );
}

const XSD_DATATYPES: Record<string, KnownDatatype> = {
  decimal: whole([INTEGERS, DECIMALS], readDecimal),
  integer: integers(),
  nonNegativeInteger: integers(0n),
  positiveInteger: integers(1n),
  nonPositiveInteger: integers(undefined, 0n),
  negativeInteger: integers(undefined, -1n),
  long: signed(64n),
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: unsigned(64n),
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),
  float: whole([FLOATS], readFloat),
  double: whole([DOUBLES], readDouble),
  boolean: whole([BOOLEANS], readBoolean),
  dateTime: whole([LOCAL_TIMES, ZONED_TIMES], readDateTime),
  dateTimeStamp: whole([ZONED_TIMES], readDateTime),
  date: whole([LOCAL_DATES, ZONED_DATES], readDate),
  anyURI: whole([URIS], readUri),
  hexBinary: whole([HEX_BINARIES], readHexBinary),
  base64Binary: whole([BASE64_BINARIES], readBase64Binary),
  time: opaque('time', /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d*[1-9])?Z?$/),
  gYear: opaque('gYear', /^-?\d{4}Z?$/),
  gYearMonth: opaque('gYearMonth', /^-?\d{4}-\d\dZ?$/),
  gMonth: opaque('gMonth', /^--\d\dZ?$/),
  gMonthDay: opaque('gMonthDay', /^--\d\d-\d\dZ?$/),
  gDay: opaque('gDay', /^---\d\dZ?$/),
  duration: opaque(
    'duration',
    /^-?P(?=.)([1-9]\d*Y)?(([1-9]|1[01])M)?([1-9]\d*D)?(T(?=.)(([1-9]|1\d|2[0-3])H)?(([1-9]|[1-5]\d)M)?(([1-9]|[1-5]\d)S)?)?$/,
  ),
  ...Object.fromEntries(
    STRINGS.map(({ name }, index) => [name, whole(STRINGS.slice(0, index + 1), stringValue)]),
  ),
};

/** The OWL 2 datatype map, and the other XSD types of dates and times. */
export const DATATYPE_MAP: ReadonlyMap<Iri, KnownDatatype> = new Map([
  [`${RDFS}Literal`, { values: ValueSet.ALL, read: unreadable }],
  [`${OWL}real`, whole(REALS, unreadable)],
  [`${OWL}rational`, whole([INTEGERS, DECIMALS, FRACTIONS], readRational)],
  [`${RDF}PlainLiteral`, whole([...STRINGS, TAGGED_STRINGS], readPlainLiteral)],
  [`${RDF}langString`, whole([TAGGED_STRINGS], unreadable)],
  [`${RDF}XMLLiteral`, opaque('XMLLiteral', /^([^<>&]|<\/?[\w:.-]+>)*$/)],
  ...Object.entries(XSD_DATATYPES).map(([name, known]) => [XSD + name, known] as const),
]);
