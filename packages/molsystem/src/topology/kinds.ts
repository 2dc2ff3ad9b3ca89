import { wholeCell } from "../crystal/index.js";
import type { Structure } from "../structure.js";
import type { Vector } from "../vectors.js";
import { type Adjacency, adjacency, degree } from "./adjacency.js";
import { bondVectors, vectorFrom } from "./bond-vectors.js";
import { type Descent, descend, findIsomorphism } from "./isomorphism.js";
import { atomColours, moleculeGraph } from "./molecule-graph.js";
import { findMolecules } from "./molecules.js";
import { mix, Partition } from "./partition.js";
import { addStereo, hand, type LocalGraph, type StereoElement, stereoElements } from "./stereo.js";

/** All the copies of one molecule. */
export interface MoleculeKind {
  /** The atoms of each copy. Those of the first are in ascending order, and the others' correspond to them. */
  readonly atoms: number[][];
}

/** What must agree, besides the atoms: which are bonded, the isomer too, or even the Kekulé structure. */
export type Likeness = "connectivity" | "isomer" | "bonds";

/** A molecule as it is numbered, and what is known of each of its isomers. */
interface Numbering {
  readonly graph: LocalGraph;
  readonly colours: readonly number[];
  readonly elements: readonly StereoElement[];
  readonly isomers: Map<string, Match>;
}

interface Match {
  readonly kind: MoleculeKind;
  /** Which of the molecule's atoms stands for each atom of the kind's first copy, unless they are in that order. */
  readonly map: readonly number[] | undefined;
}

const NO_HANDS: readonly number[] = [];

const renumbered = (atoms: readonly number[], map: readonly number[]): number[] => map.map((k) => atoms[k]!);

/** Sorts the molecules of a molecule or P1 cell into kinds, one at a time. */
class Sorter {
  readonly kinds: MoleculeKind[] = [];
  readonly rows: Adjacency;
  readonly colours: Uint32Array;
  private readonly local: Uint32Array;
  private readonly numberings = new Map<string, Numbering>();
  private readonly byInvariant = new Map<number, { kind: MoleculeKind; descent: Descent }[]>();
  private vectors?: Float64Array;
  /** The latest molecule: its atoms and bonds as numbers, the end of the bond at each entry, and its numbering. */
  private readonly words: number[] = [];
  private readonly ends: number[] = [];
  private last?: Numbering;

  constructor(
    private readonly structure: Structure,
    private readonly likeness: Likeness,
  ) {
    this.rows = adjacency(structure.bonds, structure.atomicNumbers.length);
    this.colours = atomColours(structure, this.rows);
    this.local = new Uint32Array(this.colours.length);
  }

  add(atoms: number[]): void {
    const numbering = this.numberingOf(atoms);
    const { elements, isomers } = numbering;
    // Most molecules have no stereochemistry, and then a copy allocates nothing.
    const hands = elements.length === 0 ? NO_HANDS : this.handsOf(elements);
    const isomer = hands.join();
    let match = isomers.get(isomer);
    if (!match) {
      const { kind, map } = this.search(numbering, hands);
      match = { kind, map: map?.every((from, k) => from === k) ? undefined : map };
      isomers.set(isomer, match);
    }
    match.kind.atoms.push(match.map ? renumbered(atoms, match.map) : atoms);
  }

  /** The same for all copies of a molecule, and seldom for two others. */
  formulaOf(atoms: readonly number[]): number {
    let sum = 0;
    for (const atom of atoms) sum = (sum + mix(this.colours[atom]!, 64 * degree(this.rows, atom))) | 0;
    return sum;
  }

  private handsOf(elements: readonly StereoElement[]): number[] {
    return elements.map((element) => hand(element, (entry) => this.along(this.ends[entry]!)));
  }

