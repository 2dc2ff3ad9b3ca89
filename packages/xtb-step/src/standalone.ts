// xtb's input and results with no flowchart, for a caller who starts the program.
import type { Structure } from "@seamm-ts/molsystem";
import { moleculeToCalculate, settingsProblems } from "./checks.js";
import { readFailure } from "./failure.js";
import { writeInput } from "./input.js";
import { extraArguments } from "./keywords.js";
import {
  CHARGE_TOLERANCE,
  type Point,
  readOptimization,
  readPoint,
  readSpectrum,
  readThermochemistry,
  type Spectrum,
  type XtbOutput,
} from "./output.js";
import { type Model, modelParameters } from "./parameters.js";
import { energy } from "./steps.js";
import { type Thermochemistry, thermochemistry } from "./thermochemistry.js";
import { cutShort } from "./whole.js";

/** The parameters that all of the step's calculations share, with the same defaults. */
export type XtbModel = Partial<Omit<Model, "charge" | "multiplicity">>;

/** What one run of xtb gave, under the names and in the units of the step's results. */
export interface XtbResults extends Point, Partial<Spectrum>, Partial<Thermochemistry> {
  /** After an optimisation, the final geometry in Å. */
  readonly coordinates?: Float64Array;
}

/**
 * The arguments and files for a single point of a molecule, with its own charge and multiplicity. Add `--grad`,
 * `--opt`, `--hess` or `--ohess` to the arguments for more. It refuses what the step refuses.
 */
export function xtbInput(
  structure: Structure,
  model: XtbModel = {},
): { args: string[]; files: Record<string, string> } {
  const { parameters } = energy(model);
  parameters.delete("results");
  const { values, problems } = parameters.resolve(modelParameters, (source) => {
    throw new Error(`"${source}" is an expression, which only a flowchart can evaluate`);
  });
  const messages = [
    ...problems.map(({ parameter, message }) => `${parameter}: ${message}`),
    ...settingsProblems(values, undefined).map(([message, key]) => `${key}: ${message}`),
  ];
  if (messages.length > 0) throw new Error(messages.join("\n"));
  const molecule = moleculeToCalculate(structure, values as Model);
  const { args, files } = writeInput(molecule, values as Model, { kind: "point" });
  return { args: [...args.filter((word) => word !== "--grad"), ...extraArguments(values)], files };
}

function vibrations(
  output: XtbOutput,
  structure: Structure,
  totalEnergy: number,
): Spectrum & Thermochemistry {
  // Its summary would then mix the first temperature with the totals of the last.
  if (output.stdout.split("partition function   enthalpy").length > 2)
    throw new Error("xtb worked at several temperatures: run it for one at a time");
  const raw = readThermochemistry(output);
  const { temperature, symmetryNumber } = raw;
  const { multiplicity, atomicNumbers } = structure;
  return {
    ...readSpectrum(output, atomicNumbers.length),
    ...thermochemistry(raw, { temperature, pressure: 1, symmetryNumber, multiplicity, totalEnergy }),
  };
}

/**
 * Reads a run of xtb on a structure, from its standard output and the text of the files in its folder. It throws for a
 * run that failed or did not converge. After an optimisation there is no dipole, electronic energy or gradient, since
 * xtb's are not the final geometry's. The thermochemistry is xtb's own: at 1 atm, and with its symmetry number.
 * With CPCM-X there is only the total energy, of a single point.
 */
export function readXtbResults(structure: Structure, given: XtbOutput): XtbResults {
  const { files } = given;
  // CPCM-X can send the rest of the standard output to this file.
  const stdout = given.stdout + (files["fort.6"] ?? "");
  const output = { stdout, files };
  const failure = readFailure({ stdout, stderr: "", exitCode: 0, signal: null, threads: 1 });
  if (failure) throw new Error(failure);
  const atoms = structure.atomicNumbers.length;
  const { gfnff_topo: _binary, xtbrestart: _restart, ...texts } = files;
  const cut = cutShort({ stdout, files: texts, binaryFiles: {} }, atoms);
  if (cut) throw new Error(`xtb's ${cut} is cut short: it crashed, or the disk was full`);

  const { point } = readPoint(output, atoms, structure.multiplicity - 1);
  const charge = point.partial_charges?.reduce((sum, value) => sum + value, 0) ?? structure.charge;
  if (Math.abs(charge - structure.charge) > CHARGE_TOLERANCE)
    throw new Error(`xtb calculated charge ${Math.round(charge)}, and the structure has ${structure.charge}`);
  const hasHessian = stdout.includes("Thermodynamic Functions");
  if (stdout.includes("dG_solv")) {
    if (hasHessian)
      throw new Error(
        "with CPCM-X, a Hessian run gives the energy in an ideal conductor: run a single point",
      );
    // The rest is for the gas phase.
    return { total_energy: point.total_energy };
  }
  const rest = hasHessian && vibrations(output, structure, point.total_energy);
  if (!/FAILED TO CONVERGE|CONVERGED AFTER/.test(stdout)) return { ...point, ...rest };

  const { coordinates, converged, cycles } = readOptimization(output, atoms);
  if (!converged) throw new Error(`xtb's optimisation did not converge in ${cycles} cycles`);
  const { total_energy, homo_lumo_gap, homo_energy, lumo_energy, partial_charges } = point;
  return { total_energy, homo_lumo_gap, homo_energy, lumo_energy, partial_charges, coordinates, ...rest };
}
