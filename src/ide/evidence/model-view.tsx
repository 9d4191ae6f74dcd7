import type { ReactNode } from 'react';
import type { ModelPicture, PicturedElement } from '../../operations/reasoning/model-picture.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import { counted } from '../ui/words.ts';

const MOST_CLASSES_SHOWN = 3;

function nodeOf({ id, names, classes, values, asked, copies = 1 }: PicturedElement): GraphNode {
  const more = classes.length > MOST_CLASSES_SHOWN ? ', …' : '';
  const lines = [
    `${asked ? '▸ ' : ''}${names.join(' = ') || `#${id + 1}`}${copies > 1 ? ` (×${copies})` : ''}`,
    classes.slice(0, MOST_CLASSES_SHOWN).join(', ') + more,
    ...values,
  ];
  const look = names.length > 0 ? ({ tone: 'accent' } as const) : { dashed: true };
  return { id: String(id), label: lines.filter(Boolean).join('\n'), shape: 'pill', ...look };
}

export function graphOf({ elements, edges }: ModelPicture): Graph {
  const links = new Map<string, GraphEdge>();
  for (const { from, to, role } of edges) {
    const label = [links.get(`${from} ${to}`)?.label ?? [], role].flat().join(', ');
    links.set(`${from} ${to}`, { source: String(from), target: String(to), label });
  }
  const repeats = elements.flatMap(({ id, continuesLike }): GraphEdge[] =>
    continuesLike === undefined
      ? []
      : [
          {
            source: String(id),
            target: String(continuesLike),
            label: 'continues like',
            kind: 'aside',
            dashed: true,
          },
        ],
  );
  return { nodes: elements.map(nodeOf), edges: [...links.values(), ...repeats] };
}

/** A model: named elements solid, invented ones hollow, merged names together. */
export function ModelView({ model }: { readonly model: ModelPicture }): ReactNode {
  return (
    <GraphCanvas graph={graphOf(model)} name="Model" direction="right" focus="0">
      {model.elements.some(({ asked }) => asked) && <span>▸ what was asked about</span>}
      {model.elements.some(({ names }) => names.length === 0) && <span>hollow: invented</span>}
      {model.hidden > 0 && <span>{counted(model.hidden, 'further element')} not shown</span>}
    </GraphCanvas>
  );
}
