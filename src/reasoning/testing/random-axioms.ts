import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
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
} from '../../model/concepts.ts';
import { entity, literal, NOTHING, THING, type Class } from '../../model/entities.ts';
import { PLAIN, XSD } from '../../model/vocabulary.ts';
import type { Random } from '../../testing/random.ts';

/** `horn` adds inverses, `∀`, functionality and assertions to `el`; `full` adds the rest of OWL 2. */
export type Logic = 'el' | 'horn' | 'full';

type Maker<Made> = readonly [weight: number, make: () => Made];

/** Small ontologies that are legal in OWL 2 DL, over names that begin with `prefix`. */
export class RandomAxioms {
  readonly classes: Class[];
  readonly individuals;
  /** Chains lead only to the composite roles, and only the simple ones are counted. */
  private readonly simple;
  private readonly composite;
  private readonly attributes;

  constructor(
    private readonly random: Random,
    private readonly logic: Logic,
    prefix = '',
  ) {
    const iris = (names: string): string[] => [...names].map((name) => PLAIN + prefix + name);
    this.classes = iris('ABCDEF').map((iri) => entity('Class', iri));
    this.individuals = iris('abc').map((iri) => entity('NamedIndividual', iri));
    this.simple = iris('pqr').map((iri) => entity('ObjectProperty', iri));
    this.composite = iris('st').map((iri) => entity('ObjectProperty', iri));
    this.attributes = iris('uv').map((iri) => entity('DataProperty', iri));
  }

  ontology(): LogicalAxiom[] {
    return [
      ...this.random.several(4, 11, () => this.classAxiom()),
      ...this.random.several(0, 5, () => this.roleAxiom()),
      ...this.random.several(0, this.logic !== 'el' && this.random.chance(0.4) ? 5 : 0, () =>
        this.assertion(),
      ),
    ];
  }

  axiom(): LogicalAxiom {
    return this.choose([
      [4, () => this.classAxiom()],
      [1, () => this.roleAxiom()],
      [this.from('horn', 2), () => this.assertion()],
    ]);
  }

  classAxiom(): LogicalAxiom {
    const named = (): Class => this.named();
    return this.choose<LogicalAxiom>([
      [10, () => subClassOf(named(), this.concept(2, 'right'))],
      [5, () => subClassOf(this.concept(2, 'left'), this.concept(1, 'right'))],
      [3, () => ({ kind: 'EquivalentClasses', operands: [named(), this.concept(2, 'both')] })],
      [0.7, () => ({ kind: 'DisjointClasses', operands: this.distinct(this.classes) })],
      [1, () => ({ kind: 'ObjectPropertyDomain', role: this.role(), concept: named() })],
      [1, () => ({ kind: 'ObjectPropertyRange', role: this.rangedRole(), concept: named() })],
      [this.from('full', 0.3), () => this.attributeAxiom()],
      [
        this.from('full', 0.2),
        () => ({ kind: 'DisjointUnion', whole: named(), operands: this.distinct(this.classes) }),
      ],
    ]);
  }

  concept(depth: number, side: 'left' | 'right' | 'both'): Concept {
    if (depth === 0) return this.random.chance(0.05) ? THING : this.named();
    const part = (): Concept => this.concept(this.random.below(depth), side);
    const horn = (weight: number): number => this.from(side === 'right' ? 'horn' : 'full', weight);
    const counted = (kind: 'ObjectMinCardinality' | 'ObjectMaxCardinality'): Concept => ({
      kind,
      count: this.random.between(kind === 'ObjectMinCardinality' ? 1 : 0, 2),
      role: this.simpleRole(),
      filler: this.random.chance(0.5) ? THING : part(),
    });
    const individual = this.random.pick(this.individuals);
    return this.choose<Concept>([
      [4, () => this.named()],
      [4, () => and([part(), part()])],
      [8, () => some(this.role(), part())],
      [side === 'right' ? 0.1 : 0, () => NOTHING],
      [side === 'left' ? 0.5 : this.from('full', 1), () => or([part(), part()])],
      [horn(2.5), () => only(this.role(), part())],
      [horn(0.6), () => not(this.concept(depth - 1, 'left'))],
      [
        horn(1),
        () => ({ kind: 'ObjectMaxCardinality', count: 1, role: this.simpleRole(), filler: THING }),
      ],
      [this.from('full', 0.7), () => counted('ObjectMinCardinality')],
      [this.from('full', 0.7), () => counted('ObjectMaxCardinality')],
      [this.from('full', 0.3), () => nominal(individual)],
      [this.from('full', 0.6), () => ({ kind: 'ObjectHasValue', role: this.role(), individual })],
      [this.from('full', 0.15), () => ({ kind: 'ObjectHasSelf', role: this.simpleRole() })],
      [this.from('full', 0.8), () => this.dataRestriction()],
    ]);
  }

