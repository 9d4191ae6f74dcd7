// One model, before and after an update.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Individual } from '../../model/entities.ts';
import { keyOf, type Shared } from '../../model/pin/algebra.ts';
import {
  assertionOf,
  factKey,
  shareFact,
  type Fact,
  type SignedFact,
} from '../../model/pin/facts.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';
import type { Projection } from './projection.ts';

/** The two have the same elements. */
export interface Transition {
  readonly before: ModelGraph;
  readonly after: ModelGraph;
  /** The values of the watched facts afterwards. */
  readonly outcomes: readonly SignedFact[];
}

/** The values of a fact before and after, in order of preference: a picture should show a change. */
const HISTORIES = [
  [false, true],
  [true, false],
  [false, false],
  [true, true],
] as const;

/**
 * A model of the world before, in which the formulas hold after the update, if there is one. `after`
 * follows the watched facts, which must include the updated ones. `given` holds before. Throws
 * `LimitReached`.
 */
export function transitionOf(
  projection: Projection,
  formulas: readonly Shared[],
  watched: readonly Fact[],
  budget: Budget,
  given?: LogicalAxiom,
): Transition | undefined {
  const { algebra, prover } = projection;
  const assumed = formulas.map((formula) => prover.literal(projection.regress(formula)));
  if (given !== undefined) assumed.unshift(prover.tableau.literal(given));
  if (prover.solve(assumed, budget).status === 'unsat') return undefined;
  const [before, after]: SignedFact[][] = [[], []];
  for (const fact of new Map(watched.map((each) => [factKey(each), each])).values()) {
    const atom = shareFact(algebra, fact);
    for (const [was, is] of HISTORIES) {
      const history = [
        was ? atom : algebra.not(atom),
        projection.regress(is ? atom : algebra.not(atom)),
      ];
      if (history.includes(algebra.bottom)) continue;
      const literals = history.map((each) => prover.literal(each));
      if (prover.solve([...assumed, ...literals], budget).status === 'unsat') continue;
      assumed.push(...literals);
      before.push({ fact, holds: was });
      after.push({ fact, holds: is });
      break;
    }
  }
  const outcome = prover.solve(assumed, budget);
  if (outcome.status === 'unsat') return undefined;
  const graph = outcome.model.graph();
  return {
    before: before.reduce(withFact, graph),
    after: after.reduce(withFact, graph),
    outcomes: after,
  };
}

/** Leaves out the blank nodes of which the model says nothing. */
export function withoutIdle({ elements, edges }: ModelGraph): ModelGraph {
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const isIdle = ({ id, names, classes }: (typeof elements)[number]): boolean =>
    names.length > 0 &&
    names.every(({ kind }) => kind === 'AnonymousIndividual') &&
    classes.length === 0 &&
    !linked.has(id);
  return { elements: elements.filter((element) => !isIdle(element)), edges };
}

function withFact({ elements, edges }: ModelGraph, { fact, holds }: SignedFact): ModelGraph {
  const idOf = (individual: Individual): number | undefined =>
    elements.find(({ names }) => names.some((name) => keyOf(name) === keyOf(individual)))?.id;
  const from = idOf(fact.subject);
  if (fact.kind === 'member') {
    const relabelled = elements.map((element) => {
      if (element.id !== from) return element;
      const others = element.classes.filter(({ iri }) => iri !== fact.name.iri);
      return { ...element, classes: holds ? [...others, fact.name] : others };
    });
    return { elements: relabelled, edges };
  }
  const to = idOf(fact.object);
  if (from === undefined || to === undefined) return { elements, edges };
  const others = edges.filter(
    (edge) => edge.from !== from || edge.to !== to || edge.property.iri !== fact.name.iri,
  );
  return { elements, edges: holds ? [...others, { from, to, property: fact.name }] : others };
}

/** The facts about named elements afterwards. */
export function assertionsOf({ after: { elements, edges } }: Transition): LogicalAxiom[] {
  const names = new Map(
    elements.map(({ id, names: all }) => [id, all.find(({ kind }) => kind === 'NamedIndividual')]),
  );
  const members = elements.flatMap(({ id, classes }) => {
    const subject = names.get(id);
    return subject ? classes.map((name): Fact => ({ kind: 'member', name, subject })) : [];
  });
  const links = edges.flatMap(({ from, to, property: name }): Fact[] => {
    const [subject, object] = [names.get(from), names.get(to)];
    return subject && object ? [{ kind: 'edge', name, subject, object }] : [];
  });
  return [...members, ...links].map((fact) => assertionOf({ fact, holds: true }));
}
