import { NO_ANNOTATIONS, subClassOf, type Annotation, type Axiom } from '../../model/axioms.ts';
import { and, not, only, or, some, type Concept } from '../../model/concepts.ts';
import { statement, type Statement } from '../../model/document.ts';
import {
  literal,
  type Class,
  type Entity,
  type EntityKind,
  type EntityOf,
  type IriReference,
  type NamedIndividual,
  type ObjectProperty,
} from '../../model/entities.ts';
import type { AnnotationReader } from './annotations.ts';
import type { Line } from './stanzas.ts';
import { LineFault, ValueReader, type Qualifier } from './values.ts';
import { CHARACTERISTICS, modernTag, REVERSIBLE_CHAIN, STANZA_TAGS } from './vocabulary.ts';

/** Qualifiers that change what a line means, rather than annotate it. */
const LOGICAL_QUALIFIER =
  /^(?:(?:minC|maxC|c)ardinality|all_(?:some|only)|gci_(?:relation|filler))$/;

/** The tags whose lines, taken together, make one axiom. */
export function isJunction(tag: string, subject: Entity): boolean {
  return subject.kind === 'Class' && (tag === 'intersection_of' || tag === 'union_of');
}

/** Turns the lines of one stanza into axioms, by the mapping of "OBO Flat File Format 1.4 Syntax and Semantics". */
export class ClauseReader {
  private readonly reference: IriReference;

  constructor(
    private readonly subject: Entity,
    private readonly annotations: AnnotationReader,
  ) {
    this.reference = { kind: 'Iri', iri: subject.iri };
  }

  /** Throws `LineFault`. */
  read(line: Line): Statement {
    const tag = modernTag(line.tag);
    const value = new ValueReader(line);
    const characteristic = CHARACTERISTICS.get(tag);
    if (characteristic !== undefined && this.subject.kind === 'ObjectProperty') {
      if (!value.boolean()) return this.asserted(this.annotations.flag(tag, false, value), line);
      return this.stated({ kind: characteristic, role: this.subject }, value.finish(), line);
    }
    const logical = STANZA_TAGS.get(tag) === 'logic' ? this.logic(line, value) : undefined;
    return logical ?? this.asserted(this.annotations.read(tag, value, line.tag), line);
  }

  /** The `intersection_of` or the `union_of` lines. Throws `LineFault`. */
  junction(lines: readonly Line[]): Statement {
    const qualifiers: Qualifier[] = [];
    const operands = lines.map((line) => {
      const value = new ValueReader(line);
      const [first, second] = [value.word(), value.optionalWord()];
      const own = value.finish();
      qualifiers.push(...own);
      return second === undefined
        ? this.named('Class', first)
        : this.restriction(first, second, own, line);
    });
    const definition = lines[0].tag === 'union_of' ? or(operands) : and(operands);
    const axiom: Axiom = {
      kind: 'EquivalentClasses',
      operands: [this.subject as Class, definition],
    };
    return this.stated(axiom, qualifiers, { ...lines[0], end: lines[lines.length - 1].end });
  }

  asserted({ property, value, annotations }: Annotation, { start, end }: Line): Statement {
    return statement(
      { kind: 'AnnotationAssertion', property, subject: this.reference, value },
      annotations,
      start,
      end,
    );
  }

  private stated(axiom: Axiom, qualifiers: readonly Qualifier[], { start, end }: Line): Statement {
    if (qualifiers.length === 0) return statement(axiom, NO_ANNOTATIONS, start, end);
    const remarks = qualifiers.filter(([key]) => !LOGICAL_QUALIFIER.test(key));
    return statement(axiom, this.annotations.ofQualifiers(remarks), start, end);
  }

  private named<Kind extends EntityKind>(kind: Kind, id: string): EntityOf<Kind> {
    return this.annotations.pool.of(kind, this.annotations.identifiers.iriOf(id));
  }

  /** `undefined`, with nothing read, where OWL has no axiom for the tag. */
  private logic(line: Line, value: ValueReader): Statement | undefined {
    const { subject } = this;
    if (line.tag === 'relationship') return this.relationship(line);
    if (subject.kind === 'Class') return this.classLogic(subject, line, value);
    const axiom =
      subject.kind === 'ObjectProperty'
        ? this.roleAxiom(subject, line.tag, value)
        : this.otherAxiom(line.tag, value);
    const stated = axiom && this.stated(axiom, value.finish(), line);
    if (stated === undefined || line.tag !== 'equivalent_to_chain') return stated;
    // OWL can state only one direction, so the other is a remark.
    const remark = this.annotations.of(REVERSIBLE_CHAIN, literal('true'));
    return { ...stated, annotations: [...stated.annotations, remark] };
  }

  private classLogic(term: Class, line: Line, value: ValueReader): Statement | undefined {
    if (!['is_a', 'equivalent_to', 'disjoint_from'].includes(line.tag)) return undefined;
    const other = this.named('Class', value.word());
    const qualifiers = value.finish();
    const own = this.inContext(term, qualifiers, line);
    if (line.tag === 'is_a') return this.stated(subClassOf(own, other), qualifiers, line);
    const kind = line.tag === 'equivalent_to' ? 'EquivalentClasses' : 'DisjointClasses';
    return this.stated({ kind, operands: [own, other] }, qualifiers, line);
  }

