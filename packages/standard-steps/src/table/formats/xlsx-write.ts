import type { Cell, Table } from "@seamm-ts/seamm-core";
import { zipSync } from "fflate";
import { cellText, shownColumns } from "../cells.js";
import { quoted } from "./grid.js";
import { isFormula } from "./guard.js";

const EXCEL = { rows: 1_048_575, columns: 16_384, characters: 32_767, integer: 10n ** 15n };
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\t": "\t",
  "\n": "\n",
};

/** What XML cannot hold is spelt `_x000D_`, and so is an underscore that could be taken for the start of that. */
const escapeText = (text: string): string =>
  text.replace(
    /[&<>\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-fA-F]{4})/gu,
    (character) =>
      ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );

const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

function textCell(text: string, place: string): string {
  if (text.length > EXCEL.characters)
    throw new Error(
      `${quoted(text)} is longer than the ${EXCEL.characters} characters of an Excel cell: save as CSV`,
    );
  // Style 1 keeps it text even after it has been edited.
  return `<c r="${place}"${isFormula(text) ? ' s="1"' : ""} t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
}

function cellXml(cell: Cell, place: string): string {
  const text = cellText(cell);
  if (text === "") return "";
  if (typeof cell === "boolean") return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  // Excel has no infinity, and would round an integer of more than 15 digits.
  const isNumber =
    typeof cell === "bigint" ? -EXCEL.integer < cell && cell < EXCEL.integer : Number.isFinite(cell);
  return isNumber ? `<c r="${place}"><v>${text}</v></c>` : textCell(text, place);
}

function sheetXml(table: Table): string {
  const columns = shownColumns(table).map((column, position) => ({ ...column, letter: letters(position) }));
  if (table.length > EXCEL.rows || columns.length > EXCEL.columns)
    throw new Error(`an Excel sheet holds ${EXCEL.rows} rows of ${EXCEL.columns} columns: save as CSV`);
  const rows = Array.from({ length: table.length + 1 }, (_, row) => {
    const cells = columns.map(({ name, cells, letter }) =>
      cellXml(row === 0 ? name : (cells[row - 1] ?? null), `${letter}${row + 1}`),
    );
    // An empty text tells a row without values from a gap.
    return `<row r="${row + 1}">${cells.join("") || textCell("", `A${row + 1}`)}</row>`;
  });
  return `<worksheet ${MAIN}><sheetData>${rows.join("")}</sheetData></worksheet>`;
}

const relations = (targets: Readonly<Record<string, string>>): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, target], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

const override = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

const PLAIN = 'numFmtId="0" fontId="0" fillId="0" borderId="0"';

const FIXED_PARTS = {
  "[Content_Types].xml":
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    `${override("workbook.xml", "sheet.main")}${override("worksheets/sheet1.xml", "worksheet")}${override("styles.xml", "styles")}</Types>`,
  "_rels/.rels": relations({ officeDocument: "xl/workbook.xml" }),
  "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  "xl/_rels/workbook.xml.rels": relations({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
  "xl/styles.xml":
    `<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    `<borders count="1"><border/></borders><cellStyleXfs count="1"><xf ${PLAIN}/></cellStyleXfs>` +
    `<cellXfs count="2"><xf ${PLAIN} xfId="0"/><xf ${PLAIN} xfId="0" quotePrefix="1"/></cellXfs>` +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
};

/** A workbook of one sheet. The same table always gives the same bytes. */
export function writeXlsx(table: Table): Uint8Array {
  const parts = Object.entries({ ...FIXED_PARTS, "xl/worksheets/sheet1.xml": sheetXml(table) }).map(
    ([name, xml]) => [
      name,
      new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
    ],
  );
  return zipSync(Object.fromEntries(parts), { level: 3, mtime: new Date(2000, 0, 1) });
}
