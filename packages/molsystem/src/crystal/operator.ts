// Symmetry operators: their text, and exact arithmetic on them.

import { add, type Vector } from "../vectors.js";
import { determinant, gcd, type Matrix, modulo, multiply, transform, UNIT, ZERO } from "./matrix.js";

/** Translations are whole multiples of 1/STEPS, which holds six decimals and the fractions of supercells exactly. */
export const STEPS: number = 2 ** 7 * 3 ** 3 * 5 ** 6 * 7 * 11 * 13;

/** x → rotation·x + shift/STEPS, in fractional coordinates. */
export interface Operator {
  readonly rotation: Matrix;
  readonly shift: Vector;
}

export const IDENTITY: Operator = { rotation: UNIT, shift: ZERO };

/** The same operator with its translation inside the cell. */
export function reduce({ rotation, shift }: Operator): Operator {
  return { rotation, shift: shift.map((value) => modulo(value, STEPS)) };
}

/** `second` and then `first`, reduced. */
export function compose(first: Operator, second: Operator): Operator {
  return reduce({
    rotation: multiply(first.rotation, second.rotation),
    shift: add(transform(first.rotation, second.shift), first.shift),
  });
}

/** The same text for operators that differ only by whole cells. */
export const operatorKey = (operator: Operator): string => `${operator.rotation};${reduce(operator).shift}`;

export const translationOf = ({ shift }: Operator): Vector => [
  shift[0]! / STEPS,
  shift[1]! / STEPS,
  shift[2]! / STEPS,
];

/** The image of a fractional position. */
export function applyOperator(operator: Operator, position: Vector): Vector {
  return add(transform(operator.rotation, position), translationOf(operator));
}

/** `0.33` and `0.6667` stand for thirds. */
function toSteps(text: string): number {
  const [numerator = "", denominator = "1"] = text.split("/");
  const value = Number(numerator) / Number(denominator);
  const decimals = numerator.split(".")[1]?.length ?? 0;
  const parts = decimals > 2 ? 24 : 12;
  const neat = Math.round(value * parts) / parts;
  const meant = decimals > 1 && Math.abs(value - neat) < 0.7 * 10 ** -Math.min(decimals, 5) ? neat : value;
  return Math.round(meant * STEPS);
}

const TERM = /([+-]?)(?:((?:\d+\.?\d*|\.\d+)(?:\/\d+)?)\*?)?([xyz]?)/gy;
const LONGEST_OPERATOR = 200;

/** Reads any map such as `1/2+X, x-y, -z+0.25`. Its matrix may be fractional. */
export function parseAffine(text: string): Operator | undefined {
  if (text.length > LONGEST_OPERATOR) return undefined;
  const parts = text
    .toLowerCase()
    .replace(/[\s'"]|^\(|\)$/g, "")
    .replace(/[−–]/g, "-")
    .split(",");
  if (parts.length !== 3) return undefined;
  const rotation = UNIT.map(() => 0);
  const shift = [0, 0, 0];
  for (const [row, part] of parts.entries()) {
    let read = 0;
    for (const [term, sign, number, axis] of part.matchAll(TERM)) {
      if (term === "") break;
      if (!(number || axis) || (read > 0 && !sign)) return undefined;
      read += term.length;
      const steps = (sign === "-" ? -1 : 1) * toSteps(number ?? "1");
      if (axis) rotation[3 * row + "xyz".indexOf(axis)]! += steps / STEPS;
      else shift[row]! += steps;
    }
    if (read < part.length) return undefined;
  }
  return shift.every(Number.isSafeInteger) ? { rotation, shift } : undefined;
}

/** Reads a symmetry operator. Its translation is left as written. */
export function parseOperator(text: string): Operator {
  const operator = parseAffine(text);
  if (!operator?.rotation.every(Number.isInteger) || Math.abs(determinant(operator.rotation)) !== 1) {
    throw new RangeError(
      `${JSON.stringify(text.slice(0, 60))} is not a symmetry operator, such as -x,y+1/2,-z`,
    );
  }
  return operator;
}

/** As SEAMM writes it: `-x+y,-x,z+1/2`. */
export function formatOperator(operator: Operator): string {
  const { rotation, shift } = reduce(operator);
  const rows = shift.map((steps, row) => {
    const terms = [..."xyz"].map((axis, column) => {
      const factor = rotation[3 * row + column]!;
      if (factor === 0) return "";
      return `${factor < 0 ? "-" : "+"}${Math.abs(factor) > 1 ? `${Math.abs(factor)}*` : ""}${axis}`;
    });
    const common = gcd(steps, STEPS);
    return terms.join("").replace(/^\+/, "") + (steps ? `+${steps / common}/${STEPS / common}` : "");
  });
  return rows.join(",");
}
