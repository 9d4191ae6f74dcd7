import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { InputError } from '../../model/errors.ts';
import type { Arrangement, StoredWorkspace } from './stored.ts';

/** Originals and versions are keyed by their workspace's id and their own. */
interface Schema extends DBSchema {
  workspaces: { key: string; value: StoredWorkspace };
  originals: { key: [string, string]; value: Uint8Array };
  versions: { key: [string, string]; value: Arrangement };
}

/** A workspace with everything that it refers to, or with as much of that as is not stored yet. */
export interface Bundle {
  readonly workspace: StoredWorkspace;
  readonly originals: ReadonlyMap<string, Uint8Array>;
  readonly versions: ReadonlyMap<string, Arrangement>;
}

const STORES = ['workspaces', 'originals', 'versions'] as const;

let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => (opening = undefined);
  opening ??= openDB<Schema>('espalier', 1, {
    upgrade(fresh) {
      for (const name of STORES) fresh.createObjectStore(name);
    },
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

function keysOf(workspace: string): IDBKeyRange {
  return IDBKeyRange.bound([workspace], [workspace, []]);
}

/** Writes all of it or none of it. */
export async function storeBundle({ workspace, originals, versions }: Bundle): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.done,
    ...Array.from(originals, ([id, bytes]) =>
      transaction.objectStore('originals').put(bytes, [workspace.id, id]),
    ),
    ...Array.from(versions, ([id, version]) =>
      transaction.objectStore('versions').put(version, [workspace.id, id]),
    ),
    transaction.objectStore('workspaces').put(workspace, workspace.id),
  ]);
}

/** The latest first. Where the browser refuses storage, there are none. */
export async function storedWorkspaces(): Promise<StoredWorkspace[]> {
  const all = await database().then(
    (opened) => opened.getAll('workspaces'),
    () => [],
  );
  return all.sort((left, right) => right.updated - left.updated);
}

export async function loadBundle(id: string): Promise<Bundle> {
  const transaction = (await database()).transaction(STORES);
  const entries = async <Name extends 'originals' | 'versions'>(
    name: Name,
  ): Promise<Map<string, Schema[Name]['value']>> => {
    const store = transaction.objectStore(name);
    const [keys, values] = await Promise.all([
      store.getAllKeys(keysOf(id)),
      store.getAll(keysOf(id)),
    ]);
    return new Map(keys.map((key, index) => [key[1], values[index]]));
  };
  const [workspace, originals, versions] = await Promise.all([
    transaction.objectStore('workspaces').get(id),
    entries('originals'),
    entries('versions'),
  ]);
  if (workspace === undefined) throw new InputError({ message: 'That workspace has been deleted' });
  return { workspace, originals, versions };
}

export async function deleteStored(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.done,
    transaction.objectStore('workspaces').delete(id),
    transaction.objectStore('originals').delete(keysOf(id)),
    transaction.objectStore('versions').delete(keysOf(id)),
  ]);
}

/** After a reload, the page before may take a moment to let go. */
const MILLISECONDS_FOR_A_LOCK = 700;

/** Makes this tab the only one that writes a workspace. Gives the way to let go, or nothing if another tab has it. */
export function lockWorkspace(id: string): Promise<(() => void) | undefined> {
  if (globalThis.navigator?.locks === undefined) return Promise.resolve(() => undefined);
  return new Promise((resolve) => {
    const signal = AbortSignal.timeout(MILLISECONDS_FOR_A_LOCK);
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    navigator.locks
      .request(`espalier-workspace-${id}`, { signal }, hold)
      // A page that may not take locks may not use storage either, so it has nothing to guard.
      .catch(() => resolve(signal.aborted ? undefined : () => undefined));
  });
}
