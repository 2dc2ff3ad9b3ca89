import type { ColouredGraph, Partition } from "./partition.js";

/** Collects the vertices and edges of a `ColouredGraph`. */
export class GraphBuilder {
  private readonly arcs: number[] = [];

  constructor(private readonly colours: number[]) {}

  vertex(colour: number): number {
    return this.colours.push(colour) - 1;
  }

  /** Weights are positive. An edge with two weights has a direction. */
  edge(a: number, b: number, weight = 1, back = weight): void {
    this.arcs.push(a, b, weight, b, a, back);
  }

  build(): ColouredGraph {
    const { colours, arcs } = this;
    const start = new Array<number>(colours.length + 1).fill(0);
    for (let k = 0; k < arcs.length; k += 3) start[arcs[k]! + 1]!++;
    for (let vertex = 0; vertex < colours.length; vertex++) start[vertex + 1]! += start[vertex]!;
    const next = start.slice();
    const target = new Array<number>(arcs.length / 3);
    const weight = new Array<number>(arcs.length / 3);
    for (let k = 0; k < arcs.length; k += 3) {
      const arc = next[arcs[k]!]!++;
      target[arc] = arcs[k + 1]!;
      weight[arc] = arcs[k + 2]!;
    }
    return { colours, start, target, weight };
  }
}

/** The work that a search may still do. It stops when this falls below zero. */
export interface Budget {
  left: number;
}

/** Hashes guide the search, and this makes sure of what it finds. */
function preserves(a: ColouredGraph, b: ColouredGraph, map: readonly number[]): boolean {
  const balance = map.map(() => 0);
  return map.every((image, vertex) => {
    if (a.colours[vertex] !== b.colours[image]) return false;
    const [from, to] = [b.start[image]!, b.start[image + 1]!];
    if (a.start[vertex + 1]! - a.start[vertex]! !== to - from) return false;
    for (let arc = from, own = a.start[vertex]!; arc < to; arc++, own++) {
      balance[b.target[arc]!]! += b.weight[arc]!;
      balance[map[a.target[own]!]!]! -= a.weight[own]!;
    }
    for (let arc = from; arc < to; arc++) if (balance[b.target[arc]!] !== 0) return false;
    return true;
  });
}

/** One way down to cells of single vertices: the cell opened at each level, the hash that gave, and the final order. */
export interface Descent {
  readonly graph: ColouredGraph;
  readonly invariant: number;
  readonly levels: readonly { readonly cell: number; readonly trace: number }[];
  readonly order: readonly number[];
}

export function descend(partition: Partition): Descent {
  const { mark, graph, invariant } = partition;
  const levels: { cell: number; trace: number }[] = [];
  for (let cell = partition.nextOpen(0); cell >= 0; cell = partition.nextOpen(cell)) {
    levels.push({ cell, trace: partition.single(partition.order[cell]!) });
  }
  const order = partition.order.slice();
  partition.undo(mark);
  return { graph, invariant, levels, order };
}

/** Every isomorphism from the graph of `first` to that of `second`, as the image of each vertex. */
export function* isomorphisms(first: Descent, second: Partition, budget: Budget): Generator<number[]> {
  const { levels, order } = first;
  if (first.invariant !== second.invariant || order.length !== second.order.length) return;
  const root = second.mark;
  // An explicit stack, since a polymer has a level for each of its rings.
  const stack: { readonly mark: number; readonly candidates: number[] }[] = [];
  try {
    for (let matched = true; budget.left >= 0; ) {
      const level = levels[stack.length];
      if (matched && !level) {
        const map = new Array<number>(order.length);
        for (let place = 0; place < order.length; place++) map[order[place]!] = second.order[place]!;
        budget.left -= order.length;
        if (preserves(first.graph, second.graph, map)) yield map;
      } else if (matched && level && second.nextOpen(levels[stack.length - 1]?.cell ?? 0) === level.cell) {
        stack.push({ mark: second.mark, candidates: second.members(level.cell) });
      }
      while (stack.at(-1)?.candidates.length === 0) stack.pop();
      const top = stack.at(-1);
      if (!top) return;
      second.undo(top.mark);
      matched = second.single(top.candidates.pop()!) === levels[stack.length - 1]!.trace;
      budget.left -= 10 + second.mark - top.mark;
    }
  } finally {
    second.undo(root);
  }
}

/** One isomorphism. A search that succeeds is short, and one that fails can take exponential time, so it is cut off. */
export function findIsomorphism(first: Descent, second: Partition): number[] | undefined {
  const [map] = isomorphisms(first, second, { left: 100_000 + 200 * second.order.length });
  return map;
}
