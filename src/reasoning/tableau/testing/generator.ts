import { subClassOf, type LogicalAxiom } from '../../../model/axioms.ts';
import {
  and,
  inverse,
  not,
  only,
  or,
  some,
  type Concept,
  type Role,
} from '../../../model/concepts.ts';
import { entity, NOTHING, THING, TOP_ROLE, type Individual } from '../../../model/entities.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import type { Random } from '../../../testing/random.ts';
import type { Problem } from './finite-models.ts';

export const CLASSES = ['A', 'B', 'C'].map((name) => entity('Class', PLAIN + name));
export const NAMES = ['a', 'b', 'c'].map((name) => entity('NamedIndividual', PLAIN + name));
const [R, S, T, U] = ['r', 's', 't', 'u'].map((name) => entity('ObjectProperty', PLAIN + name));

export interface Features {
  readonly inverses: boolean;
  readonly counting: boolean;
  readonly nominals: boolean;
  /** Boolean formulas and `@`. */
  readonly formulas: boolean;
  readonly transitivity: boolean;
  /** Chains, `Self`, reflexivity, asymmetry, the universal role and keys. */
  readonly sroiq: boolean;
}

/** Small inputs in which the constructors interact. `r` and `s` are always simple; `t` and `u` need not be. */
export class Generator {
  readonly features: Features;

  constructor(
    private readonly random: Random,
    fixed: Partial<Features> = {},
  ) {
    this.features = {
      inverses: random.chance(0.75),
      counting: random.chance(0.75),
      nominals: random.chance(0.6),
      formulas: random.chance(0.4),
      transitivity: random.chance(0.35),
      sroiq: random.chance(0.3),
      ...fixed,
    };
  }

  problem(): Problem {
    const { random } = this;
    const axioms = [
      ...random.several(0, 3, () => this.roleAxiom()),
      ...random.several(2, 6, () => this.inclusion()),
      ...random.several(2, 5, () => this.formula(2)),
    ];
    return { axioms, uniqueNames: random.chance(0.5) };
  }

  formula(depth: number): LogicalAxiom {
    const { random } = this;
    if (!this.features.formulas || depth === 0 || random.chance(0.4))
      return this.features.formulas && random.chance(0.25) ? this.inclusion() : this.assertion();
    const part = (): LogicalAxiom => this.formula(depth - 1);
    return this.oneOf<LogicalAxiom>([
      () => ({ kind: 'Not', operand: part() }),
      () => ({ kind: random.pick(['And', 'Or'] as const), operands: random.several(2, 3, part) }),
      () => ({ kind: random.pick(['Implies', 'Iff'] as const), left: part(), right: part() }),
    ]);
  }

  assertion(): LogicalAxiom {
    const { random } = this;
    if (random.chance(0.6))
      return { kind: 'ClassAssertion', concept: this.concept(3), individual: this.name() };
    const link = { role: this.role(), subject: this.name(), object: this.name() };
    const operands = random.shuffled(NAMES).slice(random.below(2));
    if (random.chance(0.65)) return { kind: 'ObjectPropertyAssertion', ...link };
    return random.pick<LogicalAxiom>([
      { kind: 'NegativeObjectPropertyAssertion', ...link },
      { kind: 'DifferentIndividuals', operands },
      { kind: 'SameIndividual', operands: operands.slice(0, 2) },
    ]);
  }

  inclusion(): LogicalAxiom {
    const { random } = this;
    const named = random.pick(CLASSES);
    const small = (): Concept => this.concept(1);
    return this.oneOf<LogicalAxiom>([
      () => subClassOf(named, this.concept(2)),
      () => subClassOf(named, some(this.role(), small())),
      () => subClassOf(random.chance(0.3) ? THING : named, this.restriction(1)),
      () => subClassOf(this.concept(2), this.concept(2)),
      () => ({ kind: 'EquivalentClasses', operands: [named, this.concept(2)] }),
      () =>
        random.pick<LogicalAxiom>([
          { kind: 'DisjointClasses', operands: random.several(2, 3, small) },
          { kind: 'DisjointUnion', whole: named, operands: [small(), small()] },
          { kind: 'ObjectPropertyDomain', role: this.role(), concept: small() },
          { kind: 'ObjectPropertyRange', role: this.role(), concept: small() },
        ]),
    ]);
  }

