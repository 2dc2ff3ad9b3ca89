import { bondRadius } from "../periodic.js";
import type { Column, Structure } from "../structure.js";
import { add, cross, dot, norm, scale, subtract, type Triple, vectorAt } from "../vectors.js";
import { direction, unit } from "./conformer/geometry.js";
import { createGraph, type Graph, isUnsaturated, others, partners } from "./graph.js";
import { DATIVE, type Lewis } from "./lewis.js";
import { missingHydrogens } from "./missing-hydrogens.js";
import { multiplicityWith } from "./spin.js";

const DEGREE = Math.PI / 180;
/** Usual lengths in Å of the bond to hydrogen, by atomic number. */
const LENGTHS: Readonly<Record<number, number>> = { 6: 1.09, 7: 1.01, 8: 0.97 };

function graphOf({ atoms, bonds }: Lewis): Graph {
  const edges = bonds.map(({ a, b, order }) => ({
    a,
    b,
    order: order === DATIVE ? 1 : order,
    aromatic: false,
    dative: order === DATIVE,
  }));
  return createGraph({ atoms, bonds: edges, rings: [], centres: [], doubleBonds: [] });
}

/** Whether the atoms lie in the xy plane with a shape that the molecule cannot have. */
function isDrawing(graph: Graph, x: Float64Array): boolean {
  if (graph.atoms.some((_, atom) => Math.abs(x[3 * atom + 2]! - x[2]!) > 1e-3)) return false;
  const misdrawn = graph.bonds.some(({ a, b, order }) => {
    const usual = (bondRadius(graph.atoms[a]!.z) + bondRadius(graph.atoms[b]!.z)) * (order === 1 ? 1 : 0.88);
    return Math.abs(norm(subtract(vectorAt(x, a), vectorAt(x, b))) / usual - 1) > 0.14;
  });
  const flattened = graph.neighbours.some(([first, second, third], atom) => {
    if (graph.atoms[atom]!.z !== 6 || isUnsaturated(graph, atom) || second === undefined) return false;
    return (
      third !== undefined ||
      dot(direction(x, atom, first!), direction(x, atom, second)) < Math.cos(119 * DEGREE)
    );
  });
  return misdrawn || flattened;
}

/** The unit vector across `axis` that is nearest to `hint`. */
function across(axis: Triple, hint: Triple = axis): Triple {
  const rest = ([hint, [1, 0, 0], [0, 1, 0]] as Triple[]).map((v) => subtract(v, scale(axis, dot(v, axis))));
  return unit(rest.find((v) => norm(v) > 0.05)!);
}

const lean = (axis: Triple, side: Triple, degrees: number): Triple =>
  add(scale(axis, Math.cos(degrees * DEGREE)), scale(side, Math.sin(degrees * DEGREE)));

/** How many directions the atom's bonds and lone pairs take: 2 when linear, 3 when flat, else 4. */
function domains(graph: Graph, atom: number, hydrogens: number): number {
  const { z, charge } = graph.atoms[atom]!;
  const around = graph.neighbours[atom]!;
  if (around.length + hydrogens > 3) return 4;
  const multiple = graph.bondsAt[atom]!.reduce((sum, { order }) => sum + order - 1, 0);
  if (multiple > 0) return Math.max(2, 4 - multiple);
  const conjugated =
    z === 7 && around.some((other) => graph.atoms[other]!.z <= 8 && isUnsaturated(graph, other));
  return conjugated || z === 5 || (z === 6 && charge >= 0) ? 3 : 4;
}

/** The free directions of an atom with one neighbour: staggered, or in the plane of a double bond. */
function terminalDirections(
  graph: Graph,
  x: Float64Array,
  atom: number,
  host: number,
  shape: number,
): Triple[] {
  const axis = direction(x, host, atom);
  if (shape === 2) return [axis];
  // The first hydrogen is anti to this atom, which makes an acid Z.
  const beyond = others(graph, host, atom);
  const reference = beyond.find((other) => !partners(graph, host, 2).includes(other)) ?? beyond[0];
  let side = across(axis, reference === undefined ? undefined : direction(x, reference, host));
  if (shape === 3) {
    const far =
      beyond.length === 1 && partners(graph, host, 2).length === 2
        ? others(graph, reference!, host)[0]
        : undefined;
    // The two ends of an allene are crossed.
    if (far !== undefined) side = cross(axis, across(axis, direction(x, reference!, far)));
    else if (partners(graph, host, 2).length === 2 && reference! < atom) side = cross(axis, side);
    return [lean(axis, side, 60), lean(axis, side, -60)];
  }
  return [0, 120, 240].map((turn) => lean(axis, lean(side, cross(axis, side), turn), 70.5));
}

