import {
  and,
  inverse,
  not,
  or,
  type Concept,
  type DataRange,
  type FacetRestriction,
  type Role,
} from '../../model/concepts.ts';
import { ANY_LITERAL, THING, type DataProperty, type Literal } from '../../model/entities.ts';
import { XSD, type Iri } from '../../model/vocabulary.ts';
import { LIMITS } from '../limits.ts';
import type { Scanner } from '../scanner.ts';
import { FACETS, RESTRICTIONS } from './keywords.ts';
import type { Names } from './names.ts';

type Quantifier = keyof typeof RESTRICTIONS;

/** Parses class expressions, data ranges and property expressions. */
export class ExpressionParser {
  private readonly tokens: Scanner;
  private depth = 0;

  constructor(private readonly names: Names) {
    this.tokens = names.tokens;
  }

  /** One or more items, with one of these marks or words between them. */
  separated<Item>(item: () => Item, ...separators: string[]): Item[] {
    const items = [item()];
    while (separators.some((separator) => this.tokens.accept(separator))) items.push(item());
    return items;
  }

  /** Counts one level of nesting for as long as the part is being read. */
  nested<Part>(read: () => Part): Part {
    try {
      if (++this.depth > LIMITS.nesting) this.tokens.source.tooDeep(this.tokens.start);
      return read();
    } finally {
      this.depth--;
    }
  }

  concept(): Concept {
    return or(this.separated(() => and(this.separated(() => this.primary(), 'and', 'that')), 'or'));
  }

  role(): Role {
    const { tokens } = this;
    if (tokens.accept('inverse')) return inverse(this.nested(() => this.role()));
    if (tokens.at('(')) return this.bracketed(() => this.role());
    return this.names.entity('ObjectProperty', 'an object property');
  }

  dataRange(): DataRange {
    const joined = (
      kind: 'DataUnionOf' | 'DataIntersectionOf',
      operands: DataRange[],
    ): DataRange => (operands.length > 1 ? { kind, operands } : operands[0]);
    const conjunction = (): DataRange =>
      joined(
        'DataIntersectionOf',
        this.separated(() => this.dataPrimary(), 'and'),
      );
    return joined('DataUnionOf', this.separated(conjunction, 'or'));
  }

  /** A look ahead, to the first name or literal: is what follows about data? */
  atData(): boolean {
    const { tokens, names } = this;
    const { start, previousEnd } = tokens;
    let isData: boolean;
    while (tokens.accept('(') || tokens.accept('not'));
    if (tokens.accept('{')) isData = names.atLiteral();
    else if (!names.atName() || names.terminals.atBlank()) isData = false;
    else {
      const kind = names.choose(names.iri(), 'Class', 'Datatype');
      isData = tokens.at('[') || (kind === 'Datatype' && this.quantifier() === undefined);
    }
    tokens.moveTo(start, previousEnd);
    return isData;
  }

  primary(): Concept {
    const { tokens, names } = this;
    if (tokens.accept('not')) return not(this.nested(() => this.primary()));
    if (tokens.at('{'))
      return { kind: 'ObjectOneOf', individuals: this.enumeration(() => names.individual()) };
    if (tokens.at('inverse') || this.atBracketedRole()) return this.objectRestriction(this.role());
    if (tokens.at('(')) return this.bracketed(() => this.concept());
    const iri = names.iri('a class expression');
    const quantifier = this.quantifier();
    if (quantifier === undefined) return names.of('Class', iri);
    if (quantifier !== 'Self' && this.isAttribute(iri, quantifier))
      return this.dataRestriction(names.of('DataProperty', iri), quantifier);
    return this.objectRestriction(names.of('ObjectProperty', iri));
  }

  dataPrimary(): DataRange {
    const { tokens, names } = this;
    if (tokens.accept('not'))
      return { kind: 'DataComplementOf', operand: this.nested(() => this.dataPrimary()) };
    if (tokens.at('{'))
      return { kind: 'DataOneOf', values: this.enumeration(() => names.literal()) };
    if (tokens.at('(')) return this.bracketed(() => this.dataRange());
    const datatype = names.entity('Datatype', 'a data range');
    if (!tokens.accept('[')) return datatype;
    const facets = this.separated(() => this.facet(datatype.iri), ',');
    tokens.expect(']');
    return { kind: 'DatatypeRestriction', datatype, facets };
  }

  bracketed<Part>(read: () => Part): Part {
    this.tokens.expect('(');
    const part = this.nested(read);
    this.tokens.expect(')');
    return part;
  }

