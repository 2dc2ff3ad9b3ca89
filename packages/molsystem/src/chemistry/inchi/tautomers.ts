// A standard InChI does not say where its mobile protons are, and the InChI library puts them anywhere: it gives amides
// back as imidic acids, which are far higher in energy. Protons are moved to their usual places here, by moves that
// leave the InChI as it is.

import type { Rdkit } from "../rdkit.js";
import type { JsonMolecule } from "../read-smiles.js";
import { conjugated, type Drawing, draw, exchanged } from "./drawing.js";

/** A proton's move, with the bonds between the two atoms when they exchange single for double. */
interface Move {
  readonly from: number;
  readonly to: number;
  readonly path: readonly number[];
}

/** Each trial costs an InChI, and a molecule that needs more gets the warning without them. */
const MOST_TRIALS = 40;
const isHetero = (z: number | undefined): boolean => [7, 8, 16, 34].includes(z ?? 6);

/** The elements that are doubly bonded to an atom. */
function doubled({ atoms, bonds }: JsonMolecule, { around }: Drawing, atom: number): number[] {
  return around[atom]!.filter(({ bond }) => bonds[bond]!.bo === 2).map((next) => atoms[next.atom]!.z ?? 6);
}

/** The elements that are doubly bonded to an atom's neighbours: oxygen, for an acid or an amide. */
function beside(state: JsonMolecule, drawing: Drawing, atom: number): number[] {
  return drawing.around[atom]!.flatMap((next) => doubled(state, drawing, next.atom));
}

/** A rough cost of an atom's protons and charge, which only has to put the usual forms first. */
function cost(state: JsonMolecule, drawing: Drawing, atom: number): number {
  const { z, impHs = 0, chg = 0 } = state.atoms[atom]!;
  const near = beside(state, drawing, atom);
  const carbonyl = near.includes(8) || near.includes(16);
  if (z !== 7) {
    if (chg !== 0) return chg > 0 ? 9 : carbonyl ? 0 : 4;
    return impHs === 0 ? 0 : near.includes(7) ? 3 : 2;
  }
  if (chg < 0 || impHs === 0) return chg < 0 ? 5 : 0;
  const imine = doubled(state, drawing, atom).length > 0;
  if (chg > 0) {
    const nitrogens = (at: number): number =>
      drawing.around[at]!.filter((next) => state.atoms[next.atom]!.z === 7).length;
    const guanidine = drawing.around[atom]!.some((next) => nitrogens(next.atom) === 3);
    return imine ? (guanidine ? 0 : 2) : near.length > 0 ? 8 : 1;
  }
  // The hydrogen of a purine belongs on its five-membered ring, or else beside a carbonyl group
  // and, as in cytosine, away from an amino group.
  const rings = drawing.molecule.extensions?.[0]?.atomRings ?? [];
  if (imine || !rings.some((ring) => ring.length === 6 && ring.includes(atom))) return imine ? 1.5 : 0;
  const isAmino = (next: { atom: number }): boolean =>
    state.atoms[next.atom]!.z === 7 && drawing.around[next.atom]!.length === 1;
  return (
    (carbonyl ? 0 : 0.8) +
    (drawing.around[atom]!.some((next) => drawing.around[next.atom]!.some(isAmino)) ? 0.6 : 0)
  );
}

function isBase({ atoms, bonds }: JsonMolecule, { around }: Drawing, atom: number): boolean {
  const { z, chg = 0 } = atoms[atom]!;
  return (
    z === 7 && chg === 0 && around[atom]!.reduce((sum, { bond }) => sum + (bonds[bond]!.bo ?? 1), 0) <= 3
  );
}