  /** Copies are nearly always numbered alike, and then a look-up does for the search. Most follow one another, too. */
  private numberingOf(atoms: readonly number[]): Numbering {
    const { rows, local, colours, words, ends } = this;
    const { order } = this.structure.bonds;
    for (let k = 0; k < atoms.length; k++) local[atoms[k]!] = k;
    let [length, bondEnds, same] = [0, 0, true];
    for (const atom of atoms) {
      same &&= words[length] === -1 - colours[atom]!;
      words[length++] = -1 - colours[atom]!;
      for (let entry = rows.start[atom]!; entry < rows.start[atom + 1]!; entry++) {
        const word = 16 * local[rows.neighbour[entry]!]! + order[rows.end[entry]! >>> 1]!;
        same &&= words[length] === word;
        words[length++] = word;
        ends[bondEnds++] = rows.end[entry]!;
      }
    }
    if (this.last && same && length === words.length) return this.last;
    words.length = length;
    const key = words.join();
    this.last = this.numberings.get(key) ?? this.describe(atoms, ends.slice(0, bondEnds));
    this.numberings.set(key, this.last);
    return this.last;
  }

  private along(end: number): Vector {
    this.vectors ??= bondVectors(this.structure);
    return vectorFrom(this.vectors, end);
  }

  private describe(atoms: readonly number[], ends: readonly number[]): Numbering {
    const { atomicNumbers, attributes, bonds } = this.structure;
    const start = new Uint32Array(atoms.length + 1);
    for (const [k, atom] of atoms.entries()) start[k + 1] = start[k]! + degree(this.rows, atom);
    const graph: LocalGraph = {
      start,
      end: new Uint32Array(ends),
      neighbour: new Uint32Array(ends.map((end) => this.local[(end & 1 ? bonds.i : bonds.j)[end >>> 1]!]!)),
      order: ends.map((end) => bonds.order[end >>> 1]!),
      z: atoms.map((atom) => atomicNumbers[atom]!),
      nuclide: atoms.map((atom) => atomicNumbers[atom]! + 128 * (Number(attributes?.isotope?.[atom]) || 0)),
    };
    const elements = this.likeness === "connectivity" ? [] : stereoElements(graph);
    return { graph, colours: atoms.map((atom) => this.colours[atom]!), elements, isomers: new Map() };
  }

  private search(numbering: Numbering, hands: readonly number[]): Match {
    const { graph, colours, elements } = numbering;
    const builder = moleculeGraph(graph, colours, this.likeness === "bonds");
    for (const [k, element] of elements.entries()) addStereo(builder, graph, element, hands[k]!);
    const partition = new Partition(builder.build());
    const candidates = this.byInvariant.get(partition.invariant) ?? [];
    for (const { kind, descent } of candidates) {
      const map = findIsomorphism(descent, partition);
      if (map) return { kind, map: map.slice(0, colours.length) };
    }
    const kind = { atoms: [] };
    this.kinds.push(kind);
    this.byInvariant.set(partition.invariant, [...candidates, { kind, descent: descend(partition) }]);
    return { kind, map: colours.map((_, atom) => atom) };
  }
}

/** The kinds of molecule in a molecule or P1 cell. */
export function sortMolecules(structure: Structure, likeness: Likeness): MoleculeKind[] {
  const sorter = new Sorter(structure, likeness);
  const molecules = findMolecules(structure);
  const formulas = new Int32Array(molecules.length).map((_, molecule) =>
    sorter.formulaOf(molecules[molecule]!),
  );
  const repeated = new Map<number, boolean>();
  for (const formula of formulas) repeated.set(formula, repeated.has(formula));
  molecules.forEach((atoms, molecule) => {
    // A protein or a framework usually has nothing to be compared with.
    if (repeated.get(formulas[molecule]!)) sorter.add(atoms);
    else sorter.kinds.push({ atoms: [atoms] });
  });
  return sorter.kinds;
}

/**
 * The distinct molecules of the whole cell, in the order in which they first appear. Copies have the same elements,
 * isotopes, formal charges, radicals, bonds and stereochemistry, however they are numbered; Kekulé structures of one
 * molecule count as copies.
 */
export function moleculeKinds(structure: Structure): MoleculeKind[] {
  return sortMolecules(wholeCell(structure), "isomer");
}
