// Chemical components, as in the wwPDB's dictionary, monomer libraries and SEAMM's final_structure.mmcif.
import { createStructure } from "../../../create.js";
import { type AtomColumns, gatherAtoms } from "../../../select.js";
import type { Column, Structure } from "../../../structure.js";
import type { Lines } from "../../lines.js";
import { BondList } from "../../sites/bonds.js";
import type { Details } from "../../sites/model.js";
import { addTo, isBlank } from "../../sites/sites.js";
import { show } from "../../wording.js";
import type { CifColumn } from "../syntax/column.js";
import type { CifBlock } from "../syntax/document.js";
import { readTemplates, type TemplateBond } from "./connections.js";
import {
  columnsBeside,
  interleave,
  mergeDetails,
  readCounts,
  readElements,
  readLattice,
  readOwnDetails,
  readRowBonds,
} from "./items.js";

const CATEGORY = "_chem_comp_atom";

/** Items of `_chem_comp_atom` that become attributes under their full tag. A flag is 1 for Y and 0 for N. */
export const COMPONENT_ITEMS: Readonly<Record<string, "text" | "flag" | "number">> = {
  alt_atom_id: "text",
  pdbx_align: "number",
  pdbx_aromatic_flag: "flag",
  pdbx_leaving_atom_flag: "flag",
  pdbx_stereo_config: "text",
  pdbx_component_atom_id: "text",
};

/** In the order of preference. `*` is the axis. */
const COORDINATE_ITEMS = ["model_Cartn_*", "pdbx_model_Cartn_*_ideal", "*"];
export const COMPONENT_COORDINATES: readonly string[] = COORDINATE_ITEMS.map(
  (item) => `${CATEGORY}.${item.replace("*", "x")}`,
);

function readAttributes(
  column: ReturnType<typeof columnsBeside>,
  isotope: Float64Array | undefined,
): Record<string, Column> {
  const attributes: Record<string, Column> = {};
  const keep = (name: string, values: Column | undefined, usual?: number): void => {
    if (values && !isBlank(values, usual)) attributes[name] = values;
  };
  keep("name", column("atom_id")?.texts());
  keep("formal_charge", readCounts(column("charge")), 0);
  keep("isotope", readCounts(column("seamm_isotope")) ?? isotope, 0);
  keep("radical_electrons", readCounts(column("seamm_radical_electrons")), 0);
  keep("occupancy", column("seamm_occupancy")?.numbers());
  for (const [item, kind] of Object.entries(COMPONENT_ITEMS)) {
    const texts = column(item)?.texts();
    if (!texts) continue;
    const flags = (): Float64Array =>
      Float64Array.from(texts, (text) => (text ? Number(/^y/i.test(text)) : Number.NaN));
    keep(
      `${CATEGORY}.${item}`,
      kind === "text" ? texts : kind === "flag" ? flags() : column(item)?.numbers(),
    );
  }
  return attributes;
}

/** The first set of coordinates that is complete. Sets are never mixed, since each has its own frame. */
function chooseCoordinates(
  sets: readonly Float64Array[],
  rows: readonly number[],
  anchor: CifColumn,
): Float64Array {
  const lacking = (set: Float64Array): number | undefined =>
    rows.find((row) => Number.isNaN(set[3 * row]! + set[3 * row + 1]! + set[3 * row + 2]!));
  const complete = sets.find((set) => lacking(set) === undefined);
  if (complete) return complete;
  if (rows.length === 1) return new Float64Array(3 * anchor.length);
  throw anchor.error("the atom has no coordinates", (sets[0] && lacking(sets[0])) ?? rows[0]);
}

function joinAtoms(
  { atomicNumbers, attributes }: AtomColumns,
  template: readonly TemplateBond[],
  lines: Lines,
): BondList {
  const bonds = new BondList(atomicNumbers.length);
  const places = new Map<unknown, number[]>();
  attributes?.name?.forEach((name, atom) => {
    addTo(places, name, atom);
  });
  for (const { first, second, order, line } of template) {
    const [i, j] = [first, second].map((name) => {
      const atoms = places.get(name) ?? [];
      if (atoms.length === 1) return atoms[0];
      throw lines.error(
        `a bond names the atom ${show(name)}, and ${atoms.length} atoms have that name`,
        line(),
      );
    });
    bonds.add(i!, j!, order);
  }
  return bonds;
}

/** The net charge, which Python SEAMM gives only in the formula: `[O4 S]-2`. */
function readCharge(block: CifBlock): number | undefined {
  const [, sign, size] = /\]([+-])(\d*)$/.exec(block.text("_chem_comp.formula") ?? "") ?? [];
  return block.number("_chem_comp.pdbx_formal_charge") ?? (sign ? Number(sign + (size || 1)) : undefined);
}

function warnIfIncomplete(block: CifBlock, anchor: CifColumn, lines: Lines): void {
  const formula = /^\[?((?:[A-Za-z]{1,2}\d*(?: |$|(?=\])))+)(?:\]|$)/.exec(
    block.text("_chem_comp.formula") ?? "",
  )?.[1];
  const stated = (formula?.match(/\S+/g) ?? []).reduce((sum, term) => sum + Number(/\d+/.exec(term) ?? 1), 0);
  if (stated <= anchor.length) return;
  const message = `the formula has ${stated} atoms, but only ${anchor.length} are listed; the file may be cut short`;
  lines.warn(message, anchor.line(anchor.length - 1));
}

/** One structure for each component of the block. */
export function readComponents(block: CifBlock, lines: Lines): Structure[] {
  const anchor = block.column(`${CATEGORY}.atom_id`, ...COMPONENT_COORDINATES)!;
  const column = columnsBeside(block, CATEGORY, anchor);
  const symbols = column("type_symbol");
  if (!symbols)
    throw lines.error(`the atoms have no ${CATEGORY}.type_symbol to give their elements`, anchor.line());
  const { atomicNumbers, isotope } = readElements(symbols);
  const unknown = atomicNumbers.indexOf(0);
  if (unknown >= 0) throw symbols.error(`${show(symbols.text(unknown)!)} is not an element symbol`, unknown);
  const attributes = readAttributes(column, isotope);
  const sets = COORDINATE_ITEMS.flatMap((item) => {
    const axes = ["x", "y", "z"].flatMap((axis) => column(item.replace("*", axis)) ?? []);
    return axes.length === 3 ? [interleave(axes)] : [];
  });

  const components = new Map<string, number[]>();
  const ids = column("comp_id")?.texts();
  for (let row = 0; row < anchor.length; row++) addTo(components, ids?.[row] ?? "", row);
  const single = components.size === 1;
  const templates = readTemplates(block);
  const lattice = readLattice(block, lines);
  if (single) warnIfIncomplete(block, anchor, lines);

  return [...components].map(([id, rows]) => {
    const coordinates = chooseCoordinates(sets, rows, anchor);
    const atoms = gatherAtoms({ atomicNumbers, coordinates, attributes }, rows);
    const bonds = joinAtoms(
      atoms,
      single ? [...templates.values()].flat() : (templates.get(id) ?? []),
      lines,
    );
    if (single) for (const bond of readRowBonds(block, lines)) bonds.add(...bond);
    const details: Details = single
      ? mergeDetails(
          { systemName: block.text("_chem_comp.id") ?? (id || block.name), charge: readCharge(block) },
          readOwnDetails(block)[0],
        )
      : { systemName: id };
    return lines.check(anchor.line(rows[0]), () =>
      createStructure({ ...details, ...lattice, ...atoms, bonds: bonds.toBonds() }),
    );
  });
}
