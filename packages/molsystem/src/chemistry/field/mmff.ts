// Looks up MMFF94 or MMFF94s parameters for one molecule. Each method gives undefined where the tables have none.

import { period } from "../../periodic.js";
import { bondBetween, type Graph, others, type Quad } from "../graph.js";
import { assignTypes, FIRST_ION, type Typing } from "./atom-types.js";
import { row, standIn, typeProperties } from "./tables.js";

/** MMFF94s differs in keeping conjugated nitrogen flat. */
export type MmffVariant = "MMFF94" | "MMFF94s";

type Row = readonly number[] | undefined;

/** 3 or 4 when the angle is inside a ring of that size, else 0. */
export function smallRing(graph: Graph, i: number, j: number, k: number): number {
  if (bondBetween(graph, i, k)) return 3;
  return others(graph, i, j).some((atom) => bondBetween(graph, atom, k)) ? 4 : 0;
}

export class Mmff {
  readonly types: readonly number[];
  private readonly aromaticRings: Typing["aromaticRings"];

  private readonly folder: "" | "94s/";

  constructor(
    private readonly graph: Graph,
    variant: MmffVariant = "MMFF94s",
  ) {
    this.folder = variant === "MMFF94s" ? "94s/" : "";
    ({ types: this.types, aromaticRings: this.aromaticRings } = assignTypes(graph));
  }

  private typed(...atoms: number[]): boolean {
    return atoms.every((atom) => this.types[atom] !== 0);
  }

  /** Whether the bond is in a ring that is aromatic by MMFF94's rule. */
  isAromatic(a: number, b: number): boolean {
    return this.aromaticRings.some((ring) => ring.includes(a) && ring.includes(b));
  }

  private isSingle(a: number, b: number): boolean {
    return !this.isAromatic(a, b) && bondBetween(this.graph, a, b)!.order === 1;
  }

  /** 1 for a conjugated single bond, else 0. */
  private bondClass(a: number, b: number): number {
    const [p, q] = [typeProperties(this.types[a]!), typeProperties(this.types[b]!)];
    return ((p.conjugates && q.conjugates) || (p.aromatic && q.aromatic)) && this.isSingle(a, b) ? 1 : 0;
  }

  private bondRow(table: "bond" | "bci", a: number, b: number): Row {
    const [p, q] = [this.types[a]!, this.types[b]!];
    return p && q ? row(table, this.bondClass(a, b), Math.min(p, q), Math.max(p, q)) : undefined;
  }

  /** Force constant and length. */
  bond(a: number, b: number): Row {
    return this.bondRow("bond", a, b);
  }

  /** Force constant (0 when only the angle is known) and angle in degrees. */
  angle(i: number, j: number, k: number): Row {
    if (!this.typed(j)) return undefined;
    const conjugated = this.bondClass(i, j) + this.bondClass(j, k);
    const ring = smallRing(this.graph, i, j, k);
    const kind = (ring === 3 ? [3, 5, 6] : ring === 4 ? [4, 7, 8] : [0, 1, 2])[conjugated]!;
    for (let level = 0; level < 5; level++) {
      const [p, q] = [standIn(this.types[i]!, level), standIn(this.types[k]!, level)];
      const found = row("angle", kind, Math.min(p, q), this.types[j]!, Math.max(p, q));
      if (found) return found;
    }
    return undefined;
  }

  /** The coupling of the angle to the bonds i–j and k–j. */
  stretchBend(i: number, j: number, k: number): Row {
    if (!this.typed(i, j, k)) return undefined;
    const [first, second] = [this.bondClass(i, j), this.bondClass(j, k)];
    if ((this.types[i]! - this.types[k]! || second - first) > 0)
      return this.stretchBend(k, j, i)?.toReversed();
    const ring = smallRing(this.graph, i, j, k);
    const kind = (ring === 3 ? [5, 6, 7, 8] : ring === 4 ? [4, 9, 10, 11] : [0, 1, 2, 3])[
      first + 2 * second
    ]!;
    const [p, q, r] = [i, j, k].map((atom) => period(this.graph.atoms[atom]!.z) - 1) as [
      number,
      number,
      number,
    ];
    return (
      row("stbn", kind, this.types[i]!, this.types[j]!, this.types[k]!) ??
      (p <= r ? row("dfsb", p, q, r) : row("dfsb", r, q, p)?.toReversed())
    );
  }

  /** The force constant that keeps an atom in the plane of its three neighbours. */
  outOfPlane(centre: number): number | undefined {
    if (!this.typed(centre)) return undefined;
    for (let level = 0; level < 5; level++) {
      const [p, q, r] = this.graph.neighbours[centre]!.map((atom) => standIn(this.types[atom]!, level)).sort(
        (a, b) => a - b,
      );
      // MMFF94s changes only nitrogen, but OpenChemLib's table for it has -0.01 for a carbon's -0.011.
      const folder = this.graph.atoms[centre]!.z === 7 ? this.folder : "";
      const found = row(`${folder}outofplane`, p!, this.types[centre]!, q!, r!);
      if (found) return found[0];
    }
    return undefined;
  }

