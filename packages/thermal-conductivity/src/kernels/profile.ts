// The conductivity from non-equilibrium runs, in which heat flows both ways round a periodic cell from a hot layer to
// a cold one.

import { constants, convert } from "@seamm-ts/units";
import { mean, sum } from "./series/arrays.js";
import type { Estimate, Recommendation } from "./types.js";

/** One run, in equal blocks of time. The first layer is the cold one, and the first of the second half the hot one. */
export interface ProfileRun {
  /** For each block, each layer's temperature in K. NaN where a layer was empty. */
  readonly temperatures: readonly ArrayLike<number>[];
  /** At the start and after each block, in kcal/mol: the heat moved so far, and the total energy. */
  readonly heat: ArrayLike<number>;
  readonly energy: ArrayLike<number>;
  /** In ps. */
  readonly blockTime: number;
  /** Along the flow, in Å, and across it, in Å². */
  readonly length: number;
  readonly area: number;
  /** It bounds the heat capacity, and so how long a steady state takes. */
  readonly degreesOfFreedom: number;
}

export interface ProfileAnalysis extends Recommendation {
  readonly units: "W/m/K";
  /** The standard error from the scatter of blocks, and that which thermal noise must have. `stderr` is the larger. */
  readonly blockError: number;
  readonly thermalError: number;
  /** In K: the mean, and that of the hot layer less that of the cold. */
  readonly temperature: number;
  readonly difference: number;
  /** In K/Å and W/m². */
  readonly gradient: number;
  readonly flux: number;
  /** The ps left out at the start of each run, while the gradient formed. */
  readonly discarded: number;
  readonly steady: boolean;
  readonly linear: boolean;
  /** The change in total energy while measuring, as a fraction of the heat moved. */
  readonly drift: number;
  /** Whether that is more than it should be. */
  readonly drifts: boolean;
  readonly warnings: readonly string[];
  /** Each layer's middle in Å, with its temperature and standard error in K; and the layers of the two fitted sides. */
  readonly profile: {
    readonly positions: number[];
    readonly temperatures: number[];
    readonly errors: number[];
    readonly sides: number[][];
  };
}

/** How many relaxation times are left out at the start, and the length of a block for the error. */
const SETTLING = 4;
const FEWEST_BLOCKS = 4;
/** The half-width of the interval, as a fraction of κ, above which it is not converged. */
const WIDEST = 0.25;
/** In standard errors: what a run's halves, or a curve and a line, may differ by. */
const SIGNIFICANT = 3.5;
const Z95 = 1.959964;

const indices = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, k) => from + k);

function standardError(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1) / values.length);
}

/** Student's t for 95%, by Cornish and Fisher's series. It is good to 1% from three degrees of freedom. */
function student(freedom: number): number {
  return Z95 + 2.372272 / freedom + 2.822499 / freedom ** 2 + 2.55585 / freedom ** 3;
}

/** The layers between the two slabs, each side from cold to hot. Next to a slab the profile is curved. */
function sidesOf(layers: number): number[][] {
  const margin = layers >= 16 ? 2 : 1;
  const first = indices(margin, layers / 2 - margin + 1);
  return [first, first.map((layer) => layers - layer)];
}

/** The least-squares coefficient of a function of the place along a side, in layers from its middle. */
function coefficient(
  profile: readonly number[],
  side: readonly number[],
  shape: (place: number) => number,
): number {
  const points = side.flatMap((layer, k) =>
    Number.isNaN(profile[layer]) ? [] : [[shape(k - (side.length - 1) / 2), profile[layer]!] as const],
  );
  const centre = mean(points.map(([x]) => x));
  return sum(points.map(([x, y]) => (x - centre) * y)) / sum(points.map(([x]) => (x - centre) ** 2));
}

/** A stretch of one run. */
interface Stretch {
  readonly profile: readonly number[];
  /** In K/Å, and in W/m². */
  readonly gradient: number;
  readonly flux: number;
  /** How much steeper the hot end is than the cold, in K/Å. */
  readonly bend: number;
}

