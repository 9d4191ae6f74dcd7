import { toCsv } from '../formats/csv/export.ts';

/** A table to download. Without a byte-order mark, Excel would not read it as UTF-8. */
export function csvFile(rows: Iterable<readonly string[]>): Blob {
  return new Blob(['\ufeff', toCsv(rows)]);
}
