// Numbers from a line of text, without making a string for each.

const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const [TAB, SPACE, QUOTE, HASH, PLUS, COMMA, MINUS, POINT, ZERO, SEMICOLON] = [
  9, 32, 34, 35, 43, 44, 45, 46, 48, 59,
];
const [LOWER_D, LOWER_E, NO_BREAK_SPACE] = [100, 101, 160];

const isGap = (code: number): boolean =>
  code === SPACE ||
  code === COMMA ||
  code === TAB ||
  code === SEMICOLON ||
  code === QUOTE ||
  code === NO_BREAK_SPACE;

/**
 * Reads the numbers between two places into `row`, and gives how many there are, or −1 if there is anything else before a `#`.
 * Exponents may be Fortran's, with a D.
 */
export function scanNumbers(text: string, from: number, to: number, row: number[]): number {
  let count = 0;
  let joiningCommas = 0;
  let otherGaps = 0;
  for (let at = from; ; count++) {
    const gap = at;
    let hasComma = false;
    for (; at < to && isGap(text.charCodeAt(at)); at++) hasComma ||= text.charCodeAt(at) === COMMA;
    if (at === to || text.charCodeAt(at) === HASH) break;
    if (count > 0) {
      if (at === gap) return -1;
      if (!hasComma) otherGaps++;
      else if (at === gap + 1) joiningCommas++;
    }
    const start = at;
    const sign = text.charCodeAt(at);
    if (sign === MINUS || sign === PLUS) at++;
    let mantissa = 0;
    let digits = 0;
    let point = -1;
    for (; at < to; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        mantissa = mantissa * 10 + (code - ZERO);
        digits++;
      } else if (code === POINT && point < 0) point = digits;
      else break;
    }
    if (digits === 0) return -1;
    let power = point < 0 ? 0 : point - digits;
    const letter = at < to ? text.charCodeAt(at) | SPACE : 0;
    if (letter === LOWER_E || letter === LOWER_D) {
      const direction = text.charCodeAt(++at);
      if (direction === MINUS || direction === PLUS) at++;
      const first = at;
      let exponent = 0;
      for (; at < to && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9; at++)
        exponent = exponent * 10 + (text.charCodeAt(at) - ZERO);
      if (at === first) return -1;
      power += direction === MINUS ? -exponent : exponent;
    }
    // Both factors are exact, so the one operation rounds correctly.
    if (mantissa <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS.length) {
      const size = power < 0 ? mantissa / POWERS[-power]! : mantissa * POWERS[power]!;
      row[count] = sign === MINUS ? -size : size;
    } else {
      const word = text.slice(start, at);
      row[count] = Number(letter === LOWER_D ? word.replace(/d/i, "e") : word);
      if (!Number.isFinite(row[count])) return -1;
    }
  }
  if (joiningCommas === 0 || otherGaps === 0) return count;
  // Something else parts the columns, so the commas are decimal ones.
  const line = text.slice(from, to).replaceAll(",", ".");
  return scanNumbers(line, 0, line.length, row);
}

const lastWord = (line: string): string =>
  /[^\s,;"]*$/.exec(line.replace(/(?<![\s,;"])[\s,;"]+$/, "").slice(-400))![0];
const significantDigits = (word: string): number =>
  word
    .replace(/[ed].*/i, "")
    .replace(/\D/g, "")
    .replace(/^0+/, "").length;
const decimals = (word: string): number => /\.(\d*)$/.exec(word)?.[1]?.length ?? -1;
const FULL_PRECISION = 15;

/** Whether a line with no end has all of its last number, to judge by how the lines before it wrote theirs. */
export function looksWhole(line: string, before: readonly string[]): boolean {
  if (/[\s"]$|#/.test(line)) return true;
  const word = lastWord(line);
  const others = before.map(lastWord).filter((it) => /^[-+]?[\d.]/.test(it));
  const exponent = (it: string): number => /[ed][-+]?(\d+)$/i.exec(it)?.[1]?.length ?? 0;
  const exponents = others.map(exponent).filter(Boolean);
  if (exponent(word) > 0) return exponent(word) >= (exponents.length > 0 ? Math.max(...exponents) : 2);
  if (others.length === 0) return true;
  if (exponents.length === others.length) return false;
  // Without its exponent, a number can be far larger than any other.
  if (Math.abs(Number(word)) > 10 * Math.max(...others.map((it) => Math.abs(Number(it.replace(/d/i, "e"))))))
    return false;
  if (decimals(word) > 0 && others.every((it) => decimals(it) === decimals(word))) return true;
  const usual = others.map(significantDigits).sort((a, b) => a - b)[others.length >> 1]!;
  return significantDigits(word) >= Math.min(usual, FULL_PRECISION);
}
