import type { LogicalAxiom } from '../model/axioms.ts';
import { or, propertyOf, type Concept, type Role } from '../model/concepts.ts';
import {
  BOTTOM_ATTRIBUTE,
  BOTTOM_ROLE,
  EntityMap,
  NOTHING,
  THING,
  TOP_ATTRIBUTE,
  TOP_ROLE,
  type DataProperty,
  type Entity,
} from '../model/entities.ts';
import { forEachEntity } from '../model/traversal.ts';

/**
 * Extracts ⊥-locality modules (Cuenca Grau, Horrocks, Kazakov and Sattler, "Modular reuse of
 * ontologies"). The module of a signature holds every justification of every axiom over it, and of
 * every `A ⊑ B` with A in it. Any model of the module becomes one of the whole ontology when the
 * other classes and properties are left empty.
 */
export class ModuleExtractor {
  private readonly mentioning = new EntityMap<number[]>();
  /** The positions of the axioms that are in every module. */
  private readonly global: number[] = [];

  constructor(
    private readonly axioms: readonly LogicalAxiom[],
    { uniqueNames = false } = {},
  ) {
    const nothing = new Locality();
    // Unique names and keys speak of every individual that is mentioned at all.
    const namesMatter = uniqueNames || axioms.some(({ kind }) => kind === 'HasKey');
    axioms.forEach((axiom, position) => {
      if (!nothing.isLocal(axiom) || (namesMatter && namesIndividual(axiom))) {
        this.global.push(position);
        return;
      }
      const mention = (entity: Entity): void => {
        const positions = this.mentioning.get(entity);
        if (positions === undefined) this.mentioning.set(entity, [position]);
        else if (positions.at(-1) !== position) positions.push(position);
      };
      if (axiom.kind === 'SubClassOf' && axiom.sub.kind === 'Class' && isPlain(axiom))
        mention(axiom.sub);
      else forEachEntity(axiom, mention);
    });
  }

  /** The module's axioms, in their given order. */
  extract(signature: Iterable<Entity>): LogicalAxiom[] {
    const locality = new Locality();
    const pending: Entity[] = [];
    const module = new Set<number>();
    const meet = (entity: Entity): void => {
      if (locality.add(entity)) pending.push(entity);
    };
    const take = (position: number): void => {
      module.add(position);
      forEachEntity(this.axioms[position], meet);
    };
    for (const entity of signature) meet(entity);
    this.global.forEach(take);
    for (const entity of pending) {
      for (const position of this.mentioning.get(entity) ?? [])
        if (!module.has(position) && !locality.isLocal(this.axioms[position])) take(position);
    }
    return Array.from(Int32Array.from(module).sort(), (position) => this.axioms[position]);
  }
}

function namesIndividual(axiom: LogicalAxiom): boolean {
  let found = false;
  forEachEntity(axiom, ({ kind }) => (found ||= kind === 'NamedIndividual'));
  return found;
}

/** Is the inclusion local just as long as its subclass is outside the signature? */
function isPlain({ sub, sup }: { sub: Concept; sup: Concept }): boolean {
  const positive = sup.kind === 'Class' || sup.kind === 'ObjectSomeValuesFrom';
  return positive && sub.kind === 'Class' && sub.iri !== THING.iri;
}

const BOTTOMS = new Set([NOTHING.iri, BOTTOM_ROLE.iri, BOTTOM_ATTRIBUTE.iri]);
const TOPS = new Set([THING.iri, TOP_ROLE.iri, TOP_ATTRIBUTE.iri]);

/** What is certainly true when every class and property outside a signature is empty. */
class Locality {
  private readonly signature = new EntityMap<true>();

  /** Returns whether the entity is new. */
  add(entity: Entity): boolean {
    if (this.signature.get(entity)) return false;
    this.signature.set(entity, true);
    return true;
  }

