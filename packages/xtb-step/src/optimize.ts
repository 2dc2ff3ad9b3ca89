import { elementSymbol, type Structure } from "@seamm-ts/molsystem";
import { distance } from "@seamm-ts/molsystem/vectors";
import type { Calculation } from "./calculation.js";
import { straighten } from "./geometry.js";
import { readOptimization } from "./output.js";
import type { OptimizationSettings } from "./parameters.js";

/** In Å from the axis. xtb counts a molecule as bent from about twice the first, and then drops one bending mode. */
const STRAIGHT = 0.004;
export const NEARLY_STRAIGHT = 0.05;

/** A bond that grows by this factor has come apart. */
const BROKEN_BOND = 1.35;

/** Optimises the calculation's molecule and stores it. One that does not converge is stored as such, and is an error. */
export async function optimize(
  calculation: Calculation,
  { level, maxIterations, structure: handling }: OptimizationSettings,
  folder: string,
): Promise<{ molecule: Structure; cycles: number }> {
  const { context, model, molecule: start } = calculation;
  const atoms = start.atomicNumbers.length;
  let molecule: Structure = { ...start, gradients: undefined };
  let [cycles, converged] = [0, true];
  const relax = async (where: string): Promise<void> => {
    const task = { kind: "optimization", level, maxIterations } as const;
    const last = await calculation.run(molecule, task, where, (output) => readOptimization(output, atoms));
    molecule = { ...molecule, coordinates: last.coordinates };
    [cycles, converged] = [cycles + last.cycles, last.converged];
  };

  if (atoms > 1) await relax(folder);
  const { coordinates, deviation } = straighten(molecule);
  if (converged && deviation > STRAIGHT && deviation < NEARLY_STRAIGHT) {
    context.print(
      `The molecule ended ${deviation.toFixed(3)} Å from linear, so it is straightened and optimised again.`,
    );
    molecule = { ...molecule, coordinates };
    await relax("linear");
  }

  const name =
    handling === "overwrite" ? context.current.configurationName : `optimized with ${model.method}`;
  const configurationName = converged ? name : `${name} (unconverged)`.trim();
  context.place(molecule, { handling, configurationName, keepProperties: !calculation.changesState });
  if (!converged) {
    const kept =
      handling === "discard" ? "" : ` The last geometry is kept as the configuration "${configurationName}".`;
    throw new Error(
      `the optimisation did not converge in ${cycles} cycles.${kept} Raise "max iterations", or choose a looser level`,
    );
  }
  context.print(
    atoms > 1
      ? `The geometry converged in ${cycles} cycles, at level ${level}.`
      : "An atom has no geometry to optimise.",
  );
  if (handling === "discard")
    context.print("The optimised structure is discarded, so no configuration gets its properties.");
  warnOfBrokenBonds(calculation, molecule);
  return { molecule, cycles };
}

function warnOfBrokenBonds({ context, molecule: before }: Calculation, after: Structure): void {
  const label = (atom: number): string => `${elementSymbol(after.atomicNumbers[atom]!)}${atom + 1}`;
  const broken = [...after.bonds.i].flatMap((i, bond) => {
    const j = after.bonds.j[bond]!;
    const [was, is] = [distance(before.coordinates, i, j), distance(after.coordinates, i, j)];
    return is > BROKEN_BOND * was ? `${label(i)}-${label(j)} (${was.toFixed(2)} to ${is.toFixed(2)} Å)` : [];
  });
  if (broken.length > 0)
    context.warn(
      `the optimisation may have changed the molecule, since bonds came apart: ${broken.join(", ")}`,
    );
}
