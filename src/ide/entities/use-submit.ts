import { useState } from 'react';
import type { Failure } from '../../worker/protocol.ts';
import { failureOf } from '../engine/engine.ts';

export interface Submission {
  /** Runs the work, unless some is under way. */
  readonly submit: (work: () => Promise<unknown>) => void;
  /** Why the last attempt failed, for the form to show while it keeps what was typed. */
  readonly failure: Failure | undefined;
  readonly forget: () => void;
}

export function useSubmit(): Submission {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const submit = (work: () => Promise<unknown>): void => {
    if (isBusy) return;
    setBusy(true);
    setFailure(undefined);
    work()
      .catch((error: unknown) => setFailure(failureOf(error)))
      .finally(() => setBusy(false));
  };
  return { submit, failure, forget: () => setFailure(undefined) };
}
