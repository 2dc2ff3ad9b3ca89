// Writes small-molecule CIF. What the dictionary has no tag for goes under tags with `seamm` in them.
import { Cell } from "../../../cell.js";
import { empiricalFormula } from "../../../composition.js";
import { bondLengths, formatCode, PeriodicBonds } from "../../../crystal/bond-codes.js";
import { operatorsOf } from "../../../crystal/group.js";
import { identify } from "../../../crystal/identify.js";
import { isZero, ZERO } from "../../../crystal/matrix.js";
import { formatOperator, translationOf } from "../../../crystal/operator.js";
import { occupancyOf } from "../../../crystal/orbit.js";
import { settingsNamed } from "../../../crystal/symbols.js";
import { withSpaceGroup } from "../../../crystal/with-space-group.js";
import { elementSymbol } from "../../../elements.js";
import type { Structure } from "../../../structure.js";
import { add } from "../../../vectors.js";
import type { Format, WriteContext } from "../../format.js";
import { COUNTING_ATTRIBUTES } from "../../valence.js";
import { oneLine } from "../../wording.js";
import { CELL_ITEMS } from "../mmcif/items.js";
import { cifLoop, cifValue } from "../syntax/write.js";
import { BOND_TYPES } from "./bonds.js";

type Columns = Record<string, (row: number) => string | number>;

const LONGEST_NAME = 60;

/** 15 decimals and 15 digits: all that a double holds, less the noise of turning it into a fraction. */
const exact = (value: number): string => String(Number(Number(value.toFixed(15)).toPrecision(15)));

/** Gives each text back unchanged, or with a number if it was given before in any letter case. */
function uniqueNames(): (wanted: string) => string {
  const next = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    let count = next.get(wanted.toLowerCase()) ?? 2;
    while (next.has(name.toLowerCase())) name = `${wanted}_${count++}`;
    next.set(name.toLowerCase(), 2).set(wanted.toLowerCase(), count);
    return name;
  };
}

function cellLines(structure: Structure, context: WriteContext): string[] {
  const { cell, symmetry } = structure;
  if (!cell) return [];
  const operators = operatorsOf(symmetry);
  const { number, symbol, hall } = identify(operators, settingsNamed(symmetry?.group ?? "1"));
  if (!symbol) {
    context.warn(
      `this setting of space group ${number} has no symbol: a program that reads the CIF must use its operators`,
    );
  }
  const { formula, z } = empiricalFormula(structure);
  return [
    ...(formula
      ? [
          `_chemical_formula_sum ${cifValue(formula.replace(/(?<=.)(?=[A-Z])/g, " "))}`,
          `_cell_formula_units_Z ${z}`,
        ]
      : []),
    ...CELL_ITEMS.map((tag, k) => `_cell_${tag} ${cell[k]}`),
    `_cell_volume ${exact(new Cell(cell).volume)}`,
    `_space_group_IT_number ${number}`,
    // Some programs know only the older tag of the symbol, and some only the newer.
    ...(symbol
      ? [
          `_space_group_name_H-M_alt ${cifValue(symbol)}`,
          `_symmetry_space_group_name_H-M ${cifValue(symbol)}`,
          `_space_group_name_Hall ${cifValue(hall)}`,
        ]
      : []),
    ...cifLoop("_space_group_symop_", [...operators.keys()], {
      id: (k) => k + 1,
      operation_xyz: (k) => cifValue(formatOperator(operators[k]!)),
    }),
  ];
}

function siteLines(structure: Structure, labels: readonly string[]): string[] {
  const { atomicNumbers, coordinates, cell, attributes = {} } = structure;
  const values = cell ? new Cell(cell).toFractional(coordinates) : coordinates;
  const columns: Columns = {
    label: (atom) => labels[atom]!,
    type_symbol: (atom) =>
      atomicNumbers[atom] === 1 && Number(attributes.isotope?.[atom]) === 2
        ? "D"
        : elementSymbol(atomicNumbers[atom]!),
  };
  [..."xyz"].forEach((axis, k) => {
    columns[`${cell ? "fract" : "Cartn"}_${axis}`] = (atom) =>
      cell ? exact(values[3 * atom + k]!) : values[3 * atom + k]!;
  });
  columns.occupancy = (atom) => occupancyOf(structure, atom);
  const text = (name: string, atom: number): string => {
    const value = attributes[name]?.[atom] ?? "";
    return value === "" || Number.isNaN(value) ? "." : cifValue(String(value));
  };
  for (const name of ["disorder_assembly", "disorder_group"])
    if (attributes[name]) columns[name] = (atom) => text(name, atom);
  for (const name of COUNTING_ATTRIBUTES) {
    if (attributes[name]) columns[`seamm_${name}`] = (atom) => text(name, atom);
  }
  if (labels.some((label, atom) => label !== text("name", atom)))
    columns.seamm_name = (atom) => text("name", atom);
  return cifLoop("_atom_site_", [...atomicNumbers.keys()], columns);
}

