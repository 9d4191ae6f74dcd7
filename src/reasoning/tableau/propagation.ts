import { FALSE, isNegative, TRUE, type Literal } from '../sat/literal.ts';
import {
  complement,
  isComplement,
  Kind,
  TOP,
  type ConceptId,
  type Entry,
} from './concept-table.ts';
import { FactKind } from './facts.ts';
import { List, Status, type Graph } from './graph.ts';
import { forward, merge } from './merging.ts';
import { WORLD, type NodeId } from './nodes.ts';
import { inverseOf, type RoleId } from './role-box.ts';
import { fireGuarded, fireOnAtom, fireOnEdge } from './triggers.ts';
import { END } from './undoable.ts';
import { checkValues } from './values.ts';

/** The tag group of all names, under the unique name assumption. */
const NAMES = -1;

/** Fires the rules that need no choice and make no child, until none is left or there is a conflict. */
export function propagate(graph: Graph): void {
  const { demands, facts, solver, budget } = graph;
  while (!demands.isEmpty && !solver.inConflict) {
    budget.tick();
    const fact = demands.take();
    const kind = facts.kindOf(fact);
    const node = facts.nodeOf(fact);
    const isBinary = kind === FactKind.Edge || kind === FactKind.Equality;
    const other = isBinary ? facts.otherNodeOf(fact) : node;
    if (!isInPlace(graph, fact, node) || (isBinary && !isInPlace(graph, fact, other))) continue;
    if (kind === FactKind.Membership) addConcept(graph, node, facts.conceptOf(fact), fact);
    else if (kind === FactKind.Edge) addEdge(graph, node, facts.roleOf(fact), other, fact);
    else if (kind === FactKind.Tag) addTag(graph, node, fact);
    else if (isNegative(fact)) addInequality(graph, node, other, fact);
    else merge(graph, node, other, fact);
  }
}

/** Wakes the node of a fact, or passes the fact on if the node has been merged away. */
function isInPlace(graph: Graph, fact: Literal, node: NodeId): boolean {
  const status = graph.statusOf(node);
  if (status === Status.Dormant) wake(graph, node);
  else if (status === Status.Merged) forward(graph, fact, node);
  return status === Status.Live || status === Status.Dormant;
}

function wake(graph: Graph, node: NodeId): void {
  const { nodes, facts, knowledge } = graph;
  graph.push(node, List.Status, TRUE, Status.Live, graph.born.items.length);
  graph.born.push(node);
  if (nodes.isValue(node)) return;
  fireOnAtom(graph, node, TOP, TRUE);
  const individual = nodes.individualOf(node);
  if (individual === undefined) return;
  graph.derive(facts.membership(node, knowledge.rules.individualMarker));
  graph.derive(facts.membership(node, knowledge.rules.markerOf(individual)));
}

function addConcept(graph: Graph, node: NodeId, concept: ConceptId, fact: Literal): void {
  const { facts, lists } = graph;
  const entry = graph.concepts.entry(concept);
  const negated = isComplement(concept);
  graph.push(node, List.Label, fact, concept, lists.detail(graph.first(node, List.Label)) + 1);
  switch (entry.kind) {
    case Kind.Atom:
      fireOnAtom(graph, node, concept, fact);
      return;
    case Kind.And:
      if (negated) graph.disjunctions.push(fact);
      else
        for (const operand of entry.operands) graph.derive(facts.membership(node, operand), fact);
      return;
    case Kind.AtLeast:
      if (!negated) addAtLeast(graph, node, concept, fact);
      else if (entry.count === 1) addUniversal(graph, node, concept, fact);
      else addAtMost(graph, node, concept, fact);
      return;
    case Kind.Self:
      if (!negated) graph.derive(facts.edge(node, entry.role, node), fact);
      else forbidLoop(graph, node, entry.role, fact);
      return;
    case Kind.PathEnd:
      for (const next of graph.knowledge.paths.continuationsOf(concept))
        graph.derive(facts.membership(node, next), fact);
      return;
    case Kind.Values:
    case Kind.Opaque:
      checkValues(graph, node);
      return;
    default:
      addFormula(graph, concept, entry, fact);
  }
}

