// From an asymmetric unit to all the atoms and bonds of the cell.
import { gatherAtoms } from "../select.js";
import type { Structure } from "../structure.js";
import { add, subtract, type Vector, vectorAt } from "../vectors.js";
import { PeriodicBonds, withBondOffsets } from "./bond-codes.js";
import { operatorsOf } from "./group.js";
import { isZero, multiply, rounded, transform } from "./matrix.js";
import { applyOperator, compose, operatorKey } from "./operator.js";
import { latticeOf, type Orbit, orbitsOf } from "./orbit.js";

/** The most atoms that a space group or a supercell may produce. */
export const MAX_ATOMS = 10_000_000;

export function requireImagesWithinLimit(atoms: number, operators: number): void {
  if (atoms * operators > MAX_ATOMS) {
    throw new RangeError(
      `${atoms} atoms under ${operators} operators are more than the limit of ${MAX_ATOMS} images`,
    );
  }
}

/** A bond from atom i to atom j moved by whole cells. */
export interface Link {
  readonly i: number;
  readonly j: number;
  readonly offset: Vector;
}

/** The same bond, written from its lower end. */
function forward(link: Link): Link {
  const { i, j, offset } = link;
  const reversed = i === j ? (offset.find((value) => value !== 0) ?? 0) < 0 : i > j;
  return reversed ? { i: j, j: i, offset: offset.map((value) => 0 - value) } : link;
}

/** The same text for a bond written from either end. */
export function linkKey(link: Link): string {
  const { i, j, offset } = forward(link);
  return `${i} ${j} ${offset}`;
}

function expandBonds(
  structure: Structure,
  orbits: readonly Orbit[],
  starts: readonly number[],
): (Link & { order: number })[] {
  const operators = operatorsOf(structure.symmetry);
  const positions = new Map(operators.map((operator, k) => [operatorKey(operator), k]));
  const products = new Map<number, number[]>();
  /** Where each operator takes one end of a bond: an atom of the cell, and the whole cells by which it is moved. */
  const images = (atom: number, own: number, cells: Vector): [atom: number, cells: Vector][] => {
    if (!products.has(own))
      products.set(
        own,
        operators.map((operator) => positions.get(operatorKey(compose(operator, operators[own]!)))!),
      );
    const orbit = orbits[atom]!;
    const end = add(applyOperator(operators[own]!, orbit.site), cells);
    return products.get(own)!.map((product, k) => {
      const image = orbit.imageOf[product]!;
      return [
        starts[atom]! + image,
        rounded(subtract(applyOperator(operators[k]!, end), orbit.positions[image]!)),
      ];
    });
  };
  const periodic = new PeriodicBonds(structure);
  const links = new Map<string, Link & { order: number }>();
  structure.bonds.order.forEach((order, bond) => {
    const [first, second] = periodic.codes(bond);
    const seconds = images(structure.bonds.j[bond]!, second.operator, periodic.offset(bond));
    images(structure.bonds.i[bond]!, first.operator, [0, 0, 0]).forEach(([i, from], k) => {
      const [j, to] = seconds[k]!;
      const link = forward({ i, j, offset: subtract(to, from) });
      const key = linkKey(link);
      if (!links.has(key) && !(i === j && isZero(link.offset))) links.set(key, { ...link, order });
    });
  });
  return [...links.values()];
}

/**
 * All the atoms and bonds of the cell, in P1; the structure itself if it has no `symmetry`. The images of each atom
 * follow one another inside the cell, sorted by x, y and z and named `Na_1`, `Na_2` and so on. Velocities and
 * gradients turn with them.
 */
export function wholeCell(structure: Structure): Structure {
  const { symmetry, ...rest } = structure;
  if (!symmetry) return structure;
  const { cell } = latticeOf(structure, "apply a space group to");
  const operators = operatorsOf(symmetry);
  requireImagesWithinLimit(structure.atomicNumbers.length, operators.length);
  const orbits = [...orbitsOf(structure)];
  const starts = [0];
  for (const { positions } of orbits) starts.push(starts.at(-1)! + positions.length);
  const sources = orbits.flatMap(({ positions }, atom) => positions.map(() => atom));
  const atoms = gatherAtoms(structure, sources);

  const [toCartesian, toFractional] = [cell.toCartesianMatrix.flat(), cell.toFractionalMatrix.flat()];
  const rotations = operators.map(({ rotation }) => multiply(toCartesian, multiply(rotation, toFractional)));
  const makers = orbits.flatMap((orbit) => orbit.makers);
  for (const vectors of [atoms.velocities, atoms.gradients]) {
    if (!vectors) continue;
    makers.forEach((maker, atom) => {
      if (maker > 0) vectors.set(transform(rotations[maker]!, vectorAt(vectors, atom)), 3 * atom);
    });
  }
  const names = structure.attributes?.name;
  const name =
    names &&
    sources.map((source, atom) => (names[source] ? `${names[source]}_${atom - starts[source]! + 1}` : null));
  const links = expandBonds(structure, orbits, starts);
  const whole: Structure = {
    ...rest,
    ...atoms,
    ...(name && { attributes: { ...atoms.attributes, name } }),
    coordinates: cell.toCartesian(orbits.flatMap(({ positions }) => positions.flat())),
    bonds: {
      i: Uint32Array.from(links, ({ i }) => i),
      j: Uint32Array.from(links, ({ j }) => j),
      order: Uint8Array.from(links, ({ order }) => order),
    },
  };
  return withBondOffsets(
    whole,
    links.flatMap(({ offset }) => offset),
  );
}
