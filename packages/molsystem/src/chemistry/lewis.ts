// Completes the Lewis structure that identifiers need. Files and databases often give only the bonds and the
// net charge, so formal charges are worked out where one answer fits, and anything else is an error.

import { AROMATIC } from "../bond-orders.js";
import { elementSymbol } from "../elements.js";
import { isMetal, isNobleGas, valenceElectrons } from "../periodic.js";
import type { Structure } from "../structure.js";
import { sum } from "../sum.js";
import { Matching } from "../topology/matching.js";

export interface LewisAtom {
  readonly z: number;
  readonly isotope: number;
  readonly radicals: number;
  charge: number;
  /** The sum of its bond orders, without the dative bonds that it gives. */
  valence: number;
}

export interface LewisBond {
  a: number;
  b: number;
  /** 1 to 4, or `DATIVE` from `a` to `b`. */
  order: number;
}

export interface Lewis {
  readonly atoms: readonly LewisAtom[];
  readonly bonds: readonly LewisBond[];
  /** Whether this is a skeleton drawn without hydrogens, whose open valences stand for them. */
  readonly skeleton: boolean;
}

/** Words an error for what the caller was doing. */
export type Failure = (reason: string) => Error;

export const DATIVE = 9;

/** The bonds that a nonmetal lacks, or minus those that it has too many. */
export function openValence({ z, charge, valence, radicals }: LewisAtom): number {
  if (isMetal(z) || isNobleGas(z)) return 0;
  const electrons = valenceElectrons(z)! - charge;
  const lack = Math.min(electrons, (z === 1 ? 2 : 8) - electrons) - valence - radicals;
  // Below the second period, each lone pair can open into two more bonds. RDKit reads pentavalent N too.
  const expands = (z > 10 || (z === 7 && valence === 5)) && valence + radicals <= electrons;
  return lack < 0 && expands ? -lack % 2 : lack;
}

/** Makes aromatic bonds double until no more can be. `cations` is how many atoms may become onium ions for it. */
export function kekulize(atoms: readonly LewisAtom[], aromatic: readonly LewisBond[], cations: number): void {
  const around = atoms.map((): number[] => []);
  for (const { a, b } of aromatic) {
    around[a]!.push(b);
    around[b]!.push(a);
  }
  const matching = new Matching(around);
  const isOpen = (atom: number): boolean => openValence(atoms[atom]!) > 0;
  const match = (
    starts: (atom: number) => boolean,
    accepts: (end: number) => boolean,
    most?: number,
  ): number => matching.grow([...atoms.keys()].filter(starts), accepts, most);

  // Carbons go first, so that a charge which is left over lands on a heteroatom.
  const isOpenCarbon = (atom: number): boolean => atoms[atom]!.z === 6 && isOpen(atom);
  match(isOpenCarbon, isOpenCarbon);
  match(isOpenCarbon, isOpen);
  match(isOpen, isOpen);
  match(isOpen, (atom) => atoms[atom]!.z === 7, cations);
  match(isOpen, (atom) => [8, 16].includes(atoms[atom]!.z), cations);
  for (const bond of aromatic.filter(({ a, b }) => matching.mate[a] === b)) {
    bond.order = 2;
    atoms[bond.a]!.valence++;
    atoms[bond.b]!.valence++;
  }
}

/** A bond to a metal is dative when the other atom is complete without it. */
export function markDative(atoms: readonly LewisAtom[], bonds: readonly LewisBond[]): void {
  for (const bond of bonds) {
    const [donor, metal] = isMetal(atoms[bond.a]!.z) ? [bond.b, bond.a] : [bond.a, bond.b];
    const atom = atoms[donor]!;
    if (bond.order !== 1 || !isMetal(atoms[metal]!.z) || openValence(atom) === 0) continue;
    if (openValence({ ...atom, valence: atom.valence - 1 }) > 0 || openValence(atom) > 1) continue;
    Object.assign(bond, { a: donor, b: metal, order: DATIVE });
    atom.valence--;
  }
}

/** Gives formal charges that add up to `net`, where the bonds leave one way to do so. */
function inferCharges(atoms: readonly LewisAtom[], net: number, unpaired: number): void {
  for (const atom of atoms) {
    const open = openValence(atom);
    const onium = open === 1 && atom.z > 10 && atom.valence > 8 - valenceElectrons(atom.z)!;
    const spare = (valenceElectrons(atom.z) ?? 0) - atom.valence;
    if (open < 0) atom.charge = spare < 0 ? spare : -open;
    else if (onium && (unpaired === 0 || net > 0)) atom.charge = atom.valence < 5 ? 1 : -1;
  }
  const sites = atoms.filter((atom) => openValence(atom) > 0);
  const open = sum(sites.map(openValence));
  const left = (): number => net - sum(atoms.map(({ charge }) => charge));
  const metals = atoms.filter(({ z }) => isMetal(z));
  const ions = metals.filter(({ z, valence }) => valence === 0 && (valenceElectrons(z) ?? 3) <= 2);
  if (atoms.length > 1 && left() + open > 0) for (const ion of ions) ion.charge = valenceElectrons(ion.z)!;
  const variable = metals.filter(({ charge }) => charge === 0);
  if (variable.length === 1 && left() + open >= Math.min(0, net)) variable[0]!.charge = left() + open;

  const rest = left();
  if (rest === -open) for (const site of sites) site.charge = -openValence(site);
  else if (sites.length === 1 && Math.abs(rest) <= open) sites[0]!.charge = rest;
  else if (atoms.length === 1) atoms[0]!.charge = net;
}

