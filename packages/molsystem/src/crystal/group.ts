// Lists of operators as groups.
import { Cell } from "../cell.js";
import type { CellParameters, Symmetry } from "../structure.js";
import { type Matrix, multiply, transpose } from "./matrix.js";
import { compose, IDENTITY, type Operator, operatorKey, parseOperator } from "./operator.js";

/** The most operators in one cell. A conventional cell has up to 192, and a supercell a multiple of that. */
export const MAX_OPERATORS = 10_000;
const MAX_ROTATIONS = 48;
const CACHED_GROUPS = 32;

/** The group that these operators generate, with the identity first, and those of them that sufficed. */
export function generate(candidates: readonly Operator[]): { operators: Operator[]; generators: Operator[] } {
  const members = new Map([[operatorKey(IDENTITY), IDENTITY]]);
  const rotations = new Set<string>();
  const generators: Operator[] = [];
  for (const candidate of candidates) {
    if (members.has(operatorKey(candidate))) continue;
    generators.push(candidate);
    // Iteration over a Map also visits what is added meanwhile.
    for (const member of members.values()) {
      for (const generator of generators) {
        const product = compose(generator, member);
        const key = operatorKey(product);
        if (members.has(key)) continue;
        members.set(key, product);
        if (rotations.add(String(product.rotation)).size > MAX_ROTATIONS || members.size > MAX_OPERATORS) {
          throw new RangeError(
            "the symmetry operators do not belong to one space group; look for a mistyped one",
          );
        }
      }
    }
  }
  return { operators: [...members.values()], generators };
}

const parsed = new Map<string, readonly Operator[]>();

/** The operators of a symmetry, as listed. Throws unless they are a whole group, each once, the identity first. */
export function operatorsOf(symmetry: Pick<Symmetry, "operators"> | undefined): readonly Operator[] {
  if (!symmetry) return [IDENTITY];
  if (symmetry.operators.length > MAX_OPERATORS) {
    throw new RangeError(
      `symmetry: ${symmetry.operators.length} operators are more than the limit of ${MAX_OPERATORS}`,
    );
  }
  const text = symmetry.operators.join("|");
  const known = parsed.get(text);
  if (known) return known;
  const operators = symmetry.operators.map(parseOperator);
  const keys = operators.map(operatorKey);
  if (keys[0] !== operatorKey(IDENTITY)) throw new RangeError("symmetry: the first operator must be x,y,z");
  if (new Set(keys).size < keys.length) throw new RangeError("symmetry: an operator is listed twice");
  const order = generate(operators).operators.length;
  if (order !== keys.length) {
    throw new RangeError(
      `symmetry: these are only ${keys.length} of the ${order} operators of a group; list all, centring included`,
    );
  }
  if (parsed.size >= CACHED_GROUPS) parsed.clear();
  parsed.set(text, operators);
  return operators;
}

/** The dot products of the vectors of a cell. */
export function metricOf(cell: Cell): Matrix {
  const rows = cell.vectors.flat();
  return multiply(rows, transpose(rows));
}

/** The metric of the axes that a rotation makes of a, b and c. */
export const rotateMetric = (metric: Matrix, rotation: Matrix): Matrix =>
  multiply(transpose(rotation), multiply(metric, rotation));

/** A misfit that rounding of the cell parameters explains: 0.1 % in a length, or 0.1° in an angle. */
export const SLIGHT_MISFIT = 0.002;
/** A misfit that means other axes, or another group: 2.5 % in a length, or 1.4° in an angle. */
export const GROSS_MISFIT = 0.05;

/** How much the operators deform the cell: the largest relative change in a dot product of its vectors. */
export function misfit(operators: readonly Operator[], cell: CellParameters): number {
  const metric = metricOf(new Cell(cell));
  let worst = 0;
  for (const { rotation } of operators) {
    rotateMetric(metric, rotation).forEach((value, k) => {
      worst = Math.max(worst, Math.abs(value - metric[k]!) / (cell[k % 3]! * cell[Math.floor(k / 3)]!));
    });
  }
  return worst;
}
