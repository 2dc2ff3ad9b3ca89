import { constants, convert } from "@seamm-ts/units";
import type { RawThermochemistry } from "./output.js";

export interface Conditions {
  /** In K. */
  readonly temperature: number;
  /** In atm. */
  readonly pressure: number;
  readonly symmetryNumber: number;
  readonly multiplicity: number;
  /** In E_h. */
  readonly totalEnergy: number;
}

export type Thermochemistry = Record<
  | "temperature"
  | "pressure"
  | "symmetry_number"
  | "zero_point_energy"
  | "enthalpy"
  | "entropy"
  | "spin_entropy"
  | "entropy_term"
  | "heat_capacity"
  | "gibbs_free_energy"
  | "total_enthalpy"
  | "total_free_energy",
  number
>;

/**
 * Takes xtb's ideal-gas values to the pressure and symmetry number wanted. Both change only the entropy,
 * each by R times the logarithm of a ratio.
 */
export function thermochemistry(raw: RawThermochemistry, conditions: Conditions): Thermochemistry {
  const { temperature, pressure, symmetryNumber, multiplicity } = conditions;
  // xtb prints two decimals.
  if (Math.abs(raw.temperature - temperature) > 0.0051) {
    throw new Error(`xtb worked at ${raw.temperature} K, and not at the ${temperature} K that was asked for`);
  }
  const entropy = raw.entropy - constants.gas * Math.log((pressure * symmetryNumber) / raw.symmetryNumber);
  const enthalpy = raw.freeEnergy + (temperature * raw.entropy) / 1000;
  const entropyTerm = (temperature * entropy) / 1000;
  const energy = convert(conditions.totalEnergy, "E_h", "kJ/mol");
  return {
    temperature,
    pressure,
    symmetry_number: symmetryNumber,
    zero_point_energy: raw.zeroPointEnergy,
    enthalpy,
    entropy,
    spin_entropy: constants.gas * Math.log(multiplicity),
    entropy_term: entropyTerm,
    heat_capacity: raw.heatCapacity,
    gibbs_free_energy: enthalpy - entropyTerm,
    total_enthalpy: energy + enthalpy,
    total_free_energy: energy + enthalpy - entropyTerm,
  };
}
