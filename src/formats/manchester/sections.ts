import {
  NO_ANNOTATIONS,
  subClassOf,
  type Annotation,
  type AnnotationSubject,
  type AnnotationValue,
  type Axiom,
} from '../../model/axioms.ts';
import type { Concept, Role } from '../../model/concepts.ts';
import type {
  AnnotationProperty,
  DataProperty,
  Datatype,
  EntityKind,
  Individual,
} from '../../model/entities.ts';
import type { Scanner } from '../scanner.ts';
import { ExpressionParser } from './expressions.ts';
import { CHARACTERISTICS } from './keywords.ts';
import type { Names } from './names.ts';
import { RuleParser } from './rules.ts';

/** What a frame is about. Some tools put an expression where the standard has a name. */
export type FrameSubject =
  Concept | Role | DataProperty | AnnotationProperty | Individual | Datatype;

/** Parses the items of a frame's sections into axioms. */
export class SectionParser {
  private readonly tokens: Scanner;
  private readonly expressions: ExpressionParser;

  constructor(private readonly names: Names) {
    this.tokens = names.tokens;
    this.expressions = new ExpressionParser(names);
  }

  subject(kind: EntityKind): FrameSubject {
    if (kind === 'Class') return this.expressions.concept();
    if (kind === 'ObjectProperty') return this.expressions.role();
    return kind === 'NamedIndividual'
      ? this.names.individual()
      : (this.names.entity(kind) as FrameSubject);
  }

  /** The `Annotations: …` that may stand before any item. */
  annotations(): readonly Annotation[] {
    const { expressions } = this;
    if (!this.tokens.accept('Annotations:')) return NO_ANNOTATIONS;
    return expressions.nested(() =>
      expressions.separated(() => this.annotation(this.annotations()), ','),
    );
  }

  /** One item of a section that frames of this kind can have. */
  item(kind: EntityKind, subject: FrameSubject, section: string): Axiom {
    if (section === 'Annotations:') {
      const about = this.annotated(subject);
      const { property, value } = this.annotation(NO_ANNOTATIONS);
      return { kind: 'AnnotationAssertion', property, subject: about, value };
    }
    switch (kind) {
      case 'Class':
        return this.classItem(subject as Concept, section);
      case 'ObjectProperty':
        return this.roleItem(subject as Role, section);
      case 'DataProperty':
        return this.attributeItem(subject as DataProperty, section);
      case 'AnnotationProperty':
        return this.annotationPropertyItem(subject as AnnotationProperty, section);
      case 'NamedIndividual':
        return this.individualItem(subject as Individual, section);
      case 'Datatype':
        return {
          kind: 'DatatypeDefinition',
          datatype: subject as Datatype,
          range: this.expressions.dataRange(),
        };
    }
  }

  /** The content of a frame that is one axiom. */
  axiom(keyword: string): Axiom {
    const { names, expressions } = this;
    const kind = keyword.slice(0, -1);
    if (kind === 'Rule') return new RuleParser(names, expressions).rule();
    if (kind === 'EquivalentClasses' || kind === 'DisjointClasses')
      return { kind, operands: this.concepts() };
    if (kind === 'SameIndividual' || kind === 'DifferentIndividuals')
      return { kind, operands: expressions.separated(() => names.individual(), ',') };
    const relation = kind === 'EquivalentProperties' ? 'Equivalent' : 'Disjoint';
    const { start } = this.tokens;
    const { roles, attributes } = partitioned(expressions.separated(() => this.property(), ','));
    if (attributes.length === 0) return { kind: `${relation}ObjectProperties`, operands: roles };
    if (roles.length > 0)
      this.tokens.source.fail(
        start,
        'This list mixes object and data properties',
        'Give each data property a “DataProperty:” frame',
      );
    return { kind: `${relation}DataProperties`, operands: attributes };
  }

  private annotation(annotations: readonly Annotation[]): Annotation {
    const property = this.names.entity('AnnotationProperty', 'an annotation property');
    return { kind: 'Annotation', annotations, property, value: this.annotationValue() };
  }

  private annotationValue(): AnnotationValue {
    const { names } = this;
    if (names.atLiteral()) return names.literal();
    return names.terminals.atBlank()
      ? names.terminals.blank()
      : { kind: 'Iri', iri: names.iri('a value') };
  }

  private annotated(subject: FrameSubject): AnnotationSubject {
    if (subject.kind === 'AnonymousIndividual') return subject;
    return 'iri' in subject
      ? { kind: 'Iri', iri: subject.iri }
      : this.tokens.fail('An expression cannot be annotated', 'Annotate its axioms instead');
  }

  private concepts(): Concept[] {
    return this.expressions.separated(() => this.expressions.concept(), ',');
  }

  private property(): Role | DataProperty {
    const { names } = this;
    if (!names.atName()) return this.expressions.role();
    const iri = names.iri();
    return names.choose(iri, 'ObjectProperty', 'DataProperty') === 'DataProperty'
      ? names.of('DataProperty', iri)
      : names.of('ObjectProperty', iri);
  }

