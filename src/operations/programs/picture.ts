// A run as plain data for a timeline, a graph of facts, and the graph of its automaton.
import { endingOf } from '../../dynamics/programs/graph.ts';
import { isQuantified, pathPartsOf } from '../../dynamics/programs/property.ts';
import type { Moment, Run } from '../../dynamics/programs/run.ts';
import { assumptionsOf } from '../../dynamics/programs/verify.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { SentencePrinter } from '../../formats/dl/sentence-printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Automaton } from '../../model/definitions.ts';
import type { Individual } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { keyOf } from '../../model/pin/algebra.ts';
import { assertionOf, factKey, signedFactOf, type Fact } from '../../model/pin/facts.ts';
import { asSentence, type Sentence } from '../../model/sentences.ts';
import type { Span } from '../../model/source.ts';

const MOST_ROWS = 40;
const MOST_FACTS = 30;

/** A world of the run, and the step that led to it. */
export interface Column {
  readonly time: number;
  /** Absent in the first column. */
  readonly action?: string;
  /** The call in the text. Absent where the program has stopped. */
  readonly call?: Span;
  /** The innermost interleaved branch that made the call, among `lanes`. */
  readonly lane?: number;
  /** Of an automaton. */
  readonly state?: string;
  readonly stop?: 'terminated' | 'failed' | 'broken';
}

export interface FormulaRow {
  readonly label: string;
  /** `null` where the initial worlds of the run differ. */
  readonly cells: readonly (boolean | null)[];
  /** For a path quantifier, the value that a single run can show. */
  readonly shownWhen?: boolean;
}

export interface FactRow {
  readonly name: string;
  readonly subject: string;
  readonly object?: string;
  readonly cells: readonly boolean[];
}

export interface RunPicture {
  readonly initial: readonly string[];
  readonly columns: readonly Column[];
  /** The column that follows the last. Absent on a path to a broken step. */
  readonly loopStart?: number;
  readonly lanes: readonly (Span & { readonly label: string })[];
  readonly rows: readonly FormulaRow[];
  readonly facts: readonly FactRow[];
}

export interface AutomatonPicture extends Pick<Automaton, 'initial' | 'accepting'> {
  readonly transitions: readonly {
    readonly from: string;
    readonly to: string;
    readonly action: string;
    readonly call: Span;
  }[];
}

/** The parts that get a row, by their text. A negation says no more than the row of its operand. */
export function rowsOf(sentence: Sentence, printer: Printer): [string, Sentence][] {
  const sentences = new SentencePrinter(printer);
  const parts = pathPartsOf(sentence).filter((part) => part === sentence || part.kind !== 'not');
  return [...new Map(parts.map((part) => [sentences.sentence(part), part]))].slice(0, MOST_ROWS);
}

/** The moment that each column shows. A loop of actions gets one more, so that its last step is seen. */
export function momentsShown({ moments, lasso }: Run): number[] {
  const hasStopped = endingOf(lasso.loop[0].state) !== undefined;
  return [...moments.keys(), ...(hasStopped ? [] : [lasso.prefix.length])];
}

export function runPictureOf(
  run: Run,
  sentence: Sentence,
  ontology: Ontology,
  printer: Printer,
): RunPicture {
  const shown = momentsShown(run);
  const sentences = new SentencePrinter(printer);
  const cellsOf = (part: Sentence): (boolean | null)[] =>
    shown.map((moment) => run.truthsOf(part)[moment] ?? null);
  const nameOf = (individual: Individual): string =>
    individual.kind === 'NamedIndividual' ? printer.entity(individual) : `#${individual.id}`;
  const assumptions = assumptionsOf(run);
  const lanes = [...new Set(run.moments.flatMap(({ move }) => move.move?.lane.at(-1) ?? []))].sort(
    (one, other) => one.start - other.start,
  );
  let time = 0;
  const columnOf = ({ state }: Moment, step: Moment | undefined): Column => {
    const move = step?.move.move;
    return {
      time: (time += step?.move.duration ?? 0),
      action: move ? sentences.call(move.call) : endingOf(state),
      call: move && spanOf(move.call),
      lane: move?.lane.length ? lanes.indexOf(move.lane[move.lane.length - 1]) : undefined,
      state: state.remainder.kind === 'state' ? state.remainder.name : undefined,
      stop: endingOf(state),
    };
  };
  return {
    initial: assumptions.map((axiom) => printer.axiom(axiom)),
    columns: shown.map((moment, column) => columnOf(run.moments[moment], run.moments[column - 1])),
    loopStart: run.breakage ? undefined : shown.length - run.lasso.loop.length,
    lanes: lanes.map((lane) => ({ ...spanOf(lane), label: sentences.program(lane) })),
    rows: (run.breakage ? [] : rowsOf(sentence, printer)).map(([label, part]) => ({
      label,
      cells: cellsOf(part),
      shownWhen: isQuantified(part) ? part.kind === 'somerun' : undefined,
    })),
    facts: factsAround(run, sentence, assumptions, ontology).map((fact) => ({
      name: printer.entity(fact.name),
      subject: nameOf(fact.subject),
      object: fact.kind === 'edge' ? nameOf(fact.object) : undefined,
      cells: cellsOf(asSentence(assertionOf({ fact, holds: true }))).map(Boolean),
    })),
  };
}

export function automatonPictureOf(
  { initial, accepting, transitions }: Automaton,
  printer: Printer,
): AutomatonPicture {
  const sentences = new SentencePrinter(printer);
  return {
    initial,
    accepting,
    transitions: transitions.map(({ from, to, call }) => ({
      from,
      to,
      action: sentences.call(call),
      call: spanOf(call),
    })),
  };
}

/** The facts that the run touches, assumes or is asked about, and then those stated of the same individuals. */
function factsAround(
  run: Run,
  sentence: Sentence,
  assumptions: readonly LogicalAxiom[],
  { axioms }: Ontology,
): Fact[] {
  const factsIn = (some: readonly LogicalAxiom[]): Fact[] =>
    some.flatMap((axiom) => signedFactOf(axiom)?.fact ?? []);
  const endsOf = (fact: Fact): string[] =>
    [fact.subject, fact.kind === 'edge' ? fact.object : fact.subject].map(keyOf);
  const asked = pathPartsOf(sentence).flatMap((part) => (part.kind === 'atom' ? part.axiom : []));
  const near = [...run.facts, ...factsIn([...assumptions, ...asked])];
  const individuals = new Set(near.flatMap(endsOf));
  const stated = factsIn(axioms).filter((fact) => endsOf(fact).some((end) => individuals.has(end)));
  return [...new Map([...near, ...stated].map((fact) => [factKey(fact), fact])).values()].slice(
    0,
    MOST_FACTS,
  );
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