  /** V1, V2 and V3. */
  torsion(atoms: Quad): Row {
    const [i, j, k, l] = atoms;
    if (!this.typed(j, k)) return undefined;
    const besideConjugated = this.isSingle(j, k) && (this.bondClass(i, j) || this.bondClass(k, l));
    const kinds = [this.bondClass(j, k) || (besideConjugated ? 2 : 0), 0];
    if (bondBetween(this.graph, i, l)) {
      if (!bondBetween(this.graph, i, k) && !bondBetween(this.graph, j, l)) kinds.unshift(4);
    } else if (atoms.some((atom) => this.types[atom] === 1)) {
      const closes = (atom: number): boolean => atom !== k && bondBetween(this.graph, atom, l) !== undefined;
      if (others(this.graph, i, j).some(closes)) kinds.unshift(5);
    }
    const [q, r] = [this.types[j]!, this.types[k]!];
    for (const kind of kinds) {
      // In a five-ring, a conjugated torsion takes its own parameters before the ring's default.
      const steps = kind === 5 && kinds[1] ? 4 : 5;
      for (let step = 0; step < steps; step++) {
        const p = standIn(this.types[i]!, [0, 1, 2, 4, 4][step]!);
        const s = standIn(this.types[l]!, [0, 1, 4, 2, 4][step]!);
        const found =
          (q - r || p - s) > 0
            ? row(`${this.folder}torsion`, kind, s, r, q, p)
            : row(`${this.folder}torsion`, kind, p, q, r, s);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** The formal charge, spread over the atoms that resonance makes equal. */
  private sharedCharge(atom: number): number {
    const { graph, types } = this;
    const type = types[atom]!;
    const total = (atoms: readonly number[]): number =>
      atoms.reduce((sum, k) => sum + graph.atoms[k]!.charge, 0);
    const among = (atoms: readonly number[], ...kinds: number[]): number[] =>
      atoms.filter((other) => kinds.includes(types[other]!));
    if (type === 32 || type === 72) {
      const host = graph.neighbours[atom]![0]!;
      const group = among(graph.neighbours[host]!, 32, 72);
      return total([host, ...group]) / group.length;
    }
    if (type === 76) return -1 / among(this.aromaticRings.find((ring) => ring.includes(atom))!, 76).length;
    if ([55, 56, 81].includes(type)) {
      const group = new Set([atom]);
      for (const nitrogen of group) {
        for (const carbon of among(graph.neighbours[nitrogen]!, 57, 80)) {
          for (const other of among(graph.neighbours[carbon]!, 55, 56, 81)) group.add(other);
        }
      }
      return total([...group]) / group.size;
    }
    if (type === 61) return total([atom, ...graph.neighbours[atom]!]);
    return type >= FIRST_ION || [34, 35, 49, 51, 54, 58, 62].includes(type) ? graph.atoms[atom]!.charge : 0;
  }

  /** Partial charges. An atom without a type has none. */
  charges(): number[] {
    const shared = this.types.map((_, atom) => this.sharedCharge(atom));
    const [polarity, leak] = [0, 1].map((column) =>
      this.types.map((type) => row("pbci", type)?.[column] ?? 0),
    );
    return this.types.map((type, atom) => {
      let charge = shared[atom]!;
      for (const other of this.graph.neighbours[atom]!) {
        if (!this.typed(atom, other)) continue;
        const increment = this.bondRow("bci", atom, other)?.[0];
        if (increment === undefined) charge += polarity![atom]! - polarity![other]!;
        else charge += type < this.types[other]! ? -increment : increment;
        charge += leak![other]! * shared[other]! - leak![atom]! * shared[atom]!;
      }
      return charge;
    });
  }
}

/** The distance and depth of the van der Waals minimum between two types. */
export function vanDerWaals(first: number, second: number): readonly [number, number] {
  const [alpha1, n1, a1, g1, role1] = row("vanderwaals", first) as [number, number, number, number, number];
  const [alpha2, n2, a2, g2, role2] = row("vanderwaals", second) as [number, number, number, number, number];
  const [r1, r2] = [a1 * alpha1 ** 0.25, a2 * alpha2 ** 0.25];
  const swell = role1 === 1 || role2 === 1 ? 0 : 0.2 * (1 - Math.exp(-12 * ((r1 - r2) / (r1 + r2)) ** 2));
  const r = 0.5 * (r1 + r2) * (1 + swell);
  const depth =
    (181.16 * g1 * g2 * alpha1 * alpha2) / (Math.sqrt(alpha1 / n1) + Math.sqrt(alpha2 / n2)) / r ** 6;
  return role1 * role2 === -1 ? [0.8 * r, 0.5 * depth] : [r, depth];
}
