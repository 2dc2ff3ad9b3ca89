// From the tree back to nodes and arrows, on the grid of Python SEAMM's editor.
import { type Edge, type Flowchart, type Node, type NodeId, stringifyFlowchart } from "@seamm-ts/seamm-core";
import { type Chart, type Item, START_ID, shapeOf, withBodies } from "./tree.js";

const [COLUMN, ROW] = [300, 70];
/** The space between a returning arrow and the edge of its cell of the grid. */
const MARGIN = 10;

type Side = "n" | "e" | "s" | "w";

function anchor({ position, size }: Node, side: Side): [number, number] {
  const [dx, dy] = { n: [0, -1], e: [1, 0], s: [0, 1], w: [-1, 0] }[side] as [number, number];
  return [position!.x + (dx * size.w) / 2, position!.y + (dy * size.h) / 2];
}

function nodeOf({ node, chart }: Item): Node {
  if (!chart || (!node.subflowchart && chart.steps.length === 0)) return node;
  return node.with({ subflowchart: graphOf(chart) });
}

/** The flowchart of a tree. One whose steps were not rearranged keeps the positions and arrows of its file. */
export function graphOf(chart: Chart): Flowchart {
  if (chart.shape !== shapeOf(chart)) return laidOut(chart);
  const { graph } = chart;
  const items = new Map(withBodies([...chart.steps, ...chart.loose]).map((item) => [item.node.id, item]));
  const nodes = graph.nodes.map((node) => {
    const item = items.get(node.id);
    return item ? nodeOf(item) : node;
  });
  return graph.with(nodes, graph.edges);
}

/** The `.flow` text of a document. */
export const textOf = (chart: Chart): string => stringifyFlowchart(graphOf(chart));

/** An arrow that leads nowhere yet. */
interface End {
  readonly from: Node;
  readonly kind: string;
}

function laidOut({ graph, steps, loose }: Chart): Flowchart {
  const nodes = new Map<NodeId, Node>();
  const edges: Edge[] = [];
  const old = new Map(graph.edges.map((edge) => [`${edge.from} ${edge.to} ${edge.kind}`, edge]));
  let [row, lastColumn] = [0, 0];

  const place = (node: Node, column: number): Node => {
    const placed = node.with({ position: { x: (column + 0.5) * COLUMN, y: (row + 0.5) * ROW } });
    nodes.set(placed.id, placed);
    lastColumn = Math.max(lastColumn, column);
    return placed;
  };
  const connect = ({ from, kind }: End, to: Node, anchor1: Side, anchor2: Side, via: number[] = []): void => {
    const drawing = { anchor1, anchor2, coords: [...anchor(from, anchor1), ...via, ...anchor(to, anchor2)] };
    edges.push({ ...old.get(`${from.id} ${to.id} ${kind}`), from: from.id, to: to.id, kind, drawing });
  };
  const append = (end: End, node: Node, column: number): Node => {
    // A body starts beside its loop.
    const beside = end.kind === "loop";
    if (!beside) row++;
    const placed = place(node, column);
    connect(end, placed, beside ? "e" : "s", beside ? "w" : "n");
    return placed;
  };
  const sequence = (items: readonly Item[], first: End, column: number): End => {
    let end = first;
    for (const item of items) {
      if (!item.body || !item.join) {
        end = { from: append(end, nodeOf(item), column), kind: "next" };
        continue;
      }
      const join = append(end, item.join, column);
      const loop = append({ from: join, kind: "next" }, nodeOf(item), column);
      const last = sequence(item.body, { from: loop, kind: "loop" }, column + 1);
      // The arrow around an outer loop passes outside those of the loops within it.
      const depth = depthOf(item.body);
      const wider = Math.min(depth * 4, MARGIN - 2);
      const right = (column + depth + 2) * COLUMN - MARGIN + wider;
      const below = (row + 1) * ROW + wider;
      const [x, y] = [last.from.position!.x, join.position!.y];
      if (last.kind === "loop")
        connect(last, join, "e", "e", [x + COLUMN / 2, loop.position!.y, x + COLUMN / 2, y]);
      else connect(last, join, "s", "e", [x, below, right, below, right, y]);
      end = { from: loop, kind: "exit" };
    }
    return end;
  };
  const start = place(graph.nodes.find((node) => node.id === START_ID)!, 0);
  sequence(steps, { from: start, kind: "next" }, 0);

  const aside = lastColumn + 2;
  for (const [index, item] of loose.entries()) {
    row = index;
    place(nodeOf(item), aside);
  }
  const looseIds = new Set(loose.map(({ node }) => node.id));
  for (const { from, to, kind } of graph.edges) {
    if (looseIds.has(from) && nodes.has(to))
      connect({ from: nodes.get(from)!, kind }, nodes.get(to)!, "s", "n");
  }
  return graph.with([...nodes.values()], edges);
}

/** How deep loops are nested among these steps. */
function depthOf(items: readonly Item[]): number {
  return items.reduce((deepest, { body }) => Math.max(deepest, body ? 1 + depthOf(body) : 0), 0);
}