function stretch(run: ProfileRun, from: number, to: number): Stretch {
  const blocks = run.temperatures.slice(from, to);
  const layers = blocks[0]!.length;
  const profile = indices(0, layers).map((layer) =>
    mean(blocks.map((block) => block[layer]!).filter((T) => !Number.isNaN(T))),
  );
  const sides = sidesOf(layers);
  const both = (shape: (place: number) => number): number =>
    mean(sides.map((side) => coefficient(profile, side, shape))) / (run.length / layers);
  // Half of the heat goes each way.
  const rate = (run.heat[to]! - run.heat[from]!) / (2 * run.area * (to - from) * run.blockTime);
  return {
    profile,
    gradient: both((x) => x),
    flux: convert(rate, "kcal/mol/Å^2/ps", "W/m^2"),
    bend: 2 * (sides[0]!.length - 1) * both((x) => x * x),
  };
}

const conductivity = (stretches: readonly Stretch[]): number =>
  sum(stretches.map(({ flux }) => flux)) / (1e10 * sum(stretches.map(({ gradient }) => gradient)));

/** In ps: the time in which the longest wave of temperature decays, with a heat capacity of k for each degree of freedom. */
function relaxationTime({ degreesOfFreedom, length, area }: ProfileRun, kappa: number): number {
  const capacity = (degreesOfFreedom * constants.boltzmann) / (length * area * 1e-30);
  return kappa > 0
    ? (1e12 * capacity * (length * 1e-10) ** 2) / (4 * Math.PI ** 2 * kappa)
    : Number.POSITIVE_INFINITY;
}

function check(runs: readonly ProfileRun[]): void {
  const layers = runs[0]?.temperatures[0]?.length ?? 0;
  if (layers < 8 || layers % 2 !== 0)
    throw new RangeError("expected at least one run, with an even number of layers from 8");
  for (const [k, { temperatures, heat, energy }] of runs.entries()) {
    const blocks = temperatures.length;
    if (
      blocks < 2 * FEWEST_BLOCKS ||
      heat.length !== blocks + 1 ||
      energy.length !== blocks + 1 ||
      temperatures.some((it) => it.length !== layers)
    ) {
      throw new RangeError(
        `run ${k + 1}: expected at least ${2 * FEWEST_BLOCKS} blocks of ${layers} layers, and one more value of heat and energy`,
      );
    }
  }
}

/** Where each run's measurement starts, and the blocks for the error. Runs are taken to be about equally long. */
function divide(runs: readonly ProfileRun[]) {
  const late = runs.map((run) => stretch(run, run.temperatures.length >> 1, run.temperatures.length));
  const tau = relaxationTime(runs[0]!, conductivity(late));
  const parts = runs.map((run) => {
    const total = run.temperatures.length;
    const wanted = Math.max(1, Math.ceil((SETTLING * tau) / run.blockTime));
    const rest = total - Math.min(wanted, total >> 1);
    const count = Math.max(FEWEST_BLOCKS, Math.floor(rest / wanted));
    const size = Math.floor(rest / count);
    const start = total - count * size;
    const blocks = indices(0, count).map((k) => stretch(run, start + k * size, start + (k + 1) * size));
    return {
      run,
      start,
      blocks,
      time: count * size * run.blockTime,
      needs: (2 * SETTLING * tau) / (total * run.blockTime),
    };
  });
  // Blocks that are not much longer than the relaxation scatter less than independent ones would.
  const ratio = Math.min(1, (tau * parts[0]!.blocks.length) / parts[0]!.time);
  return { parts, widening: 1 / Math.sqrt(1 - ratio * (1 - Math.exp(-1 / ratio))) };
}

function interval({ kappa }: Pick<Estimate, "kappa">, share: number): [number, number] {
  // The noise is in the gradient, which is the denominator.
  return kappa > 0
    ? [kappa / (1 + share), share < 1 ? kappa / (1 - share) : Number.POSITIVE_INFINITY]
    : [0, Number.POSITIVE_INFINITY];
}

