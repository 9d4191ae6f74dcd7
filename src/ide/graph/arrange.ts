import type { Core, EdgeSingular, LayoutOptions, NodeSingular } from 'cytoscape';
import { EDGE_FONT_SIZE, textWidth } from './appearance.ts';
import type { Direction, GraphEdge } from './graph.ts';

const RANK_DIRECTIONS = { up: 'BT', down: 'TB', left: 'RL', right: 'LR' };
const MARGIN = 16;
/** The corner at the bottom right that the picture's buttons cover. */
const TOOLS = { width: 120, height: 40 };
const LARGEST_ZOOM = 1.15;
/** Labels cannot be read below this, so a larger graph is cut off instead, and can be dragged. */
const SMALLEST_ZOOM = 0.5;
/** So many edges at one node need their ends close together, and length to keep their labels apart. */
const WIDE_FAN = 7;
const LOOP_DIRECTIONS = [0, 180, 90, -90];
const BENDS = [50, -50, 90, -90, 140, -140, 200, -200, 280, -280, 380, -380];

function widthOfLabel(edge: EdgeSingular): number {
  const lines = (edge.data('label') as string).split('\n');
  return Math.max(...lines.map((line) => textWidth(line, EDGE_FONT_SIZE)));
}

/** Puts the nodes in layers. The same graph always gets the same picture. */
export function arrange(cy: Core, direction: Direction): void {
  const labelWidth = (edges: EdgeSingular[]): number => Math.max(0, ...edges.map(widthOfLabel));
  const layered = cy.edges().not('.clash, .aside');
  const along = labelWidth(layered.toArray() as EdgeSingular[]);
  const across = labelWidth(cy.edges('.clash, .aside').toArray());
  const sideways = direction === 'left' || direction === 'right';
  const isFan = cy.nodes().maxDegree(false) > WIDE_FAN;
  const options = {
    name: 'dagre',
    // Panes are wider than high, so nodes without any link stand in a row.
    rankDir: RANK_DIRECTIONS[cy.edges().empty() ? 'down' : direction],
    rankSep: sideways ? Math.max(48, along + (isFan ? 140 : 36)) : along > 0 ? 60 : 44,
    nodeSep: sideways
      ? direction === 'left' || isFan
        ? 12
        : 36
      : Math.max(cy.edges('.clash').empty() ? 24 : 64, across + 36, along / 2),
    fit: false,
  };
  cy.nodes()
    .union(layered)
    .layout(options as LayoutOptions)
    .run();
}

/** Sends the loops of a node out on different sides, each far enough to clear it. */
export function spreadLoops(cy: Core): void {
  cy.nodes().forEach((node) => {
    node.edgesWith(node).forEach((loop, index) => {
      const [width, height] = [node.data('width'), node.data('height')] as number[];
      const loopDirection = LOOP_DIRECTIONS[index % LOOP_DIRECTIONS.length];
      const isSideways = Math.abs(loopDirection) === 90;
      const label = loop.data('label') as string;
      const room = isSideways
        ? width + widthOfLabel(loop)
        : height + EDGE_FONT_SIZE * label.split('\n').length;
      loop.data({ loopDirection: (loopDirection * Math.PI) / 180, loopSize: 0.45 * room + 28 });
    });
  });
}

/** Curves each edge that would otherwise run through a node. */
export function avoidNodes(cy: Core): void {
  const nodes = cy.nodes().toArray();
  cy.edges().forEach((edge) => {
    if (edge.isLoop() || (edge.data('edge') as GraphEdge).straight) return;
    const others = nodes.filter((node) => !node.same(edge.source()) && !node.same(edge.target()));
    const isClear = (bend: number): boolean => !others.some((node) => crosses(edge, bend, node));
    if (!isClear(0)) edge.data('bend', BENDS.find(isClear) ?? BENDS[0]);
  });
}

function crosses(edge: EdgeSingular, bend: number, node: NodeSingular): boolean {
  const from = edge.source().position();
  const to = edge.target().position();
  const centre = node.position();
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  const halfWidth = (node.data('width') as number) / 2 + 4;
  const halfHeight = (node.data('height') as number) / 2 + 4;
  for (let t = 0; t < 1; t += 12 / length) {
    const offset = (2 * t * (1 - t) * bend) / length;
    const x = from.x + t * dx - offset * dy;
    const y = from.y + t * dy + offset * dx;
    if (Math.abs(x - centre.x) < halfWidth && Math.abs(y - centre.y) < halfHeight) return true;
  }
  return false;
}

export function roomIn(cy: Core): { width: number; height: number } {
  return { width: cy.width() - 2 * MARGIN, height: cy.height() - 2 * MARGIN };
}

/** Shows all of the graph if that leaves it legible, or if `whole`; otherwise the part around `focus`. */
export function frame(
  cy: Core,
  { whole = false, focus }: { whole?: boolean; focus?: string },
): void {
  if (cy.destroyed() || cy.elements().empty()) return;
  const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const { w, h } = cy.elements().boundingBox();
  const { width, height } = roomIn(cy);
  const fitting = Math.min(width / w, height / h);
  cy.zoom(Math.min(LARGEST_ZOOM * scale, Math.max(fitting, whole ? 0.05 : SMALLEST_ZOOM)));
  const focused = cy.getElementById(focus ?? '');
  cy.center(cy.zoom() > fitting && focused.nonempty() ? focused : cy.elements());
  const { x1, x2, y1, y2 } = cy.elements().renderedBoundingBox();
  cy.panBy({ x: slack(x1, x2, cy.width()), y: slack(y1, y2, cy.height()) });
  if (cy.zoom() <= fitting) clearTools(cy, scale);
}

/** Shrinks the picture towards the top until no node lies under the buttons or the legend. */
function clearTools(cy: Core, scale: number): void {
  const left = cy.width() - TOOLS.width * scale;
  const top = cy.height() - TOOLS.height * scale;
  const legend = cy.container()?.parentElement?.querySelector('.graph-legend > :last-child');
  const legendEnd =
    legend instanceof HTMLElement ? MARGIN + legend.offsetLeft + legend.offsetWidth : 0;
  const boxes = cy.nodes().map((node) => node.renderedBoundingBox());
  const exposed = boxes.filter(({ x1, x2 }) => x2 > left || x1 < legendEnd);
  const bottom = Math.max(top, ...exposed.map(({ y2 }) => y2));
  const level = (cy.zoom() * (top - MARGIN)) / (bottom - MARGIN);
  cy.zoom({ level, renderedPosition: { x: cy.width() / 2, y: MARGIN } });
}

export function isOutOfSight(cy: Core, id: string | undefined): boolean {
  const node = cy.getElementById(id ?? '');
  if (node.empty()) return false;
  const { x1, x2, y1, y2 } = node.renderedBoundingBox();
  return x1 < 0 || y1 < 0 || x2 > cy.width() || y2 > cy.height();
}

/** How far to move a stretch so that it is centred if it fits, and otherwise leaves no room unused. */
function slack(start: number, end: number, room: number): number {
  if (end - start <= room - 2 * MARGIN) return (room - start - end) / 2;
  return Math.min(0, MARGIN - start) + Math.max(0, room - MARGIN - end);
}
