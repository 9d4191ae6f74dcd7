import { Ascent, clashBetween } from '../../evolution/types/derivation.ts';
import { whyEmpty } from '../../evolution/types/models.ts';
import type { Schema } from '../../evolution/types/schema.ts';
import { cellAt, cellName } from '../../evolution/types/seeds.ts';
import type { WitnessType } from '../../evolution/operator.ts';
import type { Role } from '../../model/concepts.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { isChoosable, type ReasonView, type Scene } from './scene.ts';

const MOST_ROLES = 300;

export interface RoleView {
  readonly role: Role;
  readonly text: string;
}

/** A member of a type. `lost` and `gained` are about the previewed change. */
export interface Member {
  readonly text: string;
  readonly state: 'told' | 'derived' | 'lost' | 'gained';
}

export interface PairPicture {
  readonly roles: readonly RoleView[];
  readonly chosen: readonly RoleView[];
  readonly left: readonly Member[];
  readonly edge: readonly Member[];
  readonly right: readonly Member[];
  /** Why no pair can be so. */
  readonly conflict?: ReasonView;
}

/** The left element, the edge and the right element of the least type of a pair in these roles. */
function ascentsOf(
  schema: Schema,
  roles: readonly Role[],
): { told: GraphNode[]; ascent: Ascent }[] {
  const { nodes } = schema.graph;
  const edge = roles.map((role) => nodes.internRole(role));
  const [left, right] = [
    edge.map((role) => nodes.domain(role)),
    edge.map((role) => nodes.range(role)),
  ];
  return [left, edge, right].map((told) => ({ told, ascent: new Ascent(schema, told) }));
}

function rolesIn({ ontology, graph }: Schema): GraphNode[] {
  const roles = ontology.lexicon.entities('ObjectProperty').slice(0, MOST_ROLES);
  return roles.map((role) => graph.nodes.internRole(role));
}

export function pairPicture(
  scene: Scene,
  asked: readonly Role[],
  witness?: WitnessType,
): PairPicture {
  const { before, after } = scene;
  const { notation, graph } = before;
  const all = notation
    .sortedNodes(rolesIn(before))
    .flatMap((role) => [role, graph.nodes.inverse(role)]);
  const isSeed = (role: GraphNode): boolean =>
    witness?.seed?.startsWith(cellName(notation, cellAt(role))) ?? false;
  const roleView = (node: GraphNode): RoleView => ({
    role: notation.roleAt(node),
    text: scene.text(node),
  });
  const usual =
    all.find(isSeed) ?? all.find((role) => before.parents(role).length > 0) ?? all.at(0);
  const roles = asked.length > 0 || usual === undefined ? asked : [notation.roleAt(usual)];
  const [old, next] = [ascentsOf(before, roles), ascentsOf(after, roles)];
  const textsOf = (schema: Schema, nodes: Iterable<GraphNode>): string[] =>
    [...nodes]
      .filter((node) => schema.notation.isRole(node) || isChoosable(schema, node))
      .map((node) => scene.text(node, schema));
  const [left, edge, right] = old.map(({ told, ascent }, i) =>
    membersOf(
      textsOf(before, told),
      textsOf(before, ascent.reached),
      textsOf(after, next[i].ascent.reached),
    ),
  );
  const conflict = next
    .flatMap(({ told, ascent }) => [
      clashBetween(after, ascent, ascent),
      ...told.map((node) => whyEmpty(after, node)),
    ])
    .find((axioms) => axioms.length > 0);
  return {
    roles: all.map(roleView),
    chosen: old[1].told.map(roleView),
    left,
    edge,
    right,
    conflict: conflict && scene.reason(conflict),
  };
}

export function stateOf(isTold: boolean, before: boolean, after: boolean): Member['state'] {
  if (before !== after) return before ? 'lost' : 'gained';
  return isTold ? 'told' : 'derived';
}

function membersOf(
  told: readonly string[],
  before: readonly string[],
  after: readonly string[],
): Member[] {
  return [...new Set([...before, ...after])].map((text) => ({
    text,
    state: stateOf(told.includes(text), before.includes(text), after.includes(text)),
  }));
}
