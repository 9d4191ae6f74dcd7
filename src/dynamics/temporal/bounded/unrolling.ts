import type { LogicalAxiom } from '../../../model/axioms.ts';
import { and, inverse, not, or, type Concept } from '../../../model/concepts.ts';
import { entity, isTopOrBottom, type Class, type Entity } from '../../../model/entities.ts';
import {
  isTemporalConcept,
  operandsOf,
  type Bounds,
  type Sentence,
  type Temporal,
} from '../../../model/sentences.ts';
import type { Term } from '../../../model/shapes.ts';
import { mapTerms } from '../../../model/traversal.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import { AUXILIARY } from '../../../reasoning/prover.ts';
import { isPredicate, propertyIn, SPLITS } from '../classes.ts';
import { copyOfName } from '../copies.ts';
import type { Specification } from '../problem.ts';

/** The times 0 to `length` − 1. With a `loop` they go on for ever; without, nothing is known of later ones. */
export interface Frame {
  readonly length: number;
  /** Everything repeats from `start`; the beginnings of interval-rigid stays do so from `staysFrom`. */
  readonly loop?: { readonly start: number; readonly staysFrom: number };
}

/** The individual whose classes serve as propositions. */
export const CLERK = { kind: 'AnonymousIndividual', id: 'clerk' } as const;

interface Connectives<Value> {
  readonly and: (operands: readonly Value[]) => Value;
  readonly or: (operands: readonly Value[]) => Value;
  not(operand: Value): Value;
  /** A value about which nothing is known. */
  free(name: Class): Value;
}

const CONCEPTS: Connectives<Concept> = { and, or, not, free: (name) => name };

export const FORMULAS: Connectives<LogicalAxiom> = {
  and: (operands) => ({ kind: 'And', operands }),
  or: (operands) => ({ kind: 'Or', operands }),
  not: (operand) => ({ kind: 'Not', operand }),
  free: (concept) => ({ kind: 'ClassAssertion', concept, individual: CLERK }),
};

/**
 * Says what holds at each time of a frame, over a copy of the names for each. A k-rigid name is the
 * union of its k latest copies, each of which holds the stays that are sure to last from its time.
 */
export class Unrolling {
  /** The definitions of the names that were made up so far. */
  readonly definitions: LogicalAxiom[] = [];
  private readonly names = new Map<unknown, Class[]>();
  private count = 0;

  constructor(
    private readonly specification: Specification,
    private readonly frame: Frame,
  ) {}

  /** The time of the frame that stands for this one. */
  positionOf(time: number): number {
    const { length, loop } = this.frame;
    return loop === undefined || time < length
      ? time
      : loop.start + ((time - loop.start) % (length - loop.start));
  }

  /** The copies of a name whose union is the name at that time. */
  copiesAt(iri: Iri, time: number): number[] {
    const stay = this.specification.intervals.get(iri);
    if (stay === undefined) return [time];
    const { length, loop } = this.frame;
    const first = Math.max(0, time - stay + 1);
    const begun = Array.from({ length: time - first + 1 }, (_, offset) => first + offset);
    if (loop === undefined) return begun;
    const { start, staysFrom } = loop;
    const folded = (at: number): number =>
      at < staysFrom ? at : staysFrom + ((at - staysFrom) % (length - start));
    return [...new Set(begun.map(folded))];
  }

  termAt<Root extends Term>(root: Root, time: number): Root {
    const { rigid, intervals } = this.specification;
    return mapTerms(root, (term) => {
      if (isTemporalConcept(term)) {
        return this.named(term.iri, time, (name) => {
          const operandAt = (operand: Concept, at: number): Concept => this.termAt(operand, at);
          const meaning = this.temporal(term.meaning, time, CONCEPTS, operandAt, term.iri);
          return { kind: 'EquivalentClasses', operands: [name, meaning] };
        });
      }
      if (!isPredicate(term)) return this.split(term, time);
      if (isTopOrBottom(term) || rigid.has(term.iri)) return term;
      if (term.kind === 'Class') return or(this.copiesOf(term, time));
      return intervals.has(term.iri) ? term : copyOfName(term, time);
    });
  }

  /** The name that `CLERK` has just when the sentence holds at that time. */
  truthAt(sentence: Sentence, time: number): Class {
    return this.named(sentence, time, (name) => ({
      kind: 'Iff',
      left: FORMULAS.free(name),
      right: this.formulaAt(sentence, time),
    }));
  }

