// The cell that a PDB or mmCIF file states, and the frame that its coordinates are in.
import { Cell } from "../../cell.js";
import { normalized } from "../../crystal/matrix.js";
import type { CellParameters, Structure } from "../../structure.js";
import { cross, dot, type Vector, vectorAt } from "../../vectors.js";
import type { Lines } from "../lines.js";

export type Lattice = Pick<Structure, "cell" | "statedGroup">;

const AXES = [0, 1, 2];

/** A cell with edges of 1 or 0 stands for none, as in NMR and EM entries. */
export function toLattice(
  parameters: readonly number[],
  group: string | undefined,
  lines: Lines,
  line: number,
): Lattice {
  if (parameters.slice(0, 3).every((length) => length === 0 || length === 1)) return {};
  const cell = lines.check(line, () => new Cell(parameters as CellParameters).parameters);
  return group && !/^P ?1$/i.test(group) ? { cell, statedGroup: group } : { cell };
}

/**
 * Moves the atoms rigidly into the frame of `Cell`, in place, when the file's matrix from Cartesian to fractional
 * coordinates shows that they are in another. `scale` has three rows of four numbers, the last a translation.
 */
export function standardizeFrame(
  coordinates: Float64Array,
  parameters: CellParameters,
  scale: readonly Vector[],
  warn: (message: string) => void,
): void {
  if (AXES.every((row) => AXES.every((k) => scale[row]![k] === Number(row === k)))) return;
  const cell = new Cell(parameters);
  const columns = [0, 1, 2, 3].map((k) => cell.toCartesian(scale.map((row) => row[k]!)));
  const rowOf = (row: number): Vector => AXES.map((k) => columns[k]![row]!);
  const [first, second, third] = [rowOf(0), rowOf(1), rowOf(2)];
  const shift = columns[3]!;
  // The matrix has six decimals, so its errors grow with the cell.
  const tolerance = 1e-3 + 2e-6 * Math.max(...parameters.slice(0, 3));
  const matches = (axes: readonly Vector[], within: number): boolean =>
    [first, second, third].every((row, r) =>
      row.every((value, k) => Math.abs(value - axes[r]![k]!) < within),
    );
  const identity = AXES.map((row) => AXES.map((k) => Number(row === k)));
  const turned = !matches(identity, tolerance);
  if (!turned && Math.hypot(...shift) < 1e-3) return;

  const x = normalized(first);
  const y = normalized(second.map((value, k) => value - dot(second, x) * x[k]!));
  const z = cross(x, y);
  const axes = turned ? [x, y, z] : identity;
  if (!matches(axes, tolerance)) {
    warn("the matrix to fractional coordinates does not fit the cell, and is ignored");
    return;
  }
  warn(
    "the atoms are moved, as the matrix to fractional coordinates says, so that a lies along x and b in the xy plane",
  );
  for (let k = 0; k < coordinates.length; k += 3) {
    const position = vectorAt(coordinates, k / 3);
    for (const row of AXES) coordinates[k + row] = dot(axes[row]!, position) + shift[row]!;
  }
}
