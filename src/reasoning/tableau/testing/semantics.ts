// The definitions, read literally over a finite domain. Truth values are abstract, so that the same
// reading evaluates an interpretation and grounds a search for one.
import type { LogicalAxiom } from '../../../model/axioms.ts';
import { inverse, some, type Concept, type Role } from '../../../model/concepts.ts';
import { BOTTOM_ROLE, NOTHING, THING, TOP_ROLE, type Individual } from '../../../model/entities.ts';

export interface Structure<Truth> {
  readonly size: number;
  all(parts: readonly Truth[]): Truth;
  not(part: Truth): Truth;
  inClass(iri: string, element: number): Truth;
  inProperty(iri: string, from: number, to: number): Truth;
  denotes(individual: Individual, element: number): Truth;
}

export class Semantics<Truth> {
  private readonly domain: number[];
  private readonly extensions = new Map<Concept, Truth[]>();

  constructor(
    private readonly structure: Structure<Truth>,
    /** The individuals to which keys apply. */
    private readonly names: readonly Individual[],
  ) {
    this.domain = Array.from({ length: structure.size }, (_, element) => element);
  }

  holds(axiom: LogicalAxiom): Truth {
    const { all, not } = this.structure;
    switch (axiom.kind) {
      case 'Not':
        return not(this.holds(axiom.operand));
      case 'And':
        return all(axiom.operands.map((each) => this.holds(each)));
      case 'Or':
        return this.any(axiom.operands.map((each) => this.holds(each)));
      case 'Implies':
        return this.implies(this.holds(axiom.left), this.holds(axiom.right));
      case 'Iff':
        return this.alike([this.holds(axiom.left), this.holds(axiom.right)]);
      case 'ClassAssertion':
        return this.at(axiom.individual, (x) => this.member(axiom.concept, x));
      case 'ObjectPropertyAssertion':
        return this.at(axiom.subject, (x) =>
          this.at(axiom.object, (y) => this.edge(axiom.role, x, y)),
        );
      case 'NegativeObjectPropertyAssertion':
        return not(this.holds({ ...axiom, kind: 'ObjectPropertyAssertion' }));
      case 'SameIndividual':
        return this.each((x) => this.alike(this.denoting(axiom.operands, x)));
      case 'DifferentIndividuals':
        return this.each((x) => this.atMost(1, this.denoting(axiom.operands, x)));
      default:
        return this.each((x) => this.holdsAt(axiom, x));
    }
  }

