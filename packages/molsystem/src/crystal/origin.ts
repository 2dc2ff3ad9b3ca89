// Choosing the origin for operators that were found about some standard point of a cell.

import { add, subtract, type Vector } from "../vectors.js";
import { generate } from "./group.js";
import type { Lattice } from "./lattice.js";
import { rounded, transform, ZERO } from "./matrix.js";
import { type Operator, operatorKey, reduce, STEPS } from "./operator.js";
import { settingsOf } from "./settings.js";
import { settingsForCell } from "./space-group.js";

/** Origins of one group differ by multiples of this part of the cell. */
const GRID = 24;

/** The operator after everything has moved by so many parts of the grid. */
function moved({ rotation, shift }: Operator, parts: Vector): Operator {
  const steps = parts.map((count) => (count * STEPS) / GRID);
  return reduce({ rotation, shift: add(shift, subtract(steps, transform(rotation, steps))) });
}

/**
 * The cell's own origin if the operators have plain fractions about it. Otherwise one about which they are a
 * tabulated setting of group `number`, or failing that the point about which they are given.
 */
export function chooseOrigin(
  operators: readonly Operator[],
  about: Vector,
  number: number,
  lattice: Lattice,
  tolerance: number,
): { origin: Vector; operators: readonly Operator[] } {
  const neat = rounded(about.map((value) => GRID * value));
  const error = about.map((value, k) => value - neat[k]! / GRID);
  if (
    operators.every(
      ({ rotation }) => lattice.length(subtract(error, transform(rotation, error))) <= tolerance,
    )
  ) {
    return { origin: ZERO, operators: operators.map((operator) => moved(operator, neat)) };
  }
  const keys = new Set(operators.map(operatorKey));
  const rotations = new Set(operators.map(({ rotation }) => String(rotation)));
  for (const setting of settingsForCell(settingsOf(number))) {
    if (setting.operators.length !== keys.size) continue;
    const { generators } = generate(setting.operators);
    if (!generators.every(({ rotation }) => rotations.has(String(rotation)))) continue;
    for (let k = 0; k < GRID ** 3; k++) {
      const parts = [k % GRID, Math.floor(k / GRID) % GRID, Math.floor(k / GRID ** 2)];
      if (generators.every((generator) => keys.has(operatorKey(moved(generator, parts))))) {
        return {
          origin: add(
            about,
            parts.map((count) => count / GRID),
          ),
          operators: setting.operators,
        };
      }
    }
  }
  return { origin: about, operators };
}
