import { elementSymbol, findMolecules, type Structure, wholeCell } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";
import type { Source } from "../expression/types.js";
import type { Forcefield } from "../forcefield.js";
import { Chemistry } from "./aromaticity.js";
import { partialCharges, settleCharges } from "./charges.js";
import { Gaps } from "./gaps.js";
import { Graph } from "./graph.js";
import {
  compareCharges,
  keepStoredTypes,
  storesAllCharges,
  withAssignment,
  withStoredCharges,
} from "./stored.js";
import { typeAtoms } from "./typer.js";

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

/** Refuses what would otherwise get a plausible energy that means nothing. */
function checkUsable(forcefield: Forcefield, { atomicNumbers, attributes }: Structure): void {
  const { name, form, metadata } = forcefield;
  if (form === "reaxff") {
    throw new ForcefieldError(
      `${name} is a ReaxFF forcefield. Its parameters can be read, but it has no atom types or energy expression here.`,
    );
  }
  const method = metadata.get("charges")?.toLowerCase() ?? "point";
  const listed = forcefield.terms.charge ?? forcefield.terms["bond increment"];
  if (method !== "point" && (method !== "none" || listed)) {
    throw new ForcefieldError(
      `The metadata of ${name} has "charges ${method}", but only the point charges that a forcefield lists are supported.`,
    );
  }
  if (atomicNumbers.length === 0) throw new ForcefieldError("The structure has no atoms.");
  const occupancies = Array.from<unknown>(attributes?.occupancy ?? []);
  const partial = [...occupancies.keys()].filter(
    (atom) => Number.parseFloat(String(occupancies[atom])) < 0.999,
  );
  if (partial.length > 0) {
    const sites = partial
      .slice(0, 5)
      .map((atom) => `${elementSymbol(atomicNumbers[atom]!)} ${atom + 1} (${occupancies[atom]})`);
    throw new ForcefieldError(
      `A forcefield needs whole atoms, but ${partial.length} of the sites are partly occupied, such as ${sites.join(", ")}. ` +
        "Make an ordered model, with each site either filled or removed.",
    );
  }
}

/** A file's counts of connections are too loose to hold every atom to, but an end atom is never rightly given a bridging type. */
function mistypedEnds(forcefield: Forcefield, graph: Graph, types: Typed["types"]): string[] {
  const first = new Map<string, string>();
  for (const [atom, type] of types.entries()) {
    if (type === undefined || graph.degree(atom) !== 1 || first.has(type)) continue;
    const connections = forcefield.atomTypes.get(type)?.connections ?? 0;
    if (connections < 2) continue;
    first.set(
      type,
      `Atom ${atom + 1} has one bond, but its type, ${type}, is for an atom with ${connections}. ` +
        `The templates of ${forcefield.name} may have mistyped it, and its energies would then be wrong.`,
    );
  }
  return [...first.values()];
}

export async function typeStructure(
  forcefield: Forcefield,
  structure: Structure,
  retype: boolean,
): Promise<Typed> {
  checkUsable(forcefield, structure);
  const graph = new Graph(structure);
  const chemistry = new Chemistry(graph);
  const molecules = findMolecules(graph.structure);
  const gaps = new Gaps(forcefield, graph);
  const typing = await typeAtoms(forcefield, chemistry, molecules);
  const warnings = retype ? [] : keepStoredTypes(forcefield, graph, typing);
  warnings.push(...mistypedEnds(forcefield, graph, typing.types));
  // A missing increment does no harm where the user has given every charge.
  const chargeGaps = !retype && storesAllCharges(forcefield, graph) ? new Gaps(forcefield, graph) : gaps;
  const [found, sources] = partialCharges(forcefield, graph, typing, chargeGaps);
  const corrections = settleCharges(graph, molecules, found);
  const stored = retype ? found : withStoredCharges(forcefield, graph, found);
  const differences = compareCharges(forcefield, stored, found);
  const typed = { types: typing.types, chemistry, molecules, gaps };
  if (differences.length === 0)
    return { ...typed, charges: found, sources, warnings: [...warnings, ...corrections] };
  return {
    ...typed,
    charges: stored,
    sources: [],
    warnings: [...warnings, ...differences, ...settleCharges(graph, molecules, stored)],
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
  const assignment = await assignTypes(forcefield, whole);
  for (const warning of assignment.warnings) options.onWarning?.(warning);
  return withAssignment(forcefield, whole, assignment);
}
