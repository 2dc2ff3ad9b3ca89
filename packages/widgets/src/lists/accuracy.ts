import { areCompatible } from "@seamm-ts/units";
import { isExpression } from "../fields/units.js";

/** What a step says of a property that it can converge. */
export interface PropertyDefinition {
  readonly description?: string;
  readonly units?: string;
  /** The accuracy of a new row: text such as `0.1%` (the default) or `2 K`, or a number in `units`. */
  readonly accuracy?: string | number;
}

/** A property, and how well it is to be known. What the user types is given as text. */
export type PropertyTarget = readonly [
  name: string,
  target: readonly [accuracy: string | number, unit: string],
];

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

export function defaultAccuracy({ accuracy = "0.1%", units = "" }: PropertyDefinition): [string, string] {
  const text = String(accuracy).trim();
  const number = NUMBER.exec(text)?.[0] ?? "";
  return [number, text.slice(number.length).trim() || units];
}

export function accuracyProblem(accuracy: string | number): string {
  const text = String(accuracy).trim();
  if (isExpression(text)) return "";
  const valid = NUMBER.exec(text)?.[0] === text && Number(text) > 0 && Number.isFinite(Number(text));
  return valid ? "" : "Enter a number above 0.";
}

export function unitProblem(unit: string, { units = "" }: PropertyDefinition): string {
  if (unit === "%" || areCompatible(unit, units)) return "";
  return units ? `Use % or a unit like ${units}.` : "Use % or no unit.";
}
