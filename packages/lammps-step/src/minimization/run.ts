import type { StepContext } from "@seamm-ts/seamm-core";
import { timeStepFor } from "../definitions.js";
import { warnOfTruncation } from "../point.js";
import { cellKeywords } from "../pressure.js";
import { Simulation, thermoCommands } from "../simulation.js";
import { limitsFor, MINIMIZERS, type Settings, tolerances } from "./parameters.js";

/** In kcal/mol/Å. Forces like this, at a negative energy, come only from atoms that are nearly in one place. */
const COLLAPSE = 1e6;

function relaxCell(values: Settings, warn: (text: string) => void): string {
  if (values.minimizer !== "cg" && values.minimizer !== "sd") {
    throw new Error(
      `"minimizer": ${MINIMIZERS[values.minimizer]} cannot change the cell. Use Conjugate Gradient, or set "optimize cell" to no`,
    );
  }
  const targets = cellKeywords(
    values,
    (axis) => {
      const stress = values.stress === "general" ? values[`S${axis}`] : axis[0] === axis[1] ? -values.P : 0;
      return stress === "fixed" ? undefined : String(-stress);
    },
    warn,
  );
  return `fix cell all box/relax ${targets} fixedpoint 0 0 0 vmax 0.001${values.nreset === "never" ? "" : ` nreset ${values.nreset}`}`;
}

function readStatistics(output: string) {
  const text = output.slice(output.lastIndexOf("Minimization stats:"));
  const after = (label: string): string => new RegExp(`${label} =\\s*(.*)`).exec(text)?.[1]?.trim() ?? "";
  const numbers = (label: string): number[] => after(label).split(/\s+/).map(Number);
  const [, before = Number.NaN, last = Number.NaN] = numbers("next-to-last, final");
  const [, norm = Number.NaN] = numbers("two-norm initial, final");
  const [steps = Number.NaN, evaluations = Number.NaN] = numbers("force evaluations");
  if (![before, last, norm, steps, evaluations].every(Number.isFinite))
    throw new Error("LAMMPS printed no statistics of the minimisation: see log.lammps");
  return { reason: after("Stopping criterion"), change: last - before, norm, steps, evaluations };
}

async function minimize(context: StepContext, values: Settings, stiff: boolean) {
  const simulation = await Simulation.prepare(context, { moving: false, shear: values.shear, stiff });
  warnOfTruncation(simulation);
  const { structure, expression } = simulation;
  const cell = structure.cell && values.optimizeCell;
  const finish = await simulation.run({
    commands: [
      ...thermoCommands(100),
      `min_style ${values.minimizer}`,
      `timestep ${timeStepFor(values.timeStep, expression.particleTypes)}`,
      ...(cell ? [relaxCell(values, (text) => simulation.warnOnce(text))] : []),
      `minimize ${[...tolerances(values), ...limitsFor(values, expression.atomCount)].join(" ")}`,
      // The k-space sum is set up anew for the final cell.
      ...(cell ? ["unfix cell"] : []),
      "run 0",
    ],
    dump: "minimization.dump",
    folder: stiff ? "stiff" : undefined,
    isLong: expression.atomCount >= 1000,
    onThermo: ({ Step, PotEng }) => context.progress(`step ${Step}, ${PotEng?.toFixed(2)} kcal/mol`),
  });
  const statistics = readStatistics(finish.output);
  return { simulation, finish, statistics, collapsed: statistics.norm > COLLAPSE && finish.thermo.pe < 0 };
}

/** The hydrogen of a rigid model has no repulsion, and may have too weak a bond to keep it off its neighbours. */
export async function minimizeWithoutCollapse(
  context: StepContext,
  values: Settings,
): ReturnType<typeof minimize> {
  let found = await minimize(context, values, false);
  if (found.collapsed && found.simulation.constraints.fix) {
    context.warn(
      "opposite charges fell onto each other, so the minimisation was done again with stiff springs for the constraints. The energy includes those",
    );
    found = await minimize(context, values, true);
  }
  if (!found.collapsed) return found;
  throw new Error(
    `two atoms fell onto each other, for an energy of ${found.finish.thermo.pe.toExponential(1)} kcal/mol. ` +
      "The forcefield has too little repulsion at such short range: start with the atoms further apart",
  );
}
