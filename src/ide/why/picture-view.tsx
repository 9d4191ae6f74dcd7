import type { ReactNode } from 'react';
import type { Picture, PictureEdge } from '../../operations/debugging/sketch.ts';
import type { AxiomView } from '../../worker/views.ts';
import { sourceToken } from '../state/theme.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { GraphEdge, GraphNode } from '../graph/graph.ts';
import { useWorkspace } from '../state/workspace.ts';
import { baseName } from '../ui/words.ts';
import { selectInPicture } from './subject.ts';

const SHAPES: Record<string, GraphNode['shape']> = { Class: 'box', NamedIndividual: 'circle' };

interface PictureViewProps {
  readonly picture: Picture<AxiomView>;
  readonly name: string;
  readonly onGrow?: (id: string) => void;
}

/** With several files, an edge has the colour of the one that states it, and a correspondence its confidence. */
function edgeOf(
  { from, to, kind, axiom }: PictureEdge<AxiomView>,
  file: number | undefined,
): GraphEdge {
  const label = axiom?.weight === undefined ? undefined : String(Number(axiom.weight.toFixed(2)));
  const edge = { source: from, target: to, axiom };
  switch (kind) {
    case 'inclusion':
      return { ...edge, label, file };
    case 'clash':
      return {
        ...edge,
        kind: 'clash',
        tone: 'conflict',
        label: from === to ? 'empty' : 'disjoint',
      };
    case 'implied':
      return { ...edge, dashed: true };
    case 'other-end':
      return { ...edge, dashed: true, label: 'needs' };
  }
}

export function PictureView({ picture, name, onGrow }: PictureViewProps): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const stating = new Set(picture.edges.map(({ axiom }) => axiom?.file));
  const sources = files.filter((file) => file.index !== undefined && stating.has(file.name));
  const legend = sources.length > 1 ? sources : [];
  const nodes = picture.nodes.map(({ id, label, entity, isEmpty, undrawn }): GraphNode => ({
    id,
    label,
    entity,
    hidden: undrawn,
    tone: isEmpty ? 'conflict' : 'neutral',
    shape: SHAPES[entity?.kind ?? ''] ?? 'pill',
  }));
  const edges = picture.edges.map((edge) =>
    edgeOf(edge, legend.find((file) => file.name === edge.axiom?.file)?.index),
  );
  return (
    <GraphCanvas
      graph={{ nodes, edges }}
      name={name}
      focus={picture.focus}
      folds={onGrow === undefined}
      onNode={({ entity }) => entity && selectInPicture(entity)}
      onGrow={onGrow && (({ id }) => onGrow(id))}
    >
      {legend.map(({ id, name: file, index = 0 }) => (
        <span key={id} style={{ color: `var(--${sourceToken(index)})` }}>
          → {baseName(file)}
        </span>
      ))}
      {onGrow && picture.nodes.some(({ undrawn }) => undrawn > 0) && (
        <span>Double-click a + for more</span>
      )}
    </GraphCanvas>
  );
}
