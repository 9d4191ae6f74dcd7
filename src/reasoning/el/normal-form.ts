import type { AttributeAxiom, LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { nominal, not, or, propertyOf, some, type Concept } from '../../model/concepts.ts';
import { BOTTOM_ROLE, TOP_ATTRIBUTE, TOP_ROLE, type DataProperty } from '../../model/entities.ts';
import { conjunctsOf, disjunctsOf } from '../dl-lite/parts.ts';
import { ConceptAtoms } from './concepts.ts';
import { inverseOf, RoleBox } from './roles.ts';
import { BOTTOM, OPEN, Rules, TOP, type Atom } from './rules.ts';

/**
 * Any set of axioms, as rules. The rules are sound, and where an axiom says more than they do,
 * they leave open each node to which it may apply.
 */
export class NormalForm {
  readonly rules: Rules;
  readonly concepts: ConceptAtoms;
  /** The axioms about attributes and datatypes, which say what values a node may have. */
  readonly attributeAxioms: AttributeAxiom[] = [];
  /** Axioms that act through roles, and so appear in no recorded inference. */
  readonly untraced: LogicalAxiom[] = [];

  constructor(axioms: readonly LogicalAxiom[], budget: Budget, guessing = false) {
    const roles = new RoleBox();
    const others: [LogicalAxiom, number][] = [];
    const sort = (part: LogicalAxiom, position: number): void => {
      budget.tick();
      if (part.kind === 'And') for (const operand of part.operands) sort(operand, position);
      else if (isTrivial(part)) return;
      else if (roles.add(part)) this.untraced.push(axioms[position]);
      else others.push([part, position]);
      if (part.kind === 'ObjectPropertyRange') this.untraced.push(axioms[position]);
    };
    axioms.forEach(sort);
    this.rules = new Rules(roles);
    this.concepts = new ConceptAtoms(this.rules, guessing);
    for (const [axiom, position] of others) {
      budget.tick();
      this.add(axiom, position);
    }
    const bottom = roles.idOf(BOTTOM_ROLE);
    if (!roles.isSimple(bottom)) this.rules.propagate(TOP, bottom, BOTTOM);
    if (roles.has(TOP_ROLE) || !roles.constrainsOnlySimpleRoles) this.rules.imply(TOP, OPEN);
  }

  private add(axiom: LogicalAxiom, position: number): void {
    const { rules, concepts } = this;
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.include(axiom.sub, axiom.sup, position);
      case 'EquivalentClasses':
        return this.equate(axiom.operands, position);
      case 'DisjointClasses':
        return this.separate(axiom.operands, position);
      case 'DisjointUnion':
        this.equate([axiom.whole, or(axiom.operands)], position);
        return this.separate(axiom.operands, position);
      case 'ObjectPropertyDomain':
        return this.include(some(axiom.role), axiom.concept, position);
      case 'ObjectPropertyRange':
        for (const conjunct of conjunctsOf(axiom.concept))
          rules.propagate(TOP, rules.roles.idOf(axiom.role), concepts.asserting(conjunct));
        return;
      case 'DataPropertyDomain':
        return this.conclude(this.valued(axiom.attribute), axiom.concept, position);
      case 'HasKey':
        rules.keyed.push(concepts.recognising(axiom.concept, 'possibly'));
        return;
      case 'SubDataPropertyOf':
        rules.imply(this.valued(axiom.sub), this.valued(axiom.sup), position);
        break;
      case 'EquivalentDataProperties':
        axiom.operands.forEach((attribute, i, all) =>
          rules.imply(this.valued(attribute), this.valued(all[(i + 1) % all.length]), position),
        );
        break;
      case 'DisjointDataProperties':
        for (const attribute of axiom.operands) this.valued(attribute);
        break;
      case 'DataPropertyRange':
      case 'FunctionalDataProperty':
        this.valued(axiom.attribute);
        break;
      case 'DatatypeDefinition':
        break;
      default:
        return this.assert(axiom, position);
    }
    this.attributeAxioms.push(axiom);
  }

  private assert(axiom: LogicalAxiom, position: number): void {
    const { rules, concepts } = this;
    switch (axiom.kind) {
      case 'ClassAssertion':
        return this.conclude(concepts.ofIndividual(axiom.individual), axiom.concept, position);
      case 'ObjectPropertyAssertion': {
        const role = rules.roles.idOf(axiom.role);
        const subject = concepts.ofIndividual(axiom.subject);
        const object = concepts.ofIndividual(axiom.object);
        rules.imply(subject, concepts.successor(role, object, 1, true), position);
        rules.imply(object, concepts.successor(inverseOf(role), subject, 1, true), position);
        return;
      }
      case 'NegativeObjectPropertyAssertion':
        return this.separate(
          [nominal(axiom.subject), some(axiom.role, nominal(axiom.object))],
          position,
        );
      case 'DataPropertyAssertion':
      case 'NegativeDataPropertyAssertion':
        return this.conclude(concepts.ofIndividual(axiom.subject), valueFact(axiom), position);
      case 'SameIndividual':
        return this.equate(axiom.operands.map(nominal), position);
      case 'DifferentIndividuals':
        return this.separate(axiom.operands.map(nominal), position);
      case 'DLSafeRule':
        return;
      default:
        rules.imply(TOP, OPEN);
    }
  }

  private include(sub: Concept, sup: Concept, position: number): void {
    const { rules, concepts } = this;
    if (sub.kind === 'Class') return this.conclude(concepts.ofClass(sub), sup, position);
    for (const premise of new Set([sub, ...disjunctsOf(sub)])) {
      const surely = concepts.recognising(premise, 'surely');
      this.conclude(surely, sup, position);
      const possibly = concepts.recognising(premise, 'possibly');
      if (possibly === surely) continue;
      const waysOut = [...conjunctsOf(premise).flatMap(denialOf), sup];
      rules.imply(possibly, concepts.needingOneOf(waysOut, [surely]));
    }
  }

  private conclude(premise: Atom, concept: Concept, position: number): void {
    if (concept.kind !== 'ObjectIntersectionOf')
      this.rules.imply(premise, this.concepts.asserting(concept), position);
    else for (const operand of concept.operands) this.conclude(premise, operand, position);
  }

  private equate(operands: readonly Concept[], position: number): void {
    const hub = operands.find(({ kind }) => kind === 'Class') ?? operands[0];
    for (const operand of operands) {
      if (operand === hub) continue;
      this.include(hub, operand, position);
      this.include(operand, hub, position);
    }
  }

  private separate(operands: readonly Concept[], position: number): void {
    const surely = operands.map((operand) => this.concepts.recognising(operand, 'surely'));
    const possibly = operands.map((operand) => this.concepts.recognising(operand, 'possibly'));
    this.rules.exclude(surely, BOTTOM, position);
    if (possibly.some((atom, i) => atom !== surely[i]))
      this.rules.exclude(possibly, OPEN, position);
  }

  private valued(attribute: DataProperty): Atom {
    return this.concepts.ofAttribute(attribute);
  }
}

