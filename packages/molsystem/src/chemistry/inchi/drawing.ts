// A SMILES as lists of atoms and Kekulé bonds that can be edited, by way of RDKit's JSON.
import { type Rdkit, withMol } from "../rdkit.js";
import { type JsonDocument, type JsonMolecule, withSmiles } from "../read-smiles.js";

export interface Drawing {
  readonly molecule: JsonMolecule;
  /** The neighbours of each atom, without its implied hydrogens. */
  readonly around: readonly (readonly { readonly atom: number; readonly bond: number }[])[];
  /** The canonical SMILES of an edited copy, or undefined if its valences are impossible. */
  write(edited: JsonMolecule): string | undefined;
}

export function draw(rdkit: Rdkit, smiles: string): Drawing {
  const document = withSmiles(rdkit, smiles, {}, (mol) => JSON.parse(mol.get_json()) as JsonDocument);
  const [molecule] = document.molecules;
  const around = molecule.atoms.map((): { atom: number; bond: number }[] => []);
  molecule.bonds.forEach(({ atoms: [a, b] }, bond) => {
    around[a]!.push({ atom: b, bond });
    around[b]!.push({ atom: a, bond });
  });
  const write = ({ atoms, bonds }: JsonMolecule): string | undefined => {
    const text = JSON.stringify({ ...document, molecules: [{ atoms, bonds }] });
    try {
      // Assigning stereochemistry again would drop that of the double bonds.
      const written = withMol(
        rdkit,
        text,
        { assignStereo: false },
        (reason) => new Error(reason),
        (mol) => mol.get_smiles(),
      );
      return withSmiles(rdkit, written, {}, (mol) => mol.get_smiles());
    } catch {
      return undefined;
    }
  };
  return { molecule, around, write };
}

const LONGEST_PATH = 10;

/** The atoms that single and double bonds in turn lead to, nearest first, each with those bonds. */
export function conjugated({ bonds }: JsonMolecule, { around }: Drawing, from: number): [number, number[]][] {
  const reached = new Map<number, number[]>([[from, []]]);
  for (const [atom, path] of reached) {
    for (const single of path.length < LONGEST_PATH ? around[atom]! : []) {
      const double = around[single.atom]!.find(({ bond }) => bonds[bond]!.bo === 2);
      if (
        (bonds[single.bond]!.bo ?? 1) !== 1 ||
        !double ||
        reached.has(double.atom) ||
        path.includes(double.bond)
      )
        continue;
      reached.set(double.atom, [...path, single.bond, double.bond]);
    }
  }
  return [...reached].slice(1);
}

/** The bonds, with single and double exchanged along such a path. */
export function exchanged(molecule: JsonMolecule, path: readonly number[]): JsonMolecule["bonds"] {
  const bonds = molecule.bonds.slice();
  for (const [k, bond] of path.entries())
    bonds[bond] = { atoms: bonds[bond]!.atoms, bo: k % 2 === 0 ? 2 : 1 };
  return bonds;
}
