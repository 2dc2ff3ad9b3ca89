import type { Column, Structure } from "./structure.js";

/** The columns of a structure that have a value for each atom. */
export type AtomColumns = Pick<
  Structure,
  "atomicNumbers" | "coordinates" | "velocities" | "gradients" | "attributes"
>;

/** The atoms at these positions, in this order. A position may come more than once. */
export function gatherAtoms(structure: AtomColumns, positions: ArrayLike<number>): AtomColumns {
  const { atomicNumbers, coordinates, velocities, gradients, attributes } = structure;
  const vectors = (values: Float64Array): Float64Array => {
    const gathered = new Float64Array(3 * positions.length);
    for (let atom = 0; atom < positions.length; atom++) {
      for (let axis = 0; axis < 3; axis++) gathered[3 * atom + axis] = values[3 * positions[atom]! + axis]!;
    }
    return gathered;
  };
  // A plain loop is several times faster than `from` with a function.
  const fill = <T extends Record<number, unknown>>(gathered: T, values: ArrayLike<unknown>): T => {
    const target: Record<number, unknown> = gathered;
    for (let atom = 0; atom < positions.length; atom++) target[atom] = values[positions[atom]!] ?? null;
    return gathered;
  };
  const column = (values: Column): Column =>
    values instanceof Float64Array
      ? fill(new Float64Array(positions.length), values)
      : fill(new Array<string | number | null>(positions.length), values);
  return {
    atomicNumbers: fill(new Uint8Array(positions.length), atomicNumbers),
    coordinates: vectors(coordinates),
    ...(velocities && { velocities: vectors(velocities) }),
    ...(gradients && { gradients: vectors(gradients) }),
    ...(attributes && {
      attributes: Object.fromEntries(
        Object.entries(attributes).map(([name, values]) => [name, column(values)]),
      ),
    }),
  };
}
