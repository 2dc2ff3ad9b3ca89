import type { Structure, SystemDB } from "@seamm-ts/molsystem";
import type { Current, Placement } from "../steps/context.js";
import { type Value, View } from "../values/value.js";

export function storeStructure(database: SystemDB, structure: Structure, placement: Placement): void {
  const { handling, keepProperties } = placement;
  const {
    systemName = database.system?.name ?? "",
    configurationName = database.system?.configuration?.name ?? "",
  } = placement;
  database.transaction(() => {
    const system = (handling === "system" ? undefined : database.system) ?? database.createSystem(systemName);
    const configuration = handling === "overwrite" ? system.configuration : undefined;
    if (system.name !== systemName) system.name = systemName;
    if (!configuration) {
      system.createConfiguration(structure, configurationName);
      return;
    }
    configuration.setStructure(structure);
    configuration.name = configurationName;
    if (!keepProperties) configuration.properties.clear();
    for (const property of structure.properties ?? []) configuration.properties.set(property);
  });
}

/** `_system_db`: the part of Python SEAMM's database object that expressions can read. */
export function databaseView(current: Current): View {
  const view = (name: string, attributes: Record<string, () => Value>): View =>
    new View(name, new Map(Object.entries(attributes)));
  const structure = (): Structure => {
    if (!current.structure) throw new Error("there is no structure yet");
    return current.structure;
  };
  const configuration = view("Configuration", {
    name: () => current.configurationName,
    charge: () => BigInt(structure().charge),
    spin_multiplicity: () => BigInt(structure().multiplicity),
    periodicity: () => (structure().cell ? 3n : 0n),
  });
  const system = view("System", { name: () => current.systemName, configuration: () => configuration });
  return view("SystemDB", { system: () => system });
}
