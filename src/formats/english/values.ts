import type { DataRange, FacetRestriction } from '../../model/concepts.ts';
import { ANY_LITERAL, type Literal } from '../../model/entities.ts';
import { localName, XSD } from '../../model/vocabulary.ts';
import { listed, withArticle } from './words.ts';

const FACETS: Readonly<Record<string, string>> = {
  minInclusive: 'of at least',
  maxInclusive: 'of at most',
  minExclusive: 'above',
  maxExclusive: 'below',
  length: 'of length',
  minLength: 'of length at least',
  maxLength: 'of length at most',
  pattern: 'matching',
  langRange: 'in the language',
};

export function valueInWords({ lexical, datatype }: Literal): string {
  const isPlain = /^(true|false|[-+.\d][-+.:\dA-Za-z]*)$/.test(lexical);
  return isPlain && datatype.startsWith(XSD) && datatype !== `${XSD}string`
    ? lexical
    : `“${lexical}”`;
}

export function isAnyValue(range: DataRange): boolean {
  return range.kind === 'Datatype' && range.iri === ANY_LITERAL.iri;
}

/** What follows "is": "an integer of at least 18". */
export function rangeInWords(range: DataRange): string {
  switch (range.kind) {
    case 'Datatype':
      return isAnyValue(range) ? 'a value' : withArticle(localName(range.iri));
    case 'DataIntersectionOf':
      return listed(range.operands.map(rangeInWords));
    case 'DataUnionOf':
      return listed(range.operands.map(rangeInWords), 'or');
    case 'DataComplementOf':
      return `not ${rangeInWords(range.operand)}`;
    case 'DataOneOf':
      return listed(range.values.map(valueInWords), 'or');
    case 'DatatypeRestriction':
      return `${rangeInWords(range.datatype)} ${listed(range.facets.map(facetInWords))}`;
  }
}

function facetInWords({ facet, value }: FacetRestriction): string {
  const name = localName(facet);
  return `${Object.hasOwn(FACETS, name) ? FACETS[name] : `with ${name}`} ${valueInWords(value)}`;
}
