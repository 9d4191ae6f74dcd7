import { readdir } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';
import { InputError } from '../../model/errors.ts';

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

export interface Asset {
  readonly path: string;
  readonly type: string;
}

/** The files of the built IDE, by address. An address is looked up here, and never made into a path. */
export async function assetsIn(folder: string): Promise<Map<string, Asset>> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  const assets = new Map<string, Asset>();
  for (const entry of entries.filter((each) => each.isFile())) {
    const path = join(entry.parentPath, entry.name);
    const address = `/${relative(folder, path).replaceAll(sep, '/')}`;
    assets.set(address, { path, type: MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' });
  }
  const page = assets.get('/index.html');
  if (page === undefined)
    throw new InputError({ message: 'The IDE has not been built', remedy: 'Run npm run build' });
  return assets.set('/', page);
}
