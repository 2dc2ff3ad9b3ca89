import { alignColumns, counted, type ResultDefinition } from "@seamm-ts/seamm-core";
import type { Point, Spectrum } from "./output.js";
import { pointResults, vibrationResults } from "./results.js";
import type { Thermochemistry } from "./thermochemistry.js";

function table<Key extends string>(
  definitions: Readonly<Record<NoInfer<Key>, ResultDefinition>>,
  values: Partial<Record<NoInfer<Key>, number>>,
  decimals: Readonly<Record<Key, number>>,
): string {
  const rows = (Object.keys(decimals) as Key[]).flatMap((key) => {
    const { description, units = "" } = definitions[key];
    const value = values[key]?.toFixed(decimals[key]);
    return value === undefined
      ? []
      : [[`  ${description[0]?.toUpperCase()}${description.slice(1)}`, value, units]];
  });
  return alignColumns(rows, "lrl");
}

export function pointReport(point: Point): string {
  return table(pointResults, point, {
    total_energy: 8,
    gradient_norm: 6,
    homo_energy: 3,
    lumo_energy: 3,
    homo_lumo_gap: 3,
    dipole_moment: 3,
  });
}

const FREQUENCIES_PER_LINE = 9;

export function spectrumReport({ frequencies }: Spectrum): string {
  if (frequencies.length === 0) return "An atom has no vibrations.";
  const words = frequencies.map((frequency) =>
    (frequency < 0 ? `${(-frequency).toFixed(1)}i` : frequency.toFixed(1)).padStart(8),
  );
  const lines = [`${counted(frequencies.length, "frequency", "frequencies")} (1/cm):`];
  while (words.length > 0) lines.push(words.splice(0, FREQUENCIES_PER_LINE).join(""));
  return lines.join("\n");
}

export function thermochemistryReport(values: Thermochemistry, symmetry: string): string {
  const { temperature, pressure, symmetry_number, spin_entropy } = values;
  const short = (value: number): number => Number(value.toPrecision(8));
  const decimals = {
    zero_point_energy: 3,
    enthalpy: 3,
    entropy_term: 3,
    gibbs_free_energy: 3,
    total_free_energy: 3,
    entropy: 3,
    heat_capacity: 3,
  };
  const lines = [
    `Ideal gas at ${short(temperature)} K and ${short(pressure)} atm (${symmetry}symmetry number ${symmetry_number}):`,
    table(vibrationResults, values, decimals),
  ];
  if (spin_entropy > 0) {
    const shift = ((-temperature * spin_entropy) / 1000).toFixed(3);
    lines.push(
      `Not included above: the spin entropy of ${spin_entropy.toFixed(3)} J/mol/K, which adds ${shift} kJ/mol to the free energy.`,
    );
  }
  return lines.join("\n");
}
