import { type Cell, str, type Table, type TableColumn } from "@seamm-ts/seamm-core";

/** A table's columns as files and reports show them, with the index column first. */
export function shownColumns({ columns, indexColumn }: Table): TableColumn[] {
  return columns.toSorted((a, b) => Number(b.name === indexColumn) - Number(a.name === indexColumn));
}

/** A cell as Python writes it: `True`, `1.0`, and nothing for a missing value. */
export function cellText(cell: Cell = null): string {
  return cell === null || Number.isNaN(cell) ? "" : str(cell);
}
