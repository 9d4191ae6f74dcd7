import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Walk } from '../../operations/walks/film.ts';
import type { Setting } from '../../operations/walks/guide.ts';
import { GUIDES, type Algorithm } from '../../operations/walks/guides.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';

const MOST_SUGGESTIONS = 20;
const SECONDS_PER_WALK = 20;

function settingOf({ ontology, spelling, budget }: Context): Setting {
  return { ontology, spelling, budget: budget.within(SECONDS_PER_WALK) };
}

export function suggestions(context: Context, { algorithm }: { algorithm: Algorithm }): string[] {
  return [...new Set(GUIDES[algorithm].suggestions(settingOf(context)))].slice(0, MOST_SUGGESTIONS);
}

/** Without an input, it takes the first suggestion. There are no steps if it needs one and has none. */
export function walk(
  context: Context,
  { algorithm, input }: { algorithm: Algorithm; input?: string },
): Walk<AxiomView> {
  const given = input ?? suggestions(context, { algorithm }).at(0) ?? '';
  const { steps = [], omissions = [] } = GUIDES[algorithm].walk(settingOf(context), given) ?? {};
  const mentioned = steps.flatMap(({ axioms, nodes, edges }) => [
    ...axioms,
    ...[...nodes, ...edges].flatMap(({ axiom }) => axiom ?? []),
  ]);
  const distinct = [...new Set(mentioned)];
  const viewer = context.viewerWith(distinct);
  // One view for each axiom, so that it travels to the page once.
  const views = new Map(distinct.map((axiom) => [axiom, viewer(axiom)]));
  const viewed = <Item extends { axiom?: LogicalAxiom }>(
    item: Item,
  ): Omit<Item, 'axiom'> & { axiom?: AxiomView } => ({
    ...item,
    axiom: item.axiom && views.get(item.axiom),
  });
  return {
    omissions,
    steps: steps.map((step) => ({
      ...step,
      axioms: step.axioms.flatMap((axiom) => views.get(axiom) ?? []),
      nodes: step.nodes.map(viewed),
      edges: step.edges.map(viewed),
    })),
  };
}
