import { buffer } from 'node:stream/consumers';

/** The process's streams, as an interface so that tests can run commands without a process. */
export interface Host {
  out(text: string | Uint8Array): void;
  err(text: string): void;
  /** All of standard input. */
  input(): Promise<Uint8Array>;
  /** Standard input as it comes. */
  readonly stream: NodeJS.ReadableStream;
  readonly colour: boolean;
  /** The width of standard error if it is a terminal, where progress is drawn. */
  readonly progressColumns?: number;
  readonly environment: Readonly<Record<string, string | undefined>>;
}

export function processHost(): Host {
  const { stdout, stderr, env } = process;
  // `espalier … | head` closes the pipe early, which is no failure.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });
  return {
    out: (text) => stdout.write(text),
    err: (text) => stderr.write(text),
    input: () => buffer(process.stdin),
    get stream() {
      return process.stdin;
    },
    colour: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
    progressColumns: stderr.isTTY && env.TERM !== 'dumb' ? stderr.columns : undefined,
    environment: env,
  };
}
