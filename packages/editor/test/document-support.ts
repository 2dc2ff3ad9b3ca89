// The built-in steps, and documents made of them.
import {
  describeStep,
  Flowchart,
  MAIN_NAMESPACE,
  type Node,
  parseFlowchart,
  type StepDescription,
} from "@seamm-ts/seamm-core";
import { discoverSteps } from "@seamm-ts/seamm-core/node";
import { type Chart, chartOf, type Item } from "../src/page/model/tree.js";

export const registry = discoverSteps();

const definitions = await Promise.all(
  registry.entries().map(({ namespace, name }) => registry.load(namespace, name)),
);

/** As the page gets it. */
export const catalog: StepDescription[] = JSON.parse(
  JSON.stringify(definitions.map((step) => describeStep(step!))),
);

export const XTB = "org.molssi.seamm.xtb";

export const described = (name: string, namespace: string = MAIN_NAMESPACE): StepDescription =>
  catalog.find((step) => step.name === name && step.namespace === namespace)!;

export const opened = (text: string): Chart => chartOf(parseFlowchart(text), catalog);

export const chartWith = (...nodes: Node[]): Flowchart => new Flowchart().add(...nodes);

/** Such as `Loop(Table xTB[Energy]) | Supercell`, where what follows the bar is not connected. */
export function outline({ steps, loose }: Chart): string {
  const of = (items: readonly Item[]): string =>
    items
      .map(
        ({ node, body, chart }) => node.name + (body ? `(${of(body)})` : chart ? `[${outline(chart)}]` : ""),
      )
      .join(" ");
  return loose.length > 0 ? `${of(steps)} | ${of(loose)}`.trim() : of(steps);
}

/** A file of format 1.0, with ids beyond a double, an unknown step, unknown keys and a step that is not connected. */
export const OLD_FILE = `!MolSSI flowchart 1.0
{"class": "Flowchart", "colour": "teal", "nodes": [
  {"item": "object", "class": "StartNode", "extension": null, "attributes": {"_uuid": 1, "x": 11, "y": 12}},
  {"item": "object", "module": "table_step.table", "class": "Table", "extension": "Table", "attributes":
    {"_uuid": 340282366920938463463374607431768211455, "_title": "Table", "_method": "print", "name": "found", "x": 21, "y": 222}},
  {"item": "object", "class": "Orca", "extension": "Orca", "stray": [1, 2.0], "attributes":
    {"_uuid": 340282366920938463463374607431768211454, "_title": "Orca", "x": 31, "y": 333,
     "parameters": {"__class__": "P", "__module__": "orca", "basis": {"value": "def2-SVP", "units": null}}}},
  {"item": "object", "module": "supercell_step.supercell", "class": "Supercell", "extension": "Supercell", "attributes": {"_uuid": 7, "_title": "Supercell", "x": 500, "y": 5}}
], "edges": [
  {"node1": 1, "node2": 340282366920938463463374607431768211455, "edge_subtype": "next", "attributes": {"coords": [1, 2, 3, 4]}},
  {"node1": 340282366920938463463374607431768211455, "node2": 340282366920938463463374607431768211454, "edge_subtype": "next", "attributes": {}}
]}`;

/** The same, with a second arrow from Start. */
export const FORKED_FILE: string = OLD_FILE.replace(
  '"edges": [',
  '"edges": [{"node1": 1, "node2": 7, "attributes": {}},',
);
