// A structure goes to RDKit as a molfile, whose stereochemistry it reads from the coordinates.
import { elementSymbol } from "../elements.js";
import { isMetal } from "../periodic.js";
import { DATIVE, type Lewis, type LewisBond } from "./lewis.js";

/**
 * A V3000 molfile. Stating each valence keeps RDKit from adding hydrogens.
 * RDKit sees the hand of a pyramidal sulfur but not of a phosphine or arsine, so those are written as S⁺,
 * with their atomic number as the atom map. `restorePyramids` undoes that, and `pyramids` turns it off.
 */
export function toMolfile({ atoms, bonds, skeleton }: Lewis, x: Float64Array, pyramids = true): string {
  const bondsAt = atoms.map((): LewisBond[] => []);
  for (const bond of bonds) for (const end of [bond.a, bond.b]) bondsAt[end]!.push(bond);
  const atomLines = atoms.map(({ z, charge, isotope, radicals }, k) => {
    const own = bondsAt[k]!;
    const valence = own.reduce((sum, { b, order }) => sum + (order === DATIVE ? Number(b === k) : order), 0);
    const pyramid = pyramids && (z === 15 || z === 33) && charge === 0 && valence === 3 && own.length === 3;
    const place = [0, 1, 2].map((axis) => x[3 * k + axis]!.toFixed(8));
    const fields = [k + 1, pyramid ? "S" : elementSymbol(z), ...place, pyramid ? z : 0];
    if (charge || pyramid) fields.push(`CHG=${pyramid ? 1 : charge}`);
    if (isotope) fields.push(`MASS=${isotope}`);
    if (!skeleton || isMetal(z)) fields.push(`VAL=${valence || -1}`);
    else if (radicals) fields.push(`RAD=${radicals === 1 ? 2 : 3}`);
    return fields.join(" ");
  });
  // RDKit takes an atom's hand from its first three bonds. The outer three of a bridgehead in bicyclobutane are
  // flat or inside out, so bonds in triangles go first.
  const around = (k: number): number[] => bondsAt[k]!.map(({ a, b }) => a + b - k);
  const triangles = ({ a, b }: LewisBond): number => around(a).filter((k) => around(b).includes(k)).length;
  const bondLines = bonds
    .toSorted((p, q) => triangles(q) - triangles(p))
    .map(({ a, b, order }, k) => `${k + 1} ${order} ${a + 1} ${b + 1}`);
  const table = [
    ["BEGIN CTAB", `COUNTS ${atoms.length} ${bonds.length} 0 0 0`, "BEGIN ATOM", ...atomLines, "END ATOM"],
    bonds.length > 0 ? ["BEGIN BOND", ...bondLines, "END BOND"] : [],
    ["END CTAB"],
  ].flat();
  const header = `\n${"3D".padStart(22)}\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n`;
  return `${header}${table.map((line) => `M  V30 ${line}\n`).join("")}M  END\n`;
}

/** Puts back, in the SMILES of such a molfile, the atoms that were written as S⁺. */
export function restorePyramids(smiles: string): string {
  return smiles.replace(/([Ss])(@*(?:H\d?)?)\+:(15|33)\]/g, (_, sulfur: string, rest: string, z: string) => {
    const symbol = elementSymbol(Number(z));
    return `${sulfur === "s" ? symbol.toLowerCase() : symbol}${rest}]`;
  });
}
