import {
  density,
  findMolecules,
  hillFormula,
  type PropertyValue,
  type Structure,
  spaceGroupNumber,
  wholeCell,
} from "@seamm-ts/molsystem";

/** An entry of `seamm info --json`. */
export interface Summary {
  /** With --keep-going. */
  record?: number;
  system: string;
  configuration: string;
  formula: string;
  atoms: number;
  bonds: number;
  molecules: number;
  charge: number;
  multiplicity: number;
  cell: readonly number[] | null;
  spaceGroup: number | null;
  density: number | null;
  properties: Record<string, { value: PropertyValue; units: string | null }>;
  smiles?: string | null;
  inchikey?: string | null;
}

/** Counts are for the whole cell, except under a space group that is only stated. */
export function summarize(structure: Structure): Summary {
  const { cell, charge, multiplicity, statedGroup, properties = [], record } = structure;
  const whole = wholeCell(structure);
  const group = spaceGroupNumber(structure);
  // The atoms listed under a group that is only stated are an unknown part of the cell.
  const fillsCell = cell && (statedGroup === undefined || group === 1);
  return {
    ...(record && { record }),
    system: structure.systemName ?? "",
    configuration: structure.configurationName ?? "",
    formula: hillFormula(whole),
    atoms: whole.atomicNumbers.length,
    bonds: whole.bonds.order.length,
    molecules: findMolecules(whole).length,
    charge,
    multiplicity,
    cell: cell ?? null,
    spaceGroup: group ?? null,
    density: fillsCell ? density(whole) : null,
    properties: Object.fromEntries(
      properties.map(({ name, value, units }) => [name, { value, units: units || null }]),
    ),
  };
}
