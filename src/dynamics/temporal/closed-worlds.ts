import type { LogicalAxiom } from '../../model/axioms.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Label } from './atoms.ts';
import { atomOf, isPositive, signed, type Cube, type SignedAtom } from './core/ltl.ts';
import type { Clash } from './problem.ts';
import { Worlds, type Realised, type World } from './worlds.ts';

/** An atom is true where it is entailed. An unobserved time may have any label. */
export class ClosedWorlds extends Worlds {
  private readonly values = new Map<Label, Map<number, boolean>>();
  /** Versions may be large, so only the reasoner of the latest label is kept. */
  private latest: { label: Label; reasoner: Reasoner } | undefined;

  valueOf(label: Label, atom: number): boolean | undefined {
    if (!label.isObserved) return undefined;
    const values = this.values.get(label) ?? new Map<number, boolean>();
    this.values.set(label, values);
    let value = values.get(atom);
    if (value === undefined) {
      if (this.latest?.label !== label)
        this.latest = { label, reasoner: this.reasonerOf(label, []) };
      value = this.entails(this.latest.reasoner, signed(atom, true));
      values.set(atom, value);
    }
    return value;
  }

  clash(label: Label, cube: Cube): Cube | undefined {
    if (cube.every(isPositive)) return undefined;
    const stated = cube.filter(isPositive);
    const reasoner = this.reasonerOf(label, stated);
    const denied = cube.find(
      (literal) => !isPositive(literal) && this.entails(reasoner, literal ^ 1),
    );
    return denied === undefined ? undefined : [...stated, denied];
  }

  nogood(): undefined {
    return undefined;
  }

  realised(worlds: readonly World[]): Realised[] {
    return worlds.map(({ label, cube }) => ({
      cube,
      holds: (atom: LogicalAxiom) => {
        const literal = this.atoms.literalOf(atom);
        const value = this.valueOf(label, atomOf(literal));
        if (value !== undefined) return value === isPositive(literal);
        return cube.includes(literal) || (cube.includes(literal ^ 1) ? false : undefined);
      },
      model: () => undefined,
    }));
  }

  clashes(): Clash[] {
    return [];
  }

  private reasonerOf({ literals }: Label, more: Cube): Reasoner {
    const { global, uniqueNames } = this.specification;
    const local = [...literals, ...more].map((literal) => this.atoms.axiomOf(literal));
    return new Reasoner([...global, ...local], { uniqueNames });
  }

  private entails(reasoner: Reasoner, literal: SignedAtom): boolean {
    const answer = reasoner.entails(this.atoms.axiomOf(literal), this.budget);
    if (answer.verdict === 'unknown') {
      if (answer.cause === 'limit') throw new LimitReached(answer.reason);
      this.gaps.add(answer.reason);
    }
    return answer.verdict === 'yes';
  }
}
