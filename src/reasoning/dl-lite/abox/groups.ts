import type { AxiomId } from '../../../model/ontology.ts';
import type { TermId } from './facts.ts';

/**
 * Many conflicts at once: any two assertions on different sides contradict each other. A group
 * with one side holds an assertion that is inconsistent by itself.
 */
export interface ConflictGroup {
  readonly kind: 'disjoint' | 'functional' | 'negated' | 'impossible';
  /** The axiom that it breaks. An assertion and a negated one may need none. */
  readonly axiom: AxiomId | undefined;
  /** The individual that it is about. */
  readonly term: TermId;
  /** Each in ascending order, and ordered by their first members. */
  readonly sides: readonly (readonly AxiomId[])[];
}

/** The minimal inconsistent sets of assertions, each once. A group can hold billions of them. */
export function* minimalConflicts(groups: Iterable<ConflictGroup>): Iterable<AxiomId[]> {
  const seen = new Set<string>();
  for (const group of groups) {
    for (const conflict of conflictsIn(group)) {
      const key = conflict.join(' ');
      if (seen.has(key)) continue;
      seen.add(key);
      yield conflict;
    }
  }
}

function* conflictsIn({ sides }: ConflictGroup): Iterable<AxiomId[]> {
  if (sides.length === 1) yield [...sides[0]];
  for (let i = 0; i < sides.length; i++) {
    for (let j = i + 1; j < sides.length; j++) {
      for (const left of sides[i])
        for (const right of sides[j]) yield left < right ? [left, right] : [right, left];
    }
  }
}

/** One conflict that stands for the group. */
export function sampleOf({ sides }: ConflictGroup): AxiomId[] {
  return sides.slice(0, 2).map((side) => side[0]);
}
