import type { Class, Individual } from '../../model/entities.ts';
import { childrenOf, type Shared } from '../../model/pin/algebra.ts';
import { nodesOf, rebuilt } from './graphs.ts';
import type { Workshop } from './workshop.ts';

export interface Abbreviated {
  readonly roots: readonly Shared[];
  /** Each after those that its body uses. */
  readonly definitions: readonly { readonly name: Class; readonly body: Shared }[];
}

/** A formula this short is easier to read than its name would be. */
const LONGEST_UNNAMED_FORMULA = 12;
const DEEPEST_UNNAMED = 24;

/**
 * Names each compound part that would be written twice, if it has more than `longestUnnamed` symbols.
 * A named formula is asserted of `anchor`, for which any individual will do.
 */
export function abbreviated(
  workshop: Workshop,
  roots: readonly Shared[],
  anchor: Individual,
  longestUnnamed: number,
): Abbreviated {
  const { algebra } = workshop;
  const nodes = nodesOf(roots);
  const uses = new Map<Shared, number>();
  for (const part of [...roots, ...nodes.filter(isCompound).flatMap(childrenOf)].map(coreOf))
    uses.set(part, (uses.get(part) ?? 0) + 1);

  const definitions: { name: Class; body: Shared }[] = [];
  const written = new Map<Shared, { node: Shared; size: number; depth: number }>();
  const replace = (part: Shared): Shared => written.get(part)?.node ?? part;
  for (const node of nodes) {
    const parts = childrenOf(node).flatMap((child) => written.get(child) ?? []);
    const own = Number(node.kind !== 'not');
    const size = parts.reduce((sum, part) => sum + part.size, own);
    const depth = parts.reduce((most, part) => Math.max(most, part.depth), 0) + own;
    const longest = Math.max(longestUnnamed, node.global ? LONGEST_UNNAMED_FORMULA : 0);
    const isRepeated = (uses.get(node) ?? 0) > 1 && size > longest;
    const body = rebuilt(algebra, node, replace);
    if (isCompound(node) && (isRepeated || depth > DEEPEST_UNNAMED)) {
      const name = workshop.freshName('Part');
      definitions.push({ name, body });
      const named = node.global ? algebra.at(anchor, algebra.name(name)) : algebra.name(name);
      written.set(node, { node: named, size: 1, depth: 1 });
    } else {
      written.set(node, { node: body, size, depth });
    }
  }
  return { roots: roots.map(replace), definitions };
}

function isCompound(node: Shared): boolean {
  if (node.kind !== 'atLeast') return node.kind === 'and';
  return node.filler.kind !== 'nominal' && node.filler.kind !== 'top';
}

/** What lies under the `¬` and the `@`, which are written afresh at each use. */
function coreOf(node: Shared): Shared {
  return node.kind === 'not' || node.kind === 'at' ? coreOf(node.operand) : node;
}
