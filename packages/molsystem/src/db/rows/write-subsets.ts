// From groups of atoms to the rows of subsets. Callers provide the transaction, and check the templates.
import { elementSymbol } from "../../elements.js";
import type { Connection } from "../sqlite/connection.js";
import type { Subset } from "../subsets.js";
import type { Template } from "../templates.js";
import { type AtomSet, readAtomSet } from "./atom-sets.js";
import { readParts } from "./parts.js";

function checkGroup(
  atoms: readonly number[],
  elements: Uint8Array,
  template: Template,
  wanted?: Uint8Array,
): void {
  const refuse = (cause: string): Error =>
    new RangeError(`A subset of the template "${template.name}" ${cause}`);
  if (wanted && atoms.length !== wanted.length)
    throw refuse(`needs ${wanted.length} atoms, not ${atoms.length}`);
  if (new Set(atoms).size < atoms.length) throw refuse("lists an atom twice");
  atoms.forEach((atom, k) => {
    if (!Number.isInteger(atom) || atom < 0 || atom >= elements.length) {
      throw refuse(`lists atom ${atom}, but the atoms count from 0 to ${elements.length - 1}`);
    }
    if (wanted && elements[atom] !== wanted[k]) {
      throw refuse(
        `needs ${elementSymbol(wanted[k]!)} in place ${k}, but atom ${atom} is ${elementSymbol(elements[atom]!)}. ` +
          "List the atoms in the order of the template's.",
      );
    }
  });
}

export function insertSubsets(
  sql: Connection,
  configuration: number,
  groups: readonly Omit<Subset, "id">[],
): Subset[] {
  if (groups.length === 0) return [];
  const sets = new Map<number, AtomSet>();
  const atomsOf = (id: number): AtomSet => {
    if (!sets.has(id)) sets.set(id, readAtomSet(sql, readParts(sql, id).atomset));
    return sets.get(id)!;
  };
  const own = atomsOf(configuration);
  const first = (sql.value<number | null>("SELECT max(id) FROM subset") ?? 0) + 1;
  const members: Record<"subset" | "atom" | "templateatom", (number | null)[]> = {
    subset: [],
    atom: [],
    templateatom: [],
  };
  const subsets = groups.map(({ template, atoms }, index): Subset => {
    const pattern = template.configuration && atomsOf(template.configuration.id);
    checkGroup(atoms, own.atomicNumbers, template, pattern?.atomicNumbers);
    atoms.forEach((atom, k) => {
      members.subset.push(first + index);
      members.atom.push(own.atomIds[atom]!);
      members.templateatom.push(pattern?.atomIds[k] ?? null);
    });
    return { id: first + index, template, atoms: pattern ? atoms : atoms.toSorted((a, b) => a - b) };
  });
  sql.insertRows(
    "subset",
    ["id", "configuration", "template"],
    [(row) => first + row, () => configuration, (row) => groups[row]!.template.id],
    groups.length,
  );
  const sources = Object.values(members).map((column) => (row: number) => column[row] ?? null);
  sql.insertRows("subset_atom", Object.keys(members), sources, members.atom.length);
  return subsets;
}