  private classItem(concept: Concept, section: string): Axiom {
    const { tokens, names, expressions } = this;
    switch (section) {
      case 'SubClassOf:':
        return subClassOf(concept, expressions.concept());
      case 'SuperClassOf:':
        return subClassOf(expressions.concept(), concept);
      case 'EquivalentTo:':
        return { kind: 'EquivalentClasses', operands: [concept, expressions.concept()] };
      case 'DisjointWith:':
        return { kind: 'DisjointClasses', operands: [concept, expressions.concept()] };
      case 'Individuals:':
        return { kind: 'ClassAssertion', concept, individual: names.individual() };
      case 'DisjointUnionOf:':
        if (concept.kind !== 'Class')
          return tokens.fail('Only a named class can be a disjoint union');
        return { kind: 'DisjointUnion', whole: concept, operands: this.concepts() };
      default: {
        const keys = [this.property()];
        while (tokens.accept(',') || names.atName() || tokens.at('inverse'))
          keys.push(this.property());
        return { kind: 'HasKey', concept, ...partitioned(keys) };
      }
    }
  }

  private roleItem(role: Role, section: string): Axiom {
    const { tokens, expressions } = this;
    switch (section) {
      case 'Domain:':
        return { kind: 'ObjectPropertyDomain', role, concept: expressions.concept() };
      case 'Range:':
        return { kind: 'ObjectPropertyRange', role, concept: expressions.concept() };
      case 'SubPropertyOf:':
        return { kind: 'SubObjectPropertyOf', sub: role, sup: expressions.role() };
      case 'SuperPropertyOf:':
        return { kind: 'SubObjectPropertyOf', sub: expressions.role(), sup: role };
      case 'EquivalentTo:':
        return { kind: 'EquivalentObjectProperties', operands: [role, expressions.role()] };
      case 'DisjointWith:':
        return { kind: 'DisjointObjectProperties', operands: [role, expressions.role()] };
      case 'InverseOf:':
        return { kind: 'InverseObjectProperties', operands: [role, expressions.role()] };
      case 'SubPropertyChain:': {
        const chain = expressions.separated(() => expressions.role(), 'o');
        return chain.length > 1
          ? { kind: 'SubPropertyChainOf', chain, sup: role }
          : tokens.unexpected('“o”');
      }
      default: {
        const kind =
          CHARACTERISTICS.get(tokens.value) ??
          tokens.unexpected(
            'a characteristic',
            `Write one of ${[...CHARACTERISTICS.keys()].join(', ')}`,
          );
        tokens.advance();
        return { kind, role };
      }
    }
  }

  private attributeItem(attribute: DataProperty, section: string): Axiom {
    const other = (): DataProperty => this.names.entity('DataProperty', 'a data property');
    switch (section) {
      case 'Domain:':
        return { kind: 'DataPropertyDomain', attribute, concept: this.expressions.concept() };
      case 'Range:':
        return { kind: 'DataPropertyRange', attribute, range: this.expressions.dataRange() };
      case 'SubPropertyOf:':
        return { kind: 'SubDataPropertyOf', sub: attribute, sup: other() };
      case 'SuperPropertyOf:':
        return { kind: 'SubDataPropertyOf', sub: other(), sup: attribute };
      case 'EquivalentTo:':
        return { kind: 'EquivalentDataProperties', operands: [attribute, other()] };
      case 'DisjointWith:':
        return { kind: 'DisjointDataProperties', operands: [attribute, other()] };
      default:
        this.tokens.expect('Functional');
        return { kind: 'FunctionalDataProperty', attribute };
    }
  }

  private annotationPropertyItem(property: AnnotationProperty, section: string): Axiom {
    if (section === 'Domain:' || section === 'Range:') {
      const kind = section === 'Domain:' ? 'AnnotationPropertyDomain' : 'AnnotationPropertyRange';
      return { kind, property, target: { kind: 'Iri', iri: this.names.iri() } };
    }
    const other = this.names.entity('AnnotationProperty');
    const [sub, sup] = section === 'SubPropertyOf:' ? [property, other] : [other, property];
    return { kind: 'SubAnnotationPropertyOf', sub, sup };
  }

  private individualItem(subject: Individual, section: string): Axiom {
    const { tokens, names, expressions } = this;
    if (section === 'Types:')
      return { kind: 'ClassAssertion', concept: expressions.concept(), individual: subject };
    if (section !== 'Facts:')
      return {
        kind: section === 'SameAs:' ? 'SameIndividual' : 'DifferentIndividuals',
        operands: [subject, names.individual()],
      };
    const sign = tokens.accept('not') ? 'Negative' : '';
    const role = names.atName() ? undefined : expressions.role();
    const iri = role === undefined ? names.iri() : '';
    if (role === undefined && names.atLiteral())
      return {
        kind: `${sign}DataPropertyAssertion`,
        attribute: names.of('DataProperty', iri),
        subject,
        value: names.literal(),
      };
    return {
      kind: `${sign}ObjectPropertyAssertion`,
      role: role ?? names.of('ObjectProperty', iri),
      subject,
      object: names.individual(),
    };
  }
}

function partitioned(properties: readonly (Role | DataProperty)[]): {
  roles: Role[];
  attributes: DataProperty[];
} {
  return {
    roles: properties.filter((each) => each.kind !== 'DataProperty'),
    attributes: properties.filter((each) => each.kind === 'DataProperty'),
  };
}
