import { atomMasses, type Structure } from "@seamm-ts/molsystem";
import { cross, dot, scale, subtract, type Triple, vectorAt } from "@seamm-ts/molsystem/vectors";

const length = (a: Triple): number => Math.hypot(...a);
const unit = (a: Triple): Triple => scale(a, 1 / (length(a) || 1));
const mostBy = (points: readonly Triple[], size: (point: Triple) => number): Triple =>
  points.reduce((best, point) => (size(point) > size(best) ? point : best));

function positions({ coordinates }: Structure): Triple[] {
  return Array.from({ length: coordinates.length / 3 }, (_, atom) => vectorAt(coordinates, atom));
}

/** The atoms moved onto the line through the molecule's two ends, and how far the farthest had to go, in Å. */
export function straighten(molecule: Structure): { coordinates: Float64Array; deviation: number } {
  const points = positions(molecule);
  const start = mostBy(points, (point) => length(subtract(point, points[0]!)));
  const axis = unit(
    subtract(
      mostBy(points, (point) => length(subtract(point, start))),
      start,
    ),
  );
  const onLine = points.map((point) => subtract(start, scale(axis, -dot(subtract(point, start), axis))));
  const deviation = points.reduce(
    (most, point, atom) => Math.max(most, length(subtract(point, onLine[atom]!))),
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
  const centre = placed.reduce((sum, point) => subtract(sum, scale(point, -1 / placed.length)), [0, 0, 0]);
  const points = placed.map((point) => subtract(point, centre));
  // Rounded, so that a carbon marked as 12C is like one that is not marked.
  const isLike = (i: number, j: number): boolean =>
    Math.round(masses[i]!) === Math.round(masses[j]!) &&
    molecule.atomicNumbers[i] === molecule.atomicNumbers[j];
  const matches = (these: readonly Triple[], those: readonly Triple[]): boolean =>
    these.every((point, i) =>
      those.some((other, j) => isLike(i, j) && length(subtract(point, other)) < SYMMETRY_TOLERANCE),
    );

  const first = mostBy(points, length);
  if (isLinear) {
    const along = points.map((point): Triple => [dot(point, unit(first)), 0, 0]);
    return matches(
      along,
      along.map((point) => scale(point, -1)),
    )
      ? 2
      : 1;
  }
  // A rotation is fixed by where it takes two atoms, so it is enough to try each pair that could be their images.
  const second = mostBy(points, (point) => length(cross(first, point)));
  const inFrameOf = (a: Triple, b: Triple): Triple[] => {
    const [x, z] = [unit(a), unit(cross(a, b))];
    const y = cross(z, x);
    return points.map((point) => [dot(point, x), dot(point, y), dot(point, z)]);
  };
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 2 * SYMMETRY_TOLERANCE;
  const imagesOf = (point: Triple): Triple[] => {
    const atom = points.indexOf(point);
    return points.filter((other, j) => isLike(atom, j) && isNear(length(other), length(point)));
  };
  const [original, seconds] = [inFrameOf(first, second), imagesOf(second)];
  const pairs = imagesOf(first).flatMap((a) => seconds.map((b) => [a, b] as const));
  return pairs.filter(
    ([a, b]) =>
      isNear(length(subtract(a, b)), length(subtract(first, second))) && matches(original, inFrameOf(a, b)),
  ).length;
}
