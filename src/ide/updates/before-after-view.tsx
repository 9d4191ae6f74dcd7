import type { ReactNode } from 'react';
import type { BeforeAfter } from '../../operations/exact/before-after.ts';
import type { ModelPicture } from '../../operations/reasoning/model-picture.ts';
import { graphOf } from '../evidence/model-view.tsx';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge } from '../graph/graph.ts';
import { counted } from '../ui/words.ts';
import './updates.css';

type Side = keyof BeforeAfter;
type Edge = ModelPicture['edges'][number];

/** How each side marks what only it has. */
const MARKS = {
  before: { title: 'Before', sign: '−', tone: 'removed', legend: '− is lost' },
  after: { title: 'After', sign: '+', tone: 'added', legend: '+ is gained' },
} as const;

function edgesOnlyIn({ edges }: ModelPicture, other: ModelPicture): Edge[] {
  const keyOf = ({ from, to, role }: Edge): string => `${from} ${to} ${role}`;
  const theirs = new Set(other.edges.map(keyOf));
  return edges.filter((edge) => !theirs.has(keyOf(edge)));
}

/** What the other side alone has is drawn as absent, so that both get the same layout. */
function sideOf(pictures: BeforeAfter, side: Side): Graph {
  const [own, other] = [pictures[side], pictures[side === 'before' ? 'after' : 'before']];
  const { sign, tone } = MARKS[side];
  const special = edgesOnlyIn(own, other);
  const shared = graphOf({
    ...own,
    elements: own.elements.map((element, id) => ({
      ...element,
      asked: undefined,
      classes: element.classes.filter((name) => other.elements[id].classes.includes(name)),
    })),
    edges: own.edges.filter((edge) => !special.includes(edge)),
  });
  const nodes = shared.nodes.map((node, id) => {
    const [mine, theirs] = [own.elements[id].classes, other.elements[id].classes];
    const only = mine.filter((name) => !theirs.includes(name));
    const marks = [
      ...only.map((name) => `${sign} ${name}`),
      ...theirs.filter((name) => !mine.includes(name)).map((name) => `not ${name}`),
    ];
    if (marks.length === 0) return { ...node, tone: undefined };
    return {
      ...node,
      label: [node.label, ...marks].join('\n'),
      tone: only.length > 0 ? tone : ('accent' as const),
    };
  });
  const changed = (which: Side): GraphEdge[] =>
    (which === side ? special : edgesOnlyIn(other, own)).map(({ from, to, role }) => ({
      source: String(from),
      target: String(to),
      ...(which === side
        ? { label: `${sign} ${role}`, tone }
        : { label: `not ${role}`, dashed: true, faded: true }),
    }));
  return { nodes, edges: [...shared.edges, ...changed('before'), ...changed('after')] };
}

function hasOwn({ nodes, edges }: Graph, side: Side): boolean {
  return [...nodes, ...edges].some(({ tone }) => tone === MARKS[side].tone);
}

/** One model before and after an update, side by side, with the changed labels and edges marked. */
export function BeforeAfterView(pictures: BeforeAfter): ReactNode {
  const { hidden } = pictures.after;
  const graphs = { before: sideOf(pictures, 'before'), after: sideOf(pictures, 'after') };
  return (
    <div className="before-after">
      {(['before', 'after'] as const).map((side) => (
        <section key={side} aria-label={`${MARKS[side].title} the update`}>
          <h4 className="section-title">{MARKS[side].title}</h4>
          <GraphCanvas
            graph={graphs[side]}
            name={`Model ${side} the update`}
            direction="right"
            focus="0"
          >
            {hasOwn(graphs[side], side) && <span>{MARKS[side].legend}</span>}
            {hidden > 0 && <span>{counted(hidden, 'further element')} not shown</span>}
          </GraphCanvas>
        </section>
      ))}
    </div>
  );
}
