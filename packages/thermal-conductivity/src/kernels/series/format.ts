/** As `toFixed`, but an exact tie goes to the even digit, as in Python. */
export function fixed(value: number, decimals: number): string {
  if (Math.abs(value) >= 1e21 && Number.isFinite(value))
    return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
  const rounded = value.toFixed(decimals);
  // A tie is an odd multiple of 2^-(decimals + 1), so one more decimal shows it exactly.
  if (Math.abs(value * 2 ** (decimals + 1)) % 2 !== 1) return rounded;
  const down = value.toFixed(decimals + 1).replace(/\.?5$/, "");
  return /[02468]$/.test(down) ? down : rounded;
}

const MOST_DECIMALS = 99;

/**
 * A value and its error as text, with the decimals that show `precision` digits of the error. If the error is not positive and
 * finite, the value has two decimals and the error is `--`. A value of null stays null.
 */
export function formatError<Value extends number | null>(
  value: Value,
  error: number | null,
  precision = 2,
): [value: Value extends null ? null : string, error: string] {
  const isKnown = error !== null && error > 0 && Number.isFinite(error);
  const decimals = isKnown
    ? Math.min(MOST_DECIMALS, Math.max(0, precision - Math.ceil(Math.log10(error))))
    : 2;
  const text = value === null ? null : fixed(value, decimals);
  return [text as Value extends null ? null : string, isKnown ? fixed(error, decimals) : "--"];
}

/** To three significant digits, with no trailing zeros. */
export const rounded = (value: number, digits = 3): string => `${Number(value.toPrecision(digits))}`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
