import type { Entity } from '../../model/entities.ts';
import type { AxiomView } from '../../worker/views.ts';
import type { Tone } from '../ui/notice.tsx';

export interface GraphNode {
  readonly id: string;
  /** May have several lines. */
  readonly label: string;
  readonly tone?: Tone;
  /** `box` by default. `pill` suits expressions, `circle` elements and states, `text` has no frame. */
  readonly shape?: 'box' | 'pill' | 'circle' | 'text';
  readonly dashed?: boolean;
  readonly faded?: boolean;
  readonly hatched?: boolean;
  /** Has a double frame. */
  readonly ringed?: boolean;
  /** Lies in a shaded region, which shaded edges join into one. */
  readonly shaded?: boolean;
  /** Keeps its place in the layout, and is not drawn. */
  readonly absent?: boolean;
  /** A label that it has at another time, and is made large enough for. */
  readonly roomFor?: string;
  /** What its look says, for the list form. */
  readonly note?: string;
  /** Draws it in the colour of the file with this number, unless it has a tone. */
  readonly source?: number;
  /** A click selects it, and a right click opens its menu. */
  readonly entity?: Entity;
  /** For a node that stands for an axiom: it then acts as an edge with an axiom does. */
  readonly axiom?: AxiomView;
  /** How many of its neighbours are not drawn. Shown as `+3`; see `onGrow`. */
  readonly hidden?: number;
  /** If every node has one, no layout is run. */
  readonly position?: { readonly x: number; readonly y: number };
}

export interface GraphEdge {
  readonly source: string;
  readonly target: string;
  readonly label?: string;
  /** Stands for the label in the list form, where the picture has no room for one. */
  readonly note?: string;
  readonly tone?: Tone;
  /** `arrow` by default. A `clash` has a bar at each end; neither it nor an `aside` affects the layers. */
  readonly kind?: 'arrow' | 'line' | 'clash' | 'aside';
  readonly dashed?: boolean;
  readonly faded?: boolean;
  readonly hatched?: boolean;
  readonly shaded?: boolean;
  /** Affects the layout, and is not drawn. */
  readonly absent?: boolean;
  /** Does not bend around the nodes in its way. */
  readonly straight?: boolean;
  /** Only guides the eye, and is left out of the list form. */
  readonly unlisted?: boolean;
  /** Draws it in the colour of the file with this number, unless it has a tone. */
  readonly file?: number;
  /** It lights with this axiom's line, a click goes there, and a right click opens the axiom menu. */
  readonly axiom?: AxiomView;
}

export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

/** Where edges point. */
export type Direction = 'up' | 'down' | 'left' | 'right';
