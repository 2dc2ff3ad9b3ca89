// From rows of fields to a table: finds the header, names the columns and types them.
import { Table } from "@seamm-ts/seamm-core";
import { checkLimit, type Field, quoted, type Row, type Source, textOf } from "./grid.js";
import { inferColumns, type RawColumn } from "./infer.js";
import { isNumeric } from "./numbers.js";

/** How many rows decide the layout of a file. */
export const SAMPLE = 50;
const MOST_TITLE_ROWS = 20;

/** Dashes, or units in brackets. An ion such as [Na+] is no unit. */
const UNITS = /^(?:[-–—]+|\([^()]*\)|\[[^\]]*[/°%^][^\]]*\])$/;

const filled = ({ fields }: Row): number => fields.filter((field) => field !== "").length;
const extent = ({ fields }: Row): number => fields.findLastIndex((field) => field !== "") + 1;
const isNumber = (field: Field = ""): boolean => typeof field !== "object" && isNumeric(textOf(field));
export const hasNumber = ({ fields }: Row): boolean => fields.some(isNumber);

/** Whether a text is the kind of word that heads a column of molecules. */
export const isHeading = (field: Field): boolean =>
  /^(?:\w+[ _])?(?:names?|smiles|smarts|inchi|compounds?|molecules?|id)$/i.test(textOf(field));

function headerOfOneColumn(rows: readonly Row[]): number {
  const first = rows[0]!.fields.map(textOf).join("");
  if (isHeading(first) || !first.includes(" ")) return 0;
  const found = rows.slice(0, MOST_TITLE_ROWS).findIndex(({ line, fields }, position) => {
    const text = fields.map(textOf).join("");
    return (
      position > 0 &&
      (line > rows[position - 1]!.line + 1 ? isHeading(text) : /^(?:smiles|inchi)$/i.test(text))
    );
  });
  return Math.max(found, 0);
}

/** The position of the header among rows that are not empty. Those above it are a title. */
export function findHeader(all: readonly Row[]): number {
  const rows = all.slice(0, SAMPLE);
  const widest = Math.max(...rows.map(filled));
  if (widest <= 1) return rows.length > 0 ? headerOfOneColumn(rows) : 0;
  const later = rows.slice(rows.length >> 1).map(extent);
  const usual = later.sort((a, b) => a - b)[later.length >> 1]!;
  // pandas leaves the first heading empty when it writes its index.
  const isWide = (row: Row): boolean =>
    row.fields.length >= usual &&
    2 * (filled(row) + Number(row.fields[0] === "" && extent(row) === usual)) > widest;
  let found = rows.findIndex(isWide);
  // A title of several cells, such as "Date:" and a date, is narrower than the header that follows an empty row.
  const afterGap = rows.findIndex((row, position) => position > 0 && row.line > rows[position - 1]!.line + 1);
  const below = rows[afterGap];
  if (below && afterGap > found && filled(below) === widest && !hasNumber(below))
    if (rows.slice(0, afterGap).every((row) => extent(row) < usual)) found = afterGap;
  if (found <= 0 || found > MOST_TITLE_ROWS) return 0;
  // A header whose last headings are blank is narrow too.
  const above = rows[found - 1]!;
  const isHeaderAbove =
    above.fields.some(isHeading) && !rows[found]!.fields.some(isHeading) && above.fields.length >= usual;
  const isData = isHeaderAbove || hasNumber(rows[found]!) || found === rows.length - 1;
  return isData && rows[found]!.line === rows[found - 1]!.line + 1 ? found - 1 : found;
}

/** Makes headings into distinct names, as pandas does: `Unnamed: 2` for none, and `x.1` for a second `x`. */
function nameColumns(columns: readonly (RawColumn & { position: number })[], source: Source): RawColumn[] {
  const taken = new Set(columns.map(({ name }) => name));
  const uses = new Map<string, number>();
  const changes: string[] = [];
  const named = columns.map(({ name: heading, position, fields }) => {
    let count = uses.get(heading) ?? 0;
    let name = heading;
    if (heading === "" || count > 0) {
      const base = heading || `Unnamed: ${position}`;
      for (name = base; taken.has(name); ) name = `${base}.${Math.max(1, count++)}`;
      changes.push(
        `column ${position + 1} has ${heading ? "a repeated" : "no"} heading, and is named ${quoted(name)}`,
      );
    }
    taken.add(name);
    uses.set(heading, Math.max(count, 1));
    return { name, fields };
  });
  if (changes.length > 0)
    source.warn(
      changes.slice(0, 5).join("; ") + (changes.length > 5 ? `; and ${changes.length - 5} more` : ""),
    );
  return named;
}

/** The table of rows under known headings. A column with neither a heading nor a value is left out. */
export function tableOf(headings: readonly string[], rows: readonly Row[], source: Source): Table {
  const width = rows.reduce(
    (widest, row) => Math.max(widest, extent(row)),
    headings.findLastIndex(Boolean) + 1,
  );
  checkLimit("rows", rows.length);
  checkLimit("columns", width);
  checkLimit("cells", width * rows.length);
  const columns = Array.from({ length: width }, (_, position) => ({
    position,
    name: headings[position] ?? "",
    fields: rows.map(({ fields }) => fields[position] ?? ""),
  })).filter(({ name, fields }) => name !== "" || fields.some((field) => field !== ""));
  const lines = rows.map(({ line }) => line);
  return Table.from(source.name, inferColumns(nameColumns(columns, source), lines, source));
}

/** The table of rows that are not empty, whose header is at a position. */
export function tableUnderHeader(rows: readonly Row[], position: number, source: Source): Table {
  const [header, body] = [rows[position], rows.slice(position + 1)];
  if (!header) throw new Error("it is empty: a table needs at least a header");
  const place = `${source.unit} ${header.line}`;
  const isCertain =
    !hasNumber(header) && (body.slice(0, SAMPLE).some(hasNumber) || header.fields.some(isHeading));
  if (position > 0) {
    const title = quoted(rows[0]!.fields.map(textOf).filter(Boolean).join(" "));
    if (isCertain) source.note(`The header is ${place}, under the title ${title}.`);
    else
      source.warn(
        `${place} is taken as the header, and ${title} above it as a title. If that is wrong, give every column a heading`,
      );
  }
  const number = header.fields.find(isNumber);
  if (number !== undefined)
    source.warn(
      `${place} is taken as the header, though it holds the number ${textOf(number)}. If it is data, add a header above it`,
    );
  const first = body[0];
  if (
    first &&
    body.length > 1 &&
    first.fields.every((field) => field === "" || UNITS.test(textOf(field).slice(0, 40))) &&
    hasNumber(body[1]!)
  )
    source.warn(
      `${source.unit} ${first.line} looks like units or a rule, and is read as a row like the others. If it is not data, delete it`,
    );
  const last = body.at(-1);
  const label = textOf(last?.fields.find((field) => field !== ""));
  if (last && hasNumber(last) && /^(?:(?:grand )?totals?|sum|average|mean):?$/i.test(label))
    source.warn(
      `${source.unit} ${last.line} starts with ${quoted(label)}, and is read as a row like the others. If it is a summary, delete it`,
    );
  return tableOf(header.fields.map(textOf), body, source);
}
