import type { Budget } from '../../model/budget.ts';
import { entity } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { keyOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import { factKey, shareFact, type Fact } from '../../model/pin/facts.ts';
import { Pin } from '../../model/pin/pin.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';
import { Diagrams, FALSE, TRUE, type Bdd, type Cube, type Variable } from '../bdd.ts';
import { Lifting } from './lifting.ts';

/** The operations on diagrams recurse once for each variable. */
const MOST_VARIABLES = 2500;
/** Ranks within a group, and among the variables of one fluent. */
const GROUP_WIDTH = 8 * MOST_VARIABLES;
const FLUENT_WIDTH = 4;
const SWITCHBOARD = { kind: 'AnonymousIndividual', id: 'switchboard' } as const;

export interface EncodingOptions {
  /** The value that an assertion has in every initial state, if it has one. */
  readonly known: (assertion: Shared) => boolean | undefined;
  /** How often a formula may be split on a fluent under a quantifier. */
  readonly mostSplits: number;
}

/** A fact that some call may change. */
export interface Fluent {
  readonly fact: Fact;
  readonly assertion: Shared;
  readonly now: Variable;
  readonly next: Variable;
  /** Whether an occlusion is used to make it false, and to make it true. */
  readonly choices: readonly [Variable, Variable];
}

/**
 * Sets of states as diagrams. Every reachable state is the initial one with the fluents overwritten,
 * so a formula is a function of the fluents and of parameters: assertions about the initial state.
 */
export class Encoding {
  readonly diagrams: Diagrams;
  readonly fluents: readonly Fluent[];
  /** What each fluent and each parameter says of the initial state. */
  readonly meanings = new Map<Variable, Shared>();
  /** The parameters that were replaced by their values. */
  readonly settled = new Map<Shared, boolean>();

  private readonly byFact = new Map<string, Fluent>();
  private readonly switches = new Set<Shared>();
  private readonly encoded = new Map<Shared, Bdd>();
  private readonly mentions = new Map<string, number>();
  private readonly groups = new Map<string | undefined, number>();
  private readonly state: Pin;
  private readonly lifting: Lifting;

  constructor(
    readonly algebra: Algebra,
    readonly terminology: Terminology,
    facts: readonly Fact[],
    private readonly options: EncodingOptions,
    budget: Budget,
  ) {
    this.diagrams = new Diagrams(budget);
    const distinct = [...new Map(facts.map((fact) => [factKey(fact), fact])).values()];
    const assertions = distinct.map((fact) => shareFact(algebra, fact));
    for (const name of assertions.flatMap(namesIn))
      this.mentions.set(name, (this.mentions.get(name) ?? 0) + 1);
    for (const owner of new Set(assertions.map((each) => this.ownerOf(each))))
      this.groups.set(owner, this.groups.size + 1);
    this.fluents = distinct.map((fact) => this.newFluent(fact));
    const overrides = this.fluents.map(({ fact, now }) => ({ fact, value: this.switchFor(now) }));
    this.state = new Pin(algebra, overrides, terminology.definitions);
    this.lifting = new Lifting(
      algebra,
      (node) => this.switches.has(node),
      options.mostSplits,
      budget,
    );
  }

  fluentFor(fact: Fact): Fluent {
    const fluent = this.byFact.get(factKey(fact));
    if (fluent === undefined) throw new Error('A step changes a fact that is no fluent');
    return fluent;
  }

  /** A formula that stands for the variable. */
  switchFor(variable: Variable): Shared {
    const name = this.algebra.name(entity('Class', `${AUXILIARY}switch${variable}`));
    const formula = this.algebra.at(SWITCHBOARD, name);
    this.switches.add(formula);
    this.encoded.set(formula, this.diagrams.literal(variable));
    return formula;
  }

  /** What the values of some fluents and parameters say of the initial state. */
  assertionsOf(values: Cube): Shared[] {
    return [...this.meanings].flatMap(([variable, meaning]) => {
      const value = values.get(variable);
      if (value === undefined) return [];
      return value ? meaning : this.algebra.not(meaning);
    });
  }

  /** The states in which a formula holds. */
  of(formula: Shared): Bdd {
    return this.encode(this.lifting.of(this.state.of(formula)));
  }

  private encode(node: Shared): Bdd {
    const { diagrams } = this;
    if (node.kind === 'top') return TRUE;
    let result = this.encoded.get(node);
    if (result !== undefined) return result;
    if (node.kind === 'not') result = diagrams.not(this.encode(node.operand));
    else if (node.kind === 'and') result = this.conjunction(node.operands);
    else result = this.parameter(node);
    this.encoded.set(node, result);
    return result;
  }

  private conjunction(operands: readonly Shared[]): Bdd {
    const parts: Bdd[] = [];
    for (const operand of operands) {
      parts.push(this.encode(operand));
      if (parts.at(-1) === FALSE) return FALSE;
    }
    return this.diagrams.all(parts);
  }

  private parameter(assertion: Shared): Bdd {
    const value = this.options.known(assertion);
    if (value === undefined) return this.diagrams.literal(this.newVariable(assertion));
    this.settled.set(assertion, value);
    return value ? TRUE : FALSE;
  }

  private newFluent(fact: Fact): Fluent {
    const assertion = shareFact(this.algebra, fact);
    const now = this.newVariable(assertion);
    const [next, loses, gains] = [1, 2, 3].map((offset) =>
      this.diagrams.newVariable(this.diagrams.rankOf(now) + offset),
    );
    const fluent: Fluent = { fact, assertion, now, next, choices: [loses, gains] };
    this.byFact.set(factKey(fact), fluent);
    return fluent;
  }

  private newVariable(meaning: Shared): Variable {
    if (this.meanings.size >= MOST_VARIABLES)
      throw new LimitReached(
        `more than ${MOST_VARIABLES.toLocaleString('en')} facts change or matter: allow fewer calls`,
      );
    const group = this.groups.get(this.ownerOf(meaning)) ?? 0;
    const rank = group * GROUP_WIDTH + this.meanings.size * FLUENT_WIDTH;
    const variable = this.diagrams.newVariable(rank);
    this.meanings.set(variable, meaning);
    return variable;
  }

  /**
   * Variables are ordered by individual. An edge goes with the end that fewer fluents mention, such
   * as the book and not its buyer. A parameter that goes with no fluent comes first.
   */
  private ownerOf(meaning: Shared): string | undefined {
    const count = (name: string): number => this.mentions.get(name) ?? 0;
    return namesIn(meaning)
      .filter((name) => count(name) > 0)
      .sort((left, right) => count(left) - count(right))
      .at(0);
  }
}

/** The subject of an assertion, and the individual that a chain of its restrictions leads to. */
function namesIn(assertion: Shared): string[] {
  if (assertion.kind !== 'at') return [];
  let end = assertion.operand;
  while (end.kind === 'atLeast') end = end.filler;
  const { individual } = assertion;
  return (end.kind === 'nominal' ? [individual, end.individual] : [individual]).map(keyOf);
}
