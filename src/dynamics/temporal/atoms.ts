import { AxiomTable } from '../../model/axiom-table.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Sentence } from '../../model/sentences.ts';
import {
  atomOf,
  isPositive,
  signed,
  type Cube,
  type Ltl,
  type LtlTable,
  type SignedAtom,
} from './core/ltl.ts';

/** What a state says. Equal labels are the same object. */
export interface Label {
  readonly id: number;
  readonly literals: ReadonlySet<SignedAtom>;
  /** If not, more may be said at this time: it lies in a monitor's future. */
  readonly isObserved: boolean;
}

export function cubeOf(literals: Iterable<SignedAtom>): Cube {
  return [...new Set(literals)].sort((left, right) => left - right);
}

/** Numbers the axioms of formulas and labels alike, so that what is learnt in one state serves all. */
export class Atoms {
  private readonly table = new AxiomTable<LogicalAxiom>();
  private readonly labels = new Map<string, Label>();

  get labelCount(): number {
    return this.labels.size;
  }

  literalOf(axiom: LogicalAxiom): SignedAtom {
    if (axiom.kind === 'Not') return this.literalOf(axiom.operand) ^ 1;
    if (axiom.kind === 'NegativeObjectPropertyAssertion')
      return this.literalOf({ ...axiom, kind: 'ObjectPropertyAssertion' }) ^ 1;
    if (axiom.kind === 'NegativeDataPropertyAssertion')
      return this.literalOf({ ...axiom, kind: 'DataPropertyAssertion' }) ^ 1;
    return signed(this.table.intern(axiom), true);
  }

  axiomOf(literal: SignedAtom): LogicalAxiom {
    const axiom = this.table.axioms[atomOf(literal)];
    return isPositive(literal) ? axiom : { kind: 'Not', operand: axiom };
  }

  formulaOf(sentence: Sentence, table: LtlTable): Ltl {
    return table.of(sentence, (part) =>
      part.kind === 'atom' ? table.literal(this.literalOf(part.axiom)) : undefined,
    );
  }

  labelOf(axioms: readonly LogicalAxiom[], isObserved: boolean): Label {
    const literals = cubeOf(axioms.map((axiom) => this.literalOf(axiom)));
    const key = `${isObserved} ${literals.join()}`;
    let label = this.labels.get(key);
    if (label === undefined) {
      label = { id: this.labels.size, literals: new Set(literals), isObserved };
      this.labels.set(key, label);
    }
    return label;
  }
}
