import { basename } from "node:path";
import { citationsOf, describeParameters, parameterize } from "@seamm-ts/ff-util";
import {
  type ChosenForcefield,
  chosenForcefield,
  findForcefield,
  loadForcefield,
} from "@seamm-ts/ff-util/node";
import { elementSymbol, type Structure } from "@seamm-ts/molsystem";
import { alignColumns, type StepContext, toValue, type Value } from "@seamm-ts/seamm-core";

interface Settings {
  readonly file: string;
  readonly name?: string;
  readonly version?: string;
  readonly improperOrder?: ChosenForcefield["improperOrder"];
}

/** Reads the forcefield, and gives the plain data from which later steps load it. */
export async function choose(context: StepContext, settings: Settings): Promise<Value> {
  const { version, improperOrder = "centre-first" } = settings;
  const { inputFolders: folders, environment } = context;
  const path = findForcefield(settings.file, { folders, environment });
  const { name, form } = await loadForcefield(path, {
    name: settings.name,
    version,
    environment,
  });
  const details = [
    version && `up to version ${version}`,
    form === "oplsaa" && `with ${improperOrder} impropers`,
  ];
  context.print(`${[`The forcefield is ${name}`, `from ${path}`, ...details].filter(Boolean).join(", ")}.`);
  return toValue({ path, name, version: version ?? null, "improper order": improperOrder });
}

function warnIfOverruled(context: StepContext, chosen: Value, own: Partial<Settings>): void {
  if (!(chosen instanceof Map)) return;
  const stem = (file: unknown): string => basename(String(file).replace(/^local:/, ""), ".frc");
  const overruled = [
    own.file !== undefined && stem(own.file) !== stem(chosen.get("path")) && own.file,
    own.name !== chosen.get("name") && own.name,
    own.version !== chosen.get("version") && own.version,
    own.improperOrder !== chosen.get("improper order") && own.improperOrder,
  ].filter(Boolean);
  if (overruled.length === 0) return;
  context.warn(
    `the forcefield that was set up earlier is used, so this step's "${overruled.join('", "')}" is not. ` +
      'To change it, add a Forcefield step with the task "setup forcefield"',
  );
}

function typeTable({ atomicNumbers, attributes = {} }: Structure, name: string): string {
  const [types, charges] = [attributes[`atom_types_${name}`]!, attributes[`charges_${name}`]!];
  const counts = new Map<string, number>();
  for (const [atom, number] of atomicNumbers.entries()) {
    const key = [`  ${types[atom]}`, elementSymbol(number), Number(charges[atom]).toFixed(4)].join("\t");
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const rows = [...counts].map(([key, count]) => [...key.split("\t"), `${count}`]);
  return alignColumns([["  Type", "Element", "Charge", "Atoms"], ...rows], "llrr");
}

/** Stores the types and charges on the current configuration. `own` is what the step itself asked for. */
export async function assign(context: StepContext, chosen: Value, own: Partial<Settings>): Promise<void> {
  const { forcefield, improperOrder } = await chosenForcefield(chosen, context);
  warnIfOverruled(context, chosen, own);
  if (forcefield.form === "reaxff")
    return context.print(`${forcefield.name} is a ReaxFF forcefield, which needs no atom types.`);
  // With the expression, so that a missing parameter stops the job here, and not after the steps that prepare a simulation.
  const { structure: typed, expression } = await parameterize(forcefield, context.structure(), {
    improperOrder,
  });
  for (const warning of expression.warnings) context.warn(warning);
  context.place(typed, { handling: "overwrite", keepProperties: true });
  context.cite(...citationsOf(forcefield, expression));
  context.print(
    `Assigned the atom types and charges of ${forcefield.name}:\n${typeTable(typed, forcefield.name)}`,
  );
  context.print(describeParameters(expression));
}
