import { useEffect } from 'react';
import { create } from 'zustand';
import type { FileDiagnostic } from '../../worker/requests/editor.ts';
import { useEngine } from '../engine/use-engine.ts';

/** The faults in the texts, for the editor and the list of problems. */
export const useDiagnostics = create<{ readonly list: readonly FileDiagnostic[] }>(() => ({
  list: [],
}));

export function DiagnosticsKeeper(): null {
  const { value, fresh } = useEngine('editor.diagnostics', {}, { delay: 0 });
  useEffect(() => {
    if (fresh && value !== undefined) useDiagnostics.setState({ list: value });
  }, [value, fresh]);
  return null;
}
