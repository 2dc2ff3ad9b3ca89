// Correctly rounded floating point, by way of exact integers. JavaScript's toFixed rounds ties away from zero and
// its power function is often off in the last place, so neither gives Python's digits.

/** Bits after the point in the fixed-point logarithm and exponential. */
const BITS = 192n;
const ONE = 1n << BITS;
const MAX_EXACT_EXPONENT = 64;

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  return magnitude(value).toString(2).length;
}

/** The fraction that a finite float is exactly. */
function fractionOf(value: number): [numerator: bigint, denominator: bigint] {
  let [scaled, shift] = [value, 0];
  for (; !Number.isInteger(scaled); shift += 16) scaled *= 2 ** 16;
  return [BigInt(scaled), 1n << BigInt(shift)];
}

/** The integer nearest to a fraction with a positive denominator; a tie goes to the even one. */
export function nearestInteger(numerator: bigint, denominator: bigint): bigint {
  if (numerator < 0n) return -nearestInteger(-numerator, denominator);
  const quotient = numerator / denominator;
  const twice = 2n * (numerator % denominator);
  return twice > denominator || (twice === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The integer nearest to a finite `value` times 10 to the power `decimals`. */
export function scaledToInteger(value: number, decimals: number): bigint {
  const [numerator, denominator] = fractionOf(value);
  const ten = 10n ** BigInt(Math.abs(decimals));
  return decimals < 0
    ? nearestInteger(numerator, denominator * ten)
    : nearestInteger(numerator * ten, denominator);
}

function timesPowerOfTwo(numerator: bigint, denominator: bigint, exponent: number): [bigint, bigint] {
  const shift = BigInt(Math.abs(exponent));
  return exponent < 0 ? [numerator, denominator << shift] : [numerator << shift, denominator];
}

/** The float nearest to a fraction that is not negative. */
export function nearestFloat(numerator: bigint, denominator: bigint): number {
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [top, bottom] = timesPowerOfTwo(numerator, denominator, -estimate);
  const lastPlace = Math.max(estimate - (top >= bottom ? 52 : 53), -1074);
  return Number(nearestInteger(...timesPowerOfTwo(numerator, denominator, -lastPlace))) * 2 ** lastPlace;
}

/** ln(a / b) in fixed point, for a ratio near 1, from the series of 2 artanh((a - b) / (a + b)). */
function logarithm(a: bigint, b: bigint): bigint {
  const ratio = ((a - b) << BITS) / (a + b);
  const square = (ratio * ratio) / ONE;
  let sum = 0n;
  for (let [term, order] = [ratio, 1n]; term !== 0n; term = (term * square) / ONE, order += 2n)
    sum += term / order;
  return 2n * sum;
}

/** exp(x) in fixed point, for a small x. */
function exponential(x: bigint): bigint {
  let sum = 0n;
  for (let [term, order] = [ONE, 1n]; term !== 0n; term = (term * x) / (ONE * order++)) sum += term;
  return sum;
}

/** The float nearest to a power, for a positive finite base and a finite exponent. */
export function nearestPower(base: number, exponent: number): number {
  const binaryDigits = exponent * Math.log2(base);
  if (Math.abs(binaryDigits) > 1100) return binaryDigits > 0 ? Number.POSITIVE_INFINITY : 0;
  const [a, b] = fractionOf(base);
  if (Number.isInteger(exponent) && Math.abs(exponent) <= MAX_EXACT_EXPONENT) {
    const count = BigInt(Math.abs(exponent));
    return exponent < 0 ? nearestFloat(b ** count, a ** count) : nearestFloat(a ** count, b ** count);
  }
  const ln2 = logarithm(2n, 1n);
  const twos = Math.round(Math.log2(base));
  const [top, bottom] = fractionOf(exponent);
  const product = ((logarithm(...timesPowerOfTwo(a, b, -twos)) + BigInt(twos) * ln2) * top) / bottom;
  return nearestFloat(...timesPowerOfTwo(exponential(product % ln2), ONE, Number(product / ln2)));
}
