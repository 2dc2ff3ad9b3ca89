// The methods of text that an expression can call.
import { typeName } from "../values/text.js";
import { Tuple, type Value } from "../values/value.js";
import { type Arity, checkArity } from "./builtins.js";
import { Fault } from "./error.js";
import type { Budget } from "./limits.js";
import { requireInteger } from "./numbers.js";
import { itemsOf } from "./sequences.js";

type Call = (text: string, values: readonly Value[], budget: Budget) => Value;

/** Python's white space, which is not quite JavaScript's. */
const SPACES: ReadonlySet<string> = new Set(
  "\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000",
);

function requireText(value: Value, role: string): string {
  if (typeof value !== "string")
    throw new Fault(`${role} must be text, not ${typeName(value)}: convert it with str()`);
  return value;
}

/** A count in which a negative number means no limit. */
function limitOf(value: Value): number {
  const count = Number(requireInteger(value, "a count"));
  return count < 0 ? Infinity : count;
}

function stripper(ends: { start: boolean; end: boolean }): Call {
  return (text, [characters = null]) => {
    const dropped = characters === null ? SPACES : new Set(requireText(characters, "what is stripped"));
    const all = Array.from(text);
    const isKept = (character: string): boolean => !dropped.has(character);
    if (!all.some(isKept)) return "";
    return all
      .slice(ends.start ? all.findIndex(isKept) : 0, ends.end ? all.findLastIndex(isKept) + 1 : undefined)
      .join("");
  };
}

function splitAtSpaces(text: string, limit: number): string[] {
  const words: string[] = [];
  for (let start = 0; start < text.length; start++) {
    if (SPACES.has(text[start]!)) continue;
    let end = words.length < limit ? start : text.length;
    while (end < text.length && !SPACES.has(text[end]!)) end++;
    words.push(text.slice(start, end));
    start = end;
  }
  return words;
}

/** Cuts at the first `limit` places of a separator. An empty one is found around every character. */
function cut(text: string, separator: string, limit: number, budget: Budget): string[] {
  budget.spendOnSearch(text, separator);
  const pieces = separator === "" ? ["", ...text, ""] : text.split(separator);
  return pieces.length - 1 <= limit
    ? pieces
    : [...pieces.slice(0, limit), pieces.slice(limit).join(separator)];
}

function joined(pieces: readonly string[], separator: string, budget: Budget): string {
  budget.spend(pieces.length * separator.length);
  return pieces.join(separator);
}

const split: Call = (text, [separator = null, limit = -1n], budget) => {
  if (separator === null) return splitAtSpaces(text, limitOf(limit));
  if (separator === "") throw new Fault("split() needs a separator that is not empty");
  return cut(text, requireText(separator, "the separator"), limitOf(limit), budget);
};

const replace: Call = (text, [old, replacement, limit = -1n], budget) => {
  const pieces = cut(text, requireText(old!, "what is replaced"), limitOf(limit), budget);
  return joined(pieces, requireText(replacement!, "the replacement"), budget);
};

const join: Call = (text, [items], budget) => {
  const pieces = itemsOf(items!).map((item) => requireText(item, "what is joined"));
  return joined(pieces, text, budget);
};

const zfill: Call = (text, [width], budget) => {
  const missing = Math.max(0, Number(requireInteger(width!, "the width")) - itemsOf(text).length);
  budget.spend(missing);
  return text.replace(/^[+-]?/, (sign) => sign + "0".repeat(missing));
};

function matcher(matches: (text: string, affix: string) => boolean): Call {
  return (text, [affix]) =>
    (affix instanceof Tuple ? affix.items : [affix!]).some((one) =>
      matches(text, requireText(one, "what is sought")),
    );
}

export const METHODS: ReadonlyMap<string, readonly [Arity, Call]> = new Map<string, readonly [Arity, Call]>([
  ["endswith", [[1, 1], matcher((text, affix) => text.endsWith(affix))]],
  ["join", [[1, 1], join]],
  ["lower", [[0, 0], (text) => text.toLowerCase()]],
  ["lstrip", [[0, 1], stripper({ start: true, end: false })]],
  ["replace", [[2, 3], replace]],
  ["rstrip", [[0, 1], stripper({ start: false, end: true })]],
  ["split", [[0, 2], split]],
  ["startswith", [[1, 1], matcher((text, affix) => text.startsWith(affix))]],
  ["strip", [[0, 1], stripper({ start: true, end: true })]],
  ["upper", [[0, 0], (text) => text.toUpperCase()]],
  ["zfill", [[1, 1], zfill]],
]);

/** Calls one of {@link METHODS}. */
export function callMethod(target: Value, name: string, values: readonly Value[], budget: Budget): Value {
  const [arity, call] = METHODS.get(name)!;
  const text = requireText(target, `what stands before .${name}()`);
  checkArity(name, arity, values.length);
  for (const value of [text, ...values]) budget.spendOn(value);
  return call(text, values, budget);
}
