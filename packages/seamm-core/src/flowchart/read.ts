import { decodeText } from "@seamm-ts/molsystem/text";
import { InputError } from "../errors.js";
import type { Stored } from "../parameters/field.js";
import { Parameters } from "../parameters/parameters.js";
import { didYouMean } from "../suggest.js";
import { JsonError, parseJson } from "../values/json.js";
import { type Dictionary, isDictionary, isList, type Value } from "../values/value.js";
import { type Edge, Flowchart, START_ID } from "./flowchart.js";
import { Node, type NodeId } from "./node.js";

/** The key, beside a node's `attributes`, of the parameters that Python SEAMM's step lacks. */
export const OWN_PARAMETERS = "seamm-ts parameters";

interface Section {
  readonly name: string;
  readonly lines: string[];
  readonly firstLine: number;
}

/** Reads a `.flow` file of format 1.0 or 2.0. Nothing in it is evaluated, and no step is loaded. */
export function parseFlowchart(content: string | Uint8Array, source = "the flowchart"): Flowchart {
  const text = typeof content === "string" ? content.replace(/^\uFEFF/, "") : decodeText(content);
  try {
    const chart = readFile(text.split(/\r\n?|\n/));
    chart.source = source;
    return chart;
  } catch (cause) {
    if (cause instanceof JsonError) throw new InputError(`${source}, ${cause.message}`, { cause });
    if (cause instanceof InputError) throw new InputError(`${source}: ${cause.message}`, { cause });
    throw cause;
  }
}

function readFile(lines: readonly string[]): Flowchart {
  const header = lines.findIndex((line) => line.trim() !== "" && !line.trimStart().startsWith("#!"));
  const version = /^\s*!MolSSI\s+flowchart\s+(\S+)\s*$/i.exec(lines[header] ?? "")?.[1];
  if (!version) throw new InputError('this is not a flowchart: its first lines lack "!MolSSI flowchart 2.0"');
  if (!/^[12](\.0)?$/.test(version)) {
    throw new InputError(
      `its format is ${version}, and only 1.0 and 2.0 can be read: look for a newer seamm-ts`,
    );
  }

  const sections: Section[] = [
    { name: version.startsWith("1") ? "flowchart" : "", lines: [], firstLine: header + 2 },
  ];
  for (let index = header + 1; index < lines.length; index++) {
    const marker = /^\s*#(.*)/.exec(lines[index]!)?.[1];
    if (marker === undefined) sections.at(-1)?.lines.push(lines[index]!);
    else sections.push({ name: marker.trim(), lines: [], firstLine: index + 2 });
  }
  const json = (name: string): Value | undefined => {
    const [section, second] = sections.filter((other) => other.name.toLowerCase() === name);
    if (second)
      throw new InputError(`line ${second.firstLine - 1} starts a second #${name} section: keep one`);
    return section && parseJson(section.lines.join("\n"), { firstLine: section.firstLine });
  };

  const graph = json("flowchart");
  if (graph === undefined) throw new InputError("it has no #flowchart section; the file may be cut short");
  const others = sections.filter(({ name }) => !/^(metadata|flowchart|end|)$/i.test(name));
  const chart = readGraph(
    graph,
    others.map(({ name, lines }) => [`#${name}`, ...lines].join("\n").trimEnd()),
  );
  for (const [key, value] of asDictionary(json("metadata") ?? new Map(), "the metadata"))
    chart.metadata.set(key, value);
  return chart;
}

function readGraph(value: Value, sections: readonly string[] = []): Flowchart {
  const graph = asDictionary(value, "the flowchart");
  const chart = new Flowchart();
  chart.stored = { graph, sections };
  chart.nodes = asList(graph.get("nodes"), '"nodes"').map(readNode);
  chart.edges = asList(graph.get("edges"), '"edges"').map(readEdge);
  const ids = new Set<NodeId>();
  for (const { id, title } of chart.nodes) {
    if (ids.has(id)) throw new InputError(`"${title}" has the id ${id}, which another step has too`);
    ids.add(id);
  }
  if (!ids.has(START_ID)) throw new InputError("it has no Start step, whose id is 1");
  return chart;
}

function readNode(value: Value, index: number): Node {
  const stored = asDictionary(value, `node ${index + 1}`);
  const attributes = asDictionary(stored.get("attributes"), `"attributes" of node ${index + 1}`);
  const id = asId(attributes.get("_uuid"), `"_uuid" of node ${index + 1}`);
  const name = id === START_ID ? "Start" : (stored.get("extension") ?? stored.get("class"));
  if (typeof name !== "string") throw new InputError(`node ${index + 1} has no "extension" to name its step`);
  const [title, x, y] = ["_title", "x", "y"].map((key) => attributes.get(key));
  const subflowchart = stored.get("subflowchart");
  return new Node({
    id,
    name,
    title: typeof title === "string" && title ? title : name,
    parameters: new Parameters(
      [attributes.get("parameters"), stored.get(OWN_PARAMETERS)].flatMap((entries) =>
        readParameters(entries, name),
      ),
    ),
    subflowchart: subflowchart ? readGraph(subflowchart) : undefined,
    position: isNumber(x) && isNumber(y) ? { x: Number(x), y: Number(y) } : undefined,
    stored,
  });
}

/** The parameters of a node, from the JSON object that holds them. */
export function readParameters(entries: Value | undefined, step: string): [string, Stored][] {
  return [...asDictionary(entries ?? new Map(), `"parameters" of "${step}"`)]
    .filter(([key]) => key !== "__class__" && key !== "__module__")
    .map(([key, entry]) => {
      const value = isDictionary(entry) ? entry.get("value") : undefined;
      const units = isDictionary(entry) ? (entry.get("units") ?? null) : null;
      const isMisspelt =
        isDictionary(entry) &&
        [...entry.keys()].some((name) => name !== "units" && didYouMean(name, ["units"]));
      if (value === undefined || isMisspelt || (units !== null && typeof units !== "string")) {
        throw new InputError(
          `the parameter "${key}" of "${step}" should be like {"value": 300, "units": "K"}`,
        );
      }
      return [key, { value, units }];
    });
}

function readEdge(value: Value, index: number): Edge {
  const stored = asDictionary(value, `edge ${index + 1}`);
  const kind = stored.get("edge_subtype") ?? "next";
  if (typeof kind !== "string") throw new InputError(`"edge_subtype" of edge ${index + 1} should be text`);
  const [from, to] = ["node1", "node2"].map((key) => asId(stored.get(key), `"${key}" of edge ${index + 1}`));
  return { from: from!, to: to!, kind, stored };
}

function isNumber(value: Value | undefined): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function asDictionary(value: Value | undefined, what: string): Dictionary {
  if (!isDictionary(value)) throw new InputError(`${what} should be a JSON object`);
  return value;
}

function asList(value: Value | undefined, what: string): readonly Value[] {
  if (!isList(value)) throw new InputError(`${what} should be a JSON list`);
  return value;
}

function asId(value: Value | undefined, what: string): NodeId {
  if (value === "1") return START_ID;
  if (typeof value === "bigint" || typeof value === "string") return value;
  // A tool that reads JSON numbers as doubles writes a long id back in this way.
  if (typeof value === "number" && Number.isInteger(value)) return BigInt(value);
  throw new InputError(`${what} should be an integer`);
}
