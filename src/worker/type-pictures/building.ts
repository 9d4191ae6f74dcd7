import { Ascent, clashBetween } from '../../evolution/types/derivation.ts';
import { whyEmpty } from '../../evolution/types/models.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { conceptsMatching } from './concepts.ts';
import { isChoosable, nodesOf, type ConceptView, type ReasonView, type Scene } from './scene.ts';

const MOST_OFFERED = 100;

export interface Option extends ConceptView {
  readonly state: 'ticked' | 'forced' | 'excluded' | 'free';
  readonly reason?: ReasonView;
}

export interface BuiltType {
  readonly phrase: string;
  /** What is ticked and what that forces, and then the concepts that match the search. */
  readonly options: readonly Option[];
  /** Set if what is ticked cannot be, which an edit may bring about. */
  readonly conflict?: ReasonView;
}

/** The least type that holds the ticked concepts, and what else could join it. */
export function builtType(scene: Scene, ticked: readonly Concept[], search: string): BuiltType {
  const schema = scene.after;
  const own = nodesOf(schema, ticked);
  const type = new Ascent(schema, [...own, TOP]);
  const obstacleTo = (node: GraphNode): LogicalAxiom[] =>
    schema.empty.has(node)
      ? whyEmpty(schema, node)
      : clashBetween(schema, type, new Ascent(schema, [node]));
  const optionOf = (node: GraphNode): Option => {
    const view = scene.conceptView(node, schema);
    if (own.includes(node)) return { ...view, state: 'ticked' };
    if (type.has(node))
      return { ...view, state: 'forced', reason: scene.reason(type.pathTo(node)) };
    const obstacle = obstacleTo(node);
    return obstacle.length > 0
      ? { ...view, state: 'excluded', reason: scene.reason(obstacle) }
      : { ...view, state: 'free' };
  };
  const matching = conceptsMatching(scene, search, MOST_OFFERED).map((node) =>
    scene.before.notation.conceptAt(node),
  );
  const offered = nodesOf(schema, matching);
  const held = [...type.reached].filter(
    (node) => isChoosable(schema, node) && !offered.includes(node),
  );
  const conflict = own.map(obstacleTo).find((axioms) => axioms.length > 0);
  return {
    phrase: scene.words.element(nodesOf(scene.before, ticked), []),
    options: [...held.slice(0, MOST_OFFERED), ...offered].map(optionOf),
    conflict: conflict && scene.reason(conflict),
  };
}
