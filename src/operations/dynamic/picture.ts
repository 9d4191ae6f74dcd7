import type { Case } from '../../dynamics/dynamic/cases.ts';
import type { Decision } from '../../dynamics/dynamic/decision.ts';
import type { Move } from '../../dynamics/dynamic/formula.ts';
import { isModal } from '../../dynamics/dynamic/operators.ts';
import { keyOfState, type Scene } from '../../dynamics/dynamic/runs.ts';
import type { Budget } from '../../model/budget.ts';
import { operandsOf, type Sentence } from '../../model/sentences.ts';
import type { Span } from '../../model/source.ts';
import { firstCases } from './reply.ts';
import { findingOf, Wording } from './wording.ts';

/** The states of the run are drawn up to the first number, and others up to the second. */
const MOST_STATES_OF_RUN = 30;
const MOST_STATES = 12;
/** Of the outcomes of one call in one state, only so many are looked at. */
const MOST_OUTCOMES = 64;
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
  decision.procedure.spend(budget);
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
  const { scene, run } = shown;
  const { points } = run;
  const holds = (part: Sentence, state: unknown): boolean =>
    scene.holds(decision.compiler.formula(part), state);
  const graph = new StateGraph(scene, wording);
  const places = points.map(({ state }) => graph.add(state, MOST_STATES_OF_RUN));
  graph.explore(decision.system.moves);
  for (const [time, { by }] of points.entries())
    if (by !== undefined) graph.link(places[time - 1], places[time], by.move);
  const values = points.map(({ state }) => scene.valuesIn(state));
  const facts = [...values[0]]
    .filter(([assertion, first]) => values.some((each) => each.get(assertion) !== first))
    .slice(0, MOST_FACT_ROWS)
    .map(([assertion]) => ({
      label: wording.assertion(assertion),
      cells: values.map((each) => each.get(assertion) === true),
    }));
  const result = wording.case(shown);
  return {
    when: result.when,
    finding: findingOf(result, decision.answer),
    states: graph.states.map((state, index) => ({
      changes: wording.changes(values[0], scene.valuesIn(state)),
      truths: Array.from(parts.values(), (part) => holds(part, state)),
      hasMore: graph.unfinished.has(index),
    })),
    edges: [...graph.edges.values()],
    steps: points.map(({ by }, time) => ({
      state: places[time],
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
class StateGraph<State> {
  readonly states: State[] = [];
  readonly edges = new Map<string, PicturedCase['edges'][number]>();
  /** The states with successors that found no room. */
  readonly unfinished = new Set<number>();

  private readonly places = new Map<string, number>();

  constructor(
    private readonly scene: Scene<State>,
    private readonly wording: Wording,
  ) {}

  /** The state's place. A new one is taken in only while there are fewer than `room`. */
  add(state: State, room: number): number | undefined {
    const key = keyOfState(this.scene, state);
    if (!this.places.has(key) && this.states.length < room)
      this.places.set(key, this.states.push(state) - 1);
    return this.places.get(key);
  }

  explore(moves: readonly Move[]): void {
    for (const [from, state] of this.states.entries()) {
      for (const move of moves) {
        let outcomes = 0;
        for (const next of this.scene.successors(move, state)) {
          const to = this.add(next, MOST_STATES);
          if (to === undefined) this.unfinished.add(from);
          this.link(from, to, move);
          if (++outcomes === MOST_OUTCOMES) break;
        }
      }
    }
  }

  /** Does nothing unless both ends are drawn. */
  link(from: number | undefined, to: number | undefined, move: Move): void {
    if (from === undefined || to === undefined) return;
    const edge = this.edges.get(`${from} ${to}`) ?? { from, to, calls: [] };
    const call = this.wording.call(move);
    if (!edge.calls.includes(call)) edge.calls.push(call);
    this.edges.set(`${from} ${to}`, edge);
  }
}
