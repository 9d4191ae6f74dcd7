import { NO_ANNOTATIONS, type Axiom } from '../../model/axioms.ts';
import { not } from '../../model/concepts.ts';
import { EMPTY_HEADER, type Parsed, type Statement } from '../../model/document.ts';
import {
  literal,
  type AnnotationProperty,
  type Class,
  type DataProperty,
  type EntityKind,
  type Literal,
  type NamedIndividual,
  type ObjectProperty,
} from '../../model/entities.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import { PLAIN } from '../../model/vocabulary.ts';
import { excerpt, Source } from '../source.ts';
import type { ReadContext } from '../syntax.ts';
import { mappingOf, namesIn, type Column, type Mapping } from './mapping.ts';
import { contentOf, extentOf, type Row } from './table.ts';
import { isMissing, truthOf } from './values.ts';

/** A fault that runs down a whole column is reported so many times. */
const REPORTS_PER_COLUMN = 3;

/** An axiom, with the name or value in its cell that states it. */
export interface Entry {
  readonly axiom: Axiom;
  readonly column: Column;
  readonly text: string;
}

export function readCsv(text: string, { name, surroundings, budget }: ReadContext): Parsed {
  const source = new Source(text, name);
  const mapping = mappingOf(source, surroundings, budget);
  const reader = new RowReader(source, mapping);
  const statements: Statement[] = [];
  for (const row of mapping.rows) {
    budget.tick();
    const { start, end } = row;
    budget.report(`Reading ${name}`, start, text.length);
    for (const { axiom } of reader.entriesOf(row))
      statements.push({ axiom, annotations: NO_ANNOTATIONS, start, end });
  }
  const { namespace } = mapping.names;
  const prefixes = new Map(namespace === PLAIN ? [] : [['', namespace]]);
  const header = { ...EMPTY_HEADER, prefixes, uniqueNames: true };
  return { header, statements, unmapped: [], script: NO_SCRIPT, diagnostics: source.diagnostics };
}

/** Says what each row states. */
export class RowReader {
  private readonly reports = new Map<string, number>();
  private readonly literals = new Map<Column, Map<string, Literal>>();

  constructor(
    private readonly source: Source,
    private readonly mapping: Mapping,
  ) {}

  /** The declaration of the row's individual, and then its assertions. */
  entriesOf(row: Row): Entry[] {
    const { columns, subject, names } = this.mapping;
    const name = contentOf(row.cells[subject.index]);
    if (!this.isWellFormed(row, name)) return [];
    const individual = names.entity('NamedIndividual', name, row.start);
    const entries: Entry[] = [
      { axiom: { kind: 'Declaration', entity: individual }, column: subject, text: name },
    ];
    for (const column of columns) {
      const cell = contentOf(row.cells[column.index]);
      if (cell === '') continue;
      for (const text of this.piecesOf(cell, column)) {
        const axiom = this.axiomOf(individual, text, column, row);
        if (axiom !== undefined) entries.push({ axiom, column, text });
      }
    }
    return entries;
  }

  private isWellFormed(row: Row, name: string): boolean {
    const { columns, subject, separator } = this.mapping;
    if (row.cells.length > columns.length && extentOf(row) > columns.length) {
      const message = `This row has ${extentOf(row)} cells, but the header has ${columns.length}`;
      this.report(
        'error',
        subject,
        row,
        message,
        `Put quotes around each cell that holds ${JSON.stringify(separator)}`,
      );
      return false;
    }
    if (name !== '') return true;
    const message = `This row names no individual in column ${subject.index + 1}`;
    this.report(
      'error',
      subject,
      row,
      message,
      'Repeat the name on each of its rows, or remove the row',
    );
    return false;
  }

  private piecesOf(cell: string, { kind }: Column): string[] {
    const { subjects, names } = this.mapping;
    if (kind !== 'role' && kind !== 'types') return [cell];
    const wanted: EntityKind = kind === 'role' ? 'NamedIndividual' : 'Class';
    const isKnown = (name: string): boolean =>
      (kind === 'role' && subjects.has(name)) || names.known(name, [wanted]).length > 0;
    return namesIn(cell, isKnown).filter((name) => !isMissing(name) || isKnown(name));
  }

  private axiomOf(
    subject: NamedIndividual,
    text: string,
    column: Column,
    row: Row,
  ): Axiom | undefined {
    const { names } = this.mapping;
    const { kind, entity } = column;
    switch (kind) {
      case 'individual':
        return entity && { kind: 'ClassAssertion', concept: entity as Class, individual: subject };
      case 'types':
        return {
          kind: 'ClassAssertion',
          concept: names.entity('Class', text, row.start),
          individual: subject,
        };
      case 'class': {
        const truth = this.truthIn(text, column, row);
        const concept = truth ? (entity as Class) : not(entity as Class);
        return truth === undefined
          ? undefined
          : { kind: 'ClassAssertion', concept, individual: subject };
      }
      case 'role': {
        const object = names.entity('NamedIndividual', text, row.start);
        return { kind: 'ObjectPropertyAssertion', role: entity as ObjectProperty, subject, object };
      }
      case 'attribute': {
        const value = this.valueIn(text, column, row);
        return (
          value && {
            kind: 'DataPropertyAssertion',
            attribute: entity as DataProperty,
            subject,
            value,
          }
        );
      }
      case 'annotation': {
        const value = this.valueIn(text, column, row);
        const property = entity as AnnotationProperty;
        return (
          value && {
            kind: 'AnnotationAssertion',
            property,
            subject: { kind: 'Iri', iri: subject.iri },
            value,
          }
        );
      }
      default:
        return undefined;
    }
  }

  private truthIn(text: string, column: Column, row: Row): boolean | undefined {
    const truth = truthOf(text);
    if (truth === undefined && !isMissing(text)) {
      const message = `The column ${column.name} is a class, but "${excerpt(text)}" says neither yes nor no`;
      const remedy = `Write yes or no, or head the column "${column.name} (role)" or "${column.name} (attribute)"`;
      this.report('error', column, row, message, remedy);
    }
    return truth;
  }

  /** A cell of the wrong type is kept as text, so that a range axiom can object to it. */
  private valueIn(text: string, column: Column, row: Row): Literal | undefined {
    const { values, name } = column;
    if (values === undefined || isMissing(text, values.type === 'text')) return undefined;
    const known = this.literals.get(column) ?? new Map<string, Literal>();
    const value = known.get(text) ?? values.read(text);
    if (value === undefined) {
      const message = `"${excerpt(text)}" in the column ${name} is no ${values.type}, and was read as text`;
      this.report(
        'warning',
        column,
        row,
        message,
        `Correct it, or head the column "${name} (text)"`,
      );
      return literal(text);
    }
    if ('remedy' in value)
      return void this.report('error', column, row, value.message, value.remedy);
    if (values.type !== 'text') this.literals.set(column, known.set(text, value));
    return value;
  }

  private report(
    severity: 'error' | 'warning',
    column: Column,
    row: Row,
    message: string,
    remedy: string,
  ): void {
    const key = `${severity} ${column.index}`;
    const count = (this.reports.get(key) ?? 0) + 1;
    this.reports.set(key, count);
    if (count > REPORTS_PER_COLUMN) return;
    const more = count === REPORTS_PER_COLUMN ? ' (any more in this column are not listed)' : '';
    this.source.report(severity, row.start, message + more, remedy);
  }
}
