import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const noticed = new Set<string>();

/**
 * Guards tests that need something from outside the repository. Where it is absent they are skipped
 * with a notice, except in CI, where that is a failure.
 */
export function available(what: string, present: boolean): boolean {
  if (present) return true;
  if (process.env.CI !== undefined) throw new Error(`${what} is missing, and CI may not skip it`);
  if (!noticed.has(what)) console.warn(`Skipping the tests that need ${what}, which is absent.`);
  noticed.add(what);
  return false;
}

export function isOnPath(program: string): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, program)));
}

export function hasProgram(program: string): boolean {
  return available(program, isOnPath(program));
}