  isLocal(axiom: LogicalAxiom): boolean {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.isEmpty(axiom.sub) || this.isFull(axiom.sup);
      case 'EquivalentClasses':
        return this.areAlike(axiom.operands);
      case 'DisjointClasses':
        return axiom.operands.filter((operand) => !this.isEmpty(operand)).length < 2;
      case 'DisjointUnion':
        return this.isEmpty(axiom.whole) && this.isEmpty(or(axiom.operands));
      case 'ObjectPropertyDomain':
      case 'ObjectPropertyRange':
        return this.isUnused(axiom.role) || this.isFull(axiom.concept);
      case 'DataPropertyDomain':
        return this.isUnused(axiom.attribute) || this.isFull(axiom.concept);
      case 'HasKey':
        return (
          this.isEmpty(axiom.concept) ||
          [...axiom.roles, ...axiom.attributes].some((each) => this.isUnused(each))
        );
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
        return this.isUnused(axiom.sub) || ('iri' in axiom.sup && TOPS.has(axiom.sup.iri));
      case 'SubPropertyChainOf':
        return axiom.chain.some((role) => this.isUnused(role));
      case 'EquivalentObjectProperties':
      case 'InverseObjectProperties':
      case 'EquivalentDataProperties':
        return axiom.operands.every((operand) => this.isUnused(operand));
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return axiom.operands.filter((operand) => !this.isUnused(operand)).length < 2;
      case 'FunctionalObjectProperty':
      case 'InverseFunctionalObjectProperty':
      case 'IrreflexiveObjectProperty':
      case 'SymmetricObjectProperty':
      case 'AsymmetricObjectProperty':
      case 'TransitiveObjectProperty':
      case 'NegativeObjectPropertyAssertion':
        return this.isUnused(axiom.role);
      case 'DataPropertyRange':
      case 'FunctionalDataProperty':
      case 'NegativeDataPropertyAssertion':
        return this.isUnused(axiom.attribute);
      case 'ClassAssertion':
        return this.isFull(axiom.concept);
      default:
        return false;
    }
  }

  private areAlike(concepts: readonly Concept[]): boolean {
    return (
      concepts.every((concept) => this.isEmpty(concept)) ||
      concepts.every((concept) => this.isFull(concept))
    );
  }

  private isOutside(entity: Entity): boolean {
    if (TOPS.has(entity.iri)) return false;
    return !this.signature.get(entity) || BOTTOMS.has(entity.iri);
  }

  private isUnused(property: Role | DataProperty): boolean {
    return this.isOutside(property.kind === 'DataProperty' ? property : propertyOf(property));
  }

  /** Has the restriction nothing to count? */
  private countsNothing(restriction: Concept): boolean {
    if ('attribute' in restriction) return this.isUnused(restriction.attribute);
    if ('role' in restriction && this.isUnused(restriction.role)) return true;
    return 'filler' in restriction && this.isEmpty(restriction.filler);
  }

  private isEmpty(concept: Concept): boolean {
    switch (concept.kind) {
      case 'Class':
        return this.isOutside(concept);
      case 'ObjectIntersectionOf':
        return concept.operands.some((operand) => this.isEmpty(operand));
      case 'ObjectUnionOf':
        return concept.operands.every((operand) => this.isEmpty(operand));
      case 'ObjectComplementOf':
        return this.isFull(concept.operand);
      case 'At':
        return this.isEmpty(concept.operand);
      case 'ObjectOneOf':
      case 'ObjectAllValuesFrom':
      case 'DataAllValuesFrom':
      case 'ObjectMaxCardinality':
      case 'DataMaxCardinality':
        return false;
      default:
        return !('count' in concept && concept.count === 0) && this.countsNothing(concept);
    }
  }

  private isFull(concept: Concept): boolean {
    switch (concept.kind) {
      case 'Class':
        return concept.iri === THING.iri;
      case 'ObjectIntersectionOf':
        return concept.operands.every((operand) => this.isFull(operand));
      case 'ObjectUnionOf':
        return concept.operands.some((operand) => this.isFull(operand));
      case 'ObjectComplementOf':
        return this.isEmpty(concept.operand);
      case 'At':
        return this.isFull(concept.operand);
      case 'ObjectAllValuesFrom':
        return this.isUnused(concept.role) || this.isFull(concept.filler);
      case 'DataAllValuesFrom':
      case 'ObjectMaxCardinality':
      case 'DataMaxCardinality':
        return this.countsNothing(concept);
      case 'ObjectMinCardinality':
      case 'DataMinCardinality':
        return concept.count === 0;
      case 'ObjectExactCardinality':
      case 'DataExactCardinality':
        return concept.count === 0 && this.countsNothing(concept);
      default:
        return false;
    }
  }
}
