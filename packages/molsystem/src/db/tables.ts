import { type ColumnDefinition, checkName, declareColumn } from "./columns.js";
import { type Connection, quote } from "./sqlite/connection.js";
import { Table } from "./table.js";

const TABLE_NAMES = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'";

/** The tables of a database. Their names, like those of columns, may hold any character. */
export class Tables {
  readonly #sql: Connection;

  /** @internal */
  constructor(sql: Connection) {
    this.#sql = sql;
  }

  /** In the order of their creation, and so SEAMM's own first. */
  get names(): string[] {
    return this.#sql.column<string>(`${TABLE_NAMES} ORDER BY rowid`);
  }

  /** The table of this name, in any letter case. */
  get(name: string): Table | undefined {
    const stored = this.#sql.value<string>(`${TABLE_NAMES} AND name = ? COLLATE NOCASE`, [name]);
    return stored === undefined ? undefined : new Table(this.#sql, stored);
  }

  /** Adds an empty table. A lone primary key of type `int` numbers the rows that are given none. */
  create(name: string, columns: readonly ColumnDefinition[]): Table {
    checkName("A table", name);
    if (this.get(name)) throw new Error(`The table "${name}" exists. Use it, or another name.`);
    if (columns.length === 0) throw new TypeError(`The table "${name}" needs at least one column`);
    const key = columns.flatMap((column) => (column.primaryKey ? [quote(column.name)] : []));
    const parts = [...columns.map(declareColumn), ...(key.length > 0 ? [`PRIMARY KEY (${key})`] : [])];
    this.#sql.change(() => this.#sql.script(`CREATE TABLE ${quote(name)} (${parts.join(", ")})`));
    return new Table(this.#sql, name);
  }

  /** Adds a table with the columns and rows of another, which may be of another database. */
  copy(source: Table, name: string = source.name): Table {
    const [columns, rows] = [source.columns, source.rows()];
    const names = columns.map((column) => column.name);
    return this.#sql.change(() => {
      const table = this.create(name, columns);
      // Not through `append`: another program's rows need not be of the types that it declared.
      const sources = names.map((column) => (row: number) => rows[row]![column]!);
      this.#sql.insertRows(name, names, sources, rows.length);
      return table;
    });
  }
}
