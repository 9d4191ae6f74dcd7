import { Update } from '../../evolution/exact/update.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import {
  beforeAfter,
  projectionAfter,
  type BeforeAfter,
} from '../../operations/exact/before-after.ts';
import type { Context } from '../context.ts';
import { requestOf, type Wish } from '../wish.ts';

/** One model before and after an exact update: with `lost`, one in which that ends up false. */
export function model(
  context: Context,
  { wish, lost }: { wish: Wish; lost?: LogicalAxiom },
): { pictures?: BeforeAfter } {
  const { budget } = context;
  const update = new Update(requestOf(context, wish));
  return { pictures: beforeAfter(update, projectionAfter(update, budget), lost, budget) };
}
