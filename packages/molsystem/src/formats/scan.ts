// Reading short values straight out of a long text, without making a string of each.

import { toNumber } from "./words.js";

const SPACE = 32;
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const PACKED_CHARACTERS = 4;

/** The number from `start` up to the next blank or `limit`, or NaN. A standard uncertainty, `(3)`, is dropped. */
export function scanNumber(text: string, start: number, limit: number): number {
  const negative = text.charCodeAt(start) === 45;
  let at = negative ? start + 1 : start;
  let mantissa = 0;
  let digits = 0;
  let point = -1;
  for (; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      mantissa = mantissa * 10 + (code - 48);
      digits++;
    } else if (code === 46 && point < 0) point = digits;
    else if (code <= SPACE) break;
    else return unusualNumber(text, start, limit);
  }
  if (digits === 0 || digits > EXACT_DIGITS) return unusualNumber(text, start, limit);
  // Both operands are exact, so the quotient is rounded just as `Number` rounds.
  const value = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - point]!;
  return negative ? 0 - value : value;
}

function unusualNumber(text: string, start: number, limit: number): number {
  return toNumber(text.slice(start, wordEnd(text, start, limit)).replace(/\([\d.]*\)(?=$|[eE])/, ""));
}

/** Where the next blank is, or else `limit`. */
export function wordEnd(text: string, start: number, limit: number): number {
  let end = start;
  while (end < limit && text.charCodeAt(end) > SPACE) end++;
  return end;
}

/** Gives one string for equal pieces of a text: a million atoms have only some hundred names. */
export class StringPool {
  readonly #short = new Map<number, string>();
  #lastKey = 0;
  #last = "";

  get(text: string, start: number, end: number): string {
    if (end - start > PACKED_CHARACTERS) return text.slice(start, end);
    let key = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code > 127 || code === 0) return text.slice(start, end);
      key = (key << 7) | code;
    }
    if (key === this.#lastKey) return this.#last;
    let found = this.#short.get(key);
    if (found === undefined) {
      found = text.slice(start, end);
      this.#short.set(key, found);
    }
    this.#lastKey = key;
    this.#last = found;
    return found;
  }
}
