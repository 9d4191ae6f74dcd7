/** `localStorage`, which a browser may refuse or fill. Nothing kept here is needed to go on working. */
export function recall(key: string, area: 'local' | 'session' = 'local'): string | undefined {
  try {
    return (
      (area === 'local' ? localStorage : sessionStorage).getItem(`espalier.${key}`) ?? undefined
    );
  } catch {
    return undefined;
  }
}

/** `undefined` forgets. */
export function remember(key: string, value?: string, area: 'local' | 'session' = 'local'): void {
  try {
    const storage = area === 'local' ? localStorage : sessionStorage;
    if (value === undefined) storage.removeItem(`espalier.${key}`);
    else storage.setItem(`espalier.${key}`, value);
  } catch {
    // The workspace has its own store, and tells the user if that fails.
  }
}
