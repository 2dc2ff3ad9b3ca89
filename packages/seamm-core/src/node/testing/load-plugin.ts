import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describeRegistry } from "../../steps/catalogue.js";
import type { StepDescription } from "../../steps/step.js";
import { packageSteps } from "../discover.js";

/**
 * Loads the steps that the `package.json` in a folder lists, as `seamm` would, and gives their descriptions. It rejects with
 * all that is wrong with the list or the steps. The default folder is the current one.
 */
export async function loadPlugin(folder: string | URL = "."): Promise<StepDescription[]> {
  const path = typeof folder === "string" ? resolve(folder) : fileURLToPath(folder);
  const { steps, warnings } = await describeRegistry(packageSteps(path));
  if (warnings.length > 0) throw new Error(warnings.join("\n"));
  if (steps.length === 0) throw new Error(`${path} has no package.json that lists steps under "seamm"`);
  return steps.map(({ description }) => description);
}
