import type { Structure } from "@seamm-ts/molsystem";
import type { Calculation } from "./calculation.js";
import { QUASI_RRHO } from "./citations.js";
import { rotationalSymmetryNumber, straighten } from "./geometry.js";
import { NEARLY_STRAIGHT } from "./optimize.js";
import { type Point, readSpectrum, readThermochemistry, type Spectrum } from "./output.js";
import { pointReport, spectrumReport, thermochemistryReport } from "./report.js";
import { type Thermochemistry, thermochemistry } from "./thermochemistry.js";

/** In Å from the axis. xtb 6.5 aborts when its search for symmetry finds a linear group, which it may within this. */
const COULD_SEEM_LINEAR = 0.2;
/** xtb does not look for symmetry in a larger molecule. */
const MOST_ATOMS_FOR_SYMMETRY = 200;
/** In 1/cm. xtb's thermochemistry takes a smaller imaginary frequency for noise, and counts it as real. */
const IMAGINARY_CUTOFF = 20;

/** The Hessian of a molecule as it stands, and all that follows from it. */
export async function vibrate(
  calculation: Calculation,
  molecule: Structure,
  { temperature, pressure }: { readonly temperature: number; readonly pressure: number },
): Promise<Point & Spectrum & Thermochemistry & { imaginary_frequencies: number }> {
  const { context } = calculation;
  const atoms = molecule.atomicNumbers.length;
  const { deviation } = straighten(molecule);
  // xtb's own symmetry number also takes no notice of isotopes.
  const findSymmetry =
    deviation > COULD_SEEM_LINEAR && atoms <= MOST_ATOMS_FOR_SYMMETRY && !molecule.attributes?.isotope;

  const task = { kind: "hessian", temperature, findSymmetry } as const;
  const { point, spectrum, raw } = await calculation.run(molecule, task, "", (output) => ({
    point: calculation.readPoint(output),
    spectrum: readSpectrum(output, atoms),
    raw: readThermochemistry(output),
  }));
  const symmetryNumber = findSymmetry
    ? raw.symmetryNumber
    : rotationalSymmetryNumber(molecule, deviation < NEARLY_STRAIGHT);
  const { multiplicity } = molecule;
  const values = thermochemistry(raw, {
    temperature,
    pressure,
    symmetryNumber,
    multiplicity,
    totalEnergy: point.total_energy,
  });

  const group = raw.pointGroup.replace(/^./, (letter) => letter.toUpperCase());
  const symmetry = findSymmetry ? `${group}, ` : raw.isLinear && atoms > 1 ? "linear, " : "";
  context.print(
    [pointReport(point), spectrumReport(spectrum), thermochemistryReport(values, symmetry)].join("\n"),
  );
  if (raw.scaling !== 1 && atoms > 1)
    context.print(`xtb scales the frequencies by ${raw.scaling} for this thermochemistry.`);
  context.cite(QUASI_RRHO);

  const imaginary = spectrum.frequencies.filter((frequency) => frequency < 0);
  if (imaginary.length > 0) {
    const listed = imaginary.map((frequency) => `${(-frequency).toFixed(1)}i`).join(", ");
    context.warn(
      `this geometry is not a minimum, since it has imaginary frequencies (${listed} 1/cm). ` +
        `The thermochemistry leaves out those above ${IMAGINARY_CUTOFF}i, and takes the others as real`,
    );
  }
  if (!raw.isLinear && deviation < NEARLY_STRAIGHT) {
    context.warn(
      `the molecule is ${deviation.toFixed(3)} Å from linear, so xtb took it as bent and lost one bending mode: optimise it first`,
    );
  }
  if (values.entropy < 0)
    context.warn(
      "the entropy is negative, since the classical ideal gas does not hold at this temperature and pressure",
    );
  return { ...point, ...spectrum, ...values, imaginary_frequencies: imaginary.length };
}
