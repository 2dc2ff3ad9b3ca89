import type { Graph } from "./graph.js";

/** Larger rings of a molecule count as this size plus one. In an infinite network they are not looked for. */
export const LARGEST_RING = 24;

/** Finds the smallest ring through a bond, when it is first asked for. */
export class Rings {
  /** For each bond: its ring's size, 0 for none, or -1 if that is not known yet. */
  private readonly sizes: Int8Array;
  /** The order in which the search for bridges reached each atom, from 1. */
  private readonly reached: Uint32Array;
  private readonly lowest: Uint32Array;
  private readonly infinite: Uint8Array;
  private count = 0;

  constructor(private readonly graph: Graph) {
    this.sizes = new Int8Array(graph.end.length / 2).fill(-1);
    this.reached = new Uint32Array(graph.size);
    this.lowest = new Uint32Array(graph.size);
    this.infinite = new Uint8Array(graph.size);
  }

  /** The size of the smallest ring through an entry of `atom`, or 0. */
  ofBond(atom: number, entry: number): number {
    if (!this.reached[atom]) this.markBridges(atom);
    const bond = this.graph.bond(entry);
    if (this.sizes[bond]! < 0) {
      this.sizes[bond] = this.search(atom, entry) || (this.infinite[atom] ? 0 : LARGEST_RING + 1);
    }
    return this.sizes[bond]!;
  }

  /** The sizes for those bonds of an atom that are in rings. */
  ofAtom(atom: number): number[] {
    return this.graph
      .entries(atom)
      .map((entry) => this.ofBond(atom, entry))
      .filter(Boolean);
  }

  /** Tarjan's search over one molecule, without recursion. A bridge is in no ring. */
  private markBridges(root: number): void {
    const { start, neighbour, end, shift } = this.graph;
    const { reached, lowest } = this;
    const members = [root];
    const path = [{ atom: root, entry: start[root]!, by: -1 }];
    let infinite = false;
    reached[root] = lowest[root] = ++this.count;
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { atom, by } = top;
      if (top.entry < start[atom + 1]!) {
        const entry = top.entry++;
        const [other, bond] = [neighbour[entry]!, end[entry]! >>> 1];
        infinite ||= shift[entry] !== 0;
        if (bond === by) continue;
        if (reached[other]) lowest[atom] = Math.min(lowest[atom]!, reached[other]!);
        else {
          reached[other] = lowest[other] = ++this.count;
          members.push(other);
          path.push({ atom: other, entry: start[other]!, by: bond });
        }
        continue;
      }
      path.pop();
      const parent = path.at(-1)?.atom;
      if (parent === undefined) break;
      lowest[parent] = Math.min(lowest[parent]!, lowest[atom]!);
      if (lowest[atom]! > reached[parent]!) this.sizes[by] = 0;
    }
    if (infinite) for (const atom of members) this.infinite[atom] = 1;
  }

  /** Breadth first from one end of the bond to the other, without taking the bond itself. */
  private search(from: number, skipped: number): number {
    const { start, neighbour, end, shift, size } = this.graph;
    const goal = neighbour[skipped]! + size * shift[skipped]!;
    const seen = new Set([from]);
    let front = [from];
    for (let length = 2; length <= LARGEST_RING && front.length > 0; length++) {
      const next: number[] = [];
      for (const node of front) {
        const image = Math.floor(node / size);
        const atom = node - size * image;
        for (let entry = start[atom]!; entry < start[atom + 1]!; entry++) {
          if ((entry === skipped && image === 0) || this.sizes[end[entry]! >>> 1] === 0) continue;
          const other = neighbour[entry]! + size * (image + shift[entry]!);
          if (other === goal) return length;
          if (!seen.has(other)) next.push(other);
          seen.add(other);
        }
      }
      front = next;
    }
    return 0;
  }
}
