import type { AnnotationSubject, AnnotationValue, Axiom } from '../../../model/axioms.ts';
import { literal, type Entity, type EntityKind } from '../../../model/entities.ts';
import { OWL, XSD } from '../../../model/vocabulary.ts';
import { KNOWN_IRIS, owl, rdf, rdfs, type TermId } from '../terms.ts';
import type { PropertyKind } from './kinds.ts';
import { BOOLEAN_CONSTRUCTORS, type ExpressionReader } from './read-expressions.ts';
import { Malformed, type GraphSource } from './source.ts';
import { CHARACTERISTICS, DECLARATIONS } from './tables.ts';

const TRUE = literal('true', `${XSD}boolean`);
const PROPERTY_KINDS = ['ObjectProperty', 'DataProperty', 'AnnotationProperty'] as const;
const DEFINERS = [
  ...BOOLEAN_CONSTRUCTORS,
  owl.onProperty,
  owl.onDatatype,
  owl.datatypeComplementOf,
];

/** Reads the axioms that have one main triple. */
export class TripleAxiomReader {
  /** The types in OWL's namespace that OWL does not have. */
  readonly unknownWords = new Set<TermId>();
  /** The properties between resources that were taken for annotations since nothing says otherwise. */
  readonly undeclaredLinks = new Set<TermId>();
  /** The object properties that have a literal for a value, and the data properties that have a resource. */
  readonly misfits = new Set<TermId>();

  constructor(
    private readonly source: GraphSource,
    private readonly expressions: ExpressionReader,
  ) {}

  /** `undefined` if the triple starts no axiom, though it may be part of one. Throws `Malformed`. */
  axiom(subject: TermId, predicate: TermId, object: TermId): Axiom | undefined {
    const { kinds } = this.source;
    if (predicate === rdf.type) return this.typing(subject, object);
    if (!kinds.is(predicate, 'reserved')) return this.assertion(subject, predicate, object);
    return (
      this.classAxiom(subject, predicate, object) ??
      this.propertyAxiom(subject, predicate, object) ??
      (kinds.isProperty(predicate) ? this.assertion(subject, predicate, object) : undefined)
    );
  }

  annotationValue(term: TermId): AnnotationValue {
    return this.source.graph.literalOf(term) ?? this.annotationSubject(term);
  }

  private annotationSubject(term: TermId): AnnotationSubject {
    const { source } = this;
    return source.graph.isBlank(term) ? source.unnamed(term) : source.reference(term);
  }

  private typing(subject: TermId, type: TermId): Axiom | undefined {
    const { source, expressions } = this;
    const { kinds, graph } = source;
    if (!kinds.is(type, 'reserved') || this.isBuiltInClass(type)) {
      const concept = expressions.concept(type);
      return { kind: 'ClassAssertion', concept, individual: source.individual(subject) };
    }
    const characteristic = CHARACTERISTICS.get(type);
    if (characteristic !== undefined) {
      if (type === owl.FunctionalProperty && kinds.logicalKind(subject) === 'DataProperty')
        return { kind: 'FunctionalDataProperty', attribute: expressions.attribute(subject) };
      return { kind: characteristic, role: expressions.role(subject) };
    }
    if (graph.isBlank(subject)) return undefined;
    if (type === owl.DeprecatedClass || type === owl.DeprecatedProperty) {
      const property = source.entity('AnnotationProperty', owl.deprecated);
      return {
        kind: 'AnnotationAssertion',
        property,
        subject: source.reference(subject),
        value: TRUE,
      };
    }
    const kind = this.declaredKind(subject, type);
    return kind && { kind: 'Declaration', entity: source.entity(kind, subject) as Entity };
  }

  /** A word that OWL does not have is read as a class, as the OWL API reads it. */
  private isBuiltInClass(type: TermId): boolean {
    if (type === owl.Thing || type === owl.Nothing) return true;
    const isUnknown = type >= KNOWN_IRIS.length && this.source.iri(type).startsWith(OWL);
    if (isUnknown) this.unknownWords.add(type);
    return isUnknown;
  }

  private declaredKind(subject: TermId, type: TermId): EntityKind | undefined {
    const { kinds } = this.source;
    if (type === rdf.Property) return PROPERTY_KINDS.find((kind) => kinds.is(subject, kind));
    if (type === rdfs.Class && kinds.isDataRange(subject)) return 'Datatype';
    return type === owl.Restriction ? 'Class' : DECLARATIONS.get(type);
  }

