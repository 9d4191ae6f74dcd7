import type { EntityKind } from '../../../model/entities.ts';
import type { Surroundings } from '../../syntax.ts';
import { NONE, type Graph, type TripleId } from '../graph.ts';
import {
  BUILT_IN_ANNOTATION_PROPERTIES,
  isBuiltInDatatype,
  isReserved,
  owl,
  rdf,
  rdfs,
  swrl,
  type TermId,
} from '../terms.ts';
import { CHARACTERISTICS, DECLARATIONS } from './tables.ts';

export type PropertyKind = Extract<EntityKind, `${string}Property`>;

const BIT: Readonly<Record<EntityKind | 'Variable' | 'reserved' | 'lookedUp' | 'guessed', number>> =
  {
    Class: 1,
    Datatype: 2,
    ObjectProperty: 4,
    DataProperty: 8,
    AnnotationProperty: 16,
    NamedIndividual: 32,
    Variable: 64,
    reserved: 128,
    lookedUp: 256,
    guessed: 512,
  };
const LOGICAL = BIT.ObjectProperty | BIT.DataProperty;
const PROPERTY = LOGICAL | BIT.AnnotationProperty;

/** Both sides of these are properties of one kind. */
const LINKS = [rdfs.subPropertyOf, owl.equivalentProperty, owl.propertyDisjointWith];

/**
 * What each IRI of a graph names. A declaration decides first, then the other files, and then the
 * way in which a property is used. One that nothing marks as logical is an annotation property.
 */
export class Kinds {
  private readonly bits: Uint16Array;

  constructor(
    private readonly graph: Graph,
    private readonly surroundings: Surroundings | undefined,
  ) {
    this.bits = new Uint16Array(graph.termCount);
    this.declare();
    this.infer();
  }

  is(term: TermId, kind: EntityKind | 'Variable' | 'reserved'): boolean {
    return (this.of(term) & BIT[kind]) !== 0;
  }

  /** Is its kind known only from the way in which it is used? */
  isGuessed(term: TermId): boolean {
    return (this.of(term) & BIT.guessed) !== 0;
  }

  isProperty(term: TermId): boolean {
    return (this.of(term) & PROPERTY) !== 0;
  }

  /** `data` settles the matter where the IRI is punned, or nothing is known of it. */
  logicalKind(property: TermId, data = false): 'ObjectProperty' | 'DataProperty' {
    const bits = this.of(property) & LOGICAL;
    if (bits === BIT.ObjectProperty) return 'ObjectProperty';
    return bits === BIT.DataProperty || data ? 'DataProperty' : 'ObjectProperty';
  }

  propertyKind(property: TermId, data = false): PropertyKind {
    const isLogical = (this.of(property) & LOGICAL) !== 0 || this.graph.isBlank(property);
    return isLogical ? this.logicalKind(property, data) : 'AnnotationProperty';
  }

  /** Is it a datatype, or an expression built from one, rather than a class? */
  isDataRange(range: TermId): boolean {
    const { graph } = this;
    let term: TermId | undefined = range;
    for (let depth = 0; term !== undefined && depth < 16; depth++) {
      if (graph.literalOf(term) !== undefined) return true;
      if (this.is(term, 'Datatype')) return !this.is(term, 'Class');
      if (!graph.isBlank(term)) return false;
      if (
        (graph.value(term, owl.onDatatype) ?? graph.value(term, owl.datatypeComplementOf)) !==
        undefined
      )
        return true;
      const list: TermId | undefined =
        graph.value(term, owl.oneOf) ??
        graph.value(term, owl.unionOf) ??
        graph.value(term, owl.intersectionOf);
      term = list === undefined ? undefined : graph.value(list, rdf.first);
    }
    return false;
  }

  private of(term: TermId): number {
    if ((this.bits[term] & BIT.lookedUp) === 0) this.bits[term] |= BIT.lookedUp | this.lookUp(term);
    return this.bits[term];
  }

  private lookUp(term: TermId): number {
    const iri = this.graph.iriOf(term);
    if (iri === undefined) return 0;
    if (isReserved(iri)) return BIT.reserved | (isBuiltInDatatype(iri) ? BIT.Datatype : 0);
    let elsewhere = 0;
    for (const { kind } of this.surroundings?.named(iri) ?? []) elsewhere |= BIT[kind];
    const declared = this.bits[term];
    if ((declared & PROPERTY) !== 0) elsewhere &= ~PROPERTY;
    if ((declared & (BIT.Class | BIT.Datatype)) !== 0) elsewhere &= ~(BIT.Class | BIT.Datatype);
    return elsewhere;
  }

