// `node --import ./scripts/typescript.js` runs TypeScript as the build compiles it. The usual loaders
// wrap every closure to keep its name, which slows the engine and would spoil the benchmarks.
import { readFile } from 'node:fs/promises';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

export async function load(url, context, next) {
  if (!/\.m?ts$/.test(url)) return next(url, context);
  const { transformWithOxc } = await import('vite');
  const path = fileURLToPath(url);
  const { code } = await transformWithOxc(await readFile(path, 'utf8'), path, {
    lang: 'ts',
    sourcemap: false,
  });
  return { format: 'module', source: code, shortCircuit: true };
}
