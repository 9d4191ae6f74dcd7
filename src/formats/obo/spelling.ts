import type { Annotation, Axiom } from '../../model/axioms.ts';
import type { Concept, Role } from '../../model/concepts.ts';
import type { Statement } from '../../model/document.ts';
import type { Entity } from '../../model/entities.ts';
import { RDFS_LABEL, XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import type { Identifiers } from './identifiers.ts';
import {
  asQualifiers,
  asQuoted,
  asText,
  asWord,
  asXref,
  type Qualifier,
  type Xref,
} from './values.ts';
import {
  CHARACTERISTICS,
  keyOf,
  LANGUAGE_QUALIFIER,
  REVERSIBLE_CHAIN,
  STANZA_TAGS,
  SYNONYM_SCOPES,
  SYNONYM_TYPE,
  tagOfProperty,
  XREF,
} from './vocabulary.ts';

// What is written here is a proposal. It may say less than the statement, or something else: the
// caller reads it back, and uses it only if it says the same.

interface Clause {
  readonly tag: string;
  readonly values: readonly Iri[];
  readonly qualifiers?: readonly Qualifier[];
}

/** Proposes the lines of a stanza for a statement about its subject. */
export class Speller {
  constructor(
    private readonly identifiers: Identifiers,
    private readonly labelOf: (iri: Iri) => string | undefined,
  ) {}

  /** The ways to write it, the most usual first. Each is one line, or the lines of a definition. */
  *proposals({ axiom, annotations }: Statement, subject: Entity): Generator<string[]> {
    if (axiom.kind === 'AnnotationAssertion') {
      const annotation: Annotation = { ...axiom, kind: 'Annotation', annotations };
      const usual = this.tagged(annotation);
      if (usual !== undefined) yield [usual];
      if (axiom.value.kind === 'Iri' && this.identifiers.metadataTags.has(axiom.property.iri))
        yield [
          this.line(
            { tag: 'relationship', values: [axiom.property.iri, axiom.value.iri] },
            annotations,
          ),
        ];
      yield [this.propertyValue(annotation)];
      return;
    }
    const characteristic = keyOf<string, string>(CHARACTERISTICS, axiom.kind);
    if (characteristic !== undefined)
      yield [`${characteristic}: true${this.qualifiers(annotations)}`];
    const remarks = annotations.filter(({ property }) => property.iri !== REVERSIBLE_CHAIN);
    const clauses = clausesOf(axiom, subject, remarks.length < annotations.length, (iri) =>
      this.identifiers.idOf(iri),
    );
    if (clauses.length > 0) yield clauses.map((clause) => this.line(clause, remarks));
  }

  word(iri: Iri): string {
    return asWord(this.identifiers.idOf(iri));
  }

  propertyValue(annotation: Annotation): string {
    const { property, value } = annotation;
    const written =
      value.kind === 'Literal'
        ? `${asQuoted(value.lexical)} ${this.word(value.language === '' ? value.datatype : XSD_STRING)}`
        : this.word(textOf(annotation));
    return `property_value: ${this.word(property.iri)} ${written}${this.qualifiers(annotation.annotations, languageOf(annotation))}`;
  }

  textLine(tag: string, annotation: Annotation): string {
    return `${tag}: ${asText(textOf(annotation))}${this.qualifiers(annotation.annotations, languageOf(annotation))}`;
  }

  qualifiers(annotations: readonly Annotation[], first: readonly Qualifier[] = []): string {
    const remarks = annotations.map((each): Qualifier => [
      tagOfProperty(each.property.iri) ?? each.property.iri,
      textOf(each),
    ]);
    return asQualifiers([...first, ...remarks]);
  }

  private tagged(annotation: Annotation): string | undefined {
    const { property, annotations } = annotation;
    const scope = keyOf(SYNONYM_SCOPES, property.iri);
    const tag = scope === undefined ? (tagOfProperty(property.iri) ?? '') : 'synonym';
    const text = textOf(annotation);
    const line = (value: string, used: readonly (Annotation | undefined)[] = []): string =>
      `${tag}: ${value}${this.qualifiers(
        annotations.filter((each) => !used.includes(each)),
        languageOf(annotation),
      )}`;
    const cited = annotations.filter((each) => each.property.iri === XREF);
    const citations = (): string => `[${cited.map((each) => asXref(xrefOf(each))).join(', ')}]`;
    switch (tag === 'id' ? undefined : STANZA_TAGS.get(tag)) {
      case undefined:
      case 'pair':
        return undefined;
      case 'reference':
        return line(this.word(text));
      case 'definition':
        return line(`${asQuoted(text)} ${citations()}`, cited);
      case 'xref':
        return line(asXref(xrefOf(annotation)), [
          annotations.find((each) => each.property.iri === RDFS_LABEL),
        ]);
      case 'synonym': {
        const type = annotations.find((each) => each.property.iri === SYNONYM_TYPE);
        const words = [asQuoted(text), scope, type && this.word(textOf(type)), citations()];
        return line(words.filter((word) => word !== undefined).join(' '), [...cited, type]);
      }
      default:
        return this.textLine(tag, annotation);
    }
  }

  private line({ tag, values, qualifiers }: Clause, annotations: readonly Annotation[]): string {
    const label = this.labelOf(values[values.length - 1])?.replace(/\s+/g, ' ');
    const words = values.map((iri) => this.word(iri)).join(' ');
    return `${tag}: ${words}${this.qualifiers(annotations, qualifiers)}${label ? ` ! ${label}` : ''}`;
  }
}

export function textOf({ value }: Pick<Annotation, 'value'>): string {
  return value.kind === 'Literal' ? value.lexical : value.kind === 'Iri' ? value.iri : value.id;
}

function languageOf({ value }: Annotation): Qualifier[] {
  return value.kind === 'Literal' && value.language !== ''
    ? [[LANGUAGE_QUALIFIER, value.language]]
    : [];
}

function xrefOf(annotation: Annotation): Xref {
  const label = annotation.annotations.find(({ property }) => property.iri === RDFS_LABEL);
  return { id: textOf(annotation), description: label && textOf(label) };
}

const BINARY_TAGS: ReadonlyMap<string, string> = new Map([
  ['EquivalentClasses', 'equivalent_to'],
  ['EquivalentObjectProperties', 'equivalent_to'],
  ['DisjointClasses', 'disjoint_from'],
  ['DisjointObjectProperties', 'disjoint_from'],
  ['InverseObjectProperties', 'inverse_of'],
]);

function clausesOf(
  axiom: Axiom,
  subject: Entity,
  isReversible: boolean,
  idOf: (iri: Iri) => string,
): Clause[] {
  switch (axiom.kind) {
    case 'SubClassOf':
      return operandClauses(axiom.sup.kind === 'Class' ? 'is_a' : 'relationship', [axiom.sup]).map(
        (clause) => ({
          ...clause,
          qualifiers: [...(clause.qualifiers ?? []), ...contextOf(axiom.sub, idOf)],
        }),
      );
    case 'SubObjectPropertyOf':
    case 'SubAnnotationPropertyOf':
      return namedClause('is_a', [axiom.sup]);
    case 'ObjectPropertyDomain':
      return namedClause('domain', [axiom.concept]);
    case 'ObjectPropertyRange':
      return namedClause('range', [axiom.concept]);
    case 'ClassAssertion':
      return namedClause('instance_of', [axiom.concept]);
    case 'ObjectPropertyAssertion':
      return axiom.object.kind === 'NamedIndividual'
        ? namedClause('relationship', [axiom.role, axiom.object])
        : [];
    case 'SubPropertyChainOf':
      if (isReversible) return namedClause('equivalent_to_chain', axiom.chain);
      return isSubject(axiom.chain[0], subject)
        ? namedClause('transitive_over', axiom.chain.slice(1))
        : namedClause('holds_over_chain', axiom.chain);
    default:
      return binaryClauses(axiom, subject);
  }
}

function binaryClauses(axiom: Axiom, subject: Entity): Clause[] {
  const tag = BINARY_TAGS.get(axiom.kind);
  if (tag === undefined || !('operands' in axiom) || axiom.operands.length !== 2) return [];
  const [first, second] = axiom.operands as readonly (Concept | Role)[];
  const other = isSubject(first, subject) ? second : first;
  if (tag !== 'equivalent_to') return namedClause(tag, [other]);
  if (other.kind === 'ObjectIntersectionOf')
    return operandClauses('intersection_of', other.operands);
  if (other.kind === 'ObjectUnionOf')
    return other.operands.flatMap((each) => namedClause('union_of', [each]));
  return namedClause(tag, [other]);
}

function isSubject(term: Concept | Role, subject: Entity): boolean {
  return 'iri' in term && term.iri === subject.iri;
}

function namedClause(tag: string, terms: readonly (Concept | Role | Entity)[]): Clause[] {
  const values = terms.flatMap((term) => ('iri' in term ? [term.iri] : []));
  return values.length === terms.length ? [{ tag, values }] : [];
}

function operandClauses(tag: string, operands: readonly Concept[]): Clause[] {
  return operands.flatMap((operand) => {
    const parts = operand.kind === 'ObjectIntersectionOf' ? operand.operands : [operand];
    const [first] = parts;
    if (operand.kind === 'Class') return namedClause(tag, [operand]);
    if (first.kind === 'ObjectHasValue' && first.individual.kind === 'NamedIndividual')
      return namedClause(tag, [first.role, first.individual]);
    if (!('role' in first && 'filler' in first)) return [];
    const qualifiers = operand.kind === 'ObjectSomeValuesFrom' ? [] : parts.flatMap(qualifiersOf);
    const filler = first.filler.kind === 'ObjectComplementOf' ? first.filler.operand : first.filler;
    return namedClause(tag, [first.role, filler]).map((clause) => ({ ...clause, qualifiers }));
  });
}

function qualifiersOf(restriction: Concept): Qualifier[] {
  switch (restriction.kind) {
    case 'ObjectSomeValuesFrom':
      return [['all_some', 'true']];
    case 'ObjectAllValuesFrom':
      return [
        restriction.filler.kind === 'ObjectComplementOf'
          ? ['cardinality', '0']
          : ['all_only', 'true'],
      ];
    case 'ObjectExactCardinality':
      return [['cardinality', String(restriction.count)]];
    case 'ObjectMinCardinality':
      return [['minCardinality', String(restriction.count)]];
    case 'ObjectMaxCardinality':
      return [['maxCardinality', String(restriction.count)]];
    default:
      return [];
  }
}

/** `A ⊓ ∃r.B` on the left of an inclusion is the term A in the context of B. */
function contextOf(sub: Concept, idOf: (iri: Iri) => string): Qualifier[] {
  const operands = sub.kind === 'ObjectIntersectionOf' ? sub.operands : [];
  const context = operands.find((each) => each.kind === 'ObjectSomeValuesFrom');
  if (context?.role.kind !== 'ObjectProperty' || context.filler.kind !== 'Class') return [];
  return [
    ['gci_filler', idOf(context.filler.iri)],
    ['gci_relation', idOf(context.role.iri)],
  ];
}
