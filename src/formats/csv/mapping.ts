import type { Budget } from '../../model/budget.ts';
import type { Entity, EntityKind } from '../../model/entities.ts';
import { RDFS_COMMENT, RDFS_LABEL, type Iri } from '../../model/vocabulary.ts';
import type { Source } from '../source.ts';
import { folded } from '../surroundings.ts';
import type { Surroundings } from '../syntax.ts';
import {
  findHeader,
  headingOf,
  namesIndividuals,
  namesTypes,
  type ColumnKind,
  type Heading,
} from './headings.ts';
import { Names } from './names.ts';
import { contentOf, extentOf, readTable, type Row } from './table.ts';
import {
  conventionsIn,
  isMissing,
  truthOf,
  ValueReader,
  valueTypeOf,
  type Conventions,
} from './values.ts';

export interface Column extends Heading {
  readonly index: number;
  readonly kind: ColumnKind;
  /** What settled its kind: the heading itself, an entity of another file, or a look at the cells. */
  readonly basis: 'heading' | 'schema' | 'cells';
  /** The class or property. For the column of individuals, a class that they all belong to. */
  readonly entity?: Entity;
  /** For an attribute or an annotation. */
  readonly values?: ValueReader;
}

/** How a table is read: one individual a row, and one class, role or attribute a column. */
export interface Mapping {
  readonly separator: string;
  readonly header: Row;
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  /** The column of individuals. */
  readonly subject: Column;
  /** The texts in that column. */
  readonly subjects: ReadonlySet<string>;
  readonly names: Names;
}

const ENTITY_KIND: Partial<Record<ColumnKind, EntityKind>> = {
  class: 'Class',
  role: 'ObjectProperty',
  attribute: 'DataProperty',
  annotation: 'AnnotationProperty',
};
const PREDICATES = Object.values(ENTITY_KIND);
const ANNOTATIONS = new Map([
  ['label', RDFS_LABEL],
  ['rdfs:label', RDFS_LABEL],
  ['rdfs:comment', RDFS_COMMENT],
]);
const SAMPLE_SIZE = 2000;
const TOTAL = /^(?:grand |sub-?)?(?:totals?|sum|summe|gesamt)\s*:?$/i;

/** Throws `InputError` if the text holds no table. Lesser faults go to the source's diagnostics. */
export function mappingOf(
  source: Source,
  surroundings: Surroundings | undefined,
  budget: Budget,
): Mapping {
  const table = readTable(source, budget);
  if (table.rows.length === 0)
    source.fail(0, 'The table has no rows', 'Give it a header, and a row for each individual');
  const names = new Names(source, surroundings);
  const at = findHeader(table.rows, (name) => names.known(name, PREDICATES).length > 0);
  const header = table.rows[at];
  const rows = table.rows.slice(at + 1).filter((row) => !repeats(row, header));
  const mapper = new Mapper(source, names, header, withoutFooter(source, rows, header));
  return { ...mapper.map(table.separator), separator: table.separator, header, names };
}

function repeats(row: Row, header: Row): boolean {
  return header.cells.every((cell, i) => cell.trim() === (row.cells[i] ?? '').trim());
}

/** Totals and notes under the table are no individuals. */
function withoutFooter(source: Source, rows: Row[], header: Row): Row[] {
  const isFooter = (row: Row): boolean => {
    const filled = row.cells.map(contentOf).filter((cell) => cell !== '');
    const isNote =
      filled.length === 1 && extentOf(header) > 1 && /:\s|(?:\S+\s+){4}/.test(filled[0]);
    return isNote || TOTAL.test(filled[0]);
  };
  const end = rows.findLastIndex((row) => !isFooter(row)) + 1;
  for (const { start } of rows.slice(end))
    source.report(
      'warning',
      start,
      'This row looks like a total or a note, and was left out',
      'If it is an individual, move it up',
    );
  return rows.slice(0, end);
}

class Mapper {
  private readonly headings: Heading[];
  private readonly subjectIndex: number;
  private readonly subjects: Set<string>;

