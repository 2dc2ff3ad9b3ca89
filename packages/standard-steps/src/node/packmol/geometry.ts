import type { Triple } from "@seamm-ts/molsystem/vectors";

/** A box with a corner at the origin, or a sphere about it whose three sides are its diameter. In Å. */
export interface Region {
  readonly kind: "cell" | "box" | "sphere";
  readonly sides: Triple;
}

export const triple = (of: (axis: number) => number): Triple => [of(0), of(1), of(2)];

export function volumeOf({ kind, sides: [a, b, c] }: Region): number {
  return a * b * c * (kind === "sphere" ? Math.PI / 6 : 1);
}

export function boundingBox(xyz: Float64Array): { centre: Triple; sides: Triple } {
  const extreme = (pick: (a: number, b: number) => number): Triple =>
    triple((axis) => xyz.reduce((best, x, k) => (k % 3 === axis ? pick(best, x) : best), xyz[axis]!));
  const [low, high] = [extreme(Math.min), extreme(Math.max)];
  return { centre: triple((k) => (low[k]! + high[k]!) / 2), sides: triple((k) => high[k]! - low[k]!) };
}

/** Close to the smallest sphere around the atoms, by ever shorter steps towards the farthest (Bădoiu and Clarkson). */
export function boundingSphere(xyz: Float64Array): { centre: Triple; radius: number } {
  let { centre } = boundingBox(xyz);
  let best = { centre, radius: Infinity };
  for (let step = 2; step < 1000; step++) {
    const [x, y, z] = centre;
    let [farthest, most] = [0, 0];
    for (let k = 0; k < xyz.length; k += 3) {
      const squared = (xyz[k]! - x) ** 2 + (xyz[k + 1]! - y) ** 2 + (xyz[k + 2]! - z) ** 2;
      if (squared > most) [farthest, most] = [k, squared];
    }
    if (Math.sqrt(most) < best.radius) best = { centre, radius: Math.sqrt(most) };
    const from = centre;
    centre = triple((axis) => from[axis]! + (xyz[farthest + axis]! - from[axis]!) / step);
  }
  return best;
}

/** The coordinates, moved without turning to the middle of the region. */
export function centred(xyz: Float64Array, { kind, sides }: Region): Float64Array {
  const { centre } = kind === "sphere" ? boundingSphere(xyz) : boundingBox(xyz);
  return xyz.map((x, k) => x - centre[k % 3]! + (kind === "sphere" ? 0 : sides[k % 3]! / 2));
}

/** Every periodic image of the atoms that is in the cell, or within `reach` of it. */
export function imagesNear(xyz: Float64Array, sides: Triple, reach: number): Float64Array {
  const along = (x: number, side: number): number[] => {
    const images = [];
    for (let n = Math.ceil((-reach - x) / side); x + n * side <= side + reach; n++) images.push(x + n * side);
    return images;
  };
  const all: number[] = [];
  for (let k = 0; k < xyz.length; k += 3) {
    const [xs, ys, zs] = sides.map((side, axis) => along(xyz[k + axis]!, side));
    for (const x of xs!) for (const y of ys!) for (const z of zs!) all.push(x, y, z);
  }
  return Float64Array.from(all);
}

export interface Contact {
  readonly atoms: readonly [number, number];
  readonly distance: number;
}

/**
 * Visits each pair of atoms within `limit` that are in different molecules or, in a cell, in different images of one, in
 * linear time. `molecules` numbers each atom's molecule; pairs within one numbered below 0 never count. `vector` is
 * from `j` to `i`, and is reused.
 */
export function forEachContact(
  xyz: Float64Array,
  molecules: Int32Array,
  { kind, sides }: Region,
  limit: number,
  visit: (i: number, j: number, distance: number, vector: Float64Array) => void,
): void {
  // No more bins than atoms, however thin the gas. Bins wrap around in any region, which does no harm without a cell.
  const width = Math.max(limit, Math.cbrt((sides[0] * sides[1] * sides[2]) / molecules.length));
  const bins = triple((axis) => Math.max(1, Math.min(molecules.length, Math.floor(sides[axis]! / width))));
  const around = (atom: number, axis: number): number[] => {
    const count = bins[axis]!;
    const own = Math.floor((xyz[3 * atom + axis]! / sides[axis]!) * count);
    return [own, own + 1, own - 1].slice(0, count).map((bin) => ((bin % count) + count) % count);
  };
  const last = new Int32Array(bins[0] * bins[1] * bins[2]).fill(-1);
  const previous = new Int32Array(molecules.length);
  const vector = new Float64Array(3);
  const compare = (i: number, j: number): void => {
    let [squared, isImage] = [0, false];
    for (let axis = 0; axis < 3; axis++) {
      const difference = xyz[3 * i + axis]! - xyz[3 * j + axis]!;
      const cells = kind === "cell" ? Math.round(difference / sides[axis]!) : 0;
      isImage ||= cells !== 0;
      vector[axis] = difference - cells * sides[axis]!;
      squared += vector[axis]! ** 2;
    }
    if (molecules[i] === molecules[j] && (!isImage || molecules[i]! < 0)) return;
    if (squared < limit ** 2) visit(i, j, Math.sqrt(squared), vector);
  };
  const index = (x: number, y: number, z: number): number => (x * bins[1] + y) * bins[2] + z;
  for (let i = 0; i < molecules.length; i++) {
    const [xs, ys, zs] = [around(i, 0), around(i, 1), around(i, 2)];
    for (const x of xs)
      for (const y of ys)
        for (const z of zs) for (let j = last[index(x, y, z)]!; j >= 0; j = previous[j]!) compare(i, j);
    const own = index(xs[0]!, ys[0]!, zs[0]!);
    previous[i] = last[own]!;
    last[own] = i;
  }
}

/** The closest of those pairs, if there is any. */
export function closestContact(
  xyz: Float64Array,
  molecules: Int32Array,
  region: Region,
  limit: number,
): Contact | undefined {
  let closest: Contact | undefined;
  forEachContact(xyz, molecules, region, limit, (i, j, distance) => {
    if (distance < (closest?.distance ?? limit)) closest = { atoms: [j, i], distance };
  });
  return closest;
}
