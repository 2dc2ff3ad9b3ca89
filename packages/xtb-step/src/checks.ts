import { elementSymbol, type Structure } from "@seamm-ts/molsystem";
import { type Installation, messageOf } from "@seamm-ts/seamm-core";
import { extraArguments } from "./keywords.js";
import type { Model, OptimizationSettings } from "./parameters.js";
import { isAtLeast } from "./program.js";
import { solventProblem } from "./solvents.js";

/** The settings of any sub-step, those that are known. */
export type Settings = Partial<
  Model & OptimizationSettings & { readonly temperature: number; readonly optimizeFirst: boolean }
>;

/** What is wrong with the settings, as pairs of a message and a parameter's key. */
export function settingsProblems(settings: Settings, xtb: Installation | undefined): [string, string][] {
  const { method, solvation, solvent } = settings;
  const problems: [string | undefined, string][] = [];
  if (solvation === "CPCM-X") {
    if (xtb && !isAtLeast(xtb, 6, 7)) {
      problems.push([
        `CPCM-X needs xtb 6.7 or later, and ${xtb.path} is ${xtb.version}: use ALPB, or a newer xtb`,
        "solvation model",
      ]);
    }
    if (method === "GFN-FF")
      problems.push(["CPCM-X needs a wavefunction, which GFN-FF lacks: use ALPB", "solvation model"]);
    // xtb refuses an optimisation, and for a Hessian gives the energy and frequencies in an ideal conductor.
    if (settings.level !== undefined || settings.temperature !== undefined)
      problems.push([
        "CPCM-X has no gradients: use ALPB here, and CPCM-X in an Energy step that follows",
        "solvation model",
      ]);
  }
  if (solvation && solvation !== "none" && solvent !== undefined) {
    // An xtb newer than our lists may know more solvents, and says so itself if it does not.
    const isListed = solvation !== "CPCM-X" && !(xtb && isAtLeast(xtb, 6, 8));
    if (!/^\s*\w/.test(solvent)) problems.push([`"${solvent}" is not the name of a solvent`, "solvent"]);
    else if (isListed) problems.push([solventProblem(solvation, method ?? "GFN2-xTB", solvent), "solvent"]);
  }
  try {
    extraArguments(settings);
  } catch (error) {
    problems.push([messageOf(error), "extra keywords"]);
  }
  return problems.filter((problem): problem is [string, string] => problem[0] !== undefined);
}

/** xtb 6.7.0 and 6.7.1 say that they have changed an atom's mass, and then use the usual one. */
export function checkIsotopes({ attributes }: Structure, xtb: Installation): void {
  if (/^6\.7\.[01](?!\d)/.test(xtb.version) && Array.from(attributes?.isotope ?? [], Boolean).includes(true))
    throw new Error(
      `xtb ${xtb.version} ignores the masses of isotopes, which this structure has: use another version, such as 6.5.1, for its frequencies`,
    );
}

const RADON = 86;

/** For each part of the periodic table, its last element and the electrons that xtb leaves in the core. */
const CORES = [
  [2, 0],
  [10, 2],
  [18, 10],
  [29, 18],
  [36, 28],
  [47, 36],
  [54, 46],
  [56, 54],
  [79, 68],
  [RADON, 78],
] as const;

const isLanthanide = (z: number): boolean => z >= 57 && z <= 71;

/** A lanthanide has three valence electrons in xtb, whatever its f shell holds. */
function valenceElectrons(z: number): number {
  return isLanthanide(z) ? 3 : z - CORES.find(([last]) => z <= last)![1];
}

/**
 * The structure with the charge and multiplicity to calculate: those of the parameters, else its own.
 * Throws for what xtb would crash on, or would quietly change.
 */
export function moleculeToCalculate(
  structure: Structure,
  model: Pick<Model, "charge" | "multiplicity">,
): Structure {
  const { charge = structure.charge, multiplicity = structure.multiplicity } = model;
  const elements = [...structure.atomicNumbers];
  if (elements.length === 0) throw new Error("the current configuration has no atoms");
  if (structure.cell)
    throw new Error("the current configuration is periodic, and the xTB step is for molecules only");
  const heavy = elements.find((z) => z > RADON);
  if (heavy) throw new Error(`xtb covers hydrogen to radon, and the structure has ${elementSymbol(heavy)}`);

  const valence = elements.reduce((sum, z) => sum + valenceElectrons(z), -charge);
  const unpaired = multiplicity - 1;
  const pair = `charge ${charge} and multiplicity ${multiplicity} are impossible together`;
  if (valence < 0)
    throw new Error(
      `${pair}: the molecule has only ${valence + charge} valence electrons when it is neutral`,
    );
  if (unpaired > valence || (valence - unpaired) % 2 !== 0) {
    const electrons = elements.some(isLanthanide)
      ? `xtb keeps a lanthanide's f electrons in the core, which leaves ${valence} valence electrons`
      : `the molecule then has ${elements.reduce((sum, z) => sum + z, -charge)} electrons`;
    const allowed = [1, 3].map((first) => first + (valence % 2)).filter((value) => value <= valence + 1);
    throw new Error(
      `${pair}: ${electrons}. Is a charge or a hydrogen missing? If not, set the multiplicity, as to ${allowed.join(" or ")}`,
    );
  }
  return { ...structure, charge, multiplicity };
}
