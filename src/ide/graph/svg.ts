import type { Core, EdgeSingular, NodeSingular, Position } from 'cytoscape';
import { token } from '../state/theme.ts';
import {
  EDGE_FONT_SIZE,
  FADED_OPACITY,
  FONT_SIZE,
  HATCHED_EDGE,
  LINE_HEIGHT,
  SHADE,
} from './appearance.ts';

const MARGIN = 16;

type Attributes = Record<string, string | number | undefined>;

function tag(name: string, attributes: Attributes, text?: string): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      element.setAttribute(key, String(typeof value === 'number' ? +value.toFixed(2) : value));
  }
  if (text !== undefined) element.textContent = text;
  return element;
}

function lines(
  label: string,
  { x, y }: Position,
  size: number,
  style: Record<string, string | number>,
): SVGElement[] {
  const all = label === '' ? [] : label.split('\n');
  return all.map((line, index) => {
    const offset = (index - (all.length - 1) / 2) * size * LINE_HEIGHT + size * 0.35;
    return tag('text', { x, y: y + offset, 'font-size': size, ...style }, line);
  });
}

function strokeOf(element: NodeSingular | EdgeSingular): Record<string, string | undefined> {
  return {
    stroke: element.data('ink') as string,
    'stroke-dasharray': element.hasClass('dashed') ? '6 3' : undefined,
  };
}

function nodeParts(node: NodeSingular): SVGElement[] {
  const { x, y } = node.position();
  const { width, height, radius } = node.data() as Record<string, number>;
  const outline = (margin: number, paint: Attributes): SVGElement => {
    const [rx, ry] = [width / 2 + margin, height / 2 + margin];
    return node.hasClass('circle')
      ? tag('ellipse', { cx: x, cy: y, rx, ry, ...paint })
      : tag('rect', { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry, rx: radius, ...paint });
  };
  const label = lines(node.data('label') as string, { x, y }, FONT_SIZE, { fill: token('text') });
  if (node.hasClass('text')) return label;
  const layers = [
    node.hasClass('shaded') &&
      outline(SHADE.padding, { fill: token('accent'), opacity: SHADE.opacity }),
    outline(0, { ...strokeOf(node), fill: node.data('fill') as string }),
    node.hasClass('hatched') && outline(-1, { fill: 'url(#hatch)' }),
    node.hasClass('ringed') && outline(-3, { ...strokeOf(node), fill: 'none' }),
  ];
  return [...layers.filter((layer) => layer !== false), ...label];
}

function edgeParts(edge: EdgeSingular): SVGElement[] {
  const [from, to] = [edge.sourceEndpoint(), edge.targetEndpoint()];
  const controls = (edge.controlPoints() as Position[] | undefined) ?? [];
  const fill = edge.data('ink') as string;
  const curve = controls.map((control, index) => {
    const next = controls.at(index + 1);
    const end =
      next === undefined ? to : { x: (control.x + next.x) / 2, y: (control.y + next.y) / 2 };
    return `Q${control.x} ${control.y} ${end.x} ${end.y}`;
  });
  const d = `M${from.x} ${from.y} ${curve.join(' ') || `L${to.x} ${to.y}`}`;
  const tip = (at: Position, behind: Position): SVGElement => {
    const angle = (Math.atan2(at.y - behind.y, at.x - behind.x) * 180) / Math.PI;
    const shape = edge.hasClass('clash') ? 'M0 -5h-3v10h3z' : 'M0 0l-9 -4.5v9z';
    return tag('path', {
      d: shape,
      fill,
      transform: `translate(${at.x} ${at.y}) rotate(${angle})`,
    });
  };
  const hatching = {
    'stroke-width': HATCHED_EDGE.width,
    'stroke-dasharray': HATCHED_EDGE.dashes.join(' '),
  };
  const halo = { fill, stroke: token('background'), 'stroke-width': 5, 'paint-order': 'stroke' };
  return [
    ...(edge.hasClass('shaded')
      ? [
          tag('path', {
            d,
            fill: 'none',
            stroke: token('accent'),
            'stroke-width': 2 * SHADE.padding,
            opacity: SHADE.opacity,
          }),
        ]
      : []),
    tag('path', { d, fill: 'none', ...strokeOf(edge), ...(edge.hasClass('hatched') && hatching) }),
    ...(edge.hasClass('line') ? [] : [tip(to, controls.at(-1) ?? from)]),
    ...(edge.hasClass('clash') ? [tip(from, controls.at(0) ?? to)] : []),
    ...lines(edge.data('label') as string, edge.midpoint(), EDGE_FONT_SIZE, halo),
  ];
}

function hatchPattern(): SVGElement {
  const tile = { width: 8, height: 8, patternUnits: 'userSpaceOnUse' };
  const pattern = tag('pattern', { id: 'hatch', ...tile, patternTransform: 'rotate(45)' });
  pattern.append(tag('rect', { width: 4, height: 8, fill: token('hatch') }));
  return pattern;
}

/** The picture as it is laid out now, as an SVG document. */
export function toSvg(cy: Core): string {
  const { x1, y1, w, h } = cy.elements().boundingBox();
  const [x, y, width, height] = [x1 - MARGIN, y1 - MARGIN, w + 2 * MARGIN, h + 2 * MARGIN];
  const svg = tag('svg', {
    viewBox: `${x} ${y} ${width} ${height}`,
    width,
    height,
    'font-family': 'Inter, "DejaVu Sans", sans-serif',
    'text-anchor': 'middle',
    'stroke-width': 1.4,
  });
  if (cy.nodes('.hatched').nonempty()) svg.append(hatchPattern());
  svg.append(tag('rect', { x, y, width, height, fill: token('background') }));
  const add = (element: NodeSingular | EdgeSingular, parts: SVGElement[]): void => {
    const group = tag('g', { opacity: element.hasClass('faded') ? FADED_OPACITY : undefined });
    group.append(...parts);
    svg.append(group);
  };
  cy.edges()
    .not('.absent')
    .forEach((edge) => add(edge, edgeParts(edge)));
  cy.nodes()
    .not('.absent')
    .forEach((node) => add(node, nodeParts(node)));
  return new XMLSerializer().serializeToString(svg);
}
