import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { run } from '../program.ts';

export interface Ran {
  readonly code: number;
  readonly out: string;
  readonly err: string;
  /** Standard output, parsed. */
  readonly json: Record<string, unknown>;
}

export interface Surrounding {
  readonly input?: string;
  readonly environment?: Record<string, string>;
}

/** Runs the command line in this process. */
export async function espalier(
  words: readonly string[],
  { input = '', environment = {} }: Surrounding = {},
): Promise<Ran> {
  let out = '';
  let err = '';
  const code = await run(words, {
    out: (text) => (out += typeof text === 'string' ? text : new TextDecoder().decode(text)),
    err: (text) => (err += text),
    input: () => Promise.resolve(new TextEncoder().encode(input)),
    stream: Readable.from([input]),
    colour: false,
    environment,
  });
  return {
    code,
    out,
    err,
    get json() {
      return JSON.parse(out) as Record<string, unknown>;
    },
  };
}

/** A fresh temporary folder with these files. The result gives the path of a name in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name) => join(folder, name);
}
