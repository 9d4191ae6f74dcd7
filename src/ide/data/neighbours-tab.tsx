import { Waypoints } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { NamedIndividual } from '../../model/entities.ts';
import type { Neighbourhood } from '../../worker/requests/data.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { GraphNode } from '../graph/graph.ts';
import { useSelection } from '../state/selection.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Empty } from '../ui/notice.tsx';
import { neighbourhoodGraph } from './pictures.ts';

interface PictureProps {
  readonly neighbourhood: Neighbourhood;
  readonly onGrow: (node: GraphNode) => void;
}

function Picture({ neighbourhood, onGrow }: PictureProps): ReactNode {
  const graph = useMemo(() => neighbourhoodGraph(neighbourhood), [neighbourhood]);
  const centre = graph.nodes.find(({ tone }) => tone === 'accent');
  if (centre === undefined)
    return <Empty icon={Waypoints} title="Nothing is asserted about this individual" />;
  return (
    <GraphCanvas
      graph={graph}
      name={`The neighbours of ${centre.label}`}
      direction="right"
      focus={centre.id}
      onGrow={onGrow}
    >
      <span className="muted small">Click an individual to go to it. Dashed: disputed.</span>
    </GraphCanvas>
  );
}

/** What is asserted about the individual that was last selected. */
export function NeighboursTab(): ReactNode {
  const selected = useSelection(({ entity }) =>
    entity?.kind === 'NamedIndividual' ? entity : undefined,
  );
  const [shown, setShown] = useState({ centre: selected, grown: [] as NamedIndividual[] });
  if (selected !== undefined && selected.iri !== shown.centre?.iri)
    setShown({ centre: selected, grown: [] });
  const asked = useEngine('data.neighbourhood', shown);
  const grow = ({ entity }: GraphNode): void => {
    if (entity?.kind === 'NamedIndividual') setShown({ ...shown, grown: [...shown.grown, entity] });
  };
  return (
    <Awaited asked={asked}>
      {(value) =>
        value ? (
          <Picture neighbourhood={value} onGrow={grow} />
        ) : (
          <Empty icon={Waypoints} title="No individual has a name" />
        )
      }
    </Awaited>
  );
}
