import { OWL, RDF, XSD, type Iri } from '../../model/vocabulary.ts';

/** A datatype's values: those of its family that are at least so special, and within the bounds. */
interface ValueSpace {
  readonly family: string;
  readonly depth: number;
  readonly least: number;
  readonly most: number;
}

const xsd = (...names: string[]): Iri[] => names.map((name) => XSD + name);

/** Each datatype contains the next. Different chains share no value. */
const CHAINS: readonly (readonly Iri[])[] = [
  [`${OWL}real`, `${OWL}rational`, ...xsd('decimal', 'integer')],
  [
    `${RDF}PlainLiteral`,
    ...xsd('string', 'normalizedString', 'token', 'NMTOKEN', 'Name', 'NCName', 'language'),
  ],
  xsd('dateTime', 'dateTimeStamp'),
  [`${RDF}XMLLiteral`],
  ...xsd('boolean', 'float', 'double', 'anyURI', 'hexBinary', 'base64Binary').map((iri) => [iri]),
];

export const INTEGER_BOUNDS: Readonly<Record<string, readonly [number, number]>> = {
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  long: [-(2 ** 63), 2 ** 63 - 1],
  int: [-(2 ** 31), 2 ** 31 - 1],
  short: [-(2 ** 15), 2 ** 15 - 1],
  byte: [-128, 127],
  unsignedLong: [0, 2 ** 64 - 1],
  unsignedInt: [0, 2 ** 32 - 1],
  unsignedShort: [0, 2 ** 16 - 1],
  unsignedByte: [0, 255],
};

const SPACES = new Map<Iri, ValueSpace>([
  ...CHAINS.flatMap((chain) =>
    chain.map((iri, depth): [Iri, ValueSpace] => [
      iri,
      { family: chain[0], depth, least: -Infinity, most: Infinity },
    ]),
  ),
  ...Object.entries(INTEGER_BOUNDS).map(([name, [least, most]]): [Iri, ValueSpace] => [
    XSD + name,
    { family: CHAINS[0][0], depth: CHAINS[0].length, least, most },
  ]),
]);

/** Nothing is known of a datatype outside the OWL 2 datatype map. */
export function isSubDatatype(sub: Iri, sup: Iri): boolean {
  const [inner, outer] = [SPACES.get(sub), SPACES.get(sup)];
  if (inner === undefined || inner.family !== outer?.family) return false;
  return inner.depth >= outer.depth && inner.least >= outer.least && inner.most <= outer.most;
}

export function areDisjointDatatypes(first: Iri, second: Iri): boolean {
  const [one, other] = [SPACES.get(first), SPACES.get(second)];
  if (one === undefined || other === undefined) return false;
  return one.family !== other.family || one.most < other.least || other.most < one.least;
}

/** Can it, alone or with others, leave too few values for disjoint attributes to differ? */
export function canRunOutOfValues(datatype: Iri): boolean {
  return datatype === `${XSD}boolean` || (SPACES.get(datatype)?.most ?? Infinity) < Infinity;
}
