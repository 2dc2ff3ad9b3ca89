import { alignColumns, type Cell, type ColumnType, type StepContext } from "@seamm-ts/seamm-core";
import { jobMemory } from "../job-memory.js";
import { cellText, shownColumns } from "./cells.js";
import { findTable } from "./find.js";
import type { TableSettings } from "./parameters.js";

/** Room for the values of rows that are still to come. */
const LEAST_WIDTHS: Readonly<Record<ColumnType, number>> = { string: 20, boolean: 5, integer: 6, float: 16 };
const DIGITS = 10;

/** How each step last laid out its rows, by its label. */
const layouts = jobMemory<{ heading: string; widths: readonly number[] }>();

const shown = (cell: Cell = null): string =>
  cellText(typeof cell === "number" ? Number(cell.toPrecision(DIGITS)) : cell).replace(/[\r\n\t]+/g, " ");

export function print(context: StepContext, { name }: TableSettings): void {
  context.commit((job) => {
    const table = findTable(job, name);
    const columns = shownColumns(table);
    const rows = Array.from({ length: table.length }, (_, row) =>
      columns.map(({ cells }) => shown(cells[row])),
    );
    const align = columns.map(({ type }) => (type === "string" ? "l" : "r")).join("");
    context.announce(
      `Table "${name}":\n${alignColumns([columns.map((column) => shown(column.name)), ...rows], align)}`,
    );
  });
}

/** Prints the header on the first call, and again only if the columns have changed. */
export function printRow(context: StepContext, { name }: TableSettings): void {
  context.commit((job) => {
    const table = findTable(job, name);
    const columns = shownColumns(table);
    const texts = columns.map((column) => shown(table.get(column.name)));
    const layout = layouts(job).get(context.label) ?? { heading: "", widths: [] };
    layouts(job).set(context.label, layout);
    const line = (cells: readonly string[]): string =>
      cells
        .map((text, at) => text[columns[at]!.type === "string" ? "padEnd" : "padStart"](layout.widths[at]!))
        .join("  ")
        .trimEnd();

    const names = columns.map((column) => shown(column.name));
    const heading = [name, ...names].join("\n");
    if (heading === layout.heading) return context.announce(line(texts));
    layout.heading = heading;
    layout.widths = columns.map(({ type, cells }, at) =>
      cells.reduce<number>(
        (widest, cell) => Math.max(widest, shown(cell).length),
        Math.max(LEAST_WIDTHS[type], names[at]!.length),
      ),
    );
    context.announce(`Table "${name}":\n${line(names)}\n${line(texts)}`);
  });
}
