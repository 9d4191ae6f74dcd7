import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEngine } from '../engine/use-engine.ts';
import { useActivities } from '../state/activity.ts';
import { contributed, inOrder } from '../state/features.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { Spinner } from '../ui/awaited.tsx';
import { Hint } from '../ui/button.tsx';
import { attempt } from '../ui/toasts.tsx';
import { counted } from '../ui/words.ts';
import { runCommand } from './commands.ts';

function CurrentActivity(): ReactNode {
  const activity = useActivities(
    ({ list }) => list.find(({ progress }) => progress) ?? list.at(-1),
  );
  if (activity === undefined) return null;
  const { label, progress, cancel } = activity;
  return (
    <span className="status-item late activity">
      <Spinner />
      <span className="truncate">{progress?.stage ?? label}…</span>
      {progress?.total !== undefined && (
        <progress aria-label={progress.stage} value={progress.done} max={progress.total} />
      )}
      <button type="button" className="link" onClick={cancel}>
        Cancel
      </button>
    </span>
  );
}

function Size(): ReactNode {
  const { value } = useEngine('files.size', {}, { lane: 'background', label: 'Counting' });
  if (value === undefined) return null;
  return (
    <>
      <span className="status-item">{counted(value.axioms, 'axiom')}</span>
      <span className="status-item" title="The description logic that the axioms need">
        {value.logic}
      </span>
    </>
  );
}

function UniqueNames(): ReactNode {
  const on = useWorkspace(({ uniqueNames }) => uniqueNames);
  const meaning = on
    ? 'Different names mean different individuals.'
    : 'Two names may mean the same individual, as in OWL.';
  return (
    <Hint text={`${meaning} Click to change that.`}>
      <button
        type="button"
        className="status-item"
        onClick={() => attempt(() => mutate('workspace.setUniqueNames', { on: !on }))}
      >
        unique names {on ? 'on' : 'off'}
      </button>
    </Hint>
  );
}

function SaveState(): ReactNode {
  const unsaved = useWorkspace(({ files }) => files.some((file) => file.unsaved));
  const trouble = useWorkspace(({ storageTrouble }) => storageTrouble);
  if (trouble !== undefined) {
    return (
      <Hint text={trouble}>
        <button
          type="button"
          className="status-item toned"
          data-tone="conflict"
          onClick={() => runCommand('export-workspace')}
        >
          <TriangleAlert aria-hidden /> autosave is failing
        </button>
      </Hint>
    );
  }
  if (!unsaved) return <span className="status-item">saved</span>;
  return (
    <Hint text="Your edits are kept in this browser. Click to save them to the file.">
      <button type="button" className="status-item" onClick={() => runCommand('save')}>
        unsaved changes
      </button>
    </Hint>
  );
}

export function StatusBar(): ReactNode {
  return (
    <footer className="status-bar">
      {inOrder(contributed('statusItems')).map(({ component: Item }, index) => (
        <Item key={index} />
      ))}
      <span className="grow" />
      <CurrentActivity />
      <Size />
      <UniqueNames />
      <SaveState />
    </footer>
  );
}
