import { constants } from "./constants.js";
import { quoted, UnitError } from "./error.js";
import { linear } from "./linear.js";
import { parseUnits, type Term } from "./parse.js";
import { decimal, minus, power, type Ratio, times, toNumber } from "./ratio.js";
import { dimensionNames } from "./registry.js";

type Conversion = (value: number) => number;
type Dimensions = ReadonlyMap<string, number>;

const CACHE_SIZE = 1000;
const MISTAKEN = new Map([
  ["A", "A is the ampere: for the ångström write Å or Ang"],
  ["C", "C is the coulomb: for Celsius write degC"],
  ["F", "F is the farad: for Fahrenheit write degF"],
]);

const cache = new Map<string, Conversion>();
const identity: Conversion = (value) => value;

/** Powers such as 1/12 do not add up exactly. */
function same(left: number, right: number): boolean {
  return Math.abs(left - right) < 1e-9;
}

function dimensionsOf(terms: readonly Term[]): Dimensions {
  const total = (index: number): number =>
    terms.reduce((sum, term) => sum + term.power * term.unit.dimensions[index]!, 0);
  return new Map(dimensionNames().map((name, index) => [name, total(index)]));
}

function describe(dimensions: Dimensions): string {
  const parts = [...dimensions]
    .filter(([, exponent]) => !same(exponent, 0))
    .map(([name, exponent]) => (same(exponent, 1) ? name : `${name}^${Number(exponent.toPrecision(4))}`));
  return parts.join(" ") || "no dimension";
}

/** Whether one is the molar form of the other: each mass, and so each energy or force, is taken per mole. */
function isMolarForm(molar: Dimensions, perParticle: Dimensions): boolean {
  return same(molar.get("amount")!, -molar.get("mass")!) && same(perParticle.get("amount")!, 0);
}

/** The power of Avogadro's number that a conversion needs, or `undefined` if the dimensions do not match. */
function avogadroPower(from: Dimensions, to: Dimensions): number | undefined {
  const differing = [...from].filter(([name, exponent]) => !same(exponent, to.get(name)!));
  if (differing.length === 0) return 0;
  if (differing.some(([name]) => name !== "amount")) return undefined;
  return isMolarForm(from, to) || isMolarForm(to, from) ? from.get("amount")! - to.get("amount")! : undefined;
}

/** Equal factors cancel before anything is multiplied, and only fractional powers are rounded. */
function scaleBetween(from: readonly Term[], to: readonly Term[], avogadro: number): Ratio {
  const powers = new Map<number, number>([[constants.avogadro, avogadro]]);
  for (const [terms, sign] of [
    [from, 1],
    [to, -1],
  ] as const)
    for (const term of terms)
      for (const [factor, exponent] of term.unit.factors)
        powers.set(factor, (powers.get(factor) ?? 0) + sign * exponent * term.power);
  let scale: Ratio = [1n, 1n];
  for (const [factor, exponent] of powers) {
    const whole = Math.round(exponent);
    scale = times(scale, power(decimal(factor), whole));
    if (!same(exponent, whole)) scale = times(scale, decimal(factor ** (exponent - whole)));
  }
  return scale;
}

/** The zero of a temperature scale counts only when the unit stands alone. */
function offsetOf(terms: readonly Term[]): number {
  return terms.length === 1 && terms[0]!.power === 1 ? terms[0]!.unit.offset : 0;
}

function isDifference(terms: readonly Term[]): boolean {
  return offsetOf(terms) === 0 && terms.some(({ unit }) => unit.difference || unit.offset !== 0);
}

function createConversion(fromText: string, toText: string): Conversion {
  const [from, to] = [parseUnits(fromText), parseUnits(toText)];
  const [fromDimensions, toDimensions] = [dimensionsOf(from), dimensionsOf(to)];
  const refusal = (reason: string): UnitError =>
    new UnitError(`cannot convert ${quoted(fromText)} to ${quoted(toText)}: ${reason}`);

  const avogadro = avogadroPower(fromDimensions, toDimensions);
  if (avogadro === undefined) {
    const hints = new Set([...from, ...to].flatMap(({ name }) => MISTAKEN.get(name) ?? []));
    const reason = `the dimensions differ (${describe(fromDimensions)}, and ${describe(toDimensions)})`;
    throw refusal([reason, ...hints].join("; "));
  }
  if ((offsetOf(from) !== 0 && isDifference(to)) || (offsetOf(to) !== 0 && isDifference(from)))
    throw refusal("one is a temperature and the other a difference of temperatures");

  const scale = scaleBetween(from, to, avogadro);
  const size = toNumber(scale);
  if (!(size > 1e-300 && size < 1e300)) throw refusal("the factor is beyond the range of floating point");
  return linear(scale, minus(times(decimal(offsetOf(from)), scale), decimal(offsetOf(to))));
}

/**
 * A function that converts values between two units, for use on many values. Throws a {@link UnitError} for an
 * unknown unit or a wrong dimension. Identical spellings are not read at all, and give back the value itself.
 */
export function converter(from: string, to: string): (value: number) => number {
  if (from === to) return identity;
  const key = `${from.length}:${from}${to}`;
  let conversion = cache.get(key);
  if (!conversion) {
    conversion = createConversion(from, to);
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(key, conversion);
  }
  return conversion;
}

/** Converts a value, as in `convert(1, "E_h", "kJ/mol")`. Throws a {@link UnitError} as {@link converter} does. */
export function convert(value: number, from: string, to: string): number {
  return converter(from, to)(value);
}

/** Whether {@link convert} accepts the two units. It never throws: an unknown unit gives `false`. */
export function areCompatible(from: string, to: string): boolean {
  try {
    converter(from, to);
    return true;
  } catch (error) {
    if (error instanceof UnitError) return false;
    throw error;
  }
}
