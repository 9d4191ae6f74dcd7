import { InvalidArgumentError } from 'commander';
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../model/errors.ts';
import { filesToServe } from '../server/served-files.ts';
import { IdeServer } from '../server/server.ts';
import { assetsIn } from '../server/site.ts';
import type { CliCommand } from './command.ts';

/** A browser keeps workspaces by port, so each run tries the same ones first. 0 is any. */
const USUAL_PORTS = [4517, 4518, 4519, 0];
/** The built command line lies in `dist/node`, beside `dist/site`. */
const SITE = '../site/';

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Give a port from 0 to 65535.');
}

/** Where there is no browser, the printed address is enough. */
function openInBrowser(address: string): void {
  const [program, ...words] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(program, [...words, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export const SERVE: CliCommand = {
  name: '',
  summary: 'open the IDE',
  configure(command) {
    command
      .usage('[FILE...] | COMMAND FILE... [options]')
      .argument('[FILE...]', 'open the IDE with these files; Save writes them back')
      .option('--port <PORT>', 'serve the IDE on this port of 127.0.0.1', portNumber)
      .option('--no-open', 'print the address, and start no browser')
      .helpCommand(true);
  },
  async run(invocation, paths, flags) {
    const [first = ''] = paths;
    if (/^[a-z-]+$/.test(first) && !existsSync(first))
      throw new InputError({
        message: `There is no command or file called ${first}`,
        remedy: 'espalier --help lists the commands',
      });
    const files = await filesToServe(paths);
    const server = new IdeServer(
      await assetsIn(fileURLToPath(new URL(SITE, import.meta.url))),
      files,
    );
    const address = await server.listen(
      typeof flags.port === 'number' ? [flags.port] : USUAL_PORTS,
    );
    invocation.host.out(`Espalier is at ${address}\nPress Ctrl+C to stop.\n`);
    if (flags.open) openInBrowser(address);
  },
};
