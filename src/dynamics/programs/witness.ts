import type { Shared } from '../../model/pin/algebra.ts';
import { shrink } from '../../reasoning/justifications.ts';
import { Replay } from '../temporal/core/replay.ts';
import { Case, searchCases } from './cases.ts';
import type { Graph } from './graph.ts';
import type { Knowledge } from './knowledge.ts';
import type { Property } from './property.ts';
import { positionsOf, Search, type Path } from './search.ts';

/** More assumptions than this are given as they were found. */
const MOST_MINIMISED = 40;

/** A path that is a run from every initial world of its search's case. */
export interface Witness {
  readonly search: Search;
  readonly path: Path;
}

/**
 * A run that meets the property's goal, from any initial world. The hopeful search sees every real
 * run, and a path whose demands share a model is one. Each split decides one of finitely many formulas.
 */
export function findWitness(graph: Graph, property: Property): Witness | undefined {
  const { knowledge } = graph.control;
  return searchCases<Witness>(knowledge, (given) => {
    const search = new Search(graph, property, given);
    const path = search.path(property.goal, 'hopeful');
    if (path === undefined) return undefined;
    const demands = search.demandsOf(path);
    const assumptions = [...given.assumptions, ...demands];
    const core = knowledge.coreOf(assumptions);
    const splitOn = core?.find((formula) => demands.includes(formula)) ?? search.doubtOn(path);
    return splitOn ? { splitOn } : { found: generalised({ search, path }, assumptions) };
  });
}

/** The witness, in the widest case that its path and the truth of its goal allow. */
function generalised(
  { search: { graph, property }, path }: Witness,
  assumptions: readonly Shared[],
): Witness {
  const positions = positionsOf(path);
  const guards = new Set(positions.flatMap(({ move }) => move.guard));
  const within = (further: readonly Shared[]): Search =>
    new Search(graph, property, new Case(graph.control.knowledge.algebra, [...guards, ...further]));
  const isEnough = (further: readonly Shared[]): boolean => {
    const search = within(further);
    const states = positions.map(({ state }) => state);
    const durations = positions.map(({ move }) => move.duration);
    const shape = { length: positions.length, loopStart: path.prefix.length, durations };
    return (
      new Replay(shape, (part) => search.truthsAlong(part, states)).truthsOf(
        property.goal.sentence,
      )[0] === true
    );
  };
  let further = assumptions.filter((assumption) => !guards.has(assumption));
  if (further.length > 0 && further.length <= MOST_MINIMISED)
    further = isEnough([]) ? [] : shrink(further, isEnough);
  return { search: within(further), path };
}

/** The formulas, but for those that follow from the others and the document. */
export function irredundant(knowledge: Knowledge, formulas: readonly Shared[]): readonly Shared[] {
  if (formulas.length > MOST_MINIMISED) return formulas;
  return formulas.reduceRight((kept, formula) => {
    const others = kept.filter((each) => each !== formula);
    return knowledge.coreOf([...others, knowledge.algebra.not(formula)]) ? others : kept;
  }, formulas);
}
