// Excel workbooks: the first visible sheet that has data.
import { parseFloatText, type Table } from "@seamm-ts/seamm-core";
import { checkLimit, type Field, isZip, quoted, type Reader, type Row } from "./grid.js";
import { findHeader, tableUnderHeader } from "./header.js";
import type { Format } from "./index.js";
import { type Attributes, openWorkbook, RichText, type Style, visit, type Workbook } from "./workbook.js";
import { writeXlsx } from "./xlsx-write.js";
import { damaged } from "./zip.js";

const SECONDS_A_DAY = 86_400;
/** The day after 9999-12-31. */
const END_OF_DATES = 2_958_466;

/** A day number as ISO 8601 text. */
function dateText(days: number, style: Style, isFrom1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const start = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const text = new Date(start + 1000 * Math.round(days * SECONDS_A_DAY)).toISOString().slice(0, 19);
  return style === "time" && days < 1 ? text.slice(11) : text.replace("T00:00:00", "");
}

function fieldOf(
  { t: type = "n", s: styleId, r: place }: Attributes,
  value: string,
  workbook: Workbook,
): Field {
  if (type === "inlineStr") return { text: value };
  if (value === "") return "";
  if (type === "b") return value === "1" || value === "true";
  if (type === "e") return value;
  if (type !== "n") {
    const text = type === "s" ? workbook.strings[Number(value)] : value;
    if (text === undefined) throw damaged(`the text of cell ${place} is missing`);
    return text === "" ? "" : { text };
  }
  const number = parseFloatText(value);
  if (number === undefined) throw damaged(`cell ${place} holds ${quoted(value)} as a number`);
  const style = workbook.styles[Number(styleId ?? 0)];
  if (typeof style === "string" && number >= 0 && number < END_OF_DATES)
    return { text: dateText(number, style, workbook.isFrom1904) };
  if (typeof style === "number" && /^\d+$/.test(value) && value.length < style)
    return value.padStart(style, "0");
  return /^-?\d+$/.test(value) ? BigInt(value) : number;
}

/** The position of the column in a reference such as `AB12`. */
const columnOf = (place: string): number =>
  [...(/^[A-Z]{1,4}/.exec(place)?.[0] ?? "A")].reduce(
    (sum, letter) => 26 * sum + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

function readSheet(workbook: Workbook, part: string, reader: Reader): Row[] {
  const rows: Row[] = [];
  const rich = new RichText();
  const uncomputed: string[] = [];
  let [line, column, cells, value, isFormula] = [0, -1, 0, "", false];
  let characters = 0;
  let fields: Field[] = [];
  let cell: Attributes = {};
  const endCell = (): void => {
    const field = fieldOf(cell, cell.t === "inlineStr" ? rich.take() : value, workbook);
    if (field === "") {
      if (isFormula && cell.t !== "str") uncomputed.push(cell.r ?? `${column + 1} of row ${line}`);
      return;
    }
    checkLimit("columns", column + 1);
    // Any number of cells can refer to one long text.
    characters += typeof field === "object" ? field.text.length : 0;
    checkLimit("bytes", characters);
    if (column < fields.length) throw damaged(`cell ${cell.r} comes twice, or out of order`);
    while (fields.length < column) fields.push("");
    fields[column] = field;
  };
  visit(workbook.zip, part, {
    open(name, attributes) {
      if (name === "row") [line, column, fields] = [Number(attributes.r ?? line + 1), -1, []];
      else if (name === "c") {
        [cell, value, isFormula] = [attributes, "", false];
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      } else if (name === "f") isFormula = true;
      else rich.open(name);
    },
    close(name, text) {
      if (name === "v") value = text.trim();
      else if (name === "c") endCell();
      else if (name !== "row") rich.close(name, text);
      else if (fields.length > 0) {
        checkLimit("cells", cells);
        checkLimit("rows", rows.push({ line, fields }) - 1);
        cells += fields.length;
      }
    },
  });
  if (uncomputed.length > 0)
    reader.warn(
      `the formula in cell ${uncomputed[0]}${uncomputed.length > 1 ? `, like ${uncomputed.length - 1} more,` : ""} ` +
        "has no stored value, and is read as empty. Open the file in a spreadsheet and save it, which computes it",
    );
  return rows;
}

function read(bytes: Uint8Array, reader: Reader): Table {
  checkLimit("bytes", bytes.length);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new Error("it is an old .xls workbook, or has a password: save it as .xlsx without one");
  if (!isZip(bytes)) throw new Error('it is not an .xlsx workbook: if it is text, set "file type" to .csv');
  const workbook = openWorkbook(bytes);
  for (const { name, part } of workbook.sheets) {
    const rows = readSheet(workbook, part, reader);
    if (rows.length === 0) continue;
    const which = `${workbook.sheets.length} sheets, ${quoted(name)} is the first with data`;
    const isCover = rows.length <= 3 && rows.every(({ fields }) => fields.length === 1);
    if (isCover && part !== workbook.sheets.at(-1)?.part)
      reader.warn(`of its ${which}. If that is a cover page, hide it or move the table's sheet to the front`);
    else if (workbook.sheets.length > 1) reader.note(`Of its ${which}.`);
    return tableUnderHeader(rows, findHeader(rows), { ...reader, unit: "row" });
  }
  throw new Error("it is empty: no visible sheet has data");
}

export const xlsx: Format = { read, write: writeXlsx };
