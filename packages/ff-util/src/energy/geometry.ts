// Internal coordinates and their gradients. Where one has a cusp or no meaning, its gradient is taken as zero.

import { cross, dot, norm, scale } from "@seamm-ts/molsystem/vectors";
import { ForcefieldError } from "../error.js";
import type { Triple } from "../expression/types.js";

/** A length in Å or an angle in radians, with its gradient for each atom. */
export interface Coordinate {
  readonly value: number;
  readonly atoms: readonly number[];
  /** Empty where there is none. */
  readonly gradient: readonly Triple[];
}

export const RADIANS: number = Math.PI / 180;

/** Particles closer than this, in Å, are in the same place. */
export const OVERLAP = 1e-6;

/** Below this sine, the direction of a cross product is rounding noise. */
const COLLINEAR = 1e-10;

const combine = (s: number, a: Triple, t: number, b: Triple): Triple => [
  s * a[0] + t * b[0],
  s * a[1] + t * b[1],
  s * a[2] + t * b[2],
];

/** Measures internal coordinates, and collects the forces along them. */
export class Geometry {
  readonly coordinates: Float64Array;
  readonly forces: Float64Array;
  readonly #atomOf: (particle: number) => number;

  constructor(coordinates: Float64Array, atomOf: (particle: number) => number) {
    this.coordinates = coordinates;
    this.forces = new Float64Array(coordinates.length);
    this.#atomOf = atomOf;
  }

  /** Refuses two particles that are in the same place, unless they are a core and its shell. */
  refuseOverlap(i: number, j: number): void {
    const [a, b] = [this.#atomOf(i) + 1, this.#atomOf(j) + 1];
    if (a === b) return;
    throw new ForcefieldError(
      `Atoms ${Math.min(a, b)} and ${Math.max(a, b)} are in the same place, so there is no energy. ` +
        "Give the structure three-dimensional coordinates, or remove the duplicate atom.",
    );
  }

  /** Adds the forces of an energy that changes with the coordinate at this rate. */
  push({ atoms, gradient }: Coordinate, slope: number): void {
    const { forces } = this;
    gradient.forEach((g, place) => {
      const at = 3 * atoms[place]!;
      for (let axis = 0; axis < 3; axis++) forces[at + axis]! -= slope * g[axis]!;
    });
  }

  distance(i: number, j: number): Coordinate {
    const d = this.#vector(i, j);
    const value = norm(d);
    return { value, atoms: [i, j], gradient: value > 0 ? [scale(d, -1 / value), scale(d, 1 / value)] : [] };
  }

  /** The angle at j. */
  angle(i: number, j: number, k: number): Coordinate {
    const u = this.#vector(j, i);
    const v = this.#vector(j, k);
    const n = cross(u, v);
    const area = norm(n);
    const value = Math.atan2(area, dot(u, v));
    if (area <= COLLINEAR * norm(u) * norm(v)) return { value, atoms: [], gradient: [] };
    const gi = scale(cross(u, n), 1 / (area * dot(u, u)));
    const gk = scale(cross(n, v), 1 / (area * dot(v, v)));
    return { value, atoms: [i, j, k], gradient: [gi, combine(-1, gi, -1, gk), gk] };
  }

  /** With IUPAC's sign. Three atoms in a line give 90°, as in LAMMPS's `opls` and `class2`. */
  torsion(i: number, j: number, k: number, l: number): Coordinate {
    const u = this.#vector(i, j);
    const v = this.#vector(j, k);
    const w = this.#vector(k, l);
    const m = cross(u, v);
    const n = cross(v, w);
    const axis = norm(v);
    if (norm(m) <= COLLINEAR * norm(u) * axis || norm(n) <= COLLINEAR * norm(w) * axis) {
      return { value: Math.PI / 2, atoms: [], gradient: [] };
    }
    const gi = scale(m, -axis / dot(m, m));
    const gl = scale(n, axis / dot(n, n));
    const p = dot(u, v) / axis ** 2;
    const q = dot(w, v) / axis ** 2;
    return {
      value: Math.atan2(axis * dot(u, n), dot(m, n)),
      atoms: [i, j, k, l],
      gradient: [gi, combine(-1 - p, gi, q, gl), combine(p, gi, -1 - q, gl), gl],
    };
  }

  /** The angle of the bond to c with the plane of the bonds to a and b: positive on the side of a × b. */
  outOfPlane(centre: number, a: number, b: number, c: number): Coordinate {
    const u = this.#vector(centre, a);
    const v = this.#vector(centre, b);
    const w = this.#vector(centre, c);
    const n = cross(u, v);
    const area = norm(n);
    if (area <= COLLINEAR * norm(u) * norm(v)) return { value: 0, atoms: [], gradient: [] };
    const normal = scale(n, 1 / area);
    const length = norm(w);
    const bond = scale(w, 1 / length);
    const sin = dot(normal, bond);
    const cos = norm(cross(normal, bond));
    const value = Math.atan2(sin, cos);
    if (cos <= COLLINEAR) return { value, atoms: [], gradient: [] };
    const byNormal = combine(1 / (area * cos), bond, -sin / (area * cos), normal);
    const ga = cross(v, byNormal);
    const gb = cross(byNormal, u);
    const gc = combine(1 / (length * cos), normal, -sin / (length * cos), bond);
    return {
      value,
      atoms: [centre, a, b, c],
      gradient: [combine(-1, combine(1, ga, 1, gb), -1, gc), ga, gb, gc],
    };
  }

  /** Whether the bond to c leans over the angle between a and b, rather than away from it. */
  foldedOver(centre: number, a: number, b: number, c: number): boolean {
    const u = this.#vector(centre, a);
    const v = this.#vector(centre, b);
    return dot(this.#vector(centre, c), combine(1 / norm(u), u, 1 / norm(v), v)) > 0;
  }

  #vector(from: number, to: number): Triple {
    const x = this.coordinates;
    const along = (axis: number): number => x[3 * to + axis]! - x[3 * from + axis]!;
    const d: Triple = [along(0), along(1), along(2)];
    if (dot(d, d) < OVERLAP ** 2) this.refuseOverlap(from, to);
    return d;
  }
}
