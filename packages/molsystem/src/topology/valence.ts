// The Lewis structure of one molecule, from its bonds and their geometry. Every atom starts with single bonds and a
// full octet, which gives the lowest possible charge. Each further bond, and each carbon ion turned from anion to
// cation, adds 2, and each radical adds 1. These steps are taken in a chemist's order until the charge is reached.

import { isMetal, valenceElectrons } from "../periodic.js";
import { sum } from "../sum.js";
import { Matching } from "./matching.js";
import { covalentRadius } from "./radii.js";

/** An atom, with its bonds to other nonmetals. */
export interface Site {
  readonly z: number;
  /** Shortest first, for their elements. */
  readonly bonds: readonly { readonly to: number; readonly length: number }[];
  readonly metalBonds: number;
  /** Whether two bonds are near to a line, or three to a plane. */
  readonly open: boolean;
}

export interface LewisForm {
  /** A pair of atoms for each bond beyond the single ones. */
  readonly pi: readonly (readonly [number, number])[];
  readonly charges: readonly number[];
  readonly radicals: readonly number[];
  readonly charge: number;
  /** The electrons that carbon lacks for an octet of bonds. Many mean that hydrogens are missing. */
  readonly openCarbon: number;
}

/** The charge that is wanted, and the most unpaired electrons that there may be. */
export interface Target {
  readonly charge: number;
  readonly unpaired: number;
}

/** How much shorter than a single bond, in Å, a bond must be to be multiple, and to be triple though bent. */
const [SHORT, VERY_SHORT] = [0.01, 0.22];

const electronsOf = (z: number): number => valenceElectrons(z) ?? 0;
const isHalogen = (z: number): boolean => electronsOf(z) === 7;

/** The charge of an atom with single bonds and its shell full, or undefined if it has no Lewis structure. */
function startingCharge(sites: readonly Site[], { z, bonds, metalBonds }: Site): number | undefined {
  const [electrons, count] = [electronsOf(z), bonds.length];
  if (isMetal(z)) return metalBonds === 0 && electrons <= 2 ? electrons : 0;
  if (z <= 2) return count > 1 ? undefined : electrons + count - 2;
  if (z === 5 && count !== 2) return count > 4 ? undefined : Math.min(0, 3 - count);
  if (count > 4 && z < 10) return undefined;
  const charge = count > 4 ? electrons - count : electrons + count - 8;
  // What bonds to terminal O, S or N will not use is held as lone pairs, as in SF₄, ClF₃ and XeF₂.
  const acceptors = bonds.filter(
    ({ to }) => sites[to]!.z > 5 && electronsOf(sites[to]!.z) + sites[to]!.bonds.length < 8,
  ).length;
  const left = charge - acceptors;
  // In I₃⁻ and SF₅⁻ the odd electron finds a partner, where in an iodonium or sulfonium ion it is lost.
  const halides = bonds.every(({ to }) => isHalogen(sites[to]!.z)) && (electrons > 6 || count > 4);
  return left > 0 && z > 10 ? charge - 2 * (halides ? Math.ceil(left / 2) : Math.floor(left / 2)) : charge;
}

/** The bond that an atom could still make. `spare` ones use a lone pair, and `bent` ones go against its shape. */
interface Slot {
  readonly atom: number;
  readonly kind: "needed" | "spare" | "bent";
}

function slotsOf({ z, bonds, open }: Site, atom: number, charge: number): Slot[] {
  if (z <= 2 || isMetal(z) || bonds.length === 0) return [];
  const room = Math.min(2, 4 - bonds.length);
  const linear = bonds.length === 2 && open;
  return Array.from({ length: Math.max(0, room) }, (_, k): Slot[] => {
    const against = k === 1 && bonds.length === 2 && !open && z < 10;
    if (charge + k < 0) return [{ atom, kind: against ? "bent" : "needed" }];
    if (against || z === 5 || isHalogen(z)) return [];
    // The middle nitrogen of an azide, nitrilium or isocyanide shows by its shape that it has no lone pair.
    return [{ atom, kind: linear && z === 7 ? "needed" : "spare" }];
  }).flat();
}

