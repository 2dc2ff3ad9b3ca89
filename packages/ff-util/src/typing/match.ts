// Matches a pattern outward from one atom. Typing needs no list of all the embeddings, which can be exponentially
// long, and a search that starts from an atom can follow bonds across the cell. RDKit offers neither.
import { ForcefieldError } from "../error.js";
import { AROMATIC, type Chemistry } from "./aromaticity.js";
import type { AtomLeaf, BondLeaf, Logic, Measure, Pattern } from "./smarts.js";

const MOST_STEPS = 2_000_000;
/** Those of the search under way, with all the patterns nested in it, whose costs would otherwise multiply. */
let steps = 0;

/** A test of an atom or, with one of its entries, of a bond. */
type Test = (chemistry: Chemistry, atom: number, entry: number) => boolean;
type Count = (chemistry: Chemistry, atom: number) => number;

function neighboursWith(accepts: (z: number, chemistry: Chemistry, other: number) => boolean): Count {
  return (chemistry, atom) => {
    const { start, neighbour, structure } = chemistry.graph;
    let count = 0;
    for (let entry = start[atom]!; entry < start[atom + 1]!; entry++) {
      if (accepts(structure.atomicNumbers[neighbour[entry]!]!, chemistry, neighbour[entry]!)) count++;
    }
    return count;
  };
}

const MEASURES: Readonly<Record<Measure, Count>> = {
  element: ({ graph }, atom) => graph.structure.atomicNumbers[atom]!,
  aromatic: ({ aromatic }, atom) => aromatic[atom]!,
  charge: ({ graph }, atom) => graph.value("formal_charge", atom),
  isotope: ({ graph }, atom) => graph.value("isotope", atom),
  D: ({ graph }, atom) => graph.degree(atom),
  d: neighboursWith((z) => z !== 1),
  H: neighboursWith((z) => z === 1),
  h: () => 0,
  z: neighboursWith((z) => z !== 1 && z !== 6),
  Z: neighboursWith((z, { aromatic }, other) => z !== 1 && z !== 6 && !aromatic[other]),
  x: ({ rings }, atom) => rings.ofAtom(atom).length,
  r: ({ rings }, atom) => rings.ofAtom(atom).sort((a, b) => a - b)[0] ?? 0,
  v: ({ graph, orders, hasAromaticDouble }, atom) =>
    graph.entries(atom).reduce((sum, entry) => {
      const order = orders[graph.bond(entry)]!;
      return sum + (order >= AROMATIC ? 1 : order);
    }, hasAromaticDouble[atom]!),
};

function compile<Leaf>(logic: Logic<Leaf>, ofLeaf: (leaf: Leaf) => Test): Test {
  if (logic.op === "leaf") return ofLeaf(logic.leaf);
  if (logic.op === "not") {
    const part = compile(logic.part, ofLeaf);
    return (chemistry, atom, entry) => !part(chemistry, atom, entry);
  }
  const parts = logic.parts.map((part) => compile(part, ofLeaf));
  const decisive = logic.op === "or";
  return (chemistry, atom, entry) => {
    for (let k = 0; k < parts.length; k++)
      if (parts[k]!(chemistry, atom, entry) === decisive) return decisive;
    return !decisive;
  };
}

function atomTest(leaf: AtomLeaf): Test {
  if ("atoms" in leaf) {
    const inner = new Matcher(leaf, 0);
    return (chemistry, atom) => inner.matchesWithin(chemistry, atom);
  }
  const { low, high } = leaf;
  const measure = MEASURES[leaf.measure];
  return (chemistry, atom) => {
    const value = measure(chemistry, atom);
    return value >= low && value <= high;
  };
}

function bondTest(leaf: BondLeaf): Test {
  if (leaf === "~") return () => true;
  if (leaf === "@") return ({ rings }, atom, entry) => rings.ofBond(atom, entry) > 0;
  const order = "-=#$:".indexOf(leaf) + 1;
  return ({ orders, graph }, _, entry) => orders[graph.bond(entry)] === order;
}

/** Whether an atom of this element, with this many bonds, fits a query. Undefined if that depends on more. */
export function fits(logic: Logic<AtomLeaf>, element: number, degree: number): boolean | undefined {
  if (logic.op === "leaf") {
    const { leaf } = logic;
    if ("atoms" in leaf || (leaf.measure !== "element" && leaf.measure !== "D")) return undefined;
    const value = leaf.measure === "D" ? degree : element;
    return value >= leaf.low && value <= leaf.high;
  }
  if (logic.op === "not") {
    const part = fits(logic.part, element, degree);
    return part === undefined ? part : !part;
  }
  const parts = logic.parts.map((part) => fits(part, element, degree));
  const decisive = logic.op === "or";
  return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
}