  private relationship(line: Line): Statement | undefined {
    const { subject, annotations } = this;
    const value = new ValueReader(line);
    const [relation, target] = [
      value.word('a relation'),
      value.word('a target as well as a relation'),
    ];
    const qualifiers = value.finish();
    const iri = annotations.identifiers.iriOf(relation);
    if (annotations.identifiers.metadataTags.has(iri))
      return this.asserted(
        annotations.of(iri, annotations.reference(target), annotations.ofQualifiers(qualifiers)),
        line,
      );
    if (subject.kind === 'NamedIndividual')
      return this.stated(this.link(subject, relation, target), qualifiers, line);
    if (subject.kind !== 'Class') return undefined;
    const axiom = subClassOf(
      this.inContext(subject, qualifiers, line),
      this.restriction(relation, target, qualifiers, line),
    );
    return this.stated(axiom, qualifiers, line);
  }

  private link(subject: NamedIndividual, relation: string, target: string): Axiom {
    const role = this.named('ObjectProperty', relation);
    return {
      kind: 'ObjectPropertyAssertion',
      role,
      subject,
      object: this.named('NamedIndividual', target),
    };
  }

  private inContext(term: Class, qualifiers: readonly Qualifier[], line: Line): Concept {
    if (qualifiers.length === 0) return term;
    const { gci_relation: relation, gci_filler: filler } = Object.fromEntries<string | undefined>(
      qualifiers,
    );
    if (relation === undefined && filler === undefined) return term;
    if (relation === undefined || filler === undefined)
      throw new LineFault(
        line.start,
        'The qualifiers gci_relation and gci_filler only go together',
        'Add the other',
      );
    return and([term, this.restriction(relation, filler, [], line)]);
  }

  private restriction(
    relation: string,
    target: string,
    qualifiers: readonly Qualifier[],
    line: Line,
  ): Concept {
    const role = this.named('ObjectProperty', relation);
    const qualified =
      qualifiers.length > 0
        ? qualifiedRestriction(role, this.named('Class', target), qualifiers, line)
        : undefined;
    if (qualified !== undefined) return qualified;
    if (this.annotations.identifiers.classLevel.has(role.iri))
      return { kind: 'ObjectHasValue', role, individual: this.named('NamedIndividual', target) };
    return some(role, this.named('Class', target));
  }

  private roleAxiom(role: ObjectProperty, tag: string, value: ValueReader): Axiom | undefined {
    const next = (): ObjectProperty => this.named('ObjectProperty', value.word('a relation'));
    switch (tag) {
      case 'is_a':
        return { kind: 'SubObjectPropertyOf', sub: role, sup: next() };
      case 'equivalent_to':
        return { kind: 'EquivalentObjectProperties', operands: [role, next()] };
      case 'disjoint_from':
        return { kind: 'DisjointObjectProperties', operands: [role, next()] };
      case 'inverse_of':
        return { kind: 'InverseObjectProperties', operands: [role, next()] };
      case 'domain':
        return { kind: 'ObjectPropertyDomain', role, concept: this.named('Class', value.word()) };
      case 'range':
        return { kind: 'ObjectPropertyRange', role, concept: this.named('Class', value.word()) };
      case 'transitive_over':
        return { kind: 'SubPropertyChainOf', chain: [role, next()], sup: role };
      case 'holds_over_chain':
      case 'equivalent_to_chain':
        return { kind: 'SubPropertyChainOf', chain: [next(), next()], sup: role };
      default:
        return undefined;
    }
  }

  private otherAxiom(tag: string, value: ValueReader): Axiom | undefined {
    const { subject } = this;
    if (subject.kind === 'AnnotationProperty' && tag === 'is_a')
      return {
        kind: 'SubAnnotationPropertyOf',
        sub: subject,
        sup: this.named('AnnotationProperty', value.word()),
      };
    if (subject.kind === 'NamedIndividual' && tag === 'instance_of')
      return {
        kind: 'ClassAssertion',
        concept: this.named('Class', value.word()),
        individual: subject,
      };
    return undefined;
  }
}

function qualifiedRestriction(
  role: ObjectProperty,
  filler: Class,
  qualifiers: readonly Qualifier[],
  line: Line,
): Concept | undefined {
  const given = new Map(qualifiers);
  const [exact, least, most] = ['cardinality', 'minCardinality', 'maxCardinality'].map((key) => {
    const text = given.get(key);
    if (text === undefined) return undefined;
    if (!/^\d{1,15}$/.test(text))
      throw new LineFault(line.start, `The ${key} “${text}” is not a whole number`);
    return Number(text);
  });
  if (exact === 0 || most === 0) return only(role, not(filler));
  if (exact !== undefined) return { kind: 'ObjectExactCardinality', count: exact, role, filler };
  const bounds: Concept[] = [];
  if (least !== undefined)
    bounds.push({ kind: 'ObjectMinCardinality', count: least, role, filler });
  if (most !== undefined) bounds.push({ kind: 'ObjectMaxCardinality', count: most, role, filler });
  if (bounds.length > 0) return and(bounds);
  if (given.get('all_only') !== 'true') return undefined;
  return given.get('all_some') === 'true'
    ? and([some(role, filler), only(role, filler)])
    : only(role, filler);
}
