import { type Migration, str, toValue } from "@seamm-ts/seamm-core";

/** What each of the two quantities that an older file names can fix. */
const SIZES = new Map([
  ["size of cubic cell", "given explicitly"],
  ["volume", "calculated from the volume"],
  ["density", "calculated from the density"],
  ["ideal gas pressure", "calculated using the Ideal Gas Law"],
]);
const AMOUNTS = new Map([
  ["number of molecules", "rounding this number of molecules"],
  ["approximate number of atoms", "rounding this number of atoms"],
  ["density", "using the density"],
  ["ideal gas pressure", "using the Ideal Gas Law"],
]);

const RENAMED = {
  "size of cubic cell": "edge length",
  "number of molecules": "approximate number of molecules",
  "ideal gas pressure": "pressure",
  "ideal gas temperature": "temperature",
};

/**
 * Until 2021 the step filled a periodic cube with the current molecule, by a `method` and a `submethod`. Keys whose
 * meaning is not clear are left, and so are refused by name.
 */
export function migrate({ parameters }: Migration): void {
  const [first, second, source] = ["method", "submethod", "molecule source"].map((key) =>
    str(parameters.get(key)?.value ?? ""),
  ) as [string, string, string];
  const [size, amount] = SIZES.has(first) && AMOUNTS.has(second) ? [first, second] : [second, first];
  if (!SIZES.has(size) || !AMOUNTS.has(amount) || !["", "current configuration"].includes(source)) return;
  for (const key of ["method", "submethod", "molecule source", ...Object.keys(RENAMED)])
    parameters.retire(key);
  if (parameters.get("dimensions")) return;

  for (const [old, key] of Object.entries(RENAMED)) {
    const stored = parameters.get(old);
    if (stored) parameters.set(key, stored.value, stored.units);
  }
  parameters
    .set(
      "molecules",
      toValue([{ component: "fluid", source: "configuration", definition: "current", count: "1" }]),
    )
    .set("periodic", "Yes")
    .set("shape", "cubic")
    .set("dimensions", SIZES.get(size)!)
    .set("fluid amount", AMOUNTS.get(amount)!);
}
