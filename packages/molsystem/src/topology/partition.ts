// Colour refinement (1-dimensional Weisfeiler-Leman), with Hopcroft's rule of skipping the largest part of a split
// cell, so that a whole descent costs O(m log n). Nothing in it depends on how the vertices are numbered.

/** A graph with coloured vertices and weighted arcs, in compressed rows. */
export interface ColouredGraph {
  readonly colours: readonly number[];
  readonly start: ArrayLike<number>;
  readonly target: ArrayLike<number>;
  readonly weight: ArrayLike<number>;
}

/** Folds a 32-bit integer into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x85ebca6b) + 0x9e3779b9;
  return Math.imul(product ^ (product >>> 15), 0xc2b2ae35) ^ (product >>> 13);
}

/** An ordered division of the vertices into cells that the graph cannot tell apart. A cell is named by its first place. */
export class Partition {
  /** The vertex at each place. */
  readonly order: number[];
  /** The cell of each vertex. */
  readonly cell: number[];
  /** The same for isomorphic graphs. */
  readonly invariant: number;
  private readonly place: number[];
  private readonly end: number[];
  private readonly key: number[];
  private readonly waiting = new Set<number>();
  /** Each new cell, then the cell that it came from. */
  private readonly trail: number[] = [];

  constructor(readonly graph: ColouredGraph) {
    const { colours, start, target, weight } = graph;
    this.order = colours.map((_, vertex) => vertex).sort((a, b) => colours[a]! - colours[b]!);
    this.cell = colours.map(() => 0);
    this.place = this.cell.slice();
    this.end = this.cell.slice();
    this.key = this.cell.slice();
    let first = 0;
    this.order.forEach((vertex, place) => {
      if (colours[vertex] !== colours[this.order[first]!]) first = place;
      this.place[vertex] = place;
      this.cell[vertex] = first;
      this.end[first] = place + 1;
      this.waiting.add(first);
    });
    this.refine();
    this.invariant = this.cell.reduce((total, cell, vertex) => {
      let sum = total + mix(cell, colours[vertex]!);
      for (let arc = start[vertex]!; arc < start[vertex + 1]!; arc++) {
        sum += mix(mix(mix(1, cell), this.cell[target[arc]!]!), weight[arc]!);
      }
      return sum | 0;
    }, 0);
  }

  /** What `undo` takes to come back to this state. */
  get mark(): number {
    return this.trail.length;
  }

  /** The first cell from `cell` on that has several vertices, or -1. */
  nextOpen(cell: number): number {
    let first = cell;
    while (first < this.order.length && this.end[first] === first + 1) first++;
    return first < this.order.length ? first : -1;
  }

  members(cell: number): number[] {
    return this.order.slice(cell, this.end[cell]);
  }

  /** Gives a vertex a cell of its own, and returns a hash of all that follows from that. */
  single(vertex: number): number {
    this.split([vertex], 0, 1);
    return this.refine();
  }

  undo(mark: number): void {
    const { trail, end, order, cell } = this;
    while (trail.length > mark) {
      const parent = trail.pop()!;
      const child = trail.pop()!;
      for (let place = child; place < end[child]!; place++) cell[order[place]!] = parent;
      end[parent] = Math.max(end[parent]!, end[child]!);
    }
  }

  private refine(): number {
    const { order, cell, end, key, waiting } = this;
    const { start, target, weight } = this.graph;
    let trace = 0;
    for (const splitter of waiting) {
      waiting.delete(splitter);
      const touched: number[] = [];
      for (let place = splitter; place < end[splitter]!; place++) {
        const vertex = order[place]!;
        for (let arc = start[vertex]!; arc < start[vertex + 1]!; arc++) {
          if (key[target[arc]!] === 0) touched.push(target[arc]!);
          key[target[arc]!]! += weight[arc]!;
        }
      }
      touched.sort((a, b) => cell[a]! - cell[b]! || key[a]! - key[b]!);
      for (const vertex of touched) trace = mix(mix(trace, cell[vertex]!), key[vertex]!);
      for (let from = 0, to = 0; from < touched.length; from = to) {
        while (to < touched.length && cell[touched[to]!] === cell[touched[from]!]) to++;
        this.split(touched, from, to);
      }
      for (const vertex of touched) key[vertex] = 0;
    }
    return trace;
  }

  /** Moves some vertices of one cell, which are sorted by key, to its end, and makes a cell of each key. */
  private split(touched: readonly number[], from: number, to: number): void {
    const { order, place, cell, end, key, waiting } = this;
    const parent = cell[touched[from]!]!;
    const stop = end[parent]!;
    const parts = [parent];
    for (let k = from; k < to; k++) {
      const vertex = touched[k]!;
      const at = stop - (to - k);
      order[place[vertex]!] = order[at]!;
      place[order[at]!] = place[vertex]!;
      order[at] = vertex;
      place[vertex] = at;
      if (at > parent && (k === from || key[vertex] !== key[touched[k - 1]!])) {
        end[parts.at(-1)!] = at;
        end[at] = stop;
        parts.push(at);
        this.trail.push(at, parent);
      }
      cell[vertex] = parts.at(-1)!;
    }
    const largest = waiting.has(parent)
      ? parent
      : parts.reduce((best, part) => (end[part]! - part > end[best]! - best ? part : best));
    for (const part of parts) if (part !== largest) waiting.add(part);
  }
}
