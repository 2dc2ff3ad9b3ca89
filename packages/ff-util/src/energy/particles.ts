import { ForcefieldError } from "../error.js";
import type { EnergyExpression } from "../expression/types.js";

/** A checked vector for every particle. Given those of the atoms alone, each shell takes its core's. */
export function perParticle(
  { atomCount, shells }: EnergyExpression,
  values: ArrayLike<number>,
  name: string,
): Float64Array {
  const all = new Float64Array(3 * (atomCount + shells.length));
  if (values.length !== all.length && values.length !== 3 * atomCount) {
    const withShells = shells.length > 0 ? `, or ${all.length} with the shells` : "";
    throw new ForcefieldError(
      `The ${name} of ${atomCount} atoms are ${3 * atomCount} numbers${withShells}, but ${values.length} were given.`,
    );
  }
  all.set(values);
  const bad = all.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw new ForcefieldError(`The ${name} of atom ${Math.floor(bad / 3) + 1} are not finite numbers.`);
  if (values.length < all.length) {
    for (const [place, core] of shells.entries())
      all.copyWithin(3 * (atomCount + place), 3 * core, 3 * core + 3);
  }
  return all;
}
