import { unknownWord } from "../suggest.js";
import { stringifyJson } from "../values/json.js";
import { parseBoolean, parseFloatText, parseInteger, repr, str } from "../values/text.js";
import type { Value } from "../values/value.js";

export type ColumnType = "string" | "boolean" | "integer" | "float";

/** An integer is a `bigint`, and an empty cell `null`. */
export type Cell = string | boolean | bigint | number | null;

export interface TableColumn {
  readonly name: string;
  readonly type: ColumnType;
  /** What a row holds until it is given a value. */
  readonly default: Cell;
  readonly cells: readonly Cell[];
}

type OwnColumn = TableColumn & { cells: Cell[] };

/** Where the rows of the index column are, for the first `size` of them. */
interface Lookup {
  readonly column: OwnColumn;
  readonly rows: Map<Cell, number[]>;
  size: number;
}

/** A cell that was overwritten. Each edit leads to the next, so they are kept only while a snapshot needs them. */
interface Edit {
  readonly cells: readonly Cell[];
  readonly row: number;
  readonly was: Cell;
  next?: Edit;
}

/** Typed columns with a current row, which is where the results of steps go. */
export class Table {
  /** The position of the current row. It equals `length` when the next value starts a new row. */
  currentRow = 0;
  /** The column whose values name the rows. */
  indexColumn: string | undefined;
  /** Where it was last saved. */
  path: string | undefined;
  readonly #columns = new Map<string, OwnColumn>();
  /** The columns whose type nobody declared, and whether each has held a value. */
  readonly #inferred = new Map<string, boolean>();
  readonly #sources = new Map<string, Map<number, string>>();
  #lookup: Lookup | undefined;
  #length = 0;
  #lastEdit: Edit = { cells: [], row: 0, was: null };

  constructor(readonly name: string) {}

  /**
   * A table of columns of one length, whose types were inferred from a file. So a column of integers turns into one of
   * floats when it is given a fraction, and an empty column takes its type from its first value.
   */
  static from(name: string, columns: readonly Omit<TableColumn, "default">[]): Table {
    const table = new Table(name);
    table.#length = columns[0]?.cells.length ?? 0;
    for (const { name: column, type, cells } of columns) {
      if (table.has(column) || cells.length !== table.length)
        throw new Error(`table "${name}": the column "${column}" is repeated, or of another length`);
      table.#columns.set(column, { name: column, type, default: blank(type), cells: [...cells] });
      table.#inferred.set(column, cells.some(isFilled));
    }
    return table;
  }

  get length(): number {
    return this.#length;
  }

