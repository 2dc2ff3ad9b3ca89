// mmCIF in the form of a chemical component, as in SEAMM's final_structure.mmcif.
import { hillFormula, spacedFormula } from "../composition.js";
import { elementSymbol } from "../elements.js";
import type { Structure } from "../structure.js";
import { validateStructure } from "../validate.js";
import type { Format } from "./format.js";

const COMPONENT = "MOL1";
const BOND_ORDERS = ["SING", "DOUB", "TRIP", "QUAD", "AROM", "DELO", "PI", "POLY"] as const;
const CELL_ITEMS = ["length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma"] as const;

/** Any text as one CIF value, on one line. */
function value(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  if (/^[a-z\d][\w+.-]*$/i.test(line) && !/^(data|save|loop|stop|global)_/i.test(line)) return line;
  if (!line.includes("'")) return `'${line}'`;
  return line.includes('"') ? `\n;${line}\n;\n` : `"${line}"`;
}

/** A loop with one row for each position, or nothing if there are none. */
function loop(
  category: string,
  rows: readonly number[],
  columns: Record<string, (row: number) => string | number>,
): string[] {
  if (rows.length === 0) return [];
  const cells = Object.values(columns);
  return [
    "#",
    "loop_",
    ...Object.keys(columns).map((name) => `_${category}.${name}`),
    ...rows.map((row) => cells.map((cell) => cell(row)).join(" ")),
  ];
}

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
    return value(id);
  });
}

function cellItems({ cell, symmetry }: Structure): string[] {
  if (!cell) return [];
  const { group, operators } = symmetry ?? { group: "P 1", operators: ["x,y,z"] };
  return [
    "#",
    ...CELL_ITEMS.map((item, k) => `_cell.${item} ${cell[k]}`),
    `_symmetry.space_group_name_H-M ${group ? value(group.replaceAll("_", "")) : "?"}`,
    ...loop("space_group_symop", [...operators.keys()], {
      id: (k) => k + 1,
      operation_xyz: (k) => value(operators[k]!),
    }),
  ];
}

function atomLoops(structure: Structure, ids: readonly string[]): string[] {
  const { atomicNumbers, coordinates, attributes } = structure;
  const atoms = [...atomicNumbers.keys()];
  const id = (atom: number): string => ids[atom]!;
  const symbol = (atom: number): string => elementSymbol(atomicNumbers[atom]!);
  const charge = (atom: number): number => Number(attributes?.formal_charge?.[atom]) || 0;
  const xyz = (name: (axis: string) => string): Record<string, (atom: number) => string> =>
    Object.fromEntries(
      ["x", "y", "z"].map((axis, k) => [name(axis), (atom: number) => coordinates[3 * atom + k]!.toFixed(6)]),
    );
  return [
    ...loop("chem_comp_atom", atoms, {
      comp_id: () => COMPONENT,
      atom_id: id,
      type_symbol: symbol,
      charge,
      ...xyz((axis) => `model_Cartn_${axis}`),
      ...xyz((axis) => `pdbx_model_Cartn_${axis}_ideal`),
      pdbx_component_comp_id: () => "HET",
      pdbx_residue_numbering: () => 1,
    }),
    // Programs apply a cell only to atom sites.
    ...loop("atom_site", structure.cell ? atoms : [], {
      group_PDB: () => "HETATM",
      id: (atom) => atom + 1,
      type_symbol: symbol,
      label_atom_id: id,
      label_alt_id: () => ".",
      label_comp_id: () => COMPONENT,
      label_asym_id: () => "A",
      label_seq_id: () => ".",
      ...xyz((axis) => `Cartn_${axis}`),
      occupancy: () => 1,
      B_iso_or_equiv: () => 0,
      pdbx_formal_charge: charge,
      auth_seq_id: () => 1,
    }),
  ];
}

/** A component's bonds cannot carry symmetry codes, so those that have one get a loop of their own. */
function bondLoops({ bonds: { i, j, order, symop1, symop2 } }: Structure, ids: readonly string[]): string[] {
  const code = (column: readonly string[] | undefined, bond: number): string => column?.[bond] ?? ".";
  const coded = (bond: number): boolean => code(symop1, bond) !== "." || code(symop2, bond) !== ".";
  const codeValue = (text: string): string => (text === "." ? text : value(text));
  const bonds = [...i.keys()];
  return [
    ...loop(
      "chem_comp_bond",
      bonds.filter((bond) => !coded(bond)),
      {
        comp_id: () => COMPONENT,
        atom_id_1: (bond) => ids[i[bond]!]!,
        atom_id_2: (bond) => ids[j[bond]!]!,
        value_order: (bond) => BOND_ORDERS[order[bond]! - 1]!,
      },
    ),
    ...loop("geom_bond", bonds.filter(coded), {
      atom_site_id_1: (bond) => i[bond]! + 1,
      atom_site_id_2: (bond) => j[bond]! + 1,
      site_symmetry_1: (bond) => codeValue(code(symop1, bond)),
      site_symmetry_2: (bond) => codeValue(code(symop2, bond)),
    }),
  ];
}

/** The text of an mmCIF file: atoms, formal charges and bonds, and the cell and symmetry of a crystal. */
export function writeMmcif(structure: Structure): string {
  validateStructure(structure);
  // An asymmetric unit does not give the formula of its cell.
  const whole = !structure.symmetry && structure.atomicNumbers.length > 0;
  const formula = whole ? spacedFormula({ ...structure, charge: 0 }) : "";
  const name = [structure.systemName, structure.configurationName].filter(Boolean).join("/") || formula;
  const ids = atomIds(structure);
  return [
    `data_${whole ? hillFormula(structure).slice(0, 70) : COMPONENT}`,
    `# Spin multiplicity ${structure.multiplicity}`,
    `_chem_comp.id ${COMPONENT}`,
    `_chem_comp.name ${name ? value(name) : "?"}`,
    `_chem_comp.formula ${formula ? value(formula) : "?"}`,
    `_chem_comp.pdbx_formal_charge ${structure.charge}`,
    `_chemical_formula.sum ${formula ? value(formula) : "?"}`,
    ...cellItems(structure),
    ...atomLoops(structure, ids),
    ...bondLoops(structure, ids),
    "",
  ].join("\n");
}

export const mmcif: Format = { name: "mmcif", extensions: ["mmcif"], write: writeMmcif };
