// From the rows of the step to one structure for each.
import { molarMass, type Structure, type SystemDB, spacedFormula, wholeCell } from "@seamm-ts/molsystem";
import { toSmiles } from "@seamm-ts/molsystem/chemistry";
import { messageOf, type StepContext } from "@seamm-ts/seamm-core";
import { type Built, buildMolecule } from "../../tasks.js";
import { isCurrent, isUsed, type Row, type Settings } from "./parameters.js";

export interface Component {
  readonly label: string;
  readonly isSolute: boolean;
  readonly ratio: number;
  readonly structure: Structure;
  /** In g/mol. */
  readonly mass: number;
  readonly smiles?: Built["smiles"];
}

/** Past this many atoms a SMILES is of no use as a name. */
const MAX_NAMED_ATOMS = 500;

/** A name may itself hold a slash, as a SMILES does, so every way to split it is tried. */
function named(database: SystemDB, name: string): Structure {
  let found = database.system?.getConfiguration(name);
  for (const { index } of name.matchAll(/\//g))
    found ??= database.getSystem(name.slice(0, index))?.getConfiguration(name.slice(index + 1));
  found ??= database.getSystem(name)?.configuration ?? database.getConfiguration(name);
  if (found) return found.structure;
  const some = database.systems
    .slice(0, 5)
    .map((system) => `"${system.name}/${system.configuration?.name ?? ""}"`);
  throw new Error(
    `there is no configuration "${name}". ${some.length > 0 ? `The job has, for example, ${some.join(", ")}` : "The job has none yet"}`,
  );
}

async function sourceOf(context: StepContext, row: Row): Promise<Pick<Component, "structure" | "smiles">> {
  const text = row.definition.trim();
  if (row.source === "SMILES") {
    const built = await context.compute(buildMolecule, { text, isInchi: false, seed: context.seed });
    for (const warning of built.warnings) context.warn(warning);
    return built;
  }
  const structure = isCurrent(row) ? context.structure() : named((await context.shared()).database, text);
  if (structure.atomicNumbers.length === 0) throw new Error("the configuration has no atoms");
  if (structure.cell && row.component === "fluid")
    throw new Error(
      "the configuration is periodic, so it can be the solute, but not a molecule of the fluid",
    );
  if (structure.cell?.slice(3).some((angle) => Math.abs(angle - 90) > 1e-6))
    throw new Error(
      `a periodic solute needs a cell with right angles, not ${structure.cell.slice(3).join("°, ")}°`,
    );
  if (structure.statedGroup && !/^P ?1$/.test(structure.statedGroup)) {
    throw new Error(
      `its atoms do not fill their cell, since the space group ${structure.statedGroup} of their file is not applied. Apply the group, or remove the cell`,
    );
  }
  return { structure: wholeCell(structure) };
}

/** What gives a molecule the types and charges of the job's forcefield, as far as the step asks for that. */
async function typerFor(
  context: StepContext,
  when: Settings["assignForcefield"],
): Promise<((structure: Structure) => Promise<Structure>) | undefined> {
  const chosen = when === "no" ? undefined : context.variables.get("_forcefield");
  if (chosen === undefined) {
    if (when === "always")
      context.warn("no atom types are assigned, since no Forcefield step comes before this one");
    return undefined;
  }
  const [{ assignForcefield }, { chosenForcefield }] = await Promise.all([
    import("@seamm-ts/ff-util"),
    import("@seamm-ts/ff-util/node"),
  ]);
  const { forcefield } = await chosenForcefield(chosen, context);
  if (forcefield.form === "reaxff") return undefined;
  return async (structure) => {
    const types = structure.attributes?.[`atom_types_${forcefield.name}`];
    const isTyped = types?.every((type) => Boolean(type) && type !== "?");
    return isTyped && when === "missing"
      ? structure
      : assignForcefield(forcefield, structure, { onWarning: (message) => context.warn(message) });
  };
}

/** The molecules to pack, in the order of their rows. */
export async function componentsOf(context: StepContext, settings: Settings): Promise<Component[]> {
  const typer = await typerFor(context, settings.assignForcefield);
  const components: Component[] = [];
  for (const [index, row] of settings.molecules.entries()) {
    if (!isUsed(row)) continue;
    try {
      const { structure, smiles } = await sourceOf(context, row);
      components.push({
        label: smiles?.given ?? spacedFormula(structure),
        isSolute: row.component === "solute",
        ratio: row.count,
        structure: (await typer?.(structure)) ?? structure,
        mass: molarMass(structure),
        smiles,
      });
    } catch (cause) {
      context.signal.throwIfAborted();
      throw new Error(`"molecules", item ${index + 1}: ${messageOf(cause)}`, { cause });
    }
  }
  return components;
}

/** For naming: the SMILES of the components, each once. One that has none gives its formula. */
export async function smilesOf(components: readonly Component[]): Promise<Built["smiles"]> {
  const [given, canonical] = [new Set<string>(), new Set<string>()];
  for (const { structure, smiles, label } of components) {
    const isSmall = !structure.cell && structure.atomicNumbers.length <= MAX_NAMED_ATOMS;
    const own = smiles?.canonical ?? (isSmall ? await toSmiles(structure).catch(() => label) : label);
    given.add(smiles?.given ?? own);
    canonical.add(own);
  }
  return { given: [...given].join("."), canonical: [...canonical].sort().join(".") };
}
