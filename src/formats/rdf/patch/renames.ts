import type { DocumentEdit, Statement } from '../../../model/document.ts';
import { annotatedKey } from '../../../model/identity.ts';
import type { Leaf } from '../../../model/shapes.ts';
import { forEachTerm, mapLeaves } from '../../../model/traversal.ts';
import type { Iri } from '../../../model/vocabulary.ts';

/** The new IRI for each old one. */
export type Renames = ReadonlyMap<Iri, Iri>;

function irisOf({ axiom, annotations }: Statement): Iri[] {
  const iris: Iri[] = [];
  for (const term of [axiom, ...annotations]) {
    forEachTerm(term, (part) => {
      if ('iri' in part) iris.push(part.iri);
    });
  }
  return iris;
}

/** The renames that an edit looks as if it made. A wrong guess only costs a longer way round. */
export function likelyRenames({ removed, added }: DocumentEdit): Renames {
  const before = new Set(removed.flatMap(irisOf));
  const after = new Set(added.flatMap(irisOf));
  const gone = [...before].filter((iri) => !after.has(iri));
  const come = [...after].filter((iri) => !before.has(iri));
  if (gone.length === 1 && come.length === 1) return new Map([[gone[0], come[0]]]);
  const renames = new Map<Iri, Iri>();
  for (const statement of added) {
    if (statement.replaces?.axiom.kind !== statement.axiom.kind) continue;
    const [from, to] = [irisOf(statement.replaces), irisOf(statement)];
    if (from.length !== to.length) continue;
    for (const [i, iri] of from.entries())
      if (!after.has(iri) && !renames.has(iri)) renames.set(iri, to[i]);
  }
  return renames;
}

/** What is left of an edit once the renames have been made in the text. */
export function beyondRenames(edit: DocumentEdit, renames: Renames): DocumentEdit {
  const renamed = (leaf: Leaf): Leaf => {
    const iri = 'iri' in leaf ? renames.get(leaf.iri) : undefined;
    return iri === undefined ? leaf : ({ ...leaf, iri } as Leaf);
  };
  const addedKeys = edit.added.map(annotatedKey);
  const wanted = new Set(addedKeys);
  const made = new Set<string>();
  const removed = edit.removed.filter(({ axiom, annotations }) => {
    const key = annotatedKey({
      axiom: mapLeaves(axiom, renamed),
      annotations: annotations.map((each) => mapLeaves(each, renamed)),
    });
    made.add(key);
    return !wanted.has(key);
  });
  return { removed, added: edit.added.filter((_, i) => !made.has(addedKeys[i])) };
}
