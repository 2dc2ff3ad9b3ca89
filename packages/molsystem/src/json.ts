// JSON as Python writes it, where NaN, Infinity and -Infinity are bare words.
import type { PropertyValue } from "./structure.js";

const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|Infinity/g;
const NAN_MARK = "\0NaN\0";

/** Reads JSON that may hold the bare words. */
export function parseJson(text: string): PropertyValue {
  if (!/NaN|Infinity/.test(text)) return JSON.parse(text);
  const standard = text.replace(STRING_OR_WORD, (token) => {
    if (token === "NaN") return JSON.stringify(NAN_MARK);
    return token === "Infinity" ? "1e999" : token;
  });
  return JSON.parse(standard, (_key, value: unknown) => (value === NAN_MARK ? Number.NaN : value));
}

/** Compact JSON. `JSON.stringify` would turn NaN into null, and a typed array into an object. */
export function stringifyJson(value: PropertyValue): string {
  if (typeof value === "number") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return `[${Array.from(value as ArrayLike<PropertyValue>, stringifyJson).join(",")}]`;
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${stringifyJson(member)}`).join(",")}}`;
}
