import type { DataRange, FacetRestriction } from '../../model/concepts.ts';
import type { Literal } from '../../model/entities.ts';
import { localName, type Iri } from '../../model/vocabulary.ts';
import { DATATYPE_MAP } from './datatype-map.ts';
import { valuesWithFacet } from './facets.ts';
import type { Value } from './families.ts';
import { stringValue } from './lexical.ts';
import { ValueSet } from './value-set.ts';

/** An axiom uses something whose meaning the reasoner does not know. The message can follow "because". */
export class Unsupported extends Error {
  override readonly name = 'Unsupported';

  constructor(
    message: string,
    /** The axiom breaks a rule of the logic, so that no reasoner need accept it. */
    readonly illegal = false,
  ) {
    super(message);
  }
}

/** The value that a literal denotes. Throws `Unsupported` if it has none that is known. */
export function valueOfLiteral({ lexical, datatype, language }: Literal): Value {
  if (language !== '') return stringValue(lexical, language);
  const known = DATATYPE_MAP.get(datatype);
  if (known === undefined) throw unknownDatatype(datatype);
  const value = known.read(lexical);
  if (value !== undefined && known.values.has(value)) return value;
  throw new Unsupported(`"${lexical}" cannot be read as a value of ${localName(datatype)}`);
}

export function unknownDatatype(datatype: Iri): Unsupported {
  return new Unsupported(`the datatype ${localName(datatype)} is neither built in nor defined`);
}

/** The meaning of data ranges, under an ontology's datatype definitions. */
export class DataRanges {
  private readonly definitions = new Map<Iri, DataRange>();
  private readonly defined = new Map<Iri, ValueSet | 'in progress'>();

  /** Returns false, and changes nothing, if the datatype has a meaning already. */
  define(datatype: Iri, range: DataRange): boolean {
    if (this.knows(datatype)) return false;
    this.definitions.set(datatype, range);
    return true;
  }

  /** Is the datatype built in or defined? */
  knows(datatype: Iri): boolean {
    return DATATYPE_MAP.has(datatype) || this.definitions.has(datatype);
  }

  /** Throws `Unsupported`. */
  valuesOf(range: DataRange): ValueSet {
    switch (range.kind) {
      case 'Datatype':
        return DATATYPE_MAP.get(range.iri)?.values ?? this.valuesOfDefined(range.iri);
      case 'DataOneOf':
        return ValueSet.of(range.values.map(valueOfLiteral));
      case 'DataComplementOf':
        return this.valuesOf(range.operand).complement();
      case 'DataIntersectionOf':
        return range.operands.reduce(
          (values, operand) => values.intersection(this.valuesOf(operand)),
          ValueSet.ALL,
        );
      case 'DataUnionOf':
        return range.operands.reduce(
          (values, operand) => values.union(this.valuesOf(operand)),
          ValueSet.of([]),
        );
      case 'DatatypeRestriction':
        return range.facets.reduce(restrict, this.valuesOf(range.datatype));
    }
  }

  private valuesOfDefined(datatype: Iri): ValueSet {
    const known = this.defined.get(datatype);
    if (known === 'in progress')
      throw new Unsupported(`the datatype ${localName(datatype)} is defined by itself`);
    if (known !== undefined) return known;
    const definition = this.definitions.get(datatype);
    if (definition === undefined) throw unknownDatatype(datatype);
    this.defined.set(datatype, 'in progress');
    try {
      const values = this.valuesOf(definition);
      this.defined.set(datatype, values);
      return values;
    } catch (error) {
      this.defined.delete(datatype);
      throw error;
    }
  }
}

function restrict(values: ValueSet, { facet, value }: FacetRestriction): ValueSet {
  const allowed = valuesWithFacet(facet, valueOfLiteral(value));
  if (allowed !== undefined) return values.intersection(allowed);
  throw new Unsupported(
    `the facet ${localName(facet)} is not supported for ${localName(value.datatype)}`,
  );
}
