// The document: a flowchart as an immutable tree of steps, with all that its file had besides.
import {
  createNode,
  Flowchart,
  InputError,
  MAIN_NAMESPACE,
  Node,
  type Stage,
  type StepDescription,
} from "@seamm-ts/seamm-core";

export const START_ID = 1n;
/** The key of the main flowchart, and of its Start. */
export const ROOT = 0;

/** One step of the document. */
export interface Item {
  /** Unlike a node's id, this is unique among all sub-flowcharts. */
  readonly key: number;
  readonly node: Node;
  /** The node as its step brings it up to date. It replaces `node` only when the step is edited. */
  readonly migrated?: Node;
  /** For a loop: the node that its body returns to. */
  readonly join?: Node;
  readonly body?: readonly Item[];
  readonly chart?: Chart;
}

/** A flowchart or a sub-flowchart. */
export interface Chart {
  readonly namespace: string;
  /** As it was read. Its positions and arrows are written back for as long as the tree keeps its `shape`. */
  readonly graph: Flowchart;
  readonly shape?: string;
  readonly steps: readonly Item[];
  /** The steps that no arrow from Start leads to. */
  readonly loose: readonly Item[];
  /** Why the arrows give no order. Then all steps are loose, and none can be added, moved or deleted. */
  readonly disorder?: string;
}

export type Catalog = readonly StepDescription[];

let lastKey = ROOT;

const lookUp = (catalog: Catalog, namespace: string, name: string): StepDescription | undefined =>
  catalog.find((step) => step.namespace === namespace && step.name === name);

function newJoin(catalog: Catalog, namespace: string, name: string): Node {
  const step = lookUp(catalog, namespace, name);
  return step ? createNode(step) : new Node({ name });
}

function itemOf(node: Node, catalog: Catalog, namespace: string, migrated?: Node): Item {
  const description = lookUp(catalog, namespace, node.name);
  const inner = description?.subflowchart;
  const graph = node.subflowchart ?? (inner ? new Flowchart() : undefined);
  return {
    key: ++lastKey,
    node: node.with({ description }),
    migrated: migrated?.with({ description }),
    join: description?.loopsFrom ? newJoin(catalog, namespace, description.loopsFrom) : undefined,
    chart: graph && chartOf(graph, catalog, migrated?.subflowchart, inner ?? `the step ${node.name}`),
  };
}

/** A step at its defaults. */
export function newItem(step: StepDescription, catalog: Catalog): Item {
  return itemOf(createNode(step), catalog, step.namespace);
}

/** The tree of a flowchart. `migrated` is the same flowchart after its steps' migrations. */
export function chartOf(
  graph: Flowchart,
  catalog: Catalog,
  migrated?: Flowchart,
  namespace: string = MAIN_NAMESPACE,
): Chart {
  const newer = new Map(migrated?.nodes.map((node) => [node.id, node]));
  const unreached = new Set(graph.nodes.filter((node) => node.id !== START_ID));
  const plain = (node: Node): Item => itemOf(node, catalog, namespace, newer.get(node.id));
  const itemsOf = (stages: readonly Stage[]): Item[] => {
    const items: Item[] = [];
    for (const { node, body } of stages) {
      unreached.delete(node);
      const item = plain(node);
      if (!body && !item.join) {
        items.push(item);
        continue;
      }
      const fresh = item.join ?? newJoin(catalog, namespace, "Join");
      const before = items.at(-1);
      const join = before?.node.name === fresh.name && !before.body ? items.pop()!.node : fresh;
      items.push({ ...item, join, body: itemsOf(body ?? []) });
    }
    return items;
  };

  let [steps, disorder]: [Item[], string?] = [[]];
  try {
    steps = itemsOf(graph.stages());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    disorder = error.message;
  }
  const loose = [...unreached].sort((a, b) => (a.position?.y ?? 0) - (b.position?.y ?? 0)).map(plain);
  return { namespace, graph, steps, loose, disorder, shape: shapeOf({ steps, loose }) };
}

/** Text that changes when a step of this one graph is added, moved or deleted. */
export function shapeOf({ steps, loose }: Pick<Chart, "steps" | "loose">): string {
  const of = (items: readonly Item[]): string =>
    items.map(({ key, body }) => (body ? `${key}(${of(body)})` : key)).join();
  return `${of(steps)};${of(loose)}`;
}

/** The steps inside a loop or a step with a sub-flowchart. */
export const childrenOf = (item: Item): readonly Item[] | undefined => item.body ?? item.chart?.steps;

/** Items and the bodies of their loops: those that share one graph. */
export const withBodies = (items: readonly Item[]): Item[] =>
  items.flatMap((item) => [item, ...withBodies(item.body ?? [])]);

/** Where an item is. */
export interface Located {
  readonly item: Item;
  /** The key of the loop or step around it, or `ROOT`. */
  readonly parent: number;
  readonly index: number;
  readonly chart: Chart;
  readonly isLoose: boolean;
  /** Its number in a run, such as `3.1`, if it runs. */
  readonly label?: string;
}

const indexes = new WeakMap<Chart, ReadonlyMap<number, Located>>();

/** Every item of a document by its key, in the order in which they are drawn. */
export function indexOf(root: Chart): ReadonlyMap<number, Located> {
  const known = indexes.get(root);
  if (known) return known;
  const found = new Map<number, Located>();
  const visitChart = (chart: Chart, owner: number, start: string | undefined): void => {
    // A Join that the file lacks is written, and takes a number, only once the steps are rearranged.
    const inFile = chart.shape === shapeOf(chart) && new Set(chart.graph.nodes.map((node) => node.id));
    const visit = (
      items: readonly Item[],
      parent: number,
      prefix: string | undefined,
      first: number,
    ): void => {
      let number = first;
      for (const [index, item] of items.entries()) {
        if (item.join && (!inFile || inFile.has(item.join.id))) number++;
        const label = prefix === undefined ? undefined : `${prefix}${number++}`;
        found.set(item.key, { item, parent, index, chart, isLoose: items === chart.loose, label });
        if (item.body) visit(item.body, item.key, label && `${label}.`, 0);
        if (item.chart) visitChart(item.chart, item.key, label && `${label}.`);
      }
    };
    visit(chart.steps, owner, start, 1);
    visit(chart.loose, owner, undefined, 0);
  };
  visitChart(root, ROOT, "");
  indexes.set(root, found);
  return found;
}
