// Steps travel through the clipboard as the text of a .flow file.
import {
  Flowchart,
  InputError,
  MAIN_NAMESPACE,
  parseFlowchart,
  stringifyFlowchart,
} from "@seamm-ts/seamm-core";
import { insert, outermost } from "./edits.js";
import { textOf } from "./graph.js";
import { type Chart, chartOf, type Item, ROOT, START_ID } from "./tree.js";

/** The key, in the metadata of copied sub-steps, of the kind of flowchart that they belong in. */
const NAMESPACE = "seamm-ts namespace";

/** A flowchart of only the chosen steps. */
export function copyText(root: Chart, keys: ReadonlySet<number>): string | undefined {
  const chosen = outermost(root, keys);
  const namespace = chosen[0]?.chart.namespace;
  if (namespace === undefined) return undefined;
  if (chosen.some(({ chart }) => chart.namespace !== namespace))
    throw new InputError("Steps from different kinds of flowchart cannot be copied together.");
  const graph = new Flowchart();
  // Pasted text is migrated as a main flowchart, which would pass over sub-steps.
  const current = (item: Item): Item =>
    namespace === MAIN_NAMESPACE || !item.migrated ? item : { ...item, node: item.migrated };
  if (namespace !== MAIN_NAMESPACE) graph.metadata.set(NAMESPACE, namespace);
  const items = chosen.map(({ item }) => current(item));
  return textOf(insert(chartOf(graph, []), { parent: ROOT, index: 0 }, items));
}

function renewed(graph: Flowchart): Flowchart {
  const nodes = graph.nodes.map((node) =>
    node.id === START_ID
      ? node
      : node.with({ id: undefined, subflowchart: node.subflowchart && renewed(node.subflowchart) }),
  );
  const ids = new Map(graph.nodes.map((node, index) => [node.id, nodes[index]!.id]));
  return graph.with(
    nodes,
    graph.edges.map((edge) => ({
      ...edge,
      from: ids.get(edge.from) ?? edge.from,
      to: ids.get(edge.to) ?? edge.to,
    })),
  );
}

/** The same flowchart with new ids, and the namespace of its steps. */
export function pastedText(text: string): { text: string; namespace: string } {
  const graph = parseFlowchart(text, "The clipboard");
  const namespace = graph.metadata.get(NAMESPACE);
  return {
    text: stringifyFlowchart(renewed(graph)),
    namespace: typeof namespace === "string" ? namespace : MAIN_NAMESPACE,
  };
}
