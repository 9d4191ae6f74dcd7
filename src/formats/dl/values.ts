import type { DataRange, FacetRestriction } from '../../model/concepts.ts';
import { ANY_LITERAL, entity, literal, type Datatype, type Literal } from '../../model/entities.ts';
import { OWL, RDF, RDFS, XSD, XSD_INTEGER, XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { literalOf } from '../literals.ts';
import type { Expression } from './expressions.ts';
import type { Reading } from './reading.ts';
import { languageOf, unquoted, type Token } from './tokens.ts';

const XSD_NAMES = `string boolean decimal integer float double date time dateTime dateTimeStamp
  duration gYear anyURI hexBinary base64Binary long int short byte nonNegativeInteger
  positiveInteger nonPositiveInteger negativeInteger unsignedLong unsignedInt unsignedShort
  unsignedByte normalizedString token language Name NCName NMTOKEN`;

/** The datatypes that need no prefix. */
export const SHORT_DATATYPES: ReadonlyMap<string, Iri> = new Map([
  ...XSD_NAMES.split(/\s+/).map((name) => [name, XSD + name] as const),
  ['real', `${OWL}real`],
  ['rational', `${OWL}rational`],
  ['Literal', `${RDFS}Literal`],
]);

const [BOOLEAN, DOUBLE, DECIMAL] = ['boolean', 'double', 'decimal'].map((name) => XSD + name);

/** The datatype of a number or truth value that is written without quotes. */
export function impliedDatatype(text: string): Iri {
  if (text === 'true' || text === 'false') return BOOLEAN;
  if (/e/i.test(text)) return DOUBLE;
  return text.includes('.') ? DECIMAL : XSD_INTEGER;
}

function bareLiteral({ scope }: Reading, text: string): Literal {
  let value = scope.bareValues.get(text);
  if (value === undefined)
    scope.bareValues.set(text, (value = literal(text, impliedDatatype(text))));
  return value;
}

export function facetIri(name: string): Iri {
  return (name === 'langRange' ? RDF : XSD) + name;
}

export function toLiteral(reading: Reading, expression: Expression): Literal {
  if (expression.kind !== 'literal') {
    const remedy = 'Write a number, true, false or a text in double quotes';
    reading.report(expression, `${reading.cite(expression)} is not a value`, remedy);
    return literal('');
  }
  const { token, datatype } = expression;
  if (token.kind !== 'string') return bareLiteral(reading, token.text);
  const language = languageOf(token);
  if (datatype === undefined) return literal(unquoted(token), XSD_STRING, language);
  if (language !== '')
    reading.report(expression, 'A value has a language or a datatype, not both', 'Remove one');
  return literalOf(unquoted(token), toDatatype(reading, datatype).iri);
}

function toDatatype(reading: Reading, token: Token): Datatype {
  const builtIn = SHORT_DATATYPES.get(token.text);
  return builtIn === undefined ? reading.entity(token, 'Datatype') : entity('Datatype', builtIn);
}

export function toDataRange(reading: Reading, expression: Expression): DataRange {
  switch (expression.kind) {
    case 'name':
      return toDatatype(reading, expression.token);
    case 'group':
      return toDataRange(reading, expression.operand);
    case 'not':
      return { kind: 'DataComplementOf', operand: toDataRange(reading, expression.operand) };
    case 'set':
      return {
        kind: 'DataOneOf',
        values: expression.members.map((member) => toLiteral(reading, member)),
      };
    case 'facets': {
      const datatype = toDatatype(reading, expression.datatype);
      const facets = expression.facets.map(([name, value]): FacetRestriction => {
        return {
          kind: 'FacetRestriction',
          facet: facetIri(name),
          value: toLiteral(reading, value),
        };
      });
      return { kind: 'DatatypeRestriction', datatype, facets };
    }
    case 'constant':
      if (expression.value === 'top') return ANY_LITERAL;
      break;
    case 'infix': {
      if (expression.connective !== 'and' && expression.connective !== 'or') break;
      const operands = expression.operands.map((operand) => toDataRange(reading, operand));
      const kind = expression.connective === 'and' ? 'DataIntersectionOf' : 'DataUnionOf';
      return { kind, operands };
    }
  }
  const message = `An attribute takes values, and ${reading.cite(expression)} is not a datatype`;
  reading.report(expression, message, 'Write a datatype, such as integer or integer[>= 18]');
  return ANY_LITERAL;
}

/** Does its form alone show that this is a data range, and no concept? */
export function looksLikeData(expression: Expression): boolean {
  switch (expression.kind) {
    case 'literal':
    case 'facets':
      return true;
    case 'name':
      return expression.token.text.startsWith('xsd:') || expression.token.text === 'rdfs:Literal';
    case 'set':
      return expression.members.some(looksLikeData);
    case 'group':
    case 'not':
      return looksLikeData(expression.operand);
    case 'infix':
      return expression.operands.some(looksLikeData);
    default:
      return false;
  }
}
