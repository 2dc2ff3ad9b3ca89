import { cross, dot } from "../../vectors.js";
import { type Centre, type Graph, others, partners, ringSize, type Sides } from "../graph.js";
import { dihedral, direction } from "./geometry.js";

/** Triples of a centre's neighbours whose triple product is positive when it has the written hand. */
export function handedTriples(graph: Graph, { atom, sign }: Centre): (readonly [number, number, number])[] {
  const [a, b, c, d] = graph.neighbours[atom] as [number, number, number, number?];
  // biome-ignore format: a table
  const triples: [number, number, number][] = d === undefined ? [[a, b, c]] : [[a, b, c], [a, d, b], [a, c, d], [b, d, c]];
  return triples.map(([i, j, k]) => (sign > 0 ? [i, j, k] : [j, i, k]));
}

/** Whether the ends of the torsion are clearly on the stated sides. */
export function hasSides(x: Float64Array, { atoms, cis }: Sides): boolean {
  return Math.cos(dihedral(x, atoms)) * (cis ? 1 : -1) > 0.4;
}

/** Whether every stereocentre and double bond is clearly as written. */
export function hasStereo(graph: Graph, x: Float64Array): boolean {
  const hasHand = (centre: Centre): boolean => {
    const to = (atom: number) => direction(x, centre.atom, atom);
    const volumes = handedTriples(graph, centre).map(([i, j, k]) => dot(to(i), cross(to(j), to(k))));
    // Each is 0.77 in a regular tetrahedron. A bridgehead between small rings may have one that is flat.
    const mean = volumes.reduce((sum, volume) => sum + volume) / volumes.length;
    return mean > 0.3 && volumes.filter((volume) => volume < 0.1).length <= 1;
  };
  return graph.centres.every(hasHand) && graph.doubleBonds.every((sides) => hasSides(x, sides));
}

/** Secondary amides, esters and acids outside small rings, in their usual form: the substituent beside C=O. */
export function usualSides(graph: Graph): Sides[] {
  const z = (atom: number): number => graph.atoms[atom]!.z;
  return graph.atoms.flatMap((_, carbon) => {
    const oxygen = partners(graph, carbon, 2).find((atom) => z(atom) === 8);
    if (z(carbon) !== 6 || oxygen === undefined) return [];
    return partners(graph, carbon, 1).flatMap((link): Sides[] => {
      const rest = others(graph, link, carbon);
      const heavy = rest.filter((atom) => z(atom) > 1);
      const amide = z(link) === 7 && rest.length === 2 && heavy.length === 1;
      const ester = z(link) === 8 && rest.length === 1;
      if (!(amide || ester) || ringSize(graph, carbon, link) < 10) return [];
      return [{ atoms: [oxygen, carbon, link, heavy[0] ?? rest[0]!], cis: true }];
    });
  });
}
