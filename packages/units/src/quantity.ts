import { quoted, UnitError } from "./error.js";
import { parseUnits } from "./parse.js";

/** A number with its units, which are `""` when it has none. */
export interface Quantity {
  value: number;
  units: string;
}

const LEADING_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

/** Reads text such as `350 K`, `1.5e-3nm` or `12`. The units are checked, and keep their spelling. */
export function parseQuantity(text: string): Quantity {
  const trimmed = text.trim().replaceAll("−", "-");
  const number = LEADING_NUMBER.exec(trimmed)?.[0] ?? "";
  const rest = trimmed.slice(number.length).trim();
  const value = Number.parseFloat(number);
  // What follows must not be the rest of a mistyped number, as in `1,5 K`, `1 001` or `10^3`.
  if (!Number.isFinite(value) || /^(?!1\s*\/)(?:[\d.,^+-]|\*\*)/.test(rest))
    throw new UnitError(
      `cannot read ${quoted(text)}: expected a number and its units, such as "298.15 K" or "1e-3 nm"`,
    );
  const units = rest.startsWith("/") ? `1${rest}` : rest.replace(/^\*\s*(?=\S)/, "");
  if (units !== "") parseUnits(units);
  return { value, units };
}
