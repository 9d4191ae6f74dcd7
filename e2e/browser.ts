import { chromium, type LaunchOptions } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/** The first Chromium to be had: `ESPALIER_BROWSER`, one on the path, or Playwright's. */
function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    process.env.ESPALIER_BROWSER,
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    chromium.executablePath(),
  ].find((path) => path !== undefined && existsSync(path));
}

const isRootOnDebian = (): boolean =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Installs Debian's build where that needs no password, as in a container; else Playwright's. */
function installBrowser(): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const run = (program: string, ...args: string[]): void => {
    execFileSync(program, args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  };
  console.log('Installing Chromium…');
  if (isRootOnDebian()) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
  } else {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
    run(process.execPath, playwright, 'install', 'chromium');
  }
}

export function launchOptions(): LaunchOptions {
  let failure: unknown;
  try {
    if (findBrowser() === undefined) installBrowser();
  } catch (error) {
    failure = error;
  }
  const executablePath = findBrowser();
  if (executablePath === undefined) {
    throw new Error(
      'Chromium could not be installed. Install it yourself, or set ESPALIER_BROWSER to its path.',
      { cause: failure },
    );
  }
  return { executablePath, args: QUIET };
}
