import type { ElementDefinition, NodeSingular, StylesheetJson } from 'cytoscape';
import { sourceToken, token } from '../state/theme.ts';
import type { Graph, GraphEdge, GraphNode } from './graph.ts';

const FONT = '"Inter Variable", "DejaVu Sans Mono", sans-serif';
export const FONT_SIZE = 13;
export const EDGE_FONT_SIZE = 11;
export const LINE_HEIGHT = 1.3;
export const FADED_OPACITY = 0.5;
export const SHADE = { opacity: 0.12, padding: 12 };
/** A hatched edge is wide, with short dashes. */
export const HATCHED_EDGE = { width: 6, dashes: [1.5, 3] };

const WIDEST_LINE = 190;
const HATCH_SPACING = 9;

const ruler = document.createElement('canvas').getContext('2d');

export function textWidth(text: string, size = FONT_SIZE): number {
  if (ruler === null) return text.length * size * 0.6;
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/** Breaks long lines between words, or else between the parts of a camel-case name. */
function wrapped(label: string): string[] {
  return label.split('\n').flatMap((line) => {
    const pieces = line
      .split(/(?<= )/)
      .flatMap((word) =>
        textWidth(word) > WIDEST_LINE ? word.split(/(?<=[._/-])|(?<=\p{Ll})(?=\p{Lu})/u) : word,
      );
    const lines = [''];
    for (const piece of pieces) {
      const last = lines[lines.length - 1];
      if (last !== '' && textWidth(last + piece) > WIDEST_LINE) lines.push(piece);
      else lines[lines.length - 1] += piece;
    }
    return lines.map((each) => each.trimEnd());
  });
}

function inkOf(tone: GraphNode['tone'], file: number | undefined): string {
  if (tone !== undefined && tone !== 'neutral') return token(tone);
  return token(file === undefined ? 'border-strong' : sourceToken(file));
}

function nodeElement(node: GraphNode): ElementDefinition {
  const { id, tone = 'neutral', shape = 'box', hidden = 0, position } = node;
  const lines = wrapped(hidden > 0 ? `${node.label}  +${hidden.toLocaleString('en')}` : node.label);
  const spare = wrapped(node.roomFor ?? '');
  const width =
    Math.max(...[...lines, ...spare].map((line) => textWidth(line))) + (shape === 'text' ? 6 : 22);
  const height =
    Math.max(lines.length, spare.length) * FONT_SIZE * LINE_HEIGHT + (shape === 'text' ? 4 : 13);
  const isRound = shape === 'circle';
  const data = {
    id,
    node,
    label: lines.join('\n'),
    width: isRound ? Math.max(width * 1.15, height * 1.2) : width,
    height: isRound ? height * 1.2 : height,
    radius: shape === 'box' ? 6 : 15,
    ink: inkOf(tone, node.source),
    fill: token(tone === 'neutral' ? (shape === 'box' ? 'surface' : 'background') : `${tone}-soft`),
  };
  const classes = [
    shape,
    ...(['dashed', 'faded', 'hatched', 'ringed', 'shaded', 'absent'] as const).filter(
      (look) => node[look],
    ),
  ];
  return {
    group: 'nodes',
    data,
    classes: classes.join(' '),
    position: position && { ...position },
  };
}

function edgeElement(edge: GraphEdge, index: number): ElementDefinition {
  const { source, target, label = '', tone = 'neutral', kind = 'arrow' } = edge;
  const isPlain = tone === 'neutral' && edge.file === undefined;
  const ink = isPlain ? token('muted') : inkOf(tone, edge.file);
  const classes = [
    kind,
    edge.dashed || kind === 'clash' ? 'dashed' : '',
    edge.faded ? 'faded' : '',
    edge.hatched ? 'hatched' : '',
    edge.shaded ? 'shaded' : '',
    edge.absent ? 'absent' : '',
  ];
  const data = { id: `\0${index}`, source, target, edge, label, ink };
  return { group: 'edges', data, classes: classes.join(' ') };
}

export function elementsOf({ nodes, edges }: Graph): ElementDefinition[] {
  return [...nodes.map(nodeElement), ...edges.map(edgeElement)];
}

/** A canvas has no hatching, so it is a gradient whose colours change at once. */
function stripesOf(node: NodeSingular): string[] {
  const length = 2 * Math.round((node.data('width') as number) / HATCH_SPACING);
  return Array.from({ length }, (_, i) =>
    i % 2 === 0 ? token('hatch') : (node.data('fill') as string),
  );
}

export function stylesheet(): StylesheetJson {
  const text = {
    label: 'data(label)',
    'font-family': FONT,
    'text-wrap': 'wrap',
    'text-max-width': '9999px',
  };
  const rules = {
    node: {
      ...text,
      shape: 'round-rectangle',
      'corner-radius': 'data(radius)',
      width: 'data(width)',
      height: 'data(height)',
      'background-color': 'data(fill)',
      'border-color': 'data(ink)',
      'border-width': 1.25,
      color: token('text'),
      'font-size': FONT_SIZE,
      'line-height': LINE_HEIGHT,
      'text-valign': 'center',
      'overlay-opacity': 0,
    },
    'node.circle': { shape: 'ellipse' },
    'node.text': { 'border-width': 0, 'background-opacity': 0 },
    'node.dashed': { 'border-style': 'dashed' },
    edge: {
      ...text,
      width: 1.5,
      'curve-style': 'bezier',
      'line-color': 'data(ink)',
      'target-arrow-shape': 'triangle',
      'target-arrow-color': 'data(ink)',
      'source-arrow-color': 'data(ink)',
      'loop-direction': '0deg',
      'loop-sweep': '-50deg',
      'control-point-step-size': 48,
      color: 'data(ink)',
      'font-size': EDGE_FONT_SIZE,
      'text-background-color': token('background'),
      'text-background-opacity': 1,
      'text-background-padding': 2,
      'overlay-opacity': 0,
    },
    'edge.line': { 'target-arrow-shape': 'none' },
    'edge.clash': { 'target-arrow-shape': 'tee', 'source-arrow-shape': 'tee' },
    'edge.dashed': { 'line-style': 'dashed' },
    'edge[?bend]': {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(bend)',
      'control-point-weights': 0.5,
    },
    'edge[?loopSize]': {
      'control-point-step-size': 'data(loopSize)',
      'loop-direction': 'data(loopDirection)',
    },
    'node.hatched': {
      'background-fill': 'linear-gradient',
      'background-gradient-direction': 'to-bottom-right',
      'background-gradient-stop-colors': (node: NodeSingular) =>
        stripesOf(node).flatMap((colour) => [colour, colour]),
      'background-gradient-stop-positions': (node: NodeSingular) =>
        stripesOf(node).flatMap((_, i, all) => [i, i + 1].map((end) => (100 * end) / all.length)),
    },
    'edge.hatched': {
      width: HATCHED_EDGE.width,
      'line-style': 'dashed',
      'line-dash-pattern': HATCHED_EDGE.dashes,
      'arrow-scale': 0.6,
    },
    'node.ringed': { 'border-style': 'double', 'border-width': 5 },
    '.shaded': {
      'underlay-color': token('accent'),
      'underlay-opacity': SHADE.opacity,
      'underlay-padding': SHADE.padding,
    },
    'node.faded': { opacity: FADED_OPACITY },
    'edge.faded': { 'line-opacity': FADED_OPACITY },
    '.absent': { opacity: 0, events: 'no' },
    '.lit': { 'underlay-color': token('accent'), 'underlay-opacity': 0.25, 'underlay-padding': 5 },
    'node.chosen': { 'border-width': 2.5 },
    'edge.chosen': { width: 3 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