  private quantifier(): Quantifier | undefined {
    const { kind, value } = this.tokens;
    return kind === 'word' && Object.hasOwn(RESTRICTIONS, value)
      ? (value as Quantifier)
      : undefined;
  }

  /** `(inverse r) some C`, as opposed to `(inverse r some C)`. */
  private atBracketedRole(): boolean {
    const { tokens } = this;
    const { start, previousEnd } = tokens;
    if (!tokens.accept('(')) return false;
    let isRole = tokens.at('inverse');
    if (isRole) this.role();
    isRole &&= tokens.at(')');
    tokens.moveTo(start, previousEnd);
    return isRole;
  }

  /** A property that no frame declares is judged by what it is restricted to. */
  private isAttribute(iri: Iri, quantifier: Quantifier): boolean {
    const { tokens, names } = this;
    const kind = names.choose(iri, 'ObjectProperty', 'DataProperty');
    if (kind !== undefined) return kind === 'DataProperty';
    const { start, previousEnd } = tokens;
    tokens.advance();
    if (RESTRICTIONS[quantifier].endsWith('Cardinality')) tokens.advance();
    const isData = quantifier === 'value' ? names.atLiteral() : this.atData();
    tokens.moveTo(start, previousEnd);
    return isData;
  }

  private objectRestriction(role: Role): Concept {
    const { tokens, names } = this;
    const quantifier =
      this.quantifier() ??
      tokens.unexpected('“some”, “only”, “value”, “min”, “max”, “exactly” or “Self”');
    tokens.advance();
    const filler = (): Concept => this.filler(() => this.primary());
    if (quantifier === 'Self') return { kind: 'ObjectHasSelf', role };
    if (quantifier === 'value')
      return { kind: 'ObjectHasValue', role, individual: names.individual() };
    if (quantifier === 'some' || quantifier === 'only')
      return { kind: `Object${RESTRICTIONS[quantifier]}`, role, filler: filler() };
    const count = names.terminals.count();
    return {
      kind: `Object${RESTRICTIONS[quantifier]}`,
      count,
      role,
      filler: this.atPrimary() ? filler() : THING,
    };
  }

  private dataRestriction(
    attribute: DataProperty,
    quantifier: Exclude<Quantifier, 'Self'>,
  ): Concept {
    const { tokens, names } = this;
    tokens.advance();
    if (quantifier === 'value') return { kind: 'DataHasValue', attribute, value: names.literal() };
    if (quantifier === 'some' || quantifier === 'only')
      return { kind: `Data${RESTRICTIONS[quantifier]}`, attribute, range: this.dataPrimary() };
    const count = names.terminals.count();
    return {
      kind: `Data${RESTRICTIONS[quantifier]}`,
      count,
      attribute,
      range: this.atPrimary() ? this.dataPrimary() : ANY_LITERAL,
    };
  }

  /** Brackets count as a level by themselves. */
  private filler<Part>(read: () => Part): Part {
    return this.tokens.at('(') ? read() : this.nested(read);
  }

  private atPrimary(): boolean {
    return (
      this.names.atName() || ['(', '{', 'not', 'inverse'].some((opening) => this.tokens.at(opening))
    );
  }

  private enumeration<Member>(member: () => Member): Member[] {
    this.tokens.expect('{');
    const members = this.tokens.at('}') ? [] : this.separated(member, ',');
    this.tokens.expect('}');
    return members;
  }

  /** A bare number that bounds a datatype is of that datatype, as the OWL API has it. */
  private facet(datatype: Iri): FacetRestriction {
    const { tokens, names } = this;
    const isBound = tokens.at('<') || tokens.at('>');
    const word = isBound ? tokens.take() + (tokens.accept('=') ? '=' : '') : tokens.value;
    const facet = FACETS.get(word);
    if (facet === undefined && tokens.kind !== 'iri' && !word.includes(':'))
      tokens.unexpected('a facet, such as “>=” or “length”');
    if (facet === undefined)
      return { kind: 'FacetRestriction', facet: names.iri(), value: names.literal() };
    if (!isBound) tokens.advance();
    const isBare = tokens.kind === 'word';
    const value = names.literal();
    return {
      kind: 'FacetRestriction',
      facet,
      value: isBound && isBare && takesNumber(datatype, value) ? { ...value, datatype } : value,
    };
  }
}

function takesNumber(datatype: Iri, number: Literal): boolean {
  const local = datatype.startsWith(XSD) ? datatype.slice(XSD.length) : '';
  if (/^(?:decimal|float|double)$/.test(local)) return /^[+-]?[\d.]+$/.test(number.lexical);
  return /(?:int|integer|long|short|byte)$/i.test(local) && number.datatype === `${XSD}integer`;
}
