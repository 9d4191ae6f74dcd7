import { findClosedModel, findModel } from '../../dynamics/temporal/decide.ts';
import { withLastRepeated, withOpenFuture } from '../../dynamics/temporal/kripke.ts';
import { negation, TRUE } from '../../dynamics/temporal/laws.ts';
import type { Judgement } from '../../dynamics/temporal/monitor.ts';
import { specificationOf } from '../../dynamics/temporal/problem.ts';
import { parseObservation, parseSentence } from '../../formats/dl/fragments.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { InputError } from '../../model/errors.ts';
import { Ontology } from '../../model/ontology.ts';
import { asSentence, type Sentence } from '../../model/sentences.ts';
import { printerFor, type Style } from '../../operations/style.ts';
import { breachBlocks, breachOf } from '../../operations/temporal/blame.ts';
import { distinctAtomsOf, SECONDS_FOR_EVIDENCE } from '../../operations/temporal/evidence.ts';
import {
  inquire,
  watch,
  watchTrace,
  withNamesOf,
  type Step,
  type Watch,
} from '../../operations/temporal/inquiry.ts';
import {
  runPictureOf,
  systemPictureOf,
  type Row,
  type RunPicture,
  type SystemPicture,
} from '../../operations/temporal/run-picture.ts';
import { askedAt, type Place } from '../asked.ts';
import type { Context } from '../context.ts';
import type { BlockView } from '../views.ts';

export interface RunView {
  readonly isCounterexample: boolean;
  /** Absent if there is no such run. */
  readonly run?: RunPicture;
  readonly system?: SystemPicture;
  /** The clashes between times: what each of the times says. */
  readonly nogoods: readonly (readonly (readonly string[])[])[];
}

export interface WatchView {
  readonly steps: readonly { readonly name?: string; readonly says: string }[];
  /** Before any step, and then after each. */
  readonly judgements: readonly Judgement[];
  /** With a closed reading: what is entailed at each step. */
  readonly rows: readonly Row[];
  readonly breach?: { readonly step: number; readonly blocks: readonly BlockView[] };
  /** While the verdict is inconclusive. */
  readonly futures?: { readonly holds: RunPicture; readonly fails: RunPicture };
}

function styleOf({ ontology, spelling }: Context, steps: readonly Step[]): Style {
  return { ontology: withNamesOf(steps, ontology), spelling };
}

function textsOf(axioms: readonly LogicalAxiom[], style: Style): string[] {
  const printer = new SentencePrinter(printerFor(style, axioms));
  return axioms.map((axiom) => printer.sentence(asSentence(axiom)));
}

/** The run behind the answer to a question, or what rules all runs out. */
export function run(context: Context, place: Place): RunView {
  const inquiry = inquire(...askedAt(context, place));
  if (inquiry === undefined)
    throw new InputError({ message: 'That question is no longer about time' });
  const { finding, problem, formula, subject } = inquiry;
  const style = styleOf(context, inquiry.steps);
  const lasso = finding.kind === 'model' ? finding.lasso : undefined;
  const path = lasso ? [...lasso.prefix, ...lasso.loop].map(({ state }) => state) : [];
  const clashes =
    finding.kind === 'none' ? finding.clashes(context.budget.within(SECONDS_FOR_EVIDENCE)) : [];
  return {
    isCounterexample: inquiry.seeks === 'counterexample',
    run: lasso && runPictureOf(lasso, formula, problem, style, context.budget),
    system: subject?.kind === 'system' ? systemPictureOf(problem.kripke, path, style) : undefined,
    nogoods: clashes
      .filter(({ moments }) => moments.length > 1)
      .map(({ moments }) => moments.map((axioms) => textsOf(axioms, style))),
  };
}

