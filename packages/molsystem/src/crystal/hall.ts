// Hall's notation for space groups: S. R. Hall, Acta Cryst. A37 (1981) 517.

import { add, subtract, type Vector } from "../vectors.js";
import { generate } from "./group.js";
import { invert, multiply, rounded, transform, UNIT, ZERO } from "./matrix.js";
import { type Operator, parseAffine, parseOperator, STEPS } from "./operator.js";

// Translations are written as three digits, in twelfths.
const CENTRINGS: Readonly<Record<string, string>> = {
  p: "",
  a: "066",
  b: "606",
  c: "660",
  i: "666",
  r: "844",
  s: "448",
  t: "484",
  f: "066 606",
};
const TRANSLATIONS: Readonly<Record<string, string>> = {
  a: "600",
  b: "060",
  c: "006",
  n: "666",
  u: "300",
  v: "030",
  w: "003",
  d: "333",
};
/** About z. The marks ' and " are the twofold axes along a-b and a+b. */
const ROTATIONS: Readonly<Record<string, string>> = {
  "1": "x,y,z",
  "2": "-x,-y,z",
  "3": "-y,x-y,z",
  "4": "-y,x,z",
  "6": "x-y,x,z",
  "2'": "-y,-x,-z",
  '2"': "y,x,-z",
  "3*": "z,x,y",
};

const twelfths = (digits: Iterable<string>): Vector =>
  Array.from(digits, (digit) => (Number(digit) * STEPS) / 12);
const translation = (shift: Vector): Operator => ({ rotation: UNIT, shift });

function impliedAxis(position: number, order: string, previous: string): string {
  if (position === 1 && order === "2") return "24".includes(previous) ? "x" : "'";
  return position === 2 && order === "3" ? "*" : "z";
}

function readGenerators(terms: readonly string[]): Operator[] | undefined {
  const generators: Operator[] = [];
  let previous = "";
  let axis = 2;
  for (const [position, term] of terms.entries()) {
    const match = /^(-?)([12346])([1-5]?)([xyz'"*]?)([abcnuvwd]*)$/.exec(term);
    if (!match) return undefined;
    const [, minus, order = "", screw, stated, letters = ""] = match;
    const direction = stated || impliedAxis(position, order, previous);
    const principal = "xyz".indexOf(direction);
    const text = ROTATIONS[principal < 0 ? order + direction : order];
    if (!text) return undefined;
    if (principal >= 0) axis = principal;
    const aboutZ = parseOperator(text).rotation;
    const from = (k: number): number => (k + 2 - axis) % 3;
    const rotation = UNIT.map(
      (_, k) => (minus ? -1 : 1) * aboutZ[3 * from(Math.floor(k / 3)) + from(k % 3)]!,
    );
    const alongAxis = ZERO.map((_, k) => (k === axis ? (Number(screw) * STEPS) / Number(order) : 0));
    const shift = [...letters].map((letter) => twelfths(TRANSLATIONS[letter]!)).reduce(add, alongAxis);
    generators.push({ rotation, shift });
    previous = order;
  }
  return generators;
}

/** Applies what follows a symbol in parentheses: an origin in twelfths, or new coordinates in terms of the old. */
function changeBasis(operators: readonly Operator[], text: string): Operator[] | undefined {
  const change = /^-?\d+ -?\d+ -?\d+$/.test(text)
    ? translation(twelfths(text.split(" ")))
    : parseAffine(text);
  if (!change) return undefined;
  const inverse = invert(change.rotation);
  const cellEdges = [0, 1, 2].map((axis) => translation(ZERO.map((_, k) => (k === axis ? STEPS : 0))));
  const changed: Operator[] = [];
  for (const operator of [...operators, ...cellEdges]) {
    const exact = multiply(change.rotation, multiply(operator.rotation, inverse));
    const rotation = rounded(exact);
    if (!exact.every((value, k) => Math.abs(value - rotation[k]!) < 1e-6)) return undefined;
    const moved = add(transform(change.rotation, operator.shift), change.shift);
    changed.push({ rotation, shift: rounded(subtract(moved, transform(rotation, change.shift))) });
  }
  return changed;
}

/** One spelling for a Hall symbol. */
export function tidyHall(symbol: string): string {
  return symbol
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .replace(/=|''/g, '"')
    .trim()
    .replace(/^- /, "-");
}

/** All the operators of a Hall symbol, or undefined if it is none. */
export function hallOperators(symbol: string): Operator[] | undefined {
  const match = /^(-?)([pabcirstf]) ([^()]{1,40}?) ?(?:\( ?([^()]{1,80}?) ?\))?$/.exec(tidyHall(symbol));
  if (!match) return undefined;
  const [, centric, lattice = "", terms = "", change] = match;
  let generators = readGenerators(terms.split(" "));
  if (centric) generators?.push(parseOperator("-x,-y,-z"));
  generators?.push(
    ...(CENTRINGS[lattice]!.match(/\d+/g) ?? []).map((digits) => translation(twelfths(digits))),
  );
  if (generators && change) generators = changeBasis(generators, change);
  try {
    return generators && generate(generators).operators;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