/** κ = Q / (2 A t dT/dz), from one run or several of the same cell, with checks that it can be believed. */
export function analyzeProfiles(runs: readonly ProfileRun[]): ProfileAnalysis {
  check(runs);
  const { parts, widening } = divide(runs);
  const blocks = parts.flatMap((part) => part.blocks);
  const of = (field: "flux" | "gradient" | "bend", some = blocks): number[] =>
    some.map((block) => block[field]);
  const [kappa, flux, gradient] = [conductivity(blocks), mean(of("flux")), mean(of("gradient"))];
  const layers = indices(0, blocks[0]!.profile.length);
  const byLayer = layers.map((layer) =>
    blocks.map(({ profile }) => profile[layer]!).filter((T) => !Number.isNaN(T)),
  );
  const temperatures = byLayer.map(mean);
  const temperature = mean(temperatures.filter((T) => !Number.isNaN(T)));
  const { length, area, degreesOfFreedom } = runs[0]!;
  const sides = sidesOf(layers.length);

  const residuals = (some: readonly Stretch[]): number[] =>
    some.map((block) => (block.flux - 1e10 * kappa * block.gradient) / flux);
  const scatter = widening * standardError(residuals(blocks));
  // The fluctuation-dissipation theorem fixes the noise of the flux in the fitted volume. A slope weights it by 6/5.
  const fitted = (1e-30 * length * area * 2 * sides[0]!.length) / layers.length;
  const time = 1e-12 * sum(parts.map((part) => part.time));
  const noise =
    Math.sqrt((2.4 * constants.boltzmann * temperature ** 2 * Math.abs(kappa)) / (fitted * time)) /
    Math.abs(flux);
  const share = Math.max(student(blocks.length - 1) * scatter, Z95 * noise);

  const half = (which: number): Stretch[] =>
    parts.flatMap((part) => part.blocks.filter((_, k) => Number(2 * k >= part.blocks.length) === which));
  const change = Math.abs(mean(residuals(half(0))) - mean(residuals(half(1))));
  const needs = Math.max(...parts.map((part) => part.needs));
  const steady = kappa > 0 && needs <= 1 && change <= SIGNIFICANT * 2 * Math.max(scatter, noise);
  const bend = Math.abs(mean(of("bend")));
  const difference = temperatures[layers.length / 2]! - temperatures[0]!;
  const curved =
    bend > 0.3 * Math.abs(gradient) &&
    bend > (SIGNIFICANT / Z95) * student(blocks.length - 1) * standardError(of("bend"));
  const linear = !curved && difference <= 0.4 * temperature;
  const gained = mean(parts.map(({ run, start }) => run.energy[run.energy.length - 1]! - run.energy[start]!));
  const drift =
    gained / mean(parts.map(({ run, start }) => run.heat[run.heat.length - 1]! - run.heat[start]!));
  // Thermostats let the energy fluctuate, by about kT √f.
  const fluctuation = convert(
    constants.boltzmann * temperature * Math.sqrt(degreesOfFreedom),
    "J",
    "kcal/mol",
  );
  const drifts =
    Math.abs(drift) > 0.05 && Math.abs(gained) > (SIGNIFICANT * fluctuation) / Math.sqrt(runs.length);

  const percent = (fraction: number): string => `${(100 * fraction).toFixed(0)}%`;
  const noisy = share > WIDEST;
  const shortfall = !steady
    ? {
        reason:
          kappa > 0 ? "the gradient has not reached a steady state" : "the gradient is lost in the noise",
        factor: kappa > 0 ? Math.min(100, Math.max(2, 2 * needs)) : 10,
        needs: "longer runs" as const,
      }
    : noisy
      ? {
          reason: `the gradient is known only to ${percent(share)}`,
          factor: Math.max(2, (share / WIDEST) ** 2),
          needs: "more runs" as const,
        }
      : undefined;
  const warnings = [
    shortfall &&
      `not converged: ${shortfall.reason}. It needs about ${Number(shortfall.factor.toPrecision(2))} times as much simulation, in ${shortfall.needs}${steady && linear ? ", or a stronger drive" : ""}`,
    !linear &&
      `the response is not linear: the layers differ by ${difference.toFixed(0)} K${curved ? ", and the profile is curved" : ""}. Drive it more gently`,
    drifts &&
      `the total energy drifted by ${percent(drift)} of the heat moved. Drive it more gently, or use a shorter time step`,
  ].filter((text) => typeof text === "string");
  const size = Math.abs(kappa);
  return {
    ...{
      kappa,
      stderr: size * Math.max(scatter, noise),
      ci95: interval({ kappa }, share),
      converged: warnings.length === 0,
      units: "W/m/K",
    },
    ...(shortfall && { shortfall }),
    ...{ blockError: size * scatter, thermalError: size * noise, temperature, difference, gradient, flux },
    ...{ discarded: parts[0]!.start * runs[0]!.blockTime, steady, linear, drift, drifts, warnings },
    profile: {
      positions: layers.map((layer) => ((layer + 0.5) * length) / layers.length),
      temperatures,
      errors: byLayer.map(standardError),
      sides,
    },
  };
}
