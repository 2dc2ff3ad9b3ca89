import { InputError } from "../errors.js";
import { describeFields } from "../parameters/collections.js";
import { fieldsOf } from "../steps/step.js";
import { stringifyJson } from "../values/json.js";
import { type Dictionary, isDictionary, toValue, type Value } from "../values/value.js";
import { digestFlowchart } from "./digest.js";
import { type Edge, type Flowchart, START_ID } from "./flowchart.js";
import type { Node, NodeId } from "./node.js";
import { OWN_PARAMETERS } from "./read.js";

const BOX = { w: 200, h: 50 };

/** Writes a flowchart in format 2.0, which Python SEAMM reads. Steps and keys that we do not know are kept. */
export function stringifyFlowchart(chart: Flowchart): string {
  return [
    "#!/usr/bin/env run_flowchart",
    "!MolSSI flowchart 2.0",
    "#metadata",
    stringifyJson(withDigests(chart), { indent: 4 }),
    ...(chart.stored?.sections ?? []),
    "#flowchart",
    stringifyJson(writeGraph(chart), { indent: 4 }),
    "#end\n",
  ].join("\n");
}

function withDigests(chart: Flowchart): Dictionary {
  try {
    const digests = {
      sha256: digestFlowchart(chart),
      sha256_strict: digestFlowchart(chart, { strict: true }),
    };
    return overlay({}, chart.metadata, digests);
  } catch (error) {
    // A flowchart whose arrows are not finished can still be saved. It has no order, and so no digest.
    if (!(error instanceof InputError)) throw error;
    return new Map([...chart.metadata].filter(([key]) => key !== "sha256" && key !== "sha256_strict"));
  }
}

/** What the file had, with our values over it and the defaults for what it lacked. Undefined values are left out. */
function overlay(defaults: object, stored: Value | undefined, ours: object = {}): Map<string, Value> {
  const had = isDictionary(stored) ? stored : new Map<string, Value>();
  const lacked = [...(toValue(defaults) as Dictionary)].filter(([key]) => !had.has(key));
  return new Map([...had, ...lacked, ...(toValue(ours, "float") as Dictionary)]);
}

function writeGraph(chart: Flowchart): Dictionary {
  const nodes = new Map(chart.nodes.map((node) => [node.id, node]));
  return overlay(
    { item: "object", module: "seamm.flowchart", class: "Flowchart", extension: null },
    chart.stored?.graph,
    {
      nodes: chart.nodes.map(writeNode),
      edges: chart.edges.map((edge) => writeEdge(edge, nodes)),
    },
  );
}

function splitClass(dotted: string): { module: string; class: string } {
  const dot = dotted.lastIndexOf(".");
  return { module: dotted.slice(0, Math.max(dot, 0)), class: dotted.slice(dot + 1) };
}

function writeNode(node: Node): Dictionary {
  const { id, name, title, stored, position, subflowchart } = node;
  const definition = node.definition ?? node.description;
  const extension = id === START_ID ? null : name;
  const python = splitClass(
    id === START_ID ? "seamm.start_node.StartNode" : (definition?.python?.step ?? name),
  );
  const had = overlay({}, stored?.get("attributes"));
  const moved = position && (Number(had.get("x")) !== position.x || Number(had.get("y")) !== position.y);
  const { parameters, own } = writeParameters(node, had.get("parameters"));
  const attributes = overlay({ extension, ...BOX }, had, {
    _uuid: id,
    _title: title,
    parameters,
    ...(moved && position),
  });
  const defaults = {
    item: "object",
    ...python,
    version: stored ? undefined : definition?.version,
    extension,
  };
  const written = overlay(defaults, stored, {
    attributes,
    [OWN_PARAMETERS]: own,
    subflowchart: subflowchart && writeGraph(subflowchart),
  });
  if (own.size === 0) written.delete(OWN_PARAMETERS);
  return written;
}

/** Sorts the parameters into those that Python's step has, and those that would make the file unreadable there. */
function writeParameters(node: Node, had: Value | undefined): { parameters: Value; own: Dictionary } {
  const before = overlay({}, had);
  const ownBefore = overlay({}, node.stored?.get(OWN_PARAMETERS));
  const fields = node.definition ? describeFields(fieldsOf(node.definition)) : node.description?.parameters;
  const ownKeys = Object.entries(fields ?? {})
    .filter(([, field]) => field.python === false)
    .map(([name, field]) => field.key ?? name)
    // An editor leaves a key where the file had it: the version of Python's step that wrote it reads it there.
    .filter((key) => node.definition || !before.has(key));

  const python = splitClass(
    (node.definition ?? node.description)?.python?.parameters ?? `${node.name}Parameters`,
  );
  const parameters = new Map<string, Value>([
    ["__class__", before.get("__class__") ?? python.class],
    ["__module__", before.get("__module__") ?? python.module],
  ]);
  const own = new Map<string, Value>();
  for (const [key, stored] of node.parameters) {
    const target =
      ownKeys.includes(key) || ownBefore.has(key) || node.parameters.isRetired(key) ? own : parameters;
    target.set(key, overlay({}, before.get(key) ?? ownBefore.get(key), stored));
  }
  return { parameters: parameters.size > 2 || before.size > 0 ? parameters : null, own };
}

function writeEdge({ from, to, kind, drawing, stored }: Edge, nodes: ReadonlyMap<NodeId, Node>): Dictionary {
  const [a, b] = [nodes.get(from)?.position, nodes.get(to)?.position];
  const usual = a && b && route(a, b, kind);
  return overlay({ item: "edge", edge_type: "execution", attributes: usual ?? {} }, stored, {
    node1: from,
    node2: to,
    edge_subtype: kind,
    attributes: drawing && overlay({}, stored?.get("attributes"), drawing),
  });
}

/** An arrow goes straight down, into a loop's body from the loop's right side, or back up around the right of the body. */
function route(a: { x: number; y: number }, b: { x: number; y: number }, kind: string): object {
  const [halfWidth, halfHeight] = [BOX.w / 2, BOX.h / 2];
  if (kind === "loop")
    return { anchor1: "e", anchor2: "n", coords: [a.x + halfWidth, a.y, b.x, a.y, b.x, b.y - halfHeight] };
  if (b.y > a.y)
    return { anchor1: "s", anchor2: "n", coords: [a.x, a.y + halfHeight, b.x, b.y - halfHeight] };
  const [below, right] = [a.y + halfHeight + 10, a.x + halfWidth + 30];
  return {
    anchor1: "s",
    anchor2: "e",
    coords: [a.x, a.y + halfHeight, a.x, below, right, below, right, b.y, b.x + halfWidth, b.y],
  };
}
