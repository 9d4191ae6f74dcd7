// Reads the tableau's numbered facts back as assertions.
import type { LogicalAxiom } from '../../model/axioms.ts';
import {
  and,
  inverse,
  nominal,
  not,
  only,
  or,
  some,
  type Concept,
  type Role,
} from '../../model/concepts.ts';
import { NOTHING, THING, type Individual } from '../../model/entities.ts';
import { FALSE, isNegative, TRUE, type Literal } from '../../reasoning/sat/literal.ts';
import {
  complement,
  isComplement,
  Kind,
  type ConceptId,
} from '../../reasoning/tableau/concept-table.ts';
import { FactKind } from '../../reasoning/tableau/facts.ts';
import type { Graph } from '../../reasoning/tableau/graph.ts';
import { WORLD, type NodeId } from '../../reasoning/tableau/nodes.ts';
import { isInverse, type RoleId } from '../../reasoning/tableau/role-box.ts';

/** A fact about elements, in the ontology's own terms. */
export type Plain = { readonly node: NodeId } & (
  | { readonly kind: 'member'; readonly concept: Concept }
  | { readonly kind: 'edge'; readonly role: Role; readonly other: NodeId }
  | { readonly kind: 'same' | 'different'; readonly other: NodeId }
);

/** `undefined` for the reasoner's own bookkeeping, and for data values. */
export function plainFact(graph: Graph, fact: Literal): Plain | undefined {
  const { facts } = graph;
  if (fact === TRUE || fact === FALSE) return undefined;
  const node = facts.nodeOf(fact);
  if (node === WORLD) return undefined;
  switch (facts.kindOf(fact)) {
    case FactKind.Membership: {
      const link = linkOf(graph, node, facts.conceptOf(fact));
      if (link !== undefined) return link;
      const concept = conceptOf(graph, facts.conceptOf(fact));
      return concept && { kind: 'member', node, concept };
    }
    case FactKind.Edge: {
      const role = isNegative(fact) ? undefined : roleOf(graph, facts.roleOf(fact));
      return role && { kind: 'edge', node, role, other: facts.otherNodeOf(fact) };
    }
    case FactKind.Equality:
      return {
        kind: isNegative(fact) ? 'different' : 'same',
        node,
        other: facts.otherNodeOf(fact),
      };
    case FactKind.Tag:
      return undefined;
  }
}

/** `∃r.{b}` is an edge to `b`. */
function linkOf(graph: Graph, node: NodeId, concept: ConceptId): Plain | undefined {
  const { concepts, nodes } = graph;
  const { role: id, operand } = concepts.entry(concept);
  if (!concepts.is(Kind.AtLeast, concept) || !concepts.is(Kind.Nominal, operand)) return undefined;
  const role = roleOf(graph, id);
  return (
    role && {
      kind: 'edge',
      node,
      role,
      other: nodes.individual(concepts.entry(operand).individual),
    }
  );
}

export function nodesIn(fact: Plain): NodeId[] {
  return 'other' in fact ? [fact.node, fact.other] : [fact.node];
}

export function individualAt({ nodes, knowledge }: Graph, node: NodeId): Individual {
  const id = nodes.individualOf(node);
  if (id !== undefined) return knowledge.translation.individuals[id];
  return { kind: 'AnonymousIndividual', id: `node ${node}` };
}

export function assertionOf(graph: Graph, fact: Plain): LogicalAxiom {
  const [subject, object] = nodesIn(fact).map((node) => individualAt(graph, node));
  switch (fact.kind) {
    case 'member':
      return { kind: 'ClassAssertion', concept: fact.concept, individual: subject };
    case 'edge':
      return { kind: 'ObjectPropertyAssertion', role: fact.role, subject, object };
    default: {
      const concept = nominal(object);
      return {
        kind: 'ClassAssertion',
        concept: fact.kind === 'same' ? concept : not(concept),
        individual: subject,
      };
    }
  }
}

function roleOf({ roles }: Graph, id: RoleId): Role | undefined {
  const property = roles.propertyOf(id);
  if (property.kind === 'DataProperty') return undefined;
  return isInverse(id) ? inverse(property) : property;
}

/** In negation normal form. */
function conceptOf(graph: Graph, id: ConceptId): Concept | undefined {
  const { kind, named, operands, individual, role } = graph.concepts.entry(id);
  const isNegated = isComplement(id);
  const signed = (concept: Concept | undefined): Concept | undefined =>
    concept && isNegated ? not(concept) : concept;
  switch (kind) {
    case Kind.Top:
      return isNegated ? NOTHING : THING;
    case Kind.Atom:
      return signed(named);
    case Kind.Nominal:
      return signed({
        kind: 'ObjectOneOf',
        individuals: [graph.knowledge.translation.individuals[individual]],
      });
    case Kind.Self: {
      const looping = roleOf(graph, role);
      return signed(looping && { kind: 'ObjectHasSelf', role: looping });
    }
    case Kind.And: {
      const parts = operands.flatMap(
        (part) => conceptOf(graph, isNegated ? complement(part) : part) ?? [],
      );
      return parts.length < operands.length ? undefined : (isNegated ? or : and)(parts);
    }
    case Kind.AtLeast:
      return restrictionOf(graph, id);
    default:
      return undefined;
  }
}

function restrictionOf(graph: Graph, id: ConceptId): Concept | undefined {
  const { count, operand, role: roleId } = graph.concepts.entry(id);
  const isUniversal = isComplement(id) && count === 1;
  const role = roleOf(graph, roleId);
  const filler = conceptOf(graph, isUniversal ? complement(operand) : operand);
  if (role === undefined || filler === undefined) return undefined;
  if (count === 1) return (isUniversal ? only : some)(role, filler);
  return isComplement(id)
    ? { kind: 'ObjectMaxCardinality', count: count - 1, role, filler }
    : { kind: 'ObjectMinCardinality', count, role, filler };
}