  private assertion(subject: TermId, property: TermId, object: TermId): Axiom {
    const { source } = this;
    const value = source.graph.literalOf(object);
    const kind = source.kinds.propertyKind(property, value !== undefined);
    if (kind === 'DataProperty' && value !== undefined) {
      const attribute = source.entity(kind, property);
      return {
        kind: 'DataPropertyAssertion',
        attribute,
        subject: source.individual(subject),
        value,
      };
    }
    if (kind === 'ObjectProperty' && value === undefined) {
      return {
        kind: 'ObjectPropertyAssertion',
        role: source.entity(kind, property),
        subject: source.individual(subject),
        object: source.individual(object),
      };
    }
    if (kind !== 'AnnotationProperty' && !source.kinds.is(property, 'AnnotationProperty'))
      this.misfits.add(property);
    if (value === undefined && !source.kinds.isProperty(property))
      this.undeclaredLinks.add(property);
    return {
      kind: 'AnnotationAssertion',
      property: source.entity('AnnotationProperty', property),
      subject: this.annotationSubject(subject),
      value: this.annotationValue(object),
    };
  }

  private classAxiom(subject: TermId, predicate: TermId, object: TermId): Axiom | undefined {
    const { source, expressions } = this;
    switch (predicate) {
      case rdfs.subClassOf: {
        const sub = expressions.concept(subject);
        return { kind: 'SubClassOf', sub, sup: expressions.concept(object) };
      }
      case owl.equivalentClass:
        return this.equivalence(subject, object);
      case owl.disjointWith: {
        const operands = [expressions.concept(subject), expressions.concept(object)];
        return { kind: 'DisjointClasses', operands };
      }
      case owl.disjointUnionOf: {
        const whole = source.entity('Class', subject);
        return { kind: 'DisjointUnion', whole, operands: expressions.concepts(object) };
      }
      case owl.hasKey:
        return this.key(subject, source.list(object));
      case owl.sameAs:
      case owl.differentFrom: {
        const kind = predicate === owl.sameAs ? 'SameIndividual' : 'DifferentIndividuals';
        return { kind, operands: [source.individual(subject), source.individual(object)] };
      }
      default:
        if (!DEFINERS.includes(predicate) || source.graph.isBlank(subject)) return undefined;
        return this.definition(subject, predicate, object);
    }
  }

  private equivalence(left: TermId, right: TermId): Axiom {
    const { source, expressions } = this;
    if (!source.kinds.isDataRange(left) && !source.kinds.isDataRange(right)) {
      const operands = [expressions.concept(left), expressions.concept(right)];
      return { kind: 'EquivalentClasses', operands };
    }
    const [name, range] = source.graph.isBlank(left) ? [right, left] : [left, right];
    const datatype = source.entity('Datatype', name);
    return { kind: 'DatatypeDefinition', datatype, range: expressions.dataRange(range) };
  }

  /** OWL 1 lets a name carry a constructor itself: `A owl:unionOf (B C)`. */
  private definition(name: TermId, constructor: TermId, operand: TermId): Axiom {
    const { source, expressions } = this;
    const isData = constructor === owl.onDatatype || constructor === owl.datatypeComplementOf;
    if (isData || source.kinds.isDataRange(name)) {
      const range = expressions.dataRangeBy(name, constructor, operand);
      return { kind: 'DatatypeDefinition', datatype: source.entity('Datatype', name), range };
    }
    const operands = [expressions.concept(name), expressions.classBy(name, constructor, operand)];
    return { kind: 'EquivalentClasses', operands };
  }

  private key(subject: TermId, properties: readonly TermId[]): Axiom {
    const { source, expressions } = this;
    const isData = (each: TermId): boolean => source.kinds.logicalKind(each) === 'DataProperty';
    return {
      kind: 'HasKey',
      concept: expressions.concept(subject),
      roles: properties.filter((each) => !isData(each)).map((each) => expressions.role(each)),
      attributes: properties.filter(isData).map((each) => expressions.attribute(each)),
    };
  }

