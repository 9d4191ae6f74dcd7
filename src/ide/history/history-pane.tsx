import {
  Bookmark,
  BookmarkPlus,
  Ellipsis,
  FolderOpen,
  GitCommitHorizontal,
  ListChecks,
  Save,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { VersionHead } from '../../worker/workspace/stored.ts';
import { runCommand } from '../shell/commands.ts';
import { contributed } from '../state/features.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/button.tsx';
import { askText } from '../ui/dialog.tsx';
import { choicesFor, Menu, type MenuGroups } from '../ui/menu.tsx';
import { timeInWords } from '../ui/words.ts';

const ICONS: Record<VersionHead['kind'], LucideIcon> = {
  opened: FolderOpen,
  change: GitCommitHorizontal,
  save: Save,
  named: Bookmark,
};

async function rename({ id, name: initial }: VersionHead): Promise<void> {
  const name = await askText({
    title: 'Rename the version',
    label: 'Name',
    initial,
    confirm: 'Rename',
  });
  if (name !== undefined) await mutate('history.rename', { version: id, name });
}

function versionMenu(version: VersionHead): MenuGroups {
  const restore = (): Promise<void> =>
    mutate('history.restore', { version: version.id }, { label: 'Restoring' });
  return [
    choicesFor(contributed('versionActions'), version),
    [
      { title: 'Restore this version', run: restore },
      { title: 'Rename…', run: () => rename(version) },
    ],
  ];
}

/** Each applied change and each save, the latest first. */
export default function HistoryPane(): ReactNode {
  const versions = useWorkspace((state) => state.versions);
  return (
    <>
      <div className="toolbar">
        <Button icon={BookmarkPlus} onClick={() => runCommand('name-version')}>
          Name this version…
        </Button>
        <Button icon={ListChecks} onClick={() => runCommand('check-rule')}>
          Check a rule…
        </Button>
      </div>
      <div className="scroll" role="group" aria-label="Versions">
        {versions.toReversed().map((version) => {
          const Icon = ICONS[version.kind];
          return (
            <Menu key={version.id} groups={() => versionMenu(version)}>
              <button type="button" className="row" title={version.name}>
                <Icon aria-hidden className="muted" />
                <span className="grow truncate">{version.name}</span>
                <span className="muted small">{timeInWords(version.time)}</span>
                <Ellipsis aria-hidden className="muted" />
              </button>
            </Menu>
          );
        })}
      </div>
    </>
  );
}
