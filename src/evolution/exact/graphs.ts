// Walks over shared concepts. A long run of steps makes a deep graph, so none of them recurses.
import { childrenOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';

/** The nodes at or below the roots, each after its children. `enters` can keep the walk out of a node. */
export function nodesOf(
  roots: Iterable<Shared>,
  enters: (node: Shared) => boolean = () => true,
): Shared[] {
  const reached = new Set(roots);
  for (const node of reached)
    if (enters(node)) for (const child of childrenOf(node)) reached.add(child);
  return [...reached].sort((left, right) => left.id - right.id);
}

/** The node with other children. */
export function rebuilt(
  algebra: Algebra,
  node: Shared,
  replace: (child: Shared) => Shared,
): Shared {
  switch (node.kind) {
    case 'not':
      return algebra.not(replace(node.operand));
    case 'and':
      return algebra.and(node.operands.map(replace));
    case 'at':
      return algebra.at(node.individual, replace(node.operand));
    case 'atLeast':
      return algebra.atLeast(node.count, node.role, replace(node.filler));
    default:
      return node;
  }
}

export function unsigned(node: Shared): Shared {
  return node.kind === 'not' ? node.operand : node;
}

/** How many symbols the roots have when written out. `copies` is how often a node writes its children. */
export function writtenSize(
  roots: readonly Shared[],
  copies: (node: Shared) => number = () => 1,
): number {
  const sizes = new Map<Shared, number>();
  const total = (nodes: readonly Shared[]): number =>
    nodes.reduce((sum, node) => sum + (sizes.get(node) ?? 0), 0);
  for (const node of nodesOf(roots))
    sizes.set(node, Number(node.kind !== 'not') + copies(node) * total(childrenOf(node)));
  return total(roots);
}

/** How deeply the roots are nested when written out. */
export function writtenDepth(roots: readonly Shared[]): number {
  const depths = new Map<Shared, number>();
  const deepest = (nodes: readonly Shared[]): number =>
    nodes.reduce((most, node) => Math.max(most, depths.get(node) ?? 0), 0);
  for (const node of nodesOf(roots))
    depths.set(node, Number(node.kind !== 'not') + deepest(childrenOf(node)));
  return deepest(roots);
}
