// Models with residues as the category `_atom_site`, with their bonds in `_struct_conn`.
import type { Bonds, Structure } from "../../../structure.js";
import type { WriteContext } from "../../format.js";
import { addressOf, atomFinder } from "../../sites/bonds.js";
import {
  decimals,
  fieldsOf,
  polymerAtoms,
  sameTopology,
  standardAtoms,
  symbolsOf,
} from "../../sites/fields.js";
import { type Fields, residueStarts } from "../../sites/sites.js";
import { cifLoop } from "../syntax/write.js";
import { BOND_ORDERS } from "./items.js";
import { cellItems, hasCodes, optional, ownDetails, rowBondLoop } from "./write-items.js";

/** The highest order that `_struct_conn` has a word for. */
const QUADRUPLE = 4;
const NONMETALS: ReadonlySet<number> = new Set([1, 5, 6, 7, 8, 9, 14, 15, 16, 17, 33, 34, 35, 52, 53]);

type Cell = (atom: number) => string | number;

/** The places of a polymer's residues in its chain, counting from 1; NaN for other residues. */
function sequenceNumbers(fields: Fields, polymer: Uint8Array): Float64Array {
  const numbers = new Float64Array(polymer.length).fill(Number.NaN);
  const starts = residueStarts(fields, polymer.length);
  const counts = new Map<unknown, number>();
  for (const [run, start] of starts.entries()) {
    if (!polymer[start]) continue;
    const chain = (fields.labelChain ?? fields.chain)?.[start];
    const count = (counts.get(chain) ?? 0) + 1;
    counts.set(chain, count);
    numbers.fill(count, start, starts[run + 1]);
  }
  return numbers;
}

/** The items of `_atom_site` in the archive's order. `offset` is the number of atoms in earlier models. */
function siteCells(
  structure: Structure,
  fields: Fields,
  model: number,
  offset: number,
  { warn }: WriteContext,
) {
  const symbols = symbolsOf(structure, fields, warn);
  const standard = standardAtoms(fields, symbols.length);
  const labelNumber =
    fields.labelNumber ?? (fields.number && sequenceNumbers(fields, polymerAtoms(fields, standard)));
  const coordinate =
    (axis: number): Cell =>
    (atom) =>
      decimals(structure.coordinates[3 * atom + axis]!, 3);
  const measured =
    (column: Float64Array | undefined, usual: number): Cell =>
    (atom) =>
      Number.isNaN(column?.[atom]) ? "?" : decimals(column?.[atom] ?? usual, 2);
  return {
    group_PDB: (atom) => (standard[atom] ? "ATOM" : "HETATM"),
    id: (atom) => offset + atom + 1,
    type_symbol: (atom) => symbols[atom]!.toUpperCase(),
    label_atom_id: (atom) => optional(fields.name?.[atom], symbols[atom]),
    label_alt_id: (atom) => optional(fields.alternate?.[atom], "."),
    label_comp_id: (atom) => optional(fields.residue?.[atom], "UNL"),
    label_asym_id: (atom) => optional(fields.labelChain?.[atom] ?? fields.chain?.[atom], "."),
    label_entity_id: () => "?",
    label_seq_id: (atom) => optional(labelNumber?.[atom], "."),
    pdbx_PDB_ins_code: (atom) => optional(fields.insertion?.[atom]),
    Cartn_x: coordinate(0),
    Cartn_y: coordinate(1),
    Cartn_z: coordinate(2),
    occupancy: measured(fields.occupancy, 1),
    B_iso_or_equiv: measured(fields.bFactor, 0),
    pdbx_formal_charge: (atom) => fields.charge?.[atom] || "?",
    auth_seq_id: (atom) => optional(fields.number?.[atom]),
    auth_asym_id: (atom) => optional(fields.chain?.[atom]),
    pdbx_PDB_model_num: () => model,
  } satisfies Record<string, Cell>;
}

