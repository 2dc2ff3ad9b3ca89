import { ForcefieldError } from "../error.js";
import type { ImproperOrder } from "../expression/out-of-plane.js";
import type { Forcefield } from "../forcefield.js";
import type { FindOptions } from "./find.js";
import { loadForcefield } from "./load.js";

/** What a flowchart's Forcefield step chose. */
export interface ChosenForcefield {
  readonly forcefield: Forcefield;
  readonly improperOrder: ImproperOrder;
}

/**
 * The forcefield of a job, from its variable `_forcefield`, which is a dictionary of `path`, `name`, `version` and
 * `improper order`. In a step: `await chosenForcefield(context.variables.get("_forcefield"), context)`.
 */
export async function chosenForcefield(
  variable: unknown,
  { environment }: Pick<FindOptions, "environment"> = {},
): Promise<ChosenForcefield> {
  const advice = 'add a Forcefield step, with the task "setup forcefield", before this one';
  if (variable === undefined || variable === null)
    throw new ForcefieldError(`there is no forcefield yet: ${advice}`);
  const entry = (key: string): string | undefined => {
    const value: unknown = variable instanceof Map ? variable.get(key) : Object(variable)[key];
    return typeof value === "string" ? value : undefined;
  };
  const [path, improperOrder] = [entry("path"), entry("improper order")];
  if (!path || (improperOrder !== "centre-first" && improperOrder !== "centre-third"))
    throw new ForcefieldError(`the variable _forcefield does not hold a forcefield: ${advice}`);
  const forcefield = await loadForcefield(path, {
    name: entry("name"),
    version: entry("version"),
    environment,
  });
  return { forcefield, improperOrder };
}
