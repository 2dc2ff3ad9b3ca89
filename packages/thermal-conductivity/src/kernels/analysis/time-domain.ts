// Green-Kubo and Helfand estimates. The time origins are dealt into stretches, each of which gives every curve and
// estimate, so the errors come from the scatter of whole estimates and never from a fit to correlated points.
import ndarray, { type NdArray } from "ndarray";
import { integrate, mean, removeMean } from "../series/arrays.js";
import { laggedSums } from "../series/lagged-sums.js";
import { prefactor, type UsableRun } from "../spectral/series.js";
import type { Estimate, FluxRun } from "../types.js";
import { Average } from "./averages.js";

/** The plateau starts after this many of the slowest correlation time, which leaves 2% of that part of κ. */
const DECAY_TIMES = 4;
/** Where each method's window ends, as a multiple of the plateau's start. */
const ENDS = { greenKubo: 1.5, helfandDerivative: 2, helfand: 3 } as const;
/** The integral is level if its changes through the windows are within this many of their standard errors. */
const LEVEL = 2.5;
const MOST_MOVES = 3;
const FEWEST_LAGS_TO_PLATEAU = 2;
/** A run is at least this many times as long as the curves. */
const RUN_PER_CURVE = 4;
const STRETCHES = { fewest: 6, most: 48 };
/** Finer samples than this many to a curve are averaged in blocks, which leaves κ as it is. */
const MOST_LAGS = 65_536;
/** A curve has every lag up to this one, and then ever fewer. */
const DENSE_POINTS = 1500;

export type TimeMethod = keyof typeof ENDS;
const METHODS = Object.keys(ENDS) as TimeMethod[];

/** Six components against time, each `[6, points]`. */
export interface Curve {
  readonly values: NdArray<Float64Array>;
  readonly stderr: NdArray<Float64Array>;
}

/** Six numbers each, in the order xx, yy, zz, xy, xz, yz. */
export interface Tensor {
  readonly values: readonly number[];
  readonly stderr: readonly number[];
}

/** A method's estimate, with the times that it comes from, in ps. */
export interface WindowedEstimate extends Estimate {
  readonly window: readonly [from: number, to: number];
}

export interface Curves {
  /** In ps. Beyond 1,500 points they are ever further apart. */
  readonly times: Float64Array;
  /** In W²/m⁴. */
  readonly correlation: Curve;
  /** In W/m/K. */
  readonly integral: Curve;
  /** In W/m/K·ps. */
  readonly moments: Curve;
  /** In W/m/K. */
  readonly slopes: Curve;
}

export interface TimeDomain {
  readonly methods: Readonly<Record<TimeMethod, WindowedEstimate>>;
  readonly tensor: Tensor;
  /** χ² of the tensor's five anisotropic parts. */
  readonly anisotropy: number;
  readonly curves: Curves;
  /** Whether the runs are too short for the windows to start where the correlations have died. */
  readonly isCutShort: boolean;
  /** How many runs are too short to take part. */
  readonly leftOut: number;
}

const duration = ({ flux, spacing }: FluxRun): number => flux.shape[1]! * spacing;

/** The longest time that runs with half of all the data reach. */
function typicalDuration(runs: readonly FluxRun[]): number {
  const durations = runs.map(duration).sort((a, b) => b - a);
  let rest = durations.reduce((sum, time) => sum + time) / 2;
  for (const time of durations) {
    rest -= time;
    if (rest <= 0) return time;
  }
  return durations.at(-1)!;
}

function blockMeans({ data, offset, stride, shape }: FluxRun["flux"], block: number): Float64Array[] {
  const step = stride[1]!;
  return [0, 1, 2].map((axis) => {
    const row = new Float64Array(Math.floor(shape[1]! / block));
    for (let k = 0, at = offset + axis * stride[0]!; k < row.length; k++)
      for (let j = 0; j < block; j++, at += step) row[k]! += data[at]! / block;
    removeMean(row);
    return row;
  });
}

/** The slope of the least-squares line through evenly spaced values, for each step. */
function slopeOf(values: Float64Array): number {
  const n = values.length;
  let sum = 0;
  for (let k = 0; k < n; k++) sum += (k - (n - 1) / 2) * values[k]!;
  return (12 * sum) / (n * (n * n - 1));
}

/** One component's four curves, from its correlation function. `n` is the length of the run whose mean was removed. */
function curvesOf(correlation: Float64Array, spacing: number, scale: number, n: number): Float64Array[] {
  const integral = integrate(correlation, spacing * scale);
  // Removing the mean takes 2t/T of κ from the integral up to t.
  for (let k = 0; k < integral.length; k++) integral[k]! /= 1 - Math.min(0.5, (2 * k) / n);
  // The mean square of the flux's trapezoid integral is exactly the second trapezoid integral of its correlation.
  const moments = integrate(integral, spacing);
  const slopes = new Float64Array(moments.length);
  for (let k = 1; k + 1 < moments.length; k++)
    slopes[k] = (moments[k + 1]! - moments[k - 1]!) / (2 * spacing);
  return [correlation, integral, moments, slopes];
}

function interpolate(values: Float64Array, spacing: number, times: Float64Array, into: Float64Array): void {
  for (let point = 0; point < times.length; point++) {
    const place = times[point]! / spacing;
    const k = Math.min(Math.floor(place), values.length - 2);
    into[point] = values[k]! + (place - k) * (values[k + 1]! - values[k]!);
  }
}

function timesUpTo(end: number, spacing: number): Float64Array {
  const lags: number[] = [];
  const last = Math.round(end / spacing);
  for (let k = 0; k < last; k += 1 + Math.floor(k / DENSE_POINTS)) lags.push(k);
  return Float64Array.from([...lags, last], (k) => k * spacing);
}

