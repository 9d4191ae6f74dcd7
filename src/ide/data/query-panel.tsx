import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { QuerySemantics } from '../../model/questions.ts';
import type { QueryView, RowView } from '../../worker/requests/query.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited, Spinner } from '../ui/awaited.tsx';
import { AxiomLink } from '../ui/axiom.tsx';
import { Table } from '../ui/blocks.tsx';
import { Button, Hint, Segmented } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import './data.css';
import { ExportButton, PartCell } from './parts.tsx';
import { showData, useData } from './state.ts';

const MOST_LINES = 5;

const UNDER: Record<QuerySemantics, ReactNode> = {
  classical: (
    <Hint text="Classical: the data as it is, which must be consistent">
      <span>All facts</span>
    </Hint>
  ),
  iar: (
    <Hint text="iar: only the facts that are in no conflict">
      <span>Undisputed</span>
    </Hint>
  ),
  icar: (
    <Hint text="icar: also what the disputed facts say beyond dispute">
      <span>With salvage</span>
    </Hint>
  ),
};

function Support({ support }: Pick<RowView, 'support'>): ReactNode {
  if (support.length === 0) return <span className="muted">the schema alone</span>;
  return (
    <span className="query-support">
      {support.map((axiom) => (
        <AxiomLink key={axiom.key} axiom={axiom}>
          {axiom.file === undefined && <span className="muted small"> (salvaged)</span>}
        </AxiomLink>
      ))}
    </span>
  );
}

function Answers({
  verdict,
  isInconsistent,
  variables,
  rows,
  count,
  warnings,
}: QueryView): ReactNode {
  const waysOut = (
    <>
      <Button onClick={() => showData({ tab: 'conflicts' })}>Show the conflicts</Button>
      <Button onClick={() => useData.setState({ under: 'icar' })}>
        Ask what holds beyond dispute
      </Button>
    </>
  );
  return (
    <div className="scroll query-answers" role="group" aria-label="Answers" tabIndex={0}>
      <div className="stack query-notes">
        {isInconsistent ? (
          <Notice tone="conflict" actions={waysOut}>
            {verdict}
          </Notice>
        ) : (
          <p role="status">
            {verdict}{' '}
            {count > rows.length && (
              <span className="muted">
                The first {rows.length.toLocaleString('en')} are shown; the export has all.
              </span>
            )}
          </p>
        )}
        {warnings.map((warning) => (
          <Notice key={warning} tone="unknown">
            {warning}
          </Notice>
        ))}
      </div>
      {rows.length > 0 && (
        <Table
          columns={[...variables.map((name) => `?${name}`), 'Because']}
          rows={rows.map(({ terms, support }) => [
            ...terms.map((term, index) => <PartCell key={index} {...term} />),
            <Support key="support" support={support} />,
          ])}
        />
      )}
    </div>
  );
}

function Invitation(): ReactNode {
  const { value: example = '' } = useEngine('query.example', {});
  const tryIt = example !== '' && (
    <Button onClick={() => useData.setState({ draft: example, query: example })}>
      Try <code>{example}</code>
    </Button>
  );
  return (
    <div className="inline padded">
      <p className="grow muted">
        Ask what follows from the data, in this form or in SPARQL. Each answer comes with the facts
        behind it.
      </p>
      {tryIt}
    </div>
  );
}

/** Certain answers with their support. A query that was run follows later edits. */
export default function QueryPanel(): ReactNode {
  const { draft, query, under } = useData();
  const request = query === undefined ? undefined : { text: query, under };
  const asked = useEngine('query.answers', request, { lane: 'job', label: 'Answering the query' });
  const run = (): void => useData.setState({ query: draft.trim() === '' ? undefined : draft });
  return (
    <div className="pane">
      <div className="toolbar data-bar">
        <textarea
          className="input code grow query-box"
          aria-label="Query"
          placeholder="?x, ?y where Student(?x) and takes(?x, ?y)"
          rows={Math.min(MOST_LINES, draft.split('\n').length)}
          spellCheck={false}
          value={draft}
          onChange={({ target }) => useData.setState({ draft: target.value })}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            run();
          }}
        />
        {asked.pending && <Spinner />}
        <Segmented
          label="Which facts count"
          value={under}
          options={UNDER}
          onChange={(next) => useData.setState({ under: next })}
        />
        <Button icon={Play} onClick={run}>
          Run
        </Button>
        <ExportButton
          name="answers.csv"
          disabled={
            !asked.fresh ||
            asked.value?.variables.length === 0 ||
            asked.value?.isInconsistent === true
          }
          make={() =>
            call('query.asCsv', { text: query ?? '', under }, { lane: 'job', label: 'Exporting' })
          }
        />
      </div>
      {request === undefined ? (
        <Invitation />
      ) : (
        <Awaited asked={asked} label="Answering the query">
          {(answers) => <Answers {...answers} />}
        </Awaited>
      )}
    </div>
  );
}
