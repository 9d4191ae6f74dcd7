import Papa from 'papaparse';

/** What a spreadsheet may take for a formula, even after padding or in full-width characters. */
const FORMULA = /^[\s\u200b\u2060\ufeff']*[=+\-@＝＋－＠]|^[\t\r]/;
const NUMBER = /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
/** A program that splits at another separator than ours must not find a cell of its own making. */
const OTHER_SEPARATORS = /[,;\t|]/;

/** A cell that no spreadsheet evaluates: an apostrophe goes before anything that it might. */
export function inert(cell: string): string {
  return FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell;
}

/** One row, with its cells as they are. */
export function rowText(cells: readonly string[], separator = ','): string {
  const quotes = cells.map((cell) => OTHER_SEPARATORS.test(cell) && /[=+\-@]/.test(cell));
  return Papa.unparse([cells], { delimiter: separator, quotes });
}

/** A table as CSV in which no cell can run as a formula. */
export function toCsv(rows: Iterable<readonly string[]>, lineEnd = '\r\n'): string {
  return Array.from(rows, (cells) => rowText(cells.map(inert)) + lineEnd).join('');
}
