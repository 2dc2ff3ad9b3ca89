import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { repr } from "../values/text.js";
import { toValue } from "../values/value.js";
import { type Flowchart, nodesOf, START_ID } from "./flowchart.js";

const hash = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));

/**
 * The SHA-256 digest of a flowchart's parameters; `strict` adds the versions of its steps. It equals Python SEAMM's,
 * except that it also covers what is inside and after a loop, where Python's stops.
 */
export function digestFlowchart(chart: Flowchart, { strict = false } = {}): string {
  const nodes = [...chart.nodes.filter((node) => node.id === START_ID), ...nodesOf(chart.stages())];
  const digests = nodes.map((node) => {
    const version = node.stored ? node.stored.get("version") : (node.definition ?? node.description)?.version;
    const parameters = new Map([...node.parameters].map(([key, stored]) => [key, toValue(stored, "float")]));
    return hash(
      (strict && typeof version === "string" ? version : "") +
        (node.subflowchart ? digestFlowchart(node.subflowchart, { strict }) : "") +
        (parameters.size > 0 ? repr(parameters) : ""),
    );
  });
  return hash(digests.join(""));
}