  private declare(): void {
    const { graph, bits } = this;
    for (const property of BUILT_IN_ANNOTATION_PROPERTIES) bits[property] = BIT.AnnotationProperty;
    bits[owl.topObjectProperty] = bits[owl.bottomObjectProperty] = BIT.ObjectProperty;
    bits[owl.topDataProperty] = bits[owl.bottomDataProperty] = BIT.DataProperty;
    bits[owl.Thing] = bits[owl.Nothing] = BIT.Class;
    graph.forEach((triple) => {
      if (graph.predicate(triple) !== rdf.type) return;
      const type = graph.object(triple);
      const kind = type === swrl.Variable ? 'Variable' : DECLARATIONS.get(type);
      if (kind !== undefined && type !== rdfs.Class) bits[graph.subject(triple)] |= BIT[kind];
    });
  }

  private infer(): void {
    const { graph } = this;
    const links = new Map<TermId, TermId[]>();
    const undecided = new Set<TermId>();
    const link = (from: TermId, to: TermId): void => {
      if (links.get(from)?.push(to) === undefined) links.set(from, [to]);
    };
    graph.forEach((triple) => {
      const predicate = graph.predicate(triple);
      if (LINKS.includes(predicate)) {
        link(graph.subject(triple), graph.object(triple));
        link(graph.object(triple), graph.subject(triple));
      }
      this.learnFrom(triple, undecided);
    });
    this.spread(links);
    if ([...undecided].every((property) => this.isProperty(property))) return;
    graph.forEach((triple) => {
      const predicate = graph.predicate(triple);
      if (undecided.has(predicate)) this.guessBy(predicate, graph.object(triple));
    });
    this.spread(links);
    for (const property of undecided) this.guess(property, 'ObjectProperty');
    this.spread(links);
  }

  /** Notes what a triple shows of a property's kind. One that it only shows to be logical is `undecided`. */
  private learnFrom(triple: TripleId, undecided: Set<TermId>): void {
    const { graph } = this;
    const subject = graph.subject(triple);
    const object = graph.object(triple);
    switch (graph.predicate(triple)) {
      case rdf.type:
        if (object === owl.FunctionalProperty) undecided.add(subject);
        else if (CHARACTERISTICS.has(object)) this.guess(subject, 'ObjectProperty');
        return;
      case owl.inverseOf:
        this.guess(subject, 'ObjectProperty');
        return this.guess(object, 'ObjectProperty');
      case owl.propertyChainAxiom:
        return this.guessChain(subject, object);
      case rdfs.range:
        return this.guessBy(subject, object);
      case owl.onProperty:
      case owl.assertionProperty:
        undecided.add(object);
        return this.guessFromNode(object, subject);
      case rdfs.domain:
      case owl.equivalentProperty:
      case owl.propertyDisjointWith:
        undecided.add(subject);
    }
  }

  private guessChain(property: TermId, chain: TermId): void {
    const seen = new Set<TermId>();
    let cell: TermId | undefined = chain;
    for (; cell !== undefined && !seen.has(cell); cell = this.graph.value(cell, rdf.rest)) {
      seen.add(cell);
      this.guess(this.graph.value(cell, rdf.first) ?? property, 'ObjectProperty');
    }
    this.guess(property, 'ObjectProperty');
  }

  private guessFromNode(property: TermId, node: TermId): void {
    const { graph } = this;
    if (this.isProperty(property)) return;
    for (let each = graph.first(node); each !== NONE; each = graph.next(each)) {
      switch (graph.predicate(each)) {
        case owl.hasSelf:
          return this.guess(property, 'ObjectProperty');
        case owl.onDataRange:
          return this.guess(property, 'DataProperty');
        case owl.someValuesFrom:
        case owl.allValuesFrom:
        case owl.hasValue:
        case owl.onClass:
        case owl.targetIndividual:
        case owl.targetValue:
          return this.guessBy(property, graph.object(each));
      }
    }
  }

  private guessBy(property: TermId, valueOrRange: TermId): void {
    if (this.isProperty(property)) return;
    this.guess(property, this.isDataRange(valueOrRange) ? 'DataProperty' : 'ObjectProperty');
  }

  private guess(property: TermId, kind: PropertyKind): void {
    if ((this.of(property) & (PROPERTY | BIT.reserved)) === 0)
      this.bits[property] |= BIT[kind] | BIT.guessed;
  }

  private spread(links: ReadonlyMap<TermId, readonly TermId[]>): void {
    const known = [...links.keys()].filter((property) => this.isProperty(property));
    for (const property of known) {
      for (const other of links.get(property) ?? []) {
        if (this.isProperty(other) || this.is(other, 'reserved')) continue;
        this.guess(other, this.propertyKind(property));
        known.push(other);
      }
    }
  }
}
