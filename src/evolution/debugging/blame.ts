import type { Budget } from '../../model/budget.ts';
import { EntityMap } from '../../model/entities.ts';
import type { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { DistinctSets, type AxiomSet, type Listing } from './axiom-sets.ts';
import { Effort } from './effort.ts';
import type { Funnel, Vertex } from './funnel.ts';
import { MipsFinder, type Finding } from './mips.ts';
import { ownerOf, type Predicate } from './roots.ts';

/** With few clashes each gets a large share of the sample, so that small cases are counted in full. */
const FEW_CLASHES = 32;
const LARGE_SHARE = 128;
const SMALL_SHARE = 8;
const STEPS_PER_SAMPLE = 400;

/** What has been sampled from one funnel. It lasts as long as the funnel does. */
interface Sampled {
  readonly share: number;
  readonly mips: readonly Finding[];
  readonly complete: boolean;
  readonly firstFrom: Map<Vertex, AxiomSet | undefined>;
}

const SAMPLED = new WeakMap<Funnel, Sampled>();

export interface Sample extends Listing {
  /** The sampled MIPS that start at a root. */
  of(root: Predicate): readonly AxiomSet[];
}

/** All MIPS if they are few, and otherwise the shortest of each clash and one for every root. */
export function sampleMips(graph: TBoxGraph, budget: Budget): Sample {
  const finder = new MipsFinder(graph, budget);
  const share = finder.funnels.length <= FEW_CLASHES ? LARGE_SHARE : SMALL_SHARE;
  const samples = finder.funnels.map((funnel) => sampled(finder, funnel, share, budget));
  const all = new DistinctSets();
  const byRoot = new EntityMap<DistinctSets>();
  const record = (apex: Vertex, axioms: AxiomSet): void => {
    const root = ownerOf(graph, apex.node);
    const known = byRoot.get(root) ?? new DistinctSets();
    byRoot.set(root, known);
    known.add(axioms);
    all.add(axioms);
  };
  for (const { mips } of samples) for (const { apex, axioms } of mips) record(apex, axioms);
  finder.funnels.forEach((funnel, i) => {
    const { complete, firstFrom } = samples[i];
    for (const apex of complete ? [] : funnel.apexes) {
      if (byRoot.get(ownerOf(graph, apex.node)) !== undefined) continue;
      if (!firstFrom.has(apex)) firstFrom.set(apex, firstMips(finder, funnel, apex, budget));
      const axioms = firstFrom.get(apex);
      if (axioms !== undefined) record(apex, axioms);
    }
  });
  return {
    sets: all.sets,
    complete: samples.every(({ complete }) => complete),
    of: (root) => byRoot.get(root)?.sets ?? [],
  };
}

function sampled(finder: MipsFinder, funnel: Funnel, share: number, budget: Budget): Sampled {
  const known = SAMPLED.get(funnel);
  if (known?.share === share) return known;
  const effort = new Effort(share * STEPS_PER_SAMPLE + funnel.vertices.length * 8, budget);
  const search = finder.findings(effort, { funnels: [funnel] });
  const mips: Finding[] = [];
  let step = search.next();
  for (; !step.done && mips.length < share; step = search.next()) mips.push(step.value);
  const result = { share, mips, complete: step.value === true, firstFrom: new Map() };
  SAMPLED.set(funnel, result);
  return result;
}

function firstMips(
  finder: MipsFinder,
  funnel: Funnel,
  apex: Vertex,
  budget: Budget,
): AxiomSet | undefined {
  const effort = new Effort(STEPS_PER_SAMPLE + funnel.vertices.length * 8, budget);
  const startsAt = (node: number): boolean => node === apex.node;
  const step = finder.findings(effort, { funnels: [funnel], startsAt }).next();
  return step.done ? undefined : step.value.axioms;
}
