import { endingOf } from '../../dynamics/programs/graph.ts';
import type { Breakage, Moment, Run } from '../../dynamics/programs/run.ts';
import { assumptionsOf } from '../../dynamics/programs/verify.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import { assertionOf } from '../../model/pin/facts.ts';
import { counted, type Block } from '../report.ts';

const MOST_ROWS = 200;

export interface WitnessStep {
  /** A call. The end step and all after it are `terminated`, the fail step and all after it `failed`. */
  readonly action: string;
  /** When the step is over. */
  readonly time: number;
  readonly changes: string[];
}

export interface WitnessResult {
  /** What is assumed of the initial world, besides the document. */
  readonly initial: string[];
  readonly prefix: WitnessStep[];
  /** Empty on a path to a broken step, which is the last of the prefix. */
  readonly loop: WitnessStep[];
}

export function witnessOf(run: Run, printer: Printer): WitnessResult {
  const sentences = new SentencePrinter(printer);
  let time = 0;
  const stepOf = ({ move: { move, duration, to }, changes }: Moment): WitnessStep => ({
    action: move === undefined ? String(endingOf(to)) : sentences.call(move.call),
    time: (time += duration),
    changes: changes.map((change) => printer.axiom(assertionOf(change))),
  });
  return {
    initial: assumptionsOf(run).map((axiom) => printer.axiom(axiom)),
    prefix: run.lasso.prefix.map(stepOf),
    loop: run.breakage === undefined ? run.lasso.loop.map(stepOf) : [],
  };
}

export function initialBlocks({ initial }: WitnessResult): Block[] {
  if (initial.length === 0)
    return [{ kind: 'paragraph', text: 'It does not matter what the initial world is like.' }];
  return [
    { kind: 'paragraph', text: 'Suppose that at first:' },
    { kind: 'list', items: initial },
  ];
}

export function runBlocks({ prefix, loop }: WitnessResult): Block[] {
  const hasStopped = ['terminated', 'failed'].includes(loop.at(0)?.action ?? '');
  const steps = hasStopped ? prefix : [...prefix, ...loop];
  const rows = steps
    .slice(0, MOST_ROWS)
    .map(({ action, time, changes }, index) => [
      String(index + 1),
      action,
      String(time),
      changes.join(', '),
    ]);
  const repeated =
    loop.length === 1
      ? `Step ${steps.length} repeats`
      : `Steps ${prefix.length + 1} to ${steps.length} repeat`;
  const notes = [
    ...(steps.length > MOST_ROWS ? [`And ${counted(steps.length - MOST_ROWS, 'more step')}.`] : []),
    ...(hasStopped || loop.length === 0 ? [] : [`${repeated} for ever.`]),
  ];
  return [
    { kind: 'table', columns: ['Step', 'Action', 'Time', 'Changes'], rows },
    ...notes.map((text): Block => ({ kind: 'paragraph', text })),
  ];
}

export function breakageReason(
  { kind, axioms }: Breakage,
  { prefix }: WitnessResult,
  printer: Printer,
): string {
  const { action } = prefix[prefix.length - 1];
  const culprits = [...new Set(axioms.map((axiom) => printer.axiom(axiom)))];
  const fault =
    kind === 'clash'
      ? `has the opposite effects ${culprits.join(' and ')}`
      : `cannot help breaking ${culprits.join(' or ')}`;
  return `at step ${prefix.length}, ${action} ${fault}`;
}