/** Whether a carbon that lacks a bond is, for want of a stated charge, an anion. */
function seemsAnionic(sites: readonly Site[], atom: number): boolean {
  const { bonds, metalBonds, open } = sites[atom]!;
  if (metalBonds > 0 || bonds.length < 3 || !open) return true;
  const flat = (at: number): number[] =>
    sites[at]!.bonds.map(({ to }) => to).filter((to) => sites[to]!.bonds.length < 4);
  const closesFive = (path: number[]): boolean =>
    flat(path.at(-1)!).some((next) =>
      path.length === 5 ? next === atom : !path.includes(next) && closesFive([...path, next]),
    );
  return closesFive([atom]);
}

/** The Lewis structure with the target's charge, or without a target the likeliest closed shell. */
export function lewisForm(sites: readonly Site[], target?: Target): LewisForm | undefined {
  const initial = sites.map((site) => startingCharge(sites, site));
  if (!initial.every((charge) => charge !== undefined)) return undefined;
  const slots = sites.flatMap((site, atom) => slotsOf(site, atom, initial[atom]!));
  const at = sites.map((): number[] => []);
  for (const [slot, { atom }] of slots.entries()) at[atom]!.push(slot);
  const shortening = (atom: number, { to, length }: Site["bonds"][number]): number =>
    covalentRadius(sites[atom]!.z) + covalentRadius(sites[to]!.z) - length;
  const matching = new Matching(
    slots.map(({ atom, kind }) =>
      sites[atom]!.bonds.flatMap((bond) =>
        at[bond.to]!.filter((other) => {
          const bent = Number(kind === "bent") + Number(slots[other]!.kind === "bent");
          return bond.to !== atom && bent !== 1 && shortening(atom, bond) > (bent ? VERY_SHORT : SHORT);
        }),
      ),
    ),
  );

  const isCarbon = (atom: number): boolean => !isMetal(sites[atom]!.z) && electronsOf(sites[atom]!.z) === 4;
  const chargeOf = (atom: number): number =>
    initial[atom]! + at[atom]!.filter((slot) => matching.mate[slot]! >= 0).length;
  const element = (slot: number): number => sites[slots[slot]!.atom]!.z;
  const needed = (slot: number): boolean => slots[slot]!.kind !== "spare";
  const onCarbon = (slot: number): boolean => needed(slot) && isCarbon(slots[slot]!.atom);
  const tightest = (slot: number): number =>
    shortening(slots[slot]!.atom, sites[slots[slot]!.atom]!.bonds[0]!);
  // Every atom gets one bond before any gets two, the ends first, so that an azide is N=N=N.
  const turn = (slot: number): number => {
    const { atom } = slots[slot]!;
    return 2 * at[atom]!.indexOf(slot) + Number(sites[atom]!.bonds.length > 1);
  };
  // Charges that are left over should land on the most electronegative atoms, which therefore go last.
  const roots = slots
    .map((_, slot) => slot)
    .filter(needed)
    .sort(
      (a, b) =>
        electronsOf(element(a)) - electronsOf(element(b)) || turn(a) - turn(b) || tightest(b) - tightest(a),
    );
  const carbons = roots.filter(onCarbon);
  const hasMetal = sites.some(({ metalBonds }) => metalBonds > 0);

  let lack = target && !hasMetal ? target.charge - sum(initial) : Infinity;
  const pair = (from: number[], accepts: (slot: number) => boolean, keep = 0): void => {
    lack -= 2 * matching.grow(from, accepts, Math.floor((lack - keep) / 2));
  };
  pair(carbons, onCarbon);
  pair(carbons, (slot) => needed(slot) && element(slot) === 7);
  pair(roots, needed);
  // An atom gives up a lone pair freely if an anion stays beside it, as in nitro groups, N-oxides, ozone and CO.
  const anionsBeside = (slot: number): number =>
    sum(sites[slots[slot]!.atom]!.bonds.map(({ to }) => Math.max(0, -chargeOf(to))));
  pair(roots, (slot) => anionsBeside(slot) > 1 + Math.max(0, chargeOf(slots[slot]!.atom)));
  const unpaired = hasMetal ? 0 : (target?.unpaired ?? 0);
  const cationic = carbons.filter((slot) => sites[slots[slot]!.atom]!.metalBonds === 0);
  pair(cationic, (slot) => element(slot) === 7, unpaired);
  pair(cationic, () => true, unpaired);
  if (Number.isFinite(lack)) pair(roots, () => true, unpaired);

  const charges = sites.map((_, atom) => chargeOf(atom));
  const pi = matching.mate.flatMap((mate, slot): [number, number][] =>
    mate > slot ? [[slots[slot]!.atom, slots[mate]!.atom]] : [],
  );
  expandOctets(sites, charges, pi);
  const anions = charges.flatMap((charge, atom) =>
    charge < 0 && sites[atom]!.bonds.length < 4 ? [atom] : [],
  );
  anions.sort((a, b) => electronsOf(sites[a]!.z) - electronsOf(sites[b]!.z));
  const openCarbon = sum(
    anions.filter(isCarbon).map((atom) => Math.max(0, -charges[atom]! - sites[atom]!.metalBonds)),
  );
  const radicals = sites.map(() => 0);
  if (Number.isFinite(lack)) {
    for (const atom of anions) {
      // An empty orbital: a cation, or a singlet carbene or nitrene.
      const sextet = isCarbon(atom) || (charges[atom]! < -1 && sites[atom]!.bonds.length > 0);
      if (sextet && lack - unpaired >= 1 && lack >= 2) [charges[atom], lack] = [charges[atom]! + 2, lack - 2];
    }
    for (const atom of anions) {
      radicals[atom] = Math.max(0, Math.min(lack, -charges[atom]!));
      charges[atom]! += radicals[atom];
      lack -= radicals[atom];
    }
    if (lack !== 0 || sum(radicals) > unpaired) return undefined;
  } else {
    for (const atom of anions.filter(isCarbon)) {
      const carbene = charges[atom] === -2 && sites[atom]!.metalBonds === 0;
      if (carbene || !seemsAnionic(sites, atom)) charges[atom]! += 2;
    }
    if (hasMetal) bindLigands(sites, charges, target?.charge ?? 0);
  }
  return { pi, charges, radicals, charge: sum(charges), openCarbon };
}

