import { FALSE, type Cube } from '../../dynamics/dynamic/bdd.ts';
import type { Case } from '../../dynamics/dynamic/cases.ts';
import type { Decision } from '../../dynamics/dynamic/decision.ts';
import { isModal } from '../../dynamics/dynamic/operators.ts';
import { keyOfState } from '../../dynamics/dynamic/runs.ts';
import type { Budget } from '../../model/budget.ts';
import { operandsOf, type Sentence } from '../../model/sentences.ts';
import type { Span } from '../../model/source.ts';
import { firstCases } from './reply.ts';
import { findingOf, Wording } from './wording.ts';

/** The states of the run are drawn up to the first number, and others up to the second. */
const MOST_STATES_OF_RUN = 30;
const MOST_STATES = 12;
const MOST_FACT_ROWS = 12;

export interface PicturedState {
  /** How it differs from the start. */
  readonly changes: string[];
  /** For each of the picture's formulas. */
  readonly truths: boolean[];
  /** It has successors that are not drawn. */
  readonly hasMore: boolean;
}

export interface PicturedStep {
  /** Its place among the states, if it is drawn. */
  readonly state?: number;
  readonly call?: string;
  /** Where the call stands in the text, after the calls of the programs that it lies in. */
  readonly spans: readonly Span[];
}

export interface PicturedCase {
  readonly when: string[];
  readonly finding: string;
  /** The start comes first. */
  readonly states: PicturedState[];
  readonly edges: { readonly from: number; readonly to: number; readonly calls: string[] }[];
  /** The start, and the state after each step of the run if there is one. */
  readonly steps: PicturedStep[];
  readonly loopStart?: number;
  /** The formulas and the facts that change, step by step. */
  readonly rows: { readonly label: string; readonly cells: boolean[] }[];
}

export interface DynamicPicture {
  /** The question's formula and its parts. */
  readonly formulas: string[];
  readonly cases: PicturedCase[];
  readonly hasAllCases: boolean;
}

/** For each case of the unknown facts, the states near the start and the run through them. */
export function dynamicPictureOf(decision: Decision, budget: Budget): DynamicPicture {
  const wording = new Wording(decision);
  const parts = new Map(
    partsOf(decision.question.sentence).map((part) => [wording.sentence(part), part]),
  );
  const { cases, isComplete } = firstCases(decision, budget);
  decision.spend(budget);
  return {
    formulas: [...parts.keys()],
    cases: cases.map((each) => picturedCase(each, parts, decision, wording)),
    hasAllCases: isComplete,
  };
}

function partsOf(sentence: Sentence): Sentence[] {
  const operands = isModal(sentence) ? operandsOf(sentence) : [];
  const isConstant = (part: Sentence): boolean => 'operands' in part && part.operands.length === 0;
  return [sentence, ...operands.filter((part) => !isConstant(part)).flatMap(partsOf)];
}

function picturedCase(
  shown: Case,
  parts: ReadonlyMap<string, Sentence>,
  decision: Decision,
  wording: Wording,
): PicturedCase {
  const { checker, compiler } = decision;
  const points = shown.run?.points ?? [{ state: shown.state, by: undefined }];
  const holds = (part: Sentence, state: Cube): boolean =>
    checker.holds(compiler.formula(part), state);
  const graph = new StateGraph(decision, wording);
  for (const { state } of points) graph.add(state, MOST_STATES_OF_RUN);
  graph.explore();
  const facts = checker.encoding.fluents
    .filter(({ now }) => points.some(({ state }) => state.get(now) !== shown.state.get(now)))
    .slice(0, MOST_FACT_ROWS)
    .map(({ now }) => ({
      label: wording.facts(new Map([[now, true]]))[0],
      cells: points.map(({ state }) => state.get(now) === true),
    }));
  const result = wording.case(shown);
  return {
    when: result.when,
    finding: findingOf(result, decision.answer),
    states: graph.states.map((state, index) => ({
      changes: wording.changes(shown.state, state),
      truths: Array.from(parts.values(), (part) => holds(part, state)),
      hasMore: graph.unfinished.has(index),
    })),
    edges: [...graph.edges.values()],
    steps: points.map(({ state, by }) => ({
      state: graph.add(state, 0),
      call: by && wording.call(by.move),
      spans: by?.spans ?? [],
    })),
    loopStart: result.loopStart,
    rows: [
      ...Array.from(parts, ([label, part]) => ({
        label,
        cells: points.map(({ state }) => holds(part, state)),
      })),
      ...facts.filter(({ label }) => !parts.has(label)),
    ],
  };
}

/** Some states of one model, and the steps between them by the calls that the question mentions. */
class StateGraph {
  readonly states: Cube[] = [];
  readonly edges = new Map<string, PicturedCase['edges'][number]>();
  /** The states with successors that found no room. */
  readonly unfinished = new Set<number>();

  private readonly places = new Map<string, number>();

  constructor(
    private readonly decision: Decision,
    private readonly wording: Wording,
  ) {}

  /** The state's place. A new one is taken in only while there are fewer than `room`. */
  add(state: Cube, room: number): number | undefined {
    const key = keyOfState(this.decision.checker, state);
    if (!this.places.has(key) && this.states.length < room)
      this.places.set(key, this.states.push(state) - 1);
    return this.places.get(key);
  }

  explore(): void {
    const { checker } = this.decision;
    const { diagrams } = checker;
    for (const [from, state] of this.states.entries()) {
      for (const move of checker.moves) {
        diagrams.budget.tick();
        const transition = checker.transitionOf(move);
        for (const next of transition?.successors(state) ?? []) {
          if (this.add(next, MOST_STATES) !== undefined) continue;
          this.unfinished.add(from);
          break;
        }
      }
    }
    const drawn = this.states.reduce((set, each) => diagrams.or(set, diagrams.cube(each)), FALSE);
    for (const [from, state] of this.states.entries())
      for (const move of checker.moves)
        for (const next of checker.transitionOf(move)?.successors(state, drawn) ?? [])
          this.link(from, this.add(next, 0) ?? from, this.wording.call(move));
  }

  private link(from: number, to: number, call: string): void {
    const edge = this.edges.get(`${from} ${to}`) ?? { from, to, calls: [] };
    edge.calls.push(call);
    this.edges.set(`${from} ${to}`, edge);
  }
}
