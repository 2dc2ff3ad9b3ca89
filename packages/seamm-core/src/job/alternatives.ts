import { messageOf } from "../errors.js";
import type { Executor, Installation, Program } from "../steps/executor.js";

/** Finds the first of a program's alternatives that is installed. One that is set up wrongly is an error, and is not passed over. */
export async function findAlternative(
  executor: Executor,
  program: Program,
  environment: Installation["environment"],
): Promise<Installation> {
  const missing: Error[] = [];
  for (const alternative of program.alternatives?.(environment) ?? [program]) {
    try {
      return await executor.find(alternative);
    } catch (error) {
      if (!(error instanceof Error) || error.name !== "MissingProgramError") throw error;
      missing.push(error);
    }
  }
  if (missing.length === 1) throw missing[0];
  throw Object.assign(new Error(missing.map(messageOf).join(" ")), { name: "MissingProgramError" });
}
