// A dynamics sub-step: one run of LAMMPS or, until properties converge, several that continue one another.
import type { Structure } from "@seamm-ts/molsystem";
import { messageOf, type Outcome, type StepContext } from "@seamm-ts/seamm-core";
import { timeStepFor } from "../definitions.js";
import { readTable } from "../dump.js";
import { warnOfTruncation } from "../point.js";
import { commonResults } from "../results.js";
import { requestOf, sessionOf } from "../session.js";
import { type Finish, Simulation, thermoCommands } from "../simulation.js";
import { hasNoSpin, requireMovable, temperatureCommands } from "../temperature.js";
import { readAccuracies, shortfalls } from "./accuracy.js";
import { averagesOf, reportAverages, type Sampled } from "./analysis.js";
import { Drive } from "./drive.js";
import { FORCES_BEFORE_SHAKE } from "./flux.js";
import { useFrames } from "./frames.js";
import { integratorCommands, pressureTargets } from "./integrator.js";
import type { Plan } from "./parameters.js";
import { type Recorder, type Recording, recordingFor } from "./recorders.js";
import { centralTemperature, fluxFiles, makeIndependent, planFor, requireSuitable } from "./request.js";

/** What LAMMPS takes in one run. */
const MOST_STEPS = 2 ** 31 - 1;
const USUAL_TEMPERATURE = 298.15;

const ps = (fs: number): string => `${Number((fs / 1000).toPrecision(6))} ps`;

function afterLines(text: string, count: number): string {
  let at = 0;
  for (let line = 0; line < count; line++) at = text.indexOf("\n", at) + 1;
  return text.slice(at);
}

class Run {
  /** The steps done so far. */
  steps = 0;
  seconds = 0;
  /** The step that each part started from. */
  private readonly starts: number[] = [];
  private stateRows = "";

  constructor(
    private readonly first: Simulation,
    private readonly plan: Plan,
    private readonly timeStep: number,
    private readonly recording: Recording,
    private readonly drive?: Drive,
  ) {}

  /** A run that may be continued keeps each part in a folder, under names that no search for the whole will find. */
  private pathOf({ file }: Recorder): string {
    return this.plan.runControl === "converge" ? `${file}.part` : file;
  }

  async advance(steps: number, from?: Structure): Promise<Finish> {
    const { plan, timeStep, recording, first, drive } = this;
    const { context } = first;
    const simulation = from
      ? await Simulation.prepare(context, { moving: true, shear: plan.squeeze?.shear, structure: from })
      : first;
    const end = this.steps + steps;
    const flux = plan.heatFlux !== "never";
    const kicks = plan.heat?.thermostat === "Langevin" || plan.heat?.thermostat === "csld";
    const finish = await simulation.run({
      commands: [
        `timestep ${timeStep}`,
        ...thermoCommands(Math.max(1, Math.floor(steps / 100))),
        ...temperatureCommands(
          first,
          kicks ? "free" : !first.structure.cell && hasNoSpin(first) ? "no drift or spin" : "no drift",
        ),
        // A centre of mass that moves adds a constant to the flux.
        ...(flux || drive ? ["velocity all zero linear"] : []),
        ...integratorCommands(
          simulation,
          plan,
          timeStep,
          this.starts.length,
          flux && first.constraints.fix ? [FORCES_BEFORE_SHAKE] : (drive?.beforeShake() ?? []),
        ),
        ...recording.definitions,
        ...(drive?.afterIntegrator() ?? []),
        ...recording.recorders.flatMap((recorder) => recorder.commands(this.pathOf(recorder), end)),
        `run ${steps}`,
        ...(kicks ? ["velocity all zero linear"] : []),
      ],
      outputs: [...(recording.state ? [this.pathOf(recording.state)] : []), ...(drive?.outputs ?? [])],
      folder: plan.runControl === "converge" ? `part_${this.starts.length + 1}` : undefined,
      firstStep: this.steps,
      dump: `${plan.kind}.dump`,
      isLong: steps * simulation.expression.atomCount >= 1e6,
      onThermo: ({ Step = 0, Temp = 0, Density = 0 }) =>
        context.progress(
          `${ps(Step * timeStep)} of ${ps(end * timeStep)}, ${Temp.toFixed(1)} K${plan.squeeze ? `, ${Density.toFixed(4)} g/mL` : ""}`,
        ),
    });
    const { state } = recording;
    if (state)
      this.stateRows += afterLines(finish.files[this.pathOf(state)]!, state.linesBeforeNews(this.steps));
    this.starts.push(this.steps);
    this.steps = end;
    this.seconds += finish.seconds;
    return finish;
  }

  sampled(): Sampled | undefined {
    const { state, columns } = this.recording;
    if (!state) return undefined;
    const [series, spacing] = [readTable(this.stateRows, columns), state.every * this.timeStep];
    return {
      series,
      spacing,
      averages: averagesOf(series, spacing, this.first.structure.cell !== undefined),
    };
  }

  /** Puts the parts of each file together in the sub-step's folder. */
  join(): void {
    const { context } = this.first;
    for (const recorder of this.recording.recorders) {
      const heading = recorder.heading(this.steps);
      context.writeFile(recorder.file, heading.map((line) => `${line}\n`).join(""));
      for (const [part, start] of this.starts.entries()) {
        const text = new TextDecoder().decode(context.readFile(`part_${part + 1}/${this.pathOf(recorder)}`));
        context.writeFile(recorder.file, afterLines(text, recorder.linesBeforeNews(start)), { append: true });
      }
    }
  }
}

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
  const sampledNames = recording.columns.filter((name) => name !== "t" && (structure.cell || name !== "P"));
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
  let finish = await run.advance(steps);
  let sampled = run.sampled();
  while (accuracies.length > 0) {
    const lacking = shortfalls(accuracies, sampled!.averages);
    const state = `${ps(run.steps * timeStep)}: ${lacking.map(({ text }) => text).join("; ")}`;
    if (lacking.length === 0 || run.steps >= longest) {
      if (lacking.length > 0) context.warn(`the accuracy was not reached in the maximum time of ${state}`);
      else context.print(`The accuracy was reached in ${ps(run.steps * timeStep)}.`);
      run.join();
      break;
    }
    context.print(`Going on after ${state}.`);
    const total = Math.min(longest, Math.ceil(run.steps * Math.max(...lacking.map(({ factor }) => factor))));
    finish = await run.advance(total - run.steps, { ...finish.structure, velocities: finish.velocities });
    sampled = run.sampled();
  }

  if (plan.squeeze) {
    await Simulation.prepare(context, { moving: false, structure: finish.structure }).catch(
      (error: unknown) =>
        context.warn(`the cell shrank too far for these results to be trusted. ${messageOf(error)}`),
    );
  }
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
