// What `doctor` and `install` do for forcefields.
import { dirname } from "node:path";
import { findForcefield, type InstallOptions, installForcefields } from "@seamm-ts/ff-util/node";
import { alignColumns } from "@seamm-ts/seamm-core";
import { print, warn } from "./terminal.js";

const BEST_KNOWN = ["starter.frc", "oplsaa.frc", "pcff2018.frc", "dreiding.frc"];

/** Where the best-known files are, in one line. */
export function foundForcefields(): string {
  const places = new Map<string, string[]>();
  for (const name of BEST_KNOWN) {
    let place: string;
    try {
      place = `in ${dirname(findForcefield(name))}`;
    } catch {
      place = 'not found (run "seamm install forcefields")';
    }
    places.set(place, [...(places.get(place) ?? []), name]);
  }
  return [...places].map(([place, names]) => `${names.join(", ")} ${place}`).join("; ");
}

export async function downloadForcefields(options: InstallOptions): Promise<number> {
  const files = await installForcefields(options);
  print(
    alignColumns(
      files.map(({ path, status, backup }) => [status, path, backup ? `(yours is now ${backup})` : ""]),
    ),
  );
  for (const { path } of files.filter(({ status }) => status === "kept"))
    warn(
      `${path} differs from the published file, and is left as it is. --force replaces it and keeps a copy.`,
    );
  if (options.folder) print("Put that folder in SEAMM_FORCEFIELD_PATH, so that the files are found by name.");
  return 0;
}
