// The images of one site under a group.
import type { Structure } from "../structure.js";
import { add, type Vector, vectorAt } from "../vectors.js";
import { operatorsOf } from "./group.js";
import { Lattice } from "./lattice.js";
import { ZERO } from "./matrix.js";
import { applyOperator, type Operator } from "./operator.js";

/** What decides the contents of a cell. */
export type Contents = Pick<Structure, "atomicNumbers" | "coordinates" | "attributes" | "cell" | "symmetry">;

/** Images of a site that are nearer than this many Å are one atom on a special position, rounded. */
const SAME_ATOM = 0.4;
/** The same for a partly occupied site, which may really be split about a special position. */
export const SAME_PARTIAL_ATOM = 0.1;
/** The most that the rounded occupancies of one position add up to. */
export const FULL = 1.05;
/** Above this occupancy, two images cannot take turns. */
const SPLIT_OCCUPANCY = 0.6;
/** Fractional coordinates that differ by less are equal. It is no round number, which an input could hit. */
const NOISE = 0.73e-9;
const MAX_PASSES = 100;

/** The images of a site. */
export interface Orbit {
  /** The site, moved exactly onto its special position if it is on one. */
  readonly site: Vector;
  /** The distinct images, inside the cell and sorted by x, y and z. */
  readonly positions: readonly Vector[];
  /** For each image, the first operator that makes it. */
  readonly makers: readonly number[];
  /** For each operator, the image that it makes. */
  readonly imageOf: Uint16Array;
}

/** The `occupancy` of an atom, or 1. */
export function occupancyOf({ attributes }: Pick<Structure, "attributes">, atom: number): number {
  const value = attributes?.occupancy?.[atom];
  const number = typeof value === "string" ? Number.parseFloat(value) : (value ?? 1);
  return Number.isNaN(number) ? 1 : number;
}

/** Moves a site to the mean of its near images, until they all coincide. */
function settle(start: Vector, operators: readonly Operator[], lattice: Lattice, tolerance: number): Vector {
  let site = start;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const gaps = operators
      .map((operator) => lattice.gap(site, applyOperator(operator, site)))
      .filter((gap) => lattice.length(gap) < tolerance);
    if (gaps.every((gap) => gap.every((value) => Math.abs(value) < 1e-13))) break;
    site = add(
      site,
      gaps.reduce(add, ZERO).map((sum) => sum / gaps.length),
    );
  }
  return site;
}

function wrap(value: number): number {
  const inside = value - Math.floor(value + NOISE);
  return inside < 1e-13 ? 0 : inside;
}

function compare(first: Vector, second: Vector): number {
  for (let axis = 0; axis < 3; axis++) {
    const difference = first[axis]! - second[axis]!;
    if (Math.abs(difference) > NOISE) return difference;
  }
  return 0;
}

export function orbitOf(
  position: Vector,
  occupancy: number,
  operators: readonly Operator[],
  lattice: Lattice,
): Orbit {
  const site = settle(
    position,
    operators,
    lattice,
    occupancy > SPLIT_OCCUPANCY ? SAME_ATOM : SAME_PARTIAL_ATOM,
  );
  const images = operators.map((operator) => applyOperator(operator, site).map(wrap));
  const positions: Vector[] = [];
  const makers: number[] = [];
  const imageOf = new Uint16Array(operators.length);
  for (const k of [...images.keys()].sort((first, second) => compare(images[first]!, images[second]!))) {
    if (positions.length === 0 || compare(positions.at(-1)!, images[k]!) !== 0) {
      positions.push(images[k]!);
      makers.push(k);
    }
    imageOf[k] = positions.length - 1;
  }
  return { site, positions, makers, imageOf };
}

/** The cell of a structure, for something that needs one. */
export function latticeOf({ cell }: Pick<Structure, "cell">, action: string): Lattice {
  if (!cell) throw new RangeError(`Cannot ${action} a structure that has no cell`);
  return new Lattice(cell);
}

/** The orbit of each atom in turn. */
export function* orbitsOf(structure: Contents): Generator<Orbit> {
  const lattice = latticeOf(structure, "apply a space group to");
  const operators = operatorsOf(structure.symmetry);
  const fractional = lattice.cell.toFractional(structure.coordinates);
  for (let atom = 0; atom < structure.atomicNumbers.length; atom++) {
    yield orbitOf(vectorAt(fractional, atom), occupancyOf(structure, atom), operators, lattice);
  }
}
