import type { Command } from '../feature.ts';
import { contributed, inOrder } from '../state/features.ts';
import { showPane } from '../state/layout.ts';
import { matchesKeys } from '../ui/keys.ts';
import type { MenuChoice } from '../ui/menu.tsx';
import { attempt } from '../ui/toasts.tsx';

/** The features' commands, and one to show each pane that is always there. */
export function allCommands(): Command[] {
  const panes = inOrder(contributed('panes')).filter(({ useOffered }) => useOffered === undefined);
  const showing = panes.map(({ id, area, title, icon }): Command => ({
    id: `show-${id}`,
    title: `Show ${title}`,
    group: 'View',
    icon,
    run: () => showPane(area, id),
  }));
  return [...contributed('commands'), ...showing];
}

export function runCommand(id: string): void {
  const command = allCommands().find((each) => each.id === id);
  if (command !== undefined && (command.enabled?.() ?? true)) attempt(command.run);
}

/** These commands, as the items of a menu. */
export function choicesOf(...ids: readonly string[]): MenuChoice[] {
  const commands = allCommands();
  return ids
    .flatMap((id) => commands.find((each) => each.id === id) ?? [])
    .map((command) => ({ ...command, disabled: command.enabled?.() === false }));
}

/** Runs the command whose keys these are. A text field keeps its own undo. */
export function handleKeys(event: KeyboardEvent): void {
  const command = contributed('commands').find(({ keys, otherKeys }) =>
    [keys, otherKeys].some((each) => each && matchesKeys(event, each)),
  );
  if (command === undefined) return;
  const inField =
    event.target instanceof Element && event.target.matches('input, textarea:not(.inputarea)');
  if (inField && command.group === 'Edit') return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(command.id);
}
