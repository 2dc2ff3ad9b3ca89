import { InputError } from "../errors.js";
import { unknownWord } from "../suggest.js";
import { type Dictionary, toValue, type Value } from "../values/value.js";
import { Node, type NodeId } from "./node.js";

export const START_ID = 1n;

/** An arrow of a flowchart. */
export interface Edge {
  readonly from: NodeId;
  readonly to: NodeId;
  /** `next`, or a loop's `loop` (into its body) and `exit`. */
  readonly kind: string;
  /** Its route, if it is not the usual one or that of its file: compass points of the two boxes, and x, y pairs. */
  readonly drawing?: {
    readonly anchor1: string;
    readonly anchor2: string;
    readonly coords: readonly number[];
  };
  /** @internal */
  readonly stored?: Dictionary;
}

/** A node in the order of execution, with its body if it is a loop. */
export interface Stage {
  readonly node: Node;
  readonly body?: readonly Stage[];
}

/** An arrow that leads nowhere yet. */
interface LooseEnd {
  readonly from: Node;
  readonly kind: string;
}

export interface Metadata {
  readonly title?: string;
  readonly description?: string;
  readonly keywords?: readonly string[];
  readonly creators?: readonly {
    readonly name: string;
    readonly orcid?: string;
    readonly affiliation?: string;
  }[];
  readonly grants?: readonly string[];
}

/** Steps and the arrows between them. A new flowchart has only its Start node. */
export class Flowchart {
  /** `title`, `description` and the rest, with any keys that we do not know. */
  readonly metadata: Map<string, Value>;
  /** In no particular order. A node that cannot be reached from Start is kept, but not run. */
  nodes: Node[] = [new Node({ id: START_ID, name: "Start", position: { x: 150, y: 35 } })];
  edges: Edge[] = [];
  /** The file that it was read from, for messages. */
  source: string | undefined;
  /**
   * The graph and the unknown sections as its file had them.
   * @internal
   */
  stored: { readonly graph: Dictionary; readonly sections: readonly string[] } | undefined;

  constructor(metadata: Metadata = {}) {
    const defaults = { title: "", description: "", keywords: [], creators: [], grants: [] };
    this.metadata = new Map(toValue({ ...defaults, ...metadata }) as Dictionary);
  }

  get title(): string {
    const title = this.metadata.get("title");
    return typeof title === "string" ? title : "";
  }

  /** A copy with other nodes and arrows, which keeps the metadata and the keys of its file. */
  with(nodes: readonly Node[], edges: readonly Edge[]): Flowchart {
    const copy = new Flowchart();
    for (const [key, value] of this.metadata) copy.metadata.set(key, value);
    return Object.assign(copy, {
      nodes: [...nodes],
      edges: [...edges],
      source: this.source,
      stored: this.stored,
    });
  }

  /** Appends steps after the last one. */
  add(...nodes: readonly Node[]): this {
    const last = this.stages().at(-1);
    const from = last?.node ?? this.nodes.find((node) => node.id === START_ID)!;
    this.#append(nodes, { from, kind: last?.body ? "exit" : "next" }, from.position?.x ?? 150);
    return this;
  }

  /** Adds nodes in a column at `x`, below all the others, and gives the loose end after them. */
  #append(nodes: readonly Node[], first: LooseEnd, x: number): LooseEnd {
    let end = first;
    const connect = (to: Node): void =>
      void this.edges.push({ from: end.from.id, to: to.id, kind: end.kind });
    for (const node of nodes) {
      if (!(node instanceof Node))
        throw new TypeError("a flowchart takes nodes: call the step, as in add(step({}))");
      if (this.nodes.includes(node))
        throw new TypeError(`"${node.title}" is in the flowchart already: call its step again`);
      for (const added of node.loop ? [node.loop.join, node] : [node]) {
        added.position ??= {
          x,
          y: this.nodes.reduce((lowest, { position }) => Math.max(lowest, position?.y ?? 0), 0) + ROW,
        };
        this.nodes.push(added);
        connect(added);
        end = { from: added, kind: "next" };
      }
      if (!node.loop) continue;
      end = this.#append(node.loop.body, { from: node, kind: "loop" }, x + COLUMN);
      connect(node.loop.join);
      end = { from: node, kind: "exit" };
    }
    return end;
  }

  /** The steps after Start, in the order in which they run. */
  stages(): Stage[] {
    const nodes = new Map(this.nodes.map((node) => [node.id, node]));
    const arrows = new Map<NodeId, Edge[]>();
    for (const edge of this.edges) {
      if (!EDGE_KINDS.includes(edge.kind))
        throw new InputError(unknownWord("kind of arrow", edge.kind, EDGE_KINDS));
      if (!arrows.get(edge.from)?.push(edge)) arrows.set(edge.from, [edge]);
    }
    const follow = (id: NodeId, ...kinds: string[]): NodeId | undefined => {
      const targets = new Set(
        arrows
          .get(id)
          ?.filter((edge) => kinds.includes(edge.kind))
          .map((edge) => edge.to),
      );
      if (targets.size > 1) {
        throw new InputError(
          `"${nodes.get(id)?.title}" leads to ${targets.size} steps at once: keep one of its arrows`,
        );
      }
      return [...targets][0];
    };

    const seen = new Set<NodeId>([START_ID]);
    const walk = (
      first: NodeId | undefined,
      ends: readonly (NodeId | undefined)[],
      depth: number,
    ): Stage[] => {
      if (depth > MAX_NESTING) throw new InputError(`loops are nested more than ${MAX_NESTING} deep`);
      const stages: Stage[] = [];
      for (let id = first; id !== undefined && !ends.includes(id); id = follow(id, "next", "exit")) {
        const node = nodes.get(id);
        if (!node) throw new InputError(`an arrow leads to the id ${id}, which no step has`);
        if (seen.has(id))
          throw new InputError(`an arrow leads back to "${node.title}", and no Loop step ends that circle`);
        seen.add(id);
        const body = follow(id, "loop");
        // A body ends where it returns to the Join before its loop.
        const loopEnds = [id, stages.at(-1)?.node.id];
        stages.push(body === undefined ? { node } : { node, body: walk(body, loopEnds, depth + 1) });
      }
      return stages;
    };
    return walk(follow(START_ID, "next"), [], 0);
  }
}

const [ROW, COLUMN] = [70, 300];
const MAX_NESTING = 100;
const EDGE_KINDS = ["next", "loop", "exit"];

/** The nodes of stages and of their bodies, in order. */
export function nodesOf(stages: readonly Stage[]): Node[] {
  return stages.flatMap(({ node, body = [] }) => [node, ...nodesOf(body)]);
}
