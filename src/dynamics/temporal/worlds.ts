import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { limitsOf } from '../../reasoning/limits.ts';
import type { Assumption, Model, ModelGraph, SetAside } from '../../reasoning/tableau/tableau.ts';
import { Atoms, cubeOf, type Label } from './atoms.ts';
import { projected } from './copies.ts';
import type { Theory } from './core/automaton.ts';
import { signed, type Cube, type SignedAtom } from './core/ltl.ts';
import { explained, Joint, Judge, type Placed } from './joint.ts';
import type { Clash, Finding, Instant, Specification } from './problem.ts';

/** A label with a cube that holds there. Equal worlds are the same object. */
export interface World {
  readonly label: Label;
  readonly cube: Cube;
}

/** A world with values for the atoms that it left open. */
export type Realised = Omit<Instant, 'state'> & { readonly cube: Cube };

/** Past this many calls to the reasoner, the atoms that a run leaves open stay so. */
const MOST_COMPLETIONS = 2000;
const MOST_CLASHES_EXPLAINED = 12;

/** A reading of labels and atoms: open-world or closed. */
export abstract class Worlds implements Theory<Label> {
  readonly atoms = new Atoms();
  protected readonly ignored = new Map<string, SetAside>();
  protected readonly gaps: Set<string>;
  private readonly known = new Map<string, World>();

  /** A monitor gives each observation a budget of its own. */
  constructor(
    protected readonly specification: Specification,
    public budget: Budget,
  ) {
    this.gaps = new Set(specification.gaps);
  }

  /** Set once something was taken to be possible without all axioms having been seen. */
  get doubt(): Extract<Finding, { kind: 'unknown' }> | undefined {
    if (this.ignored.size + this.gaps.size === 0) return undefined;
    const ignored = [...this.ignored.values()];
    const { reason = '' } = limitsOf(ignored, [...this.gaps]);
    return { kind: 'unknown', reason, limited: false, ignored };
  }

  worldOf(label: Label, cube: Cube): World {
    const key = `${label.id} ${cube.join()}`;
    const world = this.known.get(key) ?? { label, cube };
    this.known.set(key, world);
    return world;
  }

  abstract valueOf(label: Label, atom: number): boolean | undefined;
  abstract clash(label: Label, cube: Cube): Cube | undefined;
  /** Cubes that no structure realises all of, or nothing if one structure has all these worlds. */
  abstract nogood(worlds: readonly World[]): Cube[] | undefined;
  /** Worlds without a nogood, each with values for the `wanted` atoms. */
  abstract realised(worlds: readonly World[], wanted: readonly LogicalAxiom[]): Realised[];
  /** Why the cubes that were ruled out cannot hold. */
  abstract clashes(budget: Budget): Clash[];
}

/**
 * Labels say what is true, and leave the rest open. Zhu et al. ("Model Checking of Temporal
 * Description Logic ALC-LTL Based on Label Büchi Automata") define it so, but their product needs
 * labels to entail each literal; here a literal need only be consistent with the label.
 */
export class OpenWorlds extends Worlds {
  private readonly judge: Judge;
  private readonly possible = new Set<World>();
  private readonly cores: Cube[] = [];
  private readonly nogoods: Cube[][] = [];
  /** The latest sets of worlds that one structure has. A monitor asks about two in turn. */
  private compatible: Set<World>[] = [];

  constructor(
    specification: Specification,
    readonly isCoupled: boolean,
    budget: Budget,
  ) {
    super(specification, budget);
    this.judge = new Judge(specification.global, specification, this.ignored);
  }

  valueOf({ literals }: Label, atom: number): boolean | undefined {
    if (literals.has(signed(atom, true))) return true;
    return literals.has(signed(atom, false)) ? false : undefined;
  }

  clash(label: Label, cube: Cube): Cube | undefined {
    const world = this.worldOf(label, cube);
    if (this.possible.has(world)) return undefined;
    const facts = new Set(factsOf(world));
    const core =
      this.cores.find((known) => known.every((literal) => facts.has(literal))) ??
      this.newCore([...facts]);
    if (core === undefined) this.possible.add(world);
    return core?.filter((literal) => !label.literals.has(literal));
  }

