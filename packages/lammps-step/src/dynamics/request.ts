// What dynamics does for a Thermal Conductivity step around it.
import type { FluxFiles, HeatTransportRequest, StepContext } from "@seamm-ts/seamm-core";
import { seedFor } from "../definitions.js";
import { drawVelocities, presentTemperature } from "../draw-velocities.js";
import { sessionOf } from "../session.js";
import { Simulation } from "../simulation.js";
import { requireMovable } from "../temperature.js";
import type { Sampled } from "./analysis.js";
import type { Plan } from "./parameters.js";
import { FLUXES, type Recording } from "./recorders.js";

/** Runs start from one structure, so unless something random has happened they would all be the same. */
export async function makeIndependent(context: StepContext, request: HeatTransportRequest): Promise<void> {
  if (request.runs === 1 || sessionOf(context).hasDrawn) return;
  const simulation = await Simulation.prepare(context, { moving: true });
  requireMovable(simulation);
  const T = presentTemperature(simulation) || request.temperature;
  await drawVelocities(simulation, {
    T,
    seed: seedFor(context, "random", 2),
    zeroed: ["linear"],
    folder: "velocities",
  });
}

/** The plan of the sub-step that honours a request. */
export function planFor(plan: Plan, { drive, sampleEvery }: HeatTransportRequest, timeStep: number): Plan {
  if (!drive)
    return sampleEvery ? { ...plan, heatFlux: "interval", heatFluxInterval: sampleEvery * timeStep } : plan;
  if (plan.heat)
    throw new Error(
      "a temperature gradient cannot be measured under a thermostat. Record the heat flux in HeatFlux or NVE",
    );
  if (plan.runControl === "converge")
    throw new Error('"run_control": a temperature gradient is measured for a fixed time');
  // A flux file from a driven run could be taken for one at equilibrium.
  return { ...plan, heatFlux: "never" };
}

/** The means are over the whole run, as the flux is. `volume` is absent under a barostat. */
export function fluxFiles(
  context: StepContext,
  { recorders }: Recording,
  { series }: Sampled,
  volume?: number,
): FluxFiles {
  const mean = (name: string): number =>
    series.get(name)!.reduce((sum, value, _, all) => sum + value / all.length, 0);
  const path = (file: string): string | undefined =>
    recorders.some((it) => it.file === file) ? context.path(file, "step") : undefined;
  return {
    flux: path(FLUXES.heat)!,
    species: path(FLUXES.species),
    temperature: mean("T"),
    volume: volume ?? mean("V"),
  };
}
