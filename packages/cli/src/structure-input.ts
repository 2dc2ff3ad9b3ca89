// How `info` and `convert` read their input.
import { hillFormula, perceiveBonds, type Structure } from "@seamm-ts/molsystem";
import { readStructures } from "@seamm-ts/molsystem/node";
import { InputError, messageOf } from "@seamm-ts/seamm-core";
import { warn } from "./terminal.js";
import { type InputOptions, UsageError } from "./usage.js";

const SOME_FAILED = 3;

export interface Input {
  readonly structures: readonly Structure[];
  /** The exit status, if all else goes well. */
  readonly status: number;
}

/** Reports whatever goes wrong as bad input. */
export async function asInput<T>(action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    throw new InputError(messageOf(cause), { cause });
  }
}

export const nameOf = (structure: Structure): string => structure.systemName || hillFormula(structure);

/** The structure with the bonds that its coordinates show, unless it has bonds already. */
export function withPerceivedBonds(structure: Structure): Structure {
  if (structure.bonds.order.length > 0 || structure.atomicNumbers.length < 2) return structure;
  return perceiveBonds(structure, { onWarning: (message) => warn(`${nameOf(structure)}: ${message}`) });
}

export async function readInput(path: string, options: InputOptions): Promise<Input> {
  const { alternates } = options;
  if (alternates !== undefined && alternates !== "first" && alternates !== "all") {
    throw new UsageError(`--alternates is "first" or "all", not "${alternates}"`);
  }
  let skipped = 0;
  const skip = (error: Error): void => {
    skipped++;
    warn(error.message);
  };
  const structures = await readStructures(path, {
    format: options.from,
    alternates,
    onWarning: warn,
    onError: options["keep-going"] && skip,
  }).catch((error: Error & { record?: number }) => {
    if (error.record === undefined || error.record === 1) throw error;
    throw new InputError(`${error.message}\nWith --keep-going, bad records are left out.`, { cause: error });
  });
  if (skipped > 0) warn(`${skipped} bad ${skipped === 1 ? "record is" : "records are"} left out of ${path}`);
  return {
    structures: options["perceive-bonds"] ? structures.map(withPerceivedBonds) : structures,
    status: skipped > 0 ? SOME_FAILED : 0,
  };
}
