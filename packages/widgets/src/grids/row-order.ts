import type { TemplateResult } from "lit";

/** What a cell of a table holds. Text is always shown as text. */
export type Cell = string | number | null | Node | TemplateResult;

/** A number, alone or before a unit or an uncertainty. */
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?(?=$|[\s±%°])/i;

function keyOf(cell: Cell | undefined): number | string | undefined {
  if (typeof cell === "number") return Number.isNaN(cell) ? undefined : cell;
  const text = (cell instanceof Node ? cell.textContent : typeof cell === "string" ? cell : "")?.trim();
  if (!text) return undefined;
  const number = NUMBER.exec(text.replaceAll("−", "-"));
  return number ? Number(number[0]) : text;
}

/** The indices of the rows, sorted by a column. Ties keep their order, and empty cells are last both ways. */
export function rowOrder(rows: readonly (readonly Cell[])[], column: number, descending: boolean): number[] {
  const keys = rows.map((row) => keyOf(row[column]));
  const { compare } = new Intl.Collator("en", { numeric: true });
  const sign = descending ? -1 : 1;
  return [...rows.keys()].sort((i, j) => {
    const [a, b] = [keys[i], keys[j]];
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    if (typeof a === "number" && typeof b === "number") return sign * (a - b);
    if (typeof a === "string" && typeof b === "string") return sign * compare(a, b);
    return typeof a === "number" ? -1 : 1;
  });
}
