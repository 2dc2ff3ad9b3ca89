// Choosing one of the alternate locations of each atom.
import { addTo, placeOf, residueStarts, type Sites } from "./sites.js";

/**
 * The atoms to leave out. Each residue keeps its unlabelled atoms and those with its first label by alphabet. One
 * with another label stays only if the residue would otherwise lack it, and is not hydrogen: the hydrogens of another
 * conformer are often the same ones under other names, as with tautomers, and H beside D.
 */
export function surplusAlternates(sites: Sites): number[] {
  const { alternate, atomicNumbers, name, residue, segment } = sites;
  if (!alternate) return [];
  const starts = residueStarts(sites, atomicNumbers.length);
  const runs = new Map<string, number[]>();
  const labelled = new Map<string, number>();
  for (let run = 0; run + 1 < starts.length; run++) {
    const key = `${placeOf(sites, starts[run]!)} ${segment?.[starts[run]!]}`;
    addTo(runs, key, run);
    for (let atom = starts[run]!; atom < starts[run + 1]!; atom++) {
      const label = alternate[atom];
      if (label && (!labelled.has(key) || label < alternate[labelled.get(key)!]!)) labelled.set(key, atom);
    }
  }

  const surplus: number[] = [];
  for (const [key, first] of labelled) {
    const atoms: number[] = [];
    for (const run of runs.get(key)!)
      for (let atom = starts[run]!; atom < starts[run + 1]!; atom++) atoms.push(atom);
    const rank = (atom: number): number =>
      alternate[atom] === null ? 0 : alternate[atom] === alternate[first] ? 1 : 2;
    const kept = new Map<string | null | undefined, string | null | undefined>();
    for (const atom of atoms.sort((a, b) => rank(a) - rank(b))) {
      const foreign = rank(atom) === 2 && (atomicNumbers[atom] === 1 || residue?.[atom] !== residue?.[first]);
      if (foreign || (kept.has(name?.[atom]) && kept.get(name?.[atom]) !== alternate[atom]))
        surplus.push(atom);
      else kept.set(name?.[atom], alternate[atom]);
    }
  }
  return surplus;
}
