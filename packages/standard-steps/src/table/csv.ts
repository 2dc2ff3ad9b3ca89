import { type Cell, parseFloatText, str, type Table, type TableColumn } from "@seamm-ts/seamm-core";

/** A table's columns as files and reports show them, with the index column first. */
export function shownColumns({ columns, indexColumn }: Table): TableColumn[] {
  return columns.toSorted((a, b) => Number(b.name === indexColumn) - Number(a.name === indexColumn));
}

/** A cell as Python writes it: `True`, `1.0`, and nothing for a missing value. */
export function cellText(cell: Cell = null): string {
  return cell === null || Number.isNaN(cell) ? "" : str(cell);
}

function field(cell: Cell = null): string {
  let text = cellText(cell);
  // A spreadsheet would run such text as a formula. The apostrophe is its own mark for plain text.
  if (typeof cell === "string" && /^\s*[=+\-@]/.test(text) && parseFloatText(text) === undefined)
    text = `'${text}`;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 text with a header, and no row numbers. */
export function toCsv(table: Table): string {
  const columns = shownColumns(table);
  const line = (cells: readonly (Cell | undefined)[]): string => `${cells.map(field).join(",") || '""'}\n`;
  const rows = Array.from({ length: table.length }, (_, row) => line(columns.map(({ cells }) => cells[row])));
  return line(columns.map(({ name }) => name)) + rows.join("");
}
