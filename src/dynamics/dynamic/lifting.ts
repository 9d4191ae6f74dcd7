import type { Budget } from '../../model/budget.ts';
import { propertyOf } from '../../model/concepts.ts';
import { TOP_ROLE, type Individual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import {
  childrenOf,
  conjunctsOf,
  isBoolean,
  type Algebra,
  type Shared,
} from '../../model/pin/algebra.ts';
import { countedApart } from '../../model/pin/pin.ts';

type Restriction = Shared & { kind: 'atLeast' };

/** The parts of a concept that its Boolean constructors combine. */
function atomsOf(root: Shared): Shared[] {
  const parts = new Set([root]);
  for (const part of parts)
    if (isBoolean(part)) for (const child of childrenOf(part)) parts.add(child);
  return [...parts].filter((part) => !isBoolean(part));
}

/** Moves switches, which are global concepts that stand for truth values, out from under quantifiers. */
export class Lifting {
  private readonly lifted = new Map<Shared, Shared>();
  private readonly switched = new Map<Shared, boolean>();
  private splits = 0;

  constructor(
    private readonly algebra: Algebra,
    private readonly isSwitch: (node: Shared) => boolean,
    private readonly mostSplits: number,
    private readonly budget: Budget,
  ) {}

  /** An equivalent Boolean combination of switches and of concepts without any. */
  of(node: Shared): Shared {
    if (!this.hasSwitch(node) || this.isSwitch(node)) return node;
    const result = this.lifted.get(node) ?? this.lift(node);
    this.lifted.set(node, result);
    return result;
  }

  private hasSwitch(node: Shared): boolean {
    const result =
      this.switched.get(node) ??
      (this.isSwitch(node) || childrenOf(node).some((child) => this.hasSwitch(child)));
    this.switched.set(node, result);
    return result;
  }

  private lift(node: Shared): Shared {
    const { algebra } = this;
    this.budget.tick();
    switch (node.kind) {
      case 'not':
        return algebra.not(this.of(node.operand));
      case 'and':
        return algebra.and(node.operands.map((operand) => this.of(operand)));
      case 'at':
        return algebra.at(node.individual, this.of(node.operand));
      case 'atLeast':
        return this.liftRestriction(node, this.of(node.filler));
      default:
        return node;
    }
  }

  /** Tries the ways that cost little first. Splitting on a switch doubles what is left to do. */
  private liftRestriction(node: Restriction, filler: Shared): Shared {
    const { algebra } = this;
    const over = (part: Shared): Shared => this.of(algebra.atLeast(node.count, node.role, part));
    const atoms = atomsOf(filler);
    const first = atoms.find(this.isSwitch);
    if (first === undefined) return over(filler);
    const named = atoms.flatMap((atom) => (atom.kind === 'nominal' ? [atom.individual] : []));
    const nominals = new Set(named.map((each) => algebra.nominal(each)));
    const unnamed = this.replaced(filler, (atom) => (nominals.has(atom) ? false : undefined));
    if (atomsOf(unnamed).filter(this.isSwitch).length < atoms.filter(this.isSwitch).length)
      return this.namedApart(node, filler, named, unnamed);
    const alternatives = node.count === 1 ? this.alternativesOf(filler) : [];
    if (alternatives.length > 1) return algebra.or(alternatives.map(over));
    const conjuncts = conjunctsOf(filler);
    const [global, local] = [true, false].map((wanted) =>
      algebra.and(conjuncts.filter((each) => each.global === wanted)),
    );
    if (global !== algebra.top) return algebra.and([global, over(local)]);
    if (++this.splits > this.mostSplits)
      throw new LimitReached('too many changing facts lie under nested quantifiers');
    const [then, otherwise] = [true, false].map((value) =>
      over(this.replaced(filler, (atom) => (atom === first ? value : undefined))),
    );
    return algebra.choice(first, then, otherwise);
  }

  /** The concept as a union, if it is one or has one among its conjuncts as the only part with switches. */
  private alternativesOf(concept: Shared): Shared[] {
    const { algebra } = this;
    const conjuncts = conjunctsOf(concept);
    const [union, ...more] = conjuncts.filter((each) => this.hasSwitch(each));
    if (more.length > 0 || union.kind !== 'not') return [];
    const rest = conjuncts.filter((each) => each !== union);
    const parts = union.operand.kind === 'and' ? union.operand.operands : [];
    return parts.map((part) => algebra.and([algebra.not(part), ...rest]));
  }

  /** Counts the named successors one by one. `unnamed` is the filler as it is at all other elements. */
  private namedApart(
    { count, role }: Restriction,
    filler: Shared,
    named: readonly Individual[],
    unnamed: Shared,
  ): Shared {
    const { algebra } = this;
    const others = algebra.and([
      unnamed,
      ...named.map((each) => algebra.not(algebra.nominal(each))),
    ]);
    const isUniversal = propertyOf(role).iri === TOP_ROLE.iri;
    const successors = named.map((individual, index) => {
      const earlier = count > 1 ? named.slice(0, index) : [];
      return algebra.and([
        isUniversal ? algebra.top : algebra.atLeast(1, role, algebra.nominal(individual)),
        algebra.at(individual, filler),
        ...earlier.map((other) => algebra.not(algebra.same(other, individual))),
      ]);
    });
    return countedApart(algebra, count, successors, (rest) =>
      this.of(algebra.atLeast(rest, role, others)),
    );
  }

  /** Gives some of the Boolean atoms of a concept a value. */
  private replaced(root: Shared, valueOf: (atom: Shared) => boolean | undefined): Shared {
    const { algebra } = this;
    const done = new Map<Shared, Shared>();
    const replace = (node: Shared): Shared => {
      if (node.kind === 'not') return algebra.not(replace(node.operand));
      if (node.kind !== 'and') {
        const value = valueOf(node);
        return value === undefined ? node : algebra.constant(value);
      }
      const result = done.get(node) ?? algebra.and(node.operands.map(replace));
      done.set(node, result);
      return result;
    };
    return replace(root);
  }
}
