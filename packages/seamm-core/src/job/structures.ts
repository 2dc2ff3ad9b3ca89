import type { Structure, SystemDB } from "@seamm-ts/molsystem";
import type { Current, Placement } from "../steps/context.js";
import { type Value, View } from "../values/value.js";

/** A database's current system and configuration. */
export function currentOf(database: SystemDB): Current | undefined {
  const system = database.system;
  const configuration = system?.configuration;
  if (!system || !configuration) return undefined;
  return {
    structure: configuration.structure,
    systemName: system.name,
    configurationName: configuration.name,
    configurations: system.configurations.length,
  };
}

/** What is current once a structure is placed. It needs no database, so a fork knows it before its turn. */
export function afterPlacing(
  before: Current | undefined,
  structure: Structure,
  placement: Placement,
): Current {
  const { handling } = placement;
  return {
    structure,
    systemName: placement.systemName ?? before?.systemName ?? "",
    configurationName: placement.configurationName ?? before?.configurationName ?? "",
    configurations:
      !before || handling === "system" ? 1 : before.configurations + Number(handling === "configuration"),
  };
}

export function storeStructure(
  database: SystemDB,
  placed: Current,
  { handling, keepProperties }: Placement,
): void {
  const { structure, systemName, configurationName } = placed;
  database.transaction(() => {
    const system = (handling === "system" ? undefined : database.system) ?? database.createSystem(systemName);
    let configuration = handling === "overwrite" ? system.configuration : undefined;
    if (configuration) {
      configuration.setStructure(structure);
      if (!keepProperties) configuration.properties.clear();
    } else {
      configuration = system.createConfiguration(structure, configurationName);
    }
    system.name = systemName;
    configuration.name = configurationName;
    system.configuration = configuration;
    database.system = system;
    for (const property of structure.properties ?? []) configuration.properties.set(property);
  });
}

/** `_system_db`: the part of Python SEAMM's database object that expressions can read. */
export function databaseView(current: () => Current | undefined): View {
  const view = (name: string, attributes: Record<string, () => Value>): View =>
    new View(name, new Map(Object.entries(attributes)));
  return view("SystemDB", {
    system() {
      const now = current();
      if (!now) throw new Error("there is no system yet");
      const configuration = view("Configuration", {
        name: () => now.configurationName,
        charge: () => BigInt(now.structure.charge),
        spin_multiplicity: () => BigInt(now.structure.multiplicity),
        periodicity: () => (now.structure.cell ? 3n : 0n),
      });
      return view("System", {
        name: () => now.systemName,
        n_configurations: () => BigInt(now.configurations),
        configuration: () => configuration,
      });
    },
  });
}