  constructor(
    private readonly source: Source,
    private readonly names: Names,
    private readonly header: Row,
    private readonly rows: readonly Row[],
  ) {
    this.headings = header.cells.map(headingOf);
    this.subjectIndex = this.findSubject();
    this.subjects = new Set(this.cellsOf(this.subjectIndex));
  }

  map(separator: string): Pick<Mapping, 'rows' | 'columns' | 'subject' | 'subjects'> {
    const typed = this.headings.map((heading, index) => this.typed(this.column(heading, index)));
    const cellsIn = (type: string, columns: readonly Column[]): string[] =>
      columns.flatMap(({ values, index }) => (values?.type === type ? this.cellsOf(index) : []));
    const shownBy = (columns: readonly Column[]): Conventions =>
      conventionsIn(cellsIn('number', columns), cellsIn('date', columns));
    const overall = shownBy(typed);
    // Only semicolons between the cells, or commas in the numbers, cast doubt on 1.234.
    const isPlain =
      separator !== ';' && !cellsIn('number', typed).some((cell) => cell.includes(','));
    const usualMark = overall.mark ?? (isPlain ? '.' : undefined);
    const columns = typed.map((column) => {
      const { name, hint, values } = column;
      if (values === undefined) return column;
      const own = shownBy([column]);
      const mark = hint.mark ?? own.mark ?? usualMark;
      const order = hint.order ?? own.order ?? overall.order;
      const { type, datatype } = values;
      return {
        ...column,
        values: new ValueReader(name, type, datatype, { mark, order }, hint.language),
      };
    });
    return {
      rows: this.rows,
      columns,
      subject: columns[this.subjectIndex],
      subjects: this.subjects,
    };
  }

  /** The column that says so, or else the first that is more than a row count without a heading. */
  private findSubject(): number {
    const { headings } = this;
    const isCount = (index: number): boolean =>
      /^#?$/.test(headings[index].name) && this.cellsOf(index).every((cell) => /^\d+$/.test(cell));
    const isFree = ({ name, hint }: Heading): boolean =>
      hint.kind === undefined && this.names.known(name, PREDICATES).length === 0;
    const choices = [
      headings.findIndex(({ hint }) => hint.kind === 'individual'),
      headings.findIndex((heading) => namesIndividuals(heading.name) && isFree(heading)),
      headings.findIndex(({ hint }, index) => hint.kind !== 'ignored' && !isCount(index)),
    ];
    return choices.find((index) => index >= 0) ?? 0;
  }

