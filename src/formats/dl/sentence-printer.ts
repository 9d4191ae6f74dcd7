import type { Bounds, Call, Program, Sentence, Temporal } from '../../model/sentences.ts';
import type { Printer } from './printer.ts';
import { spell, type Spelling } from './spelling.ts';

/** How tightly each connective binds. Prefix operators bind tighter than all. */
const BINDING = { iff: 1, implies: 2, or: 3, and: 4, until: 5 };
const PROGRAM_BINDING = {
  interleaving: 1,
  choice: 2,
  sequence: 3,
  if: 4,
  while: 4,
  test: 4,
  star: 5,
};

/** The sign of a temporal operator with its bounds, ready to stand before or between operands. */
export function temporalSign(temporal: Temporal<unknown>, spelling: Spelling): string {
  const bounds = temporal.kind === 'next' ? '' : boundsOf(temporal.bounds, spelling);
  if (temporal.kind === 'until') return ` until${bounds} `;
  return spell(temporal.kind, spelling) + bounds + (spelling === 'symbols' ? '' : ' ');
}

function boundsOf({ from, to }: Bounds, spelling: Spelling): string {
  if (from === 0 && to === Infinity) return '';
  return `[${from},${to === Infinity ? spell('infinity', spelling) : to}]`;
}

/** Prints sentences and programs so that they read back the same. */
export class SentencePrinter {
  constructor(private readonly printer: Printer) {}

  sentence(sentence: Sentence, place = 0): string {
    const { spelling } = this.printer;
    const infix = (own: number, sign: string, left: Sentence, right: Sentence): string =>
      bracketed(this.sentence(left, own) + sign + this.sentence(right, own - 1), place >= own);
    const prefix = (sign: string, operand: Sentence): string =>
      sign + this.sentence(operand, BINDING.until);
    switch (sentence.kind) {
      case 'atom':
        return this.printer.atom(sentence.axiom);
      case 'terminated':
      case 'failed':
        return sentence.kind;
      case 'and':
      case 'or': {
        const { kind, operands } = sentence;
        if (operands.length === 0) return String(kind === 'and');
        const parts = operands.map((operand) => this.sentence(operand, BINDING[kind]));
        return bracketed(parts.join(` ${spell(kind, spelling)} `), place >= BINDING[kind]);
      }
      case 'implies':
      case 'iff':
        return infix(
          BINDING[sentence.kind],
          ` ${spell(sentence.kind, spelling)} `,
          sentence.left,
          sentence.right,
        );
      case 'until':
        return infix(
          BINDING.until,
          temporalSign(sentence, spelling),
          sentence.left,
          sentence.right,
        );
      case 'not':
        return prefix(spelling === 'symbols' ? '¬' : 'not ', sentence.operand);
      case 'next':
      case 'eventually':
      case 'always':
        return prefix(temporalSign(sentence, spelling), sentence.operand);
      case 'box':
        return prefix(`[${this.program(sentence.program)}]`, sentence.operand);
      case 'diamond': {
        const program = this.program(sentence.program);
        return prefix(spelling === 'symbols' ? `⟨${program}⟩` : `<${program}> `, sentence.operand);
      }
      case 'throughout':
        return prefix(`throughout[${this.program(sentence.program)}] `, sentence.operand);
      case 'EU':
      case 'AU': {
        const program = sentence.program === undefined ? '' : `[${this.program(sentence.program)}]`;
        const sides = [sentence.left, sentence.right].map((side) =>
          this.sentence(side, BINDING.until),
        );
        return `${sentence.kind[0]}${program}(${sides.join(' until ')})`;
      }
      default:
        return prefix(`${sentence.kind} `, sentence.operand);
    }
  }

  program(program: Program, place = 0): string {
    if (program.kind === 'call') return this.call(program);
    if (program.kind === 'skip') return 'skip';
    const own = PROGRAM_BINDING[program.kind];
    return bracketed(this.compound(program, own), place >= own);
  }

  call({ name, arguments: given }: Pick<Call, 'name' | 'arguments'>): string {
    return given.length === 0
      ? name
      : `${name}(${given.map((each) => this.printer.entity(each)).join(', ')})`;
  }

  private compound(program: Exclude<Program, { kind: 'call' | 'skip' }>, own: number): string {
    switch (program.kind) {
      case 'test':
        return `test ${this.sentence(program.condition)}`;
      case 'star':
        return `${this.program(program.body, own)}*`;
      case 'while':
        return `while ${this.sentence(program.condition)} do ${this.program(program.body, own)}`;
      case 'if': {
        const otherwise =
          program.otherwise === undefined ? '' : ` else ${this.program(program.otherwise, own)}`;
        return `if ${this.sentence(program.condition)} then ${this.program(program.body, own)}${otherwise}`;
      }
      default: {
        const signs = {
          sequence: '; ',
          choice: ' | ',
          interleaving: ` ${spell('interleaving', this.printer.spelling)} `,
        };
        return program.parts.map((part) => this.program(part, own)).join(signs[program.kind]);
      }
    }
  }
}

function bracketed(text: string, needed: boolean): string {
  return needed ? `(${text})` : text;
}
