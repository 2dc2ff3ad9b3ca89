import { convert } from "@seamm-ts/units";

/** What xtb wrote: its standard output, and its files by name. */
export interface XtbOutput {
  readonly stdout: string;
  readonly files: Readonly<Record<string, string>>;
}

/** The results at one geometry, in the step's units. */
export interface Point {
  total_energy: number;
  electronic_energy?: number;
  homo_lumo_gap?: number;
  homo_energy?: number;
  lumo_energy?: number;
  dipole_moment?: number;
  dipole_vector?: number[];
  partial_charges?: number[];
  gradients?: number[][];
  gradient_norm?: number;
}

/** How far the partial charges may add up from the charge that was asked for. */
export const CHARGE_TOLERANCE = 0.05;

export interface Spectrum {
  readonly frequencies: number[];
  readonly ir_intensities: number[];
  readonly reduced_masses: number[];
}

/** xtb's thermochemistry, at 1 atm. Energies are in kJ/mol, and entropy and heat capacity in J/mol/K. */
export interface RawThermochemistry {
  readonly temperature: number;
  readonly zeroPointEnergy: number;
  readonly freeEnergy: number;
  readonly entropy: number;
  readonly heatCapacity: number;
  readonly symmetryNumber: number;
  readonly pointGroup: string;
  readonly isLinear: boolean;
  /** The factor on the frequencies. */
  readonly scaling: number;
}

/** Fortran prints asterisks for a number that does not fit, and may write its exponent with a D. */
function toNumber(word: string | undefined, what: string): number {
  const value = word?.trim() ? Number(word.replace(/D/i, "E")) : Number.NaN;
  if (!Number.isFinite(value))
    throw new Error(`xtb's output has ${word?.trim() ? `"${word.trim()}" for the` : "no"} ${what}`);
  return value;
}

function lastMatch(text: string, pattern: RegExp): string | undefined {
  return [...text.matchAll(new RegExp(pattern, "gm"))].at(-1)?.[1];
}

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

function counted<T>(items: T[], count: number, what: string): T[] {
  if (items.length !== count)
    throw new Error(`xtb's output has ${items.length} ${what} where ${count} were expected`);
  return items;
}

/** `xtbout.json` by key, or `undefined` if it is missing or beyond repair. 6.7 respells the units after the "/". */
function readJson(text: string | undefined): Map<string, unknown> | undefined {
  try {
    const repaired = (text ?? "")
      .replace(/^\s*"program call".*$/m, "")
      .replace(/,(\s*[\]},])/g, "$1")
      .replace(/\bNaN\b/g, "null");
    return new Map(
      Object.entries(JSON.parse(repaired)).map(([key, value]) => [key.split("/")[0]!.trim(), value]),
    );
  } catch {
    return undefined;
  }
}

/** Reads a single point or a Hessian run. `fromText` says that there was no usable `xtbout.json`. */
export function readPoint(
  { stdout, files }: XtbOutput,
  atoms: number,
  unpaired: number,
): { point: Point; fromText: boolean } {
  const point: Point = {
    total_energy: toNumber(lastMatch(stdout, /\| TOTAL ENERGY\s+(\S+) Eh/), "total energy"),
  };
  const json = readJson(files["xtbout.json"]);
  if (json) Object.assign(point, readElectronicStructure(json, unpaired));

  const charges =
    (json?.get("partial charges") as number[] | undefined)?.map(String).join(" ") ??
    files.gfnff_charges ??
    files.charges;
  if (charges !== undefined) {
    point.partial_charges = counted(wordsOf(charges), atoms, "partial charges").map((word) =>
      toNumber(word, "partial charges"),
    );
  }
  if (files.gradient !== undefined) {
    const lines = files.gradient
      .split("\n")
      .filter((line) => /^\s*-?\d/.test(line) && wordsOf(line).length === 3);
    point.gradients = counted(lines, atoms, "gradients").map((line) =>
      wordsOf(line).map((word) => convert(toNumber(word, "gradients"), "E_h/bohr", "E_h/Å")),
    );
    point.gradient_norm = Math.hypot(...point.gradients.map((vector) => Math.hypot(...vector)));
  }
  return { point, fromText: !json };
}

