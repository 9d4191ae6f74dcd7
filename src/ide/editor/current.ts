import type { Editor } from './monaco.ts';

let current: Editor | undefined;

/** The editor, once it has loaded. Code outside it uses this, so that it need not wait for Monaco. */
export function currentEditor(): Editor | undefined {
  return current;
}

export function setCurrentEditor(editor: Editor | undefined): void {
  current = editor;
}

/** Runs one of Monaco's own actions. */
export function triggerInEditor(action: string): void {
  current?.focus();
  current?.trigger('command', action, undefined);
}
