import { AxiomTable } from '../../model/axiom-table.ts';
import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { axiomsOf, type Change } from '../../model/change.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { Effort } from '../debugging/effort.ts';
import type { LostConsequences } from '../operator.ts';
import { draftAfter, type Draft } from './draft.ts';
import { individualsIn, isPlainAssertion, namedConsequences } from './facts.ts';
import { ListedLoss } from './loss.ts';
import { lostConsequences, MOST_LOST_LISTED } from './proposals.ts';
import { disjointness, inclusion, type Rule } from './rules.ts';
import { schemaOf, type Schema } from './schema.ts';

const MOST_STEPS = 2_000_000;
const STEPS_PER_PAIR = 5;
const MOST_MEMBERS = 200_000;

/**
 * What any change loses, by the yardstick of type semantics: the DL-Lite consequences of the schema,
 * the named facts about the individuals whose assertions go, and the richer axioms that go. `undefined`
 * if that is too much to count in passing.
 */
export function lostBy(
  ontology: Ontology,
  change: Change,
  budget: Budget,
): LostConsequences | undefined {
  if (change.removed.length === 0) return { count: 0, axioms: [] };
  const removed = new AxiomTable(axiomsOf(change.removed));
  const added = axiomsOf(change.added).flatMap(partsOf);
  const schema = schemaOf(ontology, added);
  const { notation } = schema;
  const { draft, struck } = draftAfter(schema, change);
  const effort = new Effort(MOST_STEPS, budget);
  const members = lostConsequences(notation, lostMembers(schema, struck, draft, effort), budget);
  const facts = lostFacts(schema, draft, removed, added, effort);
  if (effort.isSpent) return undefined;
  const kept = new AxiomTable(added);
  const unread = removed.axioms
    .flatMap(partsOf)
    .filter(
      (part) => !isPlainAssertion(part) && notation.read(part) === undefined && !kept.has(part),
    );
  return {
    count: unread.length + members.count + facts.length,
    axioms: [...unread, ...members.axioms, ...facts].slice(0, MOST_LOST_LISTED),
  };
}

function lostMembers(
  schema: Schema,
  struck: readonly Rule[],
  draft: Draft,
  effort: Effort,
): ListedLoss {
  const { graph, notation, empty } = schema;
  const loss = new ListedLoss(notation);
  const forms = struck.flatMap((rule) => notation.spelledOut(rule));
  const affected = graph.down(
    forms.flatMap(({ disjoint, nodes }) => (disjoint ? nodes : nodes[0])),
  );
  const overAffected = new Set(graph.up(affected));
  for (const node of affected.filter((each) => each !== notation.bottom)) {
    const [before, after, opposed] = [graph.up([node]), draft.up(node), draft.opposed(node)];
    if (!effort.spend(loss.size > MOST_MEMBERS ? Infinity : before.length)) break;
    for (const sup of before) if (!after.has(sup)) loss.add(inclusion(node, sup));
    const isStillApart = (other: GraphNode): boolean =>
      opposed.has(other) ||
      (notation.isRole(node)
        ? draft.implies(disjointness(node, other))
        : [...draft.up(other)].some((above) => opposed.has(above)));
    const met = schema.partners(before);
    for (const other of met) {
      if (!effort.spend(STEPS_PER_PAIR)) break;
      if (empty.has(node) && empty.has(other) && !schema.areApart(node, other)) continue;
      const isLost = !isStillApart(other);
      if (isLost) loss.add(disjointness(node, other));
      // Below a disjointness that survives, only a node that has lost a parent can lose it.
      if (!isLost && !overAffected.has(other)) continue;
      for (const child of schema.children(other))
        if (isLost || overAffected.has(child)) met.add(child);
    }
  }
  return loss;
}

function lostFacts(
  schema: Schema,
  draft: Draft,
  removed: AxiomTable<LogicalAxiom>,
  added: readonly LogicalAxiom[],
  effort: Effort,
): Assertion[] {
  const gone = removed.axioms.filter(isPlainAssertion);
  if (gone.length === 0) return [];
  const { graph, ontology } = schema;
  const touched = new Set(gone.flatMap(individualsIn));
  const stay = ontology.axioms.filter(
    (axiom) => individualsIn(axiom).some((key) => touched.has(key)) && !removed.has(axiom),
  );
  const factsOf = (
    data: readonly LogicalAxiom[],
    up: (node: GraphNode) => Iterable<GraphNode>,
  ): Map<string, Assertion> => {
    const plain = data.filter(isPlainAssertion);
    return effort.spend(plain.length * 10)
      ? namedConsequences(plain, schema.notation, up)
      : new Map();
  };
  const after = factsOf([...stay, ...added], (node) => draft.up(node));
  const universal = draft.up(TOP);
  const before = factsOf(gone, (node) => graph.up([node]).filter((sup) => !universal.has(sup)));
  const values = gone.filter(({ kind }) => kind === 'DataPropertyAssertion');
  return [...values, ...[...before].flatMap(([key, fact]) => (after.has(key) ? [] : fact))];
}
