// Runs and clashes, in the user's names.
import type { Lasso } from '../../dynamics/temporal/core/lasso.ts';
import { atomsOf } from '../../dynamics/temporal/mentions.ts';
import type { Clash, Instant, Problem } from '../../dynamics/temporal/problem.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { termKey } from '../../model/identity.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { pictureOf, type ModelPicture } from '../reasoning/model-picture.ts';
import { axiomsBlock, counted, type Block, type ListedAxiom } from '../report.ts';

/** Evidence is a courtesy: the answer does not wait longer than this for it. */
export const SECONDS_FOR_EVIDENCE = 2;
const MOST_MODELS = 64;
const MOST_ROWS = 40;

export interface WitnessStep {
  /** Absent where the run follows no system or trace. */
  readonly state?: string;
  /** The atoms of the formula that hold, and the negations of those that do not. */
  readonly cube: string[];
  readonly model?: ModelPicture;
}

export function distinctAtomsOf(formula: Sentence): LogicalAxiom[] {
  return [...new Map(atomsOf(formula).map((atom) => [termKey(atom), atom])).values()];
}

/** The models of the first steps, as far as the budget goes. */
export function modelsOf(
  { prefix, loop }: Lasso<Instant>,
  budget: Budget,
): (ModelGraph | undefined)[] {
  const models = [];
  try {
    for (const instant of [...prefix, ...loop].slice(0, MOST_MODELS))
      models.push(instant.model(budget));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
  }
  return models;
}

export function witnessOf(
  lasso: Lasso<Instant>,
  { goal, kripke }: Problem,
  models: readonly (ModelGraph | undefined)[],
  names: Ontology,
): Lasso<WitnessStep> {
  const atoms = distinctAtomsOf(goal);
  const printer = new SentencePrinter(printerOf(names, { also: atoms }));
  const texts = atoms.map((axiom) => printer.sentence({ kind: 'atom', axiom }));
  const steps = [...lasso.prefix, ...lasso.loop].map((instant, time): WitnessStep => {
    const model = models.at(time);
    return {
      state: kripke.states[instant.state].name || undefined,
      cube: atoms.flatMap((atom, index) => {
        const value = instant.holds(atom);
        return value === undefined ? [] : `${value ? '' : '¬'}${texts[index]}`;
      }),
      model: model && pictureOf(model, names, { kind: 'And', operands: atoms }),
    };
  });
  return { prefix: steps.splice(0, lasso.prefix.length), loop: steps };
}

export function witnessBlocks({ prefix, loop }: Lasso<WitnessStep>, heading: string): Block[] {
  const steps = [...prefix, ...loop];
  const hasStates = steps.some(({ state }) => state !== undefined);
  const rows = steps
    .slice(0, MOST_ROWS)
    .map(({ state = '', cube }, time) => [
      `${time}${time < prefix.length ? '' : ' ↻'}`,
      ...(hasStates ? [state] : []),
      cube.join(', '),
    ]);
  const repeats =
    loop.length === 1
      ? `time ${prefix.length} repeats`
      : `times ${prefix.length} to ${steps.length - 1} repeat`;
  const cut =
    steps.length > MOST_ROWS
      ? ` (${counted(steps.length - MOST_ROWS, 'later step')} not shown)`
      : '';
  return [
    { kind: 'paragraph', text: `${heading}, in which ${repeats} for ever${cut}:` },
    { kind: 'table', columns: ['Time', ...(hasStates ? ['State'] : []), 'Facts'], rows },
  ];
}

export function clashesData(clashes: readonly Clash[], names: Ontology): object[] {
  const printer = printerOf(names, { also: clashes.flatMap(axiomsOfClash) });
  const printed = (axioms: readonly LogicalAxiom[]): string[] =>
    axioms.map((each) => printer.axiom(each));
  return clashes.map(({ moments, global }) => ({
    moments: moments.map(printed),
    global: printed(global),
  }));
}

function axiomsOfClash({ moments, global }: Clash): LogicalAxiom[] {
  return [...moments.flat(), ...global];
}

export function clashBlocks({ moments, global }: Clash): Block[] {
  const noted = (axioms: readonly LogicalAxiom[], note: string): ListedAxiom[] =>
    axioms.map((axiom) => ({ axiom, note }));
  if (moments.length < 2)
    return [
      { kind: 'paragraph', text: 'These cannot hold at one time:' },
      axiomsBlock([...moments.flat(), ...global]),
    ];
  const axioms = [
    ...moments.flatMap((each, index) => noted(each, index === 0 ? 'at some time' : 'at any other')),
    ...noted(global, 'always'),
  ];
  return [
    {
      kind: 'paragraph',
      text: 'These cannot hold in one run, as individuals and rigid names never change:',
    },
    { kind: 'axioms', axioms },
  ];
}
