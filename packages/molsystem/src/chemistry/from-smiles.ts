import { elementSymbol } from "../elements.js";
import { valenceElectrons } from "../periodic.js";
import type { Column, Structure } from "../structure.js";
import { type Atom, type Centre, type Graph, partners } from "./graph.js";
import type { Rdkit } from "./rdkit.js";
import { checkSmiles, quote, readSmiles, writtenCentres } from "./read-smiles.js";
import { multiplicityWith, unpairedInAtom } from "./spin.js";
import { type SmilesMarks, scanSmiles, unsupportedStereo } from "./stereo/marks.js";
import { openStereo } from "./stereo/unmarked.js";
import { loadToolkits } from "./toolkits.js";

export interface FromSmilesOptions {
  /** Any integer; 0 by default. The same SMILES and seed give the same coordinates, bit for bit. */
  readonly seed?: number;
  /** Stops the build, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * Told of stereochemistry that cannot be built, of a diastereomer that had to be chosen, and of a multiplicity
   * that is a guess. Without it, stereochemistry that cannot be built is an error.
   */
  readonly onWarning?: (message: string) => void;
}

/** Marked centres that RDKit set aside: mostly not stereocentres at all, but also amines and some spiro atoms. */
function doubtfulCentres(rdkit: Rdkit, smiles: string, graph: Graph, marks: SmilesMarks): Centre[] {
  const isDoubtful = (atom: number): boolean => {
    const degree = graph.neighbours[atom]!.length;
    const pyramidal = degree === 3 && (graph.atoms[atom]!.z > 10 || partners(graph, atom, 2).length === 0);
    return (degree === 4 || pyramidal) && !graph.centres.some((centre) => centre.atom === atom);
  };
  if (!marks.atoms.some((text, atom) => text.includes("@") && isDoubtful(atom))) return [];
  return writtenCentres(rdkit, smiles).filter(({ atom }) => isDoubtful(atom));
}

function toStructure({ atoms, bonds }: Graph, coordinates: Float64Array): Structure {
  const total = (of: (atom: Atom) => number): number => atoms.reduce((sum, atom) => sum + of(atom), 0);
  const columns: [string, Column][] = [
    ["formal_charge", atoms.map((atom) => atom.charge)],
    ["isotope", atoms.map((atom) => atom.isotope || null)],
    ["radical_electrons", atoms.map((atom) => atom.radicals)],
  ];
  const used = columns.filter(([, values]) => values.some(Boolean));
  const unpaired = total((atom) => atom.radicals);
  return {
    atomicNumbers: Uint8Array.from(atoms, ({ z }) => z),
    coordinates,
    ...(used.length > 0 && { attributes: Object.fromEntries(used) }),
    bonds: {
      i: Uint32Array.from(bonds, ({ a, b }) => Math.min(a, b)),
      j: Uint32Array.from(bonds, ({ a, b }) => Math.max(a, b)),
      order: Uint8Array.from(bonds, ({ order }) => order),
    },
    charge: total((atom) => atom.charge),
    // RDKit counts no radical electrons on a bonded metal, so an odd electron may be left over.
    multiplicity: multiplicityWith(
      unpaired,
      total((atom) => atom.z - atom.charge),
    ),
  };
}

/** Gives each atom that has no bonds the unpaired electrons of its ground state. */
function withGroundStates(graph: Graph): Graph {
  const atoms = graph.atoms.map((atom, k) =>
    graph.neighbours[k]!.length > 0
      ? atom
      : { ...atom, radicals: unpairedInAtom(atom.z, atom.charge) ?? atom.radicals },
  );
  return { ...graph, atoms };
}

/** An atom whose spin SMILES cannot settle: a d- or f-block metal, or one like a carbene's, which may pair some. */
function hasOpenSpin({ z, charge, radicals }: Atom, lone: boolean): boolean {
  const electrons = valenceElectrons(z);
  if (electrons === undefined) return true;
  return lone ? unpairedInAtom(z, charge) === undefined : radicals > 1 && electrons - charge <= 4;
}

/**
 * Builds a low-energy 3D structure with explicit hydrogens, Kekulé bonds and the stereochemistry as written.
 * The atoms are in the order of the SMILES, followed by the hydrogens that it implies. The limit is 1000 atoms.
 */
export async function structureFromSmiles(
  smiles: string,
  options: FromSmilesOptions = {},
): Promise<Structure> {
  const { seed = 0, signal, onWarning } = options;
  if (!Number.isSafeInteger(seed)) throw new RangeError(`The seed must be an integer, not ${seed}.`);
  const text = checkSmiles(smiles);
  signal?.throwIfAborted();
  const [rdkit, { buildCoordinates }] = await loadToolkits();
  signal?.throwIfAborted();
  const graph = withGroundStates(readSmiles(rdkit, text));
  const marks = scanSmiles(text);

  const unsupported = unsupportedStereo(graph, marks);
  if (unsupported.length > 0) {
    const problem = `The SMILES ${quote(text)} has ${unsupported.join(", and ")}, which cannot be built as written.`;
    if (!onWarning) throw new Error(`${problem} Remove the mark, or read the isomer from a 3D file.`);
    onWarning(`${problem} The structure may be another isomer: check it, or read the isomer from a 3D file.`);
  }

  const doubtful = doubtfulCentres(rdkit, text, graph, marks);
  let coordinates = await buildCoordinates(
    { ...graph, centres: [...graph.centres, ...doubtful] },
    seed,
    signal,
  );
  if (!coordinates && doubtful.length > 0) {
    coordinates = await buildCoordinates(graph, seed, signal);
    const atoms = doubtful.map(({ atom }) => atom + 1).join(", ");
    if (coordinates) {
      onWarning?.(
        `In the SMILES ${quote(text)}, the marks on atoms ${atoms} fit no geometry. They are not stereocentres, and were ignored.`,
      );
    }
  }
  if (!coordinates) {
    const marked = graph.centres.length + graph.doubleBonds.length > 0;
    const advice = marked ? "Check that its rings allow the stereochemistry as written" : "Check its rings";
    throw new Error(`Found no 3D structure for the SMILES ${quote(text)}. ${advice}, or try another seed.`);
  }

  const structure = toStructure(graph, coordinates);
  const open = graph.atoms.find((atom, k) => hasOpenSpin(atom, graph.neighbours[k]!.length === 0));
  if (open || (structure.multiplicity > 1 && !structure.attributes?.radical_electrons)) {
    onWarning?.(
      `The SMILES ${quote(text)} does not settle the spin of ${open ? elementSymbol(open.z) : "its odd electron"}. ` +
        `Multiplicity ${structure.multiplicity} is assumed: set it if the state that you want has another.`,
    );
  }
  const unmarked = onWarning
    ? openStereo({ ...graph, centres: [...graph.centres, ...doubtful] }, structure)
    : [];
  if (unmarked.length > 0) {
    onWarning?.(
      `The SMILES ${quote(text)} does not mark ${unmarked.join(", ")}. One isomer is chosen, which can change with ` +
        "the seed, and the others differ in energy: mark the one that you want with @, / and \\.",
    );
  }
  return structure;
}
