// The values of one CIF tag. They stay in the text until they are asked for.
import type { FormatError } from "../../format.js";
import type { Lines } from "../../lines.js";
import { StringPool, scanNumber, wordEnd } from "../../scan.js";
import { show } from "../../wording.js";

/** A text, and where each of its values starts. */
export interface Tokens {
  readonly lines: Lines;
  /** A quoted value starts at its quote. */
  readonly starts: Uint32Array;
  /** The values that cannot be told from their start alone, by their start. */
  readonly irregular: ReadonlyMap<number, string>;
}

const SPACE = 32;
const NEWLINE = 10;

/** Where the value that opens with a quote closes, or -1. A quote closes only before a blank. */
export function closingQuote(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE) break;
    if (code === quote && (at + 1 === text.length || text.charCodeAt(at + 1) <= SPACE)) return at;
  }
  return -1;
}

/** The values of a tag: one for each row of its loop, or a single one. */
export class CifColumn {
  /** As the file spells it. */
  readonly tag: string;
  readonly length: number;
  readonly #tokens: Tokens;
  readonly #first: number;
  readonly #stride: number;

  constructor(tag: string, tokens: Tokens, first: number, stride: number, length: number) {
    this.tag = tag;
    this.length = length;
    this.#tokens = tokens;
    this.#first = first;
    this.#stride = stride;
  }

  /** A value without its quotes. Undefined for a bare `?` or `.`, and past the last row. */
  text(row = 0): string | undefined {
    return row < this.length ? (this.#read(this.position(row)) ?? undefined) : undefined;
  }

  /** A value as a number, less any `(esd)`. Undefined where `text` is; a `FormatError` for other text. */
  number(row = 0): number | undefined {
    const text = this.text(row)?.trim();
    if (text === undefined || text === "?" || text === ".") return undefined;
    const value = /\s/.test(text) ? Number.NaN : scanNumber(text, 0, text.length);
    if (Number.isNaN(value)) throw this.error(`expected a number, but found ${show(text)}`, row);
    return value;
  }

  /** Every value, with null for `?` and `.`. */
  texts(): (string | null)[] {
    const pool = new StringPool();
    const values = new Array<string | null>(this.length);
    for (let row = 0; row < values.length; row++) values[row] = this.#read(this.position(row), pool);
    return values;
  }

  /** Every value as a number, with NaN for `?` and `.`. */
  numbers(): Float64Array {
    const { lines, starts, irregular } = this.#tokens;
    const { text } = lines;
    const values = new Float64Array(this.length);
    const stride = this.#stride;
    for (let row = 0, token = this.#first; row < values.length; row++, token += stride) {
      const start = starts[token]!;
      if (isNull(text, start)) values[row] = Number.NaN;
      else {
        const value = scanNumber(text, start, text.length);
        const doubtful = Number.isNaN(value) || (stride === 1 && irregular.has(start));
        values[row] = doubtful ? (this.number(row) ?? Number.NaN) : value;
      }
    }
    return values;
  }

  /** Where in the text a value starts. */
  position(row: number): number {
    return this.#tokens.starts[this.#first + row * this.#stride]!;
  }

  /** The line of a value. */
  line(row = 0): number {
    return this.#tokens.lines.lineAt(this.position(Math.min(row, this.length - 1)));
  }

  /** An error that names this tag and the line of a value. */
  error(cause: string, row = 0): FormatError {
    return this.#tokens.lines.error(`${this.tag}: ${cause}`, this.line(row));
  }

  #read(start: number, pool?: StringPool): string | null {
    const { lines, irregular } = this.#tokens;
    const { text } = lines;
    const code = text.charCodeAt(start);
    const quoted = code === 34 || code === 39;
    // A value in a loop is irregular only if it opens with a quote, a semicolon or a bracket.
    if (quoted || code === 59 || code === 91 || code === 123 || this.length === 1) {
      const value = irregular.get(start);
      if (value !== undefined) return value;
    }
    if (isNull(text, start)) return null;
    const from = quoted ? start + 1 : start;
    const end = quoted ? closingQuote(text, start) : wordEnd(text, start, text.length);
    return pool ? pool.get(text, from, end) : text.slice(from, end);
  }
}

function isNull(text: string, start: number): boolean {
  const code = text.charCodeAt(start);
  return (code === 63 || code === 46) && (start + 1 === text.length || text.charCodeAt(start + 1) <= SPACE);
}
