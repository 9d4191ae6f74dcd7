import { Database } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DataSummary } from '../../worker/requests/data.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Segmented } from '../ui/button.tsx';
import { Empty } from '../ui/notice.tsx';
import { counted } from '../ui/words.ts';
import { ColumnsTab } from './columns-tab.tsx';
import { ConflictsTab } from './conflicts-tab.tsx';
import './data.css';
import { FactsTab } from './facts-tab.tsx';
import { NeighboursTab } from './neighbours-tab.tsx';
import { useData, type DataTab } from './state.ts';

const TABS: Record<DataTab, () => ReactNode> = {
  facts: FactsTab,
  conflicts: ConflictsTab,
  neighbours: NeighboursTab,
  columns: ColumnsTab,
};

function Tabs({ assertions, disputed }: DataSummary): ReactNode {
  const hasSheets = useWorkspace(({ files }) => files.some(({ format }) => format === 'csv'));
  const chosen = useData(({ tab }) => (tab === 'columns' && !hasSheets ? undefined : tab));
  if (assertions === 0 && !hasSheets) {
    return (
      <Empty icon={Database} title="No data yet">
        Write assertions such as <code>Student(ann)</code>, or drop a CSV or Turtle file here to
        check it against this ontology.
      </Empty>
    );
  }
  const tab = chosen ?? (disputed > 0 ? 'conflicts' : 'facts');
  const Tab = TABS[tab];
  const titles = { facts: 'Facts', conflicts: 'Conflicts', neighbours: 'Neighbours' };
  return (
    <div className="pane">
      <div className="toolbar data-bar">
        <Segmented<DataTab>
          label="What to show of the data"
          value={tab}
          options={hasSheets ? { ...titles, columns: 'Columns' } : titles}
          onChange={(next) => useData.setState({ tab: next })}
        />
        <span className="grow truncate muted small data-total" role="status">
          {disputed > 0
            ? `${disputed.toLocaleString('en')} of ${assertions.toLocaleString('en')} disputed`
            : counted(assertions, 'assertion')}
        </span>
      </div>
      <Tab />
    </div>
  );
}

/** The assertions: as a table, by their conflicts, around one individual, and as a spreadsheet gave them. */
export default function DataView(): ReactNode {
  const summary = useEngine('data.summary', {});
  return (
    <Awaited asked={summary} label="Indexing the assertions">
      {(value) => <Tabs {...value} />}
    </Awaited>
  );
}
