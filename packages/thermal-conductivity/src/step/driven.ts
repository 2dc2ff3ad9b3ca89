// The three approaches that keep up a temperature gradient.
import { alignColumns, type DrivenRun, type StepContext } from "@seamm-ts/seamm-core";
import type { Graph, Line } from "@seamm-ts/seamm-core/graphs";
import { analyzeProfiles, type ProfileAnalysis } from "../kernels/profile.js";
import { mean } from "../kernels/series/arrays.js";
import { citationsFor } from "./citations.js";
import { brief, type Finding } from "./finding.js";
import type { Settings } from "./parameters.js";
import { collectRuns } from "./runs.js";

function describe(found: ProfileAnalysis, { axis }: DrivenRun): string {
  const answer = (holds: boolean): string => (holds ? "yes" : "no");
  const rows = [
    [
      "Standard error",
      `${found.stderr.toPrecision(2)} W/m/K: ${found.blockError.toPrecision(2)} from blocks, and at least ${found.thermalError.toPrecision(2)} from thermal noise`,
    ],
    [
      "Temperature",
      `${found.temperature.toFixed(1)} K, with ${found.difference.toFixed(1)} K from the cold layer to the hot`,
    ],
    [`Gradient along ${axis}`, `${found.gradient.toPrecision(3)} K/Å`],
    ["Heat flux", `${found.flux.toExponential(2)} W/m²`],
    [
      "Steady state",
      `${answer(found.steady)}, leaving out the first ${Number(found.discarded.toPrecision(3))} ps of each run`,
    ],
    ["Linear", answer(found.linear)],
    [
      "Energy drift",
      `${(100 * found.drift).toFixed(1)}% of the heat moved${found.drifts ? "" : ", which is small or within thermal noise"}`,
    ],
  ];
  return `${brief(found)}\n${alignColumns(rows.map(([name, text]) => [`  ${name}`, text!]))}`;
}

function profileGraph(
  { profile: { positions, temperatures, errors, sides }, gradient }: ProfileAnalysis,
  { axis }: DrivenRun,
): Graph {
  const fits = sides.map((all, k): Line => {
    const side = all.filter((layer) => !Number.isNaN(temperatures[layer]));
    const x = side.map((layer) => positions[layer]!);
    const [middle, level] = [mean(x), mean(side.map((layer) => temperatures[layer]!))];
    const y = x.map((place) => level + (k === 0 ? gradient : -gradient) * (place - middle));
    return { name: k === 0 ? "fit, rising" : "fit, falling", x, y, style: "dashed", colour: 1 };
  });
  return {
    name: "Profile",
    title: "Temperature profile",
    x: { label: `${axis} (Å)` },
    y: { label: "T (K)" },
    lines: [{ name: "layers", x: positions, y: temperatures, error: errors, style: "points" }, ...fits],
  };
}

function historyGraphs(runs: readonly DrivenRun[]): Graph[] {
  const { blockTime, heat, temperatures } = runs[0]!;
  const x = Array.from(heat, (_, block) => block * blockTime);
  const overRuns = (value: (run: DrivenRun, block: number) => number, count = x.length): number[] =>
    x.slice(0, count).map((_, block) => mean(runs.map((run) => value(run, block))));
  const hot = temperatures[0]!.length / 2;
  const differences = overRuns(
    (run, block) => run.temperatures[block]![hot]! - run.temperatures[block]![0]!,
    x.length - 1,
  );
  const time = { label: "Time (ps)" };
  return [
    {
      name: "SteadyState",
      title: "Approach to the steady state",
      x: time,
      y: { label: "Hot − cold (K)" },
      lines: [{ name: "mean of the runs", x: x.slice(1), y: differences }],
    },
    {
      name: "Heat",
      title: "Heat moved, and energy drift",
      x: time,
      y: { label: "kcal/mol" },
      lines: [
        { name: "heat moved", x, y: overRuns((run, block) => run.heat[block]!) },
        {
          name: "change in total energy",
          x,
          y: overRuns((run, block) => run.energy[block]! - run.energy[0]!),
        },
      ],
    },
  ];
}

/** The parameter that sets the strength of the drive, with a value for a difference of a fifth of the temperature. */
function gentler(
  { approach, swapInterval, deltaT, heatRate }: Settings,
  { difference, temperature }: ProfileAnalysis,
): string {
  const excess = Math.max(2, difference / (0.2 * temperature));
  // Each swap moves more heat when they are rarer, so the interval has to grow faster than the difference should fall.
  if (approach === "rnemd")
    return `try a "swap frequency" of ${Number((swapInterval * excess ** 2).toPrecision(1))} fs`;
  if (approach === "heat" && heatRate !== "automatic")
    return `try a "heat rate" of ${(heatRate / excess).toPrecision(1)} kcal/mol/fs`;
  return `try a "deltaT" of ${Number((deltaT / excess).toPrecision(1))} K`;
}

export async function measureDriven(context: StepContext, settings: Settings): Promise<Finding> {
  const { runs, model } = await collectRuns<DrivenRun>(context, settings, {
    read(result) {
      if ("temperatures" in result) return result;
      throw new Error("the sub-step ran at equilibrium, though it was asked for a temperature gradient");
    },
    summary: (some) => brief(analyzeProfiles(some)),
  });
  const found = analyzeProfiles(runs);
  context.cite(...citationsFor(settings));
  const { warnings: notes, ...details } = found;
  const warnings = notes.map((note) =>
    note.includes("more gently") ? `${note}: ${gentler(settings, found)}` : note,
  );
  return {
    ...found,
    model,
    warnings,
    runs: runs.length,
    report: describe(found, runs[0]!),
    graphs: [profileGraph(found, runs[0]!), ...historyGraphs(runs)],
    details,
  };
}
