import type { LogicalAxiom } from './axioms.ts';
import type { Concept, Node } from './concepts.ts';
import type { Class, NamedIndividual } from './entities.ts';
import { termKey } from './identity.ts';
import type { Span } from './source.ts';
import { signatureOf } from './traversal.ts';

/** Both ends are included. `to` may be `Infinity`. */
export interface Bounds {
  readonly from: number;
  readonly to: number;
}

export const UNBOUNDED: Bounds = { from: 0, to: Infinity };

interface Next<Operand> {
  readonly kind: 'next';
  readonly operand: Operand;
}

interface Within<Operand> {
  readonly kind: 'eventually' | 'always';
  readonly bounds: Bounds;
  readonly operand: Operand;
}

interface Until<Operand> {
  readonly kind: 'until';
  readonly bounds: Bounds;
  readonly left: Operand;
  readonly right: Operand;
}

/** The operators of linear time, which build both sentences and concepts. */
export type Temporal<Operand> = Next<Operand> | Within<Operand> | Until<Operand>;

/** A formula that may speak of time and of programs. No `atom` is a Boolean formula: `¬A(a)` is `not` of `A(a)`. */
export type Sentence =
  | Node<'atom', { axiom: LogicalAxiom }>
  | Node<'terminated' | 'failed'>
  /** `true` is the empty `and`, and `false` the empty `or`. */
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Sentence[] }
  | { readonly kind: 'implies' | 'iff'; readonly left: Sentence; readonly right: Sentence }
  | { readonly kind: 'not' | 'somerun' | 'allruns' | TreeOperator; readonly operand: Sentence }
  | Next<Sentence>
  | Within<Sentence>
  | Until<Sentence>
  | {
      readonly kind: 'box' | 'diamond' | 'throughout';
      readonly program: Program;
      readonly operand: Sentence;
    }
  /** `E[π](φ until ψ)` and `A[π](φ until ψ)`, or without a program their CTL forms. */
  | {
      readonly kind: 'EU' | 'AU';
      readonly program?: Program;
      readonly left: Sentence;
      readonly right: Sentence;
    };

export const TREE_OPERATORS = ['EX', 'AX', 'EF', 'AF', 'EG', 'AG'] as const;
export type TreeOperator = (typeof TREE_OPERATORS)[number];

/** An action with its arguments, or the name of a program. */
export interface Call extends Span {
  readonly kind: 'call';
  readonly name: string;
  readonly arguments: readonly NamedIndividual[];
}

/** Each part keeps its place in the text that it was read from, so that a run can be lit there. */
export type Program =
  | Call
  | (Span &
      (
        | { readonly kind: 'skip' }
        | { readonly kind: 'test'; readonly condition: Sentence }
        | {
            readonly kind: 'sequence' | 'choice' | 'interleaving';
            readonly parts: readonly Program[];
          }
        | { readonly kind: 'star'; readonly body: Program }
        | {
            readonly kind: 'if';
            readonly condition: Sentence;
            readonly body: Program;
            readonly otherwise?: Program;
          }
        | { readonly kind: 'while'; readonly condition: Sentence; readonly body: Program }
      ));

/**
 * A concept such as `◇[1,3]B`. It is a class whose name is made from its meaning, so all that knows
 * nothing of time takes it for a fresh name, which is sound. It occurs only in sentences.
 */
export interface TemporalConcept extends Class {
  readonly meaning: Temporal<Concept>;
}

export function temporalConcept(meaning: Temporal<Concept>): TemporalConcept {
  const operands = meaning.kind === 'until' ? [meaning.left, meaning.right] : [meaning.operand];
  const bounds = meaning.kind === 'next' ? '' : `[${meaning.bounds.from},${meaning.bounds.to}]`;
  const iri = `urn:espalier:temporal:${meaning.kind}${bounds}(${operands.map(termKey).join(',')})`;
  return { kind: 'Class', iri, meaning };
}

export function isTemporalConcept(term: { readonly kind: string }): term is TemporalConcept {
  return term.kind === 'Class' && 'meaning' in term;
}

/** The sentences directly below this one, without those in its program. */
export function operandsOf(sentence: Sentence): readonly Sentence[] {
  if ('operands' in sentence) return sentence.operands;
  if ('operand' in sentence) return [sentence.operand];
  return 'left' in sentence ? [sentence.left, sentence.right] : [];
}

/** Does an operator of linear time occur in it, on a formula or on a concept? */
export function speaksOfTime(sentence: Sentence): boolean {
  if (sentence.kind !== 'atom')
    return (
      sentence.kind === 'next' || 'bounds' in sentence || operandsOf(sentence).some(speaksOfTime)
    );
  return signatureOf([sentence.axiom]).some(isTemporalConcept);
}

/** The programs directly below this one. */
export function partsOf(program: Program): readonly Program[] {
  if ('parts' in program) return program.parts;
  if (program.kind === 'if' && program.otherwise !== undefined)
    return [program.body, program.otherwise];
  return 'body' in program ? [program.body] : [];
}

/** The sentence as a Boolean formula, or nothing if an operator of time or action occurs outside its atoms. */
export function asAxiom(sentence: Sentence): LogicalAxiom | undefined {
  if (sentence.kind === 'atom') return sentence.axiom;
  const operands = operandsOf(sentence).map(asAxiom);
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  switch (sentence.kind) {
    case 'not':
      return { kind: 'Not', operand: operands[0] };
    case 'and':
    case 'or':
      return { kind: sentence.kind === 'and' ? 'And' : 'Or', operands };
    case 'implies':
    case 'iff':
      return {
        kind: sentence.kind === 'iff' ? 'Iff' : 'Implies',
        left: operands[0],
        right: operands[1],
      };
    default:
      return undefined;
  }
}

export function asSentence(axiom: LogicalAxiom): Sentence {
  switch (axiom.kind) {
    case 'Not':
      return { kind: 'not', operand: asSentence(axiom.operand) };
    case 'And':
    case 'Or':
      return {
        kind: axiom.kind === 'And' ? 'and' : 'or',
        operands: axiom.operands.map(asSentence),
      };
    case 'Implies':
    case 'Iff':
      return {
        kind: axiom.kind === 'Iff' ? 'iff' : 'implies',
        left: asSentence(axiom.left),
        right: asSentence(axiom.right),
      };
    default:
      return { kind: 'atom', axiom };
  }
}
