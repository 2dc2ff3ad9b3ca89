// Which atoms are bonded: those within their covalent radii, less the contacts that a chemist would not draw.

import { elementSymbol, LAST_ELEMENT } from "../elements.js";
import { isMetal, isNobleGas, valenceElectrons } from "../periodic.js";
import type { Structure } from "../structure.js";
import { type Adjacency, adjacency, degree, entries } from "./adjacency.js";
import { forEachContact } from "./contacts.js";
import { covalentRadius } from "./radii.js";

export interface ConnectOptions {
  /** Added to the sum of two covalent radii, in Å: 0.45 by default, and at most 2. */
  readonly tolerance?: number;
  /** Which metals have bonds. By default, `covalent`, all but those of groups 1 and 2, which are ions (Be has bonds). */
  readonly metals?: "covalent" | "all" | "none";
  readonly onWarning?: (message: string) => void;
}

/** Bonds without orders, with three numbers for each in `vectors` and `offsets`. */
export interface Contacts {
  readonly i: Uint32Array;
  readonly j: Uint32Array;
  readonly vectors: Float32Array;
  readonly offsets: Int32Array;
}

/** Atoms nearer than this part of their radii's sum overlap: the quintuple Cr-Cr bond has 0.62. */
const OVERLAP = 0.55;
/** Far more than any real atom has. It stops atoms that are all in one place from costing their number squared. */
const MOST_CONTACTS = 200;
/** Two atoms that make a wider angle than 80° at a common neighbour are near only because of it. */
const COS_BRIDGE = Math.cos((80 * Math.PI) / 180);

/** The radius of each element with half the tolerance, or -1 if it has no bonds. */
function reaches({ tolerance = 0.45, metals = "covalent" }: ConnectOptions): number[] {
  if (!(tolerance >= 0 && tolerance <= 2))
    throw new RangeError(`tolerance: expected 0 to 2 Å, not ${tolerance}`);
  if (!["covalent", "all", "none"].includes(metals)) {
    throw new RangeError(`metals: expected "covalent", "all" or "none", not "${metals}"`);
  }
  return Array.from({ length: LAST_ELEMENT + 1 }, (_, z) => {
    if (z === 0 || (isNobleGas(z) && z < 36)) return -1;
    const ionic = z > 4 ? (valenceElectrons(z) ?? 3) <= 2 && ![30, 48, 80, 112].includes(z) : z === 3;
    const free = isMetal(z) && (metals === "none" || (metals === "covalent" && ionic));
    return free ? -1 : covalentRadius(z) + tolerance / 2;
  });
}

/** Whether two atoms belong to different alternate locations, and so are never there together. */
function alternatives({ attributes }: Structure): ((i: number, j: number) => boolean) | undefined {
  const labels = attributes?.["_atom_site.label_alt_id"] ?? attributes?.disorder_group;
  const assembly = attributes?.disorder_assembly;
  return (
    labels &&
    ((i, j) => Boolean(labels[i] && labels[j]) && labels[i] !== labels[j] && assembly?.[i] === assembly?.[j])
  );
}

function grown<T extends Uint32Array | Int32Array | Float32Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(2 * values.length);
  larger.set(values);
  return larger;
}

function nearPairs(
  structure: Structure,
  reach: readonly number[],
  onWarning: ConnectOptions["onWarning"],
): Contacts {
  const { atomicNumbers: z, coordinates, cell } = structure;
  const radii = new Float64Array(z.length);
  for (let atom = 0; atom < z.length; atom++) radii[atom] = reach[z[atom]!]!;
  const apart = alternatives(structure);
  const seen = new Uint8Array(z.length);
  const room = z.length + 16;
  let [i, j] = [new Uint32Array(room), new Uint32Array(room)];
  let [vectors, offsets] = [new Float32Array(3 * room), new Int32Array(3 * room)];
  let [count, overlaps, example] = [0, 0, ""];
  forEachContact(coordinates, cell, radii, (first, second, dx, dy, dz, a, b, c) => {
    if (++seen[first]! > MOST_CONTACTS) {
      throw new Error(
        `Cannot find bonds: more than ${MOST_CONTACTS} atoms are within a bond's length of atom ${first}. ` +
          "Check that the coordinates and the cell are in Å",
      );
    }
    if (apart?.(first, second)) return;
    const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (distance < OVERLAP * (covalentRadius(z[first]!) + covalentRadius(z[second]!))) {
      example ||= `${elementSymbol(z[first]!)} ${first} and ${elementSymbol(z[second]!)} ${second}, at ${distance.toFixed(2)} Å`;
      overlaps++;
      return;
    }
    if (count === i.length) [i, j, vectors, offsets] = [grown(i), grown(j), grown(vectors), grown(offsets)];
    const sign = first <= second ? 1 : -1;
    const at = 3 * count;
    i[count] = Math.min(first, second);
    j[count++] = Math.max(first, second);
    vectors[at] = sign * dx;
    vectors[at + 1] = sign * dy;
    vectors[at + 2] = sign * dz;
    offsets[at] = sign * a;
    offsets[at + 1] = sign * b;
    offsets[at + 2] = sign * c;
  });
  if (overlaps > 0) {
    const pairs = overlaps === 1 ? "1 pair of atoms overlaps" : `${overlaps} pairs of atoms overlap`;
    onWarning?.(`${pairs}, such as ${example} (counting from 0). No bond joins atoms that overlap.`);
  }
  return { i: i.subarray(0, count), j: j.subarray(0, count), vectors, offsets };
}

