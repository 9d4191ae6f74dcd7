import type { Command } from 'commander';
import type { Invocation } from '../invocation.ts';

/** A command of the CLI. `program.ts` lists them. */
export interface CliCommand {
  /** Empty for what `espalier` does without a command. */
  readonly name: string;
  readonly summary: string;
  /** Declares the arguments and flags. */
  /** The fields of `--json` when a limit came before anything was found. */
  readonly unanswered?: object;
  configure(command: Command): void;
  /** Sets `invocation.exitCode` unless all is fine, or throws. */
  run(
    invocation: Invocation,
    files: readonly string[],
    flags: Readonly<Record<string, unknown>>,
  ): Promise<void>;
}
