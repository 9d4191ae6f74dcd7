import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, preview } from 'vite';
import { folderWith } from '../../src/cli/testing/folder.ts';
import { expect, Ide, test } from '../ide.ts';

const ZOO = 'Penguin ⊑ Bird\nBird ⊑ Flies\nPenguin ⊑ ¬Flies\n';

const PROGRAM = `import { check, open, type CheckResult } from 'espalier';
const result: CheckResult = check(await open({ name: 'zoo.dl', content: ${JSON.stringify(ZOO)} }));
// @ts-expect-error A verdict may be null, which shows that the types are really there.
export const certain: boolean = result.coherent;
console.log(result.unsatisfiable.join());
`;

const SOURCES = {
  'npm pack': (at) => {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', at('.')]);
    return at(readdirSync(at('.')).find((name) => name.endsWith('.tgz')));
  },
  'a git address': () => `git+${pathToFileURL(resolve('.'))}`,
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command, the IDE and the typed library work`, async ({
    page,
  }) => {
    const at = folderWith({
      'package.json': '{ "private": true, "type": "module" }',
      'zoo.dl': ZOO,
      'main.ts': PROGRAM,
      'index.html': '<script type="module" src="/main.ts"></script>',
    });
    const run = (program, ...words) =>
      spawnSync(program, words, { cwd: at('.'), encoding: 'utf8' });
    const installed = run(
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      sourceOf(at),
    );
    expect(installed.status, installed.stderr).toBe(0);

    const espalier = at('node_modules/.bin/espalier');
    expect(run(espalier, 'check', 'zoo.dl')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Penguin'),
    });
    const compiled = run(
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'main.ts',
    );
    expect(compiled.stdout).toBe('');
    expect(run(process.execPath, 'main.js').stdout).toBe('Penguin\n');

    await build({ root: at('.'), configFile: false, logLevel: 'error' });
    const site = await preview({
      root: at('.'),
      configFile: false,
      preview: { host: '127.0.0.1', port: 0 },
    });
    const [message] = await Promise.all([
      page.waitForEvent('console', (each) => each.type() === 'log'),
      page.goto(site.resolvedUrls.local[0]),
    ]);
    expect(message.text()).toBe('Penguin');
    await site.close();

    const server = spawn(espalier, ['zoo.dl', '--port', '0', '--no-open'], { cwd: at('.') });
    try {
      const ide = new Ide(page);
      await ide.start(/http\S+/.exec(String((await once(server.stdout, 'data'))[0]))[0]);
      await expect(ide.view).toContainText('but no Penguin Flies');
    } finally {
      server.kill();
    }
  });
}
