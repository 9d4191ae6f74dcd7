import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A fresh temporary folder with these files. The result gives the path of a name in it. */
export function folderWith(
  files: Record<string, string | Uint8Array> = {},
): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name) => join(folder, name);
}
