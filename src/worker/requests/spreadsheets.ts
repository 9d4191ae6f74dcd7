// How a table is read, and saying that a column is to be read otherwise. These run in the live lane.
import { inert, rowText } from '../../formats/csv/export.ts';
import type { ColumnKind } from '../../formats/csv/headings.ts';
import { mappingOf, type Column, type Mapping } from '../../formats/csv/mapping.ts';
import { RowReader } from '../../formats/csv/read.ts';
import { encode } from '../../formats/encoding.ts';
import { decodeFile } from '../../formats/load.ts';
import { Source } from '../../formats/source.ts';
import { isLogical } from '../../model/axioms.ts';
import { InputError, type Diagnostic } from '../../model/errors.ts';
import { applySplices, LineIndex } from '../../model/source.ts';
import { Neighbours } from '../../operations/files/neighbours.ts';
import { baseName } from '../../operations/files/paths.ts';
import type { Context } from '../context.ts';
import { freshId } from '../workspace/stored.ts';
import { save } from './files.ts';

const SAMPLE_ROWS = 50;
const FAULTS_SHOWN = 5;

export interface ColumnView extends Pick<Column, 'index' | 'name' | 'kind' | 'basis'> {
  /** For an attribute: `number`, `date`, `text` or `boolean`. */
  readonly valueType?: string;
  /** The first thing that it states. */
  readonly example?: string;
}

export interface SheetView {
  readonly separator: string;
  readonly headerLine: number;
  readonly rows: number;
  readonly columns: readonly ColumnView[];
  readonly faults: readonly Diagnostic[];
}

function mapped({ workspace, budget }: Context, id: string, text: string): [Mapping, Source] {
  const file = workspace.openFile(id);
  const others = workspace.activeFiles.filter((each) => each !== file).map((each) => each.document);
  const source = new Source(text, file.document.name);
  return [
    mappingOf(source, others.length > 0 ? new Neighbours(others) : undefined, budget),
    source,
  ];
}

const KNOWN = new WeakMap<object, SheetView>();

export function preview(context: Context, { file }: { file: string }): SheetView {
  const { document } = context.workspace.openFile(file);
  const view = KNOWN.get(document) ?? {
    ...sheetView(context, ...mapped(context, file, document.text)),
    faults: firstOfEachKind(document.diagnostics).slice(0, FAULTS_SHOWN),
  };
  KNOWN.set(document, view);
  return view;
}

/** Faults with one remedy are one problem. */
function firstOfEachKind(faults: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(faults.toReversed().map((fault) => [fault.remedy, fault])).values()].sort(
    (left, right) => (left.line ?? 0) - (right.line ?? 0),
  );
}

function sheetView(context: Context, mapping: Mapping, source: Source): Omit<SheetView, 'faults'> {
  const { separator, header, rows, columns } = mapping;
  const reader = new RowReader(source, mapping);
  const entries = rows.slice(0, SAMPLE_ROWS).flatMap((row) => reader.entriesOf(row));
  const exampleOf = (column: Column): string | undefined => {
    const own = entries.filter((entry) => entry.column === column);
    const axiom = own.map((entry) => entry.axiom).find(isLogical);
    return axiom === undefined ? own.at(0)?.text : context.viewerWith([axiom])(axiom).text;
  };
  const isShown = ({ name, kind }: { name: string; kind: ColumnKind }): boolean =>
    name !== '' || kind !== 'ignored';
  return {
    separator,
    headerLine: new LineIndex(source.text.slice(0, header.start)).positionOf(header.start).line,
    rows: rows.length,
    columns: columns.filter(isShown).map((column) => {
      const { index, name, kind, basis, values } = column;
      return { index, name, kind, basis, valueType: values?.type, example: exampleOf(column) };
    }),
  };
}

/** Writes the hint into the column's heading, and reads the table again. An empty hint removes it. */
export async function readAs(
  context: Context,
  { file, column, hint }: { file: string; column: number; hint: string },
): Promise<void> {
  const { name } = context.workspace.file(file).record;
  const { bytes, losses, unread } = await save(context, { file });
  if (losses.length + unread > 0) {
    throw new InputError({
      message: `${baseName(name)} has edits that a table cannot hold`,
      remedy: 'Undo them, or move them to another file, and then change the column',
    });
  }
  const { text, encoding } = decodeFile({ name, bytes }, 'csv');
  const [{ header, columns, separator }] = mapped(context, file, text);
  const heading = hint === '' ? columns[column].name : `${columns[column].name} (${hint})`;
  const line = rowText(header.cells.with(column, inert(heading)), separator);
  const changed = applySplices(text, [{ start: header.start, end: header.end, text: line }]);
  await replace(context, file, encode(changed, encoding), `the heading “${heading}”`);
}

/** Puts other bytes in the place of a file, as one unsaved undo step. */
async function replace(
  { workspace, budget }: Context,
  file: string,
  bytes: Uint8Array,
  label: string,
): Promise<void> {
  const { name, role, format } = workspace.file(file).record;
  const id = freshId();
  workspace.originals.bytes.set(id, bytes);
  workspace.noteOnDisk(id, { ...workspace.bundle().workspace.disk[file], revision: freshId() });
  const { current } = workspace;
  const files = current.files.map((each) =>
    each.id === file ? { id, name, role, format, revision: '' } : each,
  );
  await workspace.rearrange({ ...current, files }, label, budget);
}
