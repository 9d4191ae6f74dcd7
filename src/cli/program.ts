import { Command, CommanderError } from 'commander';
import metadata from '../../package.json' with { type: 'json' };
import { OPERATIONS } from '../operations/table.ts';
import type { CliCommand } from './commands/command.ts';
import { CONVERT } from './commands/convert.ts';
import { DIFF } from './commands/diff.ts';
import { MONITOR } from './commands/monitor.ts';
import { commandOf } from './commands/operation.ts';
import { SERVE } from './commands/serve.ts';
import { withEndpoint } from './endpoint/command.ts';
import { reportFailure } from './failure.ts';
import type { Host } from './host.ts';
import { Invocation } from './invocation.ts';

const EPILOGUE = `
Examples:
  espalier pizza.owl                        open it in the IDE
  espalier check pizza.owl                  is anything wrong?
  espalier mips pizza.owl                   why?
  espalier repair pizza.owl -o fixed.owl    mend it, and change nothing else

Exit codes: 0 fine, 1 bad news about the ontology, 2 bad input or usage, 3 a limit was reached.`;

function commands(): CliCommand[] {
  return [...OPERATIONS.map(commandOf).map(withEndpoint), MONITOR, DIFF, CONVERT, SERVE];
}

/** Runs the command line, and gives its exit code. */
export async function run(words: readonly string[], host: Host): Promise<number> {
  const wantsJson = words.includes('--json');
  const program = new Command('espalier')
    .description(metadata.description)
    .version(metadata.version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help to see how it is used.')
    .configureOutput({
      writeOut: (text) => host.out(text),
      writeErr: (text) => (wantsJson ? undefined : host.err(text)),
    })
    .addHelpText('after', EPILOGUE);

  let exitCode = 0;
  for (const each of commands()) {
    const command =
      each.name === '' ? program : program.command(each.name).description(each.summary);
    each.configure(command);
    command.action(async () => {
      const invocation = new Invocation(host, command.opts(), words, command.args);
      try {
        await each.run(invocation, command.args, command.opts());
      } catch (error) {
        reportFailure(error, invocation, each.unanswered);
      }
      invocation.clearProgress();
      exitCode = invocation.exitCode;
    });
  }

  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    if (wantsJson)
      host.out(`${JSON.stringify({ error: error.message.replace(/^error: /, '') })}\n`);
    return 2;
  }
  return exitCode;
}
