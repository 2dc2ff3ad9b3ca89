import { describeRegistry, type InstalledStep } from "@seamm-ts/seamm-core";
import { discoverSteps } from "@seamm-ts/seamm-core/node";
import { warn } from "./terminal.js";

/** Loads every installed step. One that is broken is named in a warning, and does not stop the others. */
export async function installedSteps(): Promise<InstalledStep[]> {
  const { steps, warnings } = await describeRegistry(discoverSteps());
  for (const warning of warnings) warn(warning);
  return steps;
}

/** Whether a package is a plugin, and not one of those that come with seamm. */
export function isPlugin(name: string): boolean {
  return !name.startsWith("@seamm-ts/");
}

/** A step's name without what a user may spell differently. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
