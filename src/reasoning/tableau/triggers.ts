// Fires the absorbed inclusions.
import { FALSE, TRUE, type Literal } from '../sat/literal.ts';
import { TOP, type ConceptId } from './concept-table.ts';
import { List, type Graph } from './graph.ts';
import { WORLD, type NodeId } from './nodes.ts';
import type { RoleId } from './role-box.ts';
import type { Rule } from './rules.ts';
import { END } from './undoable.ts';

function fire(graph: Graph, rule: Rule, node: NodeId, first: Literal, second = TRUE): void {
  const guard = rule.guard === TOP ? TRUE : graph.member(WORLD, rule.guard);
  if (guard === FALSE || first === FALSE || second === FALSE) return;
  graph.derive(graph.facts.membership(node, rule.conclusion), first, second, guard);
}

export function fireOnAtom(graph: Graph, node: NodeId, atom: ConceptId, fact: Literal): void {
  const { lists, knowledge } = graph;
  for (const rule of knowledge.rules.on(atom)) fire(graph, rule, node, fact);
  const pairs = knowledge.rules.onPairsWith(atom);
  if (pairs === undefined) return;
  const label = graph.first(node, List.Label);
  if (pairs.size < lists.detail(label)) {
    for (const [partner, rules] of pairs) {
      const second = graph.member(node, partner);
      if (second !== FALSE) for (const rule of rules) fire(graph, rule, node, fact, second);
    }
  } else {
    for (let cell = label; cell !== END; cell = lists.next(cell)) {
      const rules = pairs.get(graph.conceptAt(cell));
      if (rules) for (const rule of rules) fire(graph, rule, node, fact, lists.fact(cell));
    }
  }
}

export function fireOnEdge(graph: Graph, node: NodeId, role: RoleId, fact: Literal): void {
  for (const sup of graph.roles.superRoles(role)) {
    for (const rule of graph.knowledge.rules.onEdge(sup)) fire(graph, rule, node, fact);
  }
}

/** Applies an inclusion that has just been switched on to the nodes that are there already. */
export function fireGuarded(graph: Graph, guard: ConceptId): void {
  const live = graph.liveNodes();
  for (const rule of graph.knowledge.rules.guardedBy(guard)) {
    for (const node of live) {
      graph.budget.tick();
      if (rule.on === 'edge') {
        const [edge = FALSE] = graph.neighbours(node, rule.role).values();
        fire(graph, rule, node, edge);
      } else if (!graph.nodes.isValue(node)) {
        fire(graph, rule, node, graph.member(node, rule.first), graph.member(node, rule.second));
      }
    }
  }
}
