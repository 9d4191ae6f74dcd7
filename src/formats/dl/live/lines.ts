import { AxiomTable } from '../../../model/axiom-table.ts';
import type { Statement } from '../../../model/document.ts';
import type { Printer } from '../printer.ts';

/** A line of text and the statements that it stands for. */
export interface Line {
  readonly text: string;
  readonly statements: readonly Statement[];
}

export type LinePrinter = (statements: readonly Statement[]) => Line[];

const DECLARATION = /^(concept|role|attribute|individual) /;

/** The statements grouped by their axiom, in order of first occurrence. */
export function byAxiom(statements: readonly Statement[]): Statement[][] {
  if (statements.length < 2) return statements.map((statement) => [statement]);
  const table = new AxiomTable();
  const groups: Statement[][] = [];
  for (const statement of statements)
    (groups[table.intern(statement.axiom)] ??= []).push(statement);
  return groups;
}

/** `given` holds the text of those statements that have been printed already. */
export function printerOfLines(
  printer: Printer,
  isProjection: boolean,
  given: ReadonlyMap<Statement, string>,
): LinePrinter {
  const print = (statement: Statement): string =>
    given.get(statement) ??
    (isProjection ? printer.axiom(statement.axiom) : printer.statement(statement));
  return (statements) => {
    const groups = isProjection ? byAxiom(statements) : statements.map((each) => [each]);
    return withDeclarationsJoined(
      groups.map((group) => ({ text: print(group[0]), statements: group })),
    );
  };
}

/** `concept A` and `concept B` in a row become `concept A, B`. */
function withDeclarationsJoined(lines: readonly Line[]): Line[] {
  const runs: Line[][] = [];
  let previous: string | undefined;
  for (const line of lines) {
    const isDeclaration = line.statements[0].axiom.kind === 'Declaration';
    const keyword = isDeclaration ? DECLARATION.exec(line.text)?.[1] : undefined;
    if (keyword !== undefined && keyword === previous) runs[runs.length - 1].push(line);
    else runs.push([line]);
    previous = keyword;
  }
  return runs.map((run) => ({
    text: run.map(({ text }, i) => (i === 0 ? text : text.replace(DECLARATION, ''))).join(', '),
    statements: run.flatMap(({ statements }) => statements),
  }));
}