function* movesOf(state: JsonMolecule, drawing: Drawing, from: number): Generator<Move> {
  const [{ atoms }, { around }] = [state, drawing];
  const charge = (atom: number): number => atoms[atom]!.chg ?? 0;
  if (!isHetero(atoms[from]!.z) || !atoms[from]!.impHs) return;
  for (const [to, path] of conjugated(state, drawing, from))
    if (isHetero(atoms[to]!.z)) yield { from, to, path };
  for (const [to, { z }] of atoms.entries()) {
    const anion = charge(to) === -1 && isHetero(z) && around[to]!.every(({ atom }) => charge(atom) <= 0);
    if (charge(from) === 0 ? anion : charge(from) === 1 && isBase(state, drawing, to))
      yield { from, to, path: [] };
  }
}

function moved(state: JsonMolecule, { from, to, path }: Move): JsonMolecule {
  const atoms = state.atoms.slice();
  for (const [atom, step] of [
    [from, -1],
    [to, 1],
  ] as const) {
    const { impHs = 0, chg = 0 } = atoms[atom]!;
    atoms[atom] = { ...atoms[atom], impHs: impHs + step, chg: chg + (path.length > 0 ? 0 : step) };
  }
  return { atoms, bonds: exchanged(state, path) };
}

/** A SMILES, and the salts that its neutral acid and amine can make by passing one proton. */
export function saltsOf(rdkit: Rdkit, smiles: string): string[] {
  const drawing = draw(rdkit, smiles);
  const { molecule, around } = drawing;
  const atoms = [...molecule.atoms.keys()];
  const acids = atoms.filter((atom) => {
    const { z = 6, impHs, chg } = molecule.atoms[atom]!;
    const halide = around[atom]!.length === 0 && [9, 17, 35, 53].includes(z);
    return impHs && !chg && (halide || (z === 8 && beside(molecule, drawing, atom).includes(8)));
  });
  const bases = atoms.filter(
    (atom) => isBase(molecule, drawing, atom) && !beside(molecule, drawing, atom).includes(8),
  );
  const moves = acids.flatMap((from) => bases.map((to) => ({ from, to, path: [] })));
  return [
    smiles,
    ...moves.slice(0, MOST_TRIALS).flatMap((move) => drawing.write(moved(molecule, move)) ?? []),
  ];
}

/** The usual tautomer of a SMILES among those that `isSame`, and whether another is about as likely. */
export function usualTautomer(
  rdkit: Rdkit,
  smiles: string,
  isSame: (smiles: string) => boolean,
): { smiles: string; doubtful: boolean } {
  const drawing = draw(rdkit, smiles);
  let [state, current] = [drawing.molecule, smiles];
  const optionsOf = (from: number): { move: Move; next: JsonMolecule; gain: number }[] =>
    [...movesOf(state, drawing, from)].map((move) => {
      const next = moved(state, move);
      const total = (of: JsonMolecule): number => cost(of, drawing, from) + cost(of, drawing, move.to);
      return { move, next, gain: total(state) - total(next) };
    });

  // The costs of neighbours are not counted, so the passes are limited in case two moves undo each other.
  for (let pass = 0, changed = true; changed && pass < 5; pass++) {
    changed = false;
    for (const from of state.atoms.keys()) {
      for (const { next } of optionsOf(from)
        .filter(({ gain }) => gain > 0.5)
        .sort((a, b) => b.gain - a.gain)) {
        const text = drawing.write(next);
        if (text === undefined || !isSame(text)) continue;
        [state, current, changed] = [next, text, true];
        break;
      }
    }
  }

  // A lactim, such as 2-hydroxypyridine, can compete with its lactam where a plain imidic acid cannot.
  const aromatic = new Set(drawing.molecule.extensions?.[0]?.aromaticAtoms);
  const rivals = [...state.atoms.keys()].flatMap((from) =>
    optionsOf(from).filter(({ move, gain }) => gain > -1.5 || (aromatic.has(from) && move.path.length > 0)),
  );
  const differs = (text: string | undefined): boolean =>
    text !== undefined && text !== current && isSame(text);
  const doubtful =
    rivals.length > MOST_TRIALS ||
    rivals.some(({ next }) => differs(drawing.write(next))) ||
    (current.includes(".") && saltsOf(rdkit, current).some(differs));
  return { smiles: current, doubtful };
}
