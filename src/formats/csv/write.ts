import type { Content } from '../../model/document.ts';
import { signatureOf } from '../../model/traversal.ts';
import { describeStatement } from '../description.ts';
import { owlPart } from '../owl-part.ts';
import { Source } from '../source.ts';
import type { Written } from '../syntax.ts';
import { cellOf, headingFor } from './cells.ts';
import { toCsv } from './export.ts';
import { Names } from './names.ts';

/** One row an individual, and a further row for each further value in one column. */
export function writeCsv(content: Content): Written {
  const { statements, losses } = owlPart(content);
  const names = new Names(new Source('', ''), undefined);
  const entities = signatureOf(statements.map(({ axiom }) => axiom));
  const individuals = new Set(
    entities.flatMap(({ kind, iri }) => (kind === 'NamedIndividual' ? iri : [])),
  );
  const columns = new Map([['id', 0]]);
  const rowsOf = new Map<string, string[][]>();
  for (const statement of statements) {
    const cell = cellOf(statement.axiom, names);
    if (cell === undefined || !individuals.has(cell.subject.iri)) {
      if (statement.axiom.kind !== 'Declaration')
        losses.push({
          what: describeStatement(statement),
          why: 'a table holds only plain facts about named individuals',
        });
      continue;
    }
    const name = names.nameOf(cell.subject);
    const rows = rowsOf.get(name) ?? [[name]];
    rowsOf.set(name, rows);
    if (cell.predicate === undefined) continue;
    const heading = headingFor(cell, names);
    const column = columns.get(heading) ?? columns.size;
    columns.set(heading, column);
    const free = rows.findLastIndex((row) => row[column] !== undefined) + 1;
    (rows[free] ??= [name])[column] = cell.text;
  }
  const padded = [...rowsOf.values()]
    .flat()
    .map((row) => Array.from(columns.values(), (i) => row[i] ?? ''));
  return { text: toCsv([[...columns.keys()], ...padded], '\n'), losses };
}
