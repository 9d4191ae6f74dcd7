import type { Shared } from '../../model/pin/algebra.ts';
import { factKey, shareFact, type Fact } from '../../model/pin/facts.ts';
import { Pin, type Override } from '../../model/pin/pin.ts';
import { sameFact, type Licence, type State } from '../actions/step.ts';
import { Table } from '../table.ts';
import type { Control } from './control.ts';
import type { Knowledge } from './knowledge.ts';
import { strengthened } from './remainders.ts';

const [UNTOUCHED, SET, CLEARED] = '.+-';

/** The initial world, overwritten by some literals. */
export interface World {
  /** A character for each fact that is followed. Facts with opposite marks are different memberships. */
  readonly marks: string;
  /** What the initial world must be like for a formula to hold here. */
  readonly read: State;
}

interface Branch {
  readonly guard: readonly Shared[];
  readonly marks: string;
}

/** The worlds that a control can lead to, told apart only by the facts that can be observed. */
export class Worlds {
  /** The facts that are followed. Effects on all others are sliced away. */
  readonly facts: Fact[] = [];
  readonly initial: World;

  private readonly knowledge: Knowledge;
  private readonly places = new Map<Licence, number>();
  /** The places of the facts that each atom depends on. */
  private readonly inputs = new Map<Shared, number[]>();
  private readonly regressed = new Table<Shared, string, Shared>();
  private readonly known = new Map<string, World>();
  private readonly initialValues: Shared[] = [];

  constructor(
    private readonly control: Control,
    observed: readonly Shared[],
  ) {
    this.knowledge = control.knowledge;
    this.slice(observed);
    this.initial = this.worldOf(UNTOUCHED.repeat(this.facts.length));
  }

  isFollowed(setting: Licence): boolean {
    return this.places.has(setting);
  }

  /** The worlds after these settings, each with the guard under which it comes about. */
  after(
    world: World,
    settings: readonly Licence[],
    guard: readonly Shared[],
  ): { guard: readonly Shared[]; world: World }[] {
    let branches: Branch[] = [{ guard, marks: world.marks }];
    for (const setting of settings) {
      const place = this.places.get(setting);
      if (place === undefined) continue;
      const condition = world.read(setting.condition);
      if (condition === this.knowledge.algebra.bottom) continue;
      branches = this.where(branches, condition, (branch) =>
        this.set(branch, place, setting.holds),
      );
    }
    return branches.map((branch) => ({ guard: branch.guard, world: this.worldOf(branch.marks) }));
  }

  /** Changes the branches in which a condition holds, and splits those that leave it open. */
  private where(
    branches: readonly Branch[],
    condition: Shared,
    change: (branch: Branch) => Branch[],
  ): Branch[] {
    const { algebra, budget } = this.knowledge;
    return branches.flatMap((branch) => {
      budget.tick();
      const [holding, failing] = [condition, algebra.not(condition)].map((side) =>
        strengthened(algebra, branch.guard, side),
      );
      const changed = holding === undefined ? [] : change({ ...branch, guard: holding });
      if (changed.every(({ marks }) => marks === branch.marks)) return [branch];
      return failing === undefined ? changed : [...changed, { ...branch, guard: failing }];
    });
  }

  /** Without unique names, the fact may be one that bears the opposite mark under another name. */
  private set(branch: Branch, place: number, holds: boolean): Branch[] {
    const { knowledge, facts } = this;
    const { algebra } = knowledge;
    const [mark, opposite] = holds ? [SET, CLEARED] : [CLEARED, SET];
    this.initialValues[place] ??= knowledge.settled(shareFact(algebra, facts[place]));
    const isAsAtFirst = this.initialValues[place] === algebra.constant(holds);
    let branches = [marked(branch, place, isAsAtFirst ? UNTOUCHED : mark)];
    if (algebra.uniqueNames) return branches;
    for (const [other, fact] of facts.entries()) {
      if (other === place || branch.marks[other] !== opposite) continue;
      const same = knowledge.residue(sameFact(algebra, fact, facts[place]));
      branches = this.where(branches, same, (each) => [marked(each, other, UNTOUCHED)]);
    }
    return branches;
  }

  private worldOf(marks: string): World {
    let world = this.known.get(marks);
    if (world === undefined) {
      const residues = new Map<Shared, Shared>();
      const regress = (atom: Shared): Shared => this.regress(atom, marks);
      world = { marks, read: (formula) => this.knowledge.residue(formula, regress, residues) };
      this.known.set(marks, world);
    }
    return world;
  }

  private regress(atom: Shared, marks: string): Shared {
    const inputs = this.inputs.get(atom);
    if (inputs === undefined)
      throw new Error('A formula is read that was not declared as observed');
    let key = '';
    for (const place of inputs) key += marks[place];
    return this.regressed.remembered(atom, key, () => {
      const overrides = inputs
        .filter((place) => marks[place] !== UNTOUCHED)
        .map((place) => ({
          fact: this.facts[place],
          value: this.knowledge.algebra.constant(marks[place] === SET),
        }));
      return this.knowledge.residue(this.pinOf(overrides).of(atom));
    });
  }

  /** Follows each fact that an observed formula depends on, and observes the conditions under which it is set. */
  private slice(observed: readonly Shared[]): void {
    const { algebra, budget } = this.knowledge;
    const settings = this.control.repertoire.acts.flatMap(({ step }) => [
      ...step.effects,
      ...step.freedoms,
    ]);
    const groups = new Map(settings.map(({ fact }): [string, Licence[]] => [factKey(fact), []]));
    for (const setting of settings) groups.get(factKey(setting.fact))?.push(setting);
    const candidates = Array.from(groups.values(), (group) => ({
      group,
      pin: this.pinOf([{ fact: group[0].fact, value: algebra.top }]),
    }));
    const formulas = new Set(observed);
    const follow = (group: readonly Licence[]): number => {
      const place = this.places.get(group[0]) ?? this.facts.push(group[0].fact) - 1;
      for (const setting of group) {
        this.places.set(setting, place);
        formulas.add(setting.condition);
      }
      return place;
    };
    for (const formula of formulas) {
      budget.check();
      if (formula.kind === 'not') formulas.add(formula.operand);
      else if (formula.kind === 'and')
        for (const operand of formula.operands) formulas.add(operand);
      else {
        const inputs = candidates.filter(({ pin }) => pin.of(formula) !== formula);
        this.inputs.set(
          formula,
          inputs.map(({ group }) => follow(group)),
        );
      }
    }
  }

  private pinOf(overrides: readonly Override[]): Pin {
    return new Pin(this.knowledge.algebra, overrides, this.control.domain.terminology.definitions);
  }
}

function marked({ guard, marks }: Branch, place: number, mark: string): Branch {
  return { guard, marks: marks.slice(0, place) + mark + marks.slice(place + 1) };
}
