// Regions as lists of facts about named individuals.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Individual } from '../../model/entities.ts';
import { signedFactOf, type Fact } from '../../model/pin/facts.ts';
import type { GroundAction, OccludedFact, Region } from './domain.ts';

interface Candidate {
  readonly fact: Fact;
  /** The fact lies in the region just when all of these hold. */
  readonly inside: readonly LogicalAxiom[];
}

function isIn(individual: Individual, concept: Concept): LogicalAxiom {
  return { kind: 'ClassAssertion', concept, individual };
}

/** The facts about these individuals that may lie in a region. */
export function candidatesIn({ target }: Region, individuals: readonly Individual[]): Candidate[] {
  const candidate = (assertion: LogicalAxiom, ...inside: LogicalAxiom[]): Candidate[] => {
    const fact = signedFactOf(assertion)?.fact;
    return fact ? [{ fact, inside }] : [];
  };
  return individuals.flatMap((subject) =>
    target.kind === 'members'
      ? candidate(isIn(subject, target.name), isIn(subject, target.region))
      : individuals.flatMap((object) =>
          candidate(
            { kind: 'ObjectPropertyAssertion', role: target.role, subject, object },
            isIn(subject, target.from),
            isIn(object, target.to),
          ),
        ),
  );
}

/** The local action that occludes of each region only the facts about these individuals. */
export function cutDown(action: GroundAction, individuals: readonly Individual[]): GroundAction {
  const facts = action.regions.flatMap((region) =>
    candidatesIn(region, individuals).map(({ fact, inside }): OccludedFact => {
      const { direction, condition } = region;
      const operands = condition === undefined ? inside : [condition, ...inside];
      return { fact, direction, condition: { kind: 'And', operands } };
    }),
  );
  return { ...action, occluded: [...action.occluded, ...facts], regions: [] };
}
