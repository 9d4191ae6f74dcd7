import { Network } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TreeNode } from '../../evolution/debugging/tree.ts';
import type { GuideView } from '../../worker/requests/guide.ts';
import type { AxiomView } from '../../worker/views.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { GraphEdge, GraphNode } from '../graph/graph.ts';
import { AxiomRow } from '../ui/axiom.tsx';
import { Empty } from '../ui/notice.tsx';

interface TreeViewProps {
  readonly tree: GuideView['tree'];
  readonly onRepair: (cut: readonly AxiomView[]) => void;
}

function numbered(axioms: readonly number[] = []): string {
  return axioms.map((axiom) => axiom + 1).join(', ');
}

function nodeOf({ state, conflict, cut }: TreeNode, index: number): GraphNode {
  const id = String(index);
  if (state === 'open') return { id, label: `{${numbered(conflict)}}`, tone: 'conflict' };
  if (state === 'repair') return { id, label: `✓ ${numbered(cut)}`, tone: 'added', shape: 'pill' };
  return { id, label: state === 'repeat' ? '= seen' : '✗ too much', shape: 'text' };
}

/** Reiter's hitting-set tree: a node is a conflict that survives, an edge cuts one of its axioms. */
export function TreeView({ tree, onRepair }: TreeViewProps): ReactNode {
  if (tree === undefined) {
    return (
      <Empty icon={Network} title="The tree is too large to draw">
        Each axiom that you keep or cut in the guide makes it smaller.
      </Empty>
    );
  }
  const { nodes, axioms } = tree;
  const edges = nodes.flatMap(({ parent, axiom }, index): GraphEdge[] =>
    axiom === undefined
      ? []
      : [
          {
            source: String(parent),
            target: String(index),
            label: `cut ${axiom + 1}`,
            axiom: axioms[axiom],
          },
        ],
  );
  const choose = ({ id }: GraphNode): void => {
    const { state, cut } = nodes[Number(id)];
    if (state === 'repair') onRepair(cut.map((axiom) => axioms[axiom]));
  };
  return (
    <>
      <ol className="repair-key" aria-label="The axioms, by their numbers in the tree">
        {axioms.map((axiom, index) => (
          <li key={axiom.key}>
            <span className="muted">{index + 1}</span>
            <AxiomRow axiom={axiom} oneLine />
          </li>
        ))}
      </ol>
      <GraphCanvas
        graph={{ nodes: nodes.map(nodeOf), edges: edges.toReversed() }}
        name="Hitting-set tree"
        direction="down"
        focus="0"
        onNode={choose}
      >
        <span>{'{…} is a conflict. Click a ✓ to preview that repair.'}</span>
      </GraphCanvas>
    </>
  );
}
