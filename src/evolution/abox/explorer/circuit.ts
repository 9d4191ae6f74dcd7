import { FALSE, negate, TRUE, type Literal } from '../../../reasoning/sat/literal.ts';
import { Solver } from '../../../reasoning/sat/solver.ts';

/** Boolean gates in a solver. Equal gates are built once, so a formula that differs little costs little. */
export class Circuit {
  readonly solver = new Solver();
  private readonly gates = new Map<string, Literal>();

  and(inputs: readonly Literal[]): Literal {
    const open = [...new Set(inputs)].filter((input) => input !== TRUE).sort((i, j) => i - j);
    if (open.some((input, i) => input === FALSE || open[i + 1] === negate(input))) return FALSE;
    if (open.length < 2) return open.at(0) ?? TRUE;
    const key = open.join();
    let gate = this.gates.get(key);
    if (gate === undefined) {
      gate = this.solver.newLiteral();
      for (const input of open) this.solver.addClause([negate(gate), input]);
      this.solver.addClause([gate, ...open.map(negate)]);
      this.gates.set(key, gate);
    }
    return gate;
  }

  or(inputs: readonly Literal[]): Literal {
    return negate(this.and(inputs.map(negate)));
  }

  implies(premise: Literal, conclusion: Literal): Literal {
    return this.or([negate(premise), conclusion]);
  }

  differ(left: Literal, right: Literal): Literal {
    return negate(this.and([this.implies(left, right), this.implies(right, left)]));
  }

  /** A sequential counter. */
  atLeast(count: number, inputs: readonly Literal[]): Literal {
    if (count > inputs.length) return FALSE;
    let reached = Array.from({ length: count + 1 }, (_, k) => (k === 0 ? TRUE : FALSE));
    for (const input of inputs) {
      const before = reached;
      reached = before.map((had, k) =>
        k === 0 ? TRUE : this.or([had, this.and([before[k - 1], input])]),
      );
    }
    return reached[count];
  }

  atMost(count: number, inputs: readonly Literal[]): Literal {
    return negate(this.atLeast(count + 1, inputs));
  }
}

/** The literal if the value is true, and else its negation. */
export function signed(literal: Literal, value: boolean): Literal {
  return value ? literal : negate(literal);
}