  private roleAxiom(): LogicalAxiom {
    const { random } = this;
    const [lower, upper] = this.composite;
    const sup = random.pick(this.composite);
    const below = (): Role =>
      sup === upper && random.chance(0.3) ? this.maybeInverse(lower) : this.simpleRole();
    const role = this.simpleRole();
    const chain = (roles: Role[]): LogicalAxiom => ({
      kind: 'SubPropertyChainOf',
      chain: roles,
      sup,
    });
    return this.choose<LogicalAxiom>([
      [3, () => ({ kind: 'SubObjectPropertyOf', sub: role, sup: this.simpleRole() })],
      [2, () => ({ kind: 'SubObjectPropertyOf', sub: below(), sup })],
      [2, () => ({ kind: 'TransitiveObjectProperty', role: sup })],
      [
        2,
        () =>
          chain(
            random.pick([
              [below(), below()],
              [sup, below()],
              [below(), sup],
            ]),
          ),
      ],
      [0.3, () => chain([below(), below(), below()])],
      [0.3, () => ({ kind: 'ReflexiveObjectProperty', role: sup })],
      [this.from('horn', 3), () => ({ kind: 'FunctionalObjectProperty', role })],
      [this.from('horn', 0.5), () => ({ kind: 'SymmetricObjectProperty', role: this.role() })],
      [this.from('horn', 0.3), () => ({ kind: 'AsymmetricObjectProperty', role })],
      [this.from('horn', 0.3), () => ({ kind: 'IrreflexiveObjectProperty', role })],
      [
        this.from('horn', 0.4),
        () => ({ kind: 'DisjointObjectProperties', operands: this.distinct(this.simple) }),
      ],
    ]);
  }

  private assertion(): LogicalAxiom {
    const [subject, object] = [0, 1].map(() => this.random.pick(this.individuals));
    const operands = this.distinct(this.individuals);
    const role = this.role();
    return this.choose<LogicalAxiom>([
      [
        4,
        () => ({ kind: 'ClassAssertion', concept: this.concept(1, 'right'), individual: subject }),
      ],
      [4, () => ({ kind: 'ObjectPropertyAssertion', role, subject, object })],
      [0.5, () => ({ kind: 'NegativeObjectPropertyAssertion', role, subject, object })],
      [0.4, () => ({ kind: 'DifferentIndividuals', operands })],
      [this.from('full', 0.4), () => ({ kind: 'SameIndividual', operands })],
    ]);
  }

  private dataRestriction(): Concept {
    const attribute = this.random.pick(this.attributes);
    const range = entity('Datatype', XSD + this.random.pick(['integer', 'string']));
    const value = this.random.pick([literal('1', `${XSD}integer`), literal('x'), literal('y')]);
    return this.random.pick<Concept>([
      { kind: 'DataSomeValuesFrom', attribute, range },
      { kind: 'DataAllValuesFrom', attribute, range },
      { kind: 'DataHasValue', attribute, value },
    ]);
  }

  private attributeAxiom(): LogicalAxiom {
    const [attribute, other] = this.random.shuffled(this.attributes);
    return this.random.pick<LogicalAxiom>([
      { kind: 'SubDataPropertyOf', sub: attribute, sup: other },
      { kind: 'FunctionalDataProperty', attribute },
      { kind: 'DataPropertyDomain', attribute, concept: this.named() },
      { kind: 'DataPropertyRange', attribute, range: entity('Datatype', `${XSD}string`) },
    ]);
  }

  private named(): Class {
    return this.random.pick(this.classes);
  }

  private role(): Role {
    return this.maybeInverse(this.random.pick([...this.simple, ...this.composite]));
  }

  private simpleRole(): Role {
    return this.maybeInverse(this.random.pick(this.simple));
  }

  /** OWL 2 EL restricts the ranges of roles that chains lead to. */
  private rangedRole(): Role {
    return this.logic === 'el' ? this.simpleRole() : this.role();
  }

  private maybeInverse(role: Role): Role {
    return this.logic !== 'el' && this.random.chance(0.35) ? inverse(role) : role;
  }

  private distinct<Item>(items: readonly Item[]): Item[] {
    return this.random.shuffled(items).slice(0, this.random.between(2, 3));
  }

  /** The weight of a choice that only this logic and the richer ones have. */
  private from(logic: 'horn' | 'full', weight: number): number {
    return this.logic === 'full' || this.logic === logic ? weight : 0;
  }

  private choose<Made>(makers: readonly Maker<Made>[]): Made {
    let left = this.random.fraction() * makers.reduce((sum, [weight]) => sum + weight, 0);
    return makers.find(([weight]) => (left -= weight) < 0)![1]();
  }
}
