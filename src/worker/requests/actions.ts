// The pictures of questions about actions, and the simulator.
import { decide, isActionQuestion, type Decision } from '../../dynamics/actions/decision.ts';
import { Domain, type GroundAction } from '../../dynamics/actions/domain.ts';
import { preconditionsOf, type Example } from '../../dynamics/actions/questions.ts';
import { attempted, satisfies } from '../../dynamics/actions/replay.ts';
import { Run } from '../../dynamics/actions/run.ts';
import { Simulation, type Known, type StepCheck } from '../../dynamics/actions/simulation.ts';
import { parseAxiom, parseCalls } from '../../formats/dl/fragments.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Definition } from '../../model/definitions.ts';
import { InputError, Refusal } from '../../model/errors.ts';
import type { Script } from '../../model/script.ts';
import type { Span } from '../../model/source.ts';
import { signatureOf } from '../../model/traversal.ts';
import { filmOfKnowledge, filmOfWorlds, type Film } from '../../operations/actions/film.ts';
import { findingText } from '../../operations/actions/telling.ts';
import { callText, printerFor } from '../../operations/actions/wording.ts';
import type { Context } from '../context.ts';

const MOST_SUGGESTED = 200;

export interface StripStep {
  /** The call that led to this state. */
  readonly call?: string;
  /** `conflict` if it fails, and `unknown` if it may. */
  readonly tone?: 'conflict' | 'unknown';
  /** Where the text has the call, and its action. */
  readonly spans: readonly Span[];
}

/** A run as a strip of states. There is one step and one cell of each row for each state of the film. */
export interface Strip {
  readonly film: Film;
  readonly steps: readonly StripStep[];
  readonly rows: readonly { readonly label: string; readonly cells: readonly Known[] }[];
}

export interface QuestionFilm {
  /** Absent where there is no run to show. */
  readonly strip?: Strip;
  readonly finding: string;
  /** No small finite run was found, so this one was not replayed. */
  readonly isSketch?: boolean;
}

const WITHOUT_RUN: Readonly<Record<string, string>> = {
  'conflict-free': 'In no model of the TBox do opposite effects fire together.',
  'weakly-consistent': 'In no model of the TBox and the preconditions can the action succeed.',
  'strongly-consistent': 'In every model of the TBox and the preconditions the action can succeed.',
};

function scriptOf({ reading }: Context, file: string): Script {
  const found = reading.assembly.files.find(({ record }) => record.id === file);
  if (found === undefined) throw new InputError({ message: 'The file is no longer open' });
  return found.ontology.files[found.index].document.script;
}

/** `action name(x, y)` */
function headOf({ start, text }: Definition): Span {
  return { start, end: start + text.slice(0, text.indexOf('{')).trimEnd().length };
}

function stepsOf(
  actions: readonly GroundAction[],
  printer: Printer,
  calls: readonly Span[] = [],
): StripStep[] {
  const steps = actions.map((action, time) => ({
    call: callText(action, printer),
    spans: [headOf(action.definition), ...calls.slice(time, time + 1)].map(({ start, end }) => ({
      start,
      end,
    })),
  }));
  return [{ spans: [] }, ...steps];
}

export function film(
  context: Context,
  { file, line }: { file: string; line: number },
): QuestionFilm | undefined {
  const { ontology, spelling, budget } = context;
  const script = scriptOf(context, file);
  const question = script.questions.find((each) => each.line === line)?.question;
  if (question === undefined || !isActionQuestion(question)) return undefined;
  const decision = decide(new Domain(ontology, script), question, budget);
  const { verdict, run, actions, endsAfter } = decision;
  const goals = 'axiom' in question ? [question.axiom] : [];
  const printer = printerFor(ontology, actions, goals, { spelling, labels: true });
  const steps = stepsOf(actions, printer, 'calls' in question ? question.calls : [question.call]);
  if ('example' in verdict) return exampleFilm(verdict.example, decision, steps, printer);
  if ('call' in question) return { finding: WITHOUT_RUN[question.kind] };
  if (endsAfter === 0) return { finding: 'There is no state to start from.' };
  const last = endsAfter === undefined ? run.length : endsAfter - 1;
  const watched =
    question.kind === 'executable' ? actions.slice(-2).flatMap(preconditionsOf) : goals;
  const strip = knownStrip(new Simulation(run), last, watched, steps, printer, context);
  return { strip, finding: 'This is what all runs agree on.' };
}

/** A step that fails is shown as one more state: what its literal effects alone would make. */
function exampleFilm(
  example: Example,
  { actions }: Decision,
  steps: readonly StripStep[],
  printer: Printer,
): QuestionFilm {
  const { witness, finding, axioms, time } = example;
  const told = { finding: findingText(example, actions, printer) };
  if (witness.worlds.length === 0) return told;
  const isStuck = finding === 'stuck';
  const worlds = isStuck
    ? [...witness.worlds, attempted(witness.worlds[time], actions[time])]
    : witness.worlds;
  const film = filmOfWorlds(worlds, actions.slice(0, time + 1), axioms, printer);
  const rows = axioms.map((axiom) => ({
    label: printer.axiom(axiom),
    cells: worlds.map((world) => satisfies(world, axiom)),
  }));
  const shown = steps.slice(0, worlds.length).map((step, index): StripStep => {
    if (index < worlds.length - 1 || finding === 'success') return step;
    if (finding === 'goal') return { ...step, tone: 'conflict', spans: [] };
    return { ...step, tone: 'conflict', spans: (isStuck ? step : steps[index + 1]).spans };
  });
  return { ...told, strip: { film, steps: shown, rows }, isSketch: !witness.replayed };
}

