// Pairs of atoms near each other, by cell lists. The bins follow the cell's own axes, and a thin or skewed cell is
// searched through as many of its images as the distance needs.
import { Cell } from "../cell.js";
import type { CellParameters } from "../structure.js";
import { cross, norm } from "../vectors.js";

/** Called with the two atoms, the vector from `i` to an image of `j`, and the cell translations of that image. */
export type Visit = (
  i: number,
  j: number,
  dx: number,
  dy: number,
  dz: number,
  a: number,
  b: number,
  c: number,
) => void;

const MOST_BINS_SEARCHED = 50_000;
/** Keeps bin numbers within 32 bits. */
const MOST_BINS_ALONG = 2 ** 29;

interface Grid {
  /** Bins along each axis, and how many of them the cut-off spans. */
  readonly bins: number[];
  readonly reach: number[];
  /** The bin of each atom, and the cells by which it lies outside the box. */
  readonly bin: Int32Array;
  readonly outside: Int32Array;
}

function toGrid(x: Float64Array, cell: Cell | undefined, cutoff: number): Grid {
  const along = cell ? cell.toFractional(x) : x;
  const grid: Grid = {
    bins: [],
    reach: [],
    bin: new Int32Array(x.length),
    outside: new Int32Array(x.length),
  };
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let k = axis; k < x.length; k += 3) {
      low = Math.min(low, along[k]!);
      high = Math.max(high, along[k]!);
    }
    const width = cell
      ? cell.volume / norm(cross(cell.vectors[(axis + 1) % 3]!, cell.vectors[(axis + 2) % 3]!))
      : high - low + cutoff;
    const bins = Math.max(1, Math.floor(width / cutoff));
    if (!(Math.max(bins, -low, high) < MOST_BINS_ALONG)) {
      throw new RangeError(
        "Cannot find bonds: a coordinate or the cell is not a number, or is far too large",
      );
    }
    grid.bins.push(bins);
    grid.reach.push(bins > 1 ? 1 : cell ? Math.ceil(cutoff / width) : 0);
    for (let k = axis; k < x.length; k += 3) {
      if (cell) grid.outside[k] = Math.floor(along[k]!);
      const fraction = cell ? along[k]! - grid.outside[k]! : (along[k]! - low) / width;
      grid.bin[k] = Math.min(bins - 1, Math.floor(fraction * bins));
    }
  }
  if (grid.reach.reduce((product, reach) => product * (2 * reach + 1), 1) > MOST_BINS_SEARCHED) {
    throw new RangeError(
      `Cannot find bonds: the cell [${cell?.parameters.join(", ")}] is far thinner than a bond`,
    );
  }
  return grid;
}

/** Visits, once, each pair of atoms or images that is closer than the sum of their radii. A negative radius has none. */
export function forEachContact(
  coordinates: Float64Array,
  parameters: CellParameters | undefined,
  radii: Float64Array,
  visit: Visit,
): void {
  const count = radii.length;
  const cutoff = 2 * radii.reduce((largest, radius) => Math.max(largest, radius), 0);
  if (cutoff === 0) return;
  const cell = parameters && new Cell(parameters);
  const { bins, reach, bin, outside } = toGrid(coordinates, cell, cutoff);
  const [na, nb, nc] = bins as [number, number, number];
  const [ra, rb, rc] = reach as [number, number, number];
  // Bins share slots when they far outnumber the atoms, so that empty space costs nothing.
  const slots = Math.min(na * nb * nc, 8 * count + 7);
  const slotOf = (a: number, b: number, c: number): number =>
    ((a + Math.imul(na, b + Math.imul(nb, c))) >>> 0) % slots;

  const start = new Uint32Array(slots + 1);
  const slot = new Uint32Array(count);
  for (let atom = 0; atom < count; atom++) {
    slot[atom] = slotOf(bin[3 * atom]!, bin[3 * atom + 1]!, bin[3 * atom + 2]!);
    if (radii[atom]! >= 0) start[slot[atom]!]!++;
  }
  for (let k = 0; k < slots; k++) start[k + 1]! += start[k]!;
  // Atoms are copied in the order of their slots, so that neighbours are near each other in memory.
  const used = start[slots]!;
  const x = new Float64Array(4 * used);
  const place = new Int32Array(4 * used);
  const vectors = cell ? cell.vectors.flat() : new Array<number>(9).fill(0);
  for (let atom = count - 1; atom >= 0; atom--) {
    if (radii[atom]! < 0) continue;
    const at = 4 * --start[slot[atom]!]!;
    for (let axis = 0; axis < 3; axis++) {
      x[at + axis] = coordinates[3 * atom + axis]!;
      for (let k = 0; k < 3; k++) x[at + axis]! -= outside[3 * atom + k]! * vectors[3 * k + axis]!;
      place[at + axis] = bin[3 * atom + axis]!;
    }
    x[at + 3] = radii[atom]!;
    place[at + 3] = atom;
  }

  const [ax, , , bx, by, , cx, cy, cz] = vectors;
  /** Compares one atom with the bin that is `da`, `db` and `dc` from its own. */
  const scan = (p: number, da: number, db: number, dc: number): void => {
    let a = place[p]! + da;
    let b = place[p + 1]! + db;
    let c = place[p + 2]! + dc;
    const ta = a >= 0 && a < na ? 0 : Math.floor(a / na);
    const tb = b >= 0 && b < nb ? 0 : Math.floor(b / nb);
    const tc = c >= 0 && c < nc ? 0 : Math.floor(c / nc);
    if (!cell && (ta | tb | tc) !== 0) return;
    a -= ta * na;
    b -= tb * nb;
    c -= tc * nc;
    const px = x[p]! - ta * ax! - tb * bx! - tc * cx!;
    const py = x[p + 1]! - tb * by! - tc * cy!;
    const pz = x[p + 2]! - tc * cz!;
    const at = slotOf(a, b, c);
    const stop = 4 * start[at + 1]!;
    for (let q = (da | db | dc) === 0 ? p + 4 : 4 * start[at]!; q < stop; q += 4) {
      const dx = x[q]! - px;
      const dy = x[q + 1]! - py;
      const dz = x[q + 2]! - pz;
      const limit = x[p + 3]! + x[q + 3]!;
      if (dx * dx + dy * dy + dz * dz >= limit * limit) continue;
      if (place[q] !== a || place[q + 1] !== b || place[q + 2] !== c) continue;
      const i = place[p + 3]!;
      const j = place[q + 3]!;
      const oa = ta + outside[3 * i]! - outside[3 * j]!;
      const ob = tb + outside[3 * i + 1]! - outside[3 * j + 1]!;
      visit(i, j, dx, dy, dz, oa, ob, tc + outside[3 * i + 2]! - outside[3 * j + 2]!);
    }
  };
  // Half of the surrounding bins are enough, since each pair is seen from one of its atoms.
  for (let p = 0; p < 4 * used; p += 4) {
    for (let dc = 0; dc <= rc; dc++) {
      for (let db = dc > 0 ? -rb : 0; db <= rb; db++) {
        for (let da = dc > 0 || db > 0 ? -ra : 0; da <= ra; da++) scan(p, da, db, dc);
      }
    }
  }
}