function addFormula(graph: Graph, formula: ConceptId, entry: Entry, fact: Literal): void {
  const { concepts, facts, nodes, knowledge } = graph;
  if (concepts.is(Kind.Everywhere, formula)) {
    graph.guards.push(fact);
    fireGuarded(graph, formula);
  } else if (entry.kind === Kind.Everywhere) {
    graph.derive(facts.membership(nodes.witness(formula), complement(entry.operand)), fact);
  } else if (concepts.is(Kind.Different, formula)) {
    entry.individuals.forEach((individual, index) =>
      graph.derive(facts.tag(nodes.individual(individual), NAMES - formula, index), fact),
    );
  } else if (entry.kind === Kind.Different) {
    graph.derive(facts.membership(WORLD, concepts.someEqual(entry.individuals)), fact);
  } else if (entry.kind === Kind.Mention) {
    const node = nodes.individual(entry.individual);
    if (graph.statusOf(node) === Status.Dormant) wake(graph, node);
    const isName = knowledge.translation.individuals[entry.individual].kind === 'NamedIndividual';
    if (isName && knowledge.uniqueNames)
      graph.derive(facts.tag(node, NAMES, entry.individual), fact);
  }
}

function addAtLeast(graph: Graph, node: NodeId, concept: ConceptId, fact: Literal): void {
  const { concepts, nodes } = graph;
  const { role, operand } = concepts.entry(concept);
  if (concepts.is(Kind.Nominal, operand)) {
    const target = nodes.individual(concepts.entry(operand).individual);
    graph.derive(graph.facts.edge(node, role, target), fact);
  } else {
    graph.push(node, List.AtLeast, fact, concept);
    graph.toExpand.pushOnce(node);
  }
}

function addAtMost(graph: Graph, node: NodeId, concept: ConceptId, fact: Literal): void {
  graph.push(node, List.AtMost, fact, concept);
  graph.derive(graph.facts.membership(node, graph.knowledge.paths.safeguardOf(concept)), fact);
  graph.toCount.pushOnce(node);
}

function addUniversal(graph: Graph, node: NodeId, concept: ConceptId, fact: Literal): void {
  const { facts, lists } = graph;
  const { role } = graph.concepts.entry(concept);
  const { here, next } = graph.knowledge.paths.obligationsOf(concept);
  graph.push(node, List.Universals, fact, role, next);
  for (const further of here) graph.derive(facts.membership(node, further), fact);
  for (let edge = graph.first(node, List.Edges); edge !== END; edge = lists.next(edge)) {
    if (graph.leadsBy(edge, role))
      graph.derive(facts.membership(graph.neighbourAt(edge), next), fact, lists.fact(edge));
  }
}

function forbidLoop(graph: Graph, node: NodeId, role: RoleId, fact: Literal): void {
  const loop = graph.neighbours(node, role).get(node);
  if (loop !== undefined) graph.solver.reject([fact, loop]);
}

function addEdge(graph: Graph, from: NodeId, role: RoleId, to: NodeId, fact: Literal): void {
  const { facts, roles } = graph;
  addEdgeEnd(graph, from, role, to, fact);
  addEdgeEnd(graph, to, inverseOf(role), from, fact);
  for (const rival of roles.disjointFrom(role)) {
    const clashing = facts.knownEdge(from, rival, to);
    if (graph.isDemanded(clashing)) graph.solver.reject([fact, clashing]);
    if (roles.isAttribute(role)) graph.toValue.pushOnce(from);
  }
  if (from !== to) return;
  for (const sup of roles.superRoles(role)) {
    const noLoop = graph.member(from, complement(graph.concepts.self(sup)));
    if (noLoop !== FALSE) graph.solver.reject([fact, noLoop]);
  }
}

function addEdgeEnd(graph: Graph, node: NodeId, role: RoleId, other: NodeId, fact: Literal): void {
  const { facts, lists, roles, concepts } = graph;
  graph.push(node, List.Edges, fact, role, other);
  fireOnEdge(graph, node, role, fact);
  for (let cell = graph.first(node, List.Universals); cell !== END; cell = lists.next(cell)) {
    if (roles.implies(role, graph.roleAt(cell)))
      graph.derive(
        facts.membership(other, lists.detail(cell) as ConceptId),
        lists.fact(cell),
        fact,
      );
  }
  for (let cell = graph.first(node, List.AtMost); cell !== END; cell = lists.next(cell)) {
    if (roles.implies(role, concepts.entry(graph.conceptAt(cell)).role))
      graph.toCount.pushOnce(node);
  }
}

function addTag(graph: Graph, node: NodeId, fact: Literal): void {
  const { facts, lists, nodes } = graph;
  const group = facts.groupOf(fact);
  for (let cell = graph.first(node, List.Tags); cell !== END; cell = lists.next(cell)) {
    if (lists.key(cell) === group) graph.solver.reject([fact, lists.fact(cell)]);
  }
  graph.push(node, List.Tags, fact, group, facts.indexOf(fact));
  if (nodes.isValue(node)) graph.toValue.pushOnce(nodes.parentOf(node));
}

function addInequality(graph: Graph, first: NodeId, second: NodeId, fact: Literal): void {
  graph.push(first, List.Unequal, fact, second);
  graph.push(second, List.Unequal, fact, first);
}
