import { CircleAlert } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { FactFilter, Only } from '../../worker/data/filters.ts';
import type { FactView } from '../../worker/requests/data.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { hoverAxiom, selectAxiom, useSelection } from '../state/selection.ts';
import { openAxiomMenu } from '../ui/menu.tsx';
import { attempt } from '../ui/toasts.tsx';
import { counted } from '../ui/words.ts';
import { ExportButton, PartCell } from './parts.tsx';
import { showData, useData } from './state.ts';
import { useRowWindow } from './use-window.ts';

/** Pages start at multiples of this and are three times as long, so that scrolling finds its rows there. */
const STRIDE = 60;

const KINDS: Record<Only, string> = {
  all: 'All',
  disputed: 'Disputed',
  undisputed: 'Undisputed',
  classes: 'Classes',
  roles: 'Links',
  values: 'Values',
};

function FactRow({ fact, index }: { readonly fact?: FactView; readonly index: number }): ReactNode {
  const lit = useSelection(({ hovered }) => fact !== undefined && hovered?.key === fact.axiom.key);
  if (fact === undefined) return <div className="row" aria-hidden />;
  const { axiom, subject, predicate, object, isDisputed } = fact;
  const showConflict = async (): Promise<void> => {
    const group = await call('disputes.placeOf', { assertion: axiom.axiom });
    showData({ tab: 'conflicts', group: group ?? undefined });
  };
  return (
    <div
      role="row"
      className="row fact"
      aria-rowindex={index + 2}
      data-lit={lit}
      onPointerEnter={() => hoverAxiom(axiom)}
      onPointerLeave={() => hoverAxiom(undefined)}
      onContextMenu={(event) => event.defaultPrevented || openAxiomMenu(axiom, event)}
    >
      <span role="cell" className="truncate">
        <PartCell {...subject} />
      </span>
      <span role="cell" className="truncate">
        <button type="button" title={axiom.text} onClick={() => selectAxiom(axiom)}>
          {predicate.text}
        </button>
      </span>
      <span role="cell" className="truncate">
        <PartCell {...object} />
      </span>
      <span role="cell">
        {isDisputed && (
          <button
            type="button"
            className="inline toned"
            data-tone="conflict"
            title="Disputed: show the conflict"
            aria-label={`Show the conflict of ${axiom.text}`}
            onClick={() => attempt(showConflict)}
          >
            <CircleAlert aria-hidden />
          </button>
        )}
      </span>
    </div>
  );
}

function FactTable({ filter }: { readonly filter: FactFilter }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(0);
  const { first, length, travel } = useRowWindow(scroller, count);
  const start = Math.max(0, Math.floor(first / STRIDE) - 1) * STRIDE;
  const { value: page } = useEngine('data.page', { filter, start, length: 3 * STRIDE + length });
  if (page !== undefined && page.count !== count) setCount(page.count);
  const indices = Array.from({ length }, (_, offset) => first + offset);
  return (
    <>
      <div ref={scroller} className="scroll" role="group" aria-label="The assertions" tabIndex={0}>
        <div className="fact-window" role="table" aria-label="Assertions" aria-rowcount={count + 1}>
          <div role="row" className="row fact section-title" aria-rowindex={1}>
            <span role="columnheader">Individual</span>
            <span role="columnheader">Property</span>
            <span role="columnheader">Class or value</span>
            <span role="columnheader">
              <span className="visually-hidden">Disputed</span>
            </span>
          </div>
          {indices.map((index) => (
            <FactRow key={index} index={index} fact={page?.facts[index - page.start]} />
          ))}
        </div>
        <div style={{ height: travel }} />
      </div>
      {(filter.text !== '' || filter.only !== 'all') && page !== undefined && (
        <p className="row muted small fact-count" role="status">
          {count === 0
            ? 'No assertion matches'
            : counted(count, 'assertion matches', 'assertions match')}
        </p>
      )}
    </>
  );
}

export function FactsTab(): ReactNode {
  const filter = useData((state) => state.filter);
  const change = (part: Partial<FactFilter>): void =>
    useData.setState({ filter: { ...filter, ...part } });
  return (
    <>
      <div className="toolbar data-bar">
        <input
          type="search"
          className="input grow"
          aria-label="Filter the assertions"
          placeholder="Filter by name or value"
          spellCheck={false}
          value={filter.text}
          onChange={({ target }) => change({ text: target.value })}
        />
        <select
          className="input"
          aria-label="Which assertions"
          value={filter.only}
          onChange={({ target }) => change({ only: target.value as Only })}
        >
          {Object.entries(KINDS).map(([only, title]) => (
            <option key={only} value={only}>
              {title}
            </option>
          ))}
        </select>
        <ExportButton
          name="assertions.csv"
          disabled={false}
          make={() => call('data.asCsv', filter, { lane: 'job', label: 'Exporting' })}
        />
      </div>
      <FactTable filter={filter} />
    </>
  );
}
