// A run as plain data for a timeline, a graph of each time, and the graph of its system.
import type { Lasso } from '../../dynamics/temporal/core/lasso.ts';
import { replayOf } from '../../dynamics/temporal/decide.ts';
import type { Kripke } from '../../dynamics/temporal/kripke.ts';
import type { Instant, Problem } from '../../dynamics/temporal/problem.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { Budget } from '../../model/budget.ts';
import type { Entity } from '../../model/entities.ts';
import { operandsOf, type Sentence } from '../../model/sentences.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { pictureOf, type ModelPicture } from '../reasoning/model-picture.ts';
import { printerFor, type Style } from '../style.ts';
import { distinctAtomsOf, modelsOf, SECONDS_FOR_EVIDENCE } from './evidence.ts';

const MOST_ROWS = 40;
const MOST_BARS = 12;
const MOST_STATES = 40;
const MOST_LABEL_LINES = 3;

export interface Row {
  readonly label: string;
  /** `null` where the run leaves it open. */
  readonly cells: readonly (boolean | null)[];
}

export interface RunPicture {
  /** The name of the state at each time; empty where the run follows no system or trace. */
  readonly states: readonly string[];
  readonly loopStart: number;
  /** The formula, and then its parts. */
  readonly rows: readonly Row[];
  /** The facts of rigid and interval-rigid names. */
  readonly bars: readonly (Row & { readonly stay?: number })[];
  /** Of the first times, as far as they were worked out. */
  readonly models: readonly ModelPicture[];
}

export interface SystemPicture {
  readonly states: readonly {
    readonly name: string;
    readonly label: readonly string[];
    readonly isInitial: boolean;
    readonly isFair: boolean;
    /** How many of its successors are left out. */
    readonly hidden: number;
  }[];
  readonly edges: readonly { readonly from: string; readonly to: string }[];
}

/** A formula's parts, parents first. A negation says no more than the row of its operand. */
function partsOf(formula: Sentence): Sentence[] {
  const below = (part: Sentence): Sentence[] =>
    operandsOf(part).flatMap((operand) => [
      ...(operand.kind === 'not' ? [] : [operand]),
      ...below(operand),
    ]);
  return [formula, ...below(formula)];
}

export function runPictureOf(
  lasso: Lasso<Instant>,
  formula: Sentence,
  problem: Problem,
  style: Style,
  budget: Budget,
): RunPicture {
  const atoms = distinctAtomsOf(formula);
  const printer = printerFor(style, atoms);
  const sentences = new SentencePrinter(printer);
  const replay = replayOf(lasso);
  const parts = new Map(partsOf(formula).map((part) => [sentences.sentence(part), part]));
  const graphs = modelsOf(lasso, budget.within(SECONDS_FOR_EVIDENCE)).filter(
    (graph) => graph !== undefined,
  );
  return {
    states: [...lasso.prefix, ...lasso.loop].map(({ state }) => problem.kripke.states[state].name),
    loopStart: lasso.prefix.length,
    rows: [...parts].slice(0, MOST_ROWS).map(([label, part]) => ({
      label,
      cells: replay.truthsOf(part).map((truth) => truth ?? null),
    })),
    bars: barsOf(graphs, problem, printer),
    models: graphs.map((graph) =>
      pictureOf(graph, style.ontology, { kind: 'And', operands: atoms }),
    ),
  };
}

function barsOf(
  graphs: readonly ModelGraph[],
  { rigid, intervals }: Problem,
  printer: Printer,
): RunPicture['bars'] {
  const bars = new Map<string, { label: string; cells: boolean[]; stay?: number }>();
  graphs.forEach(({ elements, edges }, time) => {
    const names = new Map(
      elements.map((element) => [
        element.id,
        element.names.find(({ kind }) => kind === 'NamedIndividual'),
      ]),
    );
    const note = (name: Entity, ...ids: number[]): void => {
      const subjects = ids.flatMap((id) => names.get(id) ?? []);
      if (subjects.length < ids.length || !(rigid.has(name.iri) || intervals.has(name.iri))) return;
      const label = `${printer.entity(name)}(${subjects.map((each) => printer.entity(each)).join(', ')})`;
      const bar = bars.get(label) ?? {
        label,
        cells: graphs.map(() => false),
        stay: intervals.get(name.iri),
      };
      bar.cells[time] = true;
      bars.set(label, bar);
    };
    for (const { id, classes } of elements) for (const name of classes) note(name, id);
    for (const { property, from, to } of edges) note(property, from, to);
  });
  return [...bars.values()].slice(0, MOST_BARS);
}

/** Of a large system, the states of the path and those nearest to them. */
export function systemPictureOf(
  { states, initial, fairness }: Kripke,
  path: readonly number[],
  style: Style,
): SystemPicture {
  const near = new Set([...path.slice(0, MOST_STATES), ...initial.slice(0, MOST_STATES)]);
  for (const state of near)
    for (const next of states[state].successors) if (near.size < MOST_STATES) near.add(next);
  const shown = states.length <= MOST_STATES ? new Set(states.keys()) : near;
  const printer = printerFor(
    style,
    [...shown].flatMap((state) => states[state].label ?? []),
  );
  return {
    states: [...shown].map((state) => {
      const { name, label = [], successors } = states[state];
      const lines = label.slice(0, MOST_LABEL_LINES).map((axiom) => printer.axiom(axiom));
      return {
        name,
        label: label.length > MOST_LABEL_LINES ? [...lines, '…'] : lines,
        isInitial: initial.includes(state),
        isFair: fairness.some((set) => set.has(state)),
        hidden: successors.filter((next) => !shown.has(next)).length,
      };
    }),
    edges: [...shown].flatMap((from) =>
      [...new Set(states[from].successors)]
        .filter((to) => shown.has(to))
        .map((to) => ({ from: states[from].name, to: states[to].name })),
    ),
  };
}
