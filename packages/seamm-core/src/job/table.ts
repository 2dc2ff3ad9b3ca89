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

/** Typed columns with a current row, which is where the results of steps go. */
export class Table {
  /** The position of the current row. It equals `length` when the next value starts a new row. */
  currentRow = 0;
  /** The column whose values name the rows. */
  indexColumn: string | undefined;
  /** Where it was last saved. */
  path: string | undefined;
  readonly #columns = new Map<string, TableColumn & { cells: Cell[] }>();
  #length = 0;

  constructor(readonly name: string) {}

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
    const given = new Map(
      [...values].map(([name, value]) => [name, this.#toCell(value, this.#column(name))]),
    );
    for (const column of this.#columns.values()) {
      column.cells.push(given.has(column.name) ? given.get(column.name)! : column.default);
    }
    this.currentRow = this.#length++;
  }

  /** Sets a cell of the current row. */
  set(column: string, value: Value): void {
    const target = this.#column(column);
    if (this.currentRow < this.#length) target.cells[this.currentRow] = this.#toCell(value, target);
    else this.appendRow([[column, value]]);
  }

  /** The rows as ordinary objects, in which integers are numbers. */
  rows(): Record<string, string | boolean | number | null>[] {
    const plain = (cell: Cell = null) => (typeof cell === "bigint" ? Number(cell) : cell);
    return Array.from({ length: this.#length }, (_, row) =>
      Object.fromEntries(this.columns.map(({ name, cells }) => [name, plain(cells[row])])),
    );
  }

  #column(name: string): TableColumn & { cells: Cell[] } {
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
