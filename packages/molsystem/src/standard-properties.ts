import type { PropertyDefinition } from "./structure.js";

const quantity = (name: string, units: string, description: string): PropertyDefinition => ({
  name,
  type: "float",
  units,
  description,
});

const DEFINITIONS: readonly PropertyDefinition[] = [
  { name: "chemical formula", type: "str", description: "Formula of the molecule or of the whole cell" },
  { name: "empirical formula", type: "str", description: "Formula reduced to its smallest whole numbers" },
  quantity("density", "g/mL", "Mass per volume"),
  quantity("molecular weight", "Da", "Mass of the molecule"),
  quantity("nuclear repulsion energy", "eV", "Coulomb energy of the nuclei"),
  quantity("unit cell volume", "Å^3", "Volume of the cell"),
  quantity("HOMO energy#experiment", "eV", "Measured energy of the highest occupied orbital"),
  quantity("LUMO energy#experiment", "eV", "Measured energy of the lowest empty orbital"),
  quantity("band gap#experiment", "eV", "Measured band gap"),
  quantity("constant pressure heat capacity#experiment", "J/mol/K", "Measured Cp"),
  quantity("constant volume heat capacity#experiment", "J/mol/K", "Measured Cv"),
  quantity("density#experiment", "g/mL", "Measured density"),
  quantity("dipole moment#experiment", "D", "Measured dipole moment"),
  quantity("enthalpy of formation#experiment", "kJ/mol", "Measured enthalpy of formation"),
  quantity("entropy#experiment", "J/mol/K", "Measured entropy"),
  quantity("ionization energy#experiment", "eV", "Measured ionization energy"),
];

/** The names whose type and units are the same in every SEAMM database. */
export const STANDARD_PROPERTIES: ReadonlyMap<string, PropertyDefinition> = new Map(
  DEFINITIONS.map((definition) => [definition.name, Object.freeze(definition)]),
);