  private holdsAt(axiom: LogicalAxiom, x: number): Truth {
    const { all, not } = this.structure;
    const members = (concepts: readonly Concept[]): Truth[] =>
      concepts.map((each) => this.member(each, x));
    const successors = (role: Role): Truth[] => this.domain.map((y) => this.edge(role, x, y));
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.implies(this.member(axiom.sub, x), this.member(axiom.sup, x));
      case 'EquivalentClasses':
        return this.alike(members(axiom.operands));
      case 'DisjointClasses':
        return this.atMost(1, members(axiom.operands));
      case 'DisjointUnion': {
        const parts = members(axiom.operands);
        return all([
          this.atMost(1, parts),
          this.alike([this.member(axiom.whole, x), this.any(parts)]),
        ]);
      }
      case 'ObjectPropertyDomain':
        return this.implies(this.member(some(axiom.role), x), this.member(axiom.concept, x));
      case 'ObjectPropertyRange':
        return this.implies(
          this.member(some(inverse(axiom.role)), x),
          this.member(axiom.concept, x),
        );
      case 'FunctionalObjectProperty':
        return this.atMost(1, successors(axiom.role));
      case 'InverseFunctionalObjectProperty':
        return this.atMost(1, successors(inverse(axiom.role)));
      case 'ReflexiveObjectProperty':
        return this.edge(axiom.role, x, x);
      case 'IrreflexiveObjectProperty':
        return not(this.edge(axiom.role, x, x));
      default:
        return this.each((y) => this.holdsBetween(axiom, x, y));
    }
  }

  private holdsBetween(axiom: LogicalAxiom, x: number, y: number): Truth {
    const edge = (role: Role): Truth => this.edge(role, x, y);
    switch (axiom.kind) {
      case 'SubObjectPropertyOf':
        return this.implies(edge(axiom.sub), edge(axiom.sup));
      case 'EquivalentObjectProperties':
        return this.alike(axiom.operands.map(edge));
      case 'InverseObjectProperties':
        return this.alike([edge(axiom.operands[0]), edge(inverse(axiom.operands[1]))]);
      case 'SymmetricObjectProperty':
        return this.alike([edge(axiom.role), edge(inverse(axiom.role))]);
      case 'AsymmetricObjectProperty':
        return this.atMost(1, [edge(axiom.role), edge(inverse(axiom.role))]);
      case 'DisjointObjectProperties':
        return this.atMost(1, axiom.operands.map(edge));
      case 'TransitiveObjectProperty':
        return this.implies(this.path([axiom.role, axiom.role], x, y), edge(axiom.role));
      case 'SubPropertyChainOf':
        return this.implies(this.path(axiom.chain, x, y), edge(axiom.sup));
      case 'HasKey':
        return x === y
          ? this.constant(true)
          : this.structure.not(this.agree(axiom.concept, axiom.roles, x, y));
      default:
        throw new Error(`${axiom.kind} has no finite reading here`);
    }
  }

  private agree(concept: Concept, roles: readonly Role[], x: number, y: number): Truth {
    const { all } = this.structure;
    const isNamed = (z: number): Truth => this.any(this.denoting(this.names, z));
    const share = (role: Role): Truth =>
      this.any(
        this.domain.map((z) => all([isNamed(z), this.edge(role, x, z), this.edge(role, y, z)])),
      );
    return all([
      ...[x, y].flatMap((z) => [isNamed(z), this.member(concept, z)]),
      ...roles.map(share),
    ]);
  }

  member(concept: Concept, element: number): Truth {
    if (!this.extensions.has(concept))
      this.extensions.set(
        concept,
        this.domain.map((x) => this.findMember(concept, x)),
      );
    return this.extensions.get(concept)![element];
  }

  private findMember(concept: Concept, x: number): Truth {
    const { all, not } = this.structure;
    const fillers = ({ role, filler }: { role: Role; filler: Concept }): Truth[] =>
      this.domain.map((y) => all([this.edge(role, x, y), this.member(filler, y)]));
    switch (concept.kind) {
      case 'Class':
        if (concept.iri === THING.iri || concept.iri === NOTHING.iri)
          return this.constant(concept.iri === THING.iri);
        return this.structure.inClass(concept.iri, x);
      case 'ObjectIntersectionOf':
        return all(concept.operands.map((each) => this.member(each, x)));
      case 'ObjectUnionOf':
        return this.any(concept.operands.map((each) => this.member(each, x)));
      case 'ObjectComplementOf':
        return not(this.member(concept.operand, x));
      case 'ObjectOneOf':
        return this.any(this.denoting(concept.individuals, x));
      case 'ObjectSomeValuesFrom':
        return this.any(fillers(concept));
      case 'ObjectAllValuesFrom':
        return this.each((y) =>
          this.implies(this.edge(concept.role, x, y), this.member(concept.filler, y)),
        );
      case 'ObjectHasValue':
        return this.at(concept.individual, (y) => this.edge(concept.role, x, y));
      case 'ObjectHasSelf':
        return this.edge(concept.role, x, x);
      case 'ObjectMinCardinality':
        return not(this.atMost(concept.count - 1, fillers(concept)));
      case 'ObjectMaxCardinality':
        return this.atMost(concept.count, fillers(concept));
      case 'ObjectExactCardinality': {
        const counted = fillers(concept);
        return all([
          this.atMost(concept.count, counted),
          not(this.atMost(concept.count - 1, counted)),
        ]);
      }
      case 'At':
        return this.at(concept.individual, (y) => this.member(concept.operand, y));
      default:
        throw new Error(`${concept.kind} has no finite reading here`);
    }
  }

  private edge(role: Role, x: number, y: number): Truth {
    if (role.kind === 'ObjectInverseOf') return this.edge(role.property, y, x);
    if (role.iri === TOP_ROLE.iri || role.iri === BOTTOM_ROLE.iri)
      return this.constant(role.iri === TOP_ROLE.iri);
    return this.structure.inProperty(role.iri, x, y);
  }

  private path([first, ...rest]: readonly Role[], x: number, y: number): Truth {
    if (rest.length === 0) return this.edge(first, x, y);
    return this.any(
      this.domain.map((z) => this.structure.all([this.edge(first, x, z), this.path(rest, z, y)])),
    );
  }

  private denoting(individuals: readonly Individual[], x: number): Truth[] {
    return individuals.map((each) => this.structure.denotes(each, x));
  }

  private at(individual: Individual, claim: (x: number) => Truth): Truth {
    return this.each((x) => this.implies(this.structure.denotes(individual, x), claim(x)));
  }

  private each(claim: (x: number) => Truth): Truth {
    return this.structure.all(this.domain.map(claim));
  }

  private constant(value: boolean): Truth {
    return value ? this.structure.all([]) : this.any([]);
  }

  private any(parts: readonly Truth[]): Truth {
    const { all, not } = this.structure;
    return not(all(parts.map(not)));
  }

  private implies(premise: Truth, conclusion: Truth): Truth {
    return this.any([this.structure.not(premise), conclusion]);
  }

  private alike(parts: readonly Truth[]): Truth {
    const { all, not } = this.structure;
    return this.any([all(parts), all(parts.map(not))]);
  }

  private atMost(most: number, parts: readonly Truth[]): Truth {
    if (most < 0 || most >= parts.length) return this.constant(most >= 0);
    let moreThan = Array.from({ length: most + 1 }, () => this.constant(false));
    for (const part of parts) {
      moreThan = moreThan.map((already, count, before) =>
        this.any([already, count === 0 ? part : this.structure.all([part, before[count - 1]])]),
      );
    }
    return this.structure.not(moreThan[most]);
  }
}
