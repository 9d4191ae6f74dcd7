import type { Budget } from '../../model/budget.ts';
import { propertyOf, type Role } from '../../model/concepts.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { FALSE, negate, TRUE, type Literal } from '../../reasoning/sat/literal.ts';
import { Solver } from '../../reasoning/sat/solver.ts';
import { licencesIn, type Difference } from './replay.ts';
import { PRESENT, type LocalStep, type Obligation } from './step.ts';
import { nameKey, type Atom, type Name, type World } from './world.ts';

export type Successor =
  /** None of the changes can be left out. */
  | { readonly changes: readonly Difference[] }
  /** These cannot all be met. */
  | { readonly violated: readonly Obligation[] };

/** Looks for a successor of a finite model, with one propositional variable for each licensed change. */
export function successorOf(world: World, step: LocalStep, budget: Budget): Successor {
  const next = new NextWorld(world);
  for (const { name, holds, ends } of licencesIn(world, step.action)) {
    const [from, to] = ends.map((end) => [...end]);
    const atoms =
      name.kind === 'Class' ? from : from.flatMap((x) => to.map((y) => world.pair(name, x, y)));
    for (const atom of atoms)
      if (world.atomsOf(name).has(atom) !== holds) next.allow({ name, atom, holds });
  }
  const { solver, flips } = next;
  const obligations = step
    .obligations((condition) => world.frame.algebra.constant(world.holds(condition)), PRESENT)
    .map((obligation) => ({ obligation, literal: next.has(obligation.formula, 0) }));
  const canMeet = (some: readonly { literal: Literal }[], kept: readonly Literal[] = []): boolean =>
    solver.solve([...some.map(({ literal }) => literal), ...kept], budget);
  if (!canMeet(obligations))
    return {
      violated: shrink(obligations, (some) => !canMeet(some)).map(({ obligation }) => obligation),
    };
  const isEnough = (some: readonly Flip[]): boolean =>
    canMeet(
      obligations,
      flips.filter((flip) => !some.includes(flip)).map(({ literal }) => negate(literal)),
    );
  return { changes: isEnough([]) ? [] : shrink(flips, isEnough) };
}

interface Flip extends Difference {
  /** True if the change is made. */
  readonly literal: Literal;
}

/** A world in which some memberships are open, as a circuit. */
class NextWorld {
  readonly solver = new Solver();
  readonly flips: Flip[] = [];

  private readonly open = new Map<string, Literal>();
  private readonly gates = new Map<string, Literal>();

  constructor(private readonly world: World) {}

  allow(change: Difference): void {
    const key = `${nameKey(change.name)} ${change.atom}`;
    if (this.open.has(key)) return;
    const literal = this.solver.newLiteral();
    this.flips.push({ ...change, literal });
    this.open.set(key, change.holds ? literal : negate(literal));
  }

  has(node: Shared, element: number): Literal {
    const key = `${node.id} ${node.global ? 0 : element}`;
    const gate = this.gates.get(key) ?? this.ground(node, element);
    this.gates.set(key, gate);
    return gate;
  }

  private ground(node: Shared, x: number): Literal {
    switch (node.kind) {
      case 'name': {
        const body = this.world.unfolded(node);
        return body === undefined ? this.member(node.name, x) : this.has(body, x);
      }
      case 'self':
        return this.edge(node.role, x, x);
      case 'not':
        return negate(this.has(node.operand, x));
      case 'and':
        return this.all(node.operands.map((operand) => this.has(operand, x)));
      case 'at':
        return this.has(node.operand, this.world.placeOf(node.individual));
      case 'atLeast': {
        const counted = this.world.elements.flatMap((y) => {
          const edge = node.global ? TRUE : this.edge(node.role, x, y);
          return edge === FALSE ? [] : this.all([edge, this.has(node.filler, y)]);
        });
        return this.atLeast(node.count, counted);
      }
      default:
        return this.world.has(node, x) ? TRUE : FALSE;
    }
  }

  private member(name: Name, atom: Atom): Literal {
    return (
      this.open.get(`${nameKey(name)} ${atom}`) ??
      (this.world.atomsOf(name).has(atom) ? TRUE : FALSE)
    );
  }

  private edge(role: Role, from: number, to: number): Literal {
    return this.member(propertyOf(role), this.world.pair(role, from, to));
  }

  private all(parts: readonly Literal[]): Literal {
    const open = parts.filter((part) => part !== TRUE);
    if (open.includes(FALSE)) return FALSE;
    if (open.length < 2) return open.at(0) ?? TRUE;
    const whole = this.solver.newLiteral();
    for (const part of open) this.solver.addClause([negate(whole), part]);
    this.solver.addClause([whole, ...open.map(negate)]);
    return whole;
  }

  private atLeast(count: number, parts: readonly Literal[]): Literal {
    if (count > parts.length) return FALSE;
    let reached = Array.from({ length: count + 1 }, (_, j) => (j === 0 ? TRUE : FALSE));
    for (const part of parts)
      reached = reached.map((already, j, before) =>
        j === 0
          ? TRUE
          : negate(this.all([negate(already), negate(this.all([part, before[j - 1]]))])),
      );
    return reached[count];
  }
}
