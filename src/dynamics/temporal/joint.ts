import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { Prover } from '../../reasoning/prover.ts';
import type { Assumption, Model, SetAside } from '../../reasoning/tableau/tableau.ts';
import type { Atoms } from './atoms.ts';
import { copyOf } from './copies.ts';
import type { Cube, SignedAtom } from './core/ltl.ts';
import type { Clash, Specification } from './problem.ts';

/** A literal at one of several times. */
export interface Placed {
  readonly world: number;
  readonly literal: SignedAtom;
}

/** A prover that notes what it had to set aside, and refuses what is illegal. */
export class Judge extends Prover {
  constructor(
    axioms: Iterable<LogicalAxiom>,
    { uniqueNames }: Specification,
    private readonly ignored = new Map<string, SetAside>(),
  ) {
    super(axioms, uniqueNames);
  }

  override solve(assumptions: readonly Assumption[], budget: Budget): ReturnType<Prover['solve']> {
    const outcome = super.solve(assumptions, budget);
    if (outcome.status === 'sat') {
      for (const each of outcome.ignored) {
        if (each.illegal) throw new Refusal('unsupported', each.reason, 'Remove or rephrase it');
        if (!this.ignored.has(each.reason)) this.ignored.set(each.reason, each);
      }
    }
    return outcome;
  }
}

/** Several worlds as one knowledge base, in which they share the individuals and the rigid names. */
export class Joint {
  private readonly judge: Judge;

  constructor(
    private readonly specification: Specification,
    private readonly atoms: Atoms,
    worlds: number,
    ignored?: Map<string, SetAside>,
  ) {
    const copies = specification.global.flatMap((axiom) => copiesOf(axiom, worlds, specification));
    this.judge = new Judge(copies, specification, ignored);
  }

  model(facts: readonly Placed[], budget: Budget): Model | undefined {
    const outcome = this.judge.solve(facts.map(this.assumptionOf), budget);
    return outcome.status === 'sat' ? outcome.model : undefined;
  }

  /**
   * Cubes that no structure realises all of, or nothing if the facts can hold together. A rigid
   * literal is the same at all times, so it gets a cube of its own, which rules out more.
   */
  nogood(facts: readonly Placed[], budget: Budget): Cube[] | undefined {
    const placed = new Map(facts.map((fact) => [this.assumptionOf(fact), fact]));
    const outcome = this.judge.solve([...placed.keys()], budget);
    if (outcome.status === 'sat') return undefined;
    const core = shrink(outcome.core, (part) => this.judge.solve(part, budget).status === 'unsat');
    const cubes = new Map<number, SignedAtom[]>();
    for (const { world, literal } of core.flatMap((assumption) => placed.get(assumption) ?? [])) {
      const axiom = this.atoms.axiomOf(literal);
      const key = copyOf(axiom, 0, this.specification.rigid) === axiom ? -1 - literal : world;
      cubes.set(key, [...(cubes.get(key) ?? []), literal]);
    }
    return [...cubes.values()];
  }

  private readonly assumptionOf = ({ world, literal }: Placed): Assumption =>
    this.judge.tableau.literal(
      copyOf(this.atoms.axiomOf(literal), world, this.specification.rigid),
    );
}

function copiesOf(axiom: LogicalAxiom, count: number, { rigid }: Specification): LogicalAxiom[] {
  const copies = Array.from({ length: Math.max(count, 1) }, (_, world) =>
    copyOf(axiom, world, rigid),
  );
  return [...new Set(copies)];
}

/** Cuts a contradiction between some moments and the global axioms down to a minimal one. */
export function explained(
  specification: Specification,
  moments: Clash['moments'],
  budget: Budget,
): Clash {
  const parts = [
    ...moments.flatMap((axioms, world) =>
      axioms.map((axiom) => ({
        axiom,
        world,
        copies: [copyOf(axiom, world, specification.rigid)],
      })),
    ),
    ...specification.global.map((axiom) => ({
      axiom,
      world: undefined,
      copies: copiesOf(axiom, moments.length, specification),
    })),
  ];
  const coreOf = (some: readonly (typeof parts)[number][]): typeof parts | undefined => {
    const judge = new Judge([], specification);
    const literals = some.map(({ copies }) => copies.map((copy) => judge.tableau.literal(copy)));
    const outcome = judge.solve(literals.flat(), budget);
    if (outcome.status === 'sat') return undefined;
    const core = new Set(outcome.core);
    return some.filter((_, index) => literals[index].some((literal) => core.has(literal)));
  };
  const needed = shrink(coreOf(parts) ?? parts, (some) => coreOf(some) !== undefined);
  const at = (world?: number): LogicalAxiom[] =>
    needed.filter((part) => part.world === world).map(({ axiom }) => axiom);
  return {
    moments: moments.map((_, world) => at(world)).filter((axioms) => axioms.length > 0),
    global: at(undefined),
  };
}
