// The averages of a run: its report, state.json, graphs and results.
import { alignColumns, type ResultDefinition, type StepContext } from "@seamm-ts/seamm-core";
import { saveGraphs } from "@seamm-ts/seamm-core/graphs";
import { average, meanOf } from "../averages.js";
import { AVERAGED, type Results, STRESSES } from "../results.js";
import type { Plan } from "./parameters.js";

export type Series = ReadonlyMap<string, Float64Array>;
export type Averages = ReadonlyMap<string, ReturnType<typeof average> & { readonly tau: number }>;

const COLUMNS: Readonly<Record<string, ResultDefinition>> = {
  ...AVERAGED,
  Emol: { description: "bonded energy", units: "kcal/mol" },
  N_hbond: { description: "donors and acceptors in range of a hydrogen bond" },
  E_hbond: { description: "energy of hydrogen bonds", units: "kcal/mol" },
};

/** Of the kinetic energy. More than this, and NVE has heated or cooled noticeably. */
const MOST_DRIFT = 0.02;
/** The averages whose being unsettled is worth a warning. */
const WATCHED = ["T", "density", "Epe"];

/** Without a cell the pressure means nothing. */
export function isAveraged(column: string, periodic: boolean): boolean {
  return column !== "t" && (periodic || column !== "P");
}

/** `spacing` is in fs. */
export function averagesOf(series: Series, spacing: number, periodic: boolean): Averages {
  const columns = [...series].filter(([name]) => isAveraged(name, periodic));
  return new Map(
    columns.map(([name, values]) => {
      // The first row is the structure that the run was given.
      const found = average(values.subarray(Math.min(1, values.length - 1)));
      return [name, { ...found, tau: (spacing * Math.max(found.inefficiency - 1, 1)) / 2 }];
    }),
  );
}

function table(averages: Averages, spacing: number): string {
  const rows = [...averages].map(([name, { mean, stderr, start, independent, settled }]) => {
    const digits = stderr > 0 ? Math.min(8, Math.max(0, 1 - Math.floor(Math.log10(stderr)))) : 4;
    const error = Number.isFinite(stderr) ? `± ${stderr.toFixed(digits)}` : "";
    const used = [
      ((start * spacing) / 1000).toFixed(2),
      `${Math.round(independent)}`,
      settled ? "" : "not settled",
    ];
    return [name, mean.toFixed(digits), error, COLUMNS[name]?.units ?? "", ...used];
  });
  return alignColumns([["", "Mean", "Std. error", "", "From (ps)", "Independent", ""], ...rows], "lrllrrl");
}

const isRamp = ({ heat, squeeze }: Plan): boolean => heat?.T0 !== heat?.T1 || squeeze?.anneal === true;

/** What is worth a warning if it turns out otherwise. */
interface Expected {
  readonly conservesEnergy: boolean;
  readonly settles: boolean;
}

function warnings(
  plan: Plan,
  series: Series,
  averages: Averages,
  { conservesEnergy, settles }: Expected,
): string[] {
  if (isRamp(plan)) return [];
  const found: string[] = [];
  const unsettled = WATCHED.filter((name) => averages.get(name)?.settled === false);
  if (settles && unsettled.length > 0 && plan.runControl === "fixed") {
    found.push(
      `the run is too short for ${unsettled.join(", ")} to settle, so take neither the mean nor its error as final`,
    );
  }
  const T = averages.get("T")!;
  if (plan.heat && Math.abs(T.mean - plan.heat.T0) > Math.max(0.05 * plan.heat.T0, 5 * T.stderr)) {
    found.push(
      `the temperature averaged ${T.mean.toFixed(1)} K, not ${plan.heat.T0} K. If the atoms started at rest, add a Velocities sub-step`,
    );
  }
  const energies = series.get("Etot")!;
  const tenth = Math.ceil(energies.length / 10);
  const drift = meanOf(energies.subarray(-tenth)) - meanOf(energies.subarray(0, tenth));
  if (conservesEnergy && Math.abs(drift) > MOST_DRIFT * averages.get("Eke")!.mean + 1e-9) {
    found.push(
      `the total energy drifted by ${drift.toPrecision(2)} kcal/mol, over ${100 * MOST_DRIFT}% of the kinetic energy. Use a shorter time step or a longer cutoff`,
    );
  }
  return found;
}

function resultsOf(averages: Averages): Results {
  const results: Results = {};
  const known = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);
  for (const [suffix, field] of [
    ["", "mean"],
    [",stderr", "stderr"],
    [",tau", "tau"],
    [",inefficiency", "inefficiency"],
  ] as const) {
    for (const [name, found] of averages) results[name + suffix] = known(found[field]);
    const stress = STRESSES.map((name) => results[name + suffix]);
    if (stress.every((it) => it !== undefined)) results[`stress${suffix}`] = stress;
  }
  return results;
}

function graphs(context: StepContext, { kind }: Plan, series: Series, averages: Averages): Promise<void> {
  const x = series.get("t")!.map((fs) => fs / 1000);
  const all = [...averages].map(([name, { mean, stderr, start }]) => {
    const { description = name, units } = COLUMNS[name] ?? {};
    const ends = [x[Math.min(start + 1, x.length - 1)]!, x.at(-1)!];
    const error = Number.isFinite(stderr) ? [2 * stderr, 2 * stderr] : undefined;
    return {
      name,
      title: description[0]!.toUpperCase() + description.slice(1),
      x: { label: "Time (ps)" },
      y: { label: units ? `${name} (${units})` : name },
      lines: [
        { name, x, y: series.get(name)! },
        { name: "mean, with 2 standard errors", x: ends, y: [mean, mean], error, style: "dashed" as const },
      ],
    };
  });
  const title = `LAMMPS ${kind === "heat_flux" ? "heat flux" : kind.toUpperCase()}, step ${context.label}`;
  return saveGraphs(context, { file: "graphs.html", title }, all);
}

export interface Sampled {
  readonly series: Series;
  readonly averages: Averages;
  /** In fs. */
  readonly spacing: number;
}

/** `constants` are what did not change, such as the volume in NVE. `state.json` has them too. */
export async function reportAverages(
  context: StepContext,
  plan: Plan,
  { series, averages, spacing }: Sampled,
  constants: Readonly<Record<string, number>>,
  expected: Expected,
): Promise<Results> {
  context.print(table(averages, spacing));
  if (isRamp(plan))
    context.print("The target changed during the run, so these averages belong to no one state.");
  for (const warning of warnings(plan, series, averages, expected)) context.warn(warning);
  const entries = [...averages].map(
    ([name, { mean, stderr, tau, inefficiency, independent, start, samples, settled }]) => [
      name,
      {
        mean,
        stderr,
        tau,
        inefficiency,
        n_sample: Math.round(independent),
        timestep: spacing,
        few_neff: !settled,
        short_production: start > samples,
      },
    ],
  );
  const fixed = Object.entries(constants).map(([name, mean]) => [name, { mean, stderr: 0 }]);
  context.writeFile("state.json", `${JSON.stringify(Object.fromEntries([...fixed, ...entries]), null, 4)}\n`);
  await graphs(context, plan, series, averages);
  return resultsOf(averages);
}
