import type { Algebra, Shared } from '../../model/pin/algebra.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import { asAxiom, operandsOf, type Sentence } from '../../model/sentences.ts';
import { refuse } from '../refusal.ts';
import { LtlTable, signed, type Ltl, type SignedAtom } from '../temporal/core/ltl.ts';
import { checkTimeless } from './admission.ts';
import type { Subject } from './control.ts';

/** A formula of linear time over atoms that one configuration decides. */
export interface Goal {
  readonly sentence: Sentence;
  readonly formula: Ltl;
  /** Some of its atoms are path quantifiers. */
  readonly branches: boolean;
}

export type Atom =
  | { readonly kind: 'formula'; readonly formula: Shared }
  | { readonly kind: 'terminated' | 'failed' }
  | { readonly kind: 'somerun'; readonly goal: Goal };

const LINEAR: ReadonlySet<Sentence['kind']> = new Set([
  'not',
  'and',
  'or',
  'implies',
  'iff',
  'next',
  'eventually',
  'always',
  'until',
]);

export function isQuantified(
  sentence: Sentence,
): sentence is Sentence & { kind: 'somerun' | 'allruns' } {
  return sentence.kind === 'somerun' || sentence.kind === 'allruns';
}

/** The parts of a sentence that lie inside no path quantifier, parents first. */
export function pathPartsOf(sentence: Sentence): Sentence[] {
  return [sentence, ...(isQuantified(sentence) ? [] : operandsOf(sentence).flatMap(pathPartsOf))];
}

/** A sentence of TCTL*, taken apart into goals. Throws `Refusal` at an operator of another logic. */
export class Property {
  readonly table = new LtlTable();
  readonly atoms: Atom[] = [];
  readonly goal: Goal;

  private readonly literals = new Map<Sentence, SignedAtom>();
  private readonly numbers = new Map<Shared | Ltl | string, number>();

  constructor(
    sentence: Sentence,
    private readonly subject: Subject,
    private readonly algebra: Algebra,
  ) {
    this.goal = this.goalOf(sentence);
  }

  /** The formulas about a world that it reads. */
  get observed(): Shared[] {
    return this.atoms.flatMap((atom) => (atom.kind === 'formula' ? atom.formula : []));
  }

  /** The atom that a part of the sentence stands for, or its negation, if it stands for one. */
  literalOf(part: Sentence): SignedAtom | undefined {
    const literal = this.literals.get(part) ?? this.translate(part);
    if (literal !== undefined) this.literals.set(part, literal);
    return literal;
  }

  private goalOf(sentence: Sentence): Goal {
    const formula = this.table.of(sentence, (part) => {
      const literal = this.literalOf(part);
      return literal === undefined ? undefined : this.table.literal(literal);
    });
    return { sentence, formula, branches: pathPartsOf(sentence).some(isQuantified) };
  }

  private translate(part: Sentence): SignedAtom | undefined {
    const axiom = asAxiom(part);
    if (axiom !== undefined) {
      checkTimeless([axiom], 'the property');
      const whole = shareFormula(this.algebra, axiom);
      const formula = whole.kind === 'not' ? whole.operand : whole;
      return signed(this.numberOf(formula, { kind: 'formula', formula }), formula === whole);
    }
    if (part.kind === 'terminated' || part.kind === 'failed')
      return signed(this.numberOf(part.kind, { kind: part.kind }), true);
    if (LINEAR.has(part.kind)) return undefined;
    if (!isQuantified(part))
      return refuse(
        'the operators of dynamic logic and CTL do not apply to runs',
        'Write somerun or allruns before ○, ◇, □ or until',
      );
    if (this.subject.kind !== 'program')
      refuse(
        `somerun and allruns need a program, and ${this.subject.name} is an automaton`,
        'Leave them out, or write it as a program',
      );
    const isSome = part.kind === 'somerun';
    const goal = this.goalOf(isSome ? part.operand : { kind: 'not', operand: part.operand });
    return signed(this.numberOf(goal.formula, { kind: 'somerun', goal }), isSome);
  }

  private numberOf(key: Shared | Ltl | string, atom: Atom): number {
    const number = this.numbers.get(key) ?? this.atoms.push(atom) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
