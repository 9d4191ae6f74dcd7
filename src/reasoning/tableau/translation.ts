import type { LogicalAxiom } from '../../model/axioms.ts';
import {
  inverse,
  propertyOf,
  type Concept,
  type DataRange,
  type Role,
} from '../../model/concepts.ts';
import {
  BOTTOM_ATTRIBUTE,
  BOTTOM_ROLE,
  NOTHING,
  THING,
  TOP_ATTRIBUTE,
  TOP_ROLE,
  type Individual,
  type Literal,
} from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import { localName } from '../../model/vocabulary.ts';
import {
  DataRanges,
  unknownDatatype,
  Unsupported,
  valueOfLiteral,
} from '../datatypes/data-ranges.ts';
import { ValueSet } from '../datatypes/value-set.ts';
import {
  BOTTOM,
  complement,
  ConceptTable,
  Kind,
  TOP,
  type ConceptId,
  type IndividualId,
} from './concept-table.ts';
import { pairsOf } from './pairs.ts';
import type { AnyRole } from './role-axioms.ts';
import { RoleBox, type RoleId } from './role-box.ts';

export type Inclusion = readonly [sub: ConceptId, sup: ConceptId];

function iriOf(role: AnyRole): string {
  return role.kind === 'DataProperty' ? role.iri : propertyOf(role).iri;
}

export function isUniversal(role: AnyRole): boolean {
  return iriOf(role) === TOP_ROLE.iri || iriOf(role) === TOP_ATTRIBUTE.iri;
}

function isEmpty(role: AnyRole): boolean {
  return iriOf(role) === BOTTOM_ROLE.iri || iriOf(role) === BOTTOM_ATTRIBUTE.iri;
}

/** Turns the model's terms into the reasoner's. Its methods throw `Unsupported`. */
export class Translation {
  readonly concepts = new ConceptTable();
  readonly roles = new RoleBox();
  readonly ranges = new DataRanges();
  readonly individuals: Individual[] = [];
  /** The individuals met since this was last emptied. */
  readonly mentioned = new Set<IndividualId>();
  /** Why what was translated since this was last emptied may raise `DOUBT`. */
  readonly doubts: Unsupported[] = [];
  /** Can an invented element depend on a named one other than through its ancestors? */
  hasNominals = false;
  /** The values that literals denote, by key, to show them as they were written. */
  readonly literals = new Map<string, Literal>();

  private readonly individualIds = new Map<string, IndividualId>();

  knownIndividual(individual: Individual): IndividualId | undefined {
    return this.individualIds.get(keyOf(individual));
  }

  individual(individual: Individual): IndividualId {
    let id = this.knownIndividual(individual);
    if (id === undefined) {
      id = (this.individuals.push(individual) - 1) as IndividualId;
      this.individualIds.set(keyOf(individual), id);
    }
    this.mentioned.add(id);
    return id;
  }

  /** A role that must be simple, and not universal. */
  simpleRole(role: AnyRole): RoleId {
    const objection = this.objectionTo(role);
    if (objection !== undefined) throw objection;
    return this.roles.idOf(role);
  }

  /** Real ontologies count transitive roles although OWL forbids it, so that only casts a doubt. */
  private countedRole(role: AnyRole): RoleId {
    const objection = this.objectionTo(role);
    if (objection?.illegal === false) throw objection;
    if (objection !== undefined) this.doubts.push(objection);
    return this.roles.idOf(role);
  }

  private objectionTo(role: AnyRole): Unsupported | undefined {
    const ban = 'cannot be counted or declared disjoint';
    const name = localName(iriOf(role));
    if (isUniversal(role)) return new Unsupported(`${name} ${ban}`);
    if (this.roles.pathRulesOf(this.roles.idOf(role)) === undefined) return undefined;
    return new Unsupported(`${name} is transitive or has a transitive subrole, so it ${ban}`, true);
  }

