// From a `Structure` to the rows of a configuration. Callers provide the transaction.
import { Cell } from "../cell.js";
import type { Structure } from "../structure.js";
import { validateStructure } from "../validate.js";
import { type AtomSet, readAtomSet, writeAtomSet } from "./atom-sets.js";
import { insertWithAttributes, placeAttributes, type StoredColumns, sameAttributes } from "./attributes.js";
import { readBondSet, sameBonds, writeBondSet } from "./bond-sets.js";
import type { Connection, SqlValue } from "./connection.js";
import { type Parts, readParts, releaseParts } from "./parts.js";
import { readSymmetry, VECTOR_COLUMNS, type VectorTable } from "./read-structure.js";

const VECTOR_TABLES = Object.keys(VECTOR_COLUMNS) as VectorTable[];
const FIELDS = "atomset, bondset, symmetry, cell, periodicity, coordinate_system, charge, spin_multiplicity";

interface Written {
  /** The values of `FIELDS`. */
  readonly fields: SqlValue[];
  readonly atoms: AtomSet;
  /** The atoms of the parts that were offered for reuse. */
  readonly earlier: AtomSet | undefined;
  readonly coordinateAttributes: StoredColumns;
}

function sameElements(first: Uint8Array, second: Uint8Array): boolean {
  return first.length === second.length && first.every((z, atom) => z === second[atom]);
}

function writeSymmetry(sql: Connection, { symmetry, cell }: Structure, reusable: number | null): number {
  const { group, operators } = symmetry ?? { group: cell ? "P 1" : "C1", operators: ["x,y,z"] };
  const symops = operators.join(" | ");
  const stored = reusable === null ? undefined : readSymmetry(sql, reusable);
  if (stored?.group === group && stored.operators.join(" | ") === symops) return reusable!;
  return sql.insert('INSERT INTO symmetry ("group", symops) VALUES (?, ?)', [group, symops]);
}

/** Writes the sets, symmetry and cell of a structure, except for those of `reusable` that already match. */
function writeParts(sql: Connection, structure: Structure, reusable?: Parts): Written {
  validateStructure(structure);
  const { atomicNumbers, bonds, cell } = structure;
  const attributes = placeAttributes(sql, structure.attributes);

  const earlier = reusable?.atomset == null ? undefined : readAtomSet(sql, reusable.atomset);
  const atoms =
    earlier &&
    sameElements(earlier.atomicNumbers, atomicNumbers) &&
    sameAttributes(attributes.atom, earlier.attributes)
      ? earlier
      : writeAtomSet(sql, atomicNumbers, attributes.atom);

  const earlierBondset = atoms === earlier ? reusable!.bondset : null;
  const earlierBonds = earlierBondset === null ? undefined : readBondSet(sql, earlierBondset, atoms);
  const fields = [
    atoms.id,
    earlierBonds && sameBonds(earlierBonds, bonds) ? earlierBondset : writeBondSet(sql, bonds, atoms),
    writeSymmetry(sql, structure, reusable?.symmetry ?? null),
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
  return { fields, atoms, earlier, coordinateAttributes: attributes.coordinates };
}

function writeVectors(sql: Connection, id: number, structure: Structure, written: Written): void {
  const { atomIds } = written.atoms;
  const cell = structure.cell && new Cell(structure.cell);
  for (const table of VECTOR_TABLES) {
    const cartesian = structure[table];
    if (!cartesian) continue;
    const vectors = cell?.toFractional(cartesian) ?? cartesian;
    const columns = ["configuration", "atom", ...VECTOR_COLUMNS[table]];
    const attributes = table === "coordinates" ? written.coordinateAttributes : new Map();
    insertWithAttributes(sql, table, columns, attributes, atomIds.length, (atom, values) => {
      values.push(id, atomIds[atom]!, vectors[3 * atom]!, vectors[3 * atom + 1]!, vectors[3 * atom + 2]!);
    });
  }
}

/** Keeps the subsets of a configuration whose atoms are the same elements in new rows, and otherwise drops them. */
function moveSubsets(sql: Connection, id: number, from: AtomSet, to: AtomSet): void {
  const template = sql.value<string | null>("SELECT name FROM template WHERE configuration = ?", [id]);
  if (template !== undefined) {
    throw new Error(
      `Configuration ${id} defines the template "${template}", so its atoms cannot change. Create a new configuration.`,
    );
  }
  if (!sameElements(from.atomicNumbers, to.atomicNumbers)) {
    sql.run("DELETE FROM subset WHERE configuration = ?", [id]);
  } else if (sql.value("SELECT 1 FROM subset WHERE configuration = ? LIMIT 1", [id])) {
    from.atomIds.forEach((atomId, atom) => {
      sql.run(
        `UPDATE subset_atom SET atom = ? WHERE atom = ?
         AND (SELECT configuration FROM subset WHERE subset.id = subset_atom.subset) = ?`,
        [to.atomIds[atom]!, atomId, id],
      );
    });
  }
}

/** Adds a configuration and returns its id. It shares whatever it has in common with `sibling`. */
export function insertStructure(
  sql: Connection,
  system: number,
  name: string,
  structure: Structure,
  sibling?: number,
): number {
  const written = writeParts(sql, structure, sibling === undefined ? undefined : readParts(sql, sibling));
  const id = sql.insert(`INSERT INTO configuration (${FIELDS}, system, name) VALUES (?,?,?,?,?,?,?,?,?,?)`, [
    ...written.fields,
    system,
    name,
  ]);
  writeVectors(sql, id, structure, written);
  return id;
}

/** Replaces the structure of a configuration, and deletes the rows that nothing uses afterwards. */
export function replaceStructure(sql: Connection, id: number, structure: Structure): void {
  const before = readParts(sql, id);
  const written = writeParts(sql, structure, before);
  if (written.earlier && written.earlier !== written.atoms)
    moveSubsets(sql, id, written.earlier, written.atoms);
  sql.run(`UPDATE configuration SET (${FIELDS}) = (?,?,?,?,?,?,?,?) WHERE id = ?`, [...written.fields, id]);
  for (const table of VECTOR_TABLES) sql.run(`DELETE FROM ${table} WHERE configuration = ?`, [id]);
  releaseParts(sql, before);
  writeVectors(sql, id, structure, written);
}
