/** A matching in a general graph, grown one augmenting path at a time by Edmonds's blossom method. */
export class Matching {
  /** The partner of each vertex, or -1. */
  readonly mate: number[];

  /** Each vertex lists its neighbours in the order in which it prefers them. */
  constructor(private readonly neighbours: readonly (readonly number[])[]) {
    this.mate = neighbours.map(() => -1);
  }

  /**
   * Matches each free root that can be, by paths that end on a free vertex which `accepts`, and makes at most `most`
   * new pairs. Matched vertices stay matched. Returns how many it made.
   */
  grow(roots: Iterable<number>, accepts: (vertex: number) => boolean, most = Infinity): number {
    // No later path can pass through the tree of a search that failed, which keeps the total cost near linear.
    const dead = new Set<number>();
    let made = 0;
    for (const root of roots) {
      if (made < most && this.mate[root]! < 0 && this.augment(root, accepts, dead)) made++;
    }
    return made;
  }

  private augment(root: number, accepts: (vertex: number) => boolean, dead: Set<number>): boolean {
    const { mate } = this;
    const parent = new Map<number, number>();
    const blossom = new Map<number, number>();
    const outer = new Set([root]);
    const base = (start: number): number => {
      let top = start;
      while (blossom.has(top)) top = blossom.get(top)!;
      for (let vertex = start; vertex !== top; ) {
        const next = blossom.get(vertex)!;
        blossom.set(vertex, top);
        vertex = next;
      }
      return top;
    };
    const commonBase = (first: number, second: number): number => {
      const seen = new Set<number>();
      for (let [a, b] = [first, second]; ; [a, b] = [b, a]) {
        if (a < 0) continue;
        a = base(a);
        if (seen.has(a)) return a;
        seen.add(a);
        a = a === root ? -1 : parent.get(mate[a]!)!;
      }
    };
    const shrink = (from: number, across: number, top: number, merged: number[]): void => {
      for (let [vertex, child] = [from, across]; base(vertex) !== top; vertex = parent.get(child)!) {
        parent.set(vertex, child);
        child = mate[vertex]!;
        outer.add(child);
        merged.push(base(vertex), base(child));
      }
    };

    for (const vertex of outer) {
      for (const next of this.neighbours[vertex]!) {
        if (dead.has(next) || next === mate[vertex] || base(vertex) === base(next)) continue;
        if (outer.has(next)) {
          const [top, merged] = [commonBase(vertex, next), [] as number[]];
          shrink(vertex, next, top, merged);
          shrink(next, vertex, top, merged);
          for (const member of merged) if (member !== top) blossom.set(member, top);
        } else if (mate[next]! >= 0 && !parent.has(next)) {
          parent.set(next, vertex);
          outer.add(mate[next]!);
        } else if (mate[next]! < 0 && accepts(next)) {
          parent.set(next, vertex);
          for (let end = next; end >= 0; ) {
            const partner = parent.get(end)!;
            const freed = mate[partner]!;
            [mate[end], mate[partner]] = [partner, end];
            end = freed;
          }
          return true;
        }
      }
    }
    for (const vertex of [...outer, ...parent.keys()]) dead.add(vertex);
    return false;
  }
}
