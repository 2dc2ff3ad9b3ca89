// Types and charges that a structure holds already: from an earlier assignment, or put there by its user.

import type { Structure } from "@seamm-ts/molsystem";
import { ForcefieldError } from "../error.js";
import type { Forcefield } from "../forcefield.js";
import type { Graph } from "./graph.js";
import type { Typing } from "./typer.js";

/** Stored charges may have been rounded in a file. */
const SAME_CHARGE = 1e-6;

const typeColumn = ({ name }: Forcefield): string => `atom_types_${name}`;
const chargeColumn = ({ name }: Forcefield): string => `charges_${name}`;

export function withAssignment(
  forcefield: Forcefield,
  whole: Structure,
  { types, charges }: { readonly types: readonly string[]; readonly charges: Float64Array },
): Structure {
  return {
    ...whole,
    attributes: { ...whole.attributes, [typeColumn(forcefield)]: types, [chargeColumn(forcefield)]: charges },
  };
}

function overruled(column: string, count: number, example: string): string[] {
  if (count === 0) return [];
  const atoms = count === 1 ? "1 atom differs" : `${count} atoms differ`;
  return [
    `The stored ${column} are used, and ${atoms} from the forcefield's: ${example}. Assign it again to replace them.`,
  ];
}

/** Puts the stored types in place of those that were found, and says if they differ. */
export function keepStoredTypes(forcefield: Forcefield, graph: Graph, { types, fixed }: Typing): string[] {
  const column = typeColumn(forcefield);
  const stored = graph.structure.attributes?.[column] ?? [];
  let [count, example] = [0, ""];
  for (const [atom, value] of stored.entries()) {
    const type = value === null || Number.isNaN(value) ? "" : String(value);
    if (type === "" || type === "?" || type === types[atom]) continue;
    if (graph.degree(atom) === 0 && forcefield.atomTypes.get(type)?.connections) {
      const advice = `Read the structure from a format that keeps its bonds, or remove its ${column}.`;
      throw new ForcefieldError(
        `Atom ${atom + 1} has no bonds, but its stored type, ${type}, needs them. ${advice}`,
      );
    }
    count++;
    example ||= `atom ${atom + 1} is ${type}, not ${types[atom] ?? "untyped"}`;
    types[atom] = type;
    fixed.delete(atom);
  }
  return overruled(column, count, example);
}

/** The charges that were found, with any stored one in its place. */
export function withStoredCharges(
  forcefield: Forcefield,
  { structure }: Graph,
  found: Float64Array,
): Float64Array {
  const stored = structure.attributes?.[chargeColumn(forcefield)];
  return stored
    ? found.map((charge, atom) => (Number.isFinite(stored[atom]) ? (stored[atom] as number) : charge))
    : found;
}

export function storesAllCharges(forcefield: Forcefield, { structure }: Graph): boolean {
  return Array.from<unknown>(structure.attributes?.[chargeColumn(forcefield)] ?? [null]).every(
    Number.isFinite,
  );
}

/** Says if the stored charges are not those that the types give. */
export function compareCharges(forcefield: Forcefield, stored: Float64Array, found: Float64Array): string[] {
  if (stored === found) return [];
  const differing = [...stored.keys()].filter((atom) => Math.abs(stored[atom]! - found[atom]!) > SAME_CHARGE);
  const [first = 0] = differing;
  const example = `atom ${first + 1} has ${stored[first]!.toFixed(4)}, not ${found[first]!.toFixed(4)}`;
  return overruled(chargeColumn(forcefield), differing.length, example);
}
