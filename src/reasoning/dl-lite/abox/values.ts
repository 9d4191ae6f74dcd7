import type { LogicalAxiom } from '../../../model/axioms.ts';
import { isThing, type DataRange } from '../../../model/concepts.ts';
import type { DataProperty, Literal } from '../../../model/entities.ts';
import { XSD_INTEGER, XSD_STRING } from '../../../model/vocabulary.ts';
import { DataRanges, Unsupported, valueOfLiteral } from '../../datatypes/data-ranges.ts';
import { DATATYPE_MAP } from '../../datatypes/datatype-map.ts';
import { INTEGERS, STRINGS, type Value } from '../../datatypes/families.ts';
import { partsOf } from '../parts.ts';

const PLAIN_INTEGER = /^(?:0|-?[1-9]\d*)$/;
/** The datatypes of which the datatype map reads only some valid lexical forms. */
const PARTLY_READ = /#(?:time|g[A-Z]\w+|duration|XMLLiteral|Literal)$/;

/** `ill-formed`: it is no value of its datatype. `unknown`: its datatype's values are not known. */
type Meaning = Value | 'ill-formed' | 'unknown';

function isPlain({ datatype, lexical }: Literal): boolean {
  return datatype === XSD_STRING || (datatype === XSD_INTEGER && PLAIN_INTEGER.test(lexical));
}

function meaningOf(literal: Literal): Meaning {
  if (!DATATYPE_MAP.has(literal.datatype)) return 'unknown';
  try {
    return valueOfLiteral(literal);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return PARTLY_READ.test(literal.datatype) ? 'unknown' : 'ill-formed';
  }
}

/** Can it be told whether the literal equals another, or lies in a range? */
export function isUnderstood(literal: Literal): boolean {
  return isPlain(literal) || meaningOf(literal) !== 'unknown';
}

/** Equal for two literals just when they have the same value. Most data needs no parsing for it. */
export function valueKey(literal: Literal): string {
  const { lexical, datatype } = literal;
  if (isPlain(literal)) return datatype === XSD_STRING ? `"${lexical}` : lexical;
  const meaning = meaningOf(literal);
  if (typeof meaning === 'string') return `<${datatype}>${lexical}`;
  if (meaning.family === INTEGERS) return String(meaning.position.numerator);
  return STRINGS.includes(meaning.family) ? `"${lexical}` : meaning.key;
}

/** The ranges that an axiom gives to attributes, directly or as `⊤ ⊑ ∀u.D`. */
export function rangesStatedBy(
  axiom: LogicalAxiom,
): { attribute: DataProperty; range: DataRange }[] {
  if (axiom.kind === 'DataPropertyRange') return [axiom];
  const isAboutAll =
    axiom.kind === 'SubClassOf'
      ? isThing(axiom.sub)
      : axiom.kind === 'EquivalentClasses' && axiom.operands.some(isThing);
  return (isAboutAll ? partsOf(axiom) : []).flatMap((part) =>
    part.kind === 'SubClassOf' && isThing(part.sub) && part.sup.kind === 'DataAllValuesFrom'
      ? part.sup
      : [],
  );
}

/** Says whether a literal lies in a range: `undefined` if that cannot be told. */
export type RangeTest = (literal: Literal) => boolean | undefined;

export function rangeTestOf(range: DataRange): RangeTest {
  const datatype = range.kind === 'Datatype' ? range.iri : undefined;
  try {
    const values = new DataRanges().valuesOf(range);
    return (literal) => {
      if (literal.datatype === datatype && isPlain(literal)) return true;
      const meaning = meaningOf(literal);
      if (meaning === 'unknown') return literal.datatype === datatype || undefined;
      return meaning !== 'ill-formed' && values.has(meaning);
    };
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return (literal) => literal.datatype === datatype || undefined;
  }
}
