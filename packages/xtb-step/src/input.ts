import { atomMasses, elementSymbol, type Structure } from "@seamm-ts/molsystem";
import { convert } from "@seamm-ts/units";
import type { Model, OptimizationSettings } from "./parameters.js";
import { solventName } from "./solvents.js";

/** What one run of xtb does. */
export type Task =
  | { readonly kind: "point" }
  | ({ readonly kind: "optimization" } & Pick<OptimizationSettings, "level" | "maxIterations">)
  | { readonly kind: "hessian"; readonly temperature: number; readonly findSymmetry: boolean };

export interface XtbInput {
  readonly args: string[];
  readonly files: Record<string, string>;
  /** The files that hold the task's results. */
  readonly outputs: string[];
}

const METHOD_OPTIONS = {
  "GFN2-xTB": ["--gfn", "2"],
  "GFN1-xTB": ["--gfn", "1"],
  "GFN0-xTB": ["--gfn", "0"],
  "GFN-FF": ["--gfnff"],
} as const;

const SOLVATION_OPTIONS = { ALPB: "--alpb", GBSA: "--gbsa", "CPCM-X": "--cpcmx" } as const;

/** The arguments and files for one run of xtb, without the extra keywords. */
export function writeInput(molecule: Structure, model: Model, task: Task): XtbInput {
  const { method, accuracy, solvation, solvent } = model;
  // From any other format, xtb 6.5 reads uninitialised memory for GFN0 and may give a wrong energy.
  const [name, text] =
    method === "GFN0-xTB" ? ["input.coord", turbomoleText(molecule)] : ["coord.xyz", xyzText(molecule)];
  const files = { [name]: text };
  const args = [
    name,
    ...METHOD_OPTIONS[method],
    "--chrg",
    `${molecule.charge}`,
    "--uhf",
    `${molecule.multiplicity - 1}`,
  ];
  if (accuracy !== 1) args.push("--acc", `${accuracy}`);
  if (solvation !== "none") args.push(SOLVATION_OPTIONS[solvation], solventName(solvation, solvent));

  if (task.kind === "optimization") {
    args.push(
      "--opt",
      task.level,
      ...(task.maxIterations === "default" ? [] : ["--cycles", `${task.maxIterations}`]),
    );
    return { args, files, outputs: ["xtbopt.xyz", "xtbopt.coord", "fort.6"] };
  }
  const outputs = ["xtbout.json", "gradient", "charges", "gfnff_charges", "gfnff_adjacency", "fort.6"];
  if (task.kind === "hessian") {
    args.push("--hess", "--input", "xtb.inp");
    files["xtb.inp"] = hessianControl(molecule, task.temperature, task.findSymmetry);
    outputs.push("vibspectrum", "g98.out");
  }
  // The first option that names a kind of run decides it, so --grad must follow --hess.
  return { args: [...args, "--json", "--grad"], files, outputs };
}

function atomLines(
  { atomicNumbers, coordinates }: Structure,
  scale: number,
): { symbol: string; position: string }[] {
  return Array.from(atomicNumbers, (z, atom) => ({
    symbol: elementSymbol(z),
    position: Array.from(
      coordinates.subarray(3 * atom, 3 * atom + 3),
      (x) => ` ${(x * scale).toFixed(12).padStart(19)}`,
    ).join(""),
  }));
}

function xyzText(molecule: Structure): string {
  const lines = atomLines(molecule, 1).map(({ symbol, position }) => `${symbol.padEnd(2)}${position}\n`);
  return `${lines.length}\n\n${lines.join("")}`;
}

function turbomoleText(molecule: Structure): string {
  const lines = atomLines(molecule, convert(1, "Å", "bohr")).map(
    ({ symbol, position }) => `${position} ${symbol.toLowerCase()}\n`,
  );
  return `$coord\n${lines.join("")}$end\n`;
}

function hessianControl(molecule: Structure, temperature: number, findSymmetry: boolean): string {
  const lines = ["$thermo", `   temp=${temperature.toFixed(8)}`];
  if (!findSymmetry) lines.push("$symmetry", "   maxat=0");
  const isotopes = molecule.attributes?.isotope;
  if (isotopes) {
    const masses = [...atomMasses(molecule)];
    lines.push(
      "$hess",
      ...masses.flatMap((mass, atom) => (isotopes[atom] ? `   isotope: ${atom + 1},${mass}` : [])),
    );
  }
  return `${lines.join("\n")}\n$end\n`;
}
