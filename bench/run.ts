// Runs the suites named on the command line, or all of them, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Row, Suite } from './measure.ts';

const SUITES = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));

function tableRow({ name, value, unit, atMost, atLeast, note = '' }: Row): string {
  const figure = (amount: number): string =>
    `${Number(amount < 100 ? amount.toPrecision(2) : Math.round(amount)).toLocaleString('en')} ${unit}`;
  const bound = atMost ?? atLeast;
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target =
    bound === undefined
      ? ''
      : `${atMost === undefined ? '≥' : '≤'} ${figure(bound)}: ${met ? 'met' : '**missed**'}`;
  return `| ${name} | ${figure(value)} | ${target} | ${note} |`;
}

async function runSuite(name: string): Promise<void> {
  const { default: suite } = (await import(`./suites/${name}.ts`)) as { default: Suite };
  console.log(`\n## ${name}\n\n| Measure | Result | Target | Note |\n|---|--:|---|---|`);
  for await (const row of suite()) console.log(tableRow(row));
}

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !SUITES.includes(name));
if (unknown.length > 0) {
  console.error(`No suite is called ${unknown.join(', ')}. Choose from ${SUITES.join(', ')}.`);
  process.exitCode = 2;
} else if (asked.length === 1 && globalThis.gc !== undefined) {
  await runSuite(asked[0]);
} else {
  for (const name of asked.length > 0 ? asked : SUITES) {
    const flags = [...process.execArgv, '--expose-gc', '--max-old-space-size=8192'];
    const { status } = spawnSync(process.execPath, [...flags, process.argv[1], name], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
