// What the two versions of a molfile share.

import { AROMATIC } from "../../bond-orders.js";
import type { Bonds } from "../../structure.js";
import type { Lines } from "../lines.js";
import { show } from "../wording.js";
import { toNuclide } from "../words.js";

/** A connection table as it stands. Columns hold 0 for an atom that has no value. */
export interface Table {
  readonly atomicNumbers: Uint8Array;
  readonly coordinates: Float64Array;
  readonly charges: Float64Array;
  readonly isotopes: Float64Array;
  /** 1 singlet, 2 doublet, 3 triplet. */
  readonly radicals: Uint8Array;
  /** The stated valence, with `NO_VALENCE` for none at all. */
  readonly valences: Uint8Array;
  readonly bonds: Bonds;
  /** Whether a bond is drawn as a wedge. */
  hasWedges?: boolean;
  /** Whether to mark the coordinates as 2D. Readers find false stereocentres in a drawing that is marked as 3D. */
  readonly isDrawing?: boolean;
}

/** The program that our own files name. */
export const PROGRAM = "seamm-ts";
export const NO_VALENCE = 15;
export const HIGHEST_CHARGE = 15;
export const HIGHEST_MASS = 300;
/** By the radical code: none, singlet, doublet, triplet. */
export const RADICAL_ELECTRONS = [0, 2, 1, 2] as const;
export const UNPAIRED_ELECTRONS = [0, 0, 1, 2] as const;
export const AROMATIC_TYPE = 4;
const DATIVE_TYPE = 9;

export function emptyTable(atoms: number, bonds: number): Table {
  return {
    atomicNumbers: new Uint8Array(atoms),
    coordinates: new Float64Array(3 * atoms),
    charges: new Float64Array(atoms),
    isotopes: new Float64Array(atoms),
    radicals: new Uint8Array(atoms),
    valences: new Uint8Array(atoms),
    bonds: { i: new Uint32Array(bonds), j: new Uint32Array(bonds), order: new Uint8Array(bonds) },
    hasWedges: false,
  };
}

export const isFlat = (coordinates: Float64Array): boolean =>
  coordinates.every((value, k) => k % 3 < 2 || value === 0);

export function setElement(table: Table, atom: number, symbol: string, lines: Lines): void {
  const nuclide = toNuclide(symbol);
  if (!nuclide) {
    throw lines.error(
      `${show(symbol)} is not an element symbol; replace query atoms and groups with real atoms`,
    );
  }
  table.atomicNumbers[atom] = nuclide.z;
  table.isotopes[atom] = nuclide.isotope;
}

/** The order of a bond type. The standard's aromatic type is 4, and Python SEAMM writes 5. */
export function bondOrder(type: number, lines: Lines): number {
  if (type === DATIVE_TYPE) {
    lines.warn("dative bonds are read as single bonds");
    return 1;
  }
  if (type < 1 || type > AROMATIC) {
    throw lines.error(`bond type ${type} is not supported; expected 1, 2, 3, or 4 for aromatic`);
  }
  return type === AROMATIC_TYPE ? AROMATIC : type;
}
