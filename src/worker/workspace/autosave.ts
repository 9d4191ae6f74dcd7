import { storeBundle, type Bundle } from './store.ts';

const MILLISECONDS_AFTER_TYPING = 400;

/** Is a workspace in the browser's store already, is it new, or is it never to be stored? */
export type Storing = 'stored' | 'new' | 'never';

/** Keeps the browser's copy of one workspace up to date. */
export class Autosave {
  /** The number of the last keystroke that is stored. */
  stroke = 0;
  trouble: string | undefined;

  /** The ids of the originals and versions that are stored already. */
  private readonly stored: Set<string>;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly bundle: () => Bundle,
    private readonly onStored: () => void,
    private readonly storage: Storing,
  ) {
    const already = storage === 'stored' ? bundle() : undefined;
    this.stored = new Set([
      ...(already?.originals.keys() ?? []),
      ...(already?.versions.keys() ?? []),
    ]);
  }

  get isDue(): boolean {
    return this.timer !== undefined || this.trouble !== undefined;
  }

  soon(delay = MILLISECONDS_AFTER_TYPING): void {
    this.timer ??= setTimeout(() => void this.now().then(this.onStored), delay);
  }

  /** Never fails: it sets `trouble` instead. */
  async now(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { workspace, originals, versions } = this.bundle();
    const unstored = <Value>(all: ReadonlyMap<string, Value>): Map<string, Value> =>
      new Map([...all].filter(([id]) => !this.stored.has(id)));
    const news = { workspace, originals: unstored(originals), versions: unstored(versions) };
    try {
      if (this.storage !== 'never') await storeBundle(news);
      for (const id of [...news.originals.keys(), ...news.versions.keys()]) this.stored.add(id);
      this.stroke = workspace.stroke;
      this.trouble = undefined;
    } catch (error) {
      const isFull = error instanceof Error && error.name === 'QuotaExceededError';
      const cause = isFull
        ? 'The browser’s storage is full'
        : 'The browser refuses to store this workspace';
      this.trouble = `${cause}, so your edits would not survive a reload. Save your files, or export the workspace.`;
    }
  }
}
