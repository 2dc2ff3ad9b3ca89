// The files that a run writes as it goes, in Python SEAMM's layout.
import type { EnergyExpression } from "@seamm-ts/ff-util";
import { elementSymbol } from "@seamm-ts/molsystem";
import { DUMP_HEADING } from "../dump.js";
import type { Simulation } from "../simulation.js";
import { type Columns, heatFluxColumns, speciesFluxColumns } from "./flux.js";
import { FAMILIES, type Family, type Plan } from "./parameters.js";
import { stateColumns } from "./state.js";

/** The state is read back whole. */
const MOST_SAMPLES = 1_000_000;

export interface Recorder {
  readonly file: string;
  /** The steps between its records. */
  readonly every: number;
  /** The lines at its top, for a run of so many steps. A dump has none. */
  heading(steps: number): string[];
  /** What writes it to a path. */
  commands(path: string, steps: number): string[];
  /** In a part that starts at this step: the lines of the heading, and of a record that the part before ended with. */
  linesBeforeNews(start: number): number;
  /** How many lines it has after a run from one step to another. */
  lines(start: number, end: number): number;
}

export interface Recording {
  /** The computes and variables that the recorders use. */
  readonly definitions: readonly string[];
  readonly recorders: readonly Recorder[];
  /** The names of the state's columns, after the step. */
  readonly columns: readonly string[];
  readonly state?: Recorder;
}

export const FLUXES = { heat: "heat_flux.trj", species: "species_flux.trj" };
export const TRAJECTORY = { frames: "trajectory.dump_trj", states: "trajectory.trj" };

const idOf = (file: string): string => `write_${file.replace(/\W/g, "_")}`;

class Builder {
  readonly definitions: string[] = [];
  readonly recorders: Recorder[] = [];

  constructor(
    private readonly timeStep: number,
    private readonly expression: EnergyExpression,
  ) {}

  /** `fix ave/time` with one sample to a row, so that the rows are snapshots. */
  table(
    file: string,
    every: number,
    about: object,
    titles: readonly string[],
    values: Iterable<string>,
  ): Recorder {
    const isVector = titles.length > 1;
    const spacing = Number((every * this.timeStep).toPrecision(12));
    const time = spacing < 1000 ? { dt: spacing, tunits: "fs" } : { dt: spacing / 1000, tunits: "ps" };
    const heading = (steps: number): string[] => [
      `!MolSSI ${isVector ? "vector_" : ""}trajectory 2.0 ${JSON.stringify({ code: "LAMMPS", ...about, ...time, nsteps: Math.floor(steps / every) })}`,
      ...titles,
    ];
    const sample = `fix ${idOf(file)} all ave/time ${every} 1 ${every} ${[...values].join(" ")}${isVector ? " mode vector" : ""}`;
    const commands = (path: string, steps: number): string[] => [
      `${sample} format " %.10g" file ${path} ${heading(steps)
        .map((line, k) => `title${k + 1} '${line}'`)
        .join(" ")}`,
    ];
    const lines = isVector ? new Set(this.expression.molecules).size + 1 : 1;
    return this.add({ file, every, heading, commands }, lines);
  }

  columns(file: string, every: number, about: object, { commands, values }: Columns): void {
    this.definitions.push(...commands);
    this.table(file, every, about, [[...values.keys()].join(" ")], values.values());
  }

  dump(file: string, every: number, columns: string, more = ""): void {
    const commands = (path: string): string[] => [
      `dump ${idOf(file)} all custom ${every} ${path} id ${columns}`,
      `dump_modify ${idOf(file)} sort id format float %.10g${more}`,
    ];
    this.add({ file, every, heading: () => [], commands }, DUMP_HEADING + this.expression.atomCount);
  }

  private add(recorder: Omit<Recorder, "linesBeforeNews" | "lines">, linesOfRecord: number): Recorder {
    const repeats = (start: number): boolean => start > 0 && start % recorder.every === 0;
    this.recorders.push({
      ...recorder,
      linesBeforeNews: (start) => recorder.heading(0).length + (repeats(start) ? linesOfRecord : 0),
      lines: (start, end) =>
        recorder.heading(0).length +
        linesOfRecord * (Math.floor(end / recorder.every) - Math.ceil(start / recorder.every) + 1),
    });
    return this.recorders.at(-1)!;
  }
}

