// What dynamics does for a Thermal Conductivity step around it.

import type { FluxFiles, HeatTransportRequest, StepContext } from "@seamm-ts/seamm-core";
import { meanOf } from "../averages.js";
import { seedFor } from "../definitions.js";
import { drawVelocities, presentTemperature } from "../draw-velocities.js";
import { sessionOf } from "../session.js";
import { Simulation } from "../simulation.js";
import { requireMovable } from "../temperature.js";
import type { Sampled } from "./analysis.js";
import type { Plan } from "./parameters.js";
import { FLUXES, type Recording } from "./recorders.js";

/** As a fraction: more than the temperature of a small cell fluctuates by. */
const FAR = 0.15;

/** Runs start from one structure, so unless something random has happened they would all be the same. */
export async function makeIndependent(context: StepContext, request: HeatTransportRequest): Promise<void> {
  if (request.runs === 1 || sessionOf(context).hasDrawn) return;
  const simulation = await Simulation.prepare(context, { moving: true });
  requireSuitable(simulation, request);
  requireMovable(simulation);
  const T = presentTemperature(simulation) || request.temperature;
  await drawVelocities(simulation, {
    T,
    seed: seedFor(context, "random", 2),
    zeroed: ["linear"],
    folder: "velocities",
  });
}

/** Refuses, before any dynamics, a structure that the request cannot be met for. */
export function requireSuitable(
  { input: { box }, constraints }: Simulation,
  { drive }: HeatTransportRequest,
): void {
  if (!box) throw new Error("a thermal conductivity needs a periodic cell. Make one with Packmol");
  if (drive && box.triclinic)
    throw new Error("a temperature gradient needs a rectangular cell. For another, use Green-Kubo");
  if (drive?.kind === "swap" && constraints.fix) {
    throw new Error(
      "RNEMD cannot swap the atoms of rigid molecules or fixed bonds. Choose another approach or, for a flexible model, give " +
        "sub-steps whose Initialization has rigid_waters and fix_XH_bond_lengths off",
    );
  }
}

/** What the two thermostats of a gradient lie either side of: the temperature that the structure was brought to. */
export function centralTemperature(simulation: Simulation, { temperature }: HeatTransportRequest): number {
  const present = presentTemperature(simulation) || temperature;
  return (
    sessionOf(simulation.context).temperature ??
    (Math.abs(present / temperature - 1) > FAR ? present : temperature)
  );
}

/** The plan of the sub-step that honours a request. */
export function planFor(
  plan: Plan,
  { drive, automaticSampling }: HeatTransportRequest,
  { expression, constraints }: Simulation,
  timeStep: number,
): Plan {
  // Vibrating bonds put far more into the flux than conduction does, at up to twice their frequency.
  const every = expression.bonds.type.length + expression.angles.type.length > constraints.count ? 1 : 4;
  if (!drive)
    return automaticSampling ? { ...plan, heatFlux: "interval", heatFluxInterval: every * timeStep } : plan;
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
  const mean = (name: string): number => meanOf(series.get(name)!);
  const path = (file: string): string | undefined =>
    recorders.some((it) => it.file === file) ? context.path(file, "step") : undefined;
  return {
    flux: path(FLUXES.heat)!,
    species: path(FLUXES.species),
    temperature: mean("T"),
    volume: volume ?? mean("V"),
  };
}
