import type { TypeRow } from '../../worker/type-pictures/models.ts';
import { textWidth } from '../graph/appearance.ts';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';

export const MOST_IN_LATTICE = 6;
/** A row of the lattice may be so wide before names give way to their codes. */
const WIDEST_ROW = 760;
const GAP = 30;
const ROW_HEIGHT = 47;
/** A level with more types takes two lines, set off against each other like bricks. */
const MOST_IN_LINE = 10;
const LINE_OFFSET = 33;
/** How many types the widest row has, by the number of concepts. */
const MIDDLE_ROWS = [1, 1, 2, 3, 6, 10, 20];

export const holds = (type: number, index: number): boolean => (type & (1 << index)) !== 0;

function sizeOf(type: number): number {
  return type.toString(2).replaceAll('0', '').length;
}

/** What a type is, in a word or two. */
export function standingOf(row: TypeRow | undefined): string {
  if (row === undefined) return 'no model';
  if (!row.after) return 'no longer a model';
  return `${row.before ? 'model' : 'new model'}${row.witness ? ', witness' : ''}`;
}

/** Short, distinct stand-ins for the names, if the lattice has no room for these. */
export function codesFor(names: readonly string[]): string[] | undefined {
  const whole = names.reduce((sum, name) => sum + textWidth(`${name} `), 0);
  const row =
    MIDDLE_ROWS[names.length] * ((whole * Math.ceil(names.length / 2)) / names.length + GAP);
  if (row <= WIDEST_ROW || names.every((name) => name.length === 1)) return undefined;
  const codes: string[] = [];
  for (const name of names) {
    const letters = name.match(/\p{L}/gu) ?? [];
    const initials = name.match(/\p{Lu}|(?<=[\s'_])\p{L}/gu) ?? [];
    const choices = [...letters.slice(0, 1), ...initials, ...letters, ...'ABCDEF'].map((letter) =>
      letter.toUpperCase(),
    );
    codes.push(choices.find((choice) => !codes.includes(choice)) ?? name);
  }
  return codes;
}

interface LatticeOptions {
  readonly names: readonly string[];
  readonly rows: readonly TypeRow[];
  readonly isShaded: (type: number) => boolean;
  /** Join each new model to the nearest old one. */
  readonly withNearest: boolean;
}

function lookOf(row: TypeRow | undefined): Pick<GraphNode, 'tone' | 'dashed' | 'ringed' | 'faded'> {
  if (row === undefined) return { dashed: true };
  if (!row.after) return { tone: 'removed', dashed: true };
  return { tone: row.before ? 'accent' : 'added', ringed: row.witness };
}

/** Every set of the concepts, the larger above the smaller. */
export function latticeOf({ names, rows, isShaded, withNearest }: LatticeOptions): Graph {
  const types = [...Array(2 ** names.length).keys()];
  const membersOf = (type: number): string[] => names.filter((_, i) => holds(type, i));
  const separator = names.length === MOST_IN_LATTICE ? '' : ' ';
  const labelOf = (type: number): string => membersOf(type).join(separator) || '∅';
  const widthOf = (type: number): number => textWidth(labelOf(type)) + GAP;
  const nodes: GraphNode[] = [];
  let y = 0;
  for (let size = 0; size <= names.length; size++) {
    const level = types.filter((type) => sizeOf(type) === size);
    const lines = level.length > MOST_IN_LINE ? 2 : 1;
    const widest = Math.max(...level.map(widthOf));
    const stepOf = (type: number): number => (lines === 1 ? widthOf(type) : widest / lines);
    let x = -level.reduce((sum, type) => sum + stepOf(type), 0) / 2;
    y -= ROW_HEIGHT + (withNearest ? 12 : 0);
    for (const [place, type] of level.entries()) {
      const row = rows.find((each) => each.type === type);
      const look = isShaded(type) ? { tone: 'conflict' as const, dashed: true } : lookOf(row);
      const note = `${standingOf(row)}${isShaded(type) ? ', excluded by this axiom' : ''}`;
      nodes.push({
        id: String(type),
        label: labelOf(type),
        note,
        position: { x: x + stepOf(type) / 2, y: y - (place % lines) * LINE_OFFSET },
        ...look,
      });
      x += stepOf(type);
    }
    y -= (lines - 1) * LINE_OFFSET;
  }
  const covers = types.flatMap((type) =>
    names.flatMap((_, i): GraphEdge[] =>
      holds(type, i)
        ? []
        : [
            {
              source: String(type),
              target: String(type | (1 << i)),
              kind: 'line',
              faded: true,
              straight: true,
              unlisted: true,
            },
          ],
    ),
  );
  return { nodes, edges: [...covers, ...(withNearest ? nearestLines(names, rows) : [])] };
}

function nearestLines(names: readonly string[], rows: readonly TypeRow[]): GraphEdge[] {
  const old = rows.filter(({ before }) => before);
  return rows
    .filter(({ before, after }) => after && !before && old.length > 0)
    .map(({ type }): GraphEdge => {
      const [nearest] = old.toSorted(
        (left, right) => sizeOf(left.type ^ type) - sizeOf(right.type ^ type),
      );
      const difference = names.flatMap((name, i) =>
        holds(nearest.type ^ type, i) ? `${holds(type, i) ? '+' : '−'}${name}` : [],
      );
      return {
        source: String(nearest.type),
        target: String(type),
        kind: 'aside',
        straight: true,
        tone: 'added',
        label: difference.join(' '),
      };
    });
}
