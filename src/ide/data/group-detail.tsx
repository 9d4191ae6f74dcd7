import { ArrowLeft, ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { GroupPlace, GroupView, SideView } from '../../worker/requests/disputes.ts';
import { previewChange } from '../changes/preview.ts';
import { call } from '../engine/engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import { AxiomRow } from '../ui/axiom.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { More } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { counted } from '../ui/words.ts';
import { bundlesOf } from './pictures.ts';
import { useData } from './state.ts';

interface GroupProps {
  readonly place: GroupPlace;
  readonly group: GroupView;
}

function Side({
  side,
  action,
}: {
  readonly side: SideView;
  readonly action: ReactNode;
}): ReactNode {
  return (
    <div className="axiom-group conflict-side">
      <div className="grow">
        {side.assertions.map((axiom) => (
          <AxiomRow key={axiom.key} axiom={axiom} oneLine />
        ))}
        <More count={side.more} className="row small" />
      </div>
      {action}
    </div>
  );
}

function Sides({ place, group: { sides, moreSides, individual } }: GroupProps): ReactNode {
  const isAlone = sides.length === 1;
  const settle = async (side: number): Promise<void> => {
    const change = await call('disputes.keepSide', { ...place, side });
    previewChange({ title: `Settle the conflict at ${individual}`, change });
  };
  return (
    <>
      {sides.map((side, index) => (
        <Side
          key={index}
          side={side}
          action={
            <Button
              disabled={side.isOverruled}
              title={side.isOverruled ? 'That would remove a trusted assertion' : undefined}
              onClick={() => attempt(() => settle(index))}
            >
              {isAlone ? 'Remove it' : 'Keep this side'}
            </Button>
          }
        />
      ))}
      {moreSides > 0 && <p className="muted small">… and {counted(moreSides, 'more side')}</p>}
    </>
  );
}

/** One group: in a sentence, as sides to choose from, and as bundles that meet at the axiom. */
export function GroupDetail({ place, group }: GroupProps): ReactNode {
  const { index, count, broken, sentence, path, individual } = group;
  const graph = useMemo(() => bundlesOf(group), [group]);
  const step = (by: number): void => useData.setState({ group: { ...place, index: index + by } });
  return (
    <>
      <div className="toolbar data-bar">
        <IconButton
          icon={ArrowLeft}
          label="All broken axioms"
          onClick={() => useData.setState({ group: undefined })}
        />
        <span className="grow truncate">
          {broken && <code>{broken.text}</code>} <span className="muted">at {individual}</span>
        </span>
        <IconButton
          icon={ChevronLeft}
          label="Previous case"
          disabled={index === 0}
          onClick={() => step(-1)}
        />
        <span className="small conflict-step">
          {(index + 1).toLocaleString('en')} of {count.toLocaleString('en')}
        </span>
        <IconButton
          icon={ChevronRight}
          label="Next case"
          disabled={index + 1 === count}
          onClick={() => step(1)}
        />
      </div>
      <div className="scroll conflict-body">
        <div className="stack padded">
          <p>{sentence}</p>
          <Sides place={place} group={group} />
          {path.length > 0 && (
            <div>
              {path.map((axiom) => (
                <AxiomRow key={axiom.key} axiom={axiom} oneLine />
              ))}
            </div>
          )}
        </div>
        <div className="pane conflict-picture">
          <GraphCanvas graph={graph} name={`The conflict at ${individual}`} direction="down" />
        </div>
      </div>
    </>
  );
}
