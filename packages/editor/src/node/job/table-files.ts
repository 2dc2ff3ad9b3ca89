import { parseJson, str, type Value } from "@seamm-ts/seamm-core";
import type { TableData } from "../../job-protocol.js";
import { type JobFolder, Latest, MIB, naming } from "./folder.js";

const LIMIT = 64 * MIB;
const MAX_CELLS = 5_000_000;

/** Cells stay the text that the file has, so no digit is lost. A row that is longer than the header adds columns. */
function fromGrid([header = [], ...rows]: readonly (readonly string[])[], note?: string): TableData {
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  checkSize(width, rows.length);
  const columns = Array.from({ length: width }, (_, index) => ({
    title: header[index] || `Column ${index + 1}`,
  }));
  return { columns, rows, note };
}

function checkSize(columns: number, rows: number): void {
  if (columns * rows > MAX_CELLS) throw new Error(`it has more than ${MAX_CELLS.toLocaleString("en")} cells`);
}

async function readDelimited(text: string, file: string): Promise<TableData> {
  const { default: papa } = await import("papaparse");
  const [line = "", stated] = /^sep=(.)\n/.exec(text) ?? [];
  const body = text.slice(line.length);
  // Only the header decides, since the commas of a decimal or of a name can outnumber the separators.
  const header = /^\s*((?:"[^"]*"|[^"\n])*)/.exec(body.slice(0, 2 ** 16))![1]!.replace(/"[^"]*"/g, "");
  const [likeliest] = [",", "\t", ";"].sort((a, b) => header.split(b).length - header.split(a).length);
  const delimiter = stated ?? (/\.tsv$/i.test(file) ? "\t" : likeliest);
  const { data, errors } = papa.parse<string[]>(body, { delimiter, newline: "\n", skipEmptyLines: true });
  const [error] = errors;
  if (error) throw new Error(`row ${(error.row ?? 0) + 1}: ${error.message}`);
  const isCut = data.length > 1 && !text.endsWith("\n") && data.at(-1)!.length < data[0]!.length;
  // The Table step puts an apostrophe before text that a spreadsheet would run.
  const rows = data.map((row) => row.map((cell) => cell.replace(/^'(?=[=+\-@])/, "")));
  return fromGrid(rows, isCut ? "The last row is incomplete. The file may be half written." : undefined);
}

/** pandas' orients `records`, `table` and `split`. */
function readJson(text: string): TableData {
  const document = parseJson(text);
  const data = document instanceof Map ? document.get("data") : document;
  const names = document instanceof Map ? document.get("columns") : undefined;
  const cell = (value: Value | undefined): string => (value == null ? "" : str(value));
  if (Array.isArray(data) && Array.isArray(names) && data.every(Array.isArray))
    return fromGrid([names, ...data].map((row) => row.map(cell)));
  if (!Array.isArray(data) || !data.every((row) => row instanceof Map))
    throw new Error("it is not a list of rows");
  const keys = [...new Set(data.flatMap((row) => [...row.keys()]))];
  checkSize(keys.length, data.length);
  return fromGrid([keys.map(cell), ...data.map((row) => keys.map((key) => cell(row.get(key))))]);
}

async function readWorkbook(bytes: Buffer): Promise<TableData> {
  const { default: read } = await import("read-excel-file/node");
  const sheets = (await read(bytes, { trim: false })).filter(({ data }) => data.length > 0);
  const cell = (value: unknown): string =>
    value instanceof Date ? value.toISOString() : String(value ?? "");
  const note =
    sheets.length > 1 ? `This is "${sheets[0]!.sheet}", the first of ${sheets.length} sheets.` : undefined;
  return fromGrid(sheets[0]?.data.map((row) => row.map(cell)) ?? [], note);
}

async function read(job: JobFolder, file: string): Promise<TableData> {
  if (/\.json$/i.test(file)) return job.parse(file, LIMIT, readJson);
  if (!/\.xlsx$/i.test(file)) return job.parse(file, LIMIT, (text) => readDelimited(text, file));
  const bytes = await job.bytes(file, LIMIT / 4);
  return naming(file, () => readWorkbook(bytes));
}

const latest = new Latest<TableData>();

export function readTable(job: JobFolder, file: string): Promise<TableData> {
  return latest.use(
    job.path(file) + job.stamp(file),
    () => read(job, file),
    (table) => table,
  );
}
