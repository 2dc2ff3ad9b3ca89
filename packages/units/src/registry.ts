// The names, prefixes, sizes and dimensions of single units, kept in mathjs's Unit class.
import { closest, distance } from "fastest-levenshtein";
import { createUnitClass, type UnitClass } from "mathjs";
import { ADDED, BUILT_IN, DIFFERENCES, SPELLINGS } from "./definitions.js";

/** A unit with its prefix, such as `kcal`. */
export interface NamedUnit {
  /** Its size in SI units, as decimal numbers to multiply, each with its power. */
  readonly factors: readonly (readonly [number, number])[];
  /** The power of each base dimension, in the order of {@link dimensionNames}. */
  readonly dimensions: readonly number[];
  /** How far the zero of its scale is above absolute zero, in the unit itself. */
  readonly offset: number;
  /** Whether it can only be a difference of temperatures. */
  readonly difference: boolean;
}

const COMMON_PREFIXES = [
  "",
  ..."k M G c m u n p f kilo mega giga centi milli micro nano pico femto".split(" "),
];

class Fraction {
  constructor(
    readonly numerator: number,
    readonly denominator: number,
  ) {}
}

// mathjs's own arithmetic takes over 100 ms to set up. Defining and finding units needs only these few functions.
function createRegistry(): UnitClass {
  const unused = (name: string) => (): never => {
    throw new Error(`mathjs needs its function ${name}, which is not provided`);
  };
  const Unit = createUnitClass({
    ...Object.fromEntries(createUnitClass.dependencies.map((name) => [name, unused(name)])),
    config: { number: "number" },
    isNumeric: (value: unknown) => typeof value === "number",
    multiplyScalar: (left: number, right: number) => left * right,
    pow: Math.pow,
    Fraction,
  });
  Unit.isValidAlpha = (character) => /^[A-Za-z_%\u00c0-\u03ff]$/.test(character);
  const kept = new Set(BUILT_IN);
  for (const name of Object.keys(Unit.UNITS)) if (!kept.has(name)) Unit.deleteUnit(name);
  for (const [names, size, siUnits, prefixes] of ADDED) {
    const [name, ...aliases] = names.split(" ");
    const definition = `${size} ${siUnits}`;
    Unit.createUnitSingle(name!, { definition, aliases, prefixes: prefixes ? "shortlong" : "none" });
  }
  return Unit;
}

let instance: UnitClass | undefined;

function registry(): UnitClass {
  instance ??= createRegistry();
  return instance;
}

/** The names of the base dimensions, such as `mass`. */
export function dimensionNames(): string[] {
  return registry().BASE_DIMENSIONS.map((name) => name.split("_")[0]!.toLowerCase());
}

function find(name: string, plural: boolean): NamedUnit | undefined {
  const spelling = DIFFERENCES.get(name) ?? SPELLINGS.get(name) ?? name.replace(/^[µμ](?=.)/, "u");
  if (!registry().isValuelessUnit(spelling)) return undefined;
  const { units, dimensions } = registry().parse(spelling);
  const [{ unit, prefix }] = units;
  // Symbols have no plural: `mPas` is a viscosity written carelessly, and not a pressure.
  if (plural && unit.name.length < 3) return undefined;
  if (unit.offset && prefix.value !== 1) return undefined;
  const { numerator, denominator } =
    typeof unit.value === "number" ? new Fraction(unit.value, 1) : unit.value;
  const difference = DIFFERENCES.has(name);
  const factors = [
    [prefix.value, 1],
    [numerator, 1],
    [denominator, -1],
  ] as const;
  return { factors, dimensions, offset: difference ? 0 : (unit.offset ?? 0), difference };
}

/** Finds a unit by name. A whole name wins over a prefix and a name, and both over a plural. */
export function findUnit(name: string): NamedUnit | undefined {
  return find(name, false) ?? (name.endsWith("s") ? find(name.slice(0, -1), true) : undefined);
}

/** The known spellings nearest to an unknown one, if any is near. */
export function nearSpellings(name: string): string[] {
  const units = Object.entries(registry().UNITS);
  const prefixed = COMMON_PREFIXES.flatMap((prefix) =>
    units.filter(([, unit]) => Object.hasOwn(unit.prefixes, prefix)).map(([known]) => prefix + known),
  );
  const known = [...prefixed, ...SPELLINGS.keys(), ...DIFFERENCES.keys()].filter(findUnit);
  const otherCase = known.filter((spelling) => spelling.toLowerCase() === name.toLowerCase());
  if (otherCase.length > 0) return otherCase;
  const [, stem, power] = /^(\D+)(\d)$/.exec(name) ?? [];
  if (stem && findUnit(stem)) return [`${stem}^${power}`];
  // The first of equally near spellings wins, and a letter is more often left out than added.
  const nearest = closest(
    name,
    known.toSorted((left, right) => right.length - left.length),
  );
  return distance(name, nearest) <= Math.min(2, name.length / 3) ? [nearest] : [];
}
