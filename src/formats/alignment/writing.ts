import type { Content, Document, DocumentEdit, Statement } from '../../model/document.ts';
import { termKey } from '../../model/identity.ts';
import { applySplices, lineEndOf, type Splice } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { describeStatement } from '../description.ts';
import { owlPart } from '../owl-part.ts';
import type { Loss } from '../syntax.ts';
import { converse, correspondenceOf, slotsOf, TYPE_WORDS } from './correspondence.ts';
import type { Correspondence, Slot } from './correspondence.ts';
import { stemOf } from './prefixes.ts';

/** A statement as a mapping to write. */
export interface Entry {
  readonly correspondence: Correspondence;
  readonly confidence: number;
  readonly slots: readonly Slot[];
}

/** Gives each statement as a mapping from the first ontology to the second, which `>` may need. */
export function entryMaker({
  header,
  statements,
}: Content): (statement: Statement) => Entry | undefined {
  const leaning = new Map<string, number>();
  const lean = (iri: Iri, by: number): void => {
    leaning.set(stemOf(iri), (leaning.get(stemOf(iri)) ?? 0) + by);
  };
  for (const { axiom } of statements) {
    const each = correspondenceOf(axiom);
    if (each?.relation !== '=') continue;
    lean(each.first.iri, 1);
    lean(each.second.iri, -1);
  }
  const source = new Map(slotsOf(header.annotations)).get('subject_source');
  const firstness = (iri: Iri): number =>
    leaning.get(stemOf(iri)) ?? Number(source !== undefined && iri.startsWith(source));
  return ({ axiom, annotations, weight = 1 }) => {
    const given = correspondenceOf(axiom);
    if (given === undefined) return undefined;
    const turns =
      given.relation !== '=' && firstness(given.first.iri) < firstness(given.second.iri);
    const correspondence = turns ? converse(given) : given;
    return { correspondence, confidence: weight, slots: slotsOf(annotations) };
  };
}

/** The slots that tell a reader without the ontologies what is not a class. */
export function typeSlots({ first, second }: Correspondence): Slot[] {
  if (first.kind === 'Class' && second.kind === 'Class') return [];
  return [
    ['subject_type', TYPE_WORDS.get(first.kind) ?? ''],
    ['object_type', TYPE_WORDS.get(second.kind) ?? ''],
  ];
}

/** What a file of mappings cannot hold of a document. `holds` says which statements it can. */
export function lossesOf(content: Content, holds: (statement: Statement) => boolean): Loss[] {
  const why = 'a mapping file holds only relations between two names';
  const { imports, versionIri, annotations } = content.header;
  const foreign = annotations.filter((each) => slotsOf([each]).length === 0);
  return [
    ...owlPart({ ...content, statements: [] }).losses,
    ...imports.map((each) => ({ what: `the import of ${each}`, why })),
    ...(versionIri === undefined ? [] : [{ what: `the version ${versionIri}`, why }]),
    ...foreign.map(({ property }) => ({ what: `the ontology’s ${property.iri}`, why })),
    ...content.statements
      .filter((each) => each.axiom.kind !== 'Declaration' && !holds(each))
      .map((each) => ({ what: describeStatement(each), why })),
  ];
}

/** How one format edits its mappings. `undefined` says that it cannot. */
export interface MappingEditor {
  remove(old: Statement): Splice;
  /** Changes only the names and the relation of a mapping. */
  amend(old: Statement, correspondence: Correspondence): Splice[] | undefined;
  append(entries: readonly Entry[]): Splice | undefined;
}

/** A weakened or renamed mapping keeps its place, its confidence and all else that is said of it. */
export function patchMappings(
  document: Document,
  edit: DocumentEdit,
  editor: MappingEditor,
): string | undefined {
  const entryOf = entryMaker(document);
  const removed = new Set(edit.removed);
  const splices: Splice[] = [];
  const appended: Entry[] = [];
  for (const added of edit.added) {
    const { replaces, weight = replaces?.weight } = added;
    const entry = entryOf({ ...added, weight });
    if (entry === undefined) return undefined;
    const amends = replaces && isLike({ ...added, weight }, replaces) && removed.has(replaces);
    const amendment = amends ? editor.amend(replaces, entry.correspondence) : undefined;
    if (amends && amendment !== undefined) {
      removed.delete(replaces);
      splices.push(...amendment);
    } else appended.push(entry);
  }
  for (const each of removed) splices.push(editor.remove(each));
  if (appended.length > 0) {
    const appendix = editor.append(appended);
    if (appendix === undefined) return undefined;
    splices.push({ ...appendix, text: appendix.text.replaceAll('\n', lineEndOf(document.text)) });
  }
  return applySplices(document.text, splices);
}

function isLike(one: Statement, other: Statement): boolean {
  const [left, right] = [one, other].map(({ annotations }) => annotations.map(termKey).join());
  return one.weight === other.weight && left === right;
}

/** The correspondence or its converse, whichever leaves a name on the side where it was. */
export function facing(correspondence: Correspondence, first: Iri, second: Iri): Correspondence {
  const stays = correspondence.first.iri === first || correspondence.second.iri === second;
  const crosses = correspondence.first.iri === second || correspondence.second.iri === first;
  return crosses && !stays ? converse(correspondence) : correspondence;
}
