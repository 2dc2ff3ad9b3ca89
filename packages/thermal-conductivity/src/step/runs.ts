// The independent runs, side by side.
import type { Configuration } from "@seamm-ts/molsystem";
import {
  type DrivenRun,
  type FluxFiles,
  HEAT_TRANSPORT,
  type HeatTransportRequest,
  messageOf,
  type StepContext,
} from "@seamm-ts/seamm-core";
import type { Settings } from "./parameters.js";
import { driveOf } from "./protocol.js";

const NO_FLUX =
  "no sub-step recorded the heat flux. End the sub-flowchart with LAMMPS and its HeatFlux sub-step";

/** Each run gets a configuration of its own. Leaving makes the first one current again. */
function branch(context: StepContext): { enter(fork: StepContext, name: string): void; leave(): void } {
  if (!context.current.structure) return { enter() {}, leave() {} };
  const [structure, { systemName, configurationName }] = [context.structure(), context.current];
  let original: Configuration | undefined;
  context.commit(({ database }) => {
    original = database.system?.configuration;
  });
  const goBack = (from: StepContext): void =>
    from.commit(({ database }) => {
      if (!original) return;
      database.system = original.system;
      original.system.configuration = original;
    });
  return {
    enter(fork, name) {
      goBack(fork);
      fork.place(structure, { handling: "configuration", systemName, configurationName: name });
    },
    leave() {
      goBack(context);
      context.place(structure, {
        handling: "overwrite",
        systemName,
        configurationName,
        keepProperties: true,
      });
    },
  };
}

export interface Collector<Run> {
  read(result: FluxFiles | DrivenRun): Run;
  /** A line on the runs so far. */
  summary(runs: readonly Run[]): string;
}

/** The runs that finished, in order, and their forcefield. */
export async function collectRuns<Run>(
  context: StepContext,
  settings: Settings,
  collector: Collector<Run>,
): Promise<{ runs: Run[]; model: string }> {
  const items = Array.from({ length: settings.runs }, (_, run) => ({
    run,
    folder: `run_${String(run + 1).padStart(String(settings.runs).length, "0")}`,
    label: `run ${run + 1}`,
  }));
  const common = {
    runs: settings.runs,
    temperature: settings.T,
    drive: driveOf(settings),
    automaticSampling: context.usesDefaultSteps,
  };
  const finished = new Map<number, Run>();
  const inOrder = (): [number, Run][] => [...finished].sort(([a], [b]) => a - b);
  const branches = branch(context);
  let [model, firstFailure] = ["", ""];
  let hopeless: Error | undefined;
  await context.forEach(items, settings.errors, async (fork, { run, label }) => {
    if (hopeless) throw hopeless;
    finished.delete(run);
    branches.enter(fork, label);
    let result: FluxFiles | DrivenRun | undefined;
    const request: HeatTransportRequest = {
      ...common,
      run,
      deliver(name, found) {
        if (result)
          throw new Error("an earlier sub-step of this run has recorded the heat flux already. Only one may");
        [model, result] = [name, found];
      },
    };
    await fork.runSteps({ [HEAT_TRANSPORT]: request }).catch((error: unknown) => {
      if (run === 0) firstFailure = `. The first failed in ${messageOf(error)}`;
      throw error;
    });
    if (!result) {
      hopeless = new Error(NO_FLUX);
      throw hopeless;
    }
    finished.set(run, collector.read(result));
    // Said in the order of the runs, so that the report is the same on any number of cores.
    fork.commit(() => {
      const soFar = inOrder().flatMap(([other, it]) => (other <= run ? [it] : []));
      if (soFar.length < settings.runs)
        context.print(`With ${soFar.length} of ${settings.runs} runs: ${collector.summary(soFar)}`);
    });
  });
  branches.leave();
  // When a failure ends the step, a later run that happened to finish first does not count.
  const runs = inOrder().filter(([run], place) => settings.errors !== "exit" || run === place);
  if (runs.length === 0)
    throw hopeless ?? new Error(`no run finished, so there is no conductivity${firstFailure}`);
  if (runs.length < settings.runs)
    context.warn(`the conductivity is from ${runs.length} of the ${settings.runs} runs`);
  return { runs: runs.map(([, run]) => run), model };
}
