import { AxiomTable } from '../../model/axiom-table.ts';
import type { Axiom } from '../../model/axioms.ts';
import type { Document, DocumentEdit } from '../../model/document.ts';
import { sameEntity } from '../../model/entities.ts';
import { applySplices, lineEndOf, type Splice } from '../../model/source.ts';
import { Source } from '../source.ts';
import type { ReadContext } from '../syntax.ts';
import { cellOf, headingFor, type Cell } from './cells.ts';
import { inert, rowText } from './export.ts';
import { mappingOf, type Column, type Mapping } from './mapping.ts';
import { RowReader } from './read.ts';
import { contentOf, type Row } from './table.ts';

/** Empties the cells of removed assertions, and puts each new one in a free cell, row or column. */
export function patchCsv(
  { text, name }: Document,
  { removed, added }: DocumentEdit,
  { surroundings, budget }: ReadContext,
): string | undefined {
  const source = new Source(text, name);
  const sheet = new Sheet(source, mappingOf(source, surroundings, budget));
  const removedAt = new Map<number, Axiom[]>();
  for (const { start, axiom } of removed)
    removedAt.set(start, [...(removedAt.get(start) ?? []), axiom]);
  sheet.remove(removedAt);
  return added.every(({ axiom }) => sheet.add(axiom)) ? sheet.text() : undefined;
}

/** A table being edited. A row that no edit touches keeps its text. */
class Sheet {
  private readonly edited = new Map<Row, string[]>();
  private readonly appended: string[][] = [];
  private readonly newHeadings: string[] = [];
  private knownRows: Map<string, (Row | string[])[]> | undefined;

  constructor(
    private readonly source: Source,
    private readonly mapping: Mapping,
  ) {}

  remove(axiomsByRow: ReadonlyMap<number, readonly Axiom[]>): void {
    const reader = new RowReader(this.source, this.mapping);
    for (const row of this.mapping.rows) {
      if (!axiomsByRow.has(row.start)) continue;
      const gone = new AxiomTable(axiomsByRow.get(row.start));
      const entries = reader.entriesOf(row);
      const staying = entries.filter(({ axiom }) => !gone.has(axiom));
      const cells = this.editable(row);
      for (const { column } of entries.filter(({ axiom }) => gone.has(axiom))) {
        if (column.kind === 'individual' && staying.length > 0) continue;
        const texts = staying.filter((each) => each.column === column).map(({ text }) => text);
        cells[column.index] = texts.join('; ');
      }
    }
  }

  /** Says whether a table can hold the axiom. */
  add(axiom: Axiom): boolean {
    const { names, subject } = this.mapping;
    const cell = cellOf(axiom, names);
    if (cell === undefined) return false;
    const rows = this.rowsOf(cell.subject.iri);
    const [index, text] =
      cell.predicate === undefined ? [subject.index, undefined] : this.placeOf(cell);
    const isFree = (row: Row | string[]): boolean =>
      text === undefined || contentOf(this.cellsOf(row)[index]) === '';
    let row = rows.find(isFree);
    if (row === undefined) {
      row = [];
      row[subject.index] = inert(names.nameOf(cell.subject));
      this.appended.push(row);
      rows.push(row);
    }
    if (text !== undefined) (Array.isArray(row) ? row : this.editable(row))[index] = inert(text);
    return true;
  }

  text(): string {
    const { header, rows, columns, separator } = this.mapping;
    const { text } = this.source;
    const width = columns.length + this.newHeadings.length;
    const line = (cells: readonly string[]): string => {
      const length = Math.max(width, cells.length);
      return rowText(
        Array.from({ length }, (_, i) => (cells[i] ?? '').replace(/\r$/, '')),
        separator,
      );
    };
    const splices = rows.flatMap((row): Splice[] => {
      const cells = this.edited.get(row);
      if (cells !== undefined) return [{ start: row.start, end: row.end, text: line(cells) }];
      const missing = this.newHeadings.length > 0 ? width - row.cells.length : 0;
      return missing > 0 ? [after(row, separator.repeat(missing))] : [];
    });
    if (this.newHeadings.length > 0)
      splices.unshift(after(header, separator + rowText(this.newHeadings.map(inert), separator)));
    const more = this.appended.map((cells) => lineEndOf(text) + line(cells)).join('');
    return applySplices(text, [...splices, after(rows.at(-1) ?? header, more)]);
  }

  /** The column for the cell, and its text as that column spells it. */
  private placeOf(cell: Cell): [number, string] {
    const { columns, names } = this.mapping;
    const { predicate, text } = cell;
    const isFor = ({ kind, entity }: Column): boolean =>
      kind !== 'individual' &&
      entity !== undefined &&
      predicate !== undefined &&
      sameEntity(entity, predicate);
    const own = columns.find(isFor);
    if (own !== undefined) {
      const usesComma = own.values?.type === 'number' && own.values.conventions.mark === ',';
      return [own.index, usesComma ? text.replace('.', ',') : text];
    }
    const heading = headingFor(cell, names);
    if (!this.newHeadings.includes(heading)) this.newHeadings.push(heading);
    return [columns.length + this.newHeadings.indexOf(heading), text];
  }

  private rowsOf(iri: string): (Row | string[])[] {
    const { rows, subject, names } = this.mapping;
    const listOf = (known: Map<string, (Row | string[])[]>, key: string): (Row | string[])[] => {
      const list = known.get(key) ?? [];
      known.set(key, list);
      return list;
    };
    if (this.knownRows === undefined) {
      this.knownRows = new Map();
      for (const row of rows) {
        const name = contentOf(this.cellsOf(row)[subject.index]);
        if (name !== '')
          listOf(this.knownRows, names.entity('NamedIndividual', name, row.start).iri).push(row);
      }
    }
    return listOf(this.knownRows, iri);
  }

  private cellsOf(row: Row | string[]): readonly string[] {
    return Array.isArray(row) ? row : (this.edited.get(row) ?? row.cells);
  }

  private editable(row: Row): string[] {
    const cells = this.edited.get(row) ?? [...row.cells];
    this.edited.set(row, cells);
    return cells;
  }
}

function after({ end }: Row, text: string): Splice {
  return { start: end, end, text };
}
