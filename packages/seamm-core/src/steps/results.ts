import { dictionary, record } from "../parameters/collections.js";
import type { Condition, Field } from "../parameters/field.js";
import { flag, optional, text } from "../parameters/scalars.js";
import { didYouMean, unknownWord } from "../suggest.js";
import { toValue } from "../values/value.js";

/** Something that a step can produce. */
export interface ResultDefinition {
  /** A noun phrase such as "total energy". */
  readonly description: string;
  /** The type of the value or, for an array, of its items. The default is `float`. */
  readonly type?: "float" | "int" | "str" | "bool";
  /** The dimensions of an array, such as `["n_atoms", 3]`. */
  readonly shape?: readonly (string | number)[];
  readonly units?: string;
  /** It is a difference of temperatures, such as an error bar, so that 1 K is 1 degC. */
  readonly difference?: true;
  /** Its name in the database, in which `{model}` stands for the model that the step reports. */
  readonly property?: string;
  /** The property's units, if they are not the result's. */
  readonly propertyUnits?: string;
  /** The settings with which the step produces it. With others, a dialog does not offer it. */
  readonly when?: Condition;
}

export type ResultDefinitions = Readonly<Record<string, ResultDefinition>>;

export type ResultValue = number | string | boolean | Float64Array | readonly ResultValue[];

/** Where a flowchart sends one result. */
export interface ResultTarget {
  /** The property's name, `true` for its usual one, or `false` not to store it. */
  readonly property?: string | boolean;
  readonly variable?: string;
  /** Whether to write it to the step's `Results.json`. */
  readonly json?: boolean;
  readonly table?: string;
  readonly column?: string;
  /** The units for the variable, the JSON and the table. */
  readonly units?: string;
}

export type ResultTargets<R extends ResultDefinitions> = { readonly [Key in keyof R]?: ResultTarget };

const propertyName = text({ literal: true });

const target = record({
  property: optional<string, string>({
    ...propertyName,
    decode: (value) => (value === false ? undefined : value === true ? "" : value),
  }),
  variable: optional(text({ literal: true })),
  json: optional(flag()),
  table: optional(text()),
  column: optional(text()),
  units: optional(text({ literal: true })),
});

/** The check reports a misspelt key, and passes over any other, as a file may have. In code, that would lose the result. */
function checkTarget(result: string, given: unknown): void {
  if (typeof given === "string")
    throw new TypeError(`say where the result "${result}" goes, as in { variable: "${given}" }`);
  const known = ["property", "variable", "json", "table", "column", "units"];
  const stray = Object.keys(given ?? {}).find((key) => !known.includes(key) && !didYouMean(key, known));
  if (stray !== undefined)
    throw new TypeError(`for the result "${result}": ${unknownWord("key", stray, known)}`);
}

/** Targets as the runner sees them. An empty `property` stands for the result's usual name. */
export type ResolvedTargets = ReadonlyMap<string, ResultTarget & { readonly property?: string }>;

/** The `results` parameter. In code, every result that has a property name is stored unless the author says not. */
export function resultsField(
  definitions: ResultDefinitions,
  python?: false,
): Field<ResolvedTargets, ResultTargets<ResultDefinitions>> {
  return {
    ...dictionary(target, { help: "Where the results go.", ...(python === false && { python }) }),
    encode(given) {
      const keys = Object.keys(definitions).filter((key) => definitions[key]?.property);
      const targets = [...new Set([...keys, ...Object.keys(given)])].map((key) => {
        checkTarget(key, given[key]);
        const { property = true, ...rest } = given[key] ?? {};
        const name = property === true ? definitions[key]?.property : property || undefined;
        return [key, { property: name, ...rest }] as const;
      });
      const used = targets.filter(([, entry]) => Object.values(entry).some(Boolean));
      return { value: toValue(Object.fromEntries(used)), units: null };
    },
  };
}
