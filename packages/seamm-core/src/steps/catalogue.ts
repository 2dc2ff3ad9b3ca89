import { messageOf } from "../errors.js";
import { loadFailure, type Registry, type RegistryEntry } from "./registry.js";
import { describeStep, type StepDefinition, type StepDescription } from "./step.js";

/** A module that awaits something for ever must not keep the other steps from being listed. */
const PATIENCE_SECONDS = 60;

/** A step that loads, and can be described. */
export interface InstalledStep {
  readonly definition: StepDefinition;
  readonly description: StepDescription;
  /** The package that provides it. */
  readonly origin: string;
}

/** Loads every step of a registry, in its order. One that is broken is named in `warnings`, and does not stop the others. */
export async function describeRegistry(
  registry: Registry,
): Promise<{ steps: InstalledStep[]; warnings: string[] }> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, 1000 * PATIENCE_SECONDS, undefined);
  });
  const describe = async (entry: RegistryEntry): Promise<InstalledStep> => {
    const definition = await Promise.race([registry.load(entry.namespace, entry.name), tooLate]);
    try {
      if (!definition) throw new Error(`it is still loading after ${PATIENCE_SECONDS} s`);
      return { definition, description: describeStep(definition), origin: entry.origin };
    } catch (cause) {
      throw loadFailure(entry, cause);
    }
  };
  const loaded = await Promise.allSettled(registry.entries().map(describe));
  clearTimeout(timer);
  const failures = loaded.flatMap((result) =>
    result.status === "rejected" ? [messageOf(result.reason)] : [],
  );
  return {
    steps: loaded.flatMap((result) => (result.status === "fulfilled" ? [result.value] : [])),
    warnings: [...new Set([...registry.warnings, ...failures])],
  };
}
