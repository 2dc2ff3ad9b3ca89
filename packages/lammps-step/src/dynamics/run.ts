import type { Outcome, StepContext } from "@seamm-ts/seamm-core";
import { timeStepFor } from "../definitions.js";
import { warnOfTruncation } from "../point.js";
import { commonResults } from "../results.js";
import { requestOf, sessionOf } from "../session.js";
import { Simulation } from "../simulation.js";
import { requireMovable } from "../temperature.js";
import { readAccuracies } from "./accuracy.js";
import { isAveraged, reportAverages } from "./analysis.js";
import { Drive } from "./drive.js";
import { useFrames } from "./frames.js";
import { pressureTargets } from "./integrator.js";
import type { Plan } from "./parameters.js";
import { ps, Run } from "./parts.js";
import { recordingFor } from "./recorders.js";
import { centralTemperature, fluxFiles, makeIndependent, planFor, requireSuitable } from "./request.js";

/** What LAMMPS takes in one run. */
const MOST_STEPS = 2 ** 31 - 1;
const USUAL_TEMPERATURE = 298.15;

function describe(
  { context, structure, constraints }: Simulation,
  { heat, squeeze }: Plan,
  steps: number,
  timeStep: number,
): void {
  const range = (from: number, to: number, units: string): string =>
    from === to ? `at ${from} ${units}` : `from ${from} to ${to} ${units}`;
  const pressure =
    squeeze?.stress === "general"
      ? `with the pressures (start, end, damping) ${pressureTargets(squeeze, (text) => context.warn(text))}`
      : squeeze && range(squeeze.Pinitial, squeeze.anneal ? squeeze.Pfinal : squeeze.Pinitial, "atm");
  const parts = [
    `${ps(steps * timeStep)} in ${steps} steps of ${timeStep} fs`,
    heat ? `${range(heat.T0, heat.T1, "K")} (${heat.thermostat})` : "at constant energy",
    squeeze && `${pressure} (${squeeze.barostat})`,
    constraints.count > 0 && `with ${constraints.count} constraints`,
    !structure.velocities?.some(Boolean) && "starting at rest",
  ];
  context.print(`${parts.filter(Boolean).join(", ")}.`);
  if (heat && heat.T0 !== heat.T1 && heat.T1 === USUAL_TEMPERATURE) {
    context.warn(
      `the temperature ramps from ${heat.T0} K to the default T1 of ${USUAL_TEMPERATURE} K. For a constant temperature, set T1 as well`,
    );
  }
}

export async function runDynamics(context: StepContext, given: Plan): Promise<Outcome> {
  const request = requestOf(context);
  if (request) await makeIndependent(context, request);
  const simulation = await Simulation.prepare(context, { moving: true, shear: given.squeeze?.shear });
  const { structure, expression, model } = simulation;
  if (request) requireSuitable(simulation, request);
  if (given.heat) sessionOf(context).temperature = given.heat.T1;
  requireMovable(simulation);
  warnOfTruncation(simulation);
  if (given.squeeze && !structure.cell)
    throw new Error("NPT needs a periodic cell. Make one with Packmol, or use NVT");
  const timeStep = timeStepFor(given.timeStep, expression.particleTypes);
  const honoured = given.kind === "heat_flux" || given.heatFlux !== "never" ? request : undefined;
  const plan = honoured ? planFor(given, honoured, simulation, timeStep) : given;
  const steps = Math.round((1000 * plan.time) / timeStep);
  const longest = plan.runControl === "converge" ? Math.round((1e6 * plan.maximumTime) / timeStep) : steps;
  if (steps < 1 || longest > MOST_STEPS)
    throw new Error(
      `"time": a run has from 1 to ${MOST_STEPS} steps, but this has ${longest} of ${timeStep} fs`,
    );
  const recording = recordingFor(simulation, plan, timeStep, steps, longest);
  const accuracies = plan.runControl === "converge" ? readAccuracies(plan.accuracies) : [];
  const sampledNames = recording.columns.filter((name) => isAveraged(name, structure.cell !== undefined));
  const unsampled = accuracies.find(({ key }) => !sampledNames.includes(key));
  if (unsampled)
    throw new Error(
      `"control_properties": this run does not sample ${unsampled.key}. It has ${sampledNames.join(", ")}`,
    );
  const drive =
    honoured?.drive &&
    new Drive(simulation, honoured.drive, centralTemperature(simulation, honoured), timeStep, steps);
  describe(simulation, plan, steps, timeStep);

  const run = new Run(simulation, plan, timeStep, recording, drive);
  const { finish, sampled } = await run.complete(steps, longest, accuracies);

  if (plan.squeeze) await simulation.checkCell(finish.structure);
  const common = commonResults(simulation, { ...finish, seconds: run.seconds });
  // With a barostat, the last frame's cell must not pass for an average.
  const last = plan.squeeze ? Object.fromEntries(recording.columns.map((name) => [name, undefined])) : {};
  const constants: Record<string, number> = structure.cell && !plan.squeeze ? { V: Number(common.V) } : {};
  const expected = { conservesEnergy: !plan.heat && drive?.conservesEnergy !== false, settles: !request };
  const averages = sampled ? await reportAverages(context, plan, sampled, constants, expected) : {};
  if (drive) honoured?.deliver(model, drive.read(finish.files));
  else if (honoured && plan.heatFlux !== "never")
    honoured.deliver(model, fluxFiles(context, recording, sampled!, constants.V));
  await simulation.store({ ...finish.structure, velocities: finish.velocities }, plan);
  await useFrames(simulation, plan, recording.columns);
  const effort = { t: run.seconds, np: finish.processes, nsteps: run.steps, natoms: expression.atomCount };
  const named = Object.entries(effort).map(([name, value]) => [`${name}_${plan.kind}`, value]);
  return {
    model,
    results: { ...common, ...last, ...averages, ...Object.fromEntries(named) },
    properties: plan.structure !== "discard",
  };
}
