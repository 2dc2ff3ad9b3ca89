// The tables with a vector for each atom of a configuration. Rows are found by atom, through Python's indexes.

import { addedColumns, prepareDeletion } from "../schema.js";
import { type Connection, quote, type Source } from "../sqlite/connection.js";
import {
  insertWithAttributes,
  NO_COLUMNS,
  type StoredColumns,
  selectWithAttributes,
  storedValues,
} from "./attributes.js";
import { badValue } from "./damage.js";

const VECTOR_COLUMNS = {
  coordinates: ["x", "y", "z"],
  velocities: ["vx", "vy", "vz"],
  gradients: ["gx", "gy", "gz"],
} as const;

export type VectorTable = keyof typeof VECTOR_COLUMNS;

export const VECTOR_TABLES = Object.keys(VECTOR_COLUMNS) as readonly VectorTable[];

/** The rows of one table for one configuration. */
export interface VectorRows {
  readonly table: VectorTable;
  readonly configuration: number;
  readonly atomset: number | null;
  readonly atomIds: readonly number[];
}

/** The clauses for the rows of configuration ?1, whose atoms are set ?2. */
export const rowsOf = (table: VectorTable): string =>
  `FROM atomset_atom AS member CROSS JOIN ${table} ON ${table}.atom = member.atom AND ${table}.configuration = ?1
   WHERE member.atomset = ?2`;

const countRows = (sql: Connection, { table, configuration, atomset }: VectorRows): number =>
  sql.value<number>(`SELECT count(*) ${rowsOf(table)}`, [configuration, atomset])!;

/** The vectors of the atoms as stored, or undefined unless every atom has one. */
export function readVectors(
  sql: Connection,
  { table, configuration, atomset, atomIds }: VectorRows,
): { values: Float64Array; attributes: StoredColumns } | undefined {
  const probe = `SELECT 1 FROM ${table} WHERE atom = ? AND configuration = ?`;
  if (atomIds.length > 0 && !sql.value(probe, [atomIds[0]!, configuration])) return undefined;
  const values = new Float64Array(3 * atomIds.length);
  let rows = 0;
  let whole = true;
  const attributes = selectWithAttributes(
    sql,
    table,
    ["member.atom", ...VECTOR_COLUMNS[table]],
    `${rowsOf(table)} ORDER BY member.atom`,
    [configuration, atomset],
    (row) => {
      whole &&= row[0] === atomIds[rows];
      for (let k = 0; k < 3; k++) {
        const value = row[k + 1] as number | null;
        if (value !== null && !Number.isFinite(value))
          throw badValue(
            `${VECTOR_COLUMNS[table][k]} of atom ${row[0]} in configuration ${configuration}`,
            value,
            "a number",
          );
        values[3 * rows + k] = value ?? Number.NaN;
      }
      rows++;
    },
  );
  return whole && rows === atomIds.length && !values.includes(Number.NaN)
    ? { values, attributes }
    : undefined;
}

const components = (values: Float64Array): Source[] =>
  [0, 1, 2].map((axis) => (atom: number) => values[3 * atom + axis]!);

/** Adds the rows, of which there are none yet. */
export function insertVectors(
  sql: Connection,
  { table, configuration, atomIds }: VectorRows,
  values: Float64Array,
  attributes: StoredColumns = NO_COLUMNS,
): void {
  const columns = ["configuration", "atom", ...VECTOR_COLUMNS[table]];
  const sources: Source[] = [() => configuration, (atom) => atomIds[atom]!, ...components(values)];
  insertWithAttributes(sql, table, columns, sources, attributes, atomIds.length);
}

/** Replaces the vectors, or removes them. The other columns stay unless `attributes` is given. */
export function updateVectors(
  sql: Connection,
  rows: VectorRows,
  values: Float64Array | undefined,
  attributes?: StoredColumns,
): void {
  const { table, configuration, atomIds } = rows;
  const count = countRows(sql, rows);
  if (values && count === atomIds.length) {
    const names = attributes
      ? addedColumns(sql, table).flatMap(({ name, notNull }) =>
          notNull && !attributes.has(name) ? [] : [name],
        )
      : [];
    const assignments = [...VECTOR_COLUMNS[table], ...names].map((name) => `${quote(name)} = ?`);
    const sources = [
      ...components(values),
      ...names.map((name) => storedValues(name, attributes?.get(name))),
    ];
    sql.repeat(
      `UPDATE ${table} SET ${assignments} WHERE atom = ? AND configuration = ?`,
      [...sources, (atom) => atomIds[atom]!, () => configuration],
      count,
    );
    return;
  }
  if (count > 0) deleteVectors(sql, table, configuration);
  if (values) insertVectors(sql, rows, values, attributes);
}

export function deleteVectors(sql: Connection, table: VectorTable, configuration: number): void {
  prepareDeletion(sql);
  sql.run(`DELETE FROM ${table} WHERE configuration = ?`, [configuration]);
}
