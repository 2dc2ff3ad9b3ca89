import { bondOffsets } from "../crystal/index.js";
import { UNIT } from "../crystal/matrix.js";
import { elementSymbol } from "../elements.js";
import { gatherAtoms } from "../select.js";
import type { Bonds, Structure } from "../structure.js";
import { adjacency } from "./adjacency.js";
import { connect } from "./connect.js";
import { addProduct, bestRotation, rotated } from "./rotation.js";
import { bestPairing, type Shape } from "./symmetric-fit.js";

export interface AlignOptions {
  /** Whether hydrogens count. True by default. */
  readonly hydrogens?: boolean;
  /**
   * Whether to pair the atoms in the best way that keeps the bonds, as when a phenyl ring has flipped. They may then be
   * in any order. False by default, which pairs them as they are listed.
   */
  readonly symmetry?: boolean;
}

export interface RmsdOptions extends AlignOptions {
  /** Whether to superpose the structures first. True by default; docked poses are compared without. */
  readonly fit?: boolean;
}

export interface Alignment {
  /** The second structure, moved onto the first. Its atoms keep their order, and it has no cell. */
  readonly structure: Structure;
  /** In Å. */
  readonly rmsd: number;
  /** Each atom that was compared: its position in the first structure, then in the second. */
  readonly pairs: readonly (readonly [number, number])[];
}

/** The atoms that count, about their centre when they are to be fitted. */
interface Points {
  readonly structure: Structure;
  readonly atoms: readonly number[];
  readonly x: Float64Array;
  readonly centre: readonly number[];
}

function pointsOf(structure: Structure, hydrogens: boolean, fit: boolean): Points {
  if (structure.symmetry || (structure.cell && bondOffsets(structure).some(Boolean))) {
    throw new Error(
      "Cannot compare a crystal with symmetry, or with bonds across its cell. Use extractMolecule or reimageBondedAtoms first",
    );
  }
  const { atomicNumbers, coordinates } = structure;
  const atoms = [...atomicNumbers.keys()].filter((atom) => hydrogens || atomicNumbers[atom] !== 1);
  const x = gatherAtoms({ atomicNumbers, coordinates }, atoms).coordinates;
  const centre = [0, 0, 0];
  for (let k = 0; fit && k < x.length; k++) centre[k % 3]! += x[k]! / atoms.length;
  return { structure, atoms, x: x.map((value, k) => value - centre[k % 3]!), centre };
}

/**
 * Atoms are told apart by element, and carbons by their hydrogens. Bond orders and charges do not count, so that the
 * oxygens of a carboxyl group are alike. Where hydrogens are not listed, a carbon's saturation stands in for them.
 */
function shapes(both: readonly Points[]): Shape[] {
  const all = (test: (structure: Structure) => boolean): boolean =>
    both.every(({ structure }) => test(structure));
  const bonded = all(({ bonds }) => bonds.i.length > 0);
  const listed = all(({ atomicNumbers }) => atomicNumbers.includes(1));
  const ordered = !listed && all(({ bonds }) => bonds.order.some((order) => order > 1));
  return both.map(({ structure, atoms, x }) => {
    const z = structure.atomicNumbers;
    const { i, j }: Pick<Bonds, "i" | "j"> = bonded
      ? structure.bonds
      : connect({ ...structure, cell: undefined }, {});
    const local = new Int32Array(z.length).fill(-1);
    for (const [k, atom] of atoms.entries()) local[atom] = k;
    const marks = new Uint8Array(z.length);
    const kept = [...i.keys()].filter((bond) => {
      for (const [atom, other] of [
        [i[bond]!, j[bond]!],
        [j[bond]!, i[bond]!],
      ] as const) {
        if (listed && z[atom] === 6 && z[other] === 1) marks[atom]!++;
        if (ordered && z[atom] === 6 && structure.bonds.order[bond]! > 1) marks[atom] = 1;
      }
      return local[i[bond]!]! >= 0 && local[j[bond]!]! >= 0;
    });
    const ends = (column: Uint32Array): Uint32Array =>
      Uint32Array.from(kept, (bond) => local[column[bond]!]!);
    const colours = atoms.map((atom) => z[atom]! + 128 * marks[atom]!);
    return { rows: adjacency({ i: ends(i), j: ends(j) }, atoms.length), colours, x };
  });
}

function pairing(
  first: Points,
  second: Points,
  { hydrogens = true, symmetry, fit = true }: RmsdOptions,
): number[] {
  const what = hydrogens ? "atoms" : "atoms besides hydrogen";
  if (first.atoms.length !== second.atoms.length || first.atoms.length === 0) {
    throw new RangeError(
      `Cannot compare structures of ${first.atoms.length} and ${second.atoms.length} ${what}`,
    );
  }
  if (symmetry) {
    const [a, b] = shapes([first, second]);
    return bestPairing(a!, b!, fit);
  }
  return first.atoms.map((atom, k) => {
    const [own, other] = [
      first.structure.atomicNumbers[atom]!,
      second.structure.atomicNumbers[second.atoms[k]!]!,
    ];
    if (own === other) return k;
    throw new RangeError(
      `Cannot compare the structures: atom ${atom} of the first is ${elementSymbol(own)}, and atom ${second.atoms[k]} ` +
        `of the second is ${elementSymbol(other)}. With symmetry: true the atoms may be in any order`,
    );
  });
}

function superpose(reference: Structure, other: Structure, options: RmsdOptions) {
  const { hydrogens = true, fit = true } = options;
  const [first, second] = [pointsOf(reference, hydrogens, fit), pointsOf(other, hydrogens, fit)];
  const map = pairing(first, second, options);
  const products = new Array<number>(9).fill(0);
  for (let k = 0; k < map.length; k++) addProduct(products, first.x, k, second.x, map[k]!);
  const rotation = fit ? bestRotation(products) : UNIT;
  // From the distances themselves: the formula in the eigenvalue loses half its digits near zero.
  const moved = rotated(rotation, second.x);
  const squares = first.x.reduce(
    (sum, value, k) => sum + (value - moved[3 * map[Math.floor(k / 3)]! + (k % 3)]!) ** 2,
    0,
  );
  return { first, second, map, rotation, rmsd: Math.sqrt(squares / map.length) };
}

/** The root-mean-square distance in Å between like atoms, all weighted equally, after the best rotation and translation. */
export function rmsd(reference: Structure, other: Structure, options: RmsdOptions = {}): number {
  return superpose(reference, other, options).rmsd;
}

/** Turns and moves `other`, without reflection, to the least RMSD from `reference`. Velocities and gradients turn too. */
export function align(reference: Structure, other: Structure, options: AlignOptions = {}): Alignment {
  const { first, second, map, rotation, rmsd } = superpose(reference, other, { ...options, fit: true });
  const { cell: _cell, statedGroup: _group, velocities, gradients, bonds, ...rest } = other;
  const centred = other.coordinates.map((value, k) => value - second.centre[k % 3]!);
  const structure = {
    ...rest,
    coordinates: rotated(rotation, centred).map((value, k) => value + first.centre[k % 3]!),
    bonds: { i: bonds.i, j: bonds.j, order: bonds.order },
    ...(velocities && { velocities: rotated(rotation, velocities) }),
    ...(gradients && { gradients: rotated(rotation, gradients) }),
  };
  return { structure, rmsd, pairs: map.map((image, k) => [first.atoms[k]!, second.atoms[image]!]) };
}
