import type { WitnessType } from '../../evolution/operator.ts';
import type { Mask } from '../../evolution/types/clauses.ts';
import { TypeSpace } from '../../evolution/types/models.ts';
import type { Schema } from '../../evolution/types/schema.ts';
import { cellAt, cellName, type End } from '../../evolution/types/seeds.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import { whyPartial } from '../../operations/types/answerers.ts';
import { appendTo, type GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { AxiomView } from '../views.ts';
import { nodesOf, type ConceptView, type ReasonView, type Scene } from './scene.ts';

const PAGE = 64;
const MOST_AXIOMS = 60;
const MOST_REASONS = 2;

/** Bit i of `type` stands for the i-th chosen concept. */
export interface TypeRow {
  readonly type: Mask;
  /** Is it a model now, and would it be one after the previewed change? */
  readonly before: boolean;
  readonly after: boolean;
  readonly witness: boolean;
}

/** The types that hold all of `inside` and none of `outside`. */
export interface Pattern {
  readonly inside: Mask;
  readonly outside: Mask;
}

export interface ModelsPicture {
  readonly concepts: readonly ConceptView[];
  readonly counts: { readonly before: number; readonly after: number };
  /** One page of the types that are models before or after. Those that change come first. */
  readonly rows: readonly TypeRow[];
  readonly page: number;
  readonly pages: number;
  /** The axioms that bear on these concepts, each with the types that it helps to rule out. */
  readonly axioms: readonly { readonly axiom: AxiomView; readonly excludes: readonly Pattern[] }[];
  /** Why some of the models may not be possible after all. */
  readonly caveat?: string;
}

function spacesOf({ before, after }: Scene, concepts: readonly Concept[]): TypeSpace[] {
  return [before, after].map((schema) => new TypeSpace(schema, nodesOf(schema, concepts)));
}

export function modelsPicture(
  scene: Scene,
  concepts: readonly Concept[],
  witnesses: readonly WitnessType[],
  wantedPage: number,
): ModelsPicture {
  const [before, after] = spacesOf(scene, concepts);
  const old = before.models();
  const models = scene.previewed === undefined ? old : after.models();
  const types = [
    ...models.filter((type) => !before.isModel(type)),
    ...old.filter((type) => !after.isModel(type)),
    ...old.filter((type) => after.isModel(type)),
  ];
  const ringed = new Set(
    witnesses.flatMap((witness) => cutTo(witness, scene.before, before.chosen)),
  );
  const pages = Math.max(1, Math.ceil(types.length / PAGE));
  const page = Math.min(wantedPage, pages - 1);
  const exclusions = new Map(
    [scene.after, scene.before].flatMap((schema) => [
      ...exclusionsIn(schema, nodesOf(schema, concepts)),
    ]),
  );
  return {
    concepts: before.chosen.map((node) => scene.conceptView(node)),
    counts: { before: old.length, after: models.length },
    rows: types.slice(page * PAGE, (page + 1) * PAGE).map((type) => ({
      type,
      before: before.isModel(type),
      after: after.isModel(type),
      witness: ringed.has(type),
    })),
    page,
    pages,
    axioms: [...exclusions]
      .slice(0, MOST_AXIOMS)
      .map(([axiom, excludes]) => ({ axiom: scene.view(axiom), excludes })),
    caveat: whyPartial(scene.before),
  };
}

/** Each end of a witness, as a set of the chosen concepts. */
function cutTo({ cells }: WitnessType, { notation }: Schema, chosen: readonly GraphNode[]): Mask[] {
  const holds = (node: GraphNode, end: End): boolean =>
    cells.includes(cellName(notation, cellAt(node, end)));
  const ends: End[] = holds(TOP, 1) ? [0, 1] : [0];
  return ends.map((end) =>
    chosen.reduce((mask, node, i) => mask | (Number(holds(node, end)) << i), 0),
  );
}

/** What each axiom rules out, alone or through concepts that are not chosen. */
function exclusionsIn(schema: Schema, chosen: readonly GraphNode[]): Map<LogicalAxiom, Pattern[]> {
  const bits = new Map([[TOP, 0], ...chosen.map((node, i) => [node, 1 << i] as const)]);
  const onwardFrom = (start: GraphNode): Set<GraphNode> => {
    const reached = new Set([start]);
    for (const node of reached)
      if (!bits.has(node)) for (const parent of schema.parents(node)) reached.add(parent);
    return reached;
  };
  // For each node, the nearest chosen concepts at or below it.
  const below = new Map<GraphNode, Mask[]>();
  for (const [start, bit] of bits) {
    const above = schema.parents(start).flatMap((parent) => [...onwardFrom(parent)]);
    for (const node of new Set([start, ...above.filter((each) => !bits.has(each))]))
      appendTo(below, node, bit);
  }
  const rivalsOf = (nodes: Iterable<GraphNode>): Mask[] =>
    [...nodes].flatMap((node) => below.get(node) ?? []);
  const exclusions = new Map<LogicalAxiom, Pattern[]>();
  for (const rule of schema.rules) {
    const exclude = (inside: Mask, outside = 0): void =>
      appendTo(exclusions, rule.source, { inside, outside });
    for (const { disjoint, nodes } of schema.notation.spelledOut(rule)) {
      for (const side of disjoint ? nodes : [nodes[0]]) {
        for (const bit of below.get(side) ?? []) {
          const onward = disjoint ? [] : [...onwardFrom(nodes[1])];
          const others = disjoint
            ? nodes.filter((node) => node !== side)
            : schema.partners(onward.filter((node) => !bits.has(node)));
          for (const rival of rivalsOf(others)) exclude(bit | rival);
          for (const node of onward) {
            if (node === schema.notation.bottom) exclude(bit);
            else if (node !== TOP && bits.has(node)) exclude(bit, bits.get(node));
          }
        }
      }
    }
  }
  return exclusions;
}

export interface TypeAccount {
  /** "a Penguin that is a Bird and does not Fly". */
  readonly phrase: string;
  /** Why it is no model now, and why it would be none after the change. */
  readonly before: readonly ReasonView[];
  readonly after: readonly ReasonView[];
}

export function accountOf(scene: Scene, concepts: readonly Concept[], type: Mask): TypeAccount {
  const spaces = spacesOf(scene, concepts);
  const [before, after] = spaces.map((space) =>
    space
      .objections(type)
      .slice(0, MOST_REASONS)
      .map((axioms) => scene.reason(axioms)),
  );
  return {
    phrase: scene.words.element(spaces[0].nodesOf(type), spaces[0].nodesOf(~type)),
    before,
    after,
  };
}
