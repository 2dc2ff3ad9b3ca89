// One run of LAMMPS or, until properties converge, several that continue one another.
import type { Structure } from "@seamm-ts/molsystem";
import { readTable } from "../dump.js";
import { type Finish, Simulation, thermoCommands } from "../simulation.js";
import { hasNoSpin, temperatureCommands } from "../temperature.js";
import { type Accuracy, shortfalls } from "./accuracy.js";
import { averagesOf, type Sampled } from "./analysis.js";
import type { Drive } from "./drive.js";
import { FORCES_BEFORE_SHAKE } from "./flux.js";
import { integratorCommands } from "./integrator.js";
import type { Plan } from "./parameters.js";
import type { Recorder, Recording } from "./recorders.js";

export const ps = (fs: number): string => `${Number((fs / 1000).toPrecision(6))} ps`;

function afterLines(text: string, count: number): string {
  let at = 0;
  for (let line = 0; line < count; line++) at = text.indexOf("\n", at) + 1;
  return text.slice(at);
}

export class Run {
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

  /** Runs `steps`, and then goes on until the accuracies are reached or `longest` steps are done. */
  async complete(
    steps: number,
    longest: number,
    accuracies: readonly Accuracy[],
  ): Promise<{ finish: Finish; sampled: Sampled | undefined }> {
    const { context } = this.first;
    let finish = await this.advance(steps);
    let sampled = this.sampled();
    if (accuracies.length === 0) return { finish, sampled };
    for (;;) {
      const lacking = shortfalls(accuracies, sampled!.averages);
      const time = ps(this.steps * this.timeStep);
      const state = `${time}: ${lacking.map(({ text }) => text).join("; ")}`;
      if (lacking.length === 0 || this.steps >= longest) {
        if (lacking.length > 0) context.warn(`the accuracy was not reached in the maximum time of ${state}`);
        else context.print(`The accuracy was reached in ${time}.`);
        this.join();
        return { finish, sampled };
      }
      context.print(`Going on after ${state}.`);
      const total = Math.min(
        longest,
        Math.ceil(this.steps * Math.max(...lacking.map(({ factor }) => factor))),
      );
      finish = await this.advance(total - this.steps, { ...finish.structure, velocities: finish.velocities });
      sampled = this.sampled();
    }
  }

  /** A run that may be continued keeps each part in a folder, under names that no search for the whole will find. */
  private pathOf({ file }: Recorder): string {
    return this.plan.runControl === "converge" ? `${file}.part` : file;
  }

  private async advance(steps: number, from?: Structure): Promise<Finish> {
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
      lines: {
        ...Object.fromEntries(recording.recorders.map((it) => [this.pathOf(it), it.lines(this.steps, end)])),
        ...drive?.lines(steps),
      },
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

  private sampled(): Sampled | undefined {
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
  private join(): void {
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
