// Finds the stereochemistry that a SMILES leaves open and that matters: inverting it gives neither the same molecule
// nor its mirror image.
import type { Structure } from "../../structure.js";
import { adjacency } from "../../topology/adjacency.js";
import { bondVectors, vectorFrom } from "../../topology/bond-vectors.js";
import { descend, findIsomorphism } from "../../topology/isomorphism.js";
import { atomColours, moleculeGraph } from "../../topology/molecule-graph.js";
import { Partition } from "../../topology/partition.js";
import {
  addStereo,
  hand,
  type LocalGraph,
  type StereoElement,
  stereoElements,
} from "../../topology/stereo.js";
import { bondBetween, type Graph } from "../graph.js";
import { cages } from "./cages.js";

const MOST_REPORTED = 6;

/** The sets of atoms that can only invert together: the bridgeheads of a cage, and where small rings are fused. */
function tiedAtoms(graph: Graph): Set<number>[] {
  const small = graph.rings.filter(({ length }) => length <= 6);
  const fusions = small.flatMap((ring, k) =>
    small
      .slice(k + 1)
      .filter((other) => ring.length + other.length <= 9)
      .map((other) => ring.filter((atom) => other.includes(atom))),
  );
  return [...cages(graph), ...fusions].reduce((sets: Set<number>[], atoms) => {
    const meets = (set: Set<number>): boolean => atoms.some((atom) => set.has(atom));
    const merged = new Set([...atoms, ...sets.filter(meets).flatMap((set) => [...set])]);
    return [...sets.filter((set) => !meets(set)), merged];
  }, []);
}

/** Whether an atom's hand is only the place of an acid's proton, as in a phosphate diester. */
function isAcidCentre({ atoms, neighbours }: Graph, atom: number): boolean {
  const isFreeOxygen = (other: number): boolean =>
    atoms[other]!.z === 8 && neighbours[other]!.every((next) => next === atom || atoms[next]!.z === 1);
  return atoms[atom]!.z > 10 && neighbours[atom]!.filter(isFreeOxygen).length > 1;
}

/** Describes the first few unmarked centres and double bonds that make diastereomers. Atoms count from 1. */
export function openStereo(graph: Graph, structure: Structure): string[] {
  const { atomicNumbers, bonds } = structure;
  const rows = adjacency(bonds, atomicNumbers.length);
  const local: LocalGraph = {
    ...rows,
    z: [...atomicNumbers],
    nuclide: graph.atoms.map(({ z, isotope }) => z + 128 * isotope),
    order: Array.from(rows.end, (end) => bonds.order[end >>> 1]!),
  };
  const atomOf = (element: StereoElement): number => {
    const end = rows.end[element.kind === "centre" ? element.arms[0]! : element.axis]!;
    return (end & 1 ? bonds.j : bonds.i)[end >>> 1]!;
  };
  const elements = stereoElements(local).filter((element) =>
    element.kind === "centre"
      ? !isAcidCentre(graph, atomOf(element))
      : !bondBetween(graph, atomOf(element), rows.neighbour[element.axis]!)!.aromatic,
  );
  const isMarked = (element: StereoElement): boolean =>
    element.kind === "centre"
      ? graph.centres.some(({ atom }) => atom === atomOf(element))
      : graph.doubleBonds.some(({ atoms }) => atoms.slice(1, 3).includes(atomOf(element)));
  if (elements.every(isMarked)) return [];

  const vectors = bondVectors(structure);
  const colours = [...atomColours(structure, rows)];
  const isomer = (inverted: (element: StereoElement) => boolean): Partition => {
    const builder = moleculeGraph(local, colours);
    for (const element of elements) {
      const sign = hand(element, (entry) => vectorFrom(vectors, rows.end[entry]!));
      addStereo(builder, local, element, inverted(element) ? -sign : sign);
    }
    return new Partition(builder.build());
  };
  const sameEnergy = [isomer(() => false), isomer(({ kind }) => kind !== "flat")].map(descend);
  const tied = tiedAtoms(graph);
  const found: string[] = [];
  for (const element of elements) {
    const set = element.kind === "centre" ? tied.find((atoms) => atoms.has(atomOf(element))) : undefined;
    const together = set
      ? elements.filter((other) => other.kind === "centre" && set.has(atomOf(other)))
      : [element];
    if (found.length === MOST_REPORTED) return [...found.slice(0, -1), "perhaps more"];
    if (together[0] !== element || together.some(isMarked)) continue;
    const other = isomer((candidate) => together.includes(candidate));
    if (sameEnergy.some((descent) => findIsomorphism(descent, other))) continue;
    found.push(`the ${element.kind === "centre" ? "centre" : "double bond"} at atom ${atomOf(element) + 1}`);
  }
  return found;
}
