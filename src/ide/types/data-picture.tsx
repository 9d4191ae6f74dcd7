import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DataPicture as Picture } from '../../worker/type-pictures/individuals.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import { useSelection } from '../state/selection.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Empty } from '../ui/notice.tsx';
import { counted } from '../ui/words.ts';
import { Key, LOOKS, SIGNS } from './parts.tsx';
import { usePreviewing } from './state.ts';

function graphOf({ individuals, facts }: Picture): Graph {
  const nodes = individuals.map(({ key, text, entity, hidden }): GraphNode => ({
    id: key,
    label: text,
    entity,
    hidden,
    shape: 'circle',
  }));
  const edges: GraphEdge[] = [];
  for (const { subject, object, text, state, axiom } of facts) {
    const label = SIGNS[state] + text;
    if (object !== undefined) {
      edges.push({ source: subject, target: object, label, axiom, kind: 'aside', ...LOOKS[state] });
      continue;
    }
    nodes.push({
      id: axiom.key,
      label,
      axiom,
      shape: 'pill',
      note: `${axiom.text}, ${state}`,
      ...LOOKS[state],
    });
    edges.push({ source: subject, target: axiom.key, kind: 'line', faded: true, unlisted: true });
  }
  return { nodes, edges };
}

/** The data around the selected individual, with the classes that are told and those that follow. */
export function DataPicture(): ReactNode {
  const individual = useSelection(({ entity }) =>
    entity?.kind === 'NamedIndividual' ? entity : undefined,
  );
  const { previewed, witnesses } = usePreviewing();
  const asked = useEngine('types.data', { previewed, individual }, { lane: 'job' });
  return (
    <Awaited asked={asked} label="Drawing the individuals">
      {(picture) =>
        picture.individuals.length === 0 ? (
          <Empty icon={Users} title="The ontology has no data">
            Write an assertion such as <code>Penguin(tux)</code> to see all that it makes of tux.
          </Empty>
        ) : (
          <>
            <GraphCanvas
              graph={graphOf(picture)}
              name="The type of the data"
              direction="right"
              focus={picture.individuals[0].key}
            >
              <Key tone="accent">told</Key>
              <Key tone="neutral" look="dashed">
                derived
              </Key>
              {previewed && (
                <Key tone="removed" look="dashed">
                  lost
                </Key>
              )}
              {previewed && <Key tone="added">new</Key>}
            </GraphCanvas>
            <p className="type-footer" role="status">
              {witnesses.at(0)?.sentence ??
                `Around ${picture.individuals[0].text}. Select another individual to move there.`}
              {picture.further > 0 && ` Not drawn: ${counted(picture.further, 'more neighbour')}.`}
            </p>
          </>
        )
      }
    </Awaited>
  );
}
