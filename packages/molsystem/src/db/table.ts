import {
  addColumn,
  type ColumnDefinition,
  describeColumn,
  fits,
  shown,
  type TableValue,
  typeOf,
} from "./columns.js";
import { isSchemaTable } from "./schema.js";
import { type ColumnInfo, type Connection, quote } from "./sqlite/connection.js";

/** Values by the names of their columns. As a filter, the values that a row must have. */
export type Row = Readonly<Record<string, TableValue>>;

/** One table, by its name. SEAMM's own tables can only be read. */
export class Table {
  readonly name: string;
  readonly #sql: Connection;

  /** @internal */
  constructor(sql: Connection, name: string) {
    this.#sql = sql;
    this.name = name;
  }

  get #columns(): readonly ColumnInfo[] {
    const columns = this.#sql.columns(this.name);
    if (columns.length === 0) throw new Error(`The table "${this.name}" was dropped or rolled back`);
    return columns;
  }

  #column(name: string): ColumnInfo {
    const column = this.#columns.find((each) => each.name === name);
    if (column) return column;
    const names = this.#columns.map((each) => shown(each.name)).join(", ");
    throw new Error(`The table "${this.name}" has no column "${name}". It has ${names}.`);
  }

  /** The values of a row, once each is known to suit its column. */
  #checked(row: Row, place = ""): TableValue[] {
    return Object.entries(row).map(([name, value]) => {
      const type = typeOf(this.#column(name));
      if (!type || fits(type, value)) return value;
      throw new TypeError(
        `${place}"${name}" of the table "${this.name}" is of type ${type}, and cannot hold ${shown(value)}`,
      );
    });
  }

  #where(filter: Row): string {
    return (
      Object.keys(filter)
        .map((name) => `${quote(this.#column(name).name)} IS ?`)
        .join(" AND ") || "true"
    );
  }

  #change<T>(action: () => T): T {
    if (isSchemaTable(this.name)) {
      throw new Error(
        `"${this.name}" is one of SEAMM's tables. Change it through systems and configurations.`,
      );
    }
    return this.#sql.change(action);
  }

  get columns(): ColumnDefinition[] {
    return this.#columns.map(describeColumn);
  }

  get rowCount(): number {
    return this.#sql.value<number>(`SELECT count(*) FROM ${quote(this.name)}`)!;
  }

  /** All rows, or those with the values in `filter`: in the order of a whole-number primary key, or else as added. */
  rows(filter: Row = {}): Row[] {
    return this.rowsWhere(this.#where(filter), Object.values(filter));
  }

  /** @internal The condition calls the table `own`. */
  rowsWhere(condition: string, values: TableValue[] = []): Row[] {
    const names = this.#columns.map(({ name }) => name);
    const rows: Row[] = [];
    this.#sql.run(
      `SELECT ${names.map(quote)} FROM main.${quote(this.name)} AS own NOT INDEXED WHERE ${condition}`,
      values,
      (row) => rows.push(Object.fromEntries(names.map((name, k) => [name, row[k]!]))),
    );
    return rows;
  }

  /** Adds rows, all or none. A column that a row does not name gets its default. */
  append(rows: Iterable<Row>): void {
    this.#change(() => {
      let count = 0;
      for (const row of rows) {
        const values = this.#checked(row, `Row ${++count}: `);
        if (values.length === 0) this.#sql.run(`INSERT INTO ${quote(this.name)} DEFAULT VALUES`);
        else
          this.#sql.insertRows(
            this.name,
            Object.keys(row),
            values.map((value) => () => value),
            1,
          );
      }
    });
  }

  /** Sets values in the rows that match, and returns how many did. */
  update(filter: Row, values: Row): number {
    const assignments = Object.keys(values).map((name) => `${quote(name)} = ?`);
    if (assignments.length === 0) throw new TypeError("An update needs at least one value");
    return this.#change(() =>
      this.#sql.modify(`UPDATE ${quote(this.name)} SET ${assignments} WHERE ${this.#where(filter)}`, [
        ...this.#checked(values),
        ...Object.values(filter),
      ]),
    );
  }

  /** Deletes the rows that match, which for `{}` is all, and returns how many did. */
  delete(filter: Row): number {
    return this.#change(() =>
      this.#sql.modify(`DELETE FROM ${quote(this.name)} WHERE ${this.#where(filter)}`, Object.values(filter)),
    );
  }

  /** The rows that exist get its default. */
  addColumn(column: Omit<ColumnDefinition, "primaryKey">): void {
    this.#change(() => addColumn(this.#sql, this.name, column));
  }

  /** Deletes the table with its rows. */
  drop(): void {
    this.#change(() => this.#sql.script(`DROP TABLE ${quote(this.name)}`));
  }
}
