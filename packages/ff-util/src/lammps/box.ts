// LAMMPS's box. It has the orientation of a Cell, so Cartesian coordinates are the same in both.
import { Cell, type CellParameters } from "@seamm-ts/molsystem";
import type { Triple } from "../expression/types.js";

/** The lengths and tilt factors of a box in Å, by LAMMPS's thermo keywords. */
export interface LammpsBox {
  readonly lx: number;
  readonly ly: number;
  readonly lz: number;
  readonly xy: number;
  readonly xz: number;
  readonly yz: number;
}

/** A box of the same lattice as a cell. With box vectors A, B and C: a = A, b = B + ba A, and c = C + cb B + ca A. */
export interface ReducedBox extends LammpsBox {
  readonly ba: number;
  readonly cb: number;
  readonly ca: number;
}

/** Around a structure with no cell, in Å. */
export const MARGIN = 10;

/** The whole lengths to take from a tilt, and what is left. A hexagonal cell, right at the limit, stays as it is. */
function reduce(tilt: number, length: number): [number, number] {
  const whole = Math.abs(tilt / length) <= 0.5 + 1e-12 ? 0 : Math.round(tilt / length);
  return [whole, Math.max(-length / 2, Math.min(length / 2, tilt - whole * length))];
}

/** The box, with no tilt over half a length, of a cell or its supercell. */
export function reducedBox(cell: CellParameters, [na, nb, nc]: Triple = [1, 1, 1]): ReducedBox {
  const [a, b, c] = new Cell(cell).vectors;
  const [lx, ly, lz] = [na * a[0], nb * b[1], nc * c[2]];
  const [ba, xy] = reduce(nb * b[0], lx);
  const [cb, yz] = reduce(nc * c[1], ly);
  const [ca, xz] = reduce(nc * c[0] - cb * xy, lx);
  return { lx, ly, lz, xy, xz, yz, ba, cb, ca };
}

/** The cell that a later state of the box stands for. */
export function cellOfBox({ ba, cb, ca }: ReducedBox, { lx, ly, lz, xy, xz, yz }: LammpsBox): CellParameters {
  return Cell.fromVectors([
    [lx, 0, 0],
    [xy + ba * lx, ly, 0],
    [xz + cb * xy + ca * lx, yz + cb * ly, lz],
  ]).parameters;
}

/** The position within the box, then the image flags that lead back. */
export function wrap({ lx, ly, lz, xy, xz, yz }: LammpsBox, x: number, y: number, z: number): number[] {
  const w = z / lz;
  const v = (y - w * yz) / ly;
  const u = (x - v * xy - w * xz) / lx;
  const [i, j, k] = [Math.floor(u), Math.floor(v), Math.floor(w)];
  return [x - i * lx - j * xy - k * xz, y - j * ly - k * yz, z - k * lz, i, j, k];
}

/** The lowest and highest coordinate along each axis. */
export function extent(coordinates: Float64Array): [number, number][] {
  return [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < coordinates.length; at += 3) {
      low = Math.min(low, coordinates[at]!);
      high = Math.max(high, coordinates[at]!);
    }
    return [low, high];
  });
}

/** No two particles are further apart than this. */
export function diameter(coordinates: Float64Array): number {
  return Math.hypot(...extent(coordinates).map(([low, high]) => high - low));
}
