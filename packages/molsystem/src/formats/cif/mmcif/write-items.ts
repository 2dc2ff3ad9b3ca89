// Items that the mmCIF of a macromolecule and of a component have in common.
import { spaceGroup } from "../../../crystal/index.js";
import type { Bonds, Structure } from "../../../structure.js";
import { cifLoop, cifValue } from "../syntax/write.js";
import { BOND_ORDERS, CELL_ITEMS } from "./items.js";

/** A value that may be missing. */
export function optional(value: string | number | null | undefined, missing = "?"): string {
  if (typeof value === "number") return Number.isNaN(value) ? missing : String(value);
  return value ? cifValue(value) : missing;
}

export function cellItems({ cell, statedGroup = "P 1" }: Structure): string[] {
  if (!cell) return [];
  // Other programs do not know SEAMM's spelling of screw axes.
  const group = statedGroup.includes("_") ? spaceGroup(statedGroup, { cell }).symbol : statedGroup;
  return [
    "#",
    ...CELL_ITEMS.map((item, k) => `_cell.${item} ${cell[k]}`),
    "#",
    `_symmetry.space_group_name_H-M ${optional(group)}`,
  ];
}

/** What mmCIF has no items for, in a category of our own. */
export function ownDetails(models: readonly Structure[]): string[] {
  return cifLoop("_seamm_structure.", [...models.entries()], {
    model_num: ([k]) => k + 1,
    system_name: ([, { systemName }]) => optional(systemName),
    configuration_name: ([, { configurationName }]) => optional(configurationName),
    configuration_number: ([, { configurationNumber }]) => optional(configurationNumber),
    charge: ([, { charge }]) => charge,
    spin_multiplicity: ([, { multiplicity }]) => multiplicity,
  });
}

export function hasCodes({ symop1, symop2 }: Bonds, bond: number): boolean {
  return (symop1?.[bond] ?? ".") !== "." || (symop2?.[bond] ?? ".") !== ".";
}

/** Bonds that cannot go by the names of their atoms. `offset` is the number of atoms in earlier models. */
export function rowBondLoop(
  rows: readonly (readonly [bonds: Bonds, bond: number, offset: number])[],
): string[] {
  const code = (text = "."): string => (text === "." ? text : cifValue(text));
  return cifLoop("_geom_bond.", rows, {
    atom_site_id_1: ([{ i }, bond, offset]) => offset + i[bond]! + 1,
    atom_site_id_2: ([{ j }, bond, offset]) => offset + j[bond]! + 1,
    site_symmetry_1: ([{ symop1 }, bond]) => code(symop1?.[bond]),
    site_symmetry_2: ([{ symop2 }, bond]) => code(symop2?.[bond]),
    seamm_value_order: ([{ order }, bond]) => BOND_ORDERS[order[bond]! - 1]!,
  });
}
