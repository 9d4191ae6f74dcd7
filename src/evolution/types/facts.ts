import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import { propertyOf } from '../../model/concepts.ts';
import { isTopOrBottom, type Individual } from '../../model/entities.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP, type NodeTable } from '../../reasoning/dl-lite/nodes.ts';
import { conjunctsOf } from '../../reasoning/dl-lite/parts.ts';
import { isAtomic, type Notation } from './rules.ts';

/** What an assertion says of one individual or, with a role node, of one ordered pair. */
export interface Claim {
  readonly node: GraphNode;
  readonly subject: Individual;
  readonly object?: Individual;
}

/** Does it assert only basic concepts, a link or a value? */
export function isPlainAssertion(axiom: LogicalAxiom): axiom is Assertion {
  switch (axiom.kind) {
    case 'ClassAssertion':
      return isAtomic(axiom.concept) || conjunctsOf(axiom.concept).every(isAtomic);
    case 'ObjectPropertyAssertion':
      return !isTopOrBottom(propertyOf(axiom.role));
    case 'DataPropertyAssertion':
      return !isTopOrBottom(axiom.attribute);
    default:
      return false;
  }
}

/** All that a plain assertion says without reasoning; what it says most directly comes first. */
export function claimsOf(axiom: Assertion, nodes: NodeTable): Claim[] {
  switch (axiom.kind) {
    case 'ClassAssertion':
      return conjunctsOf(axiom.concept).map((concept) => ({
        node: nodes.intern(concept),
        subject: axiom.individual,
      }));
    case 'ObjectPropertyAssertion': {
      const { subject, object } = axiom;
      const role = nodes.internRole(axiom.role);
      return [
        { node: role, subject, object },
        { node: nodes.inverse(role), subject: object, object: subject },
        { node: nodes.domain(role), subject },
        { node: nodes.range(role), subject: object },
      ];
    }
    case 'DataPropertyAssertion':
      return [{ node: nodes.domain(nodes.internRole(axiom.attribute)), subject: axiom.subject }];
    default:
      return [];
  }
}

export function individualKey(individual: Individual): string {
  return individual.kind === 'NamedIndividual' ? individual.iri : individual.id;
}

/** Equal for claims about the same individual, or the same ordered pair. */
export function placeOf({ subject, object }: Omit<Claim, 'node'>): string {
  const key = individualKey(subject);
  return object === undefined ? key : `${key} ${individualKey(object)}`;
}

/** The individuals in a plain assertion. */
export function subjectsIn(axiom: LogicalAxiom): Individual[] {
  if (axiom.kind === 'ClassAssertion') return [axiom.individual];
  if (axiom.kind === 'DataPropertyAssertion') return [axiom.subject];
  return axiom.kind === 'ObjectPropertyAssertion' ? [axiom.subject, axiom.object] : [];
}

/** Their keys. */
export function individualsIn(axiom: LogicalAxiom): string[] {
  return subjectsIn(axiom).map(individualKey);
}

/** The assertion of a class or role name that a claim amounts to. No `(∃r)(a)` is invented. */
export function namedAssertion(
  { node, subject, object }: Claim,
  { nodes }: Notation,
): Assertion | undefined {
  const name = node === TOP || nodes.sort(node) === 'exists' ? undefined : nodes.entity(node);
  if (name?.kind === 'Class') return { kind: 'ClassAssertion', concept: name, individual: subject };
  if (name?.kind !== 'ObjectProperty' || object === undefined || nodes.isInverted(node))
    return undefined;
  return { kind: 'ObjectPropertyAssertion', role: name, subject, object };
}

/** The assertions of names that follow from these, by keys that hold for any schema. */
export function namedConsequences(
  data: readonly Assertion[],
  notation: Notation,
  up: (node: GraphNode) => Iterable<GraphNode>,
): Map<string, Assertion> {
  const facts = new Map<string, Assertion>();
  for (const claim of data.flatMap((assertion) => claimsOf(assertion, notation.nodes))) {
    for (const node of up(claim.node)) {
      const fact = namedAssertion({ ...claim, node }, notation);
      if (fact !== undefined) facts.set(`${notation.sortKey(node)} ${placeOf(claim)}`, fact);
    }
  }
  return facts;
}
