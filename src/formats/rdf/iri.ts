import type { Iri } from '../../model/vocabulary.ts';

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;

export function isAbsolute(reference: string): boolean {
  return SCHEME.test(reference);
}

/** Resolves a reference against a base, by RFC 3986. */
export function resolveIri(reference: string, base: Iri): Iri {
  if (isAbsolute(reference)) return reference;
  if (reference === '' || reference.startsWith('#')) return base.split('#', 1)[0] + reference;
  const [, scheme = '', baseAuthority = '', basePath = ''] = PARTS.exec(base) ?? [];
  const [, , authority, path = '', query = '', fragment = ''] = PARTS.exec(reference) ?? [];
  const folder =
    baseAuthority !== '' && basePath === ''
      ? '/'
      : basePath.slice(0, basePath.lastIndexOf('/') + 1);
  const standsAlone = authority !== undefined || path.startsWith('/');
  const merged = standsAlone ? path : path === '' ? basePath : folder + path;
  return scheme + (authority ?? baseAuthority) + withoutDotSegments(merged) + query + fragment;
}

function withoutDotSegments(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  const root = path.startsWith('/') ? 1 : 0;
  for (const [i, segment] of segments.entries()) {
    if (segment === '..' && kept.length > root) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (i === segments.length - 1) kept.push('');
  }
  return kept.join('/');
}
