// Plugins in plain JavaScript have no compiler to tell them of these mistakes.
import type { StepDefinition } from "./step.js";

/** Throws for a definition that would otherwise fail somewhere that does not name its step. */
export function checkDefinition({ name, parameters, results, programs }: StepDefinition): void {
  const fault = (message: string): TypeError => new TypeError(`${name}: ${message}`);
  const earlier = new Set<string>();
  for (const [key, field] of Object.entries(parameters ?? {})) {
    if (typeof field?.decode !== "function" || typeof field.description?.kind !== "string")
      throw fault(`its parameter "${key}" must be made by calling text, number, quantity or the like`);
    const later = Object.keys(field.description.when ?? {}).find((other) => !earlier.has(other));
    if (later) throw fault(`"${key}" depends on "${later}", which must come before it`);
    earlier.add(key);
  }
  for (const [key, result] of Object.entries(results ?? {})) {
    if (typeof result !== "object" || result === null)
      throw fault(`its result "${key}" must be like { description: "total energy", units: "E_h" }`);
  }
  if (programs && !(Array.isArray(programs) && programs.every((it) => typeof it?.name === "string")))
    throw fault("its programs must be a list of { name, commands, version }");
}