  private propertyAxiom(subject: TermId, predicate: TermId, object: TermId): Axiom | undefined {
    const { source, expressions } = this;
    switch (predicate) {
      case rdfs.subPropertyOf:
        return this.subProperty(subject, object);
      case rdfs.domain:
        return this.domain(subject, object);
      case rdfs.range:
        return this.range(subject, object);
      case owl.equivalentProperty:
        return this.properties('Equivalent', [subject, object]);
      case owl.propertyDisjointWith:
        return this.properties('Disjoint', [subject, object]);
      case owl.propertyChainAxiom: {
        const chain = source.list(object).map((each) => expressions.role(each));
        if (chain.length === 0) throw new Malformed('a property chain is empty');
        const sup = expressions.role(subject);
        if (chain.length === 1) return { kind: 'SubObjectPropertyOf', sub: chain[0], sup };
        return { kind: 'SubPropertyChainOf', chain, sup };
      }
      case owl.inverseOf: {
        // A blank node's first such triple makes it an inverse role, and is no axiom.
        const { graph } = source;
        if (graph.isBlank(subject) && graph.value(subject, predicate) === object) return undefined;
        const operands = [expressions.role(subject), expressions.role(object)] as const;
        return { kind: 'InverseObjectProperties', operands };
      }
      default:
        return undefined;
    }
  }

  properties(relation: 'Equivalent' | 'Disjoint', terms: readonly TermId[]): Axiom {
    const { expressions } = this;
    if (this.sharedKind(terms) === 'DataProperty') {
      const operands = terms.map((each) => expressions.attribute(each));
      return { kind: `${relation}DataProperties`, operands };
    }
    const operands = terms.map((each) => expressions.role(each));
    return { kind: `${relation}ObjectProperties`, operands };
  }

  /** The kind that all these properties can have. */
  private sharedKind(terms: readonly TermId[]): PropertyKind | undefined {
    const { kinds, graph } = this.source;
    const fits = (term: TermId, kind: PropertyKind): boolean =>
      graph.isBlank(term)
        ? kind === 'ObjectProperty'
        : kinds.is(term, kind) || !kinds.isProperty(term);
    if (!terms.some((each) => graph.isBlank(each) || kinds.isProperty(each)))
      return 'AnnotationProperty';
    return PROPERTY_KINDS.find((kind) => terms.every((each) => fits(each, kind)));
  }

  private subProperty(sub: TermId, sup: TermId): Axiom {
    const { source, expressions } = this;
    const kind = this.sharedKind([sub, sup]) ?? 'AnnotationProperty';
    if (kind === 'ObjectProperty')
      return {
        kind: 'SubObjectPropertyOf',
        sub: expressions.role(sub),
        sup: expressions.role(sup),
      };
    if (kind === 'DataProperty')
      return {
        kind: 'SubDataPropertyOf',
        sub: source.entity(kind, sub),
        sup: source.entity(kind, sup),
      };
    if (![sub, sup].some((each) => source.kinds.propertyKind(each) === kind))
      throw new Malformed('it relates an object property and a data property');
    return {
      kind: 'SubAnnotationPropertyOf',
      sub: source.entity(kind, sub),
      sup: source.entity(kind, sup),
    };
  }

  private domain(property: TermId, domain: TermId): Axiom {
    const { source, expressions } = this;
    const kind = source.kinds.propertyKind(property);
    if (kind === 'AnnotationProperty') return this.annotationTarget('Domain', property, domain);
    const concept = expressions.concept(domain);
    return kind === 'DataProperty'
      ? { kind: 'DataPropertyDomain', attribute: source.entity(kind, property), concept }
      : { kind: 'ObjectPropertyDomain', role: expressions.role(property), concept };
  }

  private range(property: TermId, range: TermId): Axiom {
    const { source, expressions } = this;
    const kind = source.kinds.propertyKind(property, source.kinds.isDataRange(range));
    if (kind === 'AnnotationProperty') return this.annotationTarget('Range', property, range);
    if (kind === 'DataProperty') {
      const attribute = source.entity(kind, property);
      return { kind: 'DataPropertyRange', attribute, range: expressions.dataRange(range) };
    }
    const role = expressions.role(property);
    return { kind: 'ObjectPropertyRange', role, concept: expressions.concept(range) };
  }

  private annotationTarget(side: 'Domain' | 'Range', subject: TermId, object: TermId): Axiom {
    const property = this.source.entity('AnnotationProperty', subject);
    return { kind: `AnnotationProperty${side}`, property, target: this.source.reference(object) };
  }
}