const dot = (v: Float32Array, p: number, q: number): number =>
  v[3 * p]! * v[3 * q]! + v[3 * p + 1]! * v[3 * q + 1]! + v[3 * p + 2]! * v[3 * q + 2]!;

/** Marks contacts across a ring of three, as between the metals of an oxide or from a metal to a carboxylate's carbon. */
function dropBridged(
  { i, j, vectors }: Contacts,
  rows: Adjacency,
  z: Uint8Array,
  reach: readonly number[],
  dropped: Uint8Array,
): void {
  for (let bond = 0; bond < i.length; bond++) {
    const ij = dot(vectors, bond, bond);
    for (let entry = rows.start[i[bond]!]!; entry < rows.start[i[bond]! + 1]!; entry++) {
      const other = rows.end[entry]! >>> 1;
      const ik = dot(vectors, other, other);
      const kj = ij + ik - 2 * (rows.end[entry]! & 1 ? -1 : 1) * dot(vectors, bond, other);
      if (other === bond || ik >= ij || kj >= ij) continue;
      const bonded = Math.sqrt(kj) < reach[z[rows.neighbour[entry]!]!]! + reach[z[j[bond]!]!]!;
      if (bonded && ik + kj - ij < 2 * COS_BRIDGE * Math.sqrt(ik * kj)) dropped[bond] = 1;
    }
  }
}

/** The most neighbours of H, C, N, O and F, besides metals and boron, with which they share electrons more widely. */
const MOST_NEIGHBOURS: Readonly<Record<number, number>> = { 1: 1, 6: 4, 7: 4, 8: 3, 9: 1 };

/** Marks the most stretched contacts of atoms that have too many, and those of a noble gas to all but F, O and Cl. */
function dropExcess({ i, j, vectors }: Contacts, rows: Adjacency, z: Uint8Array, dropped: Uint8Array): void {
  const counted = (atom: number): number[] =>
    entries(rows, atom)
      .filter((entry) => z[rows.neighbour[entry]!] !== 5 && !isMetal(z[rows.neighbour[entry]!]!))
      .map((entry) => rows.end[entry]! >>> 1)
      .filter((bond) => !dropped[bond]);
  const suspects = new Set<number>();
  for (let atom = 0; atom < z.length; atom++) {
    if (z[atom]! >= 36 && isNobleGas(z[atom]!)) {
      for (const entry of entries(rows, atom)) {
        if (![8, 9, 17].includes(z[rows.neighbour[entry]!]!)) dropped[rows.end[entry]! >>> 1] = 1;
      }
    } else if (degree(rows, atom) > (MOST_NEIGHBOURS[z[atom]!] ?? Infinity)) {
      for (const bond of counted(atom)) suspects.add(bond);
    }
  }
  const stretch = (bond: number): number =>
    Math.sqrt(dot(vectors, bond, bond)) - covalentRadius(z[i[bond]!]!) - covalentRadius(z[j[bond]!]!);
  const hasTooMany = (atom: number): boolean =>
    counted(atom).length > (MOST_NEIGHBOURS[z[atom]!] ?? Infinity);
  for (const bond of [...suspects].sort((a, b) => stretch(b) - stretch(a))) {
    if (hasTooMany(i[bond]!) || hasTooMany(j[bond]!)) dropped[bond] = 1;
  }
}

/** The bonds of a molecule or P1 cell, in order of `i` and then `j`, with `i` ≤ `j`. */
export function connect(structure: Structure, options: ConnectOptions): Contacts {
  const z = structure.atomicNumbers;
  const reach = reaches(options);
  const near = nearPairs(structure, reach, options.onWarning);
  const rows = adjacency(near, z.length);
  const dropped = new Uint8Array(near.i.length);
  dropBridged(near, rows, z, reach, dropped);
  dropExcess(near, rows, z, dropped);

  const count = dropped.reduce((left, gone) => left - gone, dropped.length);
  const next = new Uint32Array(z.length + 1);
  for (let bond = 0; bond < dropped.length; bond++) if (!dropped[bond]) next[near.i[bond]! + 1]!++;
  for (let atom = 0; atom < z.length; atom++) next[atom + 1]! += next[atom]!;
  const [i, j] = [new Uint32Array(count), new Uint32Array(count)];
  const [vectors, offsets] = [new Float32Array(3 * count), new Int32Array(3 * count)];
  // The rows are in order of `j`, so placing their bonds by `i` sorts by both.
  for (const end of rows.end) {
    const bond = end >>> 1;
    if (!(end & 1) || dropped[bond]) continue;
    const at = next[near.i[bond]!]!++;
    i[at] = near.i[bond]!;
    j[at] = near.j[bond]!;
    for (let axis = 0; axis < 3; axis++) {
      vectors[3 * at + axis] = near.vectors[3 * bond + axis]!;
      offsets[3 * at + axis] = near.offsets[3 * bond + axis]!;
    }
  }
  return { i, j, vectors, offsets };
}
