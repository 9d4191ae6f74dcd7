import type { Core, NodeSingular } from 'cytoscape';

const ROW_GAP = 30;
const COLUMN_GAP = 44;
const NODE_GAP = 24;
const MOST_COLUMNS = 5;
/** A picture that fits at this zoom is left as it is. */
const COMFORTABLE_ZOOM = 0.8;

type Layer = readonly NodeSingular[];

const sizeOf = (node: NodeSingular, side: 'width' | 'height'): number => node.data(side) as number;

function widthOf(layer: Layer): number {
  return layer.reduce((sum, node) => sum + sizeOf(node, 'width') + NODE_GAP, -NODE_GAP);
}

/** From the bottom up, and each from left to right. */
function layersOf(cy: Core): Layer[] {
  const levelOf = (node: NodeSingular): number => Math.round(node.position('y'));
  const nodes = cy.nodes().toArray();
  return [...new Set(nodes.map(levelOf))]
    .sort((upper, lower) => lower - upper)
    .map((level) =>
      nodes
        .filter((node) => levelOf(node) === level)
        .sort((left, right) => left.position('x') - right.position('x')),
    );
}

function inColumns(layers: readonly Layer[], count: number): Layer[][] {
  const rows = Math.ceil(layers.length / count);
  return Array.from({ length: Math.ceil(layers.length / rows) }, (_, i) =>
    layers.slice(i * rows, (i + 1) * rows),
  );
}

/** Winds layers that are too many for the room into columns: up the first, down the next, and so on. */
export function fold(cy: Core, room: { width: number; height: number }): void {
  if (cy.nodes().empty() || room.height / cy.nodes().boundingBox().h >= COMFORTABLE_ZOOM) return;
  const layers = layersOf(cy);
  const pitch = Math.max(...cy.nodes().map((node) => sizeOf(node, 'height'))) + ROW_GAP;
  const columnWidth = (column: Layer[]): number => Math.max(...column.map(widthOf)) + COLUMN_GAP;
  const zoomOf = (columns: Layer[][]): number =>
    Math.min(
      COMFORTABLE_ZOOM,
      room.width / columns.reduce((sum, column) => sum + columnWidth(column), -COLUMN_GAP),
      room.height / (columns[0].length * pitch - ROW_GAP),
    );
  const [best] = Array.from({ length: MOST_COLUMNS }, (_, i) => inColumns(layers, i + 1)).sort(
    (left, right) => zoomOf(right) - zoomOf(left),
  );
  let left = 0;
  best.forEach((column, index) => {
    column.forEach((layer, step) => {
      const y = -pitch * (index % 2 === 0 ? step : best[0].length - 1 - step);
      let x = left + (columnWidth(column) - widthOf(layer)) / 2;
      for (const node of layer) {
        node.position({ x: x + sizeOf(node, 'width') / 2, y });
        x += sizeOf(node, 'width') + NODE_GAP;
      }
    });
    left += columnWidth(column);
  });
}
