// LAMMPS knows bonded partners by number alone. It takes the closest image for a bonded term, and excludes whichever
// image is within half the box along x, y and z. In too small a cell those are the wrong ones, and it does not notice.
import { Cell, type CellParameters } from "@seamm-ts/molsystem";
import { type Links, linkEnds } from "../energy/graph.js";
import { ForcefieldError } from "../error.js";
import type { EnergyExpression, Triple } from "../expression/types.js";
import { type LammpsBox, reducedBox } from "./box.js";

/** With less room than this factor, ordinary motion may cross the limit. */
const ROOM = 1.1;

/** The vector of each link, from its first particle to its second, and the greatest length. */
export interface LinkVectors {
  readonly vectors: Float64Array;
  readonly longest: number;
}

export function linkVectors(
  { coordinates, cell, bondOffsets }: EnergyExpression,
  { atoms, bond }: Links,
): LinkVectors {
  const offsets = cell && bondOffsets && new Cell(cell).toCartesian(bondOffsets);
  const vectors = new Float64Array(3 * bond.length);
  let longest = 0;
  bond.forEach((parent, link) => {
    const from = 3 * atoms[2 * link]!;
    const to = 3 * atoms[2 * link + 1]!;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const offset = offsets?.[3 * parent + axis] ?? 0;
      const d = coordinates[to + axis]! + offset - coordinates[from + axis]!;
      vectors[3 * link + axis] = d;
      square += d * d;
    }
    longest = Math.max(longest, square);
  });
  return { vectors, longest: Math.sqrt(longest) };
}

interface Span {
  readonly from: number;
  readonly to: number;
  readonly vector: Triple;
}

/** The paths of up to three links that are at least this long from end to end. */
function longSpans(graph: Links, vectors: Float64Array, particles: number, length: number): Span[] {
  const ends = linkEnds(graph, particles);
  const spans: Span[] = [];
  function walk(from: number, at: number, cameBy: number, [x, y, z]: Triple, left: number): void {
    for (const end of ends[at] ?? []) {
      if (end === cameBy) continue;
      const sign = end & 1 ? -1 : 1;
      const along = (axis: number): number => sign * vectors[3 * (end >> 1) + axis]!;
      const vector: Triple = [x + along(0), y + along(1), z + along(2)];
      const to = graph.atoms[end ^ 1]!;
      if (from <= to && Math.hypot(...vector) >= length) spans.push({ from, to, vector });
      if (left > 1) walk(from, to, end ^ 1, vector, left - 1);
    }
  }
  for (let from = 0; from < particles; from++) walk(from, from, -1, [0, 0, 0], 3);
  return spans;
}

/** The first span that, stretched by a factor, is past half the box or no longer ends at the closest image. */
function misfit(
  spans: readonly Span[],
  { lx, ly, lz, xy, xz, yz }: LammpsBox,
  factor: number,
): Span | undefined {
  const steps = [-1, 0, 1];
  const lattice = steps
    .flatMap((i) =>
      steps.flatMap((j) => steps.map((k): Triple => [i * lx + j * xy + k * xz, j * ly + k * yz, k * lz])),
    )
    .filter((vector) => vector.some((part) => part !== 0));
  // The faces of the rectangular half box are tested as if they were images too.
  const images: Triple[] = [...lattice, [0, ly, 0], [0, -ly, 0], [0, 0, lz], [0, 0, -lz]];
  return spans.find(({ vector: [x, y, z] }) =>
    images.some(([u, v, w]) => 2 * factor * (x * u + y * v + z * w) >= (u * u + v * v + w * w) * (1 - 1e-9)),
  );
}

/** The width that hydrogen bonds need: LAMMPS takes the closest image of the acceptor from the hydrogen. */
function hydrogenBondWidth(
  { hydrogenBonds, particleType }: EnergyExpression,
  graph: Links,
  vectors: Float64Array,
): number {
  if (!hydrogenBonds?.acceptors.length) return 0;
  let width = 0;
  graph.atoms.forEach((particle, end) => {
    if (!hydrogenBonds.hydrogens.includes(particleType[particle]!)) return;
    const at = 3 * (end >> 1);
    width = Math.max(width, 2 * (hydrogenBonds.switching[1] + Math.hypot(...vectors.subarray(at, at + 3))));
  });
  return width;
}

/** A supercell that is at least this wide, and holds the spans with room to move. */
function supercellFor(cell: CellParameters, spans: readonly Span[], width: number): string {
  const { lx, ly, lz } = reducedBox(cell);
  const lengths = [lx, ly, lz];
  const counts = lengths.map((length, axis) => {
    const needed = spans.reduce(
      (most, { vector }) => Math.max(most, 2 * ROOM * Math.abs(vector[axis]!)),
      width,
    );
    return Math.floor(needed / length) + 1;
  }) as [number, number, number];
  while (misfit(spans, reducedBox(cell, counts), ROOM)) {
    const sizes = lengths.map((length, axis) => length * counts[axis]!);
    counts[sizes.indexOf(Math.min(...sizes))]!++;
  }
  return `Use a ${counts.join(" x ")} supercell, or for a liquid more molecules`;
}

/** Refuses a cell in which LAMMPS would pair the wrong images, and gives a warning for one in which it nearly would. */
export function checkImages(
  expression: EnergyExpression,
  cell: CellParameters,
  graph: Links,
  { vectors, longest }: LinkVectors,
): string[] {
  const box = reducedBox(cell);
  const narrowest = Math.min(box.lx, box.ly, box.lz);
  const safe = narrowest / (2 * ROOM);
  const spans = 3 * longest < safe ? [] : longSpans(graph, vectors, expression.charges.length, safe);
  const width = hydrogenBondWidth(expression, graph, vectors);
  const wrong = misfit(spans, box, 1);
  if (wrong) {
    const atom = (particle: number): number =>
      (expression.shells[particle - expression.atomCount] ?? particle) + 1;
    const [from, to] = [atom(wrong.from), atom(wrong.to)];
    throw new ForcefieldError(
      `The cell is too small for LAMMPS, which would give a wrong energy: atom ${from} and ` +
        `${from === to ? "its own image" : `atom ${to}`} are within three bonds of each other, but at ` +
        `${Math.hypot(...wrong.vector).toFixed(2)} Å span half the cell or more. ${supercellFor(cell, spans, width)}.`,
    );
  }
  if (narrowest < width) {
    throw new ForcefieldError(
      `The cell is too small for LAMMPS, which would give a wrong energy: its hydrogen bonds need a cell ` +
        `${width.toFixed(2)} Å wide, and this one is ${narrowest.toFixed(2)} Å. ${supercellFor(cell, spans, width)}.`,
    );
  }
  if (!misfit(spans, box, ROOM)) return [];
  return [
    "Atoms within three bonds of each other span nearly half the cell. If they move further apart or the cell " +
      `shrinks, LAMMPS gives wrong energies. ${supercellFor(cell, spans, width)}, to be safe.`,
  ];
}
