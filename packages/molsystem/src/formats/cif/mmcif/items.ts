// Items that atom sites and chemical components have in common.
import { spaceGroup } from "../../../crystal/index.js";
import type { Lines } from "../../lines.js";
import type { BondList } from "../../sites/bonds.js";
import { type Lattice, toLattice } from "../../sites/crystal-frame.js";
import type { Details } from "../../sites/model.js";
import { NO_ELEMENT } from "../../sites/sites.js";
import { show } from "../../wording.js";
import { type Nuclide, toNuclide } from "../../words.js";
import type { CifColumn } from "../syntax/column.js";
import type { CifBlock } from "../syntax/document.js";

/** In the order of `Bonds.order`. */
export const BOND_ORDERS = ["SING", "DOUB", "TRIP", "QUAD", "AROM", "DELO", "PI", "POLY"] as const;
export const CELL_ITEMS = [
  "length_a",
  "length_b",
  "length_c",
  "angle_alpha",
  "angle_beta",
  "angle_gamma",
] as const;

/** Finds the columns of the loop that `anchor` is in, by their names within a category. */
export function columnsBeside(
  block: CifBlock,
  category: string,
  anchor: CifColumn,
): (...names: string[]) => CifColumn | undefined {
  return (...names) => {
    const column = block.column(...names.map((name) => `${category}.${name}`));
    if (column && column.length !== anchor.length)
      throw column.error(`there are ${column.length} values, but ${anchor.tag} has ${anchor.length}`);
    return column;
  };
}

/** The element and mass number of each symbol, which may have a charge. A dummy atom has element 0. */
export function readElements(column: CifColumn): {
  atomicNumbers: Uint8Array;
  isotope: Float64Array | undefined;
} {
  const symbols = column.texts();
  const atomicNumbers = new Uint8Array(symbols.length);
  let isotope: Float64Array | undefined;
  const known = new Map<string | null, Nuclide>();
  for (let row = 0; row < symbols.length; row++) {
    const symbol = symbols[row] as string | null;
    let nuclide = known.get(symbol);
    if (!nuclide) {
      const bare = symbol?.replace(/(?:\d?[+-]|[+-]\d)$/, "") ?? "?";
      nuclide = NO_ELEMENT.has(bare.toUpperCase()) ? { z: 0, isotope: 0 } : toNuclide(bare);
      if (!nuclide) throw column.error(`${show(symbol ?? "?")} is not an element symbol`, row);
      known.set(symbol, nuclide);
    }
    atomicNumbers[row] = nuclide.z;
    if (nuclide.isotope) {
      isotope ??= new Float64Array(symbols.length);
      isotope[row] = nuclide.isotope;
    }
  }
  return { atomicNumbers, isotope };
}

/** Whole numbers, with 0 for those that are not given. */
export function readCounts(column: CifColumn | undefined): Float64Array | undefined {
  const values = column?.numbers();
  if (!column || !values) return undefined;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) values[row] = 0;
    else if (!Number.isInteger(values[row])) throw column.error(`${values[row]} is not a whole number`, row);
  }
  return values;
}

/** Three columns as x, y and z of each row in turn, with NaN for what is not given. */
export function interleave(columns: readonly CifColumn[]): Float64Array {
  const vectors = new Float64Array(3 * columns[0]!.length);
  for (const [axis, column] of columns.entries()) {
    const values = column.numbers();
    for (let row = 0; row < values.length; row++) vectors[3 * row + axis] = values[row]!;
  }
  return vectors;
}

/** A bond's order from `SING` or `single` and their like; 1 when it is not given. */
export function readOrder(column: CifColumn | undefined, row: number): number {
  const text = column?.text(row)?.toUpperCase();
  if (!column || text === undefined || text === "METAL") return 1;
  const order = BOND_ORDERS.findIndex((name) => text.startsWith(name)) + 1;
  if (order === 0)
    throw column.error(`${show(text)} is not a bond order; expected ${BOND_ORDERS.join(", ")}`, row);
  return order;
}

export function readLattice(block: CifBlock, lines: Lines): Lattice {
  const values = CELL_ITEMS.map((item) => block.number(`_cell.${item}`));
  if (values.slice(0, 3).every((length) => length === undefined)) return {};
  const anchor = block.column(...CELL_ITEMS.map((item) => `_cell.${item}`))!;
  const missing = values.indexOf(undefined);
  if (missing >= 0 && missing < 3)
    throw lines.error(`the cell has no _cell.${CELL_ITEMS[missing]}`, anchor.line());
  const number = block.number("_symmetry.Int_Tables_number", "_space_group.IT_number");
  const group =
    block.text("_symmetry.space_group_name_H-M", "_space_group.name_H-M_alt")?.trim() ??
    (number ? lines.check(anchor.line(), () => spaceGroup(number).group) : undefined);
  // The dictionary makes 90° the default.
  return toLattice(
    values.map((value) => value ?? 90),
    group,
    lines,
    anchor.line(),
  );
}

/** What our own category `_seamm_structure` says of each model, which is what mmCIF has no items for. */
export function readOwnDetails(block: CifBlock): Details[] {
  const anchor = block.column("_seamm_structure.model_num");
  if (!anchor) return [];
  const column = columnsBeside(block, "_seamm_structure", anchor);
  return Array.from({ length: anchor.length }, (_, row) => ({
    systemName: column("system_name")?.text(row),
    configurationName: column("configuration_name")?.text(row),
    configurationNumber: column("configuration_number")?.number(row),
    charge: column("charge")?.number(row),
    multiplicity: column("spin_multiplicity")?.number(row),
  }));
}

/** Later details replace earlier ones, and those that end up undefined are left out. */
export function mergeDetails(...details: (Details | undefined)[]): Details {
  return Object.fromEntries(
    Object.entries(Object.assign({}, ...details)).filter(([, value]) => value !== undefined),
  );
}

/** A bond of `_geom_bond`, between rows of `_atom_site`. */
export type RowBond = Parameters<BondList["add"]>;

/** The bonds that are given by the ids of their atoms. Only translations of the listed atoms can be followed. */
export function readRowBonds(block: CifBlock, lines: Lines): RowBond[] {
  const first = block.column("_geom_bond.atom_site_id_1");
  if (!first) return [];
  const column = columnsBeside(block, "_geom_bond", first);
  const rows = new Map<string | null | undefined, number>();
  for (const [row, id] of block.column("_atom_site.id")?.texts().entries() ?? [])
    rows.set(id, rows.has(id) ? -1 : row);
  const [second, order] = [column("atom_site_id_2"), column("seamm_value_order")];
  const symmetries = [column("site_symmetry_1"), column("site_symmetry_2")];
  const bonds: RowBond[] = [];
  for (let row = 0; row < first.length; row++) {
    const [i = -1, j = -1] = [rows.get(first.text(row)), rows.get(second?.text(row))];
    const codes = symmetries.map((symmetry) => symmetry?.text(row) ?? ".");
    if (i < 0 || j < 0)
      lines.warn("bonds to an id that no atom has, or several have, are left out", first.line(row));
    else if (codes.every((code) => /^(?:\.|1|1_\d{3})$/.test(code)))
      bonds.push([i, j, readOrder(order, row), codes[0], codes[1]]);
    else lines.warn("bonds to symmetry copies of the listed atoms are left out", first.line(row));
  }
  return bonds;
}
