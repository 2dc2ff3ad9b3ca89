// The four ways of writing Lennard-Jones parameters, and the three of mixing them.
import { convert } from "@seamm-ts/units";
import { ForcefieldError } from "../error.js";

export type NonbondForm = "sigma-eps" | "rmin-eps" | "A-B" | "A/r-B/r";
export type Pair = readonly [number, number];

const RMIN_PER_SIGMA = 2 ** (1 / 6);

/** Where a 12-6 potential has its minimum, from where it is zero. */
export function sigmaToRmin(sigma: number): number {
  return sigma * RMIN_PER_SIGMA;
}

/** Where a 12-6 potential is zero, from where it has its minimum. */
export function rminToSigma(rmin: number): number {
  return rmin / RMIN_PER_SIGMA;
}

function fromAB(A: number, B: number): Pair {
  if (A === 0 && B === 0) return [0, 0];
  if (A > 0 && B > 0) return [(A / B) ** (1 / 6), (B * B) / (4 * A)];
  throw new ForcefieldError("A and B must both be positive, or both zero, to have a σ and an ε.");
}

const toAB = (sigma: number, eps: number): Pair => [4 * eps * sigma ** 12, 4 * eps * sigma ** 6];

interface FormDefinition {
  readonly units: readonly [string, string];
  /** To σ and ε, and back. */
  from(first: number, second: number): Pair;
  to(sigma: number, eps: number): Pair;
}

export const NONBOND_FORMS: Readonly<Record<NonbondForm, FormDefinition>> = {
  "sigma-eps": { units: ["Å", "kcal/mol"], from: (...pair) => pair, to: (...pair) => pair },
  "rmin-eps": {
    units: ["Å", "kcal/mol"],
    from: (rmin, eps) => [rminToSigma(rmin), eps],
    to: (sigma, eps) => [sigmaToRmin(sigma), eps],
  },
  "A-B": { units: ["kcal/mol*Å^12", "kcal/mol*Å^6"], from: fromAB, to: toAB },
  "A/r-B/r": {
    units: ["(kcal/mol)**(1/12)*Å", "(kcal/mol)**(1/6)*Å"],
    from: (A, B) => fromAB(A ** 12, B ** 6),
    to: (sigma, eps) => [(4 * eps) ** (1 / 12) * sigma, (4 * eps) ** (1 / 6) * sigma],
  },
};

/** A form with the units of its two numbers, which are in Å and kcal/mol unless they are given. */
export interface NonbondNotation {
  readonly form: NonbondForm;
  readonly units?: readonly [string, string];
}

/** Writes the two parameters of a 12-6 potential in another form, or in other units. */
export function transformNonbond(
  values: Pair,
  from: NonbondNotation,
  to: NonbondNotation = { form: "sigma-eps" },
): Pair {
  const [source, target] = [NONBOND_FORMS[from.form], NONBOND_FORMS[to.form]];
  const inUnits = (pair: Pair, old: readonly string[], wanted: readonly string[]): Pair => [
    convert(pair[0], old[0]!, wanted[0]!),
    convert(pair[1], old[1]!, wanted[1]!),
  ];
  const given = inUnits(values, from.units ?? source.units, source.units);
  const changed = source === target ? given : target.to(...source.from(...given));
  return inUnits(changed, target.units, to.units ?? target.units);
}

/** From the size and well depth of two types, those of the pair. */
export const COMBINATIONS = {
  geometric: ([a, p], [b, q]) => [Math.sqrt(a * b), Math.sqrt(p * q)],
  arithmetic: ([a, p], [b, q]) => [(a + b) / 2, Math.sqrt(p * q)],
  sixthpower: ([a, p], [b, q]) => {
    const sum = a ** 6 + b ** 6;
    return sum === 0 ? [0, 0] : [(sum / 2) ** (1 / 6), (2 * Math.sqrt(p * q) * (a * b) ** 3) / sum];
  },
} satisfies Record<string, (first: Pair, second: Pair) => Pair>;

export type Combination = keyof typeof COMBINATIONS;
