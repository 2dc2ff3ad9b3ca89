// Mends the radicals that the InChI library leaves in the wrong place, or where a molecule has a closed shell.

import { isMetal, valenceElectrons } from "../../periodic.js";
import type { Rdkit } from "../rdkit.js";
import type { JsonMolecule } from "../read-smiles.js";
import { conjugated, draw, exchanged } from "./drawing.js";

/** Turns a nitrene, N-N=X, into N⁻=N⁺=X, as in the azide ion. */
export function withoutNitrenes(rdkit: Rdkit, smiles: string): string | undefined {
  const { molecule, around, write } = draw(rdkit, smiles);
  const { atoms, bonds } = molecule;
  atoms.forEach(({ z, nRad }, atom) => {
    const [link] = around[atom]!;
    if (z !== 7 || nRad !== 2 || !link || atoms[link.atom]!.z !== 7 || around[link.atom]!.length !== 2)
      return;
    atoms[atom] = { ...atoms[atom], nRad: 0, chg: -1 };
    atoms[link.atom] = { ...atoms[link.atom], chg: 1 };
    bonds[link.bond] = { atoms: bonds[link.bond]!.atoms, bo: 2 };
  });
  return write(molecule);
}

/** Moves a radical to a ring atom that has two double bonds, which turns a ring allene into an aryl radical. */
export function withoutRingAllenes(rdkit: Rdkit, smiles: string): string | undefined {
  const drawing = draw(rdkit, smiles);
  const { molecule, around } = drawing;
  const inRings = new Set(molecule.extensions?.[0]?.atomRings?.filter(({ length }) => length < 8).flat());
  const isAllene = (atom: number): boolean =>
    inRings.has(atom) && around[atom]!.every(({ bond }) => molecule.bonds[bond]!.bo === 2);
  for (const [from, { nRad }] of molecule.atoms.entries()) {
    const [to, path] =
      (nRad === 1 && conjugated(molecule, drawing, from).find(([atom]) => isAllene(atom))) || [];
    if (to === undefined) continue;
    molecule.atoms[from] = { ...molecule.atoms[from], nRad: 0 };
    molecule.atoms[to] = { ...molecule.atoms[to], nRad: 1 };
    molecule.bonds = exchanged(molecule, path!);
  }
  return drawing.write(molecule);
}

/** InChI counts antimony as a metal. */
const metalsOf = ({ atoms }: JsonMolecule): number[] =>
  atoms.flatMap(({ z = 6 }, atom) => (isMetal(z) || z === 51 ? [atom] : []));

/** Bonds a molecule's one metal to the radicals that InChI cut from it, and then to the anions, as in CH₃MgBr. */
export function withMetalJoined(rdkit: Rdkit, smiles: string): string | undefined {
  const { molecule, write } = draw(rdkit, smiles);
  const { atoms, bonds } = molecule;
  const [metal, ...more] = metalsOf(molecule);
  if (metal === undefined || more.length > 0 || !atoms.some(({ nRad }, atom) => nRad && atom !== metal))
    return smiles;
  let charge = atoms[metal]!.chg ?? 0;
  atoms.forEach(({ nRad = 0, chg = 0 }, atom) => {
    const shared = Number(chg === -1 && charge > 0);
    if (atom === metal || nRad + shared === 0) return;
    atoms[atom] = { ...atoms[atom], nRad: 0, chg: chg + shared };
    bonds.push({ atoms: [metal, atom], bo: nRad + shared });
    charge -= shared;
  });
  atoms[metal] = { ...atoms[metal], nRad: 0, chg: charge };
  return write(molecule);
}

/** Whether a metal lies loose among other parts, other than as an ion of group 1 or 2. */
export function hasLooseMetal(rdkit: Rdkit, smiles: string): boolean {
  const { molecule, around } = draw(rdkit, smiles);
  return metalsOf(molecule).some((atom) => {
    const { z = 6, chg = 0 } = molecule.atoms[atom]!;
    const saltIon = chg === valenceElectrons(z) && chg <= 2 && ![30, 48, 80].includes(z);
    return molecule.atoms.length > 1 && around[atom]!.length === 0 && !saltIon;
  });
}
