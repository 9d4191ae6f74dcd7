import { PLAIN, type Iri } from '../../model/vocabulary.ts';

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

/** What `<>` stands for in a document that has no base. */
export const NAMELESS_DOCUMENT = PLAIN.slice(0, -1);

/**
 * Resolves the references of one document. Where it has no base they become plain names, so that
 * renaming or moving the file changes nothing in it.
 */
export class References {
  private readonly plainSpellings = new Map<Iri, string>();
  private usesFragments = false;

  resolve(reference: string, base: Iri | undefined): Iri {
    if (isAbsolute(reference)) return reference;
    const isFragment = reference.startsWith('#');
    this.usesFragments ||= isFragment;
    if (base !== undefined) return resolveIri(reference, base);
    if (reference === '') return NAMELESS_DOCUMENT;
    const plain = PLAIN + (isFragment ? reference.slice(1) : reference);
    // `#A` and `A` are different IRIs under any base, so only one of them gets the plain name.
    const isTaken = (this.plainSpellings.get(plain) ?? reference) !== reference;
    const iri = isTaken ? `${NAMELESS_DOCUMENT}/${reference}` : plain;
    this.plainSpellings.set(iri, reference);
    return iri;
  }

  /** The relative reference that this document would write for an IRI, if it writes any. */
  relative(iri: Iri, base: Iri | undefined): string | undefined {
    if (base !== undefined) {
      const stem = resolveIri('#', base);
      return this.usesFragments && iri.startsWith(stem) ? iri.slice(stem.length - 1) : undefined;
    }
    if (iri === NAMELESS_DOCUMENT) return '';
    const known = this.plainSpellings.get(iri);
    if (known !== undefined || this.plainSpellings.size === 0) return known;
    if (!iri.startsWith(PLAIN)) return undefined;
    return iri.slice(PLAIN.length - (this.usesFragments ? 1 : 0));
  }
}