function connectionLoop(
  { atomicNumbers, bonds }: Structure,
  rows: readonly number[],
  cells: ReturnType<typeof siteCells>,
): string[] {
  const partner = (n: number, atoms: Uint32Array): Record<string, Cell> => {
    const of =
      (cell: Cell): Cell =>
      (bond) =>
        cell(atoms[bond]!);
    return {
      [`ptnr${n}_label_asym_id`]: of(cells.label_asym_id),
      [`ptnr${n}_label_comp_id`]: of(cells.label_comp_id),
      [`ptnr${n}_label_seq_id`]: of(cells.label_seq_id),
      [`ptnr${n}_label_atom_id`]: of(cells.label_atom_id),
      [`pdbx_ptnr${n}_label_alt_id`]: of(cells.label_alt_id),
      [`pdbx_ptnr${n}_PDB_ins_code`]: of(cells.pdbx_PDB_ins_code),
      [`ptnr${n}_auth_asym_id`]: of(cells.auth_asym_id),
      [`ptnr${n}_auth_seq_id`]: of(cells.auth_seq_id),
      [`ptnr${n}_symmetry`]: () => "1_555",
    };
  };
  const type = (bond: number): string => {
    const elements = [atomicNumbers[bonds.i[bond]!]!, atomicNumbers[bonds.j[bond]!]!];
    if (elements.every((z) => z === 16)) return "disulf";
    return elements.every((z) => NONMETALS.has(z)) ? "covale" : "metalc";
  };
  return cifLoop("_struct_conn.", rows, {
    id: (bond) => `${type(bond)}${bond + 1}`,
    conn_type_id: type,
    ...partner(1, bonds.i),
    ...partner(2, bonds.j),
    pdbx_value_order: (bond) => BOND_ORDERS[bonds.order[bond]! - 1]!.toLowerCase(),
  });
}

/** The bonds whose atoms can be found again by name. */
function nameableBonds({ atomicNumbers, bonds }: Structure, fields: Fields): Set<number> {
  if (bonds.i.length === 0) return new Set();
  const find = atomFinder(fields, atomicNumbers.length);
  const isUnique = (atom: number): boolean =>
    Boolean(fields.name?.[atom] && fields.residue?.[atom]) &&
    Number.isFinite(fields.number?.[atom]) &&
    find(addressOf(fields, atom)).length === 1;
  const oneConformer = (i: number, j: number): boolean => {
    const [first, second] = [fields.alternate?.[i], fields.alternate?.[j]];
    return !first || !second || first === second;
  };
  return new Set(
    [...bonds.i.keys()].filter((bond) => {
      const [i, j] = [bonds.i[bond]!, bonds.j[bond]!];
      return (
        bonds.order[bond]! <= QUADRUPLE &&
        !hasCodes(bonds, bond) &&
        isUnique(i) &&
        isUnique(j) &&
        oneConformer(i, j)
      );
    }),
  );
}

/** The lines of a block, after its `data_`. The models have one cell. */
export function siteItems(models: readonly Structure[], entry: string, context: WriteContext): string[] {
  const [first] = models as [Structure];
  const representative = models.findIndex((model) => model.representative);
  const alike = models.every((model) => sameTopology(first, model));
  const segments = models.some((model) => fieldsOf(model).segment);
  const rowBonds: [Bonds, number, number][] = [];
  const sites: string[] = [];
  let connections: string[] = [];
  let named = new Set<number>();
  let offset = 0;
  for (const [k, model] of models.entries()) {
    const fields = fieldsOf(model);
    const cells = siteCells(model, fields, k + 1, offset, context);
    // A link holds in every model, so it cannot serve models that differ.
    if (k === 0 && alike) {
      named = nameableBonds(model, fields);
      connections = connectionLoop(model, [...named], cells);
    }
    for (const bond of model.bonds.i.keys()) if (!named.has(bond)) rowBonds.push([model.bonds, bond, offset]);
    const loop = cifLoop("_atom_site.", [...model.atomicNumbers.keys()], {
      ...cells,
      ...(segments && { seamm_segment_id: (atom: number) => optional(fields.segment?.[atom]) }),
    });
    sites.push(...(k === 0 ? loop : loop.slice(-1)));
    offset += model.atomicNumbers.length;
  }
  return [
    `_entry.id ${optional(entry)}`,
    ...ownDetails(models),
    ...cellItems(first),
    // Python SEAMM tells the models apart only if their number is stated.
    ...(models.length > 1
      ? ["#", `_pdbx_nmr_ensemble.conformers_submitted_total_number ${models.length}`]
      : []),
    ...(models.length > 1 && representative >= 0
      ? ["#", `_pdbx_nmr_representative.conformer_id ${representative + 1}`]
      : []),
    ...connections,
    ...rowBondLoop(rowBonds),
    ...sites,
  ];
}
