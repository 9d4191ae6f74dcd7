import type { Context } from '../context.ts';

export function addVersion({ workspace }: Context, { name }: { name: string }): Promise<void> {
  return workspace.addVersion(name, 'named');
}

export async function rename(
  { workspace }: Context,
  { version, name }: { version: string; name: string },
): Promise<void> {
  workspace.versions = workspace.versions.map((head) =>
    head.id === version ? { ...head, name } : head,
  );
  await workspace.store();
}

/** Brings an earlier version back as the latest one. Nothing leaves the history. */
export async function restore(
  { workspace, budget }: Context,
  { version }: { version: string },
): Promise<void> {
  const arrangement = await workspace.arrangement(version);
  const name = `“${workspace.versions.find(({ id }) => id === version)?.name}”`;
  await workspace.secure(`Before restoring ${name}`);
  await workspace.rearrange(arrangement, `restoring ${name}`, budget);
  await workspace.addVersion(`Restored ${name}`, 'change');
}
