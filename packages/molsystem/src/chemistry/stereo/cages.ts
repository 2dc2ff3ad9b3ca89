// Coordinates give every bridgehead a hand, even in amantadine or norbornane, which have no stereoisomers.
// Databases list such compounds without marks, and identifiers with them would match nothing.
import type { Graph } from "../graph.js";
import type { Rdkit } from "../rdkit.js";
import { readSmiles, withSmiles } from "../read-smiles.js";
import { scanSmiles } from "./marks.js";

/** The bridgeheads of each cage of rings too small for one to point inwards. */
export function cages(graph: Graph): number[][] {
  const rings = graph.rings.filter(({ length }) => length <= 8);
  const bridged = (ring: readonly number[]): (readonly number[])[] =>
    rings.filter((other) => other !== ring && other.filter((atom) => ring.includes(atom)).length > 2);
  const seen = new Set<readonly number[]>();
  return rings.flatMap((first) => {
    if (seen.has(first)) return [];
    const cage = new Set([first]);
    for (const ring of cage) {
      seen.add(ring);
      for (const other of bridged(ring)) cage.add(other);
    }
    const atoms = new Set([...cage].flat());
    const heads = [...atoms].filter((atom) => graph.neighbours[atom]!.filter((k) => atoms.has(k)).length > 2);
    return cage.size > 1 ? [heads] : [];
  });
}

/** Rewrites the `@` or `@@` of some atoms. */
function remark(smiles: string, atoms: readonly number[], change: (mark: string) => string): string {
  const texts = scanSmiles(smiles).atoms;
  const marked = texts.flatMap((text, atom) => (text.includes("@") ? [atom] : []));
  let next = 0;
  return smiles.replace(/@+/g, (mark) => (atoms.includes(marked[next++]!) ? change(mark) : mark));
}

/** Removes the marks of each cage that gives the same compound when it is inverted alone. */
export function withoutForcedMarks(rdkit: Rdkit, smiles: string): string {
  if (!smiles.includes("@") || scanSmiles(smiles).rings < 2) return smiles;
  const inchi = (text: string): string => withSmiles(rdkit, text, {}, (mol) => mol.get_inchi());
  return cages(readSmiles(rdkit, smiles)).reduce((text, heads) => {
    const inverted = remark(text, heads, (mark) => (mark === "@" ? "@@" : "@"));
    const identity = inchi(text);
    return identity && identity === inchi(inverted) ? remark(text, heads, () => "") : text;
  }, smiles);
}
