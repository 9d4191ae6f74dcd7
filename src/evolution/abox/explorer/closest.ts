import type { LogicalAxiom } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import { negate, TRUE, type Literal } from '../../../reasoning/sat/literal.ts';
import type { Semantics } from '../semantics.ts';
import { Circuit, signed } from './circuit.ts';
import { Grounding } from './grounding.ts';
import type { Universe, World } from './universe.ts';

/** The theories before and after a change, each with the TBox, over one universe. */
export interface Problem {
  readonly universe: Universe;
  readonly before: readonly LogicalAxiom[];
  readonly after: readonly LogicalAxiom[];
}

/** A model of the old ABox and a model of the new one. */
export interface Pair {
  readonly before: World;
  readonly after: World;
}

type Order = Semantics['order'];

/** All pairs of a problem, in one solver. */
export class Pairs {
  readonly circuit = new Circuit();
  readonly before: Literal[];
  readonly after: Literal[];
  /** For each atom or each predicate, whether the two models differ on it. */
  readonly differences: Literal[];
  private readonly counts: (Literal | undefined)[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly semantics: Semantics,
    private readonly budget: Budget,
  ) {
    const { circuit } = this;
    const { atoms, predicates } = problem.universe;
    this.before = atoms.map(() => circuit.solver.newLiteral());
    this.after = atoms.map(() => circuit.solver.newLiteral());
    this.require(this.holds(problem.before, this.before));
    this.require(this.isModel(this.after));
    const changed = atoms.map((_, atom) => circuit.differ(this.before[atom], this.after[atom]));
    this.differences =
      semantics.measure === 'atoms'
        ? changed
        : predicates.map((_, index) =>
            circuit.or(changed.filter((_, atom) => atoms[atom].predicate === index)),
          );
  }

  holds(axioms: readonly LogicalAxiom[], atoms: readonly Literal[]): Literal {
    return new Grounding(this.circuit, this.problem.universe, atoms).all(axioms);
  }

  isModel(atoms: readonly Literal[]): Literal {
    return this.holds(this.problem.after, atoms);
  }

  require(...clause: Literal[]): void {
    this.circuit.solver.addClause(clause);
  }

  some(assumptions: readonly Literal[]): Pair | undefined {
    const { solver } = this.circuit;
    if (!solver.solve(assumptions, this.budget)) return undefined;
    const read = (atoms: Literal[]): World => atoms.map((atom) => solver.holds(atom));
    return { before: read(this.before), after: read(this.after) };
  }

  /** The pair's distance: on which of `differences` it differs. */
  distanceOf({ before, after }: Pair): boolean[] {
    const { atoms, predicates } = this.problem.universe;
    const changed = before.map((holds, atom) => holds !== after[atom]);
    if (this.semantics.measure === 'atoms') return changed;
    return predicates.map((_, index) =>
      changed.some((differs, atom) => differs && atoms[atom].predicate === index),
    );
  }

  /** Assumptions that make the pair strictly closer than this distance. */
  closerThan(distance: readonly boolean[], order: Order): Literal[] {
    const [inside, outside] = this.split(distance);
    return order === 'card'
      ? [negate(this.apartBy(inside.length))]
      : [negate(this.circuit.and(inside)), ...outside.map(negate)];
  }

  /** That the pair is strictly farther apart than this distance. */
  fartherThan(distance: readonly boolean[]): Literal {
    const [inside, outside] = this.split(distance);
    return this.semantics.order === 'card'
      ? this.apartBy(inside.length + 1)
      : this.circuit.and([...inside, this.circuit.or(outside)]);
  }

  private apartBy(count: number): Literal {
    return (this.counts[count] ??= this.circuit.atLeast(count, this.differences));
  }

  private split(distance: readonly boolean[]): [Literal[], Literal[]] {
    const { differences } = this;
    return [differences.filter((_, i) => distance[i]), differences.filter((_, i) => !distance[i])];
  }
}

function fixed(atoms: readonly Literal[], world: World): Literal[] {
  return atoms.map((atom, i) => signed(atom, world[i]));
}

