// The energy expression of one molecule: MMFF94s, with a generic term wherever that has no parameters.

import { isMetal, period } from "../../periodic.js";
import {
  bondBetween,
  bondCounts,
  cumulenes,
  type Graph,
  isUnsaturated,
  others,
  type Quad,
} from "../graph.js";
import { genericLength, genericShape, type Shape } from "./generic.js";
import { Mmff, vanDerWaals } from "./mmff.js";
import { typeProperties } from "./tables.js";

/** In place of an ideal angle: the two neighbours only repel each other. */
export const REPEL = -1;

/** Flat rows of atoms and then constants, in kcal/mol, Å and radians. */
export interface Terms {
  /** i, j, k, r0 */
  readonly bonds: Float64Array;
  /** i, centre, k, force constant, θ0, then r0 and stretch-bend constant for i, and for k */
  readonly angles: Float64Array;
  /** centre, i, j, the atom that leaves their plane, force constant */
  readonly planes: Float64Array;
  /** i, j, k, l, then the factors of 1, cos φ, cos 2φ, cos 3φ and sin φ */
  readonly torsions: Float64Array;
  /** i, j, 1/R*, ε, and the product of the charges with Coulomb's constant */
  readonly pairs: Float64Array;
}

/** The length of a row of each kind of term. */
export const WIDTH = { bonds: 4, angles: 9, planes: 5, torsions: 9, pairs: 5 } as const;

export interface Field extends Terms {
  /** The number of bonds between each pair of atoms. */
  readonly separations: Uint16Array;
}

/** mdyn·Å in kcal/mol. */
export const MDYN = 143.9325;
const COULOMB = 332.0716;
/** The types whose size an untyped atom borrows, by period: H, C, S, Br and I. */
const SIZE_TYPES = [5, 1, 15, 13, 14];

class FieldBuilder {
  private readonly mmff: Mmff;
  private readonly shapes: Shape[];

  constructor(private readonly graph: Graph) {
    this.mmff = new Mmff(graph);
    this.shapes = graph.atoms.map((_, atom) => genericShape(graph, atom));
  }

  private bond(a: number, b: number): readonly number[] {
    return this.mmff.bond(a, b) ?? [4.5, genericLength(this.graph, bondBetween(this.graph, a, b)!)];
  }

  private twists(atom: number): boolean {
    const type = this.mmff.types[atom]!;
    return type ? !typeProperties(type).linear : this.shapes[atom]!.twists;
  }

  bonds(): number[] {
    return this.graph.bonds.flatMap(({ a, b }) => {
      const [constant, length] = this.bond(a, b);
      return [a, b, (MDYN / 2) * constant!, length!];
    });
  }

  angles(): number[] {
    const rows: number[] = [];
    this.graph.neighbours.forEach((around, j) => {
      for (const [place, i] of around.entries()) {
        for (const k of around.slice(place + 1)) {
          const found = this.mmff.angle(i, j, k);
          const linear = this.mmff.types[j] !== 0 && !this.twists(j);
          const degrees = linear ? 180 : (found?.[1] ?? this.shapes[j]!.angle(i, k));
          const soft = [i, j, k].some(
            (atom) => this.graph.atoms[atom]!.z === 1 || isMetal(this.graph.atoms[atom]!.z),
          );
          const constant = found?.[0] || (soft || degrees === 180 ? 0.55 : 1.1);
          const [first = 0, second = 0] = (found && !linear && this.mmff.stretchBend(i, j, k)) || [];
          rows.push(i, j, k, MDYN * constant, degrees === undefined ? REPEL : (degrees / 180) * Math.PI);
          rows.push(this.bond(i, j)[1]!, MDYN * first, this.bond(k, j)[1]!, MDYN * second);
        }
      }
    });
    return rows;
  }

  planes(): number[] {
    return this.graph.neighbours.flatMap((around, centre) => {
      if (around.length !== 3) return [];
      const constant =
        (MDYN / 2) * (this.mmff.outOfPlane(centre) ?? (this.shapes[centre]!.planar ? 0.05 : 0));
      const [i, j, k] = around as [number, number, number];
      return constant
        ? [centre, i, j, k, constant, centre, j, k, i, constant, centre, k, i, j, constant]
        : [];
    });
  }

