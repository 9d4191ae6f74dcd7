import type { Stated } from '../../formats/dl/meaning.ts';
import { readDl } from '../../formats/dl/read.ts';
import { readContext } from '../../formats/load.ts';
import type { Surroundings } from '../../formats/syntax.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import {
  NO_EDIT,
  statement,
  type Document,
  type DocumentEdit,
  type NewStatement,
  type Statement,
} from '../../model/document.ts';
import { annotatedKey } from '../../model/identity.ts';
import type { Span } from '../../model/source.ts';

export interface AddedStatement extends Stated {
  readonly weight?: number;
  readonly replaces?: Stated;
}

/** A line that does not parse, with the statements that it stood for when it last did. */
export interface Draft extends Span {
  readonly statements: readonly Stated[];
}

/**
 * How a file differs from the bytes that were opened, as plain JSON. Statements are given by their
 * structure, so that a state still fits when the file is read by a later version.
 */
export interface FileState {
  /** The editor's text, if the file is `.dl` and was edited, or if its projection was typed in. */
  readonly text?: string;
  readonly drafts: readonly Draft[];
  /** Empty for a `.dl` file, whose text says it all. */
  readonly removed: readonly Stated[];
  readonly added: readonly AddedStatement[];
}

export function structureOf({ axiom, annotations }: Stated): Stated {
  return { axiom, annotations };
}

export function storedEdit({ removed, added }: DocumentEdit): Pick<FileState, 'removed' | 'added'> {
  return {
    removed: removed.map(structureOf),
    added: added.map(({ axiom, annotations, weight, replaces }) => ({
      axiom,
      annotations,
      ...(weight === undefined ? {} : { weight }),
      ...(replaces === undefined ? {} : { replaces: structureOf(replaces) }),
    })),
  };
}

/** The edited file: a document for the ontology, and the edit that the ontology must then follow. */
export function restore(
  document: Document,
  state: FileState | undefined,
  surroundings?: Surroundings,
): { document: Document; edit: DocumentEdit } {
  if (state === undefined) return { document, edit: NO_EDIT };
  if (document.format !== 'dl') return { document, edit: restoredEdit(document, state) };
  const { text, drafts } = state;
  if (text === undefined || text === document.text) return { document, edit: NO_EDIT };
  const { name, blankPrefix } = document;
  const parsed = readDl(text, readContext(name, { blankPrefix, surroundings }));
  const kept = drafts.flatMap(({ statements, start, end }) =>
    statements.map(({ axiom, annotations }) => statement(axiom, annotations, start, end)),
  );
  const statements = parsed.statements.concat(kept);
  return {
    document: { ...document, ...parsed, statements, text, bytes: undefined },
    edit: NO_EDIT,
  };
}

function restoredEdit({ statements }: Document, state: FileState): DocumentEdit {
  const replaced = state.added.flatMap(({ replaces }) => replaces ?? []);
  const find = finderOf(statements, [...state.removed, ...replaced]);
  const removed = new Set<Statement>();
  for (const stated of state.removed) {
    const found = find(stated).find((each) => !removed.has(each));
    if (found !== undefined) removed.add(found);
  }
  const added = state.added.map(({ replaces, ...stated }): NewStatement => {
    const candidates = replaces === undefined ? [] : find(replaces);
    const place = candidates.find((each) => removed.has(each)) ?? candidates.at(0);
    return { ...statement(stated.axiom), ...stated, replaces: place };
  });
  return { removed: [...removed], added };
}

/** Looks up the statements with a given structure, for any of the wanted ones. */
export function finderOf(
  statements: readonly Statement[],
  wanted: readonly Stated[],
): (stated: Stated) => Statement[] {
  const axioms = new AxiomTable(wanted.map(({ axiom }) => axiom));
  const byKey = new Map<string, Statement[]>();
  for (const each of wanted.length > 0 ? statements : []) {
    if (!axioms.has(each.axiom)) continue;
    const key = annotatedKey(each);
    byKey.set(key, [...(byKey.get(key) ?? []), each]);
  }
  return (stated) => byKey.get(annotatedKey(stated)) ?? [];
}
