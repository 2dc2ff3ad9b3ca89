// Python's arithmetic on ints and floats.
import { repr, typeName } from "../values/text.js";
import type { Value } from "../values/value.js";
import { Fault } from "./error.js";
import {
  bitLength,
  magnitude,
  nearestFloat,
  nearestInteger,
  nearestPower,
  scaledToInteger,
} from "./exact.js";
import { bounded, integerTooLarge } from "./limits.js";
import type { ArithmeticOperator } from "./syntax.js";

export type Numeric = bigint | number;

/** More bits than any int within the limit has. */
const TOO_MANY_BITS = 20_000;

/** The value as a number, a bool counting as an int, or `undefined` if it is none. */
export function asNumeric(value: Value): Numeric | undefined {
  if (typeof value === "boolean") return value ? 1n : 0n;
  return typeof value === "bigint" || typeof value === "number" ? value : undefined;
}

export function requireNumeric(value: Value, role: string): Numeric {
  const number = asNumeric(value);
  if (number !== undefined) return number;
  const advice = typeof value === "string" ? ": convert it with float() or int()" : "";
  throw new Fault(`${role} must be a number, not ${typeName(value)}${advice}`);
}

export function requireInteger(value: Value, role: string): bigint {
  const number = asNumeric(value);
  if (typeof number !== "bigint") throw new Fault(`${role} must be an int, not ${typeName(value)}`);
  return number;
}

function finite(value: number): number {
  if (!Number.isFinite(value)) throw new Fault("a number is too large for a float");
  return value;
}

export function toFloat(value: Numeric): number {
  return typeof value === "number" ? value : finite(Number(value));
}

/** Drops the fraction, as `int` does. */
export function truncate(value: Numeric): bigint {
  if (typeof value === "bigint") return value;
  if (!Number.isFinite(value)) throw new Fault(`cannot convert ${repr(value)} to an int`);
  return BigInt(Math.trunc(value));
}

/** Whether the sign bit is set, as it is in -0.0. */
export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function zeroWithSignOf(value: number): number {
  return isNegative(value) ? -0 : 0;
}

function floatDivision(left: number, right: number): { quotient: number; remainder: number } {
  const truncated = left % right;
  const wraps = truncated !== 0 && truncated < 0 !== right < 0;
  const quotient = (left - truncated) / right - (wraps ? 1 : 0);
  // The quotient is a whole number but for rounding in the line above.
  const floor = Math.floor(quotient);
  return {
    quotient: quotient === 0 ? zeroWithSignOf(left / right) : floor + (quotient - floor > 0.5 ? 1 : 0),
    remainder: truncated === 0 ? zeroWithSignOf(right) : wraps ? truncated + right : truncated,
  };
}

function floatPower(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base === 0 && exponent < 0) throw new Fault("division by zero: zero has no negative power");
  if (base === 0) return base ** exponent;
  if (base < 0 && !Number.isInteger(exponent))
    throw new Fault("a fractional power of a negative number is complex");
  const size = finite(nearestPower(Math.abs(base), exponent));
  return base < 0 && exponent % 2 !== 0 ? -size : size;
}

function integerPower(base: bigint, exponent: bigint): Numeric {
  if (exponent < 0n) return floatPower(toFloat(base), toFloat(exponent));
  if (magnitude(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  if ((bitLength(base) - 1) * Number(exponent) > TOO_MANY_BITS) throw integerTooLarge();
  return bounded(base ** exponent);
}

function integerRemainder(left: bigint, right: bigint): bigint {
  return ((left % right) + right) % right;
}

function integerQuotient(left: bigint, right: bigint): number {
  const size = finite(nearestFloat(magnitude(left), magnitude(right)));
  return left < 0n === right < 0n ? size : -size;
}

const ON_INTEGERS: Record<ArithmeticOperator, (left: bigint, right: bigint) => Numeric> = {
  "+": (left, right) => bounded(left + right),
  "-": (left, right) => bounded(left - right),
  "*": (left, right) => bounded(left * right),
  "/": integerQuotient,
  "//": (left, right) => (left - integerRemainder(left, right)) / right,
  "%": integerRemainder,
  "**": integerPower,
};

const ON_FLOATS: Record<ArithmeticOperator, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "//": (left, right) => floatDivision(left, right).quotient,
  "%": (left, right) => floatDivision(left, right).remainder,
  "**": floatPower,
};

export function calculate(operator: ArithmeticOperator, left: Numeric, right: Numeric): Numeric {
  if (Number(right) === 0 && ["/", "//", "%"].includes(operator)) throw new Fault("division by zero");
  if (typeof left === "bigint" && typeof right === "bigint") return ON_INTEGERS[operator](left, right);
  return ON_FLOATS[operator](toFloat(left), toFloat(right));
}

/** Python's `round`: to an int without `decimals`, and otherwise to the type of the value. */
export function round(value: Numeric, decimals?: bigint): Numeric {
  if (typeof value === "bigint") {
    if (decimals === undefined || decimals >= 0n) return value;
    if (-decimals > bitLength(value)) return 0n;
    const ten = 10n ** -decimals;
    return bounded(nearestInteger(value, ten) * ten);
  }
  if (decimals === undefined) return Number.isFinite(value) ? scaledToInteger(value, 0) : truncate(value);
  if (!Number.isFinite(value) || decimals > 330n) return value;
  const digits = decimals < -310n ? 0n : scaledToInteger(value, Number(decimals));
  return digits === 0n ? zeroWithSignOf(value) : finite(Number(`${digits}e${-decimals}`));
}
