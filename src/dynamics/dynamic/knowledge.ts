import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import { shareFact, signedFactOf } from '../../model/pin/facts.ts';
import { signatureOf } from '../../model/traversal.ts';
import { Prover } from '../../reasoning/prover.ts';
import { negated, type Assumption, type SetAside } from '../../reasoning/tableau/tableau.ts';
import { isThing } from '../actions/run.ts';
import { FALSE, TRUE, type Bdd, type Cube, type Variable } from '../bdd.ts';
import type { Encoding } from './encoding.ts';
import type { System } from './system.ts';

const NODE_BEARER = { kind: 'AnonymousIndividual', id: 'anywhere' } as const;

/** Parameters come up between calls of the reasoner, where naming their parts would cost more than it saves. */
export const LARGEST_UNNAMED = 2000;

/** What some axioms say about the initial state. */
export class Knowledge {
  readonly prover: Prover;
  /** Axioms that the reasoner set aside when it last found a model. */
  ignored: readonly SetAside[] = [];

  private readonly algebra: Algebra;
  private readonly values = new Map<Shared, boolean | undefined>();
  private readonly nodes = new Map<Bdd, Shared>();

  constructor(
    axioms: readonly LogicalAxiom[],
    { algebra, mentioned }: System,
    public budget: Budget,
  ) {
    this.algebra = algebra;
    this.prover = new Prover(axioms, algebra.uniqueNames, algebra, LARGEST_UNNAMED);
    // Under unique names, the mere existence of an individual may contradict the axioms.
    for (const each of signatureOf(mentioned))
      if (each.kind === 'NamedIndividual') this.prover.tableau.add(isThing(each));
    for (const axiom of axioms) {
      const stated = signedFactOf(axiom);
      if (stated !== undefined) this.values.set(shareFact(algebra, stated.fact), stated.holds);
    }
  }

  allows(assumptions: readonly Assumption[], budget = this.budget): boolean {
    const outcome = this.prover.solve(assumptions, budget);
    if (outcome.status === 'sat') this.ignored = outcome.ignored;
    return outcome.status === 'sat';
  }

  /** The value that the formula has in every model, if it has one. */
  valueOf(formula: Shared): boolean | undefined {
    if (formula.kind === 'not') {
      const value = this.valueOf(formula.operand);
      return value === undefined ? undefined : !value;
    }
    if (!this.values.has(formula)) {
      const holds = this.prover.literal(formula);
      const value = [true, false].find((each) => !this.allows([each ? negated(holds) : holds]));
      this.values.set(formula, value);
    }
    return this.values.get(formula);
  }

  /** The assumption that the initial state is in the set: one clause for each node. Use one encoding only. */
  within(states: Bdd, { diagrams, meanings }: Encoding): Assumption {
    const { algebra, prover, nodes } = this;
    const waiting: Bdd[] = [];
    const named = (node: Bdd): Shared => {
      if (node <= TRUE) return algebra.constant(node === TRUE);
      const name = nodes.get(node) ?? algebra.at(NODE_BEARER, algebra.name(prover.freshName()));
      if (!nodes.has(node)) waiting.push(node);
      nodes.set(node, name);
      return name;
    };
    const root = named(states);
    for (const node of waiting) {
      this.budget.tick();
      const meaning = meanings.get(diagrams.variableOf(node));
      if (meaning === undefined) throw new Error('A set of states rests on a choice');
      const [high, low] = [true, false].map((value) => named(diagrams.child(node, value)));
      prover.add(algebra.implies(named(node), algebra.choice(meaning, high, low)));
    }
    return prover.literal(root);
  }

  /** The values of the fluents and parameters in some model in the set: false ones, as far as may be. */
  someState(states: Bdd, encoding: Encoding, start: Cube): Cube | undefined {
    if (!this.allows([this.within(states, encoding)])) return undefined;
    const state = new Map(start);
    const chosen: Assumption[] = [];
    const settle = (open: readonly (readonly [Variable, Shared])[]): void => {
      const denials = open.map(([, meaning]) => negated(this.prover.literal(meaning)));
      for (const [variable] of open) state.set(variable, false);
      // The diagram sees at once what the reasoner would have to search for.
      const left = encoding.diagrams.restrict(states, state);
      const isDenied =
        left !== FALSE && this.allows([this.within(left, encoding), ...chosen, ...denials]);
      if (isDenied || open.length === 1) {
        for (const [variable] of open) state.set(variable, !isDenied);
        chosen.push(...(isDenied ? denials : denials.map(negated)));
        return;
      }
      for (const [variable] of open) state.delete(variable);
      settle(open.slice(0, open.length >> 1));
      settle(open.slice(open.length >> 1));
    };
    settle([...encoding.meanings].filter(([variable]) => !start.has(variable)));
    return state;
  }
}