  get columns(): TableColumn[] {
    return [...this.#columns.values()];
  }

  has(column: string): boolean {
    return this.#columns.has(column);
  }

  addColumn(name: string, type: ColumnType, defaultValue: Value = null): void {
    if (this.has(name)) throw new Error(`the table "${this.name}" has a column "${name}" already`);
    const cell = this.#toCell(defaultValue, { name, type });
    this.#columns.set(name, { name, type, default: cell, cells: new Array<Cell>(this.#length).fill(cell) });
  }

  /** Adds a row, which becomes the current one. A bad value leaves the table as it was. */
  appendRow(values: Iterable<readonly [string, Value]> = []): void {
    const given = new Map([...values].map(([name, value]) => [name, this.#accept(name, value)]));
    for (const column of this.#columns.values()) {
      column.cells.push(given.has(column.name) ? given.get(column.name)! : column.default);
    }
    this.currentRow = this.#length++;
  }

  /** Sets a cell, by default of the current row. */
  set(column: string, value: Value, row: number = this.currentRow): void {
    if (row === this.currentRow && row >= this.#length) {
      this.appendRow([[column, value]]);
      return;
    }
    this.#checkRow(row);
    const cell = this.#accept(column, value);
    const target = this.#column(column);
    if (target === this.#lookup?.column && row < this.#lookup.size) this.#lookup = undefined;
    this.#lastEdit.next = { cells: target.cells, row, was: target.cells[row] ?? null };
    this.#lastEdit = this.#lastEdit.next;
    target.cells[row] = cell;
  }

  /** Sets a cell of the current row to a result of the step with that label. */
  setResult(column: string, value: Value, step: string): void {
    this.set(column, value);
    this.#sources.set(column, (this.#sources.get(column) ?? new Map()).set(this.currentRow, step));
  }

  /** For each row in which the column holds a result, the label of the step that gave it. */
  resultSources(column: string): ReadonlyMap<number, string> {
    return this.#sources.get(column) ?? new Map();
  }

  /** A cell, by default of the current row. */
  get(column: string, row: number = this.currentRow): Cell {
    this.#checkRow(row);
    return this.#column(column).cells[row] ?? null;
  }

  /** The positions of the rows that have this value in the index column. */
  rowsNamed(value: Exclude<Value, null>): readonly number[] {
    if (this.indexColumn === undefined) return [];
    const column = this.#column(this.indexColumn);
    if (this.#lookup?.column !== column) this.#lookup = { column, rows: new Map(), size: 0 };
    const lookup = this.#lookup;
    for (; lookup.size < this.#length; lookup.size++) {
      const cell = column.cells[lookup.size] ?? null;
      const rows = lookup.rows.get(cell) ?? [];
      rows.push(lookup.size);
      lookup.rows.set(cell, rows);
    }
    const cell = convertCell(value, column.type);
    return cell === undefined ? [] : (lookup.rows.get(cell) ?? []);
  }

  /** The rows as ordinary objects, in which integers are numbers. */
  rows(): Record<string, string | boolean | number | null>[] {
    const plain = (cell: Cell = null) => (typeof cell === "bigint" ? Number(cell) : cell);
    return Array.from({ length: this.#length }, (_, row) =>
      Object.fromEntries(this.columns.map(({ name, cells }) => [name, plain(cells[row])])),
    );
  }

  /** A function that makes a copy of the columns and the index as they are now. Until it is called, nothing is copied. */
  snapshot(): () => Table {
    const { name, length, indexColumn, columns } = this;
    const since = this.#lastEdit;
    return () => {
      const copies = new Map(columns.map(({ cells }) => [cells, cells.slice(0, length)]));
      const edits: Edit[] = [];
      for (let edit = since.next; edit; edit = edit.next) if (edit.row < length) edits.push(edit);
      for (const { cells, row, was } of edits.reverse()) copies.get(cells)?.fill(was, row, row + 1);
      const copy = new Table(name);
      for (const column of columns)
        copy.#columns.set(column.name, { ...column, cells: copies.get(column.cells)! });
      copy.#length = length;
      copy.indexColumn = indexColumn;
      return copy;
    };
  }

  #checkRow(row: number): void {
    if (Number.isInteger(row) && row >= 0 && row < this.#length) return;
    const rows = this.#length > 0 ? `its rows are 0 to ${this.#length - 1}` : "it is empty";
    throw new Error(`the table "${this.name}" has no row ${row}: ${rows}`);
  }

  /** The cell for a value. An inferred column changes its type first, if it must. */
  #accept(name: string, value: Value): Cell {
    const column = this.#column(name);
    const hasValues = this.#inferred.get(name);
    if (hasValues === undefined || !isFilled(value)) return this.#toCell(value, column);
    const type = hasValues ? widened(column.type, value) : typeOf(value);
    if (type !== column.type) {
      const cells = column.cells.map((cell) => (isFilled(cell) ? Number(cell) : blank(type)));
      this.#columns.set(name, { name, type, default: blank(type), cells });
    }
    this.#inferred.set(name, true);
    return this.#toCell(value, { name, type });
  }

  #column(name: string): OwnColumn {
    const column = this.#columns.get(name);
    if (!column)
      throw new Error(`table "${this.name}": ${unknownWord("column", name, [...this.#columns.keys()])}`);
    return column;
  }

  #toCell(value: Value, { name, type }: Pick<TableColumn, "name" | "type">): Cell {
    const cell = value === null || (value === "" && type !== "string") ? null : convertCell(value, type);
    if (cell === undefined) {
      throw new Error(`table "${this.name}": the ${type} column "${name}" cannot hold ${repr(value)}`);
    }
    return cell;
  }
}

const isFilled = (value: Value): boolean => value !== null && value !== "";
const blank = (type: ColumnType): Cell => (type === "string" ? "" : null);

function typeOf(value: Value): ColumnType {
  if (typeof value === "bigint") return "integer";
  if (typeof value === "number") return "float";
  return typeof value === "boolean" ? "boolean" : "string";
}

function widened(type: ColumnType, value: Value): ColumnType {
  const fits = (candidate: ColumnType): boolean =>
    value === null || convertCell(value, candidate) !== undefined;
  return type === "integer" && !fits("integer") && fits("float") ? "float" : type;
}

function convertCell(value: Exclude<Value, null>, type: ColumnType): Cell | undefined {
  switch (type) {
    case "string":
      return Array.isArray(value) ? stringifyJson(value) : str(value);
    case "boolean":
      return parseBoolean(str(value));
    case "float":
      return typeof value === "number" ? value : parseFloatText(str(value));
    case "integer":
      if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
      return parseInteger(str(value));
  }
}
