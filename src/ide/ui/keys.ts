const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

/** `Mod+Shift+S` as this machine's users write it. */
export function keysInWords(keys: string): string {
  if (!IS_MAC) return keys.replace('Mod', 'Ctrl');
  return keys.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥');
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = keys.split('+');
  const key = parts[parts.length - 1].toLowerCase();
  // With Alt held, a Mac reports another character, so the key's place decides.
  const pressed = event.altKey ? event.code.replace(/^(Key|Digit)/, '') : event.key;
  return (
    pressed.toLowerCase() === key &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('Mod') &&
    event.shiftKey === parts.includes('Shift') &&
    event.altKey === parts.includes('Alt')
  );
}
