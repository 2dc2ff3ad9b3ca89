// Exact fractions, so that a conversion factor is rounded once, at the end.

/** A fraction with a positive denominator. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** The fraction that a number's shortest decimal spelling stands for: 0.1 is exactly 1/10. */
export function decimal(value: number): Ratio {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa!.split(".");
  return times([BigInt(whole + fraction), 1n], power([10n, 1n], Number(exponent) - fraction.length));
}

export function times([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * c, b * d];
}

export function minus([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d - c * b, b * d];
}

/** A whole power of a positive fraction. */
export function power([a, b]: Ratio, exponent: number): Ratio {
  const count = BigInt(Math.abs(exponent));
  return exponent < 0 ? [b ** count, a ** count] : [a ** count, b ** count];
}

/** The floating-point number nearest to a fraction. */
export function toNumber([a, b]: Ratio): number {
  const shift = Math.max(0, 40 + String(b).length - String(a).length);
  return Number(`${(a * 10n ** BigInt(shift)) / b}e-${shift}`);
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [a, b];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger < 0n ? -larger : larger;
}
