// From the rows of a configuration to a `Structure`.
import { Cell } from "../../cell.js";
import { electronCount } from "../../composition.js";
import type { CellParameters, Structure, Symmetry } from "../../structure.js";
import type { Connection } from "../sqlite/connection.js";
import { readAtomIds, readAtomSet } from "./atom-sets.js";
import { toColumns } from "./attributes.js";
import { readBondSet } from "./bond-sets.js";
import { badValue, missingRow } from "./damage.js";
import { type Parts, readParts } from "./parts.js";
import { readVectors, type VectorTable } from "./vectors.js";

/** What Python gives a periodic configuration that has no cell yet. */
const DEFAULT_CELL: CellParameters = [10, 10, 10, 90, 90, 90];
/** The names of the group of a plain cell. */
const NO_GROUP = /^(|C1|P ?1)$/;

/** What a configuration's own row says, and its cell. */
export interface Header {
  readonly parts: Parts;
  readonly charge: number;
  /** Null or 0 where it is left to the parity of the electrons. */
  readonly multiplicity: number | null;
  readonly cell: CellParameters | undefined;
  /** The cell, if the stored vectors are fractions of it. */
  readonly frame: Cell | undefined;
}

function unreadable(sql: Connection, id: number, cause: string): Error {
  const name = sql.value<string | null>("SELECT name FROM configuration WHERE id = ?", [id]);
  return new Error(`Configuration ${id} ("${name ?? ""}") ${cause}`);
}

/** The error for a configuration whose bonds or coordinates do not suit its atoms. */
export function damaged(sql: Connection, id: number, part: "bonds" | "coordinates"): Error {
  return unreadable(
    sql,
    id,
    `has ${part === "bonds" ? "a bond to an atom that it lacks" : "atoms without coordinates"}. Python SEAMM leaves ` +
      "this when the atoms of a copy are edited. Give it a new structure, or use another configuration.",
  );
}

function readCell(sql: Connection, id: number | null, owner: string): CellParameters {
  if (id === null) return DEFAULT_CELL;
  const [cell] = sql.all<[...CellParameters]>("SELECT a, b, c, alpha, beta, gamma FROM cell WHERE id = ?", [
    id,
  ]);
  if (!cell) throw missingRow("cell", owner);
  for (const value of cell)
    if (!Number.isFinite(value)) throw badValue(`a parameter of the cell of ${owner}`, value, "a number");
  return cell;
}

function frameOf(cell: CellParameters, owner: string): Cell {
  try {
    return new Cell(cell);
  } catch {
    throw badValue(
      `the cell of ${owner}`,
      cell.join(" "),
      "three lengths and three angles that enclose a volume",
    );
  }
}

export function readHeader(sql: Connection, id: number): Header {
  const parts = readParts(sql, id);
  const [periodicity, system, charge, multiplicity] = sql.all<
    [number | null, string | null, number, number | null]
  >("SELECT periodicity, coordinate_system, charge, spin_multiplicity FROM configuration WHERE id = ?", [
    id,
  ])[0]!;
  if (periodicity && periodicity !== 3) {
    throw unreadable(
      sql,
      id,
      `has periodicity ${periodicity}; only molecules (0) and crystals (3) are supported`,
    );
  }
  const owner = `configuration ${id}`;
  if (!Number.isFinite(charge)) throw badValue(`the charge of ${owner}`, charge, "a number");
  if (!Number.isSafeInteger(multiplicity ?? 0) || (multiplicity ?? 0) < 0)
    throw badValue(`the multiplicity of ${owner}`, multiplicity, "a whole number of 1 or more");
  const cell = periodicity ? readCell(sql, parts.cell, owner) : undefined;
  if (cell && !/^[cf]/i.test(String(system ?? "Cartesian")))
    throw badValue(`the coordinate system of ${owner}`, system, "Cartesian or fractional");
  const frame = cell && /^f/i.test(system ?? "") ? frameOf(cell, owner) : undefined;
  return { parts, charge, multiplicity, cell, frame };
}

/** The stored group and operators, whatever they are. */
export function readSymmetry(sql: Connection, id: number | null): Symmetry | undefined {
  const [row] = sql.all<[string | null, string | null]>('SELECT "group", symops FROM symmetry WHERE id = ?', [
    id,
  ]);
  return (
    row && {
      group: String(row[0] ?? ""),
      operators: String(row[1] ?? "")
        .split("|")
        .map((operator) => operator.trim()),
    }
  );
}

/** 1 or 2, by the parity of the electrons in the molecule or the whole cell. */
export function parityMultiplicity(structure: Structure): number {
  return 1 + Math.abs(Math.round(electronCount(structure)) % 2);
}

/** One kind of vector of a configuration, as Cartesian. */
export function readCartesian(sql: Connection, id: number, table: VectorTable): Float64Array | undefined {
  const { parts, frame } = readHeader(sql, id);
  const atomIds = readAtomIds(sql, parts.atomset);
  const values = readVectors(sql, { table, configuration: id, atomset: parts.atomset, atomIds })?.values;
  if (table === "coordinates" && !values) throw damaged(sql, id, table);
  if (!values || (table !== "coordinates" && values.length === 0)) return undefined;
  return frame?.toCartesian(values) ?? values;
}

/** Tells a set that is empty from one that is gone. */
function checkSet(sql: Connection, id: number, table: "atomset" | "bondset", set: number | null): void {
  if (set !== null && !sql.value(`SELECT 1 FROM ${table} WHERE id = ?`, [set]))
    throw missingRow(table, `configuration ${id}`);
}

/** The structure of a configuration, without names or properties. */
export function readStructure(sql: Connection, id: number): Structure {
  const { parts, charge, multiplicity, cell, frame } = readHeader(sql, id);
  const atoms = readAtomSet(sql, parts.atomset);
  const rows = { configuration: id, atomset: atoms.id, atomIds: atoms.atomIds };
  const bonds = readBondSet(sql, parts.bondset, atoms.atomIds)?.bonds;
  const positions = readVectors(sql, { ...rows, table: "coordinates" });
  if (!bonds || !positions) throw damaged(sql, id, bonds ? "coordinates" : "bonds");

  const cartesian = (values: Float64Array): Float64Array => frame?.toCartesian(values) ?? values;
  const [velocities, gradients] = (["velocities", "gradients"] as const).map((table) => {
    const values = readVectors(sql, { ...rows, table })?.values;
    return values?.length ? cartesian(values) : undefined;
  });
  const stored = readSymmetry(sql, parts.symmetry);
  if (cell && !stored && parts.symmetry !== null) throw missingRow("symmetry", `configuration ${id}`);
  if (atoms.atomIds.length === 0) checkSet(sql, id, "atomset", parts.atomset);
  if (bonds.i.length === 0) checkSet(sql, id, "bondset", parts.bondset);
  const symmetry = stored && stored.operators.length > 1 ? stored : undefined;
  const statedGroup = cell && stored && !symmetry && !NO_GROUP.test(stored.group) ? stored.group : undefined;
  const attributes = toColumns(atoms.attributes, positions.attributes);
  const structure: Structure = {
    atomicNumbers: atoms.atomicNumbers,
    coordinates: cartesian(positions.values),
    ...(velocities && { velocities }),
    ...(gradients && { gradients }),
    ...(Object.keys(attributes).length > 0 && { attributes }),
    bonds,
    charge,
    multiplicity: multiplicity || 1,
    ...(cell && { cell }),
    ...(symmetry && { symmetry }),
    ...(statedGroup && { statedGroup }),
  };
  return multiplicity ? structure : { ...structure, multiplicity: parityMultiplicity(structure) };
}
