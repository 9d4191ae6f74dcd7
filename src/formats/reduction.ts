import { isFormula, subClassOf, type Axiom, type LogicalAxiom } from '../model/axioms.ts';
import {
  and,
  inverse,
  nominal,
  not,
  only,
  or,
  some,
  type Concept,
  type Role,
} from '../model/concepts.ts';
import { ANY_LITERAL, entity, THING, type Individual } from '../model/entities.ts';
import { termKey } from '../model/identity.ts';
import { forEachTerm, mapTerms, signatureOf } from '../model/traversal.ts';

/** Where the names that the reduction adds live. */
export const REDUCTION = 'urn:espalier:reduction#';

/** Read as the universal role, it makes every reduced axiom exact. So reduced files can be merged. */
const SEES = entity('ObjectProperty', `${REDUCTION}sees`);

/** A formula holds an axiom that is about roles, not about elements. */
class Irreducible extends Error {}

/**
 * Says Boolean formulas and `@` in OWL 2, with the same consequences over the original names. A
 * formula becomes one assertion about a *hub*, an individual that sees all that the formula speaks of.
 *
 * Areces, Blackburn, Martínez Hernández and Marx ("Handling Boolean ABoxes") state inclusions at a
 * root that is never linked to the other individuals, which escape them. Here the hub of an
 * inclusion is a spy point, which sees every element.
 */
export class Reduction {
  private readonly spy: Individual;
  private readonly support = new Map<string, LogicalAxiom>();

  /** The spy point is a name of the axioms where they have one, which is right under unique names too. */
  constructor(axioms: readonly Axiom[]) {
    const name = signatureOf(axioms).find((each) => each.kind === 'NamedIndividual');
    this.spy = name ?? entity('NamedIndividual', `${REDUCTION}spy`);
  }

  /** What the axioms from `reduce` rely on. */
  get supportingAxioms(): LogicalAxiom[] {
    return [...this.support.values()];
  }

  /** OWL axioms that stand for this one, or the axiom itself if a role axiom stands in a formula. */
  reduce(axiom: LogicalAxiom): LogicalAxiom[] {
    try {
      return this.split(axiom, true);
    } catch (error) {
      if (error instanceof Irreducible) return [axiom];
      throw error;
    }
  }

  private split(axiom: LogicalAxiom, holds: boolean): LogicalAxiom[] {
    if (axiom.kind === 'Not') return this.split(axiom.operand, !holds);
    if ((axiom.kind === 'And' && holds) || (axiom.kind === 'Or' && !holds))
      return axiom.operands.flatMap((operand) => this.split(operand, holds));
    if (holds && !isFormula(axiom)) return [this.withoutAt(axiom)];
    const hub = this.hubOf(axiom);
    const claim = this.claimAt(hub, axiom);
    const concept = this.withoutAt(holds ? claim : not(claim));
    return [{ kind: 'ClassAssertion', concept, individual: hub }];
  }

  private hubOf(formula: LogicalAxiom): Individual {
    const subjects = atomsOf(formula).map((atom) => assertedBy(atom)?.at(0)?.individual);
    return (subjects.includes(undefined) ? undefined : subjects.at(0)) ?? this.spy;
  }

  /** A concept that the hub is in just when the axiom holds. */
  private claimAt(hub: Individual, axiom: LogicalAxiom): Concept {
    const claim = (part: LogicalAxiom): Concept => this.claimAt(hub, part);
    switch (axiom.kind) {
      case 'Not':
        return not(claim(axiom.operand));
      case 'And':
        return and(axiom.operands.map(claim));
      case 'Or':
        return or(axiom.operands.map(claim));
      case 'Implies':
        return or([not(claim(axiom.left)), claim(axiom.right)]);
      case 'Iff':
        return alike(
          [axiom.left, axiom.right].map((side) =>
            isFormula(side) ? this.named(claim(side)) : claim(side),
          ),
        );
      default: {
        const memberships = assertedBy(axiom);
        if (memberships !== undefined)
          return and(memberships.map((each) => this.seenFrom(hub, each)));
        this.seeEverything();
        return only(SEES, demandedOfAll(axiom));
      }
    }
  }

  private seenFrom(hub: Individual, { individual, concept }: Membership): Concept {
    if (termKey(hub) === termKey(individual)) return concept;
    this.require({ kind: 'ObjectPropertyAssertion', role: SEES, subject: hub, object: individual });
    return some(SEES, and([nominal(individual), concept]));
  }