/** Refuses atoms that have no bonds only because their file had none. */
export function requireBonds({ atomicNumbers, attributes, bonds }: Structure, failure: Failure): void {
  const standsAlone = (z: number, atom: number): boolean =>
    Boolean(attributes?.formal_charge?.[atom] || attributes?.radical_electrons?.[atom]) ||
    isNobleGas(z) ||
    valenceElectrons(z) === 2;
  if (bonds.i.length === 0 && atomicNumbers.length > 1 && !atomicNumbers.every(standsAlone)) {
    throw failure("it has no bonds. Use perceiveBonds, or read it from a format that has them, such as SDF");
  }
}

/** The atoms and bonds as they are stated. Aromatic bonds are single so far, and are also listed apart. */
export function statedStructure(
  structure: Structure,
  failure: Failure,
): Omit<Lewis, "skeleton"> & { readonly aromatic: readonly LewisBond[] } {
  const { atomicNumbers, attributes } = structure;
  const value = (name: string, atom: number): number => Number(attributes?.[name]?.[atom]) || 0;
  const atoms = Array.from(atomicNumbers, (z, k): LewisAtom => {
    const [isotope, radicals, charge] = [
      value("isotope", k),
      value("radical_electrons", k),
      value("formal_charge", k),
    ];
    return { z, isotope, radicals, charge, valence: 0 };
  });
  const aromatic: LewisBond[] = [];
  const bonds = Array.from(structure.bonds.order, (order, k): LewisBond => {
    const bond = {
      a: structure.bonds.i[k]!,
      b: structure.bonds.j[k]!,
      order: order === AROMATIC ? 1 : order,
    };
    if (order < 1 || order > AROMATIC) {
      throw failure(
        `the bond between atoms ${bond.a + 1} and ${bond.b + 1} is not single, multiple or aromatic`,
      );
    }
    if (order === AROMATIC) aromatic.push(bond);
    atoms[bond.a]!.valence += bond.order;
    atoms[bond.b]!.valence += bond.order;
    return bond;
  });
  return { atoms, bonds, aromatic };
}

/** The atoms as they are stated, with Kekulé and dative bonds. They may be a fragment of a molecule. */
export function kekuleStructure(structure: Structure, failure: Failure): Omit<Lewis, "skeleton"> {
  const { atoms, bonds, aromatic } = statedStructure(structure, failure);
  const charged = atoms.some(({ charge }) => charge !== 0);
  const anions = atoms.filter((atom) => atom.z !== 6 && atom.valence <= 1 && openValence(atom) > 0).length;
  kekulize(atoms, aromatic, charged ? 0 : Math.max(0, structure.charge + anions));
  markDative(atoms, bonds);
  return { atoms, bonds };
}

/** The atoms and Kekulé bonds of a structure, with formal charges. `failure` words an error. */
export function lewisStructure(structure: Structure, failure: Failure): Lewis {
  const { charge: net, multiplicity } = structure;
  requireBonds(structure, failure);
  const { atoms, bonds } = kekuleStructure(structure, failure);
  const charged = atoms.some(({ charge }) => charge !== 0);
  const bare = atoms.every(({ z }) => z !== 1);
  const unpaired = Math.max(0, multiplicity - 1 - sum(atoms.map(({ radicals }) => radicals)));
  // More open valences on carbon than a carbene, the charge and the spin explain can only be hydrogens.
  const openCarbon = sum(atoms.filter(({ z }) => z === 6).map(openValence));
  const skeleton = bare && bonds.length > 0 && openCarbon > 2 + unpaired + (charged ? 0 : Math.abs(net));
  if (!charged && !skeleton) inferCharges(atoms, net, unpaired);

  const total = sum(atoms.map(({ charge }) => charge));
  if (total !== net) {
    throw failure(
      charged
        ? `its formal charges add up to ${total}, but its charge is ${net}. Correct one or the other`
        : `its bonds do not show which atoms are charged, for a total of ${net}. Set the atoms' formal_charge`,
    );
  }
  const odd = atoms.filter((atom) => openValence(atom) > 0 && openValence(atom) !== 2);
  const carbenes = atoms.filter((atom) => openValence(atom) === 2);
  if (!skeleton && atoms.length > 1 && (odd.length > unpaired || carbenes.length > 1 + unpaired / 2)) {
    const atom = odd[0] ?? carbenes[0]!;
    throw failure(
      `atom ${atoms.indexOf(atom) + 1} (${elementSymbol(atom.z)}) has too few bonds for multiplicity ${multiplicity}. ` +
        "Add the missing hydrogens or bond orders, or set the atoms' formal_charge or radical_electrons",
    );
  }
  return { atoms, bonds, skeleton };
}
