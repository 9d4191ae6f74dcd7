import type { ReactNode } from 'react';
import type { FileReport } from '../../worker/requests/files.ts';
import { useEngine } from '../engine/use-engine.ts';
import { runCommand } from '../shell/commands.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { Awaited, FaultNotice } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { More, Notice, Tag } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { counted, sentence } from '../ui/words.ts';

function MissingImport({ reference }: { readonly reference: string }): ReactNode {
  const fetchIt = (): void =>
    attempt(() =>
      mutate('workspace.fetchImport', { url: reference }, { label: 'Fetching the import' }),
    );
  const actions = (
    <>
      <Button onClick={() => runCommand('add-files')}>Choose its file…</Button>
      {/^https?:/.test(reference) && <Button onClick={fetchIt}>Fetch it</Button>}
    </>
  );
  return (
    <Notice tone="unknown" actions={actions}>
      The import <code>{reference}</code> is missing, so no answer is complete. You can also drop
      its file on this page.
    </Notice>
  );
}

function Report({
  name,
  form,
  logical,
  other,
  diagnostics,
  unmapped,
  more,
}: FileReport): ReactNode {
  return (
    <section className="stack">
      <p>
        <strong>{name}</strong>{' '}
        <span className="muted">
          {form} · {counted(logical, 'logical statement')} ·{' '}
          {counted(other, 'declaration or annotation', 'declarations and annotations')}
          {diagnostics.length + unmapped.length === 0 && ' · everything was understood'}
        </span>
      </p>
      {diagnostics.map((fault, index) => (
        <FaultNotice key={index} {...fault} />
      ))}
      {unmapped.length > 0 && (
        <h3 className="section-title">
          These parts map to no axiom. They are kept, and written back when you save.
        </h3>
      )}
      {unmapped.map(({ text, reason, logical: mayBeLogic, line }, index) => (
        <div key={index} className="unmapped">
          <code>{text}</code>
          <p className="muted small">
            {line !== undefined && `Line ${line}: `}
            {sentence(reason)} {mayBeLogic && <Tag tone="unknown">may be meant as logic</Tag>}
          </p>
        </div>
      ))}
      <More count={more} className="small" />
    </section>
  );
}

/** What was read from each file, and what was not understood. */
export default function LoadReport(): ReactNode {
  const missing = useWorkspace((state) => state.missingImports);
  return (
    <Awaited asked={useEngine('files.loadReport', {}, { delay: 1000 })}>
      {(reports) => (
        <div className="scroll padded stack" tabIndex={0} role="group" aria-label="Load report">
          {missing.map((reference) => (
            <MissingImport key={reference} reference={reference} />
          ))}
          {reports.map((report) => (
            <Report key={report.id} {...report} />
          ))}
        </div>
      )}
    </Awaited>
  );
}
