import type { Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import type { Pin } from '../../model/pin/pin.ts';
import type { Workshop } from './workshop.ts';

/**
 * The value of the fact that is best for all the formulas, if there is one. `pin` pins that fact.
 *
 * Observation 12 of Drescher, Liu, Baader, Guhlemann, Petersohn, Steinke and Thielscher, "Putting ABox
 * Updates into Action", counts negation signs only. Here `∀` and `≤` are negations of `≥`, so they count too.
 */
export function favouredValue(
  workshop: Workshop,
  formulas: readonly Shared[],
  fact: Fact,
  pin: Pin,
): boolean | undefined {
  if (!workshop.uses('polarity')) return undefined;
  const signs = new Set<boolean>();
  const seen = new Set<number>();
  const pending = formulas.map((node) => ({ node, isPositive: true }));
  for (let next = pending.pop(); next !== undefined && signs.size < 2; next = pending.pop()) {
    const { node, isPositive } = next;
    const key = 2 * node.id + Number(isPositive);
    if (seen.has(key) || (node.global && pin.of(node) === node)) continue;
    seen.add(key);
    if (workshop.predicateOf(node) === fact.name.iri) signs.add(isPositive);
    for (const part of workshop.partsOf(node))
      pending.push({ node: part, isPositive: isPositive !== (node.kind === 'not') });
  }
  return signs.size === 2 ? undefined : signs.has(true);
}
