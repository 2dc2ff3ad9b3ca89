import { unknownWord } from "@seamm-ts/seamm-core";

// The names that xtb 6.5.1 accepts, found by trying them with each method.
export const GBSA_GFN1: readonly string[] = [
  "acetone",
  "acetonitrile",
  "benzene",
  "CH2Cl2",
  "CHCl3",
  "CS2",
  "DMSO",
  "ether",
  "H2O",
  "methanol",
  "THF",
  "toluene",
];
export const GBSA: readonly string[] = [...GBSA_GFN1, "DMF", "n-hexane"];

/** The solvents of ALPB, which include those of GBSA. */
export const SOLVENTS: readonly string[] = [
  ...GBSA,
  ...[
    "aniline",
    "benzaldehyde",
    "dioxane",
    "ethanol",
    "ethylacetate",
    "furane",
    "hexadecane",
    "nitromethane",
  ],
  ...["octanol", "phenol", "woctanol"],
].sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));

const COMMON_NAMES = new Map([
  ["water", "H2O"],
  ["hexane", "n-hexane"],
  ["chloroform", "CHCl3"],
  ["dichloromethane", "CH2Cl2"],
  ["diethyl ether", "ether"],
  ["ethyl acetate", "ethylacetate"],
  ["furan", "furane"],
  ["tetrahydrofuran", "THF"],
]);

/** The name by which xtb knows a solvent in a model. */
export function solventName(model: string, solvent: string): string {
  const name = solvent.trim().toLowerCase();
  // CPCM-X has a list of its own, of names and not formulas.
  if (model === "CPCM-X") return name === "h2o" ? "water" : name;
  return COMMON_NAMES.get(name) ?? SOLVENTS.find((known) => known.toLowerCase() === name) ?? name;
}

/** Why ALPB or GBSA cannot use a solvent with a method, if it cannot. */
export function solventProblem(model: string, method: string, solvent: string): string | undefined {
  const name = solventName(model, solvent);
  if (!SOLVENTS.includes(name)) return unknownWord("solvent", solvent, [...SOLVENTS, ...COMMON_NAMES.keys()]);
  const known = model === "ALPB" ? SOLVENTS : method === "GFN1-xTB" ? GBSA_GFN1 : GBSA;
  return known.includes(name)
    ? undefined
    : `${model} has no parameters for ${name} with ${method}: use ALPB, which has`;
}
