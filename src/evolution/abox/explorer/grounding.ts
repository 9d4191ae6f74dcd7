import type { LogicalAxiom } from '../../../model/axioms.ts';
import {
  inverse,
  isNothing,
  isThing,
  some,
  type Concept,
  type Role,
} from '../../../model/concepts.ts';
import { isTopOrBottom, TOP_ROLE, type Individual } from '../../../model/entities.ts';
import { forEachTerm } from '../../../model/traversal.ts';
import { FALSE, negate, TRUE, type Literal } from '../../../reasoning/sat/literal.ts';
import { signed, type Circuit } from './circuit.ts';
import type { Universe } from './universe.ts';

const BEYOND =
  /^(?:Data|.*DataProperty|.*DataProperties|HasKey|DLSafeRule|SubPropertyChainOf|At$|Not$|And$|Or$|Implies|Iff)/;

/** Can the axiom be grounded? Values, keys, rules, chains and formulas cannot. */
export function isGroundable(axiom: LogicalAxiom): boolean {
  let groundable = true;
  forEachTerm(axiom, ({ kind }) => {
    if (BEYOND.test(kind)) groundable = false;
  });
  return groundable;
}

/** Axioms as circuits over one literal for each atom of a universe. */
export class Grounding {
  private readonly domain: number[];

  constructor(
    private readonly circuit: Circuit,
    private readonly universe: Universe,
    private readonly atoms: readonly Literal[],
  ) {
    this.domain = [...universe.elements.keys()];
  }

  all(axioms: readonly LogicalAxiom[]): Literal {
    return this.circuit.and(axioms.map((axiom) => this.axiom(axiom)));
  }

