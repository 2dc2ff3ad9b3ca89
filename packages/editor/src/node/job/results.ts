import type { PropertyValue } from "@seamm-ts/molsystem";
import { parseJson, type Value } from "@seamm-ts/seamm-core";
import type { Result } from "../../job-protocol.js";
import { type JobFolder, MIB } from "./folder.js";

/** Python writes NaN and integers of any length. What JSON's numbers cannot hold becomes text. */
export function plain(value: Value): PropertyValue {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, plain(item)]));
  return typeof value === "boolean" || value === null ? value : String(value);
}

/** A step's `Results.json`, in which `x,units` has the units of `x`. */
export function readResults(job: JobFolder, file: string): Promise<Result[]> {
  return job.parse(file, 32 * MIB, (text) => {
    const results = parseJson(text);
    if (!(results instanceof Map)) throw new Error("it does not hold named results");
    return [...results]
      .filter(([name]) => !String(name).endsWith(",units"))
      .map(([name, value]) => {
        const units = results.get(`${name},units`);
        return {
          name: String(name),
          value: plain(value),
          units: typeof units === "string" ? units : undefined,
        };
      });
  });
}