/** Unit vectors from an atom to the places that its neighbours leave free, the best first. */
function freeDirections(graph: Graph, x: Float64Array, atom: number, hydrogens: number): Triple[] {
  const around = graph.neighbours[atom]!;
  const shape = domains(graph, atom, hydrogens);
  if (around.length === 0) {
    const up: Triple = [0, 0, 1];
    const turns = shape === 3 ? [0, 180] : [0, 120, 240];
    return [
      up,
      ...turns.map((turn) => lean(up, lean([1, 0, 0], [0, 1, 0], turn), shape === 3 ? 120 : 109.5)),
    ];
  }
  if (around.length === 1) return terminalDirections(graph, x, atom, around[0]!, shape);
  const bonds = around.map((other) => direction(x, atom, other));
  const [a, b, c] = bonds as [Triple, Triple, Triple?];
  const away = scale(bonds.reduce(add), -1);
  if (c) {
    const normal = unit(cross(subtract(b, a), subtract(c, a)));
    return [scale(normal, dot(normal, away) < 0 ? -1 : 1)];
  }
  const bisector = across(unit(subtract(a, b)), away);
  const normal = cross(bisector, unit(subtract(a, b)));
  return shape < 4 ? [bisector] : [lean(bisector, normal, 54), lean(bisector, normal, -54)];
}

/**
 * Adds the hydrogens that the valences, formal charges and radicals imply, after the listed atoms, which stay where they
 * are. Returns the structure itself when none is missing. Otherwise its velocities, gradients and properties are dropped.
 * A flat drawing, a crystal and atoms without bonds are errors.
 */
export async function addHydrogens(structure: Structure): Promise<Structure> {
  const name = structure.systemName ? `"${structure.systemName}"` : "the structure";
  const failure = (reason: string): Error => new Error(`Cannot add hydrogens to ${name}: ${reason}.`);
  const missing = missingHydrogens(structure, failure);
  if (!missing) return structure;
  const { velocities, gradients, properties, ...kept } = structure;
  const { atomicNumbers, coordinates: x, bonds, attributes, cell } = structure;
  if (cell) throw failure("it has a cell. Take one whole molecule from it, or use it as it is");
  const graph = graphOf(missing.lewis);
  if (isDrawing(graph, x))
    throw failure(
      "it is a flat drawing, not a 3D structure. Build it from its SMILES, or save it with 3D coordinates",
    );

  const added = missing.counts.flatMap((count, host) => {
    if (count === 0) return [];
    const { z } = graph.atoms[host]!;
    const length = LENGTHS[z] ?? bondRadius(z) + 0.31;
    const free = graph.neighbours[host]!.length + count > 4 ? [] : freeDirections(graph, x, host, count);
    const places = free.slice(0, count).map((to) => add(vectorAt(x, host), scale(to, length)));
    if (places.length < count || !places.flat().every(Number.isFinite)) {
      throw failure(
        `the neighbours of atom ${host + 1} leave no clear place for one. Check its bonds, charge and position`,
      );
    }
    return places.map((place) => ({ host, place }));
  });
  const extend = (key: string, column: Column): Column => {
    const blank = key === "formal_charge" || key === "radical_electrons" ? 0 : null;
    return column instanceof Float64Array
      ? Float64Array.from([...column, ...added.map(() => blank ?? NaN)])
      : [...column, ...added.map(() => blank)];
  };
  const unpaired = graph.atoms.reduce((sum, { radicals }) => sum + radicals, 0);
  const electrons = atomicNumbers.reduce((sum, z) => sum + z, added.length - structure.charge);
  return {
    ...kept,
    atomicNumbers: Uint8Array.from([...atomicNumbers, ...added.map(() => 1)]),
    coordinates: Float64Array.from([...x, ...added.flatMap(({ place }) => place)]),
    ...(attributes && {
      attributes: Object.fromEntries(
        Object.entries(attributes).map(([key, column]) => [key, extend(key, column)]),
      ),
    }),
    bonds: {
      i: Uint32Array.from([...bonds.i, ...added.map(({ host }) => host)]),
      j: Uint32Array.from([...bonds.j, ...added.map((_, k) => atomicNumbers.length + k)]),
      order: Uint8Array.from([...bonds.order, ...added.map(() => 1)]),
    },
    multiplicity: multiplicityWith(unpaired, electrons),
  };
}