/** One atom of the pattern, in the order of the search. */
interface Stage {
  readonly place: number;
  readonly degree: number;
  readonly test: Test;
  /** Its bonds to the atoms of earlier stages. The search reaches it by the first. */
  readonly bonds: readonly { readonly place: number; readonly test: Test }[];
  /** What its neighbours at the ends of the pattern must be. */
  readonly ends: readonly Test[];
}

/** Breadth first, with the end atoms last: they have many orders, which a later failure would try one by one. */
function plan({ atoms, bonds }: Pattern, root: number): Stage[] {
  const links = atoms.map((): { place: number; test: Test }[] => []);
  for (const { from, to, query } of bonds) {
    const test = compile(query, bondTest);
    links[from]!.push({ place: to, test });
    links[to]!.push({ place: from, test });
  }
  const reached = new Set([root]);
  for (const place of reached) for (const link of links[place]!) reached.add(link.place);
  const isEnd = (place: number): boolean => place !== root && links[place]!.length === 1;
  const order = [...reached].sort((a, b) => Number(isEnd(a)) - Number(isEnd(b)));
  const rank = new Map(order.map((place, k) => [place, k]));
  const tests = atoms.map((query) => compile(query, atomTest));
  return order.map((place, k) => ({
    place,
    degree: links[place]!.length,
    test: tests[place]!,
    bonds: links[place]!.filter((link) => rank.get(link.place)! < k),
    ends: links[place]!.filter((link) => isEnd(link.place)).map((link) => tests[link.place]!),
  }));
}

/** A pattern, to be matched with one of its atoms on a given atom of the structure. */
export class Matcher {
  /** After a match, the atom of the structure for each atom of the pattern. */
  readonly found: Int32Array;
  private readonly images: Int32Array;
  private stages?: readonly Stage[];

  constructor(
    readonly pattern: Pattern,
    readonly root: number,
  ) {
    this.found = new Int32Array(pattern.atoms.length);
    this.images = new Int32Array(pattern.atoms.length);
  }

  matches(chemistry: Chemistry, atom: number): boolean {
    steps = 0;
    return this.matchesWithin(chemistry, atom);
  }

  /** The same, as a part of the search for an outer pattern. */
  matchesWithin(chemistry: Chemistry, atom: number): boolean {
    this.stages ??= plan(this.pattern, this.root);
    return this.place(chemistry, 0, atom, 0);
  }

  private place(chemistry: Chemistry, k: number, atom: number, image: number): boolean {
    const { graph } = chemistry;
    const { start, neighbour, shift } = graph;
    const { found, images } = this;
    const stages = this.stages!;
    const stage = stages[k]!;
    if (++steps > MOST_STEPS)
      throw new ForcefieldError("it can be tried in too many ways. Make it more specific");
    if (graph.degree(atom) < stage.degree || !stage.test(chemistry, atom, 0)) return false;
    for (let earlier = 0; earlier < k; earlier++) {
      const { place } = stages[earlier]!;
      if (found[place] === atom && images[place] === image) return false;
    }
    const last = start[atom + 1]!;
    for (const end of stage.ends) {
      let entry = start[atom]!;
      while (entry < last && !end(chemistry, neighbour[entry]!, 0)) entry++;
      if (entry === last) return false;
    }
    for (let closure = 1; closure < stage.bonds.length; closure++) {
      const { place, test } = stage.bonds[closure]!;
      let entry = start[atom]!;
      while (entry < last && (neighbour[entry] !== found[place] || image + shift[entry]! !== images[place]))
        entry++;
      if (entry === last || !test(chemistry, atom, entry)) return false;
    }
    found[stage.place] = atom;
    images[stage.place] = image;

    const link = stages[k + 1]?.bonds[0];
    if (!link) return true;
    const from = found[link.place]!;
    for (let entry = start[from]!; entry < start[from + 1]!; entry++) {
      if (!link.test(chemistry, from, entry)) continue;
      if (this.place(chemistry, k + 1, neighbour[entry]!, images[link.place]! + shift[entry]!)) return true;
    }
    return false;
  }
}