  concept(concept: Concept): ConceptId {
    const { concepts } = this;
    switch (concept.kind) {
      case 'Class':
        if (concept.iri === THING.iri) return TOP;
        return concept.iri === NOTHING.iri ? BOTTOM : concepts.atom(concept);
      case 'ObjectIntersectionOf':
        return concepts.and(this.all(concept.operands));
      case 'ObjectUnionOf':
        return concepts.or(this.all(concept.operands));
      case 'ObjectComplementOf':
        return complement(this.concept(concept.operand));
      case 'ObjectOneOf':
        return concepts.or(concept.individuals.map((each) => this.nominal(each)));
      case 'ObjectSomeValuesFrom':
        return this.atLeast(1, concept.role, this.concept(concept.filler));
      case 'ObjectAllValuesFrom':
        return this.atMost(0, concept.role, complement(this.concept(concept.filler)));
      case 'ObjectHasValue':
        return this.atLeast(1, concept.role, this.nominal(concept.individual));
      case 'ObjectHasSelf':
        return this.self(concept.role);
      case 'ObjectMinCardinality':
      case 'ObjectMaxCardinality':
      case 'ObjectExactCardinality':
        return this.counted(concept, concept.role, this.concept(concept.filler));
      case 'DataSomeValuesFrom':
        return this.atLeast(1, concept.attribute, this.range(concept.range));
      case 'DataAllValuesFrom':
        return this.atMost(0, concept.attribute, complement(this.range(concept.range)));
      case 'DataHasValue':
        return this.atLeast(1, concept.attribute, this.value(concept.value));
      case 'DataMinCardinality':
      case 'DataMaxCardinality':
      case 'DataExactCardinality':
        return this.counted(concept, concept.attribute, this.range(concept.range));
      case 'At':
        this.hasNominals = true;
        return concepts.at(this.individual(concept.individual), this.concept(concept.operand));
    }
  }

  /** What an axiom says of every element, or `undefined` if it is not that kind of axiom. */
  inclusions(axiom: LogicalAxiom): Inclusion[] | undefined {
    switch (axiom.kind) {
      case 'SubClassOf':
        return [[this.concept(axiom.sub), this.concept(axiom.sup)]];
      case 'EquivalentClasses':
        return equivalence(this.all(axiom.operands));
      case 'DisjointClasses':
        return disjointness(this.all(axiom.operands));
      case 'DisjointUnion': {
        const parts = this.all(axiom.operands);
        const union = [this.concept(axiom.whole), this.concepts.or(parts)];
        return [...equivalence(union), ...disjointness(parts)];
      }
      case 'ObjectPropertyDomain':
        return [[this.atLeast(1, axiom.role, TOP), this.concept(axiom.concept)]];
      case 'ObjectPropertyRange':
        return [[this.atLeast(1, inverse(axiom.role), TOP), this.concept(axiom.concept)]];
      case 'DataPropertyDomain':
        return [[this.atLeast(1, axiom.attribute, TOP), this.concept(axiom.concept)]];
      case 'DataPropertyRange':
        return [[TOP, this.atMost(0, axiom.attribute, complement(this.range(axiom.range)))]];
      case 'FunctionalObjectProperty':
        return [[TOP, this.atMost(1, axiom.role, TOP)]];
      case 'InverseFunctionalObjectProperty':
        return [[TOP, this.atMost(1, inverse(axiom.role), TOP)]];
      case 'FunctionalDataProperty':
        return [[TOP, this.atMost(1, axiom.attribute, TOP)]];
      case 'ReflexiveObjectProperty':
        if (isUniversal(axiom.role)) return [];
        return [
          [TOP, isEmpty(axiom.role) ? BOTTOM : this.concepts.self(this.roles.idOf(axiom.role))],
        ];
      case 'IrreflexiveObjectProperty':
        return [[TOP, complement(this.self(axiom.role))]];
      default:
        return undefined;
    }
  }

  /** The concept that is everything if the axiom holds, and otherwise nothing. */
  formula(axiom: LogicalAxiom): ConceptId {
    const { concepts } = this;
    const all = (operands: readonly LogicalAxiom[]): ConceptId[] =>
      operands.map((operand) => this.formula(operand));
    switch (axiom.kind) {
      case 'Not':
        return complement(this.formula(axiom.operand));
      case 'And':
        return concepts.and(all(axiom.operands));
      case 'Or':
        return concepts.or(all(axiom.operands));
      case 'Implies':
        return this.implication([this.formula(axiom.left), this.formula(axiom.right)]);
      case 'Iff':
        return this.conjunction(equivalence(all([axiom.left, axiom.right])));
      case 'ClassAssertion':
        return concepts.at(this.individual(axiom.individual), this.concept(axiom.concept));
      case 'ObjectPropertyAssertion':
      case 'NegativeObjectPropertyAssertion': {
        const object = concepts.nominal(this.individual(axiom.object));
        return this.link(axiom, this.atLeast(1, axiom.role, object));
      }
      case 'DataPropertyAssertion':
      case 'NegativeDataPropertyAssertion':
        return this.link(axiom, this.atLeast(1, axiom.attribute, this.value(axiom.value)));
      case 'SameIndividual': {
        const [first, ...others] = axiom.operands.map((each) => this.individual(each));
        return concepts.and(others.map((other) => concepts.at(other, concepts.nominal(first))));
      }
      case 'DifferentIndividuals':
        return concepts.different(axiom.operands.map((each) => this.individual(each)));
      case 'DLSafeRule':
        throw new Unsupported('rules are not supported');
      default:
        return this.generalFormula(axiom);
    }
  }