/** `steps` is the planned length, which spaces the trajectories that are asked for by number. `longest` is the most that it may become. */
export function recordingFor(
  simulation: Simulation,
  plan: Plan,
  timeStep: number,
  steps: number,
  longest: number,
): Recording {
  const { kind, heat, squeeze } = plan;
  // A heat flux is of no use without its mean temperature.
  const sampling =
    plan.sampling === "none" && plan.heatFlux !== "never" ? (steps * timeStep) / 1000 : plan.sampling;
  const builder = new Builder(timeStep, simulation.expression);
  const spaced = (interval: number): number => Math.max(1, Math.round(interval / timeStep));
  const when = (family: Family, add: (every: number, about: object) => void): void => {
    if (plan[family] === "never") return;
    const every =
      plan[family] === "interval"
        ? spaced(plan[`${family}Interval`])
        : Math.max(1, Math.floor(steps / plan[`${family}Samples`]));
    if (!simulation.structure.cell && (family === "heatFlux" || family === "shearStress")) {
      throw new Error(`"${FAMILIES[family]}" is for each unit of volume, so it needs a periodic cell`);
    }
    add(every, { type: FAMILIES[family] });
  };

  const { commands, values } = stateColumns(simulation, plan);
  builder.definitions.push(...commands);
  const targets = {
    type: kind.toUpperCase(),
    ...(heat && { T0: heat.T0, T1: heat.T1 }),
    ...(squeeze?.stress === "isotropic" && {
      P0: squeeze.Pinitial,
      P1: squeeze.anneal ? squeeze.Pfinal : squeeze.Pinitial,
    }),
  };
  const addState = (file: string, every: number): Recorder =>
    builder.table(file, every, targets, [["tstep", ...values.keys()].join(" ")], values.values());
  const state =
    sampling === "none" ? undefined : addState(`${kind}_state.trj`, Math.min(steps, spaced(sampling)));
  if (state && longest / state.every > MOST_SAMPLES) {
    throw new Error(
      `"sampling": the run would have more than ${MOST_SAMPLES} samples, which is the limit. Sample less often`,
    );
  }
  addState(`${kind}_summary.trj`, Math.max(1, Math.floor(steps / 10)));

  when("atomicPositions", (every) => builder.dump("atomic_positions.dump_trj", every, "xu yu zu"));
  when("atomicVelocities", (every) => builder.dump("atomic_velocities.dump_trj", every, "vx vy vz"));
  if (plan.comPositions !== "never" || plan.comVelocities !== "never")
    builder.definitions.push("compute molecules all chunk/atom molecule");
  for (const [family, compute, file] of [
    ["comPositions", "com", "com_positions.trj"],
    ["comVelocities", "vcm", "com_velocities.trj"],
  ] as const) {
    when(family, (every, about) => {
      builder.definitions.push(`compute ${compute} all ${compute}/chunk molecules`);
      builder.table(
        file,
        every,
        about,
        ["! step, number of molecules", "! molecule x y z"],
        [`c_${compute}[*]`],
      );
    });
  }
  when("heatFlux", (every, about) => {
    builder.columns(FLUXES.heat, every, about, heatFluxColumns(simulation, plan));
    const mixture = speciesFluxColumns(simulation);
    if (mixture)
      builder.columns(
        FLUXES.species,
        every,
        { type: "species flux", units: "kg/m^2/s", species: mixture.species },
        mixture,
      );
  });
  when("shearStress", (every, about) => {
    const shear = new Map(["xy", "xz", "yz"].map((axes, k) => [`P${axes}`, `c_thermo_press[${k + 4}]`]));
    builder.columns("shear_stress.trj", every, about, { commands: [], values: shear });
  });
  when("trajectory", (every) => {
    const elements = simulation.expression.particleTypes.map(({ atomicNumber }) =>
      elementSymbol(atomicNumber),
    );
    const extra = `${plan.trajectoryForces || plan.extxyz ? " fx fy fz" : ""}${plan.trajectoryVelocities ? " vx vy vz" : ""}`;
    builder.dump(TRAJECTORY.frames, every, `element q xu yu zu${extra}`, ` element ${elements.join(" ")}`);
    addState(TRAJECTORY.states, every);
  });
  return {
    definitions: builder.definitions,
    recorders: builder.recorders,
    columns: [...values.keys()],
    state,
  };
}
