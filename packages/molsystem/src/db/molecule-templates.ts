// Subsets and templates for the molecules of a configuration.
import type { Structure } from "../structure.js";
import { moleculeKinds } from "../topology/kinds.js";
import { findMolecules } from "../topology/molecules.js";
import { extractMolecule } from "../topology/selection.js";
import type { Configuration } from "./configuration.js";
import { sameElements } from "./rows/atom-sets.js";
import { sameBonds } from "./rows/bond-sets.js";
import { insertSubsets } from "./rows/write-subsets.js";
import type { Store } from "./store.js";
import type { Subset } from "./subsets.js";
import { type Template, Templates } from "./templates.js";

export interface MoleculeTemplateOptions {
  /** Whether each new template gets a system that holds its molecule. True by default. */
  readonly full?: boolean;
  /** Whether to make the subsets. True by default. */
  readonly subsets?: boolean;
}

const CATEGORY = "molecule";

/** Subsets hold stored atoms, which for an asymmetric unit are not those of the molecules. */
function storedWhole({ id, structure }: Configuration): Structure {
  if (!structure.symmetry) return structure;
  throw new Error(
    `Configuration ${id} stores only the asymmetric unit of its cell. Give it wholeCell(structure) first.`,
  );
}

function replaceSubsets(
  store: Store,
  { id }: Configuration,
  groups: readonly Omit<Subset, "id">[],
): Subset[] {
  for (const template of new Set(groups.map((group) => group.template.id))) {
    store.sql.run("DELETE FROM subset WHERE template = ? AND configuration = ?", [template, id]);
  }
  return insertSubsets(store.sql, id, groups);
}

/** Callers provide the transaction. */
export function createMoleculeSubsets(store: Store, configuration: Configuration): Subset[] {
  const molecules = findMolecules(storedWhole(configuration));
  const templates = new Templates(store);
  const template = templates.get("all", CATEGORY) ?? templates.create("all", { category: CATEGORY });
  return replaceSubsets(
    store,
    configuration,
    molecules.map((atoms) => ({ template, atoms })),
  );
}

/** Two molecules as one structure, with all that tells kinds apart. */
function sideBySide(first: Structure, second: Structure): Structure {
  const shift = first.atomicNumbers.length;
  const both = (column: (of: Structure, shift: number) => ArrayLike<number>): number[] => [
    ...Array.from(column(first, 0)),
    ...Array.from(column(second, shift)),
  ];
  const attribute = (name: string): number[] =>
    both((of) => Array.from(of.atomicNumbers, (_, atom) => Number(of.attributes?.[name]?.[atom]) || 0));
  return {
    atomicNumbers: new Uint8Array(both((of) => of.atomicNumbers)),
    coordinates: new Float64Array(both((of) => of.coordinates)),
    attributes: Object.fromEntries(
      ["isotope", "formal_charge", "radical_electrons"].map((name) => [name, attribute(name)]),
    ),
    bonds: {
      i: new Uint32Array(both((of, by) => of.bonds.i.map((atom) => atom + by))),
      j: new Uint32Array(both((of, by) => of.bonds.j.map((atom) => atom + by))),
      order: new Uint8Array(both((of) => of.bonds.order)),
    },
    charge: 0,
    multiplicity: 1,
  };
}

/** For each atom of `pattern`, the atom of `molecule` that corresponds to it; undefined if they are not one kind. */
function correspondence(pattern: Structure, molecule: Structure): number[] | undefined {
  const count = pattern.atomicNumbers.length;
  if (pattern.cell || count !== molecule.atomicNumbers.length) return undefined;
  const copy = moleculeKinds(sideBySide(pattern, molecule))[0]?.atoms[1];
  return copy?.length === count ? copy.map((atom) => atom - count) : undefined;
}

/** The template for a molecule, with the order of its atoms there. A name that means something else is numbered. */
function templateFor(store: Store, molecule: Structure, smiles: string, full: boolean): [Template, number[]] {
  const templates = new Templates(store);
  const inOrder = Array.from(molecule.atomicNumbers, (_, atom) => atom);
  for (let attempt = 1; ; attempt++) {
    const name = attempt === 1 ? smiles : `${smiles} (${attempt})`;
    const existing = templates.get(name, CATEGORY);
    if (!existing) {
      const created = full
        ? store.createConfiguration(store.createSystem(name, false), name, molecule)
        : undefined;
      const options = { category: CATEGORY, configuration: created?.configuration, canonicalSmiles: smiles };
      return [templates.create(name, options), inOrder];
    }
    if (!existing.configuration && !full) return [existing, inOrder];
    const order = existing.configuration && correspondence(existing.configuration.structure, molecule);
    if (order) return [existing, order];
  }
}

export async function createMoleculeTemplates(
  store: Store,
  configuration: Configuration,
  { full = true, subsets = true }: MoleculeTemplateOptions,
): Promise<{ templates: Template[]; subsets: Subset[] }> {
  const structure = storedWhole(configuration);
  const { toSmiles } = await import("../chemistry/identifiers.js");
  const kinds: { atoms: number[][]; molecule: Structure; smiles: string }[] = [];
  for (const { atoms } of moleculeKinds(structure)) {
    const { velocities: _, gradients: __, ...molecule } = extractMolecule(structure, atoms[0]!);
    kinds.push({ atoms, molecule, smiles: await toSmiles(molecule) });
  }
  const now = configuration.structure;
  if (!sameElements(now.atomicNumbers, structure.atomicNumbers) || !sameBonds(now.bonds, structure.bonds)) {
    throw new Error(
      `Configuration ${configuration.id} changed while its templates were being made. Try again.`,
    );
  }
  return store.sql.change(() => {
    const templates = new Map<number, Template>();
    const groups = kinds.flatMap(({ atoms, molecule, smiles }) => {
      const [template, order] = templateFor(store, molecule, smiles, full);
      templates.set(template.id, template);
      return atoms.map((copy) => ({
        template,
        atoms: order.map((atom) => copy[atom]!),
        first: copy.reduce((least, atom) => Math.min(least, atom)),
      }));
    });
    groups.sort((one, other) => one.first - other.first);
    return {
      templates: [...templates.values()],
      subsets: subsets ? replaceSubsets(store, configuration, groups) : [],
    };
  });
}
