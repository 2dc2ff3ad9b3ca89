import { atomMasses, type Structure } from "@seamm-ts/molsystem";

type Vector = readonly [number, number, number];

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const scaled = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const length = (a: Vector): number => Math.hypot(...a);
const unit = (a: Vector): Vector => scaled(a, 1 / (length(a) || 1));
const mostBy = (points: readonly Vector[], size: (point: Vector) => number): Vector =>
  points.reduce((best, point) => (size(point) > size(best) ? point : best));

function positions({ coordinates }: Structure): Vector[] {
  return Array.from({ length: coordinates.length / 3 }, (_, atom) => [
    coordinates[3 * atom]!,
    coordinates[3 * atom + 1]!,
    coordinates[3 * atom + 2]!,
  ]);
}

export function distance({ coordinates }: Structure, i: number, j: number): number {
  return Math.hypot(...[0, 1, 2].map((axis) => coordinates[3 * i + axis]! - coordinates[3 * j + axis]!));
}

/** The atoms moved onto the line through the molecule's two ends, and how far the farthest had to go, in Å. */
export function straighten(molecule: Structure): { coordinates: Float64Array; deviation: number } {
  const points = positions(molecule);
  const start = mostBy(points, (point) => length(minus(point, points[0]!)));
  const axis = unit(
    minus(
      mostBy(points, (point) => length(minus(point, start))),
      start,
    ),
  );
  const onLine = points.map((point) => minus(start, scaled(axis, -dot(minus(point, start), axis))));
  const deviation = points.reduce(
    (most, point, atom) => Math.max(most, length(minus(point, onLine[atom]!))),
    0,
  );
  return { coordinates: Float64Array.from(onLine.flat()), deviation };
}

/** How far an atom may be from its image, in Å. It is near the 0.1 bohr that xtb allows. */
const SYMMETRY_TOLERANCE = 0.05;

/** The number of rotations, the identity included, that take every atom onto one of the same element and mass. */
export function rotationalSymmetryNumber(molecule: Structure, isLinear: boolean): number {
  const masses = atomMasses(molecule);
  const placed = positions(molecule);
  if (placed.length === 1) return 1;
  const centre = placed.reduce((sum, point) => minus(sum, scaled(point, -1 / placed.length)), [0, 0, 0]);
  const points = placed.map((point) => minus(point, centre));
  // Rounded, so that a carbon marked as 12C is like one that is not marked.
  const isLike = (i: number, j: number): boolean =>
    Math.round(masses[i]!) === Math.round(masses[j]!) &&
    molecule.atomicNumbers[i] === molecule.atomicNumbers[j];
  const matches = (these: readonly Vector[], those: readonly Vector[]): boolean =>
    these.every((point, i) =>
      those.some((other, j) => isLike(i, j) && length(minus(point, other)) < SYMMETRY_TOLERANCE),
    );

  const first = mostBy(points, length);
  if (isLinear) {
    const along = points.map((point): Vector => [dot(point, unit(first)), 0, 0]);
    return matches(
      along,
      along.map((point) => scaled(point, -1)),
    )
      ? 2
      : 1;
  }
  // A rotation is fixed by where it takes two atoms, so it is enough to try each pair that could be their images.
  const second = mostBy(points, (point) => length(cross(first, point)));
  const inFrameOf = (a: Vector, b: Vector): Vector[] => {
    const [x, z] = [unit(a), unit(cross(a, b))];
    const y = cross(z, x);
    return points.map((point) => [dot(point, x), dot(point, y), dot(point, z)]);
  };
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 2 * SYMMETRY_TOLERANCE;
  const imagesOf = (point: Vector): Vector[] => {
    const atom = points.indexOf(point);
    return points.filter((other, j) => isLike(atom, j) && isNear(length(other), length(point)));
  };
  const [original, seconds] = [inFrameOf(first, second), imagesOf(second)];
  const pairs = imagesOf(first).flatMap((a) => seconds.map((b) => [a, b] as const));
  return pairs.filter(
    ([a, b]) =>
      isNear(length(minus(a, b)), length(minus(first, second))) && matches(original, inFrameOf(a, b)),
  ).length;
}
