import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';

const SERVICE_WORKER = 'src/ide/offline/service-worker.ts';

/** Monaco needs inline styles. What the user asks to fetch is fetched by a worker, not by the page. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

export function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: POLICY.join('; ') };
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs }],
  };
}

/** Writes the service worker, with the list of the site's files and a version made from their contents. */
export function offlineSite(): Plugin {
  return {
    name: 'offline-site',
    apply: 'build',
    async writeBundle({ dir = '' }) {
      const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => join(parentPath, name));
      const hash = createHash('sha256');
      for (const path of paths) hash.update(readFileSync(path));
      const files = paths.map((path) => relative(dir, path).replaceAll(sep, '/'));
      const site = { version: hash.digest('hex').slice(0, 12), files: ['./', ...files] };
      const { code } = await transformWithOxc(readFileSync(SERVICE_WORKER, 'utf8'), SERVICE_WORKER);
      writeFileSync(
        join(dir, 'service-worker.js'),
        `const SITE = ${JSON.stringify(site)};\n${code}`,
      );
    },
  };
}

/** Vite's preview would gzip every file anew, which on one machine costs more than it saves. */
export function uncompressedPreview(): Plugin {
  return {
    name: 'uncompressed-preview',
    configurePreviewServer({ middlewares }) {
      middlewares.use((request, _, next) => {
        delete request.headers['accept-encoding'];
        next();
      });
    },
  };
}
