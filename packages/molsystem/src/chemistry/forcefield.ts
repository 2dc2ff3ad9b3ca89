import type { Structure } from "../structure.js";

export interface MmffOptions {
  /** MMFF94s by default, which keeps conjugated nitrogen flat, as crystal structures show it. */
  readonly forcefield?: "MMFF94" | "MMFF94s";
}

export interface MmffMinimizeOptions extends MmffOptions {
  /** 1000 by default. */
  readonly maxSteps?: number;
  /** Stops the minimisation, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface MmffEnergy {
  /** In kJ/mol. */
  readonly energy: number;
  /** In kJ/mol/Å: x, y and z of each atom in turn. */
  readonly gradients: Float64Array;
}

export interface MmffMinimum extends MmffEnergy {
  /** With the new coordinates and gradients, and without the velocities and properties of the old ones. */
  readonly structure: Structure;
  readonly steps: number;
  /** Whether no gradient component exceeds 0.01 kJ/mol/Å. */
  readonly converged: boolean;
}

/**
 * The MMFF energy of one or more molecules in vacuum, with no cutoff. The structure needs its bonds and hydrogens, no cell,
 * and at most 2000 atoms. An atom or term that MMFF lacks is an error.
 */
export async function mmffEnergy(structure: Structure, options: MmffOptions = {}): Promise<MmffEnergy> {
  const { energy, gradients } = await mmffMinimize(structure, { ...options, maxSteps: 0 });
  return { energy, gradients };
}

/** Goes downhill on `mmffEnergy` to the nearest stationary point. Reaching `maxSteps` is no error: check `converged`. */
export async function mmffMinimize(
  structure: Structure,
  options: MmffMinimizeOptions = {},
): Promise<MmffMinimum> {
  const { calculate } = await import("./field/calculate.js");
  return calculate(structure, options);
}
