import { create } from 'zustand';
import type { ArgsOf, RequestName, ResultOf } from '../../worker/requests.ts';
import type {
  FileSummary,
  TextUpdate,
  WorkspaceSummary,
  WorkspaceUpdate,
} from '../../worker/workspace/summary.ts';
import { call, type CallOptions } from '../engine/engine.ts';
import { useLayout } from './layout.ts';

/** The live worker's summary of the workspace. Its id is empty until the first one is open. */
export const useWorkspace = create<WorkspaceSummary>(() => ({
  id: '',
  name: '',
  version: 0,
  generation: 0,
  files: [],
  versions: [],
  missingImports: [],
  uniqueNames: false,
  spelling: 'symbols',
  storedStroke: 0,
}));

/** How many calls are under way that may change a text. Meanwhile the editor takes no keystrokes. */
export const useMutations = create<{ readonly count: number }>(() => ({ count: 0 }));

const textListeners = new Set<(update: TextUpdate) => void>();

export function onTextUpdate(listener: (update: TextUpdate) => void): void {
  textListeners.add(listener);
}

export function receiveUpdate({ summary, texts }: WorkspaceUpdate): void {
  for (const update of texts) for (const listener of textListeners) listener(update);
  const old = useWorkspace.getState();
  // Lists that say the same keep their identity, so that a keystroke redraws little.
  const kept = <Key extends 'files' | 'versions' | 'missingImports'>(
    key: Key,
  ): WorkspaceSummary[Key] =>
    JSON.stringify(old[key]) === JSON.stringify(summary[key]) ? old[key] : summary[key];
  useWorkspace.setState(
    {
      ...summary,
      files: kept('files'),
      versions: kept('versions'),
      missingImports: kept('missingImports'),
    },
    true,
  );
}

/** Calls a request that changes the workspace. */
export async function mutate<Name extends RequestName>(
  name: Name,
  args: ArgsOf<Name>,
  options: Pick<CallOptions<never>, 'label' | 'onProgress' | 'signal'> = {},
): Promise<ResultOf<Name>> {
  useMutations.setState(({ count }) => ({ count: count + 1 }));
  try {
    return await call(name, args, options);
  } finally {
    useMutations.setState(({ count }) => ({ count: count - 1 }));
  }
}

function fileToShow(
  files: readonly FileSummary[],
  chosen: string | undefined,
): FileSummary | undefined {
  return (
    files.find(({ id }) => id === chosen) ?? files.find(({ index }) => index === 0) ?? files.at(0)
  );
}

/** The file in the editor. */
export function shownFile(): FileSummary | undefined {
  return fileToShow(useWorkspace.getState().files, useLayout.getState().file);
}

export function useShownFile(): FileSummary | undefined {
  const chosen = useLayout(({ file }) => file);
  return useWorkspace(({ files }) => fileToShow(files, chosen));
}
