import { FORMATS, formatOf } from '../../formats/registry.ts';
import { saveDocument, type Saved } from '../../formats/save.ts';
import { isLogical } from '../../model/axioms.ts';
import type { FormatId, Statement, Unmapped } from '../../model/document.ts';
import type { Diagnostic } from '../../model/errors.ts';
import { expressivityOf } from '../../model/expressivity.ts';
import { LineIndex } from '../../model/source.ts';
import { Neighbours } from '../../operations/files/neighbours.ts';
import { baseName } from '../../operations/files/paths.ts';
import type { Context } from '../context.ts';
import type { Origin } from '../workspace/stored.ts';

const LONGEST_LIST = 500;
const LONGEST_QUOTATION = 400;

export function size({ ontology }: Context): { axioms: number; logic: string } {
  return { axioms: ontology.ids.length, logic: expressivityOf(ontology.axioms) };
}

export function formats(): { id: FormatId; title: string; extension: string }[] {
  return FORMATS.map(({ id, title, extensions }) => ({ id, title, extension: extensions[0] }));
}

export interface SavedFile extends Saved {
  /** Pass it to `markSaved` once the bytes are safe. */
  readonly revision: string;
  /** Lines of the editor that do not parse, and so are not in the bytes. */
  readonly unread: number;
}

/** The bytes of a file as it is now, in its own format or another. `also` goes into the bytes alone. */
export async function save(
  { workspace, budget }: Context,
  { file: id, format, also = [] }: { file: string; format?: FormatId; also?: readonly Statement[] },
): Promise<SavedFile> {
  const file = workspace.openFile(id);
  const { document, edit } = file.live.toSave();
  const others = workspace.activeFiles.filter((each) => each !== file).map((each) => each.document);
  const surroundings = others.length > 0 ? new Neighbours(others) : undefined;
  const gzip = format === undefined ? undefined : false;
  const saved = await saveDocument(
    document,
    { ...edit, added: [...edit.added, ...also] },
    { format, gzip, budget, surroundings },
  );
  const errors = file.live.isProjection
    ? file.live.diagnostics.filter(({ severity }) => severity === 'error')
    : [];
  return { ...saved, revision: file.revision, unread: errors.length };
}

export async function markSaved(
  { workspace }: Context,
  { file, revision, origin }: { file: string; revision: string; origin?: Origin },
): Promise<void> {
  workspace.noteOnDisk(file, { revision, origin });
  await workspace.addVersion(`Saved ${baseName(workspace.file(file).record.name)}`, 'save');
}

export interface FileReport {
  readonly id: string;
  readonly name: string;
  /** Format and encoding, in words. */
  readonly form: string;
  readonly logical: number;
  /** Declarations and annotations. */
  readonly other: number;
  readonly diagnostics: readonly Diagnostic[];
  readonly unmapped: readonly (Pick<Unmapped, 'text' | 'reason' | 'logical'> & {
    readonly line?: number;
  })[];
  /** How many diagnostics and unmapped parts are not listed. */
  readonly more: number;
}

/** How many things the load report has to tell. */
export function noteCount({ workspace }: Context): number {
  const notes = workspace.files.map(({ document }) =>
    document.format === 'dl' ? 0 : document.diagnostics.length + document.unmapped.length,
  );
  return notes.reduce((sum, count) => sum + count, workspace.ontology.missingImports.length);
}

/** What was read from each file, and what was kept without being understood. */
export function loadReport({ workspace }: Context): FileReport[] {
  return workspace.files.map(({ id, document }) => {
    const { name, format, encoding, statements, text } = document;
    // The faults of a `.dl` file are in the editor, where they follow the text.
    const { diagnostics, unmapped } =
      format === 'dl' ? { diagnostics: [], unmapped: [] } : document;
    const lines = unmapped.length > 0 ? new LineIndex(text) : undefined;
    const logical = statements.filter(({ axiom }) => isLogical(axiom)).length;
    return {
      id,
      name,
      form: [
        formatOf(format).title,
        encoding.name.toUpperCase(),
        ...(encoding.gzipped ? ['gzipped'] : []),
      ].join(' · '),
      logical,
      other: statements.length - logical,
      diagnostics: diagnostics.slice(0, LONGEST_LIST),
      unmapped: unmapped.slice(0, LONGEST_LIST).map((part) => ({
        text: part.text.slice(0, LONGEST_QUOTATION),
        reason: part.reason,
        logical: part.logical,
        line: part.start < 0 ? undefined : lines?.positionOf(part.start).line,
      })),
      more:
        Math.max(0, diagnostics.length - LONGEST_LIST) +
        Math.max(0, unmapped.length - LONGEST_LIST),
    };
  });
}
