// The element of an atom whose record does not give one.
import { NO_ELEMENT } from "../sites/sites.js";
import { type Nuclide, toNuclide } from "../words.js";

export const NO_NUCLIDE: Nuclide = { z: 0, isotope: 0 };

/** Amino acids with the names that forcefields give their forms, nucleotides and water. */
const STANDARD_RESIDUE = new RegExp(
  "^(?:[NC]?(?:ALA|ARG|AS[NPHX]|CY[SXM]|GL[NUYHX]|HI[SDEP]|HS[DEP]|ILE|LEU|LY[SN]|MET|PHE|PRO|SER|THR|TRP|TYR|VAL).?" +
    "|ACE|NME|UNK|[DR]?[ACGTU][35]?|ADE|CYT|GUA|THY|URA|HOH|DOD|WAT|SOL|TIP.?|SPCE?)$",
);
/** CHARMM's names. */
const IONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ LIT: "Li", SOD: "Na", POT: "K", RUB: "Rb", CES: "Cs", CAL: "Ca", BAR: "Ba", CLA: "Cl" }),
);
/** Starts of names that hardly ever mean an element of one letter, unlike CA, CD, HG and NA. */
const PLAINLY_TWO_LETTERS = /^(?:CL|BR|FE|ZN|MG|MN|SE|SI|LI|AL)/;

/**
 * The element that a name implies. `field` is columns 13 to 16, in which the standard puts a symbol of one letter
 * in the second place; `aligned` says whether the file keeps to that.
 */
export function elementOfName(field: string, residue: string, aligned: boolean): Nuclide | undefined {
  const written = /[a-z]+/i.exec(field)?.[0] ?? "";
  const letters = written.toUpperCase();
  const [one, two] = [letters.slice(0, 1), letters.slice(0, 2)];
  if (STANDARD_RESIDUE.test(residue) && /^[CNOSPHD]/.test(letters)) return toNuclide(one);
  if (NO_ELEMENT.has(letters) || letters === "EPW" || letters === "UNK") return NO_NUCLIDE;
  const ion = letters === /[a-z]+/i.exec(residue)?.[0].toUpperCase();
  if (ion && IONS.has(letters)) return toNuclide(IONS.get(letters)!);
  // A name of four characters has to start in the first place, whatever its element.
  const placed = aligned && /^[a-z]{2}.?\s*$/i.test(field) && one !== "H";
  const double =
    (ion && letters === two) || placed || /^[A-Z][a-z]$/.test(written) || PLAINLY_TWO_LETTERS.test(letters);
  return (double ? toNuclide(two) : undefined) ?? toNuclide(one) ?? toNuclide(two);
}
