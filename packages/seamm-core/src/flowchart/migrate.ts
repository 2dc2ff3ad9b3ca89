import type { Registry } from "../steps/registry.js";
import { MAIN_NAMESPACE } from "../steps/step.js";
import { isDictionary } from "../values/value.js";
import type { Flowchart } from "./flowchart.js";
import type { Node } from "./node.js";

/** Lets a node's step bring the keys of an older file up to date, and gives what it has to report. */
export function migrate(node: Node): string[] {
  const { definition, parameters, stored } = node;
  const messages: string[] = [];
  const attributes = stored?.get("attributes");
  definition?.migrate?.({
    parameters,
    attribute: (name) => (isDictionary(attributes) ? attributes.get(name) : undefined),
    report: (message) => messages.push(message),
  });
  return messages;
}

/** Brings every node of an older file up to date, connected or not. A step that cannot be loaded stays as it is. */
export async function migrateFlowchart(chart: Flowchart, registry: Registry): Promise<void> {
  const visit = async ({ nodes }: Flowchart, namespace: string): Promise<void> => {
    for (const node of nodes) {
      node.definition ??= await registry.load(namespace, node.name).catch(() => undefined);
      try {
        migrate(node);
      } catch {
        // The check reports this as a problem of that one step.
      }
      const inner = node.definition?.subflowchart;
      if (inner && node.subflowchart) await visit(node.subflowchart, inner);
    }
  };
  await visit(chart, MAIN_NAMESPACE);
}
