// Which structures of a list are configurations of one system.
import type { Structure } from "../structure.js";

/** Whether a structure is a further configuration of the system of the one before it. */
export function continuesSystem(before: Structure | undefined, structure: Structure): boolean {
  return (
    before?.configurationNumber !== undefined &&
    (structure.configurationNumber ?? 0) > before.configurationNumber &&
    (structure.systemName ?? "") === (before.systemName ?? "")
  );
}

/**
 * The structures, system by system. One joins the structure before it when it has the same `systemName` and a
 * higher `configurationNumber`, as readers give to models and frames. Equal names alone join nothing.
 */
export function groupBySystem(structures: readonly Structure[]): Structure[][] {
  const systems: Structure[][] = [];
  structures.forEach((structure, k) => {
    if (continuesSystem(structures[k - 1], structure)) systems.at(-1)!.push(structure);
    else systems.push([structure]);
  });
  return systems;
}

/** Gives its `configurationNumber` to each structure that joins the one before it, or is joined by the next. */
export function numberConfigurations(
  structures: readonly Structure[],
  joins: readonly boolean[],
): Structure[] {
  let number = 0;
  return structures.map((structure, k) => {
    number = joins[k] ? number + 1 : 1;
    return joins[k] || joins[k + 1] ? { ...structure, configurationNumber: number } : structure;
  });
}

/** SEAMM's own rule for files: the same system name, under another configuration name. */
export function joinsByName(before: Structure | undefined, structure: Structure): boolean {
  return (
    Boolean(before?.systemName && before.configurationName && structure.configurationName) &&
    structure.systemName === before!.systemName &&
    structure.configurationName !== before!.configurationName
  );
}
