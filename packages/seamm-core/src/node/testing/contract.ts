// Whether the results that a step returns are those that it declares.
import type { ResultDefinition, ResultDefinitions } from "../../steps/results.js";
import type { Outcome } from "../../steps/step.js";
import { unknownWord } from "../../suggest.js";

const TYPES = {
  float: ["a finite number", Number.isFinite],
  int: ["a whole number", Number.isSafeInteger],
  str: ["text", (value: unknown) => typeof value === "string"],
  bool: ["true or false", (value: unknown) => typeof value === "boolean"],
} as const;

function faultOf(place: string, value: unknown, definition: ResultDefinition): string | undefined {
  const { type = "float", shape = [] } = definition;
  const [length, ...inner] = shape;
  const isArray = Array.isArray(value) || value instanceof Float64Array;
  const found = isArray ? `an array of ${value.length}` : typeof value === "string" ? `"${value}"` : value;
  if (length === undefined) {
    const [wanted, accepts] = TYPES[type];
    return accepts(value) ? undefined : `the result ${place} should be ${wanted}, and is ${found}`;
  }
  if (!isArray || (typeof length === "number" && value.length !== length))
    return `the result ${place} should be an array of ${length}, and is ${found}`;
  const item = { ...definition, shape: inner };
  return Array.from<unknown>(value)
    .map((it, index) => faultOf(`${place}[${index}]`, it, item))
    .find(Boolean);
}

/** Throws if a result is not declared, is not finite, or has another type or shape than its definition gives. */
export function checkOutcome(definitions: ResultDefinitions, { results = {} }: Outcome): void {
  const faults = Object.entries(results).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (!Object.hasOwn(definitions, key)) return unknownWord("result", key, Object.keys(definitions));
    return faultOf(key, value, definitions[key]!) ?? [];
  });
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
