import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { available } from './availability.ts';

/** The public ontologies that tests and benchmarks read in place. */
const CORPUS =
  process.env.ESPALIER_CORPUS ?? fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

/** For `describe.runIf(hasCorpus())`. */
export function hasCorpus(): boolean {
  return available('the corpus (set ESPALIER_CORPUS to its folder)', existsSync(CORPUS));
}

export function corpusPath(name: string): string {
  return join(CORPUS, name);
}

export function corpusBytes(name: string): Uint8Array {
  return readFileSync(corpusPath(name));
}
