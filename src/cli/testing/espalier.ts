import { Readable } from 'node:stream';
import { run } from '../program.ts';

export { folderWith } from './folder.ts';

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