function readElectronicStructure(json: ReadonlyMap<string, unknown>, unpaired: number): Partial<Point> {
  const number = (key: string): number => toNumber(json.get(key)?.toString(), `"${key}" in xtbout.json`);
  const [electrons, used] = [number("number of electrons"), number("number of unpaired electrons")];
  const occupied = (electrons + used) / 2;
  if (used !== unpaired)
    throw new Error(
      `xtb calculated multiplicity ${used + 1}, and not the ${unpaired + 1} that was asked for`,
    );
  if (electrons < used || occupied > number("number of molecular orbitals")) {
    throw new Error(
      `this charge and multiplicity do not fit the method's orbitals: xtb had ${electrons} electrons for them`,
    );
  }
  const dipole = (json.get("dipole") as number[] | undefined)?.map((value) =>
    convert(toNumber(value?.toString(), "dipole"), "e*bohr", "debye"),
  );
  const orbitals = (json.get("orbital energies") as number[] | undefined) ?? [];
  // With every orbital full (F-) or empty (Na+) one of the two is missing, and the gap that xtb prints means nothing.
  const [homo, lumo] = [occupied - 1, occupied].map((index) => orbitals[index] ?? undefined);
  return {
    electronic_energy: number("electronic energy"),
    homo_energy: homo,
    lumo_energy: lumo,
    homo_lumo_gap: homo === undefined || lumo === undefined ? undefined : number("HOMO-LUMO gap"),
    dipole_vector: dipole,
    dipole_moment: dipole && Math.hypot(...dipole),
  };
}

/** The solvation free energy of CPCM-X, in kJ/mol. */
export function readSolvationEnergy({ stdout }: XtbOutput): number {
  const word = lastMatch(stdout, /\(dG_solv\):\s+(\S+)/);
  return convert(toNumber(word, "CPCM-X solvation energy"), "E_h", "kJ/mol");
}

/** Reads an optimisation: the last geometry in Å, and whether it is converged. */
export function readOptimization(
  { stdout, files }: XtbOutput,
  atoms: number,
): { coordinates: Float64Array; converged: boolean; cycles: number } {
  const [xyz, turbomole] = [files["xtbopt.xyz"], files["xtbopt.coord"]];
  const rows = xyz
    ? xyz
        .trimEnd()
        .split("\n")
        .slice(2)
        .map((line) => wordsOf(line).slice(1, 4))
    : (turbomole?.split("$")[1] ?? "")
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => wordsOf(line).slice(0, 3));
  const scale = xyz ? 1 : convert(1, "bohr", "Å");
  const words = counted(rows.flat(), 3 * atoms, "optimised coordinates");
  const verdict = /(FAILED TO CONVERGE|CONVERGED AFTER)[^\d\n]*(\d+)/.exec(stdout);
  if (!verdict) throw new Error("xtb's output does not say whether the optimisation converged");
  return {
    coordinates: Float64Array.from(words, (word) => scale * toNumber(word, "optimised coordinates")),
    converged: verdict[1] === "CONVERGED AFTER",
    cycles: Number(verdict[2]),
  };
}

/** The true vibrations, without the translations and rotations. An imaginary frequency is negative. */
export function readSpectrum({ files }: XtbOutput, atoms: number): Spectrum {
  // xtb lists three false modes for an atom.
  if (atoms === 1) return { frequencies: [], ir_intensities: [], reduced_masses: [] };
  const rows = (files.vibspectrum ?? "")
    .split("\n")
    .filter((line) => /^\s*\d/.test(line))
    .map(wordsOf);
  const modes = counted(rows, 3 * atoms, "modes in vibspectrum").filter(([, label = ""]) =>
    /^[a-z]/i.test(label),
  );
  const masses = [...(files["g98.out"] ?? "").matchAll(/^ Red\. masses --(.*)$/gm)].flatMap((match) =>
    wordsOf(match[1]!),
  );
  return {
    frequencies: modes.map((row) => toNumber(row[2], "frequencies")),
    ir_intensities: modes.map((row) => toNumber(row[3], "infrared intensities")),
    reduced_masses: counted(masses, modes.length, "reduced masses").map((word) =>
      toNumber(word, "reduced masses"),
    ),
  };
}

export function readThermochemistry({ stdout }: XtbOutput): RawThermochemistry {
  const text = stdout.split("Thermodynamic Functions")[1] ?? "";
  const energy = (name: string, pattern: RegExp): number =>
    convert(toNumber(lastMatch(text, pattern), name), "E_h", "kJ/mol");
  // Four columns of 11 characters, which touch when the numbers are large.
  const totals = lastMatch(text, /^\s+TOT (.*\S)/) ?? "";
  return {
    zeroPointEnergy: energy("zero-point energy", /:: zero point energy\s+(\S+)/),
    freeEnergy: energy("free energy", /:: G\(RRHO\) contrib\.\s+(\S+)/),
    temperature: toNumber(lastMatch(text, /T\/K\s+H\(0\).*\n.*\n\s*(\S+)/), "temperature"),
    entropy: toNumber(totals.slice(-11), "entropy"),
    heatCapacity: convert(toNumber(totals.slice(-33, -22), "heat capacity"), "cal/mol/K", "J/mol/K"),
    symmetryNumber: toNumber(lastMatch(text, /rotational number\s+(\S+)/), "symmetry number"),
    pointGroup: lastMatch(text, /:\s+symmetry\s+(\w+)/) ?? "",
    isLinear: lastMatch(text, /linear.*\s(true|false)/) === "true",
    scaling: toNumber(lastMatch(text, /:\s+scaling factor\s+(\S+)/), "scaling factor"),
  };
}
