// Extended XYZ states no units. These are the ones that ASE, QUIP, GPUMD and Python SEAMM go by.
import type { PropertyDefinition } from "../../structure.js";

/** One eV in kJ/mol, from the exact constants of the SI. */
export const ELECTRON_VOLT = 96.48533212331002;
/** ASE's unit of velocity, the root of eV/Da, in Å/fs. */
export const ASE_VELOCITY = Math.sqrt(ELECTRON_VOLT) / 100;

export const SYSTEM_NAME = "SEAMM/system_name";
export const CONFIGURATION_NAME = "SEAMM/configuration_name";
/** Our own, where the atoms and names do not show whether a frame starts a system. */
export const CONFIGURATION_NUMBER = "SEAMM/configuration_number";
/** Our own. Without it the listed atoms would pass for the whole cell. */
export const STATED_GROUP = "SEAMM/stated_space_group";
export const CHARGE_KEYS: readonly string[] = ["charge", "total_charge"];
export const MULTIPLICITY_KEYS: readonly string[] = ["multiplicity", "spin_multiplicity", "mult"];
/** In a column of text, an atom that has no value. */
export const NO_TEXT = ".";

/** A key or column name as it is compared. Training sets put `REF_` before the usual names. */
export const bareName = (name: string): string => name.toLowerCase().replace(/^ref_/, "");

const QUANTITIES: ReadonlyMap<string, Omit<PropertyDefinition, "name">> = new Map([
  ["energy", { type: "float", units: "eV" }],
  ["free_energy", { type: "float", units: "eV" }],
  ["stress", { type: "json", units: "eV/Å^3" }],
  ["virial", { type: "json", units: "eV" }],
]);

/** What a key means, if it is one with units. */
export function conventionalProperty(name: string): PropertyDefinition | undefined {
  const quantity = QUANTITIES.get(bareName(name));
  return quantity && { name, ...quantity };
}
