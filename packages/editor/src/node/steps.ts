import { describeStep, messageOf, type Registry } from "@seamm-ts/seamm-core";
import type { Session } from "../protocol.js";

/** Loads every step. One that is broken is named in a warning, and does not stop the others. */
export async function describeSteps(registry: Registry): Promise<Pick<Session, "steps" | "warnings">> {
  const loaded = await Promise.allSettled(
    registry
      .entries()
      .map(async ({ namespace, name }) => describeStep((await registry.load(namespace, name))!)),
  );
  return {
    steps: loaded.flatMap((result) => (result.status === "fulfilled" ? [result.value] : [])),
    warnings: [
      ...registry.warnings,
      ...loaded.flatMap((result) => (result.status === "rejected" ? [messageOf(result.reason)] : [])),
    ],
  };
}