function bondLines(structure: Structure, labels: readonly string[]): string[] {
  const { i, j, order } = structure.bonds;
  const lengths = bondLengths(structure);
  const columns: Columns = {
    geom_bond_atom_site_label_1: (bond) => labels[i[bond]!]!,
    geom_bond_atom_site_label_2: (bond) => labels[j[bond]!]!,
    geom_bond_distance: (bond) => lengths[bond]!.toFixed(5),
  };
  if (structure.cell) {
    const periodic = new PeriodicBonds(structure);
    const operators = operatorsOf(structure.symmetry);
    for (const end of [0, 1]) {
      columns[`geom_bond_site_symmetry_${end + 1}`] = (bond) => {
        const { operator } = periodic.codes(bond)[end]!;
        // The operators are written with their translations inside the cell, so the code takes the rest.
        const cells = add(
          translationOf(operators[operator]!).map(Math.floor),
          end ? periodic.offset(bond) : ZERO,
        );
        return operator === 0 && isZero(cells) ? "." : formatCode({ operator, cells });
      };
    }
  }
  columns.ccdc_geom_bond_type = (bond) => BOND_TYPES[order[bond]! - 1]!;
  return cifLoop("_", [...i.keys()], columns);
}

function blockLines(structure: Structure, name: string, context: WriteContext): string[] {
  const { systemName, configurationName, configurationNumber, atomicNumbers, attributes } = structure;
  if (atomicNumbers.length === 0) throw new RangeError("a CIF cannot hold a structure without atoms");
  const unique = uniqueNames();
  const labels = Array.from(atomicNumbers, (z, atom) => {
    const own = String(attributes?.name?.[atom] ?? "").replace(/[^!-~]/g, "");
    return cifValue(unique(own.slice(0, LONGEST_NAME) || `${elementSymbol(z)}${atom + 1}`));
  });
  return [
    `data_${name}`,
    ...(context.comment ? [`# ${oneLine(context.comment)}`] : []),
    ...(systemName === name ? [] : [`_seamm_system_name ${systemName ? cifValue(systemName) : "?"}`]),
    ...(configurationName ? [`_seamm_configuration_name ${cifValue(configurationName)}`] : []),
    ...(configurationNumber ? [`_seamm_configuration_number ${configurationNumber}`] : []),
    `_seamm_charge ${structure.charge}`,
    `_seamm_multiplicity ${structure.multiplicity}`,
    ...cellLines(structure, context),
    ...siteLines(structure, labels),
    ...bondLines(structure, labels),
  ];
}

/** A CIF's group is always applied, so the atoms of a PDB or mmCIF file become its asymmetric unit. */
function applyStatedGroup(structure: Structure, context: WriteContext): Structure {
  if (!structure.statedGroup || !structure.cell) return structure;
  const applied = withSpaceGroup(structure, structure.statedGroup, {
    onWarning: (message) => context.warn(message),
  });
  if (applied.symmetry) {
    context.warn(
      `the atoms are written as the asymmetric unit of ${structure.statedGroup}, so the CIF holds the whole crystal; mmCIF keeps them as listed`,
    );
  }
  return applied;
}

/** The writing half of the format `cif`. */
export const crystalWriter: Required<Pick<Format, "write" | "holds" | "attributes">> = {
  holds: [
    "several structures",
    "bonds",
    "bond orders",
    "bond images",
    "cell",
    "symmetry",
    "stated group",
    "charge",
    "multiplicity",
  ],
  attributes: ["name", ...COUNTING_ATTRIBUTES, "occupancy", "disorder_assembly", "disorder_group"],
  write(structures, context) {
    const unique = uniqueNames();
    const blocks = structures.map((structure) => {
      const name = unique(
        structure.systemName?.replace(/[^!-~]+/g, "_").slice(0, LONGEST_NAME) || "structure",
      );
      return `${blockLines(applyStatedGroup(structure, context), name, context).join("\n")}\n`;
    });
    return blocks.join("\n");
  },
};