  roleAxiom(): LogicalAxiom {
    const { random, features } = this;
    const [simple, other] = random.shuffled([R, S]).map((each) => this.directed(each));
    const [lower, upper] = [T, U].map((each) => this.directed(each));
    const choices: LogicalAxiom[] = [{ kind: 'SubObjectPropertyOf', sub: simple, sup: other }];
    if (features.counting)
      choices.push(
        { kind: 'FunctionalObjectProperty', role: simple },
        { kind: 'FunctionalObjectProperty', role: other },
      );
    if (features.inverses) choices.push({ kind: 'SymmetricObjectProperty', role: this.role() });
    if (features.transitivity) {
      choices.push(
        { kind: 'TransitiveObjectProperty', role: lower },
        { kind: 'TransitiveObjectProperty', role: random.pick([lower, upper]) },
        { kind: 'SubObjectPropertyOf', sub: simple, sup: lower },
        { kind: 'SubObjectPropertyOf', sub: lower, sup: upper },
      );
    }
    if (features.sroiq) {
      choices.push(
        {
          kind: 'SubPropertyChainOf',
          chain: random.shuffled([simple, random.pick([other, lower])]),
          sup: lower,
        },
        {
          kind: 'SubPropertyChainOf',
          chain: random.shuffled([lower, random.pick([other, upper])]),
          sup: upper,
        },
        { kind: 'ReflexiveObjectProperty', role: this.role() },
        {
          kind: random.pick(['IrreflexiveObjectProperty', 'AsymmetricObjectProperty'] as const),
          role: simple,
        },
        { kind: 'DisjointObjectProperties', operands: [simple, other] },
        { kind: 'HasKey', concept: this.concept(1), roles: [simple], attributes: [] },
      );
    }
    return random.pick(choices);
  }

  concept(depth: number): Concept {
    const { random } = this;
    if (depth === 0 || random.chance(0.15)) return this.leaf();
    if (random.chance(0.55)) return this.restriction(depth - 1);
    const parts = random.several(2, 3, () => this.concept(depth - 1));
    if (this.features.formulas && random.chance(0.1))
      return { kind: 'At', individual: this.name(), operand: parts[0] };
    return random.pick([and(parts), and(parts), or(parts), not(parts[0])]);
  }

  private restriction(depth: number): Concept {
    const { random, features } = this;
    const filler = this.concept(depth);
    if (features.counting && random.chance(0.45)) {
      const bound = random.pick(['Min', 'Max', 'Max', 'Exact'] as const);
      const count = random.between(1, 2) + (bound === 'Min' ? 1 : 0);
      const counted = random.chance(0.4) ? THING : filler;
      return { kind: `Object${bound}Cardinality`, count, role: this.simpleRole(), filler: counted };
    }
    const role = features.sroiq && random.chance(0.05) ? TOP_ROLE : this.role();
    if (features.nominals && random.chance(0.15))
      return { kind: 'ObjectHasValue', role, individual: this.name() };
    return random.chance(0.5) ? some(role, filler) : only(role, filler);
  }

  private leaf(): Concept {
    const { random, features } = this;
    if (random.chance(0.06)) return random.pick([THING, NOTHING]);
    let leaf: Concept = random.pick(CLASSES);
    if (features.nominals && random.chance(0.2))
      leaf = { kind: 'ObjectOneOf', individuals: random.several(1, 2, () => this.name()) };
    else if (features.sroiq && random.chance(0.15))
      leaf = { kind: 'ObjectHasSelf', role: this.simpleRole() };
    return random.chance(0.3) ? not(leaf) : leaf;
  }

  private role(): Role {
    const { random, features } = this;
    const mayBeComplex = features.transitivity || features.sroiq;
    return mayBeComplex && random.chance(0.45)
      ? this.directed(random.pick([T, T, U]))
      : this.simpleRole();
  }

  private simpleRole(): Role {
    return this.directed(this.random.pick([R, R, S]));
  }

  private directed(role: Role): Role {
    return this.features.inverses && this.random.chance(0.4) ? inverse(role) : role;
  }

  private name(): Individual {
    return this.random.pick(NAMES);
  }

  private oneOf<Item>(makers: readonly (() => Item)[]): Item {
    return this.random.pick(makers)();
  }
}
