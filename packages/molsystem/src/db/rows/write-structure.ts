// From a `Structure` to the rows of a configuration. Callers provide the transaction.
import { Cell } from "../../cell.js";
import type { Structure } from "../../structure.js";
import { validateStructure } from "../../validate.js";
import { prepareDeletion } from "../schema.js";
import type { Connection, SqlValue } from "../sqlite/connection.js";
import { type AtomSet, readAtomSet, sameElements, writeAtomSet } from "./atom-sets.js";
import {
  differingAttributes,
  NO_COLUMNS,
  placeAttributes,
  type StoredColumns,
  updateColumn,
} from "./attributes.js";
import { type BondSet, carriedAttributes, readBondSet, sameBonds, writeBondSet } from "./bond-sets.js";
import { isShared, readParts, releaseParts } from "./parts.js";
import { readSymmetry } from "./read-structure.js";
import { deleteVectors, insertVectors, updateVectors, VECTOR_TABLES, type VectorRows } from "./vectors.js";

const FIELDS = "atomset, bondset, symmetry, cell, periodicity, coordinate_system, charge, spin_multiplicity";

/** What a configuration has that another may share. */
export interface Shareable {
  readonly atoms: AtomSet;
  /** Undefined when they are damaged. */
  readonly bonds: BondSet | undefined;
  readonly symmetry: number | null;
}

export function readShareable(sql: Connection, configuration: number): Shareable {
  const { atomset, bondset, symmetry } = readParts(sql, configuration);
  const atoms = readAtomSet(sql, atomset);
  return { atoms, bonds: readBondSet(sql, bondset, atoms.atomIds), symmetry };
}

function writeSymmetry(sql: Connection, structure: Structure, reusable: number | null): number {
  const plain = structure.cell ? structure.statedGroup || "P 1" : "C1";
  const { group, operators } = structure.symmetry ?? { group: plain, operators: ["x,y,z"] };
  const symops = operators.join(" | ");
  const stored = reusable === null ? undefined : readSymmetry(sql, reusable);
  if (stored?.group === group && stored.operators.join(" | ") === symops) return reusable!;
  return sql.insert('INSERT INTO symmetry ("group", symops) VALUES (?, ?)', [group, symops]);
}

/** Writes the sets and symmetry of a structure, except for those of `earlier` that already match. */
function writeShareable(
  sql: Connection,
  structure: Structure,
  attributes: StoredColumns,
  earlier: Shareable | undefined,
): Shareable {
  const alike =
    earlier && sameElements(earlier.atoms.atomicNumbers, structure.atomicNumbers) ? earlier : undefined;
  const atoms =
    alike && alike.atoms.id !== null && differingAttributes(attributes, alike.atoms.attributes).length === 0
      ? alike.atoms
      : writeAtomSet(sql, structure.atomicNumbers, attributes);
  const before = alike?.bonds;
  const bonds =
    before && before.id !== null && atoms === alike.atoms && sameBonds(before.bonds, structure.bonds)
      ? before
      : writeBondSet(
          sql,
          structure.bonds,
          atoms.atomIds,
          before ? carriedAttributes(before, structure.bonds) : NO_COLUMNS,
        );
  return { atoms, bonds, symmetry: writeSymmetry(sql, structure, earlier?.symmetry ?? null) };
}

/** Writes the cell, and gives the values of `FIELDS`. */
function writeFields(
  sql: Connection,
  structure: Structure,
  { atoms, bonds, symmetry }: Shareable,
): SqlValue[] {
  const { cell } = structure;
  return [
    atoms.id,
    bonds!.id,
    symmetry,
    // Never shared, since Python edits a cell in place.
    cell
      ? sql.insert("INSERT INTO cell (a, b, c, alpha, beta, gamma) VALUES (?,?,?,?,?,?)", [...cell])
      : null,
    cell ? 3 : 0,
    // Python distorts a periodic configuration that is stored as Cartesian when it copies it.
    cell ? "fractional" : "Cartesian",
    structure.charge,
    structure.multiplicity,
  ];
}

/** Calls `write` for each table of vectors, with the values as they are stored. */
function eachVectorTable(
  configuration: number,
  structure: Structure,
  { id: atomset, atomIds }: AtomSet,
  attributes: StoredColumns,
  write: (rows: VectorRows, values: Float64Array | undefined, attributes?: StoredColumns) => void,
): void {
  const cell = structure.cell && new Cell(structure.cell);
  for (const table of VECTOR_TABLES) {
    const cartesian = structure[table];
    const values = cartesian && (cell?.toFractional(cartesian) ?? cartesian);
    write(
      { table, configuration, atomset, atomIds },
      values,
      table === "coordinates" ? attributes : undefined,
    );
  }
}

