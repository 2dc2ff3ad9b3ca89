import { shareAcrossCopies } from "../brand.js";
import { Parameters } from "../parameters/parameters.js";
import type { StepDefinition, StepDescription } from "../steps/step.js";
import { type Dictionary, isDictionary } from "../values/value.js";
import type { Flowchart } from "./flowchart.js";

/** Python SEAMM's ids are integers of up to 128 bits. It reads text too. */
export type NodeId = bigint | string;

export interface NodeOptions {
  readonly id?: NodeId;
  readonly name: string;
  readonly title?: string;
  readonly parameters?: Parameters;
  readonly subflowchart?: Flowchart;
  readonly definition?: StepDefinition;
  readonly description?: StepDescription;
  readonly position?: { readonly x: number; readonly y: number };
  /** @internal */
  readonly loop?: Node["loop"];
  /** @internal */
  readonly stored?: Dictionary;
}

/** One use of a step in a flowchart. It is only data, so a step that is not installed has a node too. */
export class Node {
  static {
    shareAcrossCopies(Node, "Node");
  }

  readonly id: NodeId;
  /** The step's name in the registry. */
  readonly name: string;
  title: string;
  readonly parameters: Parameters;
  subflowchart: Flowchart | undefined;
  /** Set when the node was made by its step, or once the step has been looked up. */
  definition: StepDefinition | undefined;
  /** Stands in for the definition when the node is written where the step's code is not at hand. */
  readonly description: StepDescription | undefined;
  /** The centre of its box in an editor. */
  position: { readonly x: number; readonly y: number } | undefined;
  /**
   * The node as its file had it, so that keys we do not know are written back.
   * @internal
   */
  readonly stored: Dictionary | undefined;
  /**
   * For a loop that was made in code, the nodes that join the flowchart with it.
   * @internal
   */
  readonly loop: { readonly join: Node; readonly body: readonly Node[] } | undefined;

  constructor(options: NodeOptions) {
    this.id = options.id ?? BigInt(`0x${crypto.randomUUID().replaceAll("-", "")}`);
    this.name = options.name;
    this.title = options.title ?? options.name;
    this.parameters = options.parameters ?? new Parameters();
    this.subflowchart = options.subflowchart;
    this.definition = options.definition;
    this.position = options.position;
    this.stored = options.stored;
    this.loop = options.loop;
    this.description = options.description;
  }

  /** The size of its box in Python SEAMM's editor. */
  get size(): { readonly w: number; readonly h: number } {
    const attributes = this.stored?.get("attributes");
    const side = (key: string): number => (isDictionary(attributes) ? Number(attributes.get(key)) : 0);
    return { w: side("w") || 200, h: side("h") || 50 };
  }

  /** A copy that shares all but the changes, and keeps the keys of its file. An `id` of `undefined` gives it a new one. */
  with(changes: Partial<NodeOptions>): Node {
    return new Node({ ...this, ...changes });
  }
}