  private generalFormula(axiom: LogicalAxiom): ConceptId {
    if (axiom.kind === 'ReflexiveObjectProperty') this.self(axiom.role);
    const inclusions = this.inclusions(axiom);
    if (inclusions === undefined)
      throw new Unsupported('a role axiom cannot stand inside a formula', true);
    return this.concepts.everywhere(this.conjunction(inclusions));
  }

  private implication([sub, sup]: Inclusion): ConceptId {
    return this.concepts.or([complement(sub), sup]);
  }

  private conjunction(inclusions: readonly Inclusion[]): ConceptId {
    return this.concepts.and(inclusions.map((inclusion) => this.implication(inclusion)));
  }

  private link(assertion: { kind: string; subject: Individual }, linked: ConceptId): ConceptId {
    const holds = this.concepts.at(this.individual(assertion.subject), linked);
    return assertion.kind.startsWith('Negative') ? complement(holds) : holds;
  }

  all(operands: readonly Concept[]): ConceptId[] {
    return operands.map((operand) => this.concept(operand));
  }

  private nominal(individual: Individual): ConceptId {
    this.hasNominals = true;
    return this.concepts.nominal(this.individual(individual));
  }

  private self(role: Role): ConceptId {
    if (isUniversal(role)) return TOP;
    return isEmpty(role) ? BOTTOM : this.concepts.self(this.simpleRole(role));
  }

  private range(range: DataRange): ConceptId {
    if (range.kind !== 'Datatype' || this.ranges.knows(range.iri))
      return this.concepts.values(termKey(range), this.ranges.valuesOf(range));
    this.doubts.push(unknownDatatype(range.iri));
    return this.concepts.opaque(range.iri);
  }

  private value(literal: Literal): ConceptId {
    const value = valueOfLiteral(literal);
    this.literals.set(value.key, literal);
    return this.concepts.values(value.key, ValueSet.of([value]));
  }

  private counted(
    bound: { kind: string; count: number },
    role: AnyRole,
    filler: ConceptId,
  ): ConceptId {
    const least = bound.kind.includes('Max') ? TOP : this.atLeast(bound.count, role, filler);
    const most = bound.kind.includes('Min') ? TOP : this.atMost(bound.count, role, filler);
    return this.concepts.and([least, most]);
  }

  private atMost(count: number, role: AnyRole, filler: ConceptId): ConceptId {
    return complement(this.atLeast(count + 1, role, filler));
  }

  private atLeast(count: number, role: AnyRole, filler: ConceptId): ConceptId {
    const { concepts } = this;
    if (count === 0) return TOP;
    if (isEmpty(role)) return BOTTOM;
    if (count > 1) return concepts.atLeast(count, this.countedRole(role), filler);
    if (!isUniversal(role)) return concepts.atLeast(1, this.roles.idOf(role), filler);
    if (role.kind === 'DataProperty') {
      if (concepts.entry(filler).kind === Kind.Opaque) throw this.doubts[this.doubts.length - 1];
      return filler === BOTTOM || concepts.valuesIn(filler).size === 0 ? BOTTOM : TOP;
    }
    this.hasNominals = true;
    return complement(concepts.everywhere(complement(filler)));
  }
}

function keyOf(individual: Individual): string {
  return individual.kind === 'NamedIndividual' ? individual.iri : ` ${individual.id}`;
}

function equivalence([first, ...others]: readonly ConceptId[]): Inclusion[] {
  return others.flatMap((other): Inclusion[] => [
    [first, other],
    [other, first],
  ]);
}

function disjointness(operands: readonly ConceptId[]): Inclusion[] {
  return pairsOf(operands).map(([first, second]) => [first, complement(second)]);
}
