import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Individual } from '../../model/entities.ts';
import { signedFactOf } from '../../model/pin/facts.ts';
import type { GroundAction, OccludedFact } from './domain.ts';

/** The local action that occludes of each region only the facts about these individuals. */
export function cutDown(action: GroundAction, individuals: readonly Individual[]): GroundAction {
  const isIn = (individual: Individual, concept: Concept): LogicalAxiom => ({
    kind: 'ClassAssertion',
    concept,
    individual,
  });
  const facts = action.regions.flatMap(({ target, direction, condition }) => {
    const occluded = (assertion: LogicalAxiom, ...inside: LogicalAxiom[]): OccludedFact[] => {
      const fact = signedFactOf(assertion)?.fact;
      const operands = condition === undefined ? inside : [condition, ...inside];
      return fact ? [{ fact, direction, condition: { kind: 'And', operands } }] : [];
    };
    return individuals.flatMap((subject) =>
      target.kind === 'members'
        ? occluded(isIn(subject, target.name), isIn(subject, target.region))
        : individuals.flatMap((object) =>
            occluded(
              { kind: 'ObjectPropertyAssertion', role: target.role, subject, object },
              isIn(subject, target.from),
              isIn(object, target.to),
            ),
          ),
    );
  });
  return { ...action, occluded: [...action.occluded, ...facts], regions: [] };
}