  private barriers(atoms: Quad): readonly number[] {
    const [, j, k] = atoms;
    const { order, aromatic } = bondBetween(this.graph, j, k)!;
    const found = this.mmff.torsion(atoms);
    // MMFF94s treats such rings as tropylium's as polyenes, which would pucker.
    const polyene = aromatic && order === 1 && [j, k].every((atom) => this.mmff.types[atom] === 2);
    if (found && !polyene) return found;
    if ([j, k].some((atom) => this.graph.neighbours[atom]!.length === 4)) {
      return [0, 0, [j, k].some((atom) => isUnsaturated(this.graph, atom)) ? 0.05 : 0.25];
    }
    if (aromatic || order === 2) return [0, 7, 0];
    const flat = (atom: number): boolean => this.shapes[atom]!.planar || isUnsaturated(this.graph, atom);
    return flat(j) || flat(k) ? [0, 2, 0] : [0, 0, 0.25];
  }

  torsions(): number[] {
    const rows: number[] = [];
    const add = (
      j: number,
      afterJ: number,
      k: number,
      afterK: number,
      of: (atoms: Quad) => readonly number[],
    ) => {
      if (!this.twists(j) || !this.twists(k)) return;
      for (const i of others(this.graph, j, afterJ)) {
        for (const l of others(this.graph, k, afterK)) {
          if (i === l) continue;
          const [v1 = 0, v2 = 0, v3 = 0] = of([i, j, k, l]);
          if (v1 || v2 || v3) rows.push(i, j, k, l, (v1 + v2 + v3) / 2, v1 / 2, -v2 / 2, v3 / 2, 0);
        }
      }
    };
    for (const { a, b } of this.graph.bonds) add(a, b, b, a, (atoms) => this.barriers(atoms));
    // MMFF94s has no term that holds the ends of an allene crossed, or those of a butatriene flat.
    for (const chain of cumulenes(this.graph)) {
      add(chain[0]!, chain[1]!, chain.at(-1)!, chain.at(-2)!, () => [0, chain.length % 2 ? -7 : 7, 0]);
    }
    return rows;
  }

  pairs(separations: Uint16Array): Float64Array {
    const types = this.graph.atoms.map(
      ({ z }, atom) => this.mmff.types[atom] || (isMetal(z) ? 1 : (SIZE_TYPES[period(z) - 1] ?? 14)),
    );
    return pairRows(types, this.mmff.charges(), separations);
  }
}

/** The rows for atoms three or more bonds apart, or in different molecules, whose separation is 0. */
export function pairRows(
  types: readonly number[],
  charges: readonly number[],
  separations: Uint16Array,
): Float64Array {
  const n = types.length;
  const known = new Map<number, readonly [number, number]>();
  const rows = new Float64Array((WIDTH.pairs * n * (n - 1)) / 2);
  let end = 0;
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const separation = separations[i * n + j]!;
      if (separation === 1 || separation === 2) continue;
      const key = 100 * types[i]! + types[j]!;
      if (!known.has(key)) known.set(key, vanDerWaals(types[i]!, types[j]!));
      rows[end++] = i;
      rows[end++] = j;
      rows[end++] = 1 / known.get(key)![0];
      rows[end++] = known.get(key)![1];
      rows[end++] = COULOMB * charges[i]! * charges[j]! * (separation === 3 ? 0.75 : 1);
    }
  }
  return rows.subarray(0, end);
}

export function createField(graph: Graph): Field {
  const builder = new FieldBuilder(graph);
  const separations = bondCounts(graph);
  return {
    bonds: Float64Array.from(builder.bonds()),
    angles: Float64Array.from(builder.angles()),
    planes: Float64Array.from(builder.planes()),
    torsions: Float64Array.from(builder.torsions()),
    pairs: builder.pairs(separations),
    separations,
  };
}