  nogood(worlds: readonly World[]): Cube[] | undefined {
    if (!this.isCoupled) return undefined;
    if (this.compatible.some((set) => worlds.every((world) => set.has(world)))) return undefined;
    const distinct = [...new Set(worlds)];
    const nogood = this.jointOf(distinct).nogood(placedFactsOf(distinct), this.budget);
    if (nogood === undefined) this.compatible = [new Set(distinct), ...this.compatible.slice(0, 7)];
    else this.nogoods.push(nogood);
    return nogood;
  }

  realised(worlds: readonly World[], wanted: readonly LogicalAxiom[]): Realised[] {
    // A fact is false unless it must hold, and an inclusion true unless it must fail: models stay small.
    const preferred = wanted.map((atom) => {
      const literal = this.atoms.literalOf(atom);
      return isAssertion(atom) ? literal | 1 : literal;
    });
    const open = worlds.length * preferred.length > MOST_COMPLETIONS ? [] : preferred;
    const groups = this.isCoupled ? [worlds] : worlds.map((world) => [world]);
    return groups.flatMap((group) => this.completed(group, open));
  }

  clashes(budget: Budget): Clash[] {
    const found = new Map<string, Clash>();
    try {
      for (const cubes of [...this.nogoods, ...this.cores.map((core) => [core])]) {
        const moments = cubes.map((cube) => cube.map((literal) => this.atoms.axiomOf(literal)));
        const clash = explained(this.specification, moments, budget);
        found.set(JSON.stringify(clash), clash);
        if (found.size === MOST_CLASHES_EXPLAINED) break;
      }
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
    }
    return [...found.values()];
  }

  private completed(group: readonly World[], preferred: Cube): Realised[] {
    const joint = this.isCoupled ? this.jointOf(group) : undefined;
    const solve = (all: readonly Placed[], budget: Budget): Model | undefined => {
      if (joint !== undefined) return joint.model(all, budget);
      const outcome = this.judge.solve(
        all.map(({ literal }) => this.assumptionOf(literal)),
        budget,
      );
      return outcome.status === 'sat' ? outcome.model : undefined;
    };
    const facts = placedFactsOf(group);
    const values = group.map((world) => new Set(factsOf(world)));
    values.forEach((held, world) => {
      for (const wish of preferred) {
        if (held.has(wish) || held.has(wish ^ 1)) continue;
        const literal = solve([...facts, { world, literal: wish }], this.budget) ? wish : wish ^ 1;
        held.add(literal);
        facts.push({ world, literal });
      }
    });
    let graph: ModelGraph | undefined;
    return values.map((held, world) => ({
      cube: cubeOf(held),
      holds: (atom) => {
        const literal = this.atoms.literalOf(atom);
        return held.has(literal) || (held.has(literal ^ 1) ? false : undefined);
      },
      model(budget) {
        graph ??= solve(facts, budget)?.graph();
        return graph && projected(graph, (copy) => copy === world);
      },
    }));
  }

  private newCore(facts: Cube): Cube | undefined {
    const literals = new Map(facts.map((literal) => [this.assumptionOf(literal), literal]));
    const outcome = this.judge.solve([...literals.keys()], this.budget);
    if (outcome.status === 'sat') return undefined;
    const core = cubeOf(outcome.core.flatMap((assumption) => literals.get(assumption) ?? []));
    this.cores.push(core);
    return core;
  }

  private jointOf(worlds: readonly World[]): Joint {
    return new Joint(this.specification, this.atoms, worlds.length, this.ignored);
  }

  private assumptionOf(literal: SignedAtom): Assumption {
    return this.judge.tableau.literal(this.atoms.axiomOf(literal));
  }
}

function factsOf({ label, cube }: World): SignedAtom[] {
  return [...label.literals, ...cube];
}

function placedFactsOf(worlds: readonly World[]): Placed[] {
  return worlds.flatMap((each, world) => factsOf(each).map((literal) => ({ world, literal })));
}
