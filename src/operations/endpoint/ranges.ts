import type { DataRange, FacetRestriction } from '../../model/concepts.ts';
import { localName, OWL, RDF, RDFS, XSD, type Iri } from '../../model/vocabulary.ts';
import { INTEGER_BOUNDS } from '../../reasoning/dl-lite/datatypes.ts';
import { iriText, termText } from './terms.ts';

const NEVER = '1 = 0';
const INTEGER = '^[+-]?[0-9]+$';
const DECIMAL = '^[+-]?[0-9]+([.][0-9]+)?$';
const FLOATING = '^[+-]?[0-9]+([.][0-9]+)?([eE][+-]?[0-9]+)?$';
/** Leaves 29 February to the engine. */
const DAY =
  '[0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)';
const CLOCK = 'T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?';
const ZONE = '(Z|[+-](0[0-9]|1[0-3]):[0-5][0-9])?';
const COMPARISONS: Readonly<Record<string, string | undefined>> = {
  minInclusive: '>=',
  minExclusive: '>',
  maxInclusive: '<=',
  maxExclusive: '<',
};

/**
 * A SPARQL condition on the literal `?y` that holds only if its value lies in the range. It need not
 * hold of all such values: the engine judges the rest.
 */
export function surelyIn(range: DataRange): string {
  switch (range.kind) {
    case 'Datatype':
      return surelyOf(range.iri);
    case 'DatatypeRestriction':
      return all([surelyOf(range.datatype.iri), ...range.facets.map(facetCondition)]);
    case 'DataIntersectionOf':
      return all(range.operands.map(surelyIn));
    case 'DataUnionOf':
      return any(range.operands.map(surelyIn));
    case 'DataOneOf':
      return any(
        range.values.map(({ lexical: value, datatype, language }) => {
          const text = termText({ type: 'literal', value });
          return text === undefined || language !== ''
            ? NEVER
            : all([hasType(datatype), `STR(?y) = ${text}`]);
        }),
      );
    case 'DataComplementOf':
      return NEVER;
  }
}

function surelyOf(datatype: Iri): string {
  const bounds = datatype.startsWith(XSD) ? INTEGER_BOUNDS[localName(datatype)] : undefined;
  if (bounds !== undefined) {
    const [least, most] = bounds.map((bound) => Math.max(-1e15, Math.min(1e15, bound)));
    const isInteger = any([spelled(`${XSD}integer`, INTEGER), spelled(datatype, INTEGER)]);
    return all([isInteger, `?y >= ${least}`, `?y <= ${most}`]);
  }
  switch (datatype) {
    case `${RDFS}Literal`:
      return '1 = 1';
    case `${XSD}string`:
      return all([hasType(datatype), 'LANG(?y) = ""']);
    case `${RDF}langString`:
      return 'LANG(?y) != ""';
    case `${RDF}PlainLiteral`:
      return any(['LANG(?y) != ""', hasType(`${XSD}string`)]);
    case `${XSD}integer`:
      return spelled(datatype, INTEGER);
    case `${XSD}decimal`:
    case `${OWL}rational`:
    case `${OWL}real`:
      return any([spelled(`${XSD}integer`, INTEGER), spelled(`${XSD}decimal`, DECIMAL)]);
    case `${XSD}double`:
    case `${XSD}float`:
      return spelled(datatype, FLOATING);
    case `${XSD}boolean`:
      return spelled(datatype, '^(true|false|0|1)$');
    case `${XSD}date`:
      return spelled(datatype, `^${DAY}${ZONE}$`);
    case `${XSD}dateTime`:
      return spelled(datatype, `^${DAY}${CLOCK}${ZONE}$`);
    case `${XSD}anyURI`:
      return hasType(datatype);
    default:
      return datatype.startsWith(XSD) ? NEVER : hasType(datatype);
  }
}

function facetCondition({ facet, value }: FacetRestriction): string {
  const comparison = COMPARISONS[localName(facet)];
  const isNumber = value.datatype.startsWith(XSD) && new RegExp(DECIMAL).test(value.lexical);
  return comparison !== undefined && isNumber ? `?y ${comparison} ${value.lexical}` : NEVER;
}

function hasType(datatype: Iri): string {
  return termText({ type: 'uri', value: datatype }) ? `DATATYPE(?y) = ${iriText(datatype)}` : NEVER;
}

function spelled(datatype: Iri, pattern: string): string {
  return all([hasType(datatype), `REGEX(STR(?y), "${pattern}")`]);
}

function all(conditions: readonly string[]): string {
  return `(${conditions.join(' && ')})`;
}

function any(conditions: readonly string[]): string {
  return `(${conditions.join(' || ') || NEVER})`;
}