function checkAndPlace(sql: Connection, structure: Structure): ReturnType<typeof placeAttributes> {
  validateStructure(structure);
  return placeAttributes(sql, structure.attributes ?? {}, structure.atomicNumbers.length);
}

/** Adds a configuration, which shares whatever it has in common with `sibling`. */
export function insertStructure(
  sql: Connection,
  system: number,
  name: string,
  structure: Structure,
  sibling?: Shareable,
): { id: number; shareable: Shareable } {
  const attributes = checkAndPlace(sql, structure);
  const shareable = writeShareable(sql, structure, attributes.atom, sibling);
  const id = sql.insert(`INSERT INTO configuration (${FIELDS}, system, name) VALUES (?,?,?,?,?,?,?,?,?,?)`, [
    ...writeFields(sql, structure, shareable),
    system,
    name,
  ]);
  eachVectorTable(id, structure, shareable.atoms, attributes.coordinates, (rows, values, columns) => {
    if (values) insertVectors(sql, rows, values, columns);
  });
  return { id, shareable };
}

/** Keeps the subsets and templates of a configuration whose atoms are the same elements in new rows. */
function moveSubsets(sql: Connection, id: number, from: AtomSet, to: AtomSet): void {
  const template = sql.value<string | null>("SELECT name FROM template WHERE configuration = ?", [id]);
  if (!sameElements(from.atomicNumbers, to.atomicNumbers)) {
    if (template !== undefined) {
      throw new Error(
        `Configuration ${id} defines the template "${template}", so its atoms cannot change. Create a new configuration.`,
      );
    }
    sql.run("DELETE FROM subset WHERE configuration = ?", [id]);
    return;
  }
  const moved = new Map(from.atomIds.map((atomId, atom) => [atomId, to.atomIds[atom]!]));
  for (const [column, subsets] of [
    ["atom", "SELECT id FROM subset WHERE configuration = ?"],
    [
      "templateatom",
      "SELECT id FROM subset WHERE template IN (SELECT id FROM template WHERE configuration = ?)",
    ],
  ]) {
    const rows = sql.all<[number, number]>(
      `SELECT rowid, ${column} FROM subset_atom WHERE subset IN (${subsets})`,
      [id],
    );
    sql.repeat(
      `UPDATE subset_atom SET ${column} = ? WHERE rowid = ?`,
      [(row) => moved.get(rows[row]![1]) ?? rows[row]![1], (row) => rows[row]![0]],
      rows.length,
    );
  }
}

/** Changes the attributes of atoms that only this configuration has, so that they keep their ids. */
function updateOwnAtoms(
  sql: Connection,
  id: number,
  atoms: AtomSet,
  structure: Structure,
  attributes: StoredColumns,
): AtomSet {
  if (!sameElements(atoms.atomicNumbers, structure.atomicNumbers)) return atoms;
  const names = differingAttributes(attributes, atoms.attributes);
  if (names.length === 0 || isShared(sql, id, "atom", atoms.id)) return atoms;
  for (const name of names) updateColumn(sql, "atom", atoms.atomIds, name, attributes.get(name));
  return { ...atoms, attributes };
}

/** Replaces the structure of a configuration, and deletes the rows that nothing uses afterwards. */
export function replaceStructure(sql: Connection, id: number, structure: Structure): void {
  const attributes = checkAndPlace(sql, structure);
  const parts = readParts(sql, id);
  const before = readShareable(sql, id);
  const atoms = updateOwnAtoms(sql, id, before.atoms, structure, attributes.atom);
  const after = writeShareable(sql, structure, attributes.atom, { ...before, atoms });
  if (after.atoms !== atoms && atoms.atomIds.length > 0) {
    prepareDeletion(sql);
    moveSubsets(sql, id, atoms, after.atoms);
    for (const table of VECTOR_TABLES) deleteVectors(sql, table, id);
  }
  sql.run(`UPDATE configuration SET (${FIELDS}) = (?,?,?,?,?,?,?,?) WHERE id = ?`, [
    ...writeFields(sql, structure, after),
    id,
  ]);
  releaseParts(sql, parts);
  eachVectorTable(id, structure, after.atoms, attributes.coordinates, (rows, values, columns) =>
    updateVectors(sql, rows, values, columns),
  );
}

/** About how many rows storing these takes. */
export function rowsFor(structures: readonly Structure[]): number {
  return structures.reduce((rows, { atomicNumbers }) => rows + 5 + 3 * atomicNumbers.length, 0);
}
