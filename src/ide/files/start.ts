import { call, startEngine } from '../engine/engine.ts';
import { DIED, GIVEN_UP, type WorkerHandle } from '../engine/worker-handle.ts';
import { contributed } from '../state/features.ts';
import { trimJournal } from '../state/journal.ts';
import { useMode } from '../state/mode.ts';
import { recall, remember } from '../state/preferences.ts';
import { clearSelection } from '../state/selection.ts';
import { receiveUpdate, useWorkspace } from '../state/workspace.ts';
import { attempt, failureText, toast } from '../ui/toasts.tsx';
import firstExample from './first-example.dl?raw';
import { openWorkspace, resumeWorkspace } from './opening.tsx';
import { exportWorkspace } from './saving.tsx';
import { adoptToken, servedFiles } from './server.ts';

/** Opens what the address names, or else what this tab or this browser had open, or else an example. */
async function openFirstWorkspace(): Promise<void> {
  const served = adoptToken() ? await servedFiles() : [];
  if (served.length > 0 && (await openWorkspace({ files: served }))) return;
  for (const open of contributed('openers')) if (await open()) return;
  const recent = useMode.getState().embedded ? [] : await call('workspace.recent', {});
  const last = recent.find(({ id }) => id === recall('workspace', 'session')) ?? recent.at(0);
  if (last !== undefined && (await resumeWorkspace(last.id))) return;
  await openWorkspace({
    example: { id: 'zoo', title: 'The zoo' },
    files: [{ name: 'zoo.dl', content: firstExample }],
  });
}

async function recover(): Promise<void> {
  const { id } = useWorkspace.getState();
  // In the words of the calls that the death cut off, so that this message replaces theirs.
  if (id !== '' && (await resumeWorkspace(id))) toast({ text: failureText(DIED) });
}

function followWorkspace(): void {
  useWorkspace.subscribe(({ id, storedStroke, storageTrouble }, before) => {
    if (id !== before.id) {
      remember('workspace', id, 'session');
      clearSelection();
    }
    if (storedStroke !== before.storedStroke) trimJournal(id, storedStroke);
    if (storageTrouble !== undefined && before.storageTrouble === undefined)
      toast({
        tone: 'conflict',
        text: storageTrouble,
        action: { title: 'Export', run: exportWorkspace },
      });
  });
  addEventListener('beforeunload', (event) => {
    const { storageTrouble, files } = useWorkspace.getState();
    if (storageTrouble !== undefined && files.some(({ unsaved }) => unsaved))
      event.preventDefault();
  });
}

export function start(worker: WorkerHandle): void {
  followWorkspace();
  startEngine(worker, {
    onWorkspace: receiveUpdate,
    onRestart: () => attempt(recover),
    onGiveUp: () => toast({ tone: 'conflict', text: failureText(GIVEN_UP) }),
  });
  attempt(openFirstWorkspace);
}
