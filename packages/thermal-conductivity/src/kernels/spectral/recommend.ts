import type { FluxRun, Recommendation } from "../types.js";
import { pool, runSpectra } from "./periodogram.js";
import { type Cell, posterior } from "./posterior.js";
import { usableRuns } from "./series.js";
import { normalCdf } from "./special.js";

/** The recommended value, with what it rests on. */
export interface SpectralRecommendation extends Recommendation {
  /** In THz and W/m/K, scaled so that the value at zero frequency is κ. `values` are averaged in bins for plotting. */
  readonly spectrum: {
    readonly frequencies: number[];
    readonly values: number[];
    readonly fitFrequencies: number[];
    readonly fit: number[];
  };
  /** The slowest relaxation time that the fit found, in ps. */
  readonly correlationTime: number;
  /** Faults of the data: samples too far apart, repeated runs, constant components. */
  readonly warnings: string[];
}

export function quantile(cells: readonly Cell[], probability: number): number {
  let low = cells.reduce((least, { mean, deviation }) => Math.min(least, mean - 4 * deviation), Infinity);
  let high = cells.reduce((most, { mean, deviation }) => Math.max(most, mean + 4 * deviation), -Infinity);
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    let below = 0;
    for (const { weight, mean, deviation } of cells) below += weight * normalCdf((middle - mean) / deviation);
    if (below < probability) low = middle;
    else high = middle;
  }
  return Math.exp((low + high) / 2);
}

export function medianTime(cells: readonly Cell[]): number {
  let sum = 0;
  for (const { weight, time } of cells.toSorted((a, b) => a.time - b.time)) {
    sum += weight;
    if (sum >= 0.5) return time;
  }
  return 0;
}

/** κ with a 95% interval, from the low end of the heat flux's spectrum. */
export function recommendConductivity(
  runs: readonly FluxRun[],
  options: { readonly axes?: readonly (0 | 1 | 2)[] } = {},
): SpectralRecommendation {
  const { usable, warnings } = usableRuns(runs, options.axes);
  const bands = runSpectra(usable).flat();
  const bins = pool(bands, "omega");
  const { cells, fit } = posterior(bins);
  const [low, kappa, high] = [quantile(cells, 0.025), quantile(cells, 0.5), quantile(cells, 0.975)];
  const width = (high - low) / (2 * kappa);
  const plotted = pool(bands, "frequency", 0.03, 50);
  return {
    kappa,
    stderr: (high - low) / 3.92,
    ci95: [low, high],
    converged: width <= 0.25,
    ...(width > 0.25 && {
      shortfall: {
        reason: "the interval is too wide",
        factor: (width / 0.2) ** 2,
        needs: "more runs" as const,
      },
    }),
    spectrum: {
      frequencies: plotted.map((bin) => bin.frequency),
      values: plotted.map((bin) => bin.value),
      fitFrequencies: [0, ...fit.map((_, i) => bins[i]!.frequency)],
      fit: [kappa, ...fit],
    },
    correlationTime: Math.max(medianTime(cells), usable[0]!.run.spacing),
    warnings,
  };
}
