import type { FileRole } from '../../worker/workspace/stored.ts';
import type { FileSummary } from '../../worker/workspace/summary.ts';
import { openPreview } from '../changes/preview.ts';
import { contributed } from '../state/features.ts';
import { mutate } from '../state/workspace.ts';
import { choicesFor, type MenuGroups } from '../ui/menu.tsx';
import { toast } from '../ui/toasts.tsx';
import { baseName } from '../ui/words.ts';
import { reloadFromDisk, saveAs, saveFile } from './saving.tsx';

const ROLES: Record<FileRole | 'main', string> = {
  main: 'Main file: new axioms go here',
  edited: 'Edited: a repair may cut from it',
  trusted: 'Trusted: a repair never cuts from it',
  pending: 'Pending: a change to revise or update by',
  inactive: 'Inactive: left out of the reasoning',
};

export function roleOf({ role, index }: FileSummary): FileRole | 'main' {
  return role === 'edited' && index === 0 ? 'main' : role;
}

export async function closeFile({ id, name, unsaved }: FileSummary): Promise<void> {
  await mutate('workspace.close', { file: id });
  const undo = { title: 'Undo', run: () => mutate('workspace.travel', { direction: 'undo' }) };
  if (unsaved)
    toast({
      text: `Closed ${baseName(name)}. Its unsaved edits are in the history.`,
      action: undo,
    });
}

export function fileChoices(file: FileSummary): MenuGroups {
  const roles = (Object.keys(ROLES) as (keyof typeof ROLES)[]).map((role) => ({
    title: ROLES[role],
    checked: role === roleOf(file),
    run: () =>
      mutate('workspace.setRole', { file: file.id, role }, { label: 'Reading the files again' }),
  }));
  const changes = (['revise', 'contract', 'update'] as const).map((verb) => ({
    title: `${verb[0].toUpperCase()}${verb.slice(1)} by this file…`,
    run: () => openPreview({ verb, byFile: file.id }),
  }));
  return [
    file.role === 'pending' ? changes : [],
    roles,
    choicesFor(contributed('fileActions'), file),
    [
      { title: 'Save', run: () => saveFile(file) },
      { title: 'Save a copy…', run: () => saveAs(file) },
      ...(file.origin === undefined
        ? []
        : [{ title: 'Reload from disk', run: () => reloadFromDisk(file) }]),
      { title: 'Close', run: () => closeFile(file) },
    ],
  ];
}
