import { messageOf, type StepDefinition } from "@seamm-ts/seamm-core";
import { discoverSteps } from "@seamm-ts/seamm-core/node";
import { warn } from "./terminal.js";

/** Loads every installed step. One that is broken is named in a warning, and does not stop the others. */
export async function installedSteps(): Promise<{ definition: StepDefinition; origin: string }[]> {
  const registry = discoverSteps();
  for (const warning of registry.warnings) warn(warning);
  const loaded = await Promise.all(
    registry.entries().map(async ({ namespace, name, origin }) => {
      const definition = await registry.load(namespace, name).catch((error) => warn(messageOf(error)));
      return definition ? [{ definition, origin }] : [];
    }),
  );
  return loaded.flat();
}
