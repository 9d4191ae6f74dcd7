import type { Case } from '../../dynamics/dynamic/cases.ts';
import type { Decision } from '../../dynamics/dynamic/decision.ts';
import type { Move } from '../../dynamics/dynamic/formula.ts';
import type { Values } from '../../dynamics/dynamic/runs.ts';
import { printerOf, type Printer } from '../../formats/dl/printer.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { Shared } from '../../model/pin/algebra.ts';
import { formulaOf } from '../../model/pin/unsharing.ts';
import type { Sentence } from '../../model/sentences.ts';
import { counted } from '../report.ts';

export interface RunStep {
  readonly call: string;
  /** The facts that it changes, as they are afterwards. */
  readonly changes: string[];
}

/** One way that the unknown facts may be, as `--json` prints it. */
export interface CaseResult {
  /** What is assumed of the initial state. Empty if nothing unknown matters. */
  readonly when: string[];
  /** Absent if the answer rests on all runs, or on none. */
  readonly run?: RunStep[];
  /** For a run without end: the number of steps that come before its loop. */
  readonly loopStart?: number;
  /** Set if the run ends where no call has a step. */
  readonly deadEnd?: true;
  /** Set if no run to the first goal has fewer steps. */
  readonly shortest?: true;
  /** Whether all of it was checked against the definitions. Absent if the evidence is the core alone. */
  readonly replayed?: boolean;
}

/** What a case shows, as a sentence without its full stop. */
export function findingOf({ when, run, loopStart, deadEnd }: CaseResult, answer: boolean): string {
  const models = when.length === 0 ? 'In every model' : `If at first ${when.join(' and ')},`;
  const verdict = `${models} it is ${answer}`;
  if (run === undefined) return verdict;
  if (run.length === 0)
    return `${verdict}${deadEnd ? ': no call can be made at all' : ', without any step'}`;
  const shown = `${verdict}, as a run of ${counted(run.length, 'step')} shows`;
  if (loopStart !== undefined) return `${shown}, which repeats from step ${loopStart + 1} for ever`;
  return deadEnd ? `${shown}, after which no call can be made` : shown;
}

/** Puts the states and runs of a decision into the user's notation. */
export class Wording {
  private readonly printer: Printer;
  private readonly sentences: SentencePrinter;

  constructor({ system }: Decision) {
    this.printer = printerOf(system.domain.ontology, { also: system.mentioned });
    this.sentences = new SentencePrinter(this.printer);
  }

  sentence(sentence: Sentence): string {
    return this.sentences.sentence(sentence);
  }

  call({ action }: Move): string {
    return this.sentences.call(action.call);
  }

  assertion(assertion: Shared, holds = true): string {
    return this.printer.axiom(formulaOf(assertion, undefined, holds));
  }

  /** What is different in the second state. */
  changes(before: Values, after: Values): string[] {
    return [...after]
      .filter(([assertion, value]) => before.get(assertion) !== value)
      .map(([assertion, value]) => this.assertion(assertion, value));
  }

  case({ conditions, scene, run, replay }: Case): CaseResult {
    const values = run.points.map(({ state }) => scene.valuesIn(state));
    const steps = run.points.flatMap(({ by }, i) =>
      by ? { call: this.call(by.move), changes: this.changes(values[i - 1], values[i]) } : [],
    );
    return {
      when: conditions.map((each) => this.assertion(each)),
      run: run.isNeeded ? steps : undefined,
      loopStart: run.loopStart,
      deadEnd: run.blocked && true,
      shortest: (run.isNeeded && run.isShortest) || undefined,
      replayed: replay?.isWhole,
    };
  }
}
