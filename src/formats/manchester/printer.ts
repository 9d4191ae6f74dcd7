import type { Annotation, Rule, RuleAtom } from '../../model/axioms.ts';
import type { FacetRestriction } from '../../model/concepts.ts';
import type { Literal } from '../../model/entities.ts';
import { fieldsOf, valueOf, type Term } from '../../model/shapes.ts';
import { XSD, type Iri } from '../../model/vocabulary.ts';
import { TerminalPrinter } from '../terminals.ts';
import { datatypeOfBare, FACETS, RESTRICTIONS } from './keywords.ts';
import { isReservedWord } from './names.ts';

const QUANTIFIERS = new Map(
  Object.entries(RESTRICTIONS).flatMap(([word, ending]) =>
    [`Object${ending}`, `Data${ending}`].map((kind) => [kind, word] as const),
  ),
);
const FACET_WORDS = new Map(Array.from(FACETS, ([word, facet]) => [facet, word]));

/** Prints names, expressions, annotations and rules in Manchester syntax, each on one line. */
export class ManchesterPrinter {
  private readonly terminals: TerminalPrinter;

  constructor(prefixes: ReadonlyMap<string, Iri>, blankPrefix = '') {
    this.terminals = new TerminalPrinter(prefixes, blankPrefix);
  }

  list(terms: readonly Term[], separator = ', '): string {
    return terms.map((term) => this.term(term)).join(separator);
  }

  /** What stands before an annotated item; empty if there are no annotations. */
  annotations(annotations: readonly Annotation[]): string {
    return annotations.length === 0 ? '' : `Annotations: ${this.list(annotations)} `;
  }

  term(term: Term): string {
    switch (term.kind) {
      case 'Literal':
        return this.literal(term);
      case 'AnonymousIndividual':
        return this.terminals.blank(term);
      case 'Iri':
        // The OWL API cannot read an entity's short name in this place.
        return `<${term.iri}>`;
      case 'Variable':
        return `?<${term.iri}>`;
      case 'ObjectInverseOf':
        return `inverse (${this.term(term.property)})`;
      case 'ObjectIntersectionOf':
      case 'DataIntersectionOf':
        return this.joined(term.operands, ' and ');
      case 'ObjectUnionOf':
      case 'DataUnionOf':
        return this.joined(term.operands, ' or ');
      case 'ObjectComplementOf':
      case 'DataComplementOf':
        return `not (${this.term(term.operand)})`;
      case 'ObjectOneOf':
        return `{${this.list(term.individuals)}}`;
      case 'DataOneOf':
        return `{${this.list(term.values)}}`;
      case 'DatatypeRestriction':
        return `${this.term(term.datatype)}[${term.facets.map((facet) => this.facet(facet, term.datatype.iri)).join(', ')}]`;
      case 'Annotation':
        return `${this.annotations(term.annotations)}${this.list([term.property, term.value], ' ')}`;
      default:
        return 'iri' in term ? this.name(term.iri) : this.restriction(term);
    }
  }

  rule({ body, head }: Rule): string {
    return [body, head]
      .map((atoms) => atoms.map((atom) => this.atom(atom)).join(', '))
      .join(' -> ')
      .trim();
  }

  private name(iri: Iri): string {
    const written = this.terminals.iri(iri);
    if (!written.startsWith(':')) return written;
    return isReservedWord(written.slice(1)) ? `<${iri}>` : written.slice(1);
  }

  private literal(value: Literal): string {
    const isBare =
      value.datatype !== `${XSD}float` &&
      datatypeOfBare(value.lexical) === value.datatype &&
      !/^[+0-]./.test(value.lexical);
    return isBare ? value.lexical : this.terminals.literal(value);
  }

  private facet({ facet, value }: FacetRestriction, datatype: Iri): string {
    const word = FACET_WORDS.get(facet) ?? `<${facet}>`;
    const needsType = /^[<>]/.test(word) && value.datatype !== datatype;
    return `${word} ${needsType ? this.terminals.literal(value) : this.literal(value)}`;
  }

  private primary(term: Term): string {
    const isAtomic =
      fieldsOf(term.kind) === undefined || /OneOf$|^DatatypeRestriction$/.test(term.kind);
    return isAtomic ? this.term(term) : `(${this.term(term)})`;
  }

  private joined(operands: readonly Term[], connective: string): string {
    return (operands.length === 1 ? [...operands, ...operands] : operands)
      .map((each) => this.primary(each))
      .join(connective);
  }

  private restriction(term: Term): string {
    const values = (fieldsOf(term.kind) ?? []).map((field) => valueOf(term, field));
    const count = values.filter((value) => typeof value === 'number');
    const [property, ...filler] = values.filter((value) => typeof value !== 'number') as Term[];
    const parts = [this.term(property), QUANTIFIERS.get(term.kind), ...count];
    return [...parts, ...filler.map((each) => this.primary(each))].join(' ');
  }

  private atom(atom: RuleAtom): string {
    switch (atom.kind) {
      case 'ClassAtom':
        return `${this.predicate(atom.concept)}(${this.term(atom.subject)})`;
      case 'DataRangeAtom':
        return `${this.primary(atom.range)}(${this.term(atom.value)})`;
      case 'ObjectPropertyAtom':
        return `${this.term(atom.role)}(${this.list([atom.subject, atom.object])})`;
      case 'DataPropertyAtom':
        return `${this.term(atom.attribute)}(${this.list([atom.subject, atom.value])})`;
      case 'BuiltInAtom':
        return `<${atom.builtIn}>(${this.list(atom.values)})`;
      default:
        return `${atom.kind === 'SameIndividualAtom' ? 'SameAs' : 'DifferentFrom'}(${this.list([atom.subject, atom.object])})`;
    }
  }

  private predicate(concept: Term): string {
    return concept.kind === 'Class' ? this.term(concept) : `(${this.term(concept)})`;
  }
}