/** The tensor's five anisotropic parts, scaled so that in an isotropic system they have one variance. */
function anisotropicParts([xx = 0, yy = 0, zz = 0, ...shear]: readonly number[]): number[] {
  return [(xx - yy) / 2, (xx + yy - 2 * zz) / Math.sqrt(12), ...shear];
}

/**
 * `correlationTime` is in ps. The species' fluxes must have been removed. The windows move later while the integral is still
 * changing in them, as it is under a vibration that outlasts the correlation time.
 */
export function analyzeInTime(runs: readonly UsableRun[], correlationTime: number): TimeDomain {
  for (let moves = 0; ; moves++) {
    const found = analyzeWindows(runs, correlationTime * 2 ** moves);
    if (found.isLevel || found.isCutShort || moves === MOST_MOVES) return found;
  }
}

function analyzeWindows(
  all: readonly UsableRun[],
  correlationTime: number,
): TimeDomain & { isLevel: boolean } {
  const typical = typicalDuration(all.map(({ run }) => run));
  const wanted = Math.min(DECAY_TIMES * correlationTime, typical / RUN_PER_CURVE / ENDS.helfand);
  const runs = all.filter(({ run }) => duration(run) >= 0.999 * RUN_PER_CURVE * ENDS.helfand * wanted);
  const coarsest = Math.max(...runs.map(({ run }) => run.spacing));
  const start = coarsest * Math.max(FEWEST_LAGS_TO_PLATEAU, Math.round(wanted / coarsest));
  const end = start * ENDS.helfand;
  const blockOf = (spacing: number): number => Math.ceil(end / spacing / MOST_LAGS);
  const times = timesUpTo(end, coarsest * blockOf(coarsest));
  const total = runs.reduce((sum, { run }) => sum + Math.max(run.spacing, duration(run) - end), 0);
  const stretch = total / Math.max(STRETCHES.fewest, Math.min(STRETCHES.most, total / start));

  const curves = [0, 1, 2, 3].map(() => new Average(6 * times.length));
  const points = curves.map(() => new Float64Array(6 * times.length));
  const [scalars, tensor, parts] = [new Average(METHODS.length), new Average(6), new Average(5)];
  const changes = new Average(2);
  for (const { run, axes } of runs) {
    const block = blockOf(run.spacing);
    const [rows, spacing] = [blockMeans(run.flux, block), run.spacing * block];
    const n = rows[0]!.length;
    const lags = Math.round(times.at(-1)! / spacing) + 3;
    const origins = Math.max(1, n - lags + 1);
    const count = Math.max(1, Math.min(origins, Math.round((origins * spacing) / stretch)));
    const within = (curve: Float64Array, method: TimeMethod): Float64Array =>
      curve.subarray(Math.round(start / spacing), Math.round((start * ENDS[method]) / spacing) + 1);
    for (let part = 0; part < count; part++) {
      const [from = 0, to = 0] = [part, part + 1].map((k) => Math.round((k * origins) / count));
      const series = rows.map((row) => row.subarray(from, to + lags - 1));
      const sums = laggedSums(series, lags, { origins: to - from, symmetric: true });
      const found = [0, 1, 2, 3, 4, 5].map((row) => {
        const correlation = sums.subarray(row * lags, (row + 1) * lags).map((sum) => sum / (to - from));
        const four = curvesOf(correlation, spacing, prefactor(run), n);
        for (const [k, curve] of four.entries())
          interpolate(curve, spacing, times, points[k]!.subarray(row * times.length));
        return {
          early:
            four[1]![Math.round((start * ENDS.greenKubo) / spacing)]! -
            four[1]![Math.round(start / spacing)]!,
          greenKubo: mean(within(four[1]!, "greenKubo")),
          helfand: slopeOf(within(four[2]!, "helfand")) / spacing,
          helfandDerivative: mean(within(four[3]!, "helfandDerivative")),
        };
      });
      const weight = (to - from) * spacing;
      const components = found.map(({ greenKubo }) => greenKubo);
      for (const [k, curve] of curves.entries()) curve.add(points[k]!, weight);
      const scalar = (key: TimeMethod | "early"): number =>
        axes.reduce<number>((sum, axis) => sum + found[axis]![key] / axes.length, 0);
      scalars.add(METHODS.map(scalar), weight);
      changes.add([scalar("early"), scalar("helfand") - scalar("greenKubo")], weight);
      tensor.add(components, weight);
      parts.add(anisotropicParts(components), weight);
    }
  }

  const estimate = (method: TimeMethod): WindowedEstimate => ({
    kappa: scalars.mean[METHODS.indexOf(method)]!,
    stderr: scalars.stderr[METHODS.indexOf(method)]!,
    window: [start, start * ENDS[method]],
  });
  const curve = (k: number): Curve => ({
    values: ndarray(curves[k]!.mean, [6, times.length]),
    stderr: ndarray(curves[k]!.stderr, [6, times.length]),
  });
  return {
    methods: {
      greenKubo: estimate("greenKubo"),
      helfand: estimate("helfand"),
      helfandDerivative: estimate("helfandDerivative"),
    },
    tensor: { values: [...tensor.mean], stderr: [...tensor.stderr] },
    anisotropy: (5 * Math.hypot(...parts.mean) ** 2) / Math.hypot(...parts.stderr) ** 2,
    curves: { times, correlation: curve(0), integral: curve(1), moments: curve(2), slopes: curve(3) },
    isCutShort: wanted < 0.75 * DECAY_TIMES * correlationTime,
    isLevel: changes.stderr.every((error, k) => Math.abs(changes.mean[k]!) <= LEVEL * error),
    leftOut: all.length - runs.length,
  };
}
