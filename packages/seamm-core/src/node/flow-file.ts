import { writeFileAtomic } from "@seamm-ts/molsystem/node";
import { InputError } from "../errors.js";
import type { Flowchart } from "../flowchart/flowchart.js";
import { parseFlowchart } from "../flowchart/read.js";
import { stringifyFlowchart } from "../flowchart/write.js";
import { planFlowchart } from "../job/plan.js";
import type { Registry } from "../steps/registry.js";
import { discoverSteps } from "./discover.js";
import { readTextFile } from "./files.js";

/** Reads a `.flow` file. Nothing in it is evaluated, and no step is loaded. */
export async function loadFlowchart(path: string): Promise<Flowchart> {
  const text = await readTextFile(path);
  if (text === undefined) throw new InputError(`there is no flowchart ${path}`);
  return parseFlowchart(text, path);
}

/** Writes an executable `.flow` file that Python SEAMM reads, atomically. */
export async function saveFlowchart(
  chart: Flowchart,
  path: string,
  { registry }: { registry?: Registry } = {},
): Promise<void> {
  // Only a step's definition says which of its keys Python lacks.
  await planFlowchart(chart, registry ?? discoverSteps());
  await writeFileAtomic(path, stringifyFlowchart(chart), { mode: 0o755 });
}
