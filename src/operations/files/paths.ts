// Paths as the user's files name them. Both kinds of slash part folders.

export function baseName(path: string): string {
  return path.slice(folderOf(path).length);
}

/** With its closing slash; empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function isUrl(reference: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(reference);
}

/** With forward slashes, and without `.` and `..` where they can go. */
export function normalised(path: string): string {
  if (isUrl(path)) return path;
  const kept: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && !['', '..'].includes(kept.at(-1) ?? '')) kept.pop();
    else if (part !== '.') kept.push(part);
  }
  return kept.join('/');
}

/** The path that a relative reference or a `file:` IRI stands for; `undefined` for any other IRI. */
export function localPath(reference: string, folder: string): string | undefined {
  const path = reference.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:))?/i, '');
  if (isUrl(path)) return undefined;
  const isAbsolute = /^(?:[a-z]:)?[\\/]/i.test(path);
  return normalised((isAbsolute ? '' : folder) + unescaped(path));
}

export function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
