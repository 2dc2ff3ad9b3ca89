// JSON in the layouts, or "orients", of pandas.
import {
  type Cell,
  type Dictionary,
  isDictionary,
  isList,
  parseJson,
  str,
  type Table,
  type Value,
} from "@seamm-ts/seamm-core";
import { shownColumns } from "../cells.js";
import { checkLimit, decodeTable, type Field, type Reader, type Row } from "./grid.js";
import { tableOf, tableUnderHeader } from "./header.js";
import type { Format } from "./index.js";

function stringify(value: Value): string {
  if (isList(value)) return `[${value.map(stringify).join(", ")}]`;
  if (isDictionary(value))
    return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${stringify(item)}`).join(", ")}}`;
  if (typeof value === "string") return JSON.stringify(value);
  if (Number.isNaN(value)) return "null";
  return Number.isFinite(value) ? str(value) : String(value);
}

function fieldOf(value: Value = null): Field {
  if (value === null || Number.isNaN(value)) return "";
  if (typeof value === "string") return { text: value };
  return typeof value === "object" ? { text: stringify(value) } : value;
}

const rowsOf = (lists: readonly (readonly (Value | undefined)[])[]): Row[] =>
  lists.map((values, position) => ({ line: position + 1, fields: values.map(fieldOf) }));

/** Whether the labels of rows are just the numbers that pandas gives them. */
const areNumbers = (labels: readonly Value[]): boolean =>
  labels.every((label, position) => str(label) === `${position}`);

interface Layout {
  readonly names: readonly string[];
  readonly rows: readonly (readonly (Value | undefined)[])[];
  readonly index?: string;
}

function fromRecords(records: readonly Dictionary[], first: readonly string[] = []): Layout {
  const keys = new Set(first);
  for (const record of records) for (const key of record.keys()) keys.add(key);
  checkLimit("cells", keys.size * records.length);
  const names = [...keys];
  return { names, rows: records.map((record) => names.map((name) => record.get(name))) };
}

/** Keeps the labels of rows as the index column, unless they only count the rows. */
function labelled(layout: Layout, labels: readonly Value[]): Layout {
  if (areNumbers(labels)) return layout;
  const index = layout.names.includes("index") ? "level_0" : "index";
  const typed = labels.every((label) => /^(?:0|[1-9]\d{0,14})$/.test(str(label)))
    ? labels.map((label) => BigInt(str(label)))
    : labels;
  return { index, names: [index, ...layout.names], rows: layout.rows.map((row, at) => [typed[at], ...row]) };
}

function fromSchema(schema: Dictionary, records: readonly Dictionary[]): Layout {
  const [fields, key] = [schema.get("fields"), schema.get("primaryKey")];
  const declared = isList(fields)
    ? fields.filter(isDictionary).map((field) => str(field.get("name") ?? ""))
    : [];
  const layout = fromRecords(records, declared);
  const index = isList(key) && key.length === 1 ? str(key[0]!) : undefined;
  const position = layout.names.indexOf(index ?? "");
  if (index === undefined || position < 0) return layout;
  if (index !== "index" || !areNumbers(layout.rows.map((row) => row[position] ?? null)))
    return { ...layout, index };
  return {
    names: layout.names.toSpliced(position, 1),
    rows: layout.rows.map((row) => row.toSpliced(position, 1)),
  };
}

function fromObject(document: Dictionary): Layout | undefined {
  const [schema, columns, index, data] = ["schema", "columns", "index", "data"].map((key) =>
    document.get(key),
  );
  if (
    isList(data) &&
    data.every(isDictionary) &&
    (isDictionary(schema) || (document.size === 1 && data.length > 0))
  )
    return fromSchema(isDictionary(schema) ? schema : new Map(), data);
  if (isList(columns) && isList(data) && data.every(isList))
    return labelled({ names: columns.map(str), rows: data }, isList(index) ? index : []);

  const [keys, values] = [[...document.keys()], [...document.values()]];
  if (values.every(isList)) {
    const uneven = values.findIndex((cells) => cells.length !== values[0]!.length);
    if (uneven >= 0)
      throw new Error(
        `the columns "${keys[0]}" and "${keys[uneven]}" differ in length: fill the gaps with null`,
      );
    return { names: keys, rows: (values[0] ?? []).map((_, row) => values.map((cells) => cells[row])) };
  }
  if (!values.every(isDictionary)) return undefined;
  const { names: inner, rows } = fromRecords(values);
  // The orients "index" and "columns" differ only in which keys count the rows. As for pandas, the default is "columns".
  if (areNumbers(keys) && !areNumbers(inner)) return { names: inner, rows };
  return labelled({ names: keys, rows: inner.map((_, row) => rows.map((cells) => cells[row])) }, inner);
}

function read(bytes: Uint8Array, reader: Reader): Table {
  const text = decodeTable(bytes, reader);
  const isLines = /^\{.*\} *\n+\{/.test(text);
  const document =
    text.trim() === "" ? null : parseJson(isLines ? `[${text.trimEnd().replace(/\} *\n/g, "},\n")}]` : text);
  const source = { ...reader, unit: "row" } as const;
  if (isList(document) && document.length > 0 && document.every(isList)) {
    const rows = rowsOf(document);
    const hasHeader = document[0]!.every((value) => typeof value === "string");
    if (!hasHeader)
      return tableOf(
        document[0]!.map((_, position) => `${position}`),
        rows,
        source,
      );
    reader.warn("row 1 is taken as the header. If it is data, add a header above it");
    return tableUnderHeader(rows, 0, source);
  }
  const records = isList(document) && document.every(isDictionary) ? fromRecords(document) : undefined;
  const layout = isDictionary(document) ? fromObject(document) : records;
  if (!layout)
    throw new Error('it holds no table: expected a list of rows, such as [{"name": "water", "n": 3}]');
  const table = tableOf(layout.names, rowsOf(layout.rows), source);
  if (layout.index !== undefined && table.has(layout.index)) table.indexColumn = layout.index;
  return table;
}

/** A list of rows, which `pandas.read_json` takes without options, as Python SEAMM calls it. */
function write(table: Table): string {
  const columns = shownColumns(table);
  // Without rows, only a list for each column keeps the names.
  if (table.length === 0) return `${stringify(new Map(columns.map(({ name }) => [name, []])))}\n`;
  const rows = Array.from({ length: table.length }, (_, row) =>
    stringify(new Map<string, Cell>(columns.map(({ name, cells }) => [name, cells[row] ?? null]))),
  );
  return `[\n  ${rows.join(",\n  ")}\n]\n`;
}

export const json: Format = { read, write };
