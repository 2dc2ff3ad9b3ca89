import type { ResultDefinitions } from "@seamm-ts/seamm-core";

const property = (name: string): string => `${name}#xTB#{model}`;
const ELECTRONIC = { method: { not: ["GFN-FF"] } };

/** What a calculation at one geometry gives. GFN-FF has no orbitals, dipole or electronic energy. */
export const pointResults = {
  total_energy: { description: "total energy", units: "E_h", property: property("total energy") },
  electronic_energy: {
    description: "electronic energy",
    when: ELECTRONIC,
    units: "E_h",
    property: property("electronic energy"),
  },
  homo_lumo_gap: {
    description: "HOMO-LUMO gap",
    when: ELECTRONIC,
    units: "eV",
    property: property("band gap"),
  },
  homo_energy: {
    description: "HOMO energy",
    when: ELECTRONIC,
    units: "eV",
    property: property("HOMO energy"),
  },
  lumo_energy: {
    description: "LUMO energy",
    when: ELECTRONIC,
    units: "eV",
    property: property("LUMO energy"),
  },
  dipole_moment: {
    description: "dipole moment",
    when: ELECTRONIC,
    units: "debye",
    property: property("dipole moment"),
  },
  dipole_vector: { description: "dipole vector", when: ELECTRONIC, units: "debye", shape: [3] },
  partial_charges: { description: "partial charges", units: "e", shape: ["n_atoms"] },
  gradients: {
    description: "gradients",
    units: "E_h/Å",
    shape: ["n_atoms", 3],
    property: property("gradients"),
  },
  gradient_norm: { description: "norm of the gradients", units: "E_h/Å" },
} as const satisfies ResultDefinitions;

export const optimizationResults = {
  optimization_cycles: { description: "number of optimisation cycles", type: "int" },
} as const satisfies ResultDefinitions;

/** `enthalpy` and `gibbs_free_energy` are corrections to the total energy, and include the zero-point energy. */
export const vibrationResults = {
  frequencies: { description: "vibrational frequencies", units: "1/cm", shape: ["n_modes"] },
  ir_intensities: { description: "infrared intensities", units: "km/mol", shape: ["n_modes"] },
  reduced_masses: { description: "reduced masses", units: "amu", shape: ["n_modes"] },
  imaginary_frequencies: { description: "number of imaginary frequencies", type: "int" },
  temperature: { description: "temperature", units: "K" },
  pressure: { description: "pressure", units: "atm" },
  symmetry_number: { description: "rotational symmetry number", type: "int" },
  zero_point_energy: {
    description: "zero-point energy",
    units: "kJ/mol",
    property: property("zero point energy"),
  },
  enthalpy: { description: "enthalpy correction H(T)", units: "kJ/mol" },
  entropy: { description: "entropy", units: "J/mol/K", property: property("entropy") },
  spin_entropy: { description: "spin entropy R ln(2S + 1)", units: "J/mol/K" },
  entropy_term: { description: "entropy term TS", units: "kJ/mol" },
  heat_capacity: { description: "heat capacity Cp", units: "J/mol/K" },
  gibbs_free_energy: {
    description: "free energy correction G(T)",
    units: "kJ/mol",
    property: property("Gibbs free energy"),
  },
  total_enthalpy: { description: "total enthalpy", units: "kJ/mol" },
  total_free_energy: { description: "total free energy", units: "kJ/mol" },
} as const satisfies ResultDefinitions;
