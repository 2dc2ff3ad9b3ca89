// From the rows of a configuration to a `Structure`.
import { Cell } from "../cell.js";
import { lowestMultiplicity } from "../composition.js";
import type { CellParameters, Structure, Symmetry } from "../structure.js";
import { type AtomSet, positionOf, readAtomSet } from "./atom-sets.js";
import { type StoredColumns, selectWithAttributes, toColumn } from "./attributes.js";
import { readBondSet } from "./bond-sets.js";
import type { Connection } from "./connection.js";
import { readParts } from "./parts.js";

/** The tables with a vector for each atom of a configuration, and their columns. */
export const VECTOR_COLUMNS = {
  coordinates: ["x", "y", "z"],
  velocities: ["vx", "vy", "vz"],
  gradients: ["gx", "gy", "gz"],
} as const;

export type VectorTable = keyof typeof VECTOR_COLUMNS;

/** What Python gives a periodic configuration that has no cell yet. */
const DEFAULT_CELL: CellParameters = [10, 10, 10, 90, 90, 90];

/** The vectors of the atoms as stored, or undefined unless every atom has one. */
function readVectors(
  sql: Connection,
  table: VectorTable,
  configuration: number,
  atoms: AtomSet,
): { values: Float64Array; attributes: StoredColumns } | undefined {
  const count = atoms.atomIds.length;
  const values = new Float64Array(3 * count).fill(Number.NaN);
  let rows = 0;
  const attributes = selectWithAttributes(
    sql,
    table,
    ["atom", ...VECTOR_COLUMNS[table]],
    `FROM ${table} JOIN configuration AS owner ON owner.id = ${table}.configuration WHERE owner.id = ?
     AND EXISTS (SELECT 1 FROM atomset_atom AS member WHERE member.atomset = owner.atomset AND member.atom = ${table}.atom)
     ORDER BY ${table}.atom`,
    configuration,
    (row) => {
      const offset = 3 * positionOf(atoms, row[0] as number);
      for (let k = 0; k < 3; k++) values[offset + k] = (row[k + 1] as number | null) ?? Number.NaN;
      rows++;
    },
  );
  return rows === count && !values.includes(Number.NaN) ? { values, attributes } : undefined;
}

/** The stored group and operators, whatever they are. */
export function readSymmetry(sql: Connection, id: number | null): Symmetry | undefined {
  const [row] = sql.all<[string | null, string | null]>('SELECT "group", symops FROM symmetry WHERE id = ?', [
    id,
  ]);
  return (
    row && { group: row[0] ?? "", operators: (row[1] ?? "").split("|").map((operator) => operator.trim()) }
  );
}

/** The structure of a configuration, without names or properties. */
export function readStructure(sql: Connection, id: number): Structure {
  const parts = readParts(sql, id);
  const [name, periodicity, system, charge, multiplicity] = sql.all<
    [string | null, number | null, string | null, number, number | null]
  >(
    "SELECT name, periodicity, coordinate_system, charge, spin_multiplicity FROM configuration WHERE id = ?",
    [id],
  )[0]!;
  const unreadable = (cause: string): Error => new Error(`Configuration ${id} ("${name ?? ""}") ${cause}`);
  if (periodicity && periodicity !== 3) {
    throw unreadable(`has periodicity ${periodicity}; only molecules (0) and crystals (3) are supported`);
  }

  const atoms = readAtomSet(sql, parts.atomset);
  const bonds = readBondSet(sql, parts.bondset, atoms);
  const positions = readVectors(sql, "coordinates", id, atoms);
  if (!bonds || !positions) {
    throw unreadable(
      `has ${bonds ? "atoms without coordinates" : "a bond to an atom that it lacks"}. Python SEAMM leaves ` +
        "this when the atoms of a copy are edited. Give it a new structure, or use another configuration.",
    );
  }

  const cell = periodicity
    ? (sql.all<[...CellParameters]>("SELECT a, b, c, alpha, beta, gamma FROM cell WHERE id = ?", [
        parts.cell,
      ])[0] ?? DEFAULT_CELL)
    : undefined;
  const frame = cell && system?.toLowerCase().startsWith("f") ? new Cell(cell) : undefined;
  const cartesian = (values: Float64Array): Float64Array => frame?.toCartesian(values) ?? values;
  const [velocities, gradients] = (["velocities", "gradients"] as const).map((table) => {
    const values = readVectors(sql, table, id, atoms)?.values;
    return values?.length ? cartesian(values) : undefined;
  });
  const stored = readSymmetry(sql, parts.symmetry);
  const symmetry = stored && stored.operators.length > 1 ? stored : undefined;
  const attributes = [...atoms.attributes, ...positions.attributes].map(
    ([key, column]) => [key, toColumn(key, column)] as const,
  );
  return {
    atomicNumbers: atoms.atomicNumbers,
    coordinates: cartesian(positions.values),
    ...(velocities && { velocities }),
    ...(gradients && { gradients }),
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
    bonds,
    charge,
    multiplicity: multiplicity || (symmetry ? 1 : lowestMultiplicity(atoms.atomicNumbers, charge)),
    ...(cell && { cell }),
    ...(symmetry && { symmetry }),
  };
}
