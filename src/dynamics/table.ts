/** A map with two keys. */
export class Table<Row, Column, Value> {
  private readonly rows = new Map<Row, Map<Column, Value>>();

  get(row: Row, column: Column): Value | undefined {
    return this.rows.get(row)?.get(column);
  }

  set(row: Row, column: Column, value: Value): Value {
    let cells = this.rows.get(row);
    if (cells === undefined) this.rows.set(row, (cells = new Map<Column, Value>()));
    cells.set(column, value);
    return value;
  }

  /** The entry, which is made when it is first asked for. */
  remembered(row: Row, column: Column, make: () => Value): Value {
    return this.get(row, column) ?? this.set(row, column, make());
  }
}