/** The verdicts along a trace, and along some further observations, each of them `.dl` text. */
export function monitor(
  context: Context,
  { added, ...place }: Place & { added: readonly string[] },
): WatchView {
  const [question, setting] = askedAt(context, place);
  if (question.kind !== 'monitor')
    throw new InputError({ message: 'That question is no longer a monitor' });
  const further = added.map((text) => parseObservation(text, context.ontology, 'observation'));
  const watched = watchTrace(question, setting, further);
  const style = styleOf(context, watched.steps);
  return { ...watchView(watched, style, context), futures: futuresOf(watched, style, context) };
}

/** A rule followed through the versions of the history, up to the ontology as it is now. */
export async function history(context: Context, { rule }: { rule: string }): Promise<WatchView> {
  const { reading, ontology: now, budget, spelling } = context;
  const formula = parseSentence(rule, now, 'rule');
  const steps: Step[] = [];
  for (const { id, name } of reading.versions) {
    budget.report('Reading the versions', steps.length, reading.versions.length);
    const ontology = await reading.ontologyOf({ version: id }, budget);
    steps.push({ label: ontology.axioms, version: { name, ontology } });
  }
  const last = steps.at(-1)?.label;
  const isSaved =
    last?.length === now.axioms.length && last.every((axiom) => now.idOf(axiom) !== undefined);
  if (!isSaved)
    steps.push({ label: now.axioms, version: { name: 'the current text', ontology: now } });
  const specification = specificationOf(new Ontology([], { uniqueNames: now.uniqueNames }));
  return watchView(
    watch({ formula, specification, steps, closed: true }, budget),
    { ontology: now, spelling },
    context,
  );
}

function watchView(watched: Watch, style: Style, context: Context): WatchView {
  const { steps, judgements } = watched;
  const printer = printerFor(
    style,
    steps.flatMap(({ label, version }) => (version ? [] : label)),
  );
  const breach = breachOf(watched, context.budget);
  return {
    steps: steps.map(({ label, version }) => ({
      name: version?.name,
      says: version ? '' : label.map((axiom) => printer.axiom(axiom)).join('; '),
    })),
    judgements,
    rows: watched.closed && steps.length > 0 ? entailedRows(watched, style, context) : [],
    breach: breach && {
      step: breach.step,
      blocks: context.blocks(breachBlocks(breach, steps, style.ontology)),
    },
  };
}

function entailedRows(
  { formula, specification, steps }: Watch,
  style: Style,
  { budget }: Context,
): Row[] {
  const atoms = distinctAtomsOf(formula);
  // Any run will do, but the goal must mention the atoms, or the axioms about them are left out.
  const goal: Sentence = { kind: 'or', operands: [TRUE, formula] };
  const kripke = withLastRepeated(steps.map(({ label }) => label));
  const finding = findClosedModel({ ...specification, kripke, goal }, budget);
  if (finding.kind !== 'model') return [];
  const instants = [...finding.lasso.prefix, ...finding.lasso.loop].slice(0, steps.length);
  const printer = printerFor(style, atoms);
  return atoms.map((atom) => ({
    label: printer.axiom(atom),
    cells: instants.map((instant) => instant.holds(atom) ?? null),
  }));
}

function futuresOf(
  { formula, specification, steps, closed, judgements }: Watch,
  style: Style,
  { budget }: Context,
): WatchView['futures'] {
  if (judgements[steps.length].verdict !== 'inconclusive') return undefined;
  const kripke = withOpenFuture(steps.map(({ label }) => label));
  const [holds, fails] = [formula, negation(formula)].map((goal) => {
    const problem = { ...specification, kripke, goal };
    const finding = (closed ? findClosedModel : findModel)(problem, budget);
    return finding.kind === 'model'
      ? runPictureOf(finding.lasso, formula, problem, style, budget)
      : undefined;
  });
  return holds && fails && { holds, fails };
}

/** Throws `InputError` unless the text is an observation. */
export function checkObservation({ ontology }: Context, { text }: { text: string }): void {
  parseObservation(text, ontology, 'observation');
}