/** Editors state that their top-level properties are below the top one. */
function isTrivial(axiom: LogicalAxiom): boolean {
  if (axiom.kind === 'SubDataPropertyOf') return axiom.sup.iri === TOP_ATTRIBUTE.iri;
  return axiom.kind === 'SubObjectPropertyOf' && propertyOf(axiom.sup).iri === TOP_ROLE.iri;
}

function valueFact(axiom: LogicalAxiom & { kind: `${string}DataPropertyAssertion` }): Concept {
  const { attribute, value } = axiom;
  if (axiom.kind === 'DataPropertyAssertion') return { kind: 'DataHasValue', attribute, value };
  const operand = { kind: 'DataOneOf', values: [value] } as const;
  return { kind: 'DataAllValuesFrom', attribute, range: { kind: 'DataComplementOf', operand } };
}

/** The negation of a conjunct that the rules cannot recognise, where they can make that true. */
function denialOf(concept: Concept): Concept[] {
  switch (concept.kind) {
    case 'ObjectComplementOf':
      return [concept.operand];
    case 'ObjectAllValuesFrom':
      return [some(concept.role, denialOf(concept.filler).at(0) ?? not(concept.filler))];
    case 'ObjectMinCardinality':
      return concept.count > 1
        ? [{ ...concept, kind: 'ObjectMaxCardinality', count: concept.count - 1 }]
        : [];
    case 'ObjectMaxCardinality':
      return [{ ...concept, kind: 'ObjectMinCardinality', count: concept.count + 1 }];
    default:
      return [];
  }
}
