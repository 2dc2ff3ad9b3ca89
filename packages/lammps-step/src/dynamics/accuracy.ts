// Running until chosen properties are known well enough.
import {
  isExpression,
  type Reading,
  type ResultDefinition,
  toPlain,
  unknownWord,
  type Value,
} from "@seamm-ts/seamm-core";
import { convert } from "@seamm-ts/units";
import { AVERAGED } from "../results.js";
import type { Averages } from "./analysis.js";

/** The half-width of a 95% interval, in standard errors. */
const WIDTH = 2;
/** With fewer independent samples, the error bar is itself too uncertain to stop on. */
const FEWEST_SAMPLES = 50;

export interface Accuracy {
  readonly key: string;
  /** In the result's units, or as a fraction of its mean. */
  readonly value: number;
  readonly relative: boolean;
}

const EXAMPLE = 'such as [["density", [0.5, "%"]], ["T", [1, "K"]]]';
const SCALARS = Object.entries<ResultDefinition>(AVERAGED).filter(([, { shape }]) => !shape);

/** The results that a run can wait for. */
export const CONVERGEABLE: readonly string[] = SCALARS.map(([key]) => key);

/** Evaluates the expressions inside a list of accuracies. */
export function withExpressions(value: Value, reading: Reading): Value {
  if (Array.isArray(value)) return value.map((item) => withExpressions(item, reading));
  return reading.evaluate && isExpression(value) ? reading.evaluate(value) : value;
}

export function readAccuracies(given: Value): Accuracy[] {
  const plain = toPlain(given);
  const items: unknown =
    typeof plain === "object" && plain !== null && !Array.isArray(plain) ? Object.entries(plain) : plain;
  if (!Array.isArray(items) || items.length === 0)
    throw new Error(`expected the properties with their accuracies, ${EXAMPLE}`);
  return items.map((item: unknown) => {
    const [name, number, units] = [item].flat(2).map(String);
    const matches = (word: string): boolean => word.toLowerCase() === name?.trim().toLowerCase();
    const [key, definition] =
      SCALARS.find(([key, { description }]) => matches(key) || matches(description)) ?? [];
    if (!key || !definition) throw new Error(unknownWord("property", name ?? "", CONVERGEABLE));
    const value = Number(number);
    if (!(value > 0)) throw new Error(`${key} needs an accuracy above 0, ${EXAMPLE}`);
    if (units === "%") return { key, value: value / 100, relative: true };
    // An accuracy is a difference, so the zero of a temperature scale has no part in it.
    const inOwnUnits = (it: number): number => convert(it, units ?? definition.units!, definition.units!);
    return { key, value: inOwnUnits(value) - inOwnUnits(0), relative: false };
  });
}

/** Those that are not known well enough yet, each with how many times as long the run should be. */
export function shortfalls(
  accuracies: readonly Accuracy[],
  averages: Averages,
): { key: string; factor: number; text: string }[] {
  return accuracies.flatMap(({ key, value, relative }) => {
    const { mean, stderr, independent, ...found } = averages.get(key)!;
    const settled = found.settled && independent >= FEWEST_SAMPLES;
    const [wanted, reached] = [relative ? value * Math.abs(mean) : value, WIDTH * stderr];
    if (settled && reached <= wanted) return [];
    const text = settled
      ? `${key} is known to ±${reached.toPrecision(2)}, not ±${wanted.toPrecision(2)}`
      : `${key} has not settled`;
    // Steps that are too small would stop at the first error bar that happens to read low.
    return [{ key, text, factor: settled ? Math.min(4, Math.max(1.5, 1.2 * (reached / wanted) ** 2)) : 2 }];
  });
}
