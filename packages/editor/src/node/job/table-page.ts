import { PAGE_ROWS, type TableCell, type TableData, type TablePage } from "../../job-protocol.js";

const { compare } = new Intl.Collator("en", { numeric: true });

function sortKey(cell: TableCell | undefined): number | string | undefined {
  if (typeof cell !== "string") return cell ?? undefined;
  const number = Number(cell);
  return cell.trim() === "" || /^nan$/i.test(cell) ? undefined : Number.isNaN(number) ? cell : number;
}

/** Numbers come before text, and empty cells are last both ways, as in the table on the page. */
function sorted(rows: TableData["rows"], column: number, sign: number): TableData["rows"] {
  return rows
    .map((row) => ({ row, key: sortKey(row[column]) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === b) return 0;
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
      if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
      return sign * (typeof a === "number" ? a - Number(b) : compare(a, String(b)));
    })
    .map(({ row }) => row);
}

/** The rows of `all` from the query's `offset`. */
export function sliceOf<T>(all: readonly T[], query: URLSearchParams, count: number): T[] {
  const offset = Math.max(0, Math.trunc(Number(query.get("offset"))) || 0);
  return all.slice(offset, offset + count);
}

/** One page of the rows that hold `search`, after all are sorted by the column number `sort`, `descending` or not. */
export function tablePage(table: TableData, query: URLSearchParams): TablePage {
  const search = query.get("search")?.trim().toLowerCase();
  const sort = query.get("sort");
  let { rows } = table;
  if (search)
    rows = rows.filter((row) =>
      row.some((cell) =>
        String(cell ?? "")
          .toLowerCase()
          .includes(search),
      ),
    );
  if (sort) rows = sorted(rows, Number(sort), query.get("descending") === "true" ? -1 : 1);
  return { ...table, rows: sliceOf(rows, query, PAGE_ROWS), total: table.rows.length, matched: rows.length };
}