/**
 * The pairs that a semantics picks. One solver proposes a pair and another looks for a closer one;
 * if there is one, the first solver learns the general reason, and proposes again.
 */
export class ClosestPairs {
  readonly proposer: Pairs;
  private readonly critic: Pairs;

  constructor(
    private readonly problem: Problem,
    private readonly semantics: Semantics,
    private readonly budget: Budget,
  ) {
    this.proposer = new Pairs(problem, semantics, budget);
    this.critic = new Pairs(problem, semantics, budget);
  }

  /** A closest pair that meets these literals of the proposer, if there is one. */
  find(goal: readonly Literal[]): Pair | undefined {
    for (;;) {
      this.budget.check();
      const pair = this.proposer.some(goal);
      const closer = pair && this.closerThan(pair);
      if (pair === undefined || closer === undefined) return pair;
      this.learn(pair, closer);
    }
  }

  /** Closer by inclusion is also closer by size, and is both easier to find and a wider lesson. */
  private closerThan(pair: Pair, more: readonly Literal[] = []): Pair | undefined {
    const { critic, semantics } = this;
    const start = semantics.scope === 'local' ? fixed(critic.before, pair.before) : [];
    const closerBy = (order: Order): Pair | undefined =>
      critic.some([...start, ...more, ...critic.closerThan(critic.distanceOf(pair), order)]);
    return closerBy('set') ?? (semantics.order === 'card' ? closerBy('card') : undefined);
  }

  private closestFrom(start: Pair): Pair {
    let closest = start;
    for (let next: Pair | undefined = start; next !== undefined; next = this.closerThan(next))
      closest = next;
    return closest;
  }

  private learn(pair: Pair, closer: Pair): void {
    const { proposer, semantics } = this;
    if (semantics.scope === 'global')
      proposer.require(negate(proposer.fartherThan(proposer.distanceOf(this.closestFrom(closer)))));
    else if (semantics.measure === 'atoms') this.learnPatch(pair, this.nearest(pair, closer).after);
    else this.learnRepair(pair, this.closestFrom(closer));
  }

  /** A closer pair that differs from the proposed one on few atoms, so that the lesson is general. */
  private nearest(pair: Pair, closer: Pair): Pair {
    const unchanged = fixed(this.critic.after, pair.after);
    let nearest = closer;
    for (const atom of pair.after.keys()) {
      const { after } = nearest;
      if (after[atom] === pair.after[atom]) continue;
      const agreeing = unchanged.filter((_, i) => i === atom || after[i] === pair.after[i]);
      nearest = this.closerThan(pair, agreeing) ?? nearest;
    }
    return nearest;
  }

  /** No closest pair looks like this one on the patched atoms while the patch leaves a model. */
  private learnPatch(pair: Pair, patched: World): void {
    const { proposer } = this;
    const isPatched = (atom: number): boolean => patched[atom] !== pair.after[atom];
    const distance = proposer.distanceOf(pair);
    const alike = fixed(proposer.differences, distance).filter((_, atom) => isPatched(atom));
    const flipped = proposer.after.map((literal, atom) => signed(literal, !isPatched(atom)));
    proposer.require(...alike.map(negate), negate(proposer.isModel(flipped)));
  }

  /** Wherever rewriting these predicates as the closer pair does gives a model, nothing farther is closest. */
  private learnRepair(pair: Pair, closer: Pair): void {
    const { proposer } = this;
    const { atoms } = this.problem.universe;
    const distance = proposer.distanceOf(closer);
    const constant = (atom: number): Literal => signed(TRUE, closer.after[atom]);
    const borrowed = (world: World, literals: Literal[]) => (atom: number) =>
      world[atom] === closer.after[atom] ? literals[atom] : constant(atom);
    const rewrites = [
      constant,
      borrowed(pair.after, proposer.after),
      borrowed(pair.before, proposer.before),
    ];
    for (const rewrite of rewrites) {
      const repaired = proposer.before.map((literal, atom) =>
        distance[atoms[atom].predicate] ? rewrite(atom) : literal,
      );
      proposer.require(negate(proposer.isModel(repaired)), negate(proposer.fartherThan(distance)));
    }
  }
}
