import { FileUp } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useEngine } from '../engine/use-engine.ts';
import { useMutations, useWorkspace } from '../state/workspace.ts';
import { Count, Empty } from '../ui/notice.tsx';
import { attempt, toast } from '../ui/toasts.tsx';
import { baseName } from '../ui/words.ts';
import { stampOnDisk } from './disk.ts';
import { openFiles, openFolder } from './opening.tsx';
import { dropped } from './picking.ts';
import { reloadFromDisk } from './saving.tsx';

const MILLISECONDS_PER_LOOK = 3000;

/** Takes files that are dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(
        event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
      );
      if (event.type !== 'drop') return;
      const arriving = dropped(event.dataTransfer);
      attempt(() =>
        arriving.then(({ files, isFolder }) => (isFolder ? openFolder(files) : openFiles(files))),
      );
    };
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, listener, { capture: true, signal: controller.signal });
    return () => controller.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-zone">
        <Empty icon={FileUp} title="Drop to open">
          Your files stay on this computer.
        </Empty>
      </div>
    )
  );
}

/** The stamps of the changes on disk that the user has been told of. */
const told = new Set<string>();

async function lookAtDisk(): Promise<void> {
  for (const { id, origin } of useWorkspace.getState().files) {
    const stamp = origin && (await stampOnDisk(origin));
    const file = useWorkspace.getState().files.find((each) => each.id === id);
    const isNews =
      stamp !== undefined &&
      stamp !== origin?.stamp &&
      stamp !== file?.origin?.stamp &&
      !told.has(id + stamp);
    if (file === undefined || !isNews || useMutations.getState().count > 0) continue;
    told.add(id + stamp);
    const text = `${baseName(file.name)} has changed on disk.`;
    if (file.unsaved)
      toast({
        tone: 'conflict',
        text,
        action: { title: 'Reload it', run: () => reloadFromDisk(file) },
      });
    else await reloadFromDisk(file).then(() => toast({ text: `${text} It has been reloaded.` }));
  }
}

/** Notices when something else writes an open file. */
export function DiskWatcher(): null {
  useEffect(() => {
    const timer = setInterval(() => document.hidden || attempt(lookAtDisk), MILLISECONDS_PER_LOOK);
    return () => clearInterval(timer);
  }, []);
  return null;
}

export function LoadReportBadge(): ReactNode {
  return <Count value={useEngine('files.noteCount', {}).value ?? 0} tone="unknown" />;
}
