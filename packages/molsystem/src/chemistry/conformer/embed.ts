// Rough coordinates from bounds on distances. They are found in four dimensions, where atoms can pass each
// other and a centre can change hands, and then pressed into three.
import { type Field, REPEL, WIDTH } from "../field/terms.js";
import { bondBetween, type Graph, others, reach, type Sides } from "../graph.js";
import { minimize } from "./minimize.js";
import type { Random } from "./random.js";
import { handedTriples } from "./stereo.js";

/** Square matrices, of which the upper triangle is used. */
interface Bounds {
  readonly n: number;
  /** The distance to aim for, or 0 for a pair that only keeps apart. */
  readonly target: Float32Array;
  /** The least distance of such a pair. */
  readonly contact: Float32Array;
  /** Rows of a centre, three neighbours, and the least triple product of the bonds to them. */
  readonly volumes: Float64Array;
}

/** The torsions along flat rings, and along the double bonds of small ones. */
function ringSides(graph: Graph): Sides[] {
  return graph.rings.flatMap((ring) =>
    ring.flatMap((a, k): Sides[] => {
      const [b, c, d] = [1, 2, 3].map((step) => ring[(k + step) % ring.length]!) as [number, number, number];
      const { order, aromatic } = bondBetween(graph, b, c)!;
      return ring.length > 4 && ring.length < 8 && (aromatic || order === 2)
        ? [{ atoms: [a, b, c, d], cis: true }]
        : [];
    }),
  );
}

function createBounds(graph: Graph, field: Field, sides: readonly Sides[]): Bounds {
  const n = graph.atoms.length;
  const cell = (i: number, j: number): number => Math.min(i, j) * n + Math.max(i, j);
  const target = new Float32Array(n * n);
  const contact = new Float32Array(n * n);
  const radii = graph.atoms.map(({ z }) => (z === 1 ? 1.05 : 1.5));
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      contact[i * n + j] = (radii[i]! + radii[j]!) * (field.separations[i * n + j]! > 3 ? 1 : 0.85);
    }
  }
  const { angles, bonds } = field;
  for (let t = 0; t < angles.length; t += WIDTH.angles) {
    const [angle, a, b] = [angles[t + 4]!, angles[t + 5]!, angles[t + 7]!];
    if (angle !== REPEL)
      target[cell(angles[t]!, angles[t + 2]!)] = Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(angle));
  }
  for (let t = 0; t < bonds.length; t += WIDTH.bonds) target[cell(bonds[t]!, bonds[t + 1]!)] = bonds[t + 3]!;

  const distance = (i: number, j: number): number => target[cell(i, j)]!;
  /** Where `end` lies along the bond from `near` to `far`, and how far off it. */
  const project = (end: number, near: number, far: number): [number, number] => {
    const along =
      (distance(end, near) ** 2 + distance(near, far) ** 2 - distance(end, far) ** 2) /
      (2 * distance(near, far));
    return [along, Math.sqrt(Math.max(0, distance(end, near) ** 2 - along ** 2))];
  };
  for (const {
    atoms: [a, b, c, d],
    cis,
  } of [...ringSides(graph), ...sides]) {
    if (graph.neighbours[b]!.length > 3 || graph.neighbours[c]!.length > 3) continue;
    for (const i of others(graph, b, c)) {
      for (const l of others(graph, c, b)) {
        if (field.separations[i * n + l] !== 3) continue;
        const [[x1, y1], [x2, y2]] = [project(i, b, c), project(l, c, b)];
        const together = cis === ((i === a) === (l === d));
        target[cell(i, l)] = Math.hypot(distance(b, c) - x1 - x2, together ? y1 - y2 : y1 + y2);
      }
    }
  }
  const volumes = graph.centres.flatMap((centre) =>
    handedTriples(graph, centre).flatMap((triple) => [
      centre.atom,
      ...triple,
      triple.reduce((volume, atom) => volume * distance(centre.atom, atom), 0.6),
    ]),
  );
  return { n, target, contact, volumes: Float64Array.from(volumes) };
}

