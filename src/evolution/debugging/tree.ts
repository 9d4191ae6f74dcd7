import type { AxiomId } from '../../model/ontology.ts';
import { axiomSet, DistinctSets, type AxiomSet } from './axiom-sets.ts';

/** A node of Reiter's hitting-set tree. */
export interface TreeNode {
  /** Its parent's place in the list, and the axiom that is cut on the way down. The root has neither. */
  readonly parent?: number;
  readonly axiom?: AxiomId;
  /** Everything that is cut on the way from the root. */
  readonly cut: AxiomSet;
  /**
   * `open`: a conflict survives, and there is a branch for each of its axioms. `repair`: none does.
   * `repeat` and `excess`: the branch is closed, as another has the same cut, or a repair has less.
   */
  readonly state: 'open' | 'repair' | 'repeat' | 'excess';
  readonly conflict?: AxiomSet;
}

/** The whole tree, or `undefined` if it has too many nodes. */
export function hittingSetTree(
  conflicts: readonly AxiomSet[],
  mostNodes: number,
): TreeNode[] | undefined {
  const nodes: TreeNode[] = [];
  for (const node of growTree(conflicts)) if (nodes.push(node) > mostNodes) return undefined;
  return nodes;
}

/** The nodes, breadth first, so that the first repair is a smallest one. */
export function* growTree(conflicts: readonly AxiomSet[]): Generator<TreeNode> {
  const nodes: TreeNode[] = [];
  const seen = new DistinctSets();
  const judge = (cut: AxiomSet): Pick<TreeNode, 'state' | 'conflict'> => {
    if (!seen.add(cut)) return { state: 'repeat' };
    const isWithin = (node: TreeNode): boolean => node.cut.every((axiom) => cut.includes(axiom));
    if (nodes.some((node) => node.state === 'repair' && isWithin(node))) return { state: 'excess' };
    const conflict = conflicts.find((set) => !set.some((axiom) => cut.includes(axiom)));
    return conflict === undefined ? { state: 'repair' } : { state: 'open', conflict };
  };
  nodes.push({ cut: [], ...judge([]) });
  yield nodes[0];
  for (const [parent, node] of nodes.entries()) {
    for (const axiom of node.conflict ?? []) {
      const cut = axiomSet([...node.cut, axiom]);
      const child = { parent, axiom, cut, ...judge(cut) };
      nodes.push(child);
      yield child;
    }
  }
}
