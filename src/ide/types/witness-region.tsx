import { RotateCcw, Spline } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { WitnessType } from '../../evolution/operator.ts';
import type { RegionEdge, RegionNode, RegionPicture } from '../../worker/type-pictures/witness.ts';
import { usePreview } from '../changes/preview.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import { runCommand } from '../shell/commands.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Empty } from '../ui/notice.tsx';
import { counted } from '../ui/words.ts';
import { Key } from './parts.tsx';
import { usePreviewing } from './state.ts';

const EDGE_LOOKS: Record<RegionEdge['state'], Partial<GraphEdge>> = {
  kept: {},
  lost: { tone: 'conflict', label: 'lost' },
  salvaged: { tone: 'added', dashed: true },
  new: { tone: 'accent', label: 'new' },
  implied: { faded: true },
};

/** The pane is wide and low during a preview, so a hierarchy of short names lies on its side. */
const LONGEST_SIDEWAYS = 16;

const NOTES = {
  inside: 'in the witness',
  outside: 'outside the witness',
  beyond: 'gets a salvaged axiom',
};

function graphOf({ nodes, edges }: RegionPicture): Graph {
  const inside = new Set(nodes.filter(({ state }) => state === 'inside').map(({ id }) => id));
  const nodeOf = ({ id, text, entity, isRole, state, moved, hidden }: RegionNode): GraphNode => ({
    id,
    label: text,
    entity,
    hidden,
    shape: isRole ? 'pill' : 'box',
    tone: state === 'inside' ? 'accent' : undefined,
    shaded: state === 'inside',
    dashed: moved !== undefined,
    note: `${NOTES[state]}${moved ? ', can move' : ''}`,
  });
  const edgeOf = ({ source, target, disjoint, state, axiom }: RegionEdge): GraphEdge => ({
    source,
    target,
    axiom,
    kind: disjoint ? 'clash' : 'arrow',
    shaded: inside.has(source) && inside.has(target),
    ...EDGE_LOOKS[state],
  });
  return { nodes: nodes.map(nodeOf), edges: edges.map(edgeOf) };
}

/** Has the preview work its change out from this witness, or from the best one again. */
function steer(operator: string | undefined, witness: WitnessType | undefined): void {
  usePreview.setState(({ request }) => ({ request: request && { ...request, operator, witness } }));
}

function NoWitness({ isPreviewing }: { readonly isPreviewing: boolean }): ReactNode {
  const actions = <Button onClick={() => runCommand('contract')}>Contract…</Button>;
  return isPreviewing ? (
    <Empty icon={Spline} title="This change has no witness to shape">
      The operators that lose as few consequences of the schema as possible have one.
    </Empty>
  ) : (
    <Empty icon={Spline} title="Preview a change to see its witness" actions={actions}>
      A witness is a thing that cannot exist now, and can afterwards. What it breaks is what is
      lost.
    </Empty>
  );
}

/** The witness of the previewed change within all that its seed implies. A click moves a concept in or out. */
export function WitnessRegion(): ReactNode {
  const { previewed, operator, witnesses } = usePreviewing();
  const shaped = usePreview(({ request }) => request?.witness);
  const [seed, setSeed] = useState<string>();
  const [remark, setRemark] = useState<string>();
  const choices = witnesses.filter(({ type }) => type?.seed !== undefined);
  const proposed = (choices.find(({ type }) => type?.seed === seed) ?? choices.at(0))?.type;
  const witness = shaped && (seed === undefined || shaped.seed === seed) ? shaped : proposed;
  const args = operator && witness && previewed ? { previewed, operator, witness } : undefined;
  const asked = useEngine('types.region', args, { lane: 'job' });
  if (args === undefined || asked.value === null)
    return <NoWitness isPreviewing={previewed !== undefined} />;

  const move = ({ nodes }: RegionPicture, id: string): void => {
    const { moved, fixed, text } = nodes.find((node) => node.id === id) ?? {};
    setRemark(fixed && `${text} cannot move. ${fixed}`);
    if (moved !== undefined) steer(operator, moved);
  };
  return (
    <Awaited asked={asked} label="Drawing the witness">
      {(picture) =>
        picture && (
          <>
            <div className="toolbar type-caption">
              <p className="grow" role="status">
                {picture.sentence}
              </p>
              {choices.length > 1 && (
                <select
                  className="input"
                  aria-label="Witness"
                  value={witness?.seed}
                  onChange={({ target }) => setSeed(target.value)}
                >
                  {choices.map(({ type }, i) => (
                    <option key={i} value={type?.seed}>
                      {i + 1} of {choices.length}
                    </option>
                  ))}
                </select>
              )}
              {shaped && (
                <IconButton
                  icon={RotateCcw}
                  label="Back to the best witness"
                  onClick={() => steer(operator, undefined)}
                />
              )}
            </div>
            <GraphCanvas
              graph={graphOf(picture)}
              name="The witness region"
              direction={
                picture.nodes.every(({ text }) => text.length <= LONGEST_SIDEWAYS) ? 'right' : 'up'
              }
              focus={picture.edges.find(({ state }) => state === 'lost')?.source}
              onNode={({ id }) => move(picture, id)}
            >
              <Key tone="accent">witness</Key>
              <Key tone="conflict">lost</Key>
              <Key tone="added" look="dashed">
                salvaged
              </Key>
            </GraphCanvas>
            <p className="type-footer muted" role="status">
              {remark ?? hintFor(picture)}
            </p>
          </>
        )
      }
    </Awaited>
  );
}

function hintFor({ nodes, folded, unshown }: RegionPicture): string {
  const hidden = [
    ...(folded > 0 ? [counted(folded, 'concept')] : []),
    ...(unshown > 0 ? [counted(unshown, 'salvaged axiom')] : []),
  ];
  const hint = nodes.some(({ moved }) => moved)
    ? 'Click a dashed concept to move it in or out.'
    : 'There is no other witness.';
  return hidden.length === 0 ? hint : `${hint} Not drawn: ${hidden.join(' and ')}.`;
}