/** With `spread`, atoms many bonds apart also push gently, which opens cages and unknots chains. */
// biome-ignore format: one vector to a line
function distanceError(bounds: Bounds, separations: Uint16Array, spread: boolean, x: Float64Array, g: Float64Array): number {
  const { n, target, contact } = bounds;
  let error = 0;
  for (let p = 0; p < n; p++) {
    for (let q = p + 1; q < n; q++) {
      const i = 4 * p, j = 4 * q, cell = p * n + q;
      const a = x[i]! - x[j]!, b = x[i + 1]! - x[j + 1]!, c = x[i + 2]! - x[j + 2]!, d = x[i + 3]! - x[j + 3]!;
      const square = a * a + b * b + c * c + d * d;
      let goal = target[cell]!, weight = 1;
      if (goal === 0) {
        const apart = separations[cell]!;
        goal = spread ? Math.max(contact[cell]!, apart) : contact[cell]!;
        if (square >= goal * goal) continue;
        weight = spread ? 0.3 / (apart * apart) : 0.3;
      }
      const r = Math.sqrt(square) + 1e-9, f = (2 * weight * (r - goal)) / r;
      error += weight * (r - goal) * (r - goal);
      g[i]! += f * a; g[i + 1]! += f * b; g[i + 2]! += f * c; g[i + 3]! += f * d;
      g[j]! -= f * a; g[j + 1]! -= f * b; g[j + 2]! -= f * c; g[j + 3]! -= f * d;
    }
  }
  return error;
}

// biome-ignore format: one vector to a line
function volumeError(rows: Float64Array, x: Float64Array, g: Float64Array): number {
  let error = 0;
  for (let t = 0; t < rows.length; t += 5) {
    const o = 4 * (rows[t]! | 0);
    // Each neighbour in turn: the triple product is linear in its bond, with the other two's normal as slope.
    for (let turn = 0; turn < 3; turn++) {
      const i = 4 * (rows[t + 1 + turn]! | 0), j = 4 * (rows[t + 1 + ((turn + 1) % 3)]! | 0), k = 4 * (rows[t + 1 + ((turn + 2) % 3)]! | 0);
      const bx = x[j]! - x[o]!, by = x[j + 1]! - x[o + 1]!, bz = x[j + 2]! - x[o + 2]!;
      const cx = x[k]! - x[o]!, cy = x[k + 1]! - x[o + 1]!, cz = x[k + 2]! - x[o + 2]!;
      const nx = by * cz - bz * cy, ny = bz * cx - bx * cz, nz = bx * cy - by * cx;
      const lack = (x[i]! - x[o]!) * nx + (x[i + 1]! - x[o + 1]!) * ny + (x[i + 2]! - x[o + 2]!) * nz - rows[t + 4]!;
      if (lack >= 0) break;
      error += (0.1 * lack * lack) / 3;
      const f = 0.2 * lack;
      g[i]! += f * nx; g[i + 1]! += f * ny; g[i + 2]! += f * nz;
      g[o]! -= f * nx; g[o + 1]! -= f * ny; g[o + 2]! -= f * nz;
    }
  }
  return error;
}

/** Returns a function that gives other rough coordinates at each call. `sides` are the torsions to hold flat. */
export function createEmbedder(
  graph: Graph,
  field: Field,
  sides: readonly Sides[],
  random: Random,
): () => Float64Array {
  const bounds = createBounds(graph, field, sides);
  const order = reach(graph, 0);
  const settle = (x: Float64Array, spread: boolean, pressure: number): void => {
    const objective = (at: Float64Array, g: Float64Array): number => {
      g.fill(0);
      let error =
        distanceError(bounds, field.separations, spread, at, g) + volumeError(bounds.volumes, at, g);
      for (let k = 3; k < at.length; k += 4) {
        error += pressure * at[k]! * at[k]!;
        g[k]! += 2 * pressure * at[k]!;
      }
      return error;
    };
    minimize(objective, x, 60 + Math.min(bounds.n, 200), 0.01);
  };
  return () => {
    // A random walk along the bonds, which drifts outwards so that a long chain starts uncoiled.
    const x = new Float64Array(4 * bounds.n);
    for (const atom of order.slice(1)) {
      const parent = graph.neighbours[atom]!.find(
        (other) => field.separations[other]! < field.separations[atom]!,
      )!;
      const from = x.subarray(4 * parent, 4 * parent + 4);
      const drift = 0.8 / (Math.hypot(from[0]!, from[1]!, from[2]!) + 1);
      for (let k = 0; k < 4; k++) x[4 * atom + k] = from[k]! * (k < 3 ? 1 + drift : 0) + 2 * random() - 1;
    }
    settle(x, true, 0.002);
    settle(x, false, 0.3);
    // The noise takes an atom off any plane or line of symmetry, where the gradient could not move it.
    return x.filter((_, k) => k % 4 !== 3).map((value) => value + 0.1 * (random() - 0.5));
  };
}
