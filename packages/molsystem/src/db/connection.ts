import type { Database, SqlJsStatic, SqlValue, Statement } from "sql.js";

export type { SqlValue };

/** The largest database, in bytes. All of it is in memory, and saving it takes a second copy. */
export const MAX_DATABASE_BYTES: number = 2 ** 30;

/** Rows for each INSERT. Few sizes, so that few statements are compiled. */
const BATCHES = [64, 8, 1] as const;
const MAX_BOUND_VALUES = 32766;

/** A column, as the file declares it. */
export interface ColumnInfo {
  readonly name: string;
  readonly notNull: boolean;
}

/** A table or column name as SQL. */
export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

let engine: Promise<SqlJsStatic> | undefined;

/** One SQLite database in memory, with cached statements and nested transactions. */
export class Connection {
  /** Rises with every change. */
  revision = 0;
  #database: Database | undefined;
  readonly #statements = new Map<string, Statement>();
  readonly #columns = new Map<string, readonly ColumnInfo[]>();
  readonly #undo: (() => void)[] = [];
  #depth = 0;

  private constructor(database: Database) {
    this.#database = database;
  }

  /** An empty database, or the one in `bytes`, which it takes over. */
  static async open(bytes?: Uint8Array): Promise<Connection> {
    engine ??= import("sql.js")
      .then(({ default: initialize }) => initialize())
      .catch((error: unknown) => {
        engine = undefined;
        throw error;
      });
    return new Connection(new (await engine).Database(bytes));
  }

  get #open(): Database {
    if (!this.#database) throw new Error("The database is closed");
    return this.#database;
  }

  #statement(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#open.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  /** Runs statements that are used once and have no values. */
  script(sql: string): void {
    this.#open.run(sql);
    this.#columns.clear();
  }

  /** Runs one statement, and passes each row to `visit`, which must not run the same statement. */
  run(sql: string, values: SqlValue[] = [], visit?: (row: SqlValue[]) => void): void {
    const statement = this.#statement(sql);
    try {
      if (values.length > 0) statement.bind(values);
      while (statement.step()) visit?.(statement.get());
    } finally {
      statement.reset();
    }
  }

  /** Every row of a query. */
  all<Row extends SqlValue[]>(sql: string, values?: SqlValue[]): Row[] {
    const rows: Row[] = [];
    this.run(sql, values, (row) => rows.push(row as Row));
    return rows;
  }

  /** The first value of a query, or undefined when it has no rows. */
  value<Value extends SqlValue>(sql: string, values?: SqlValue[]): Value | undefined {
    return this.all<[Value]>(sql, values)[0]?.[0];
  }

  /** Runs an INSERT of one row and returns its id. */
  insert(sql: string, values?: SqlValue[]): number {
    this.run(sql, values);
    return this.value<number>("SELECT last_insert_rowid()")!;
  }

  /** Inserts `count` rows. `fill` appends the values of a row, in the order of `columns`. */
  insertRows(
    table: string,
    columns: readonly string[],
    count: number,
    fill: (row: number, values: SqlValue[]) => void,
  ): void {
    const head = `INSERT INTO ${quote(table)} (${columns.map(quote).join(",")}) VALUES `;
    const tuple = `(${"?,".repeat(columns.length - 1)}?)`;
    let row = 0;
    for (const size of BATCHES) {
      if (count - row < size || size * columns.length > MAX_BOUND_VALUES) continue;
      const sql = head + `${tuple},`.repeat(size - 1) + tuple;
      while (count - row >= size) {
        const values: SqlValue[] = [];
        for (let k = 0; k < size; k++) fill(row++, values);
        this.run(sql, values);
      }
    }
  }

  /** The columns of a table; none if it does not exist. */
  columns(table: string): readonly ColumnInfo[] {
    let columns = this.#columns.get(table);
    if (!columns) {
      columns = this.all<[string, number]>('SELECT name, "notnull" FROM pragma_table_info(?)', [table]).map(
        ([name, notNull]) => ({ name, notNull: notNull === 1 }),
      );
      this.#columns.set(table, columns);
    }
    return columns;
  }

  /** Runs `action`, and undoes all that it did if it throws. */
  transaction<T>(action: () => T): T {
    const mark = this.#undo.length;
    this.run("SAVEPOINT work");
    this.#depth++;
    try {
      const result = action();
      if (this.#depth === 1) this.#checkSize();
      this.run("RELEASE work");
      return result;
    } catch (error) {
      for (const undo of this.#undo.splice(mark).reverse()) undo();
      if (this.#database) this.script("ROLLBACK TO work; RELEASE work");
      throw error;
    } finally {
      if (--this.#depth === 0) this.#undo.length = 0;
    }
  }

  /** A transaction that counts as a change. */
  change<T>(action: () => T): T {
    const result = this.transaction(action);
    this.revision++;
    return result;
  }

  /** Registers how to restore state that is kept outside SQLite, should the open transaction fail. */
  onRollback(undo: () => void): void {
    if (this.#depth > 0) this.#undo.push(undo);
  }

  // SQLite's own max_page_count would abandon the outer transactions as well.
  #checkSize(): void {
    if (
      this.value<number>("PRAGMA page_count")! * this.value<number>("PRAGMA page_size")! >
      MAX_DATABASE_BYTES
    ) {
      throw new RangeError("The database would pass its limit of 1 GiB. Spread the structures over several.");
    }
  }

  /** The bytes of the file. From version 1.17, sql.js leaves the connection and its statements as they were. */
  export(): Uint8Array {
    if (this.#depth > 0) throw new Error("Cannot export the database inside a transaction");
    return this.#open.export();
  }

  close(): void {
    this.#statements.clear();
    this.#database?.close();
    this.#database = undefined;
  }
}
