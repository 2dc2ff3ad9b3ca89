// Aromaticity is perceived anew, whatever the stored orders. RDKit judges each distinct ring system by itself, so the
// cost grows only with the number of atoms, and rings in an infinite chain are judged like any others.
import { createStructure, type Structure } from "@seamm-ts/molsystem";
import type { Aromaticity } from "@seamm-ts/molsystem/chemistry";
import { ForcefieldError } from "../error.js";
import type { Graph } from "./graph.js";
import { Rings } from "./rings.js";

export const AROMATIC = 5;
const DELOCALIZED = 6;
/** The most atoms of a fused system that goes to RDKit. */
const LARGEST_SYSTEM = 500;

/** Atoms that ring bonds, or bonds stored as aromatic, join. */
interface RingSystem {
  readonly atoms: readonly number[];
  /** The bonds within it, with the places in `atoms` of their ends. */
  readonly inner: readonly (readonly [bond: number, first: number, second: number])[];
  /** The entries that leave it, with the place of their atom. */
  readonly outer: readonly (readonly [entry: number, place: number])[];
  readonly infinite: boolean;
}

/** A graph with its rings and aromatic bonds. */
export class Chemistry {
  readonly rings: Rings;
  /** For each bond: 1 to 4, `AROMATIC` or `DELOCALIZED`. It is final once `perceive` has had the bond's atoms. */
  readonly orders: Uint8Array;
  readonly aromatic: Uint8Array;
  /** Whether the atom's double bond, in a Kekulé form, is an aromatic one. */
  readonly hasAromaticDouble: Uint8Array;
  private readonly stored: Uint8Array;
  private readonly done: Uint8Array;
  private readonly verdicts = new Map<string, Aromaticity>();

  constructor(readonly graph: Graph) {
    this.rings = new Rings(graph);
    // Pi and polymeric bonds are single.
    this.stored = graph.structure.bonds.order.map((order) => (order > DELOCALIZED ? 1 : order));
    this.orders = this.stored.slice();
    this.aromatic = new Uint8Array(graph.size);
    this.hasAromaticDouble = new Uint8Array(graph.size);
    this.done = new Uint8Array(graph.size);
  }

  async perceive(atoms: Iterable<number>): Promise<void> {
    for (const atom of atoms) {
      if (this.done[atom] || !this.isUnsaturated(atom)) continue;
      const system = this.systemOf(atom);
      if (system.inner.length === 0 || !this.mayBeAromatic(system)) continue;
      const simple =
        system.inner.length === 6 &&
        system.atoms.length === 6 &&
        system.atoms.every((it) => this.isBenzenoid(it));
      if (simple || system.infinite || system.atoms.length > LARGEST_SYSTEM) this.markSixRings(system);
      else this.apply(system, await this.judge(system));
    }
  }

  private isUnsaturated(atom: number): boolean {
    const { start, end } = this.graph;
    for (let entry = start[atom]!; entry < start[atom + 1]!; entry++)
      if (this.stored[end[entry]! >>> 1]! > 1) return true;
    return false;
  }

  /** An aromatic ring has no atom with four neighbours, so the others must close a ring by themselves. */
  private mayBeAromatic({ atoms, inner }: RingSystem): boolean {
    if (inner.some(([bond]) => this.stored[bond] === AROMATIC)) return true;
    const parent = atoms.map((_, place) => place);
    const root = (from: number): number => {
      let place = from;
      while (parent[place] !== place) place = parent[place] = parent[parent[place]!]!;
      return place;
    };
    return inner.some(([, first, second]) => {
      if (this.graph.degree(atoms[first]!) > 3 || this.graph.degree(atoms[second]!) > 3) return false;
      const [a, b] = [root(first), root(second)];
      parent[a] = b;
      return a === b;
    });
  }

  /** A neutral carbon or nitrogen that gives one electron to a six-membered ring. */
  private isBenzenoid(atom: number): boolean {
    const { graph, stored } = this;
    const z = graph.structure.atomicNumbers[atom];
    if (graph.degree(atom) !== (z === 6 ? 3 : z === 7 ? 2 : -1) || graph.value("formal_charge", atom))
      return false;
    const multiple = graph.entries(atom).filter((entry) => stored[graph.bond(entry)]! > 1);
    if (multiple.some((entry) => this.rings.ofBond(atom, entry) === 0)) return false;
    const orders = multiple.map((entry) => stored[graph.bond(entry)]);
    return orders.length === 1
      ? orders[0] === 2
      : orders.length > 1 && orders.every((order) => order === AROMATIC);
  }

