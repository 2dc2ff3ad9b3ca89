import { findMolecules, type Structure, wholeCell } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";
import type { Source } from "../expression/types.js";
import type { Forcefield } from "../forcefield.js";
import { Chemistry } from "./aromaticity.js";
import { partialCharges, settleCharges } from "./charges.js";
import { Gaps } from "./gaps.js";
import { Graph } from "./graph.js";
import { type Typing, typeAtoms } from "./typer.js";

/** The type and charge of each atom of the whole cell. */
export interface Assignment {
  readonly types: string[];
  /** In e. */
  readonly charges: Float64Array;
  /** Where the charges came from. */
  readonly sources: Source[];
  /** Such as a correction of the net charge. */
  readonly warnings: string[];
}

/** A structure on its way to an energy expression. Its gaps are not reported yet. */
export interface Typed extends Omit<Assignment, "types"> {
  readonly types: readonly (string | undefined)[];
  readonly chemistry: Chemistry;
  readonly molecules: readonly number[][];
  readonly gaps: Gaps;
}

const columnNames = ({ name }: Forcefield): [types: string, charges: string] => [
  `atom_types_${name}`,
  `charges_${name}`,
];

/** The types and charges that the structure holds for this forcefield, each if every atom has one. */
function stored(
  forcefield: Forcefield,
  { attributes }: Structure,
): { typing?: Typing; charges?: Float64Array } {
  const [types, charges] = columnNames(forcefield).map((name) =>
    Array.from<unknown>(attributes?.[name] ?? [null]),
  );
  if (types!.some((type) => type === null || type === "" || type === "?" || Number.isNaN(type))) return {};
  return {
    typing: { types: types!.map(String), fixed: new Map() },
    charges: charges!.every(Number.isFinite) ? Float64Array.from(charges as number[]) : undefined,
  };
}

export async function typeStructure(
  forcefield: Forcefield,
  structure: Structure,
  retype: boolean,
): Promise<Typed> {
  if (forcefield.form === "reaxff") {
    throw new ForcefieldError(
      `${forcefield.name} is a ReaxFF forcefield. Its parameters can be read, but it has no atom types or energy expression here.`,
    );
  }
  if (structure.atomicNumbers.length === 0) throw new ForcefieldError("The structure has no atoms.");
  const graph = new Graph(structure);
  const chemistry = new Chemistry(graph);
  const molecules = findMolecules(graph.structure);
  const gaps = new Gaps(forcefield, graph);
  const kept = retype ? {} : stored(forcefield, graph.structure);
  const typing = kept.typing ?? (await typeAtoms(forcefield, chemistry, molecules));
  const [charges, sources] = kept.charges
    ? [kept.charges, []]
    : partialCharges(forcefield, graph, typing, gaps);
  return {
    types: typing.types,
    charges,
    sources,
    warnings: settleCharges(graph, molecules, charges),
    chemistry,
    molecules,
    gaps,
  };
}

/** Finds the atom types and charges. One error lists every atom that has no type, and every missing bond increment. */
export async function assignTypes(forcefield: Forcefield, structure: Structure): Promise<Assignment> {
  const typed = await typeStructure(forcefield, structure, true);
  const { types, charges, sources, warnings } = typed;
  const gaps: Gaps = typed.gaps;
  gaps.report(types);
  return { types, charges, sources, warnings };
}

export interface AssignOptions {
  onWarning?(message: string): void;
}

/** The structure in P1, with its types and charges as the attributes `atom_types_<name>` and `charges_<name>`. */
export async function assignForcefield(
  forcefield: Forcefield,
  structure: Structure,
  options: AssignOptions = {},
): Promise<Structure> {
  const whole = wholeCell(structure);
  const { types, charges, warnings } = await assignTypes(forcefield, whole);
  for (const warning of warnings) options.onWarning?.(warning);
  const [typeColumn, chargeColumn] = columnNames(forcefield);
  return { ...whole, attributes: { ...whole.attributes, [typeColumn]: types, [chargeColumn]: charges } };
}
