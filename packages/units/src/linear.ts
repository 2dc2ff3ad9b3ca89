import { decimal, greatestCommonDivisor, type Ratio, toNumber } from "./ratio.js";

/** Values of up to twelve digits count as decimals that someone wrote. */
const SHORT_DECIMAL = 1e12;
/** The largest power of ten that floating point holds exactly. */
const EXACT_POWER_OF_TEN = 1e22;

/**
 * The function `value * scale + shift`. Where the value is a short decimal and the coefficients are simple, it works
 * in whole numbers and rounds once: 0.07 ns is then 70 ps, where a plain product gives 70.00000000000001.
 */
export function linear(scale: Ratio, shift: Ratio): (value: number) => number {
  const [slope, intercept] = [toNumber(scale), toNumber(shift)];
  const plain = (value: number): number => value * slope + intercept;
  if (slope === 1 && intercept === 0) return plain;

  const whole = [scale[0] * shift[1], shift[0] * scale[1], scale[1] * shift[1]];
  const common = whole.reduce(greatestCommonDivisor);
  const reduced = whole.map((coefficient) => coefficient / common) as [bigint, bigint, bigint];
  if (!reduced.every((coefficient) => /^-?\d{1,9}0*$/.test(String(coefficient)))) return plain;

  const withBigIntegers = (value: number): number => {
    const [digits, ten] = decimal(value);
    return toNumber([digits * reduced[0] + reduced[1] * ten, reduced[2] * ten]);
  };
  const [times, plus, over] = reduced.map(Number) as [number, number, number];
  return (value) => {
    for (let ten = 1; ten <= EXACT_POWER_OF_TEN; ten *= 10) {
      const digits = Math.round(value * ten);
      if (Math.abs(digits) >= SHORT_DECIMAL) break;
      if (digits / ten !== value) continue;
      const fits = Number.isSafeInteger(Math.abs(digits * times) + (Math.abs(plus) + over) * ten);
      return fits ? (digits * times + plus * ten) / (over * ten) : withBigIntegers(value);
    }
    return plain(value);
  };
}