  axiom(axiom: LogicalAxiom): Literal {
    const { circuit } = this;
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.inclusion(axiom.sub, axiom.sup);
      case 'ObjectPropertyDomain':
        return this.inclusion(some(axiom.role), axiom.concept);
      case 'ObjectPropertyRange':
        return this.inclusion(some(inverse(axiom.role)), axiom.concept);
      case 'EquivalentClasses':
        return this.everyElement((x) => this.agree(this.concepts(axiom.operands, x)));
      case 'DisjointClasses':
        return this.everyElement((x) => circuit.atMost(1, this.concepts(axiom.operands, x)));
      case 'DisjointUnion':
        return this.everyElement((x) => {
          const parts = this.concepts(axiom.operands, x);
          const covers = this.agree([this.concept(axiom.whole, x), circuit.or(parts)]);
          return circuit.and([covers, circuit.atMost(1, parts)]);
        });
      case 'ClassAssertion':
        return this.concept(axiom.concept, this.at(axiom.individual));
      case 'ObjectPropertyAssertion':
      case 'NegativeObjectPropertyAssertion': {
        const link = this.role(axiom.role, this.at(axiom.subject), this.at(axiom.object));
        return signed(link, axiom.kind === 'ObjectPropertyAssertion');
      }
      case 'SameIndividual':
      case 'DifferentIndividuals': {
        const { size } = new Set(axiom.operands.map((each) => this.at(each)));
        return signed(TRUE, size === (axiom.kind === 'SameIndividual' ? 1 : axiom.operands.length));
      }
      default:
        return this.roleAxiom(axiom);
    }
  }

  private roleAxiom(axiom: LogicalAxiom): Literal {
    const { circuit } = this;
    const onPairs = (roles: readonly Role[], holds: (links: Literal[]) => Literal): Literal =>
      this.everyElement((x) =>
        this.everyElement((y) => holds(roles.map((role) => this.role(role, x, y)))),
      );
    const agree = (links: Literal[]): Literal => this.agree(links);
    const exclude = (links: Literal[]): Literal => circuit.atMost(1, links);
    switch (axiom.kind) {
      case 'SubObjectPropertyOf':
        return onPairs([axiom.sub, axiom.sup], ([sub, sup]) => circuit.implies(sub, sup));
      case 'EquivalentObjectProperties':
        return onPairs(axiom.operands, agree);
      case 'DisjointObjectProperties':
        return onPairs(axiom.operands, exclude);
      case 'InverseObjectProperties':
        return onPairs([axiom.operands[0], inverse(axiom.operands[1])], agree);
      case 'SymmetricObjectProperty':
        return onPairs([axiom.role, inverse(axiom.role)], agree);
      case 'AsymmetricObjectProperty':
        return onPairs([axiom.role, inverse(axiom.role)], exclude);
      case 'FunctionalObjectProperty':
        return this.everyElement((x) => exclude(this.links(axiom.role, x)));
      case 'InverseFunctionalObjectProperty':
        return this.everyElement((x) => exclude(this.links(inverse(axiom.role), x)));
      case 'ReflexiveObjectProperty':
        return this.everyElement((x) => this.role(axiom.role, x, x));
      case 'IrreflexiveObjectProperty':
        return this.everyElement((x) => negate(this.role(axiom.role, x, x)));
      case 'TransitiveObjectProperty':
        return this.transitivity(axiom.role);
      default:
        throw new Error(`${axiom.kind} cannot be grounded`);
    }
  }

  private concept(concept: Concept, x: number): Literal {
    const { circuit } = this;
    switch (concept.kind) {
      case 'Class':
        if (isThing(concept) || isNothing(concept)) return isThing(concept) ? TRUE : FALSE;
        return this.atoms[this.universe.atomOf(concept, [x])];
      case 'ObjectComplementOf':
        return negate(this.concept(concept.operand, x));
      case 'ObjectIntersectionOf':
        return circuit.and(this.concepts(concept.operands, x));
      case 'ObjectUnionOf':
        return circuit.or(this.concepts(concept.operands, x));
      case 'ObjectOneOf':
        return signed(
          TRUE,
          concept.individuals.some((each) => this.at(each) === x),
        );
      case 'ObjectHasValue':
        return this.role(concept.role, x, this.at(concept.individual));
      case 'ObjectHasSelf':
        return this.role(concept.role, x, x);
      case 'ObjectSomeValuesFrom':
        return circuit.or(this.fillers(concept, x));
      case 'ObjectAllValuesFrom':
        return negate(circuit.or(this.fillers(concept, x, false)));
      case 'ObjectMinCardinality':
        return circuit.atLeast(concept.count, this.fillers(concept, x));
      case 'ObjectMaxCardinality':
        return circuit.atMost(concept.count, this.fillers(concept, x));
      case 'ObjectExactCardinality': {
        const fillers = this.fillers(concept, x);
        const { count } = concept;
        return circuit.and([circuit.atLeast(count, fillers), circuit.atMost(count, fillers)]);
      }
      default:
        throw new Error(`${concept.kind} cannot be grounded`);
    }
  }

  private role(role: Role, x: number, y: number): Literal {
    if (role.kind === 'ObjectInverseOf') return this.role(role.property, y, x);
    if (isTopOrBottom(role)) return signed(TRUE, role.iri === TOP_ROLE.iri);
    return this.atoms[this.universe.atomOf(role, [x, y])];
  }

  private inclusion(sub: Concept, sup: Concept): Literal {
    return this.everyElement((x) =>
      this.circuit.implies(this.concept(sub, x), this.concept(sup, x)),
    );
  }

  private transitivity(role: Role): Literal {
    const { circuit } = this;
    const shortcut = (x: number, y: number, z: number): Literal =>
      circuit.implies(
        circuit.and([this.role(role, x, y), this.role(role, y, z)]),
        this.role(role, x, z),
      );
    return this.everyElement((x) =>
      this.everyElement((y) => this.everyElement((z) => shortcut(x, y, z))),
    );
  }

  private links(role: Role, x: number): Literal[] {
    return this.domain.map((y) => this.role(role, x, y));
  }

  /** For each element: is it a successor of `x` that is, or is not, in the filler? */
  private fillers(
    { role, filler }: { role: Role; filler: Concept },
    x: number,
    isIn = true,
  ): Literal[] {
    return this.links(role, x).map((link, y) =>
      this.circuit.and([link, signed(this.concept(filler, y), isIn)]),
    );
  }

  private concepts(concepts: readonly Concept[], x: number): Literal[] {
    return concepts.map((concept) => this.concept(concept, x));
  }

  private agree(literals: readonly Literal[]): Literal {
    return this.circuit.implies(this.circuit.or(literals), this.circuit.and(literals));
  }

  private everyElement(holds: (x: number) => Literal): Literal {
    return this.circuit.and(this.domain.map(holds));
  }

  private at(individual: Individual): number {
    return this.universe.indexOf(individual);
  }
}
