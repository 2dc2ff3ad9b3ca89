// The posterior distribution of the spectrum at zero frequency. docs/conductivity-estimator.md explains the model:
//   ln S(ω) = ln κ + ln(main relaxation) + ln(slower tail) + smooth departure + rough departure + noise.
// The departures are Gaussian and integrate out exactly; the rest is summed over a grid.
import { logValues, roughOnset, type Whitener } from "./departures.js";
import { weighGrid } from "./grid.js";
import type { Bin } from "./periodogram.js";
import { logGammaVariance, normalCdf } from "./special.js";

/** What the spectrum says. */
export interface Posterior {
  /** The median of κ, and its 2.5% and 97.5% points. */
  readonly kappa: number;
  readonly ci95: readonly [low: number, high: number];
  /** The median of the slowest relaxation time in ps, which is 0 for a flat spectrum. */
  readonly time: number;
  /** The fitted spectrum at the first bins: those below the rough part. */
  readonly fit: readonly number[];
}

type Cells = ReturnType<typeof weighGrid>;

/** The quantiles of κ. Cells that are nearly alike are taken together first. */
function quantiles(cells: Cells, probabilities: readonly number[]): number[] {
  const origin = cells[0]!.cell.mean;
  const groups = new Map<number, { weight: number; sum: number; variance: number }>();
  for (const {
    weight,
    cell: { mean, variance },
  } of cells) {
    const order = Math.round(2 * Math.log(variance));
    const key = 256 * Math.round((4 * (mean - origin)) / Math.exp(order / 4)) + order;
    const group = groups.get(key) ?? { weight: 0, sum: 0, variance: 0 };
    groups.set(key, group);
    group.weight += weight;
    group.sum += weight * mean;
    group.variance += weight * variance;
  }
  const normals = [...groups.values()].map(({ weight, sum, variance }) => ({
    weight,
    mean: sum / weight,
    deviation: Math.sqrt(variance / weight),
  }));
  return probabilities.map((probability) => {
    let [low, high] = [origin - 32, origin + 32];
    while (high - low > 1e-10) {
      const middle = (low + high) / 2;
      let below = 0;
      for (const { weight, mean, deviation } of normals)
        below += weight * normalCdf((middle - mean) / deviation);
      if (below < probability) low = middle;
      else high = middle;
    }
    return Math.exp(low);
  });
}

/** The median, refined between the points of the grid by the mean of its neighbourhood. */
function typicalTime(cells: Cells): number {
  const weights = new Map<number, number>();
  for (const {
    cell: { time },
    weight,
  } of cells)
    weights.set(time, (weights.get(time) ?? 0) + weight);
  const sorted = [...weights].sort(([a], [b]) => a - b);
  let below = 0;
  const [median] = sorted.find(([, weight]) => {
    below += weight;
    return below >= 0.5;
  })!;
  const near = sorted.filter(([time]) => time >= median / 2 && time <= 2 * median);
  return (
    near.reduce((sum, [time, weight]) => sum + time * weight, 0) /
    near.reduce((sum, [, weight]) => sum + weight, 0)
  );
}

/** The data less their expected noise, which under each covariance is linear in the mean residual. */
function fittedCurve(bins: readonly Bin[], cells: Cells): number[] {
  const logs = logValues(bins);
  const residuals = new Map<Whitener, Float64Array>();
  for (const { cell, weight } of cells) {
    const { whitener, main, tail, shifts } = cell;
    const sum = residuals.get(whitener) ?? new Float64Array(bins.length);
    residuals.set(whitener, sum);
    for (let i = 0; i < sum.length; i++) {
      const moved = shifts[0] * main.byTime[i]! + shifts[1] * tail.byTime[i]! + shifts[2] * tail.byHeight[i]!;
      sum[i]! += weight * (logs[i]! - main.logs[i]! - tail.logs[i]! - moved);
    }
  }
  for (const [whitener, sum] of residuals) {
    for (const [i, pull] of whitener.weighted(sum).entries())
      logs[i]! -= logGammaVariance(bins[i]!.shape) * pull;
  }
  return Array.from(logs, Math.exp);
}

/** The posterior for a pooled spectrum, given in order of frequency. */
export function posterior(spectrum: readonly Bin[]): Posterior {
  const rough = roughOnset(spectrum);
  const bins = spectrum.filter(({ omega }, i) => omega < rough || i < 4);
  const cells = weighGrid(bins, rough);
  const [low, kappa, high] = quantiles(cells, [0.025, 0.5, 0.975]) as [number, number, number];
  return { kappa, ci95: [low, high], time: typicalTime(cells), fit: fittedCurve(bins, cells) };
}
