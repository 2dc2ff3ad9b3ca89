// Lengths and angles from radii and electron-pair repulsion, for what MMFF94s has no parameters for.

import { bondRadius, valenceElectrons } from "../../periodic.js";
import { sum } from "../../sum.js";
import { type Bond, bondBetween, type Graph, isUnsaturated, reach, ringSize } from "../graph.js";
import { smallRing } from "./mmff.js";

/** The angles around one atom. */
export interface Shape {
  /** In degrees, between two neighbours. Undefined when they only keep apart, as seven or more do. */
  angle(i: number, k: number): number | undefined;
  readonly planar: boolean;
  /** Whether torsions about the atom's bonds are defined, which they are not beside a straight angle. */
  readonly twists: boolean;
}

/** Longitude and latitude in degrees. Lone pairs take the last places. */
type Places = readonly (readonly [number, number])[];
// biome-ignore format: a table
const BIPYRAMID: Places = [[0, 90], [0, -90], [0, 0], [120, 0], [240, 0]];
// biome-ignore format: a table
const OCTAHEDRON: Places = [[0, 0], [90, 0], [180, 0], [270, 0], [0, 90], [0, -90]];
/** Rh, Pd, Ir, Pt and Au, whose four-coordinate compounds are square. */
const SQUARE_METALS = [45, 46, 77, 78, 79];
const RADIAN = Math.PI / 180;

export function genericLength(graph: Graph, { a, b, order, aromatic, dative }: Bond): number {
  const single = bondRadius(graph.atoms[a]!.z) + bondRadius(graph.atoms[b]!.z);
  return dative ? single + 0.1 : single * (aromatic ? 0.93 : [1, 0.89, 0.81, 0.78][order - 1]!);
}

function separation(places: Places, p: number, q: number): number {
  const [[x1, y1], [x2, y2]] = [places[p]!, places[q]!];
  const cos =
    Math.sin(y1 * RADIAN) * Math.sin(y2 * RADIAN) +
    Math.cos(y1 * RADIAN) * Math.cos(y2 * RADIAN) * Math.cos((x1 - x2) * RADIAN);
  return Math.round(Math.acos(Math.max(-1, Math.min(1, cos))) / RADIAN);
}

/** The bonds from `from` to `to` by the shortest way round `centre`. */
function detour(graph: Graph, centre: number, from: number, to: number): number {
  const steps = new Map([[from, 0]]);
  for (const atom of reach(graph, from, centre)) {
    for (const next of graph.neighbours[atom]!) if (!steps.has(next)) steps.set(next, steps.get(atom)! + 1);
  }
  return steps.get(to) ?? Infinity;
}

/** Seats the neighbours on a polyhedron, so that the ends of a chelate are next to each other. */
function polyhedron(graph: Graph, centre: number, places: Places): Shape {
  const ligands = graph.neighbours[centre]!;
  const closeness = ligands.map((a) => ligands.map((b) => (a === b ? 0 : detour(graph, centre, a, b) ** -2)));
  let best = { seats: [] as number[], cost: Infinity };
  const seat = (seats: number[], cost: number): void => {
    if (cost >= best.cost) return;
    if (seats.length === ligands.length) best = { seats, cost };
    for (let place = 0; place < ligands.length; place++) {
      if (seats.includes(place)) continue;
      const strain = seats.map(
        (other, k) => closeness[seats.length]![k]! * (separation(places, place, other) - 90),
      );
      seat([...seats, place], cost + sum(strain));
    }
  };
  seat([], 0);
  const seatOf = (atom: number): number => best.seats[ligands.indexOf(atom)]!;
  return { angle: (i, k) => separation(places, seatOf(i), seatOf(k)), planar: false, twists: false };
}

function lonePairs(graph: Graph, centre: number): number {
  const { z, charge, radicals } = graph.atoms[centre]!;
  const electrons = valenceElectrons(z);
  if (electrons === undefined) return 0;
  const used = graph.bondsAt[centre]!.reduce(
    (sum, { a, order, dative }) => sum + (dative ? (a === centre ? 2 : 0) : order),
    0,
  );
  return Math.max(0, Math.floor((electrons - charge - radicals - used) / 2));
}

/** The one angle of an atom with at most four neighbours and lone pairs. */
function simpleAngle(graph: Graph, centre: number, pairs: number): number {
  const { z, radicals } = graph.atoms[centre]!;
  const around = graph.neighbours[centre]!;
  const conjugated =
    z <= 10 && around.some((atom) => graph.atoms[atom]!.z <= 10 && isUnsaturated(graph, atom));
  if (around.length === 4) return 109.47;
  if (around.length === 2 && pairs === 0) return radicals > 0 ? 135 : 180;
  if (around.length === 2)
    return z > 10 && !isUnsaturated(graph, centre) ? 96 : pairs === 1 && conjugated ? 117 : 106;
  if (pairs > 0) return conjugated ? 120 : z > 10 ? 98 : 107;
  if (radicals === 0 || conjugated) return 120;
  // Only methyl is flat, and a flat start would leave the others on a saddle.
  return z > 10 ? 111 : around.every((atom) => graph.atoms[atom]!.z === 1) ? 120 : 116;
}

export function genericShape(graph: Graph, centre: number): Shape {
  const around = graph.neighbours[centre]!;
  const pairs = lonePairs(graph, centre);
  const domains = around.length + pairs;
  const hapto = around.length > 4 && around.some((i) => around.some((k) => bondBetween(graph, i, k)));
  if (around.length > 6 || hapto) return { angle: () => undefined, planar: false, twists: false };
  if (domains > 4 && around.length > 1)
    return polyhedron(graph, centre, domains === 5 ? BIPYRAMID : OCTAHEDRON);
  const square =
    around.length === 4 &&
    SQUARE_METALS.includes(graph.atoms[centre]!.z) &&
    (graph.atoms[centre]!.charge > 0 || graph.bondsAt[centre]!.some(({ dative }) => !dative));
  if (square) return polyhedron(graph, centre, OCTAHEDRON);

  const usual = simpleAngle(graph, centre, pairs);
  const angle = (i: number, k: number): number => {
    const size = smallRing(graph, i, centre, k) || ringSize(graph, i, centre, k);
    return size <= 6 ? Math.min(usual, 180 - 360 / size) : usual;
  };
  return { angle, planar: around.length === 3 && usual === 120, twists: usual < 180 };
}
