import { didYouMean, type JobState, parseInteger, type Table, unknownWord } from "@seamm-ts/seamm-core";

export function findTable({ tables }: JobState, name: string): Table {
  const found = tables.get(name);
  if (found) return found;
  throw new Error(
    tables.size > 0
      ? unknownWord("table", name, [...tables.keys()])
      : `there is no table "${name}" yet: create it first`,
  );
}

const namesOf = ({ columns }: Table): string[] => columns.map(({ name }) => name);

export function setIndex(table: Table, column: string): void {
  if (column === "--none--" || column === "") return;
  if (!table.has(column)) throw new Error(unknownWord("index column", column, namesOf(table)));
  table.indexColumn = column;
}

/** The name of a column that is given by its name, or else by its number from 0. */
export function findColumn(table: Table, column: string): string {
  if (table.has(column)) return column;
  const numbered = /^\d+$/.test(column) ? table.columns[Number(column)] : undefined;
  if (numbered) return numbered.name;
  throw new Error(`table "${table.name}": ${unknownWord("column", column, namesOf(table))}`);
}

/** The position of a row that is given as `current`, by its value in the index column, or by its number from 0. */
export function findRow(table: Table, row: string): number {
  if (row === "current") return table.currentRow;
  const { name, indexColumn } = table;
  const named = table.rowsNamed(row);
  if (named.length === 1) return named[0]!;
  if (named.length > 1)
    throw new Error(
      `rows ${named[0]} and ${named[1]} of "${name}" both have the ${indexColumn} "${row}": make the index column's values distinct`,
    );
  const index = table.columns.find((column) => column.name === indexColumn);
  const number = parseInteger(row);
  // Where numbers name the rows, one that is missing must not pass for a position.
  const isNamedByNumbers = index && (index.type !== "string" || /^\d+$/.test(String(index.cells[0])));
  if (number !== undefined && !isNamedByNumbers) return Number(number);
  if (!index)
    throw new Error(
      `"${row}" is not a row of "${name}": give "current" or a number from 0, or set an index column`,
    );
  throw new Error(
    `no row of "${name}" has the ${indexColumn} "${row}"${didYouMean(row, index.cells.map(String))}`,
  );
}
