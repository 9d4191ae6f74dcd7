import type { Budget } from '../../../model/budget.ts';
import { Expansion, type Moment, type Way } from './expansion.ts';
import type { Cube, Ltl, LtlTable } from './ltl.ts';

/** Says which cubes can hold at a moment with a given label. Its answers must not change. */
export interface Theory<Label> {
  /** The value of an atom that the label settles. Such an atom is in no cube. */
  valueOf?(label: Label, atom: number): boolean | undefined;
  /** A part of the cube that cannot hold with the label, or nothing if all of it can. */
  clash(label: Label, cube: Cube): Cube | undefined;
}

/** A state of the automaton: what must hold from now on. Equal sets are the same object. */
export interface Obligations {
  readonly id: number;
  readonly formulas: readonly Ltl[];
}

export interface Transition {
  readonly cube: Cube;
  readonly next: Obligations;
  /** The ids of the untils that it puts off. */
  readonly postponed: readonly number[];
}

interface Memory {
  readonly moment: Moment;
  readonly transitions: Map<string, readonly Transition[]>;
}

/** The generalised Büchi automaton of any formula of a table, built as it is explored. */
export class BuchiAutomaton<Label> {
  private readonly states = new Map<string, Obligations>();
  private readonly memories = new Map<Label, Memory>();

  /** Set once `breadth` may have left out a transition. A run that is found is right all the same. */
  isPruned = false;

  /** `breadth` is about the most transitions that a state gets. */
  constructor(
    readonly table: LtlTable,
    private readonly theory: Theory<Label>,
    private readonly breadth = Infinity,
  ) {}

  obligations(given: readonly Ltl[]): Obligations {
    const all = this.table.and(given);
    const formulas = strongest(all.kind === 'and' ? all.operands : [all]);
    const key = formulas.map(({ id }) => id).join();
    let state = this.states.get(key);
    if (state === undefined) {
      state = { id: this.states.size, formulas };
      this.states.set(key, state);
    }
    return state;
  }

  transitions(
    state: Obligations,
    label: Label,
    duration: number,
    budget: Budget,
  ): readonly Transition[] {
    const { moment, transitions } = this.memoryOf(label);
    const key = `${state.id} ${duration}`;
    let found = transitions.get(key);
    if (found === undefined) {
      const ways = this.waysOf(state, () => new Expansion(this.table, moment, duration, budget));
      found = ways.map((way) => this.transitionOf(way)).sort(mostPromisingFirst);
      transitions.set(key, found);
    }
    return found;
  }

  /** Where ways are left out, each until that can be fulfilled still gets a way that does so. */
  private waysOf({ formulas }: Obligations, expansion: () => Expansion): Way[] {
    const ways = expansion().waysToMeet(formulas, this.breadth);
    if (ways.length < this.breadth) return ways;
    this.isPruned = true;
    for (const debt of ways[0].debts) {
      if (debt.kind === 'postponed' && ways.every(({ debts }) => debts.includes(debt)))
        ways.push(...expansion().waysToMeet(formulas, 1, debt));
    }
    return ways;
  }

  private transitionOf({ cube, debts }: Way): Transition {
    const owed = (kind: 'next' | 'postponed'): Ltl[] =>
      debts.flatMap((debt) => (debt.kind === kind ? debt.operand : []));
    return {
      cube,
      next: this.obligations(owed('next')),
      postponed: owed('postponed').map(({ id }) => id),
    };
  }

  private memoryOf(label: Label): Memory {
    let memory = this.memories.get(label);
    if (memory === undefined) {
      const moment: Moment = {
        valueOf: (atom) => this.theory.valueOf?.(label, atom),
        clash: (cube) => this.theory.clash(label, cube),
        cores: new Map(),
      };
      memory = { moment, transitions: new Map() };
      this.memories.set(label, memory);
    }
    return memory;
  }
}

function mostPromisingFirst(one: Transition, other: Transition): number {
  return (
    one.postponed.length - other.postponed.length ||
    one.next.formulas.length - other.next.formulas.length
  );
}

/** Of the untils that are due and differ only in their deadline the first implies the rest; of releases, the last. */
function strongest(formulas: readonly Ltl[]): Ltl[] {
  const due = formulas.filter((formula) => 'bounds' in formula && formula.bounds.from === 0);
  return formulas.filter((formula) => !due.some((other) => isStronger(other, formula)));
}

function isStronger(one: Ltl, other: Ltl): boolean {
  if (!('bounds' in one && 'bounds' in other) || other.bounds.from > 0) return false;
  if (one.kind !== other.kind || one.left !== other.left || one.right !== other.right) return false;
  return one.kind === 'until' ? one.bounds.to < other.bounds.to : one.bounds.to > other.bounds.to;
}
