import { claimsOf, isPlainAssertion } from '../../evolution/types/facts.ts';
import { sortedBy } from '../../evolution/types/rules.ts';
import type { Schema } from '../../evolution/types/schema.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Entity } from '../../model/entities.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { isChoosable, type Scene } from './scene.ts';

/** So many concepts make a lattice that reads at a glance. A schema with hardly more is shown whole. */
const SUGGESTED = 4;
const SHOWN_WHOLE = 5;

/** The concepts that a rule mentions. */
function conceptsIn(schema: Schema): GraphNode[] {
  const mentioned = new Set(schema.rules.flatMap(({ nodes }) => nodes));
  return [...mentioned].filter((node) => isChoosable(schema, node));
}

function nodesIn(schema: Schema, axioms: readonly LogicalAxiom[]): GraphNode[] {
  const { notation, graph } = schema;
  const nodes = axioms
    .flatMap(partsOf)
    .flatMap((part) =>
      isPlainAssertion(part)
        ? claimsOf(part, graph.nodes).map(({ node }) => node)
        : (notation.read(part)?.nodes ?? []),
    );
  return nodes.map((node) => (notation.isRole(node) ? graph.nodes.domain(node) : node));
}

/** The concepts to look at first: those of the previewed change, of the selection, or of a conflict. */
export function suggestedConcepts(
  { before: schema, previewed, request }: Scene,
  near?: Entity,
): GraphNode[] {
  const { graph, rules, empty } = schema;
  const changed = nodesIn(
    schema,
    [...(request?.by ?? []), ...(previewed?.removed ?? []), ...(previewed?.added ?? [])].slice(
      0,
      20,
    ),
  );
  const all = new Set([
    ...conceptsIn(schema),
    ...changed.filter((node) => isChoosable(schema, node)),
  ]);
  if (all.size <= SHOWN_WHOLE) return [...all];
  const selected = near?.kind === 'Class' ? graph.nodes.find(near) : undefined;
  const [conflict] = [...empty].filter((node) => isChoosable(schema, node));
  const start =
    selected ?? conflict ?? (rules.find(({ disjoint }) => disjoint) ?? rules[0]).nodes[0];
  const chosen = new Set(
    (changed.length > 0 ? changed : [start]).filter((node) => isChoosable(schema, node)),
  );
  for (const node of chosen) {
    if (chosen.size >= SUGGESTED) break;
    const neighbours = [
      ...schema.parents(node),
      ...[...schema.partners([node])].slice(0, 1),
      ...schema.children(node),
    ];
    for (const other of neighbours) if (isChoosable(schema, other)) chosen.add(other);
  }
  return [...new Set([...chosen, ...all])].slice(0, SUGGESTED);
}

/** The basic concepts whose text holds these letters, the closest first. */
export function conceptsMatching(scene: Scene, search: string, most: number): GraphNode[] {
  const schema = scene.before;
  const { lexicon } = schema.ontology;
  const { nodes } = schema.graph;
  const wanted = search
    .trim()
    .toLowerCase()
    .replace(/^(∃|exists )/, '');
  const nameOf = (iri: string): string => lexicon.displayName(iri).toLowerCase();
  const entities = [...lexicon.entities('Class'), ...lexicon.entities('ObjectProperty')];
  const rank = ({ iri, kind }: Entity): string => {
    const name = nameOf(iri);
    return `${Number(!name.startsWith(wanted))}${Number(kind !== 'Class')}${name}`;
  };
  return sortedBy(
    entities.filter(({ iri }) => nameOf(iri).includes(wanted)),
    rank,
  )
    .slice(0, most)
    .flatMap((entity) => {
      if (entity.kind === 'Class') return [nodes.intern(entity)];
      const role = nodes.internRole(entity);
      return [nodes.domain(role), nodes.range(role)];
    });
}
