// The words of a CIF text, by the rules of CIF 1.1, and of CIF 2.0 where the text says that it is one.
import type { Lines } from "../../lines.js";
import { wordEnd } from "../../scan.js";
import { closingQuote, type Tokens } from "./column.js";

const SPACE = 32;
const NEWLINE = 10;
const UNDERSCORE = 95;
const RESERVED = /data_|save_|(?:loop|stop|global)_(?![^\0- #])/iy;

/** A fault of syntax, at a position of the text. */
export class CifSyntaxError extends Error {
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}

/** Notes where the values start, and hands over the tags and reserved words between them. */
export class Tokenizer implements Tokens {
  readonly lines: Lines;
  readonly starts: Uint32Array;
  readonly irregular = new Map<number, string>();
  /** The number of values so far. */
  count = 0;
  position = 0;
  readonly #text: string;
  readonly #version2: boolean;

  constructor(lines: Lines) {
    this.lines = lines;
    this.#text = lines.text;
    this.#version2 = /^\s*#\\#CIF_2/.test(lines.text);
    // Room for the most that the text can hold. The pages that are never written take no memory.
    this.starts = new Uint32Array((lines.text.length >> 1) + 1);
  }

  /** Passes over values, up to the next tag or reserved word or to the end, and gives their number. */
  values(): number {
    const before = this.count;
    while (this.#plainValues() && this.#specialToken());
    return this.count - before;
  }

  /** The tag or reserved word at which `values` stopped; empty at the end. */
  word(): string {
    const start = this.position;
    this.position = wordEnd(this.#text, start, this.#text.length);
    return this.#text.slice(start, this.position);
  }

  /** The loop that nearly all of a large file goes through. False at the end of the text. */
  #plainValues(): boolean {
    const text = this.#text;
    const { starts } = this;
    const { length } = text;
    let at = this.position;
    let count = this.count;
    while (at < length) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) {
        at++;
        continue;
      }
      if (code < 40 || code === 59 || code > 90) break;
      const start = at;
      do at++;
      while (at < length && text.charCodeAt(at) > SPACE);
      if (at - start > 4 && code > 64 && this.#isReserved(start)) {
        at = start;
        break;
      }
      starts[count++] = start;
    }
    this.position = at;
    this.count = count;
    return at < length;
  }

  #isReserved(start: number): boolean {
    const text = this.#text;
    if (text.charCodeAt(start + 4) !== UNDERSCORE && text.charCodeAt(start + 6) !== UNDERSCORE) return false;
    RESERVED.lastIndex = start;
    return RESERVED.test(text);
  }

  /** Passes over one comment or value of any form. False at a tag or reserved word. */
  #specialToken(): boolean {
    const text = this.#text;
    const start = this.position;
    const character = text[start]!;
    if (character === "_" || this.#isReserved(start)) return false;
    if (character === "#") this.position = this.#lineEnd(start);
    // Files that are joined end to end bring their byte-order marks along.
    else if (character === "\uFEFF") this.position++;
    else {
      this.position = this.#valueEnd(start, character);
      this.starts[this.count++] = start;
    }
    return true;
  }

  #valueEnd(start: number, character: string): number {
    const text = this.#text;
    if (character === ";" && (start === 0 || text.charCodeAt(start - 1) === NEWLINE))
      return this.#delimited(start, 1, "\n;", "the text field that starts here has no closing line with a ;");
    if (character === "'" || character === '"') {
      const triple = character.repeat(3);
      if (this.#version2 && text.startsWith(triple, start))
        return this.#delimited(start, 3, triple, `the text that starts here has no closing ${triple}`);
      const end = closingQuote(text, start);
      if (end < 0)
        throw new CifSyntaxError(`a value opens with ${character}, but does not close on its line`, start);
      return end + 1;
    }
    if (this.#version2 && (character === "[" || character === "{")) return this.#bracketed(start);
    return wordEnd(text, start, text.length);
  }

  #delimited(start: number, opening: number, closing: string, complaint: string): number {
    const end = this.#text.indexOf(closing, start + opening);
    if (end < 0) throw new CifSyntaxError(complaint, start);
    this.irregular.set(start, this.#text.slice(start + opening, end).trim());
    return end + closing.length;
  }

  /** A list or table is kept as its text. */
  #bracketed(start: number): number {
    const parts = /""".*?"""|'''.*?'''|"[^"\n]*"|'[^'\n]*'|\n;.*?\n;|[[\]{}]/gs;
    parts.lastIndex = start;
    let depth = 0;
    for (let part = parts.exec(this.#text); part; part = parts.exec(this.#text)) {
      if (part[0].length === 1) depth += "[{".includes(part[0]) ? 1 : -1;
      if (depth > 0) continue;
      this.irregular.set(start, this.#text.slice(start, parts.lastIndex));
      return parts.lastIndex;
    }
    throw new CifSyntaxError("the list or table that starts here does not close", start);
  }

  #lineEnd(start: number): number {
    const end = this.#text.indexOf("\n", start);
    return end < 0 ? this.#text.length : end;
  }

  /** Makes one value of all from this one on, if they share a line, as in an unquoted `P 21/c`. */
  joinLine(first: number): boolean {
    const start = this.starts[first]!;
    const last = this.starts[this.count - 1]!;
    if (last > this.#lineEnd(start)) return false;
    this.irregular.set(start, this.#text.slice(start, wordEnd(this.#text, last, this.#text.length)));
    return true;
  }

  /** Goes to the next line that opens a block. */
  skipBlock(): void {
    const next = /^[ \t\uFEFF]*data_/gim;
    next.lastIndex = this.position;
    this.position = next.exec(this.#text)?.index ?? this.#text.length;
  }
}
