// From the listed atoms of a model to a `Structure`.
import { createStructure } from "../../create.js";
import { type AtomColumns, gatherAtoms } from "../../select.js";
import type { Structure } from "../../structure.js";
import type { ParseOptions } from "../format.js";
import type { Lines } from "../lines.js";
import { surplusAlternates } from "./alternates.js";
import type { BondList } from "./bonds.js";
import { isBlank, type Sites, sameBonds, sameColumn, toColumns } from "./sites.js";

/** What a file says of a model beside its atoms and bonds. */
export type Details = Partial<Omit<Structure, keyof AtomColumns | "bonds">>;

/** The names of a model of an ensemble, which are those that Python SEAMM gives. */
export function ensembleDetails(model: string, place: number, representative: boolean): Details {
  return {
    configurationName: representative ? "representative" : `model_${model}`,
    configurationNumber: place,
    ...(representative && { representative }),
  };
}

/** Each atom's place in the structure, or -1; undefined when all are kept. */
function choose(sites: Sites, lines: Lines, { alternates }: ParseOptions): Int32Array | undefined {
  const { atomicNumbers, alternate } = sites;
  const dropped = alternates === "all" || !alternate || isBlank(alternate) ? [] : surplusAlternates(sites);
  if (dropped.length > 0) {
    lines.warn(
      `only the first alternate location of each residue is kept, which leaves out ${dropped.length} of the listed ` +
        'atoms; the option alternates: "all" keeps them',
      sites.line(dropped[0]!),
    );
  }
  const unknown = atomicNumbers.indexOf(0);
  if (unknown >= 0)
    lines.warn("unknown atoms and virtual sites, which have no element, are left out", sites.line(unknown));
  else if (dropped.length === 0) return undefined;

  const positions = new Int32Array(atomicNumbers.length);
  for (const atom of dropped) positions[atom] = -1;
  let count = 0;
  for (let atom = 0; atom < positions.length; atom++) {
    positions[atom] = positions[atom] === 0 && atomicNumbers[atom] ? count++ : -1;
  }
  if (count === 0) throw lines.error("none of the atoms has an element", sites.line(0));
  return positions;
}

/** Takes over the columns of `earlier` that are equal, so that an ensemble holds them once. */
function share(structure: Structure, earlier: Structure): Structure {
  const either = <T extends ArrayLike<unknown>>(own: T, other: T | undefined): T =>
    sameColumn(own, other) ? other! : own;

  const attributes = Object.entries(structure.attributes ?? {}).map(([name, column]) => [
    name,
    either(column, earlier.attributes?.[name]),
  ]);
  return {
    ...structure,
    atomicNumbers: either(structure.atomicNumbers, earlier.atomicNumbers),
    bonds: sameBonds(structure.bonds, earlier.bonds) ? earlier.bonds : structure.bonds,
    ...(structure.attributes && { attributes: Object.fromEntries(attributes) }),
  };
}

/** The structure of one model. `earlier` is the model before it. */
export function buildModel(
  sites: Sites,
  bonds: BondList,
  details: Details,
  { lines, options, earlier }: { lines: Lines; options: ParseOptions; earlier: Structure | undefined },
): Structure {
  const positions = choose(sites, lines, options);
  let columns = toColumns(options.alternates === "all" ? sites : { ...sites, alternate: undefined });
  if (positions) {
    const kept: number[] = [];
    for (let atom = 0; atom < positions.length; atom++) if (positions[atom]! >= 0) kept.push(atom);
    columns = gatherAtoms(columns, kept);
  }
  const partial =
    sites.occupancy?.findIndex((share, atom) => share > 0 && share < 1 && positions?.[atom] !== -1) ?? -1;
  if (partial >= 0 && options.alternates !== "all")
    lines.warn("atoms with partial occupancy count as whole atoms", sites.line(partial));
  const { attributes = {}, ...atoms } = columns;
  const input = {
    ...details,
    ...atoms,
    ...(Object.keys(attributes).length > 0 && { attributes }),
    bonds: bonds.toBonds(positions),
  };
  let structure: Structure;
  try {
    structure = createStructure(input);
  } catch (error) {
    throw error instanceof RangeError ? lines.error(error.message, sites.line(0)) : error;
  }
  return earlier ? share(structure, earlier) : structure;
}
