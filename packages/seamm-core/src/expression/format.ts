// Python's format mini-language: [[fill]align][sign][0][width][grouping][.precision][type].
import { repr, str, typeName } from "../values/text.js";
import type { Value } from "../values/value.js";
import { Fault, shorten } from "./error.js";
import { magnitude, scaledToInteger } from "./exact.js";
import { type Budget, MAX_PRECISION } from "./limits.js";
import { asNumeric, isNegative, type Numeric, toFloat } from "./numbers.js";

interface Format {
  readonly fill: string;
  readonly align: string | undefined;
  readonly sign: string | undefined;
  readonly zero: boolean;
  readonly width: number;
  readonly grouping: string | undefined;
  readonly precision: number | undefined;
  readonly type: string;
}

const FORMAT = /^(?:(.)?([<>=^]))?([-+ ])?(0)?(\d+)?([,_])?(?:\.(\d+))?([deEfFgGs%])?$/su;

function parseFormat(text: string): Format {
  const match = FORMAT.exec(text);
  if (!match)
    throw new Fault(
      `cannot read the format ${shorten(repr(text))}: write one like 03d, .2f or >10s, of type d, e, f, g, % or s`,
    );
  const [, fill, align, sign, zero, width = "0", grouping, digits, type = ""] = match;
  const precision = digits === undefined ? undefined : Number(digits);
  if ((precision ?? 0) > MAX_PRECISION) throw new Fault(`a precision can be at most ${MAX_PRECISION}`);
  return {
    fill: fill ?? zero ?? " ",
    align,
    sign,
    zero: Boolean(zero),
    width: Number(width),
    grouping,
    precision,
    type,
  };
}

function fixed(size: number, decimals: number): string {
  const digits = String(scaledToInteger(size, decimals)).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** The first `count` digits, correctly rounded, and the power of ten of the first. */
function significant(size: number, count: number): { digits: string; exponent: number } {
  if (size === 0) return { digits: "0".repeat(count), exponent: 0 };
  // The shortest spelling can have rounded up to a power of ten, so the search starts one below it.
  for (let exponent = Number(size.toExponential().split("e")[1]) - 1; ; exponent++) {
    const digits = String(scaledToInteger(size, count - 1 - exponent));
    if (digits.length === count) return { digits, exponent };
  }
}

function scientific(digits: string, exponent: number): string {
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  return `${digits[0]}${fraction}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** Type `g`, or with `keepsPoint` no type, which always shows that the number is a float. */
function general(size: number, count: number, keepsPoint: boolean): string {
  const { digits, exponent } = significant(size, count);
  const needed = digits.replace(/(?<=.)0+$/, "");
  if (exponent < -4 || exponent >= count - (keepsPoint ? 1 : 0)) return scientific(needed, exponent);
  return fixed(size, Math.max(needed.length - 1 - exponent, keepsPoint ? 1 : 0));
}

function floatDigits(size: number, type: string, precision: number | undefined): string {
  if (!Number.isFinite(size) || (type === "" && precision === undefined)) return repr(size);
  const places = precision ?? 6;
  if (type === "f") return fixed(size, places);
  if (type !== "e") return general(size, Math.max(places, 1), type === "");
  const { digits, exponent } = significant(size, places + 1);
  return scientific(digits, exponent);
}

/** The number without its sign, or `undefined` if the format does not suit it. */
function unsigned(value: Numeric, { type, precision }: Format): string | undefined {
  if (typeof value === "bigint" && (type === "" || type === "d"))
    return precision === undefined ? String(magnitude(value)) : undefined;
  if (type === "d" || type === "s") return undefined;
  const size = Math.abs(toFloat(value));
  if (type === "%") return `${floatDigits(size * 100, "f", precision)}%`;
  const text = floatDigits(size, type.toLowerCase(), precision);
  return type === type.toLowerCase() ? text : text.toUpperCase();
}

/** Separates thousands. Zeros that fill up to `width` are grouped too. */
function grouped(text: string, separator: string, width: number): string {
  const whole = /^\d*/.exec(text)![0];
  if (whole === "") return text;
  const room = width - (text.length - whole.length);
  const digits = whole.padStart(room - Math.floor((room - 1) / 4), "0");
  const head = digits.length % 3 || 3;
  return (
    digits.slice(0, head) + digits.slice(head).replace(/.../g, `${separator}$&`) + text.slice(whole.length)
  );
}

function padded(sign: string, text: string, align: string, { fill, width }: Format): string {
  const missing = Math.max(0, width - sign.length - Array.from(text).length);
  if (align === "=") return sign + fill.repeat(missing) + text;
  const before = align === "<" ? 0 : align === "^" ? Math.floor(missing / 2) : missing;
  return fill.repeat(before) + sign + text + fill.repeat(missing - before);
}

function formatNumber(value: Numeric, format: Format): string | undefined {
  const digits = unsigned(value, format);
  if (digits === undefined) return undefined;
  const sign = isNegative(Number(value)) ? "-" : (format.sign ?? "").replace("-", "");
  const align = format.align ?? (format.zero ? "=" : ">");
  const zeroWidth = align === "=" && format.fill === "0" ? format.width - sign.length : 0;
  return padded(sign, format.grouping ? grouped(digits, format.grouping, zeroWidth) : digits, align, format);
}

function formatText(text: string, format: Format): string | undefined {
  if (format.sign || format.grouping || format.align === "=" || !"s".includes(format.type)) return undefined;
  return padded("", Array.from(text).slice(0, format.precision).join(""), format.align ?? "<", format);
}

/** Python's `format(value, specification)`. */
export function formatValue(value: Value, specification: string, budget: Budget): string {
  if (specification === "") return str(value);
  const format = parseFormat(specification);
  budget.spend(format.width);
  const number = asNumeric(value);
  let text: string | undefined;
  if (typeof value === "string") text = formatText(value, format);
  else if (number !== undefined) text = formatNumber(number, format);
  if (text !== undefined) return text;
  throw new Fault(
    `the format ${shorten(repr(specification))} does not suit this ${typeName(value)}: convert with float(), int() or str()`,
  );
}