  private column(heading: Heading, index: number): Column {
    const { name, hint } = heading;
    const base = { ...heading, index };
    if (index === this.subjectIndex) {
      const classes = namesIndividuals(name) || hint.kind ? [] : this.names.known(name, ['Class']);
      const entity = classes.length === 1 ? classes[0] : undefined;
      return { ...base, kind: 'individual', basis: entity ? 'schema' : 'heading', entity };
    }
    if (hint.kind === 'ignored' || hint.kind === 'types')
      return { ...base, kind: hint.kind, basis: 'heading' };
    if (/^#?$/.test(name)) return this.unheaded(base);
    const stated = hint.kind === 'individual' ? 'role' : hint.kind;
    const known = this.knownFor(heading, stated);
    if (known !== undefined) {
      const kind = Object.keys(ENTITY_KIND).find(
        (each) => ENTITY_KIND[each as ColumnKind] === known.kind,
      );
      return { ...base, kind: kind as ColumnKind, basis: 'schema', entity: known };
    }
    if (stated === undefined && namesTypes(name))
      return { ...base, kind: 'types', basis: 'heading' };
    const annotation = stated ? undefined : ANNOTATIONS.get(folded(name));
    if (annotation !== undefined)
      return {
        ...base,
        kind: 'annotation',
        basis: 'heading',
        entity: { kind: 'AnnotationProperty', iri: annotation },
      };
    const hasValueHint = Object.keys(hint).length > 0;
    const kind = stated ?? (hasValueHint ? 'attribute' : this.guessKind(index));
    if (!hasValueHint) this.noteUnknown(name, kind);
    const entity = { kind: ENTITY_KIND[kind], iri: this.names.iriOf(name) } as Entity;
    return { ...base, kind, basis: hasValueHint ? 'heading' : 'cells', entity };
  }

  /** A unit in brackets may be no part of the name. */
  private knownFor({ name, hint }: Heading, stated: ColumnKind | undefined): Entity | undefined {
    const holdsValues = Object.keys(hint).some((key) => key !== 'kind');
    const implied: EntityKind[] = holdsValues ? ['DataProperty', 'AnnotationProperty'] : PREDICATES;
    const kinds = stated === undefined ? implied : [ENTITY_KIND[stated] as EntityKind];
    const spellings = [name, name.replace(/\s*(?:\(.*\)|\[.*\]|[:*?])$/, '')];
    const known = spellings
      .map((each) => this.names.known(each, kinds))
      .find(({ length }) => length > 0);
    return this.names.only(name, known ?? [], this.header.start);
  }

  private unheaded(base: Heading & { index: number }): Column {
    const cells = this.cellsOf(base.index);
    if (base.index > this.subjectIndex && cells.length > 0) {
      this.source.report(
        'error',
        this.header.start,
        `Column ${base.index + 1} has no heading, but holds "${cells[0]}"`,
        'Head it with the name of a class or a property, or with (ignore)',
      );
    }
    return { ...base, kind: 'ignored', basis: 'heading' };
  }

  private guessKind(index: number): ColumnKind {
    const cells = this.cellsOf(index)
      .slice(0, SAMPLE_SIZE)
      .filter((cell) => !isMissing(cell));
    if (cells.length === 0 || cells.every((cell) => /^[\d.,+-]+$/.test(cell))) return 'attribute';
    const isTruth = (cell: string): boolean => truthOf(cell) !== undefined && !/^[tf]$/i.test(cell);
    if (cells.every(isTruth)) return 'class';
    const isIndividual = (name: string): boolean =>
      this.subjects.has(name) || this.names.known(name, ['NamedIndividual']).length > 0;
    const named = cells.filter((cell) => namesIn(cell, isIndividual).every(isIndividual));
    return named.length * 2 > cells.length ? 'role' : 'attribute';
  }

  private noteUnknown(name: string, kind: ColumnKind): void {
    const { surroundings } = this.names;
    const similar = surroundings?.similarNames(name).at(0);
    if (similar === undefined) return;
    const message = `The column ${name} matches no known name, and was read as a new ${kind}`;
    this.source.report(
      'warning',
      this.header.start,
      message,
      `If you meant ${similar}, correct the heading`,
    );
  }

  private typed(column: Column): Column {
    const { kind, name, hint, entity, index } = column;
    if (entity === undefined || (kind !== 'attribute' && kind !== 'annotation')) return column;
    const datatype: Iri | undefined = hint.datatype ?? this.rangeOf(entity);
    const type =
      kind === 'annotation' && datatype === undefined
        ? 'text'
        : valueTypeOf(this.cellsOf(index), datatype, hint);
    return { ...column, values: new ValueReader(name, type, datatype, {}) };
  }

  private rangeOf({ iri }: Entity): Iri | undefined {
    const ranges = this.names.surroundings?.rangesOf(iri) ?? [];
    return ranges.find((range) => !range.iri.endsWith('#Literal'))?.iri;
  }

  private cellsOf(index: number): string[] {
    return this.rows.map(({ cells }) => contentOf(cells[index])).filter((cell) => cell !== '');
  }
}

/** The names in a cell. A comma may be part of a name, so it separates only names that are known. */
export function namesIn(cell: string, isKnown: (name: string) => boolean): string[] {
  if (!/[;|,\n]/.test(cell) || isKnown(cell)) return [cell];
  const pieces = (text: string, separator: RegExp): string[] =>
    text
      .split(separator)
      .map((piece) => piece.trim())
      .filter((piece) => piece !== '');
  return pieces(cell, /[;|\n]/).flatMap((piece) => {
    const parts = pieces(piece, /,/);
    return parts.every(isKnown) && !isKnown(piece) ? parts : piece;
  });
}
