// Binding values is most of the cost of a big insert. sql.js copies, measures and frees every string, and checks
// every call, so this goes straight to the C functions that it exports.
import type { SqlJsStatic, Statement } from "sql.js";
import type { Source } from "./connection.js";

/** Runs a statement on `rows` rows from `first` on. It has a parameter for each source of each row. */
export type RunRows = (statement: Statement, sources: readonly Source[], first: number, rows: number) => void;

interface Exports {
  _sqlite3_bind_int(statement: number, index: number, value: number): number;
  _sqlite3_bind_double(statement: number, index: number, value: number): number;
  _sqlite3_bind_text(statement: number, index: number, text: number, bytes: number, free: 0): number;
  _sqlite3_bind_blob(statement: number, index: number, blob: number, bytes: number, free: -1): number;
  _sqlite3_sql(statement: number): number;
  _malloc(bytes: number): number;
  _free(address: number): void;
  stringToNewUTF8(text: string): number;
  lengthBytesUTF8(text: string): number;
  UTF8ToString(address: number): string;
  writeArrayToMemory(bytes: Uint8Array, address: number): void;
}

/** Texts stay in SQLite's memory for reuse until they take this many bytes. */
const TEXT_BYTES = 2 ** 18;
const BYTES_OF_AN_ENTRY = 32;

/** The address of a statement is its first field, whose name differs between builds. */
const addressOf = (statement: Statement): number => Object.values(statement)[0];

function directBinder(c: Exports): RunRows {
  const texts = new Map<string, { address: number; bytes: number }>();
  let textBytes = 0;

  function bindText(statement: number, index: number, value: string): number {
    let text = texts.get(value);
    if (!text) {
      text = { address: c.stringToNewUTF8(value), bytes: c.lengthBytesUTF8(value) };
      if (!text.address) return 1;
      texts.set(value, text);
      textBytes += text.bytes + BYTES_OF_AN_ENTRY;
    }
    return c._sqlite3_bind_text(statement, index, text.address, text.bytes, 0);
  }

  function bindBlob(statement: number, index: number, value: Uint8Array): number {
    const address = c._malloc(value.length + 1);
    if (!address) return 1;
    c.writeArrayToMemory(value, address);
    const status = c._sqlite3_bind_blob(statement, index, address, value.length, -1);
    c._free(address);
    return status;
  }

  function bindColumn(
    statement: number,
    source: Source,
    first: number,
    end: number,
    at: number,
    step: number,
  ) {
    let status = 0;
    for (let row = first, index = at; row < end; row++, index += step) {
      const value = source(row);
      if (typeof value === "number") {
        status |=
          value === (value | 0)
            ? c._sqlite3_bind_int(statement, index, value)
            : c._sqlite3_bind_double(statement, index, value);
      } else if (typeof value === "string") status |= bindText(statement, index, value);
      else if (value instanceof Uint8Array) status |= bindBlob(statement, index, value);
      else if (value !== null) throw new TypeError(`Cannot store a value of type ${typeof value}`);
    }
    if (status !== 0) throw new RangeError("A value is too large for the memory that SQLite has left");
  }

  return (statement, sources, first, rows) => {
    const address = addressOf(statement);
    try {
      for (let k = 0; k < sources.length; k++) {
        bindColumn(address, sources[k]!, first, first + rows, k + 1, sources.length);
      }
      statement.step();
    } finally {
      // This also sets every parameter to NULL, so that none points to a text.
      statement.reset();
      if (textBytes > TEXT_BYTES) {
        for (const text of texts.values()) c._free(text.address);
        texts.clear();
        textBytes = 0;
      }
    }
  };
}

/** The same through the documented interface of sql.js. */
export const plainBinder: RunRows = (statement, sources, first, rows) => {
  try {
    statement.run(
      Array.from({ length: rows }, (_, row) => sources.map((source) => source(first + row))).flat(),
    );
  } finally {
    statement.reset();
  }
};

/** The direct binder if this release of sql.js is laid out as it expects, which `probe` shows; else the plain one. */
export function chooseBinder(engine: SqlJsStatic, probe: Statement): RunRows {
  const c = engine as unknown as Exports;
  try {
    const binder = directBinder(c);
    if (c.UTF8ToString(c._sqlite3_sql(addressOf(probe))) !== probe.getSQL()) return plainBinder;
    binder(probe, [(row) => [1, 0.5, "text", new Uint8Array(1)][row]!], 0, 4);
    return binder;
  } catch {
    return plainBinder;
  }
}

/** The text of the statement that `chooseBinder` tries. */
export const PROBE = "SELECT ?, ?, ?, ?";
