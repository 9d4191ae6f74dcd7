import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Progress } from '../../model/budget.ts';
import type { Diagnostic } from '../../model/errors.ts';
import type { Failure } from '../../worker/protocol.ts';
import type { Asked } from '../engine/use-engine.ts';
import { AxiomGroup } from './axiom.tsx';
import { Button } from './button.tsx';
import { More, Notice } from './notice.tsx';
import { sentence } from './words.ts';

const DIAGNOSTICS_SHOWN = 8;

export function Spinner(): ReactNode {
  return <LoaderCircle className="spinner" aria-hidden />;
}

interface WorkingProps {
  readonly label?: string;
  readonly progress?: Progress;
  readonly onCancel?: () => void;
}

/** Fills a pane while its content is worked out. */
export function Working({ label = 'Working', progress, onCancel }: WorkingProps): ReactNode {
  return (
    <div className="empty late" role="status">
      <Spinner />
      <span>{progress?.stage ?? label}…</span>
      {progress?.total !== undefined && (
        <progress aria-label="Progress" value={progress.done} max={progress.total} />
      )}
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}

/** `file:line:column`, as far as it is known. */
export function placeOf({ file, line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** A fault in a file whose name is clear from the context. */
export function FaultNotice({ severity, line, message, remedy }: Diagnostic): ReactNode {
  return (
    <Notice tone={severity === 'error' ? 'conflict' : 'unknown'}>
      {line !== undefined && `Line ${line} of the file: `}
      {sentence(message)} {remedy && sentence(remedy)}
    </Notice>
  );
}

/** Why there is no result, where the cause lies, and what to do. */
export function FailureNotice({
  failure,
  actions,
}: {
  readonly failure: Failure;
  readonly actions?: ReactNode;
}): ReactNode {
  const { kind, message, remedy, diagnostics, culprits = [] } = failure;
  const cause = kind === 'limit' ? `There is no answer, because ${message}` : message;
  const faults = diagnostics ?? [{ severity: 'error', message: cause, remedy }];
  return (
    <div className="stack" role="alert">
      <Notice tone={kind === 'limit' ? 'unknown' : 'conflict'} actions={actions}>
        {faults.slice(0, DIAGNOSTICS_SHOWN).map((fault, index) => (
          <p key={index}>
            {placeOf(fault) !== '' && <code>{placeOf(fault)}: </code>}
            {sentence(fault.message)} {fault.remedy && sentence(fault.remedy)}
          </p>
        ))}
        <More count={faults.length - DIAGNOSTICS_SHOWN} className="small" />
      </Notice>
      {culprits.map((axioms, index) => (
        <AxiomGroup key={index} axioms={axioms} />
      ))}
    </div>
  );
}

interface AwaitedProps<Result> {
  readonly asked: Asked<Result>;
  readonly label?: string;
  readonly children: (value: Result) => ReactNode;
}

/** Draws the result of `useEngine`, or the wait for it, or why there is none. */
export function Awaited<Result>({ asked, label, children }: AwaitedProps<Result>): ReactNode {
  const { value, failure, progress, cancel, retry } = asked;
  if (failure !== undefined) {
    const mayPass = failure.kind === 'limit' || failure.kind === 'fault';
    return (
      <div className="scroll padded">
        <FailureNotice
          failure={failure}
          actions={mayPass && <Button onClick={retry}>Try again</Button>}
        />
      </div>
    );
  }
  return value === undefined ? (
    <Working label={label} progress={progress} onCancel={cancel} />
  ) : (
    children(value)
  );
}
