// A structure without residues as one chemical component, the form of SEAMM's final_structure.mmcif.
import { spacedFormula } from "../../../composition.js";
import { elementSymbol } from "../../../elements.js";
import type { Column, Structure } from "../../../structure.js";
import { fullName } from "../../wording.js";
import { cifLoop, cifValue } from "../syntax/write.js";
import { COMPONENT_ITEMS } from "./components.js";
import { BOND_ORDERS } from "./items.js";
import { cellItems, hasCodes, optional, ownDetails, rowBondLoop } from "./write-items.js";

const COMPONENT = "MOL1";
const OWN_ITEMS = ["isotope", "radical_electrons", "occupancy"];

export const COMPONENT_ATTRIBUTES: readonly string[] = [
  "name",
  "formal_charge",
  ...OWN_ITEMS,
  ...Object.keys(COMPONENT_ITEMS).map((item) => `_chem_comp_atom.${item}`),
];

type Cells = Record<string, (atom: number) => string | number>;

/** The atoms' names, or else their symbols, numbered from the second use. CIF compares them in any letter case. */
function atomIds({ atomicNumbers, attributes }: Structure): string[] {
  const used = new Set<string>();
  const counts = new Map<string, number>();
  return Array.from(atomicNumbers, (z, atom) => {
    const name = String(attributes?.name?.[atom] || "").replace(/[\s\p{Cc}]/gu, "") || elementSymbol(z);
    let count = counts.get(name.toUpperCase()) ?? 1;
    let id = name;
    while (used.has(id.toUpperCase())) id = `${name}${/\d$/.test(name) ? "_" : ""}${++count}`;
    counts.set(name.toUpperCase(), count);
    used.add(id.toUpperCase());
    return cifValue(id);
  });
}

function attributeCells({ attributes = {} }: Structure): Cells {
  const cells: Cells = {};
  const add = (item: string, column: Column | undefined, flag: boolean): void => {
    if (!column) return;
    const yesOrNo = (value: unknown): string => (value === 1 ? "Y" : value === 0 ? "N" : "?");
    cells[item] = (atom) => (flag ? yesOrNo(column[atom]) : optional(column[atom]));
  };
  for (const [item, kind] of Object.entries(COMPONENT_ITEMS))
    add(item, attributes[`_chem_comp_atom.${item}`], kind === "flag");
  for (const item of OWN_ITEMS) add(`seamm_${item}`, attributes[item], false);
  return cells;
}

function atomLoops(structure: Structure, ids: readonly string[]): string[] {
  const { atomicNumbers, coordinates, attributes } = structure;
  const atoms = [...atomicNumbers.keys()];
  const id = (atom: number): string => ids[atom]!;
  const symbol = (atom: number): string => elementSymbol(atomicNumbers[atom]!);
  const charge = (atom: number): number => Number(attributes?.formal_charge?.[atom]) || 0;
  const xyz = (name: (axis: string) => string): Cells =>
    Object.fromEntries(
      ["x", "y", "z"].map((axis, k) => [name(axis), (atom: number) => coordinates[3 * atom + k]!.toFixed(6)]),
    );
  return [
    ...cifLoop("_chem_comp_atom.", atoms, {
      comp_id: () => COMPONENT,
      atom_id: id,
      type_symbol: symbol,
      charge,
      ...xyz((axis) => `model_Cartn_${axis}`),
      ...xyz((axis) => `pdbx_model_Cartn_${axis}_ideal`),
      pdbx_component_comp_id: () => "HET",
      pdbx_residue_numbering: () => 1,
      ...attributeCells(structure),
    }),
    // Programs apply a cell only to atom sites.
    ...cifLoop("_atom_site.", structure.cell ? atoms : [], {
      group_PDB: () => "HETATM",
      id: (atom) => atom + 1,
      type_symbol: symbol,
      label_atom_id: id,
      label_alt_id: () => ".",
      label_comp_id: () => COMPONENT,
      label_asym_id: () => "A",
      label_seq_id: () => ".",
      ...xyz((axis) => `Cartn_${axis}`),
      occupancy: (atom) => optional(attributes?.occupancy?.[atom], "1"),
      B_iso_or_equiv: () => 0,
      pdbx_formal_charge: charge,
      auth_seq_id: () => 1,
    }),
  ];
}

/** The lines of the block, after its `data_`. */
export function componentItems(structure: Structure): string[] {
  const { bonds, cell } = structure;
  const formula = spacedFormula({ ...structure, charge: 0 });
  const ids = atomIds(structure);
  const all = [...bonds.i.keys()];
  // A component's bonds cannot carry symmetry codes.
  const coded = (bond: number): boolean => cell !== undefined && hasCodes(bonds, bond);
  return [
    `_chem_comp.id ${COMPONENT}`,
    `_chem_comp.name ${optional(fullName(structure) || formula)}`,
    `_chem_comp.formula ${optional(formula)}`,
    `_chem_comp.pdbx_formal_charge ${structure.charge}`,
    `_chemical_formula.sum ${optional(formula)}`,
    ...ownDetails([structure]),
    ...cellItems(structure),
    ...atomLoops(structure, ids),
    ...cifLoop(
      "_chem_comp_bond.",
      all.filter((bond) => !coded(bond)),
      {
        comp_id: () => COMPONENT,
        atom_id_1: (bond) => ids[bonds.i[bond]!]!,
        atom_id_2: (bond) => ids[bonds.j[bond]!]!,
        value_order: (bond) => BOND_ORDERS[bonds.order[bond]! - 1]!,
      },
    ),
    ...rowBondLoop(all.filter(coded).map((bond) => [bonds, bond, 0] as const)),
  ];
}
