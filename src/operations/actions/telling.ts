// The evidence for an answer about actions, for people and for `--json`.
import { coreOf } from '../../dynamics/actions/core.ts';
import type { Decision } from '../../dynamics/actions/decision.ts';
import type { GroundAction } from '../../dynamics/actions/domain.ts';
import type { Example } from '../../dynamics/actions/questions.ts';
import type { Claim, Witness } from '../../dynamics/actions/witness.ts';
import { unlessOpen } from '../../dynamics/effort.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { listed } from '../../formats/english/words.ts';
import type { Budget } from '../../model/budget.ts';
import type { Reply } from '../operation.ts';
import { counted, type Block } from '../report.ts';
import { factText, filmOfWorlds, type Film, type StateFact } from './film.ts';
import { callText } from './wording.ts';

/** Evidence is a courtesy: the answer does not wait longer than this for it. */
const SECONDS_FOR_CORE = 2;

export type Evidence = Pick<Reply, 'blocks' | 'data' | 'justifications'>;

const FIELDS = {
  goal: 'false',
  precondition: 'precondition',
  stuck: 'violated',
  conflict: 'clash',
};

/** What is special about the end of the run, in a sentence. */
export function findingText(
  { finding, time, axioms }: Example,
  actions: readonly GroundAction[],
  printer: Printer,
): string {
  const named = listed(axioms.map((axiom) => printer.axiom(axiom)));
  if (finding === 'goal') return `In this run, ${named} is false at the end.`;
  const call = callText(actions[finding === 'success' ? 0 : time], printer);
  const step = actions.length > 1 ? `step ${time + 1}, ${call},` : call;
  if (finding === 'success') return `In this run, ${call} succeeds.`;
  if (finding === 'precondition') return `In this run, ${step} needs ${named}, which is false.`;
  if (finding === 'conflict') return `In this state, ${call} has the opposite effects ${named}.`;
  const why = axioms.length === 0 ? '' : `: no change that it may make satisfies ${named}`;
  return `In this run, ${step} is stuck${why}.`;
}

export function exampleEvidence(
  example: Example,
  { actions }: Decision,
  printer: Printer,
): Evidence {
  const { finding, time, axioms, witness } = example;
  const texts = axioms.map((axiom) => printer.axiom(axiom));
  const blocks: Block[] = [{ kind: 'paragraph', text: findingText(example, actions, printer) }];
  const data = {
    ...(finding !== 'goal' && finding !== 'success' && { step: time + 1 }),
    ...(finding !== 'success' && {
      [FIELDS[finding]]: finding === 'goal' || finding === 'precondition' ? texts[0] : texts,
    }),
  };
  if (witness.worlds.length === 0) {
    const text = 'The answer is certain, but time ran out before its run was read and replayed.';
    return { blocks: [...blocks, { kind: 'paragraph', text }], data };
  }
  const film = filmOfWorlds(witness.worlds, actions.slice(0, time + 1), axioms, printer);
  const run = runData(film, actions, printer);
  const rows = run.steps.map(({ action, gained, lost }, index) => [
    `${index + 1}. ${action}`,
    [...gained.map((fact) => `+ ${fact}`), ...lost.map((fact) => `− ${fact}`)].join('  ') ||
      'no change',
  ]);
  blocks.push({
    kind: 'table',
    columns: ['Step', 'Facts'],
    rows: [['start', run.initial.join(', ') || 'none'], ...rows],
  });
  blocks.push({ kind: 'paragraph', text: replayText(witness, film) });
  return {
    blocks,
    data: { ...data, witness: { ...run, hidden: film.hidden, replayed: witness.replayed } },
  };
}

function replayText({ replayed, exceeds }: Witness, { hidden }: Film): string {
  const rest =
    hidden > 0
      ? ` ${counted(hidden, 'further element is', 'further elements are')} not shown.`
      : '';
  if (replayed) return `The run was replayed against the definitions.${rest}`;
  const why =
    exceeds === undefined || exceeds === 0
      ? 'The search for a finite run was cut short'
      : `Every such run has more than ${counted(exceeds, 'unnamed element')}, and perhaps infinitely many`;
  return `${why}: this is a sketch of one, and was not replayed.${rest}`;
}

interface RunData {
  readonly initial: string[];
  readonly steps: { readonly action: string; readonly gained: string[]; readonly lost: string[] }[];
}

function runData(
  { states: [first, ...later] }: Film,
  actions: readonly GroundAction[],
  printer: Printer,
): RunData {
  const having = (facts: readonly StateFact[], wanted: StateFact['status']): string[] =>
    facts
      .filter(({ status }) => status === wanted)
      .map(factText)
      .sort();
  return {
    initial: having(first, undefined),
    steps: later.map((facts, time) => ({
      action: callText(actions[time], printer),
      gained: having(facts, 'gained'),
      lost: having(facts, 'lost'),
    })),
  };
}

/** The axioms and the action blocks that are enough for the answer. */
export function coreEvidence(
  claims: readonly Claim[],
  { run, actions }: Decision,
  printer: Printer,
  budget: Budget,
): Evidence {
  const core = unlessOpen(() => coreOf(run, claims, budget.within(SECONDS_FOR_CORE)));
  if (core === undefined)
    return {
      blocks: [
        { kind: 'paragraph', text: 'There was no time to pick out the axioms that this rests on.' },
      ],
    };
  const times = run.options.ignoresFacts ? [0] : core.steps;
  const lines = times.map((time) => ({
    step: time + 1,
    action: callText(actions[time], printer),
    line: actions[time].definition.line,
  }));
  const items = lines.map(
    ({ step, action, line }) => `step ${step}: ${action}, defined on line ${line}`,
  );
  const hasAxioms = core.axioms.length > 0;
  const steps: Block[] = [
    {
      kind: 'paragraph',
      text: hasAxioms ? 'It also rests on:' : 'It needs no axiom, and rests on:',
    },
    { kind: 'list', items },
  ];
  const none: Block[] = hasAxioms
    ? []
    : [{ kind: 'paragraph', text: 'It needs no axiom and no effect.' }];
  return {
    justifications: hasAxioms ? [core.axioms] : [],
    blocks: items.length > 0 ? steps : none,
    data: { actions: lines },
  };
}
