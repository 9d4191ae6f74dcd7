import { ChevronDown, ChevronRight, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Rivalry } from '../../evolution/abox/settling.ts';
import type { Overview } from '../../worker/requests/disputes.ts';
import { openPreview, previewChange } from '../changes/preview.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { choicesOf } from '../shell/commands.ts';
import { hoverAxiom } from '../state/selection.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { Menu, type MenuChoice } from '../ui/menu.tsx';
import { Empty, Notice, Tag, TONE_ICONS } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { baseName, counted } from '../ui/words.ts';
import { GroupDetail } from './group-detail.tsx';
import { useData } from './state.ts';

function trustChoice(rivalry: Rivalry): MenuChoice {
  const { files } = useWorkspace.getState();
  const nameOf = (file: number): string =>
    baseName(files.find(({ index }) => index === file)?.name ?? '');
  const title = `Trust ${nameOf(rivalry.winner)} over ${nameOf(rivalry.loser)}`;
  const run = async (): Promise<void> =>
    previewChange({ title, change: await call('disputes.trustFile', rivalry) });
  return { title: `${title}…`, run };
}

function Actions(): ReactNode {
  const { value: rivalries = [] } = useEngine('disputes.rivalries', {});
  return (
    <div className="toolbar data-bar">
      <span className="grow truncate section-title">Broken axioms</span>
      <Menu
        groups={() =>
          [rivalries.map(trustChoice), choicesOf('trust-data')].filter(({ length }) => length > 0)
        }
      >
        <Button>
          Trust <ChevronDown aria-hidden />
        </Button>
      </Menu>
      <Button
        icon={Wrench}
        onClick={() => openPreview({ verb: 'repair', operator: 'icar', title: 'Clean the data' })}
      >
        Clean the data…
      </Button>
    </div>
  );
}

function Doubt({ needsUniqueNames, gap }: Overview): ReactNode {
  const turnOn = (): Promise<void> => mutate('workspace.setUniqueNames', { on: true });
  if (gap === undefined) return null;
  return (
    <div className="padded">
      {needsUniqueNames ? (
        <Notice
          tone="unknown"
          actions={<Button onClick={() => attempt(turnOn)}>Use unique names</Button>}
        >
          A functional property has several fillers. That is a conflict only if different names
          stand for different things.
        </Notice>
      ) : (
        <Notice tone="unknown">
          Conflicts may be missing here, because {gap}. Problems has the full check.
        </Notice>
      )}
    </div>
  );
}

function BrokenAxioms(overview: Overview): ReactNode {
  const { broken, gap } = overview;
  if (broken.length === 0) {
    return (
      <>
        <Empty
          icon={TONE_ICONS[gap ? 'unknown' : 'added']}
          title={gap ? 'No conflict found' : 'No conflicts'}
        >
          {gap === undefined && 'The assertions agree with each other and with the schema.'}
        </Empty>
        <Doubt {...overview} />
      </>
    );
  }
  return (
    <>
      <Actions />
      <VirtualList label="Broken axioms" count={broken.length}>
        {(index) => {
          const { axiom, groups } = broken[index];
          return (
            <button
              type="button"
              className="row"
              onPointerEnter={() => hoverAxiom(axiom)}
              onPointerLeave={() => hoverAxiom(undefined)}
              onClick={() =>
                useData.setState({ tab: 'conflicts', group: { broken: axiom?.axiom, index: 0 } })
              }
            >
              <span className="grow truncate">
                {axiom ? <code>{axiom.text}</code> : 'Asserted and denied'}
              </span>
              <Tag tone="conflict">{counted(groups, 'case')}</Tag>
              <ChevronRight className="muted" aria-hidden />
            </button>
          );
        }}
      </VirtualList>
      <Doubt {...overview} />
    </>
  );
}

/** The conflicts by the axiom that they break, or one group of them. */
export function ConflictsTab(): ReactNode {
  const place = useData(({ group }) => group);
  const overview = useEngine('disputes.overview', {});
  const { value: group } = useEngine('disputes.group', place);
  if (place && group) return <GroupDetail place={{ ...place, index: group.index }} group={group} />;
  return <Awaited asked={overview}>{(value) => <BrokenAxioms {...value} />}</Awaited>;
}
