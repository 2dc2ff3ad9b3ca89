import { Fault, shorten } from "./error.js";
import { bounded } from "./limits.js";

export type Token =
  | { readonly kind: "name" | "symbol" | "end"; readonly text: string }
  | { readonly kind: "number"; readonly text: string; readonly value: bigint | number }
  | { readonly kind: "string"; readonly text: string; readonly prefix: string; readonly body: string };

const DIGITS = String.raw`\d(?:_?\d)*`;
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?`;
const NUMBER = new RegExp(String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|${DECIMAL}`, "iy");
const SPACE = /(?:\s|\\\r?\n|#.*)*/y;
const STRING_START = /(rf|fr|[rfu]?)('''|"""|'|")/iy;
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const SYMBOL = /\*\*|\/\/|[<>=!:]=|<<|>>|&&|\|\||./suy;

const KEYWORDS = new Set("and or not in is if else None True False lambda for import await yield".split(" "));

const BITWISE = "bitwise operators are not supported";
const ADVICE = new Map([
  ["$", "only the start of an expression takes a $: write $x*x, not $x*$x"],
  ["=", '"=" is not allowed: compare with ==, and give arguments by position'],
  [":=", "an expression cannot assign"],
  ["^", "write a power with **, not ^"],
  ["!", 'write "not" instead of "!"'],
  ["&&", 'write "and" instead of "&&"'],
  ["||", 'write "or" instead of "||"'],
  ["lambda", "lambda is not supported"],
  ["import", "an expression cannot import"],
  ["for", "comprehensions are not supported: use a Loop step"],
  ...["&", "|", "~", "<<", ">>"].map((symbol) => [symbol, BITWISE] as const),
]);

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function numberToken(text: string): Token {
  const digits = text.replaceAll("_", "");
  if (!/^(?:\d+$|0[xob])/i.test(digits)) return { kind: "number", text, value: Number(digits) };
  if (/^0+[1-9]/.test(digits)) throw new Fault(`the int ${shorten(text)} cannot start with 0`);
  return { kind: "number", text, value: bounded(BigInt(digits)) };
}

/** The position just past the quote that closes a string whose body begins at `start`. */
export function endOfString(text: string, start: number, quote: string): number {
  for (let position = start; position < text.length; position++) {
    if (text.startsWith(quote, position)) return position + quote.length;
    if (text[position] === "\\") position++;
  }
  throw new Fault(`a ${quote} is never closed`);
}

function tokenAt(text: string, position: number): Token {
  const opening = matchAt(STRING_START, text, position);
  if (opening) {
    const start = position + opening[0].length;
    const end = endOfString(text, start, opening[2]!);
    const body = text.slice(start, end - opening[2]!.length);
    return { kind: "string", text: text.slice(position, end), prefix: opening[1]!.toLowerCase(), body };
  }
  const number = matchAt(NUMBER, text, position)?.[0];
  if (number) return numberToken(number);
  const name = matchAt(NAME, text, position)?.[0];
  if (name) return { kind: KEYWORDS.has(name) ? "symbol" : "name", text: name };
  const symbol = matchAt(SYMBOL, text, position)?.[0];
  return symbol ? { kind: "symbol", text: symbol } : { kind: "end", text: "" };
}

/** The tokens of an expression, read one at a time. Keywords count as symbols. */
export class Tokens {
  private position = 0;
  private token: Token = { kind: "end", text: "" };

  constructor(private readonly text: string) {
    this.next();
  }

  peek(): Token {
    return this.token;
  }

  next(): Token {
    const current = this.token;
    this.position += matchAt(SPACE, this.text, this.position)![0].length;
    this.token = tokenAt(this.text, this.position);
    this.position += this.token.text.length;
    return current;
  }

  /** Whether one of the symbols is next. Empty text stands for the end. */
  sees(...symbols: readonly string[]): boolean {
    return symbols.includes(this.token.text);
  }

  /** Takes the next token if it is one of the symbols. */
  accept<Text extends string>(...symbols: readonly Text[]): Text | undefined {
    return this.sees(...symbols) ? (this.next().text as Text) : undefined;
  }

  expect(symbol: string): void {
    if (this.accept(symbol) === undefined)
      throw this.unexpected(symbol ? `"${symbol}"` : "an operator or the end");
  }

  unexpected(wanted: string): Fault {
    const { kind, text } = this.token;
    const found = kind === "end" ? "the expression ends" : `found ${shorten(text)}`;
    return new Fault(ADVICE.get(text) ?? `expected ${wanted}, but ${found}`);
  }
}
