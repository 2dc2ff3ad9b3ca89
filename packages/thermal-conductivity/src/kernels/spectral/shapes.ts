// The grids of relaxations from which the spectrum is built.
import type { Bin } from "./periodogram.js";
import { P } from "./posterior.js";

/** A factor of the spectrum that is 1 at zero frequency. */
export interface Shape {
  /** Its relaxation time in ps, or 0 for the factor that is 1 everywhere. */
  readonly time: number;
  /** Its prior weight, not normalised. */
  readonly weight: number;
  /** Its logarithm at each bin. */
  readonly logs: Float64Array;
}

/** The expected periodogram of an exponential correlation, with the leakage that a run's finite length causes. */
function lorentzian({ omega, duration }: Bin, time: number): number {
  const x = (omega * time) ** 2;
  const leakage = (-time / duration) * Math.expm1(-duration / time);
  return (1 - (leakage * (1 - x)) / (1 + x)) / (1 + x);
}

function times(bins: readonly Bin[], ratio: number): number[] {
  const grid: number[] = [];
  for (let time = 0.5 / bins.at(-1)!.omega; time < (2 * Math.PI) / bins[0]!.omega; time *= ratio)
    grid.push(time);
  return grid;
}

function flat(bins: readonly Bin[], weight: number): Shape {
  return { time: 0, weight, logs: new Float64Array(bins.length) };
}

/** No relaxation, or one whose time is uniform in its logarithm up to the length of the runs. */
export function mainShapes(bins: readonly Bin[]): Shape[] {
  const shapes = times(bins, 1.15).map((time) => ({
    time,
    weight: 1,
    logs: Float64Array.from(bins, (bin) => Math.log(lorentzian(bin, time))),
  }));
  return [flat(bins, shapes.length / 4), ...shapes];
}

/** No tail, or one that holds a share of κ. A negative share is a dip at zero frequency. */
export function tailShapes(bins: readonly Bin[]): Shape[] {
  const heights = [
    -1.6, -1.2, -0.9, -0.65, -0.45, -0.3, -0.15, 0.08, 0.16, 0.24, 0.33, 0.42, 0.52, 0.63, 0.75, 0.9, 1.1,
    1.35, 1.65, 2, 2.5, 3.1, 4,
  ];
  const shapes = times(bins, 1.35).flatMap((time) => {
    const curve = bins.map((bin) => lorentzian(bin, time));
    return heights.map((height, i) => {
      const rest = Math.exp(-height);
      const width = ((heights[i + 1] ?? height) - (heights[i - 1] ?? height)) / 2;
      const weight = width * Math.exp(-P.spow * Math.abs(height)) * (height < 0 ? P.dip : 1);
      return { time, weight, logs: Float64Array.from(curve, (value) => Math.log(rest + (1 - rest) * value)) };
    });
  });
  return [flat(bins, 0), ...shapes];
}