/** Writes S⁺-O⁻ as S=O, and likewise for every atom below the second period. */
function expandOctets(sites: readonly Site[], charges: number[], pi: [number, number][]): void {
  sites.forEach(({ z, bonds }, atom) => {
    if (z < 10 || isMetal(z)) return;
    const terminalFirst = bonds.toSorted((a, b) => sites[a.to]!.bonds.length - sites[b.to]!.bonds.length);
    for (const { to } of terminalFirst) {
      if (charges[atom]! <= 0 || charges[to]! >= 0 || sites[to]!.bonds.length > 3) continue;
      pi.push([atom, to]);
      charges[atom]!--;
      charges[to]!++;
    }
  });
}

/** An anion that is bonded to a metal shares its charge with it, and the metals take what the total leaves. */
function bindLigands(sites: readonly Site[], charges: number[], total: number): void {
  const metals = sites.flatMap(({ z }, atom) => (isMetal(z) ? [atom] : []));
  sites.forEach(({ metalBonds }, atom) => {
    charges[atom]! += Math.max(0, Math.min(metalBonds, -charges[atom]!));
  });
  let left = total - sum(charges);
  metals.forEach((atom, k) => {
    const share = Math.trunc(left / (metals.length - k)) || 0;
    charges[atom]! += share;
    left -= share;
  });
}
