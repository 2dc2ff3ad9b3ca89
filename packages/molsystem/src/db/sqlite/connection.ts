import type { Database, SqlJsStatic, Statement } from "sql.js";
import { loadCommonJs } from "../../installed.js";
import { chooseBinder, PROBE, type RunRows } from "./binder.js";
import { MAX_DATABASE_BYTES } from "./limits.js";
import { MemoryFile } from "./memory-file.js";

/** What a cell of SQLite holds. It is not sql.js's type, so that users need no declarations of sql.js. */
export type SqlValue = number | string | Uint8Array | null;

/** The value of one column for each row. */
export type Source = (row: number) => SqlValue;

/** Rows for each INSERT. Few sizes, so that few statements are compiled. */
const BATCHES = [64, 16, 4, 1] as const;
const MAX_BOUND_VALUES = 32766;
/** How often a long transaction checks the size of the database. */
const ROWS_BETWEEN_CHECKS = 1024;
/** From this many rows on, sparing the checks of foreign keys repays compiling the statements again. */
const BIG_LOAD = 5000;

/** A column, as the file declares it. */
export interface ColumnInfo {
  readonly name: string;
  readonly declaredType: string;
  readonly notNull: boolean;
  /** As SQL. */
  readonly defaultText: string | null;
  readonly primaryKey: boolean;
}

/** A table or column name as SQL. */
export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

let engine: Promise<SqlJsStatic> | undefined;
let binder: RunRows | undefined;

/** One SQLite database in memory, with cached statements and nested transactions. */
export class Connection {
  /** Rises with every change. */
  revision = 0;
  #database: Database | undefined;
  readonly #statements = new Map<string, Statement>();
  /** For each kind of INSERT, the statement for each size of batch. */
  readonly #inserts = new Map<string, Statement[]>();
  readonly #remembered = new Map<string, unknown>();
  readonly #undo: (() => void)[] = [];
  readonly #file: MemoryFile;
  readonly #runRows: RunRows;
  #depth = 0;
  #uncheckedRows = 0;

  private constructor(sqlite: SqlJsStatic, file: MemoryFile) {
    this.#file = file;
    this.#database = new sqlite.Database(file.contents);
    binder ??= chooseBinder(sqlite, this.#statement(PROBE));
    this.#runRows = binder;
  }

  /** An empty database, or a copy of the one in `bytes`. */
  static async open(bytes?: Uint8Array): Promise<Connection> {
    const file = new MemoryFile(bytes);
    engine ??= loadCommonJs("sql.js", () => import("sql.js"))
      .then((initialize) => initialize())
      .catch((error: unknown) => {
        engine = undefined;
        throw error;
      });
    return new Connection(await engine, file);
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

  /**
   * A statement that is not cached, and that the caller must free.
   * @internal
   */
  prepare(sql: string): Statement {
    return this.#open.prepare(sql);
  }

  get inTransaction(): boolean {
    return this.#depth > 0;
  }

  /** Runs statements that are used once and have no values. */
  script(sql: string): void {
    this.forget();
    this.#open.run(sql);
  }

  /** Drops all that `remember` keeps. */
  forget(): void {
    this.#remembered.clear();
  }

  /** The result of `compute`, which is kept until the next script or rollback, unless it is undefined. */
  remember<T>(key: string, compute: () => T): T {
    let value = this.#remembered.get(key) as T | undefined;
    if (value === undefined) {
      value = compute();
      if (value !== undefined) this.#remembered.set(key, value);
    }
    return value;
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

  /** The first value of each row of a query. */
  column<Value extends SqlValue = number>(sql: string, values?: SqlValue[]): Value[] {
    const column: Value[] = [];
    this.run(sql, values, (row) => column.push(row[0] as Value));
    return column;
  }

  /** Runs an UPDATE or DELETE, and returns how many rows of its own table it met. */
  modify(sql: string, values?: SqlValue[]): number {
    this.run(sql, values);
    return this.#open.getRowsModified();
  }

  /** Runs a statement `count` times, with a source for each parameter. */
  repeat(sql: string, sources: readonly Source[], count: number): void {
    const statement = this.#statement(sql);
    for (let row = 0; row < count; row++) this.#runRows(statement, sources, row, 1);
  }

  /** Inserts `count` rows, with a source for each of `columns`. */
  insertRows(table: string, columns: readonly string[], sources: readonly Source[], count: number): void {
    const key = `${table}\0${columns.join("\0")}`;
    const statements = this.#inserts.get(key) ?? [];
    this.#inserts.set(key, statements);
    let row = 0;
    for (const size of BATCHES) {
      if (size * columns.length > MAX_BOUND_VALUES) continue;
      for (; count - row >= size; row += size) {
        statements[size] ??= this.#open.prepare(
          `INSERT INTO ${quote(table)} (${columns.map(quote)}) VALUES ${Array(size).fill(`(${columns.map(() => "?")})`)}`,
        );
        this.#runRows(statements[size], sources, row, size);
        this.#uncheckedRows += size;
        if (this.#uncheckedRows >= ROWS_BETWEEN_CHECKS) this.#checkSize();
      }
    }
  }

  /** The columns of a table; none if it does not exist. */
  columns(table: string): readonly ColumnInfo[] {
    return this.remember(`columns ${table}`, () =>
      this.all<[string, string, number, string | null, number]>(
        'SELECT name, type, "notnull", dflt_value, pk FROM pragma_table_info(?)',
        [table],
      ).map(([name, declaredType, notNull, defaultText, key]) => ({
        name,
        declaredType,
        notNull: notNull === 1,
        defaultText,
        primaryKey: key > 0,
      })),
    );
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

  /**
   * A change of about `rows` rows that deletes none, and refers only to rows that it has made or looked up. A big
   * one skips SQLite's check of each foreign key, which can be switched only outside a transaction.
   */
  load<T>(rows: number, action: () => T): T {
    if (rows < BIG_LOAD || this.#depth > 0) return this.change(action);
    this.script("PRAGMA foreign_keys = OFF");
    try {
      return this.change(action);
    } finally {
      this.script("PRAGMA foreign_keys = ON");
    }
  }

  /** Registers how to restore state that is kept outside SQLite, should the open transaction fail. */
  onRollback(undo: () => void): void {
    if (this.#depth > 0) this.#undo.push(undo);
  }

  // SQLite's own max_page_count would abandon the outer transactions as well.
  #checkSize(): void {
    this.#uncheckedRows = 0;
    const pageSize = this.remember("page size", () => this.value<number>("PRAGMA page_size")!);
    const bytes = this.value<number>("PRAGMA page_count")! * pageSize;
    if (bytes > MAX_DATABASE_BYTES) {
      const message = "The database would pass its limit of 1 GiB. Spread the structures over several.";
      throw Object.assign(new RangeError(message), { code: "SQLITE_FULL" });
    }
    this.#file.reserve(bytes);
  }

  /** The bytes of the file. From version 1.17, sql.js leaves the connection and its statements as they were. */
  export(): Uint8Array {
    if (this.#depth > 0) throw new Error("Cannot export the database inside a transaction");
    return this.#open.export();
  }

  close(): void {
    if (!this.#database) return;
    for (const cache of [this.#statements, this.#inserts, this.#remembered]) cache.clear();
    this.#database.close();
    this.#file.release();
    this.#database = undefined;
  }
}