  private systemOf(first: number): RingSystem {
    const { graph } = this;
    const atoms = [first];
    const images = [0];
    const places = new Map([[first, 0]]);
    const inner: [number, number, number][] = [];
    const outer: [number, number][] = [];
    let infinite = false;
    for (const [place, atom] of atoms.entries()) {
      this.done[atom] = 1;
      for (const entry of graph.entries(atom)) {
        const [other, bond] = [graph.neighbour[entry]!, graph.bond(entry)];
        if (this.stored[bond] !== AROMATIC && this.rings.ofBond(atom, entry) === 0) {
          outer.push([entry, place]);
          continue;
        }
        const image = images[place]! + graph.shift[entry]!;
        if (!places.has(other)) {
          places.set(other, atoms.push(other) - 1);
          images.push(image);
        }
        infinite ||= images[places.get(other)!] !== image;
        if (graph.end[entry]! % 2 === 0) inner.push([bond, place, places.get(other)!]);
      }
    }
    return { atoms, inner, outer, infinite };
  }

  /** The rule for benzene and pyridine, which also serves for graphite, tubes and other systems too large for RDKit. */
  private markSixRings({ atoms, inner }: RingSystem): void {
    const { graph } = this;
    const fit = new Set(atoms.filter((atom) => this.isBenzenoid(atom)));
    const inSixRing = new Set<number>();
    const walk = (path: readonly number[], image: number, entries: readonly number[]): void => {
      for (const entry of graph.entries(path.at(-1)! - graph.size * image)) {
        const [other, reached] = [graph.neighbour[entry]!, image + graph.shift[entry]!];
        const node = other + graph.size * reached;
        if (path.length === 6) {
          if (node === path[0]) for (const it of [...entries, entry]) inSixRing.add(graph.bond(it));
        } else if (fit.has(other) && other >= path[0]! && !path.includes(node))
          walk([...path, node], reached, [...entries, entry]);
      }
    };
    for (const atom of fit) walk([atom], 0, []);
    const aromatic = inner.map(([bond]) => inSixRing.has(bond) || this.stored[bond] === AROMATIC);
    this.apply({ atoms, inner }, { orders: inner.map(([bond]) => this.stored[bond]!), aromatic });
    for (const atom of fit)
      this.hasAromaticDouble[atom] ||= Number(
        !graph.entries(atom).some((entry) => this.orders[graph.bond(entry)] === 2),
      );
  }

  /** The system as a molecule: a single bond that leaves it goes to a hydrogen, and a multiple one to its own element. */
  private cutOut({ atoms, inner, outer }: RingSystem): Structure {
    const { graph, stored } = this;
    const z = graph.structure.atomicNumbers;
    const order = (bond: number): number => (stored[bond] === DELOCALIZED ? AROMATIC : stored[bond]!);
    const leaving = (entry: number): number =>
      stored[graph.bond(entry)]! > 4 ? 1 : stored[graph.bond(entry)]!;
    const caps = outer.map(([entry]) => (leaving(entry) === 1 ? 1 : z[graph.neighbour[entry]!]!));
    const column = (name: string): number[] => [
      ...atoms.map((atom) => graph.value(name, atom)),
      ...caps.map(() => 0),
    ];
    return createStructure({
      atomicNumbers: [...atoms.map((atom) => z[atom]!), ...caps],
      coordinates: new Float64Array(3 * (atoms.length + caps.length)),
      bonds: [
        ...inner.map(([bond, first, second]) => [first, second, order(bond)] as const),
        ...outer.map(([entry, place], k) => [place, atoms.length + k, leaving(entry)] as const),
      ],
      attributes: { formal_charge: column("formal_charge"), radical_electrons: column("radical_electrons") },
    });
  }

  private async judge(system: RingSystem): Promise<Aromaticity> {
    const piece = this.cutOut(system);
    const { i, j, order } = piece.bonds;
    const key = [piece.atomicNumbers, i, j, order, ...Object.values(piece.attributes ?? {})].join(";");
    const known = this.verdicts.get(key);
    if (known) return known;
    const { perceiveAromaticity } = await import("@seamm-ts/molsystem/chemistry");
    const verdict = await perceiveAromaticity(piece).catch((cause: unknown) => {
      const advice = "Check their bond orders, hydrogens and formal charges.";
      throw new ForcefieldError(
        `The rings that atom ${system.atoms[0]! + 1} is in have impossible valences. ${advice}`,
        { cause },
      );
    });
    this.verdicts.set(key, verdict);
    return verdict;
  }

  private apply(
    { atoms, inner }: Pick<RingSystem, "atoms" | "inner">,
    { orders, aromatic }: Aromaticity,
  ): void {
    for (const [k, [bond, ...ends]] of inner.entries()) {
      this.orders[bond] = aromatic[k] ? AROMATIC : orders[k]!;
      for (const place of aromatic[k] ? ends : []) {
        this.aromatic[atoms[place]!] = 1;
        if (orders[k] === 2) this.hasAromaticDouble[atoms[place]!] = 1;
      }
    }
  }
}
