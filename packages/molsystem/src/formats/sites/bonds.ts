// Collecting the bonds of a model, which files state in several ways and often twice.
import type { Bonds } from "../../structure.js";
import { distance } from "../../vectors.js";
import type { Lines } from "../lines.js";
import { addTo, type Fields, placeOf, residueStarts, type Sites } from "./sites.js";

/** No bond is longer, in Å: not even one between a caesium ion and its ligand. */
const LONGEST_BOND = 4;

/** Bonds in the order of their first mention. A pair that is named again keeps the higher order. */
export class BondList {
  readonly #atoms: number;
  readonly #places = new Map<number | string, number>();
  readonly #i: number[] = [];
  readonly #j: number[] = [];
  readonly #order: number[] = [];
  readonly #codes = new Map<number, readonly [string, string]>();

  constructor(atoms: number) {
    this.#atoms = atoms;
  }

  add(i: number, j: number, order: number, code1 = ".", code2 = "."): void {
    const plain = code1 === "." && code2 === ".";
    if (plain && i === j) return;
    const key = plain ? this.#key(i, j) : `${i} ${j} ${code1} ${code2}`;
    const place = this.#places.get(key);
    if (place !== undefined) {
      this.#order[place] = Math.max(this.#order[place]!, order);
      return;
    }
    if (!plain) this.#codes.set(this.#i.length, [code1, code2]);
    this.#places.set(key, this.#i.length);
    this.#i.push(i);
    this.#j.push(j);
    this.#order.push(order);
  }

  remove(i: number, j: number): void {
    const place = this.#places.get(this.#key(i, j));
    if (place !== undefined) this.#order[place] = 0;
  }

  /** `positions` gives each atom's place in the structure, or -1 if it is left out. */
  toBonds(positions?: Int32Array): Bonds {
    const at = (atom: number): number => (positions ? positions[atom]! : atom);
    const kept: number[] = [];
    this.#order.forEach((order, bond) => {
      if (order > 0 && at(this.#i[bond]!) >= 0 && at(this.#j[bond]!) >= 0) kept.push(bond);
    });
    const codes = (end: 0 | 1): string[] => kept.map((bond) => this.#codes.get(bond)?.[end] ?? ".");
    const coded = (end: 0 | 1): boolean => [...this.#codes.values()].some((pair) => pair[end] !== ".");
    return {
      i: new Uint32Array(kept.map((bond) => at(this.#i[bond]!))),
      j: new Uint32Array(kept.map((bond) => at(this.#j[bond]!))),
      order: new Uint8Array(kept.map((bond) => this.#order[bond]!)),
      ...(coded(0) && { symop1: codes(0) }),
      ...(coded(1) && { symop2: codes(1) }),
    };
  }

  #key(i: number, j: number): number {
    // The gap comes first because it is small, which keeps most keys in the range of fast integers.
    return Math.abs(i - j) * this.#atoms + Math.min(i, j);
  }
}

/** An atom as a file names it. */
export interface Address {
  /** From `placeKey`. */
  readonly place: string;
  readonly name: string | null | undefined;
  readonly residue?: string | null | undefined;
  /** Without one, every location of the atom is meant. */
  readonly alternate?: string | null | undefined;
}

/** A bond between named atoms, which holds in every model. */
export interface Link {
  readonly ends: readonly [Address, Address];
  readonly order: number;
  /** Whether it leads to a copy that the crystal's symmetry makes, and not to the listed atom. */
  readonly toImage: boolean;
  readonly line: () => number;
}

export function addressOf(fields: Fields, atom: number): Address {
  const { name, residue, alternate } = fields;
  return {
    place: placeOf(fields, atom),
    name: name?.[atom],
    residue: residue?.[atom],
    alternate: alternate?.[atom],
  };
}

/** A look-up of the atoms that answer to an address. */
export function atomFinder(fields: Fields, count: number): (address: Address) => number[] {
  const starts = residueStarts(fields, count);
  const runs = new Map<string, number[]>();
  for (let run = 0; run + 1 < starts.length; run++) addTo(runs, placeOf(fields, starts[run]!), run);
  const indexed = new Map<string, Map<string | null | undefined, number[]>>();
  return ({ place, name, residue, alternate }) => {
    let byName = indexed.get(place);
    if (!byName) {
      byName = new Map();
      for (const run of runs.get(place) ?? []) {
        for (let atom = starts[run]!; atom < starts[run + 1]!; atom++)
          addTo(byName, fields.name?.[atom], atom);
      }
      indexed.set(place, byName);
    }
    const named = byName.get(name) ?? [];
    // So many cannot be the locations of one atom, and sifting them for each link would take quadratic time.
    if (named.length > 100) return named;
    return named.filter(
      (atom) =>
        (!residue || (fields.residue?.[atom] ?? residue) === residue) &&
        (!alternate || (fields.alternate?.[atom] ?? alternate) === alternate),
    );
  };
}

/** Whether some of the atoms cannot be told apart by their alternate location. */
export function areAmbiguous({ alternate }: Fields, atoms: readonly number[]): boolean {
  if (atoms.length < 2) return false;
  return atoms.length > 100 || new Set(atoms.map((atom) => alternate?.[atom])).size < atoms.length;
}

/** Visits each pair of locations of two atoms that belong to one conformer. */
export function forEachPair(
  { alternate }: Fields,
  firsts: readonly number[],
  seconds: readonly number[],
  visit: (i: number, j: number) => void,
): void {
  for (const i of firsts) {
    for (const j of seconds)
      if (!alternate?.[i] || !alternate[j] || alternate[i] === alternate[j]) visit(i, j);
  }
}

/** Adds links to a model's bonds. `doubtful` is for a model with other atoms than the one they were written for. */
export function addLinks(
  bonds: BondList,
  sites: Sites,
  links: readonly Link[],
  doubtful: boolean,
  lines: Lines,
): void {
  if (links.length === 0) return;
  const find = atomFinder(sites, sites.atomicNumbers.length);
  const warned = new Set<string>();
  for (const { ends, order, toImage, line } of links) {
    const leaveOut = (what: string): void => {
      if (!warned.has(what)) lines.warn(`bonds ${what} are left out`, line());
      warned.add(what);
    };
    const [firsts, seconds] = [find(ends[0]), find(ends[1])];
    if (firsts.length === 0 || seconds.length === 0) leaveOut("to atoms that are not listed");
    else if (areAmbiguous(sites, firsts) || areAmbiguous(sites, seconds))
      leaveOut("to a name that several atoms have");
    else {
      const visit = (i: number, j: number): void => {
        const far = distance(sites.coordinates, i, j) > LONGEST_BOND;
        if (toImage) {
          // CONECT repeats such a link as if it joined the listed atoms.
          if (far) bonds.remove(i, j);
          leaveOut("to symmetry copies of the listed atoms");
        } else if (doubtful && far)
          leaveOut(`of the first model that are over ${LONGEST_BOND} Å long in another`);
        else bonds.add(i, j, order);
      };
      if (firsts.length === 1 && seconds.length === 1) visit(firsts[0]!, seconds[0]!);
      else forEachPair(sites, firsts, seconds, visit);
    }
  }
}
