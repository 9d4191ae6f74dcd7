import type { DataRange } from '../../../model/concepts.ts';
import type { Literal } from '../../../model/entities.ts';
import { XSD } from '../../../model/vocabulary.ts';
import { areDisjointDatatypes, isSubDatatype } from '../datatypes.ts';

const isDecimal = ({ datatype }: Literal): boolean => isSubDatatype(datatype, `${XSD}decimal`);

/** Equal for two literals just when they have the same value. */
export function valueKey(literal: Literal): string {
  if (isDecimal(literal)) return `decimal ${Number(literal.lexical)}`;
  return `${literal.datatype} ${literal.language.toLowerCase()} ${literal.lexical}`;
}

/** `undefined` where that cannot be told. */
export function isInRange(literal: Literal, range: DataRange): boolean | undefined {
  if (range.kind !== 'Datatype') return undefined;
  if (literal.datatype === range.iri || isSubDatatype(literal.datatype, range.iri)) return true;
  return areDisjointDatatypes(literal.datatype, range.iri) ? false : undefined;
}
