import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RecentWorkspace } from '../../worker/requests/workspace.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import { Tag } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { baseName, timeInWords } from '../ui/words.ts';
import { resumeWorkspace } from './opening.tsx';

interface RowProps {
  readonly workspace: RecentWorkspace;
  readonly onOpen: () => void;
  readonly onDeleted: () => void;
}

function Row({
  workspace: { id, name, files, updated, unsaved },
  onOpen,
  onDeleted,
}: RowProps): ReactNode {
  const isOpen = useWorkspace((state) => state.id === id);
  const [isDoomed, setDoomed] = useState(false);
  const forget = (): void => attempt(() => call('workspace.forget', { id }).then(onDeleted));
  return (
    <div className="row">
      <button type="button" className="grow truncate" title={files.join(', ')} onClick={onOpen}>
        {baseName(name)}{' '}
        {files.length > 1 && <span className="muted">and {files.length - 1} more</span>}
      </button>
      {unsaved && <Tag tone="removed">unsaved edits</Tag>}
      <span className="muted small">{timeInWords(updated)}</span>
      {isOpen && <Tag tone="accent">open</Tag>}
      {!isOpen && isDoomed && (
        <Button autoFocus onClick={forget}>
          Delete for good
        </Button>
      )}
      {!isOpen && !isDoomed && (
        <IconButton
          icon={Trash2}
          label={`Delete ${baseName(name)}`}
          onClick={() => setDoomed(true)}
        />
      )}
    </div>
  );
}

function RecentDialog({ close }: { readonly close: (id?: string) => void }): ReactNode {
  const recent = useEngine('workspace.recent', {});
  return (
    <Dialog title="Recent workspaces" onClose={() => close()}>
      <p className="muted">
        This browser keeps each workspace, with its edits and its history, until you delete it.
      </p>
      <Awaited asked={recent}>
        {(list) => (
          <div className="axiom-group">
            {list.map((workspace) => (
              <Row
                key={workspace.id}
                workspace={workspace}
                onOpen={() => close(workspace.id)}
                onDeleted={recent.retry}
              />
            ))}
          </div>
        )}
      </Awaited>
    </Dialog>
  );
}

export async function showRecent(): Promise<void> {
  const id = await showDialog<string>((close) => <RecentDialog close={close} />);
  if (id !== undefined) await resumeWorkspace(id);
}
