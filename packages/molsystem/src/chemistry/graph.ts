/** An atom of a molecular graph. Hydrogens are atoms of their own. */
export interface Atom {
  readonly z: number;
  readonly charge: number;
  readonly radicals: number;
  /** The mass number, or 0 for the natural mixture. */
  readonly isotope: number;
}

export interface Bond {
  readonly a: number;
  readonly b: number;
  /** The Kekulé order. */
  readonly order: number;
  readonly aromatic: boolean;
  /** Whether `a` gives both electrons. */
  readonly dative: boolean;
}

/** A stereocentre: seen from its first neighbour, the others run anticlockwise when `sign` is 1. */
export interface Centre {
  readonly atom: number;
  readonly sign: 1 | -1;
}

export type Quad = readonly [number, number, number, number];

/** A planar torsion, whose end atoms are on the same side (`cis`) or on opposite sides. */
export interface Sides {
  readonly atoms: Quad;
  readonly cis: boolean;
}

export interface GraphParts {
  readonly atoms: readonly Atom[];
  readonly bonds: readonly Bond[];
  /** The smallest rings, each in order around it. */
  readonly rings: readonly (readonly number[])[];
  readonly centres: readonly Centre[];
  readonly doubleBonds: readonly Sides[];
}

/** A molecule without coordinates. */
export interface Graph extends GraphParts {
  /** Each atom's neighbours, in the order of `bonds`. */
  readonly neighbours: readonly (readonly number[])[];
  /** Each atom's bonds, in the same order. */
  readonly bondsAt: readonly (readonly Bond[])[];
}

export function createGraph(parts: GraphParts): Graph {
  const neighbours = parts.atoms.map((): number[] => []);
  const bondsAt = parts.atoms.map((): Bond[] => []);
  for (const bond of parts.bonds) {
    neighbours[bond.a]!.push(bond.b);
    neighbours[bond.b]!.push(bond.a);
    bondsAt[bond.a]!.push(bond);
    bondsAt[bond.b]!.push(bond);
  }
  return { ...parts, neighbours, bondsAt };
}

export function bondBetween(graph: Graph, a: number, b: number): Bond | undefined {
  return graph.bondsAt[a]![graph.neighbours[a]!.indexOf(b)];
}

/** The neighbours of `atom` but for `except`. */
export function others(graph: Graph, atom: number, except: number): number[] {
  return graph.neighbours[atom]!.filter((other) => other !== except);
}

/** The neighbours that `atom` holds by a bond of this order. */
export function partners(graph: Graph, atom: number, order: number): number[] {
  return graph.neighbours[atom]!.filter((_, k) => graph.bondsAt[atom]![k]!.order === order);
}

/** Whether the atom has a multiple or aromatic bond. */
export function isUnsaturated(graph: Graph, atom: number): boolean {
  return graph.bondsAt[atom]!.some((bond) => bond.order > 1 || bond.aromatic);
}

/** The size of the smallest ring that holds all of `atoms`, or Infinity. */
export function ringSize(graph: Graph, ...atoms: number[]): number {
  let size = Infinity;
  for (const ring of graph.rings) {
    if (ring.length < size && atoms.every((atom) => ring.includes(atom))) size = ring.length;
  }
  return size;
}

/** The atoms reached from `start` without passing `barrier`, nearest first. */
export function reach(graph: Graph, start: number, barrier = -1): number[] {
  const found = new Set([start]);
  for (const atom of found) {
    for (const next of graph.neighbours[atom]!) if (next !== barrier) found.add(next);
  }
  return [...found];
}

/** The atoms that hang on `root` through `first`, or undefined when that bond is in a ring. */
export function branch(graph: Graph, root: number, first: number): number[] | undefined {
  const atoms = reach(graph, first, root);
  return others(graph, root, first).some((atom) => atoms.includes(atom)) ? undefined : atoms;
}

/** The number of bonds between each pair of atoms of one molecule, as a square matrix. */
export function bondCounts(graph: Graph): Uint16Array {
  const n = graph.atoms.length;
  const counts = new Uint16Array(n * n);
  for (let start = 0; start < n; start++) {
    const queue = [start];
    for (const atom of queue) {
      for (const next of graph.neighbours[atom]!) {
        if (next === start || counts[start * n + next]) continue;
        counts[start * n + next] = counts[start * n + atom]! + 1;
        queue.push(next);
      }
    }
  }
  return counts;
}

/** Each run of cumulated double bonds, such as the three carbons of allene, from end to end. */
export function cumulenes(graph: Graph): number[][] {
  const isInner = (atom: number): boolean =>
    graph.neighbours[atom]!.length === 2 && partners(graph, atom, 2).length === 2;
  return graph.atoms.flatMap((_, start) => {
    const second = isInner(start) ? undefined : partners(graph, start, 2).find(isInner);
    if (second === undefined) return [];
    const chain = [start, second];
    while (isInner(chain.at(-1)!)) chain.push(others(graph, chain.at(-1)!, chain.at(-2)!)[0]!);
    return start < chain.at(-1)! ? [chain] : [];
  });
}

/** The separate molecules, each with the positions that its atoms have in `graph`. */
export function splitGraph(graph: Graph): { graph: Graph; positions: number[] }[] {
  const seen = new Set<number>();
  return graph.atoms.flatMap((_, start) => {
    if (seen.has(start)) return [];
    const positions = reach(graph, start).sort((a, b) => a - b);
    for (const atom of positions) seen.add(atom);
    const local = new Map(positions.map((atom, k) => [atom, k]));
    const at = (atom: number): number => local.get(atom)!;
    const part = createGraph({
      atoms: positions.map((atom) => graph.atoms[atom]!),
      bonds: graph.bonds.filter(({ a }) => local.has(a)).map((b) => ({ ...b, a: at(b.a), b: at(b.b) })),
      rings: graph.rings.filter((ring) => local.has(ring[0]!)).map((ring) => ring.map(at)),
      centres: graph.centres.filter(({ atom }) => local.has(atom)).map((c) => ({ ...c, atom: at(c.atom) })),
      doubleBonds: graph.doubleBonds
        .filter(({ atoms }) => local.has(atoms[0]))
        .map(({ atoms: [a, b, c, d], cis }) => ({ atoms: [at(a), at(b), at(c), at(d)], cis })),
    });
    return [{ graph: part, positions }];
  });
}
