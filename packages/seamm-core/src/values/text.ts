// Values as text and text as values, in Python's spellings.
import { isList, Tuple, type Value, View } from "./value.js";

/** The most digits that an int read from text may have, as in Python. */
export const MAX_INTEGER_DIGITS = 4300;

const UNPRINTABLE_OR_SPECIAL = /['\\\p{C}\p{Z}]/gu;
const SHORT_ESCAPES = new Map([
  ["\\", "\\\\"],
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
  [" ", " "],
]);
const TRUE_WORDS = new Set(["yes", "y", "true", "t", "on", "1"]);
const FALSE_WORDS = new Set(["no", "n", "false", "f", "off", "0"]);

function floatRepr(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e16) return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

function escapeCodePoint(code: number): string {
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

function stringRepr(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(UNPRINTABLE_OR_SPECIAL, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : "'";
    return SHORT_ESCAPES.get(character) ?? escapeCodePoint(character.codePointAt(0)!);
  });
  return quote + escaped + quote;
}

/** The value as Python's `repr` writes it. */
export function repr(value: Value): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return floatRepr(value);
  if (typeof value === "string") return stringRepr(value);
  if (value instanceof View) return `<${value.name}>`;
  if (value instanceof Tuple)
    return `(${value.items.map(repr).join(", ")}${value.items.length === 1 ? "," : ""})`;
  if (isList(value)) return `[${value.map(repr).join(", ")}]`;
  return `{${Array.from(value, ([key, item]) => `${stringRepr(key)}: ${repr(item)}`).join(", ")}}`;
}

/** The value as Python's `str` writes it: text as it is, and anything else as its `repr`. */
export function str(value: Value): string {
  return typeof value === "string" ? value : repr(value);
}

/** Python's name for the value's type, such as `int` or `str`. A view gives its own name. */
export function typeName(value: Value): string {
  if (value === null) return "NoneType";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "bigint") return "int";
  if (typeof value === "number") return "float";
  if (typeof value === "string") return "str";
  if (value instanceof View) return value.name;
  if (value instanceof Tuple) return "tuple";
  return isList(value) ? "list" : "dict";
}

/** Reads yes, y, true, t, on, 1 or no, n, false, f, off, 0, in any case. Anything else gives `undefined`. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (TRUE_WORDS.has(word)) return true;
  return FALSE_WORDS.has(word) ? false : undefined;
}

/** Reads a whole decimal number, with optional space around it. Anything else gives `undefined`. */
export function parseInteger(text: string): bigint | undefined {
  const match = /^[+-]?(\d+)$/.exec(text.trim());
  return match && match[1]!.length <= MAX_INTEGER_DIGITS ? BigInt(match[0]) : undefined;
}

/** Reads a finite decimal number, with optional space around it. Anything else, even `nan`, gives `undefined`. */
export function parseFloatText(text: string): number | undefined {
  const trimmed = text.trim();
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(trimmed)) return undefined;
  const value = Number(trimmed);
  return Number.isFinite(value) ? value : undefined;
}
