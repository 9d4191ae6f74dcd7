// The worker stores the workspace a moment after the typing. Until then the keystrokes are kept
// here, written at once, so that a tab or a worker that dies in that moment loses none of them.
import type { Keystroke } from '../../worker/workspace/workspace.ts';
import { recall, remember } from './preferences.ts';

function keyOf(workspace: string): string {
  return `journal.1.${workspace}`;
}

export function journalOf(workspace: string): Keystroke[] {
  return JSON.parse(recall(keyOf(workspace)) ?? '[]') as Keystroke[];
}

export function noteKeystroke(workspace: string, keystroke: Keystroke): void {
  remember(keyOf(workspace), JSON.stringify([...journalOf(workspace), keystroke]));
}

/** Drops the keystrokes up to this one. */
export function trimJournal(workspace: string, storedStroke: number): void {
  const left = journalOf(workspace).filter(({ stroke }) => stroke > storedStroke);
  remember(keyOf(workspace), left.length > 0 ? JSON.stringify(left) : undefined);
}