  private withoutAt<Given extends LogicalAxiom | Concept>(given: Given): Given {
    return mapTerms(given, (term) => {
      if (term.kind !== 'At') return term;
      this.seeEverything();
      const seen = some(SEES, and([nominal(term.individual), term.operand]));
      return some(inverse(SEES), and([nominal(this.spy), seen]));
    });
  }

  /** A class for a concept that is needed twice, so that nested `↔` does not double the size. */
  private named(concept: Concept): Concept {
    const named = entity('Class', `${REDUCTION}Part${digestOf(termKey(concept))}`);
    this.require({ kind: 'EquivalentClasses', operands: [named, this.withoutAt(concept)] });
    return named;
  }

  private seeEverything(): void {
    this.require(subClassOf(THING, some(inverse(SEES), nominal(this.spy))));
  }

  private require(axiom: LogicalAxiom): void {
    this.support.set(termKey(axiom), axiom);
  }
}

/** Is it a formula, or does it use `@`? */
export function needsReduction(axiom: Axiom): axiom is LogicalAxiom {
  let found = isFormula(axiom);
  if (axiom.kind !== 'AnnotationAssertion')
    forEachTerm(axiom, ({ kind }) => (found ||= kind === 'At'));
  return found;
}

function atomsOf(axiom: LogicalAxiom): LogicalAxiom[] {
  if (!isFormula(axiom)) return [axiom];
  if (axiom.kind === 'Not') return atomsOf(axiom.operand);
  return ('operands' in axiom ? axiom.operands : [axiom.left, axiom.right]).flatMap(atomsOf);
}

interface Membership {
  readonly individual: Individual;
  readonly concept: Concept;
}

/** What an assertion says, as memberships. `undefined` for any other axiom. */
function assertedBy(axiom: LogicalAxiom): Membership[] | undefined {
  const signed = (individual: Individual, concept: Concept): Membership[] => [
    { individual, concept: axiom.kind.startsWith('Negative') ? not(concept) : concept },
  ];
  switch (axiom.kind) {
    case 'ClassAssertion':
      return [axiom];
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
      return signed(axiom.subject, {
        kind: 'ObjectHasValue',
        role: axiom.role,
        individual: axiom.object,
      });
    case 'DataPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
      return signed(axiom.subject, {
        kind: 'DataHasValue',
        attribute: axiom.attribute,
        value: axiom.value,
      });
    case 'SameIndividual':
      return signed(axiom.operands[0], and(axiom.operands.slice(1).map(nominal)));
    case 'DifferentIndividuals':
      return axiom.operands.slice(0, -1).map((individual, index) => ({
        individual,
        concept: not({ kind: 'ObjectOneOf', individuals: axiom.operands.slice(index + 1) }),
      }));
    default:
      return undefined;
  }
}

/** The concept that an inclusion puts every element in. */
function demandedOfAll(axiom: LogicalAxiom): Concept {
  const atMostOne = (role: Role): Concept => ({
    kind: 'ObjectMaxCardinality',
    count: 1,
    role,
    filler: THING,
  });
  switch (axiom.kind) {
    case 'SubClassOf':
      return or([not(axiom.sub), axiom.sup]);
    case 'EquivalentClasses':
      return alike(axiom.operands);
    case 'DisjointClasses':
      return apart(axiom.operands);
    case 'DisjointUnion':
      return and([alike([axiom.whole, or(axiom.operands)]), apart(axiom.operands)]);
    case 'ObjectPropertyDomain':
      return or([not(some(axiom.role)), axiom.concept]);
    case 'ObjectPropertyRange':
      return only(axiom.role, axiom.concept);
    case 'DataPropertyDomain': {
      const { attribute, concept } = axiom;
      return or([not({ kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL }), concept]);
    }
    case 'FunctionalObjectProperty':
      return atMostOne(axiom.role);
    case 'InverseFunctionalObjectProperty':
      return atMostOne(inverse(axiom.role));
    case 'ReflexiveObjectProperty':
      return { kind: 'ObjectHasSelf', role: axiom.role };
    default:
      throw new Irreducible();
  }
}

/** In all of them or in none. */
function alike(concepts: readonly Concept[]): Concept {
  return or([and(concepts), not(or(concepts))]);
}

/** In no two of them. */
function apart(concepts: readonly Concept[]): Concept {
  return and(
    concepts.slice(1).map((later, index) => not(and([later, or(concepts.slice(0, index + 1))]))),
  );
}

/** 64-bit FNV-1a, so that the same part gets the same name in every file. */
function digestOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(36);
}
