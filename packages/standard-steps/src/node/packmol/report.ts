import { alignColumns, type Citation } from "@seamm-ts/seamm-core";
import type { Component } from "./components.js";
import { volumeOf } from "./geometry.js";
import { DEFAULT_DENSITY, type Settings, TOLERANCE } from "./parameters.js";
import type { Plan } from "./plan.js";
import { isProportional } from "./problems.js";

/** The relative change by rounding that is worth a warning. */
const NOTABLE = 0.02;

export const CITATION: Citation = {
  key: "Packmol",
  authors: ["Martínez, L.", "Andrade, R.", "Birgin, E. G.", "Martínez, J. M."],
  title: "PACKMOL: A package for building initial configurations for molecular dynamics simulations",
  journal: "Journal of Computational Chemistry",
  volume: "30",
  pages: "2157-2164",
  year: 2009,
  doi: "10.1002/jcc.21224",
};

const figure = (value: number): string => (value >= 0.1 ? value.toFixed(4) : value.toPrecision(4));

/** Where the plan is not what the settings seem to ask for. */
export function* warningsOf(
  settings: Settings,
  components: readonly Component[],
  plan: Plan,
): Generator<string> {
  const { amount, dimensions, gap, a, b, c, aRatio, bRatio, cRatio } = settings;
  const { region, counts } = plan;
  const hasOwnCell = components.some(({ structure }) => structure.cell);
  for (const [k, { label }] of components.entries())
    if (counts[k] === 0)
      yield `${label} is left out, since its share rounds to no molecule. Pack more molecules`;

  const asked = (name: "density" | "pressure"): number => Number(settings[name].toPrecision(6));
  for (const [name, rule, units] of [
    ["density", "density", "g/mL"],
    ["pressure", "gas", "atm"],
  ] as const) {
    if (amount === rule && Math.abs(plan[name] / settings[name] - 1) > NOTABLE)
      yield `with whole molecules the ${name} is ${figure(plan[name])} ${units}, not ${asked(name)}. A larger size comes closer`;
  }
  const usesDensity = amount === "density" || (dimensions === "density" && !hasOwnCell);
  if (!usesDensity && asked("density") !== DEFAULT_DENSITY)
    yield `the "density" of ${asked("density")} g/mL is not used, since the size and the amount are fixed without it. They give ${figure(plan.density)} g/mL`;
  if (hasOwnCell && ["explicit", "volume"].includes(dimensions))
    yield 'the "dimensions" are not used, since a periodic solute brings its own cell';
  const ratios = [aRatio, bRatio, cRatio] as const;
  if (!hasOwnCell && !isProportional(ratios) && !isProportional([a, b, c], ratios))
    yield `the sides are as ${ratios.join(" : ")}. Python SEAMM ignores these ratios, and would make a cube`;
  if (region.kind !== "cell" && gap !== TOLERANCE)
    yield 'the "gap" is not used, since the region is not periodic';
  const charge = components.reduce((sum, { structure }, k) => sum + counts[k]! * structure.charge, 0);
  if (region.kind === "cell" && charge !== 0)
    yield `the cell has a net charge of ${charge}. For a neutral one, choose an amount that the ions' ratio divides`;
}

export function describePlan(
  components: readonly Component[],
  { region, counts, atoms, density }: Plan,
): string {
  const sides = region.sides.map((side) => side.toFixed(4));
  const where = {
    cell: `a periodic cell of ${sides.join(" × ")} Å`,
    box: `a box of ${sides.join(" × ")} Å`,
    sphere: `a sphere ${sides[0]} Å across`,
  }[region.kind];
  const fluid = (of: (k: number) => number): number =>
    components.reduce((sum, { isSolute }, k) => sum + (isSolute ? 0 : of(k)), 0);
  const [molecules, ratios] = [fluid((k) => counts[k]!), fluid((k) => components[k]!.ratio)];
  const percent = (part: number): string => (100 * part).toFixed(2);
  const rows = components.map(({ label, isSolute, ratio }, k) => [
    `  ${label}`,
    `${counts[k]}`,
    ...(isSolute ? ["solute", ""] : [percent(counts[k]! / molecules), percent(ratio / ratios)]),
  ]);
  return [
    `Packed ${atoms} atoms into ${where}: ${volumeOf(region).toFixed(1)} Å^3 at ${figure(density)} g/mL.`,
    alignColumns([["  Molecule", "Number", "mol %", "Asked"], ...rows], "lrrr"),
  ].join("\n");
}