  /** A name for a key at a time. Past the end of a frame without a loop it has no definition. */
  named(key: unknown, time: number, define?: (name: Class) => LogicalAxiom): Class {
    const names = this.names.get(key) ?? [];
    this.names.set(key, names);
    if (!(time in names)) {
      names[time] = entity('Class', `${AUXILIARY}unrolled${this.count++}`);
      if (define !== undefined && time < this.frame.length)
        this.definitions.push(define(names[time]));
    }
    return names[time];
  }

  private formulaAt(sentence: Sentence, time: number): LogicalAxiom {
    const operandAt = (operand: Sentence, at: number): LogicalAxiom =>
      FORMULAS.free(this.truthAt(operand, at));
    if (sentence.kind === 'atom') return this.termAt(sentence.axiom, time);
    if (sentence.kind === 'next' || 'bounds' in sentence)
      return this.temporal(sentence, time, FORMULAS, operandAt, sentence);
    const operands = operandsOf(sentence).map((operand) => operandAt(operand, time));
    const [left, right] = operands;
    if (sentence.kind === 'not') return FORMULAS.not(left);
    if (sentence.kind === 'and' || sentence.kind === 'or') return FORMULAS[sentence.kind](operands);
    return { kind: sentence.kind === 'iff' ? 'Iff' : 'Implies', left, right };
  }

  private temporal<Operand, Value>(
    temporal: Temporal<Operand>,
    time: number,
    logic: Connectives<Value>,
    operandAt: (operand: Operand, time: number) => Value,
    key: unknown,
  ): Value {
    if (temporal.kind === 'next') return operandAt(temporal.operand, this.positionOf(time + 1));
    const isDual = temporal.kind === 'always';
    const signed = (value: Value): Value => (isDual ? logic.not(value) : value);
    const goal = temporal.kind === 'until' ? temporal.right : temporal.operand;
    const meanwhile = (at: number): Value[] =>
      temporal.kind === 'until' ? [operandAt(temporal.left, at)] : [];
    const { waiting, window, isCut } = this.spanOf(temporal.bounds, time);
    // An unbounded until is the same question at whatever time it was put off.
    const isSame =
      temporal.bounds.to === Infinity && time + temporal.bounds.from <= this.frame.length;
    const later = this.named(key, this.frame.length + (isSame ? 0 : time + 1));
    const reached = window.reduceRight(
      (rest, at) => logic.or([signed(operandAt(goal, at)), logic.and([...meanwhile(at), rest])]),
      isCut ? signed(logic.free(later)) : logic.or([]),
    );
    return signed(logic.and([...waiting.flatMap(meanwhile), reached]));
  }

  /** The positions before an interval and in it, without repeats, and whether it goes on past the frame. */
  private spanOf(
    { from, to }: Bounds,
    time: number,
  ): { waiting: number[]; window: number[]; isCut: boolean } {
    const { length, loop } = this.frame;
    const positions = (first: number, last: number): number[] => {
      const end = Math.min(last, loop === undefined ? length - 1 : first + length - 1);
      const times = Array.from(
        { length: Math.max(0, end - first + 1) },
        (_, offset) => first + offset,
      );
      return [...new Set(times.map((at) => this.positionOf(at)))];
    };
    return {
      waiting: positions(time, time + from - 1),
      window: positions(time + from, time + to),
      isCut: loop === undefined && time + to >= length,
    };
  }

  private copiesOf<Name extends Entity>(name: Name, time: number): Name[] {
    return this.copiesAt(name.iri, time).map((copy) => copyOfName(name, copy));
  }

  /** A use of an interval-rigid role, as the same use of some or of every copy. */
  private split(term: Term, time: number): Term {
    const way = SPLITS[term.kind];
    const property = way && propertyIn(term);
    if (property === undefined || !this.specification.intervals.has(property.iri)) return term;
    const isInverse = 'role' in term && term.role.kind === 'ObjectInverseOf';
    const operands = this.copiesOf(property, time).map((copy) =>
      copy.kind === 'ObjectProperty'
        ? { ...term, role: isInverse ? inverse(copy) : copy }
        : { ...term, attribute: copy },
    );
    const logic = /(From|Value|Self)$/.test(term.kind) ? CONCEPTS : FORMULAS;
    return (way === 'some' ? logic.or : logic.and)(operands as never[]);
  }
}
