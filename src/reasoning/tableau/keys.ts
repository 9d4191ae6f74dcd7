// The rule for keys, which bind named individuals only.
import { ValueSet } from '../datatypes/value-set.ts';
import type { Literal } from '../sat/literal.ts';
import { complement, type IndividualId } from './concept-table.ts';
import type { Graph } from './graph.ts';
import type { Key } from './knowledge.ts';
import { WORLD, type NodeId } from './nodes.ts';
import type { RoleId } from './role-box.ts';
import { append } from './rules.ts';
import { labelFacts, valuesOf } from './values.ts';

/** A named node, with the facts that put it in a group. */
interface Holder {
  readonly node: NodeId;
  readonly premises: readonly Literal[];
}

/** Takes one step towards meeting the keys. Returns false if all are met. */
export function applyKeys(graph: Graph): boolean {
  const { keys } = graph.knowledge;
  if (keys.length === 0) return false;
  const named = namedNodes(graph);
  return keys.some((key) => {
    const holders = [...named.values()].filter(
      ({ node }) => !graph.has(node, complement(key.concept)),
    );
    if (key.roles.some((role) => pinValue(graph, holders, role))) return true;
    let groups = [holders];
    for (const role of key.roles)
      groups = groups.flatMap((group) => split(graph, group, role, named));
    return groups.some((group) => group.length > 1 && unite(graph, group, key));
  });
}

function namedNodes(graph: Graph): Map<NodeId, Holder> {
  const { concepts, nodes, knowledge } = graph;
  const named = new Map<NodeId, Holder>();
  knowledge.translation.individuals.forEach(({ kind }, index) => {
    graph.budget.tick();
    const mention = concepts.mention(index as IndividualId);
    if (kind !== 'NamedIndividual' || !graph.has(WORLD, mention)) return;
    const premises = [graph.member(WORLD, mention)];
    const node = graph.representative(nodes.individual(index as IndividualId), premises);
    named.set(node, { node, premises });
  });
  return named;
}

/** Chooses a value for a data node that has so few that it might have to share one. */
function pinValue(graph: Graph, holders: readonly Holder[], role: RoleId): boolean {
  if (!graph.roles.isAttribute(role)) return false;
  for (const { node } of holders) {
    for (const child of graph.neighbours(node, role).keys()) {
      const values = valuesOf(graph, child);
      if (values.size === 1 || values.size > graph.born.items.length) continue;
      const [value] = values.values();
      const pinned = graph.concepts.values(value.key, ValueSet.of([value]));
      graph.settle(graph.facts.membership(child, pinned));
      return true;
    }
  }
  return false;
}

/** The groups of two or more holders that share a value of the role. */
function split(
  graph: Graph,
  holders: readonly Holder[],
  role: RoleId,
  named: ReadonlyMap<NodeId, Holder>,
): Holder[][] {
  const groups = new Map<NodeId | string, Holder[]>();
  for (const { node, premises } of holders) {
    for (const [neighbour, edge] of graph.neighbours(node, role)) {
      graph.budget.tick();
      const name = named.get(neighbour);
      const values = graph.nodes.isValue(neighbour) ? valuesOf(graph, neighbour) : ValueSet.ALL;
      const [value] = values.size === 1 ? values.values() : [];
      const shared = name?.node ?? value?.key;
      if (shared === undefined || groups.get(shared)?.at(-1)?.node === node) continue;
      const grounds = name?.premises ?? labelFacts(graph, neighbour);
      append(groups, shared, { node, premises: [...premises, edge, ...grounds] });
    }
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

function unite(graph: Graph, group: readonly Holder[], { concept }: Key): boolean {
  const undecided = group.find(({ node }) => !graph.has(node, concept));
  if (undecided !== undefined) {
    graph.settle(graph.facts.membership(undecided.node, complement(concept)));
    return true;
  }
  const [first, ...others] = group;
  for (const other of others) {
    const premises = [first, other].flatMap((each) => [
      ...each.premises,
      graph.member(each.node, concept),
    ]);
    graph.deriveFromAll(graph.facts.equality(first.node, other.node), premises);
  }
  return true;
}
