// Hybrid-36, which carries a field on past its last decimal number: 9999, A000 to ZZZZ, then a000 to zzzz.

const firstWithLetter = (width: number): number => 10 * 36 ** (width - 1);
const perCase = (width: number): number => 26 * 36 ** (width - 1);

/** A whole number in a field of this width, or undefined if it does not fit. */
export function encodeHybrid36(value: number, width: number): string | undefined {
  if (value < 10 ** width) return value > -(10 ** (width - 1)) ? String(value).padStart(width) : undefined;
  const past = value - 10 ** width;
  if (past >= 2 * perCase(width)) return undefined;
  const digits = ((past % perCase(width)) + firstWithLetter(width)).toString(36);
  return past < perCase(width) ? digits.toUpperCase() : digits;
}

/** The number in a full field that starts with a letter, or NaN. */
export function decodeHybrid36(field: string): number {
  const upper = /^[A-Z][A-Z\d]*$/.test(field);
  if (!upper && !/^[a-z][a-z\d]*$/.test(field)) return Number.NaN;
  const width = field.length;
  return Number.parseInt(field, 36) - firstWithLetter(width) + 10 ** width + (upper ? 0 : perCase(width));
}