function knownStrip(
  simulation: Simulation,
  last: number,
  watched: readonly LogicalAxiom[],
  steps: readonly StripStep[],
  printer: Printer,
  { budget }: Context,
): Strip {
  const shown = steps.slice(0, last + 1);
  const rows = watched.map((axiom) => ({
    label: printer.axiom(axiom),
    cells: shown.map((_, time) => simulation.truthOf(axiom, time, budget)),
  }));
  return { film: filmOfKnowledge(simulation, last, watched, printer, budget), steps: shown, rows };
}

interface Plan {
  readonly file: string;
  readonly calls: readonly string[];
}

/** The simulation of each document so far, so that a further step costs only itself. */
const simulations = new WeakMap<Script, Simulation>();

function simulationOf(
  context: Context,
  { file, calls }: Plan,
  asked: readonly LogicalAxiom[],
): Simulation {
  const { ontology } = context;
  const script = scriptOf(context, file);
  const kept = simulations.get(script);
  const known = kept?.run.domain.ontology === ontology ? kept : undefined;
  const domain = known?.run.domain ?? new Domain(ontology, script);
  const actions =
    calls.length === 0
      ? []
      : parseCalls(calls.join('; '), ontology).map((call) => domain.ground(call));
  if (actions.some(({ regions }) => regions.length > 0))
    return new Simulation(new Run(domain, actions, { asked, budget: context.budget }));
  const simulation = known ?? new Simulation(new Run(domain, []));
  simulations.delete(script);
  simulation.follow(actions);
  simulation.run.mention(asked);
  simulations.set(script, simulation);
  return simulation;
}

export interface StepAdvice {
  readonly tone: 'added' | 'unknown' | 'conflict';
  readonly reasons: readonly string[];
  /** Some run goes on with it. */
  readonly hasSuccessor: boolean;
}

function adviceOn({ doubts, stuck, violated }: StepCheck, printer: Printer): StepAdvice {
  const clash = violated.map((axiom) => printer.axiom(axiom)).join(' and ');
  const why = clash === '' ? '.' : `: no change that it may make satisfies ${clash}.`;
  const ifStuck = {
    never: [],
    sometimes: [`It may be stuck${why}`],
    always: [`It is stuck${why}`],
    undecided: ['Whether it can be stuck was not decided, as it has regions.'],
  };
  const reasons = [
    ...doubts.map(
      ({ axiom, isFalse }) =>
        `It needs ${printer.axiom(axiom)}, which ${isFalse ? 'is' : 'may be'} false.`,
    ),
    ...ifStuck[stuck],
  ];
  const fails = stuck === 'always' || doubts.some(({ isFalse }) => isFalse);
  const tone = reasons.length === 0 ? 'added' : 'unknown';
  return { tone: fails ? 'conflict' : tone, reasons, hasSuccessor: stuck !== 'always' };
}

/** Is the last of the calls sure to work after the others? */
export function advice(context: Context, plan: Plan): StepAdvice {
  const { ontology, spelling, budget } = context;
  const simulation = simulationOf(context, plan, []);
  const { actions } = simulation.run;
  const printer = printerFor(ontology, actions, [], { spelling, labels: true });
  return adviceOn(simulation.check(actions.length - 1, budget), printer);
}

/** What is known after each of the calls, up to one that is always stuck. */
export function simulate(
  context: Context,
  { watches, ...plan }: Plan & { watches: readonly string[] },
): Strip {
  const { ontology, spelling, budget } = context;
  const watched = watches.map((text) => parseAxiom(text, ontology));
  const simulation = simulationOf(context, plan, watched);
  const { run } = simulation;
  if (!run.isPossible([], 0, budget))
    throw new Refusal(
      'contradiction',
      'the ontology is inconsistent, so there is no state to start from',
      'Repair it first',
    );
  const printer = printerFor(ontology, run.actions, watched, { spelling, labels: true });
  const steps = stepsOf(run.actions, printer);
  let last = 0;
  for (; last < run.length; last++) {
    const { tone, hasSuccessor } = adviceOn(simulation.check(last, budget), printer);
    if (!hasSuccessor) break;
    if (tone !== 'added') steps[last + 1] = { ...steps[last + 1], tone };
  }
  return knownStrip(simulation, last, watched, steps, printer, context);
}

/** Throws if the text is no formula that can be followed through a change. */
export function checkWatch(context: Context, { file, text }: { file: string; text: string }): void {
  const axiom = parseAxiom(text, context.ontology);
  simulationOf(context, { file, calls: [] }, [axiom]).run.formula(axiom, 0);
}

/** The individuals to offer as arguments. */
export function individuals({ ontology, spelling }: Context): string[] {
  const printer = printerFor(ontology, [], [], { spelling, labels: true });
  const named = signatureOf(ontology.axioms).filter(({ kind }) => kind === 'NamedIndividual');
  return named.slice(0, MOST_SUGGESTED).map((each) => printer.entity(each));
}
