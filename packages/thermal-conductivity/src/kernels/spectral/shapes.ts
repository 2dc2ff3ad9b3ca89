// The grids of relaxations from which the spectrum is built, with their prior probabilities. Good data fix a
// relaxation more finely than any grid, so each point stands for a normal distribution around it, half a step wide.
import type { Bin } from "./periodogram.js";

/** A factor of the spectrum that is 1 at zero frequency. */
export interface Shape {
  /** Its relaxation time in ps, or 0 for the factor that is 1 everywhere. */
  readonly time: number;
  /** Its prior weight. */
  readonly weight: number;
  /** Its logarithm at each bin. */
  readonly logs: Float64Array;
  /** The change of `logs` over half a step of the grid of times. */
  readonly byTime: Float64Array;
}

/** The main relaxation. */
export interface Main extends Shape {
  /** The log-prior of each tail beside it. */
  readonly tailPriors: Float64Array;
}

/** A slower relaxation on top of the main one. */
export interface Tail extends Shape {
  /** The change of `logs` over half a step of the grid of heights. */
  readonly byHeight: Float64Array;
}

const MAIN_STEP = 1.3;
const TAIL_STEP = 1.6;
/** The edges of the steps in a tail's height: how much it raises ln κ. A negative height is a dip at zero frequency. */
const HEIGHTS = [-2, -1.2, -0.7, -0.3, 0, 0.14, 0.32, 0.55, 0.85, 1.25, 1.8, 2.5, 3.3, 4.2, 5.2, 6.4, 8];

// The priors. They trade the interval's width against finding faint tails: after a change, rerun the calibration.
const NO_MAIN = 0.1;
const NO_TAIL = 0.72;
/** A tail is most likely this many times slower than the main relaxation. */
const [NEAREST, FURTHEST] = [3, 13];
/** Relative to such a tail: one that is slower still, a dip, and a power law. */
const [REMOTE, DIP, POWER_LAW] = [0.006, 0.15, 0.07];

/** The expected periodogram of an exponential correlation, with the leakage that a run's finite length causes. */
function lorentzian({ omega, duration }: Bin, time: number): number {
  const x = (omega * time) ** 2;
  const leakage = (-time / duration) * Math.expm1(-duration / time);
  return (1 - (leakage * (1 - x)) / (1 + x)) / (1 + x);
}

/** The same for the t^(−3/2) tail of hydrodynamics: each time is four times the last and holds half as much of κ. */
function powerLaw(bin: Bin, time: number): number {
  let sum = 0;
  for (let j = 0; j < 8; j++) sum += lorentzian(bin, (time / 4) * 4 ** j) / 2 ** j;
  return sum / (2 - 2 ** -7);
}

function curve(bins: readonly Bin[], value: (bin: Bin, i: number) => number): Float64Array {
  const values = new Float64Array(bins.length);
  for (let i = 0; i < bins.length; i++) values[i] = value(bins[i]!, i);
  return values;
}

/** The shortest relaxation time that the bins can show. */
export function shortestTime(bins: readonly Bin[]): number {
  return 0.5 / bins.at(-1)!.omega;
}

/** Times from the shortest up to the length of the runs. */
function times(bins: readonly Bin[], step: number): number[] {
  const grid: number[] = [];
  for (let time = (2 * Math.PI) / bins[0]!.omega; time > shortestTime(bins); time /= step) grid.unshift(time);
  return grid;
}

/** Tails of one form and time, whose heights between `least` and `most` have an exponential prior. */
function tailsOf(
  bins: readonly Bin[],
  { form, time, step, weight }: { form: typeof lorentzian; time: number; step: number; weight: number },
  [least, most]: readonly [number, number],
): Tail[] {
  const unit = curve(bins, (bin) => form(bin, time));
  const change = curve(bins, (bin) => form(bin, time * step ** 0.25) - form(bin, time / step ** 0.25));
  return HEIGHTS.slice(1).flatMap((to, h) => {
    const from = HEIGHTS[h]!;
    if (from < least || to > most) return [];
    const rest = Math.exp(-(from + to) / 2);
    const values = unit.map((value) => rest + (1 - rest) * value);
    return {
      time,
      weight: weight * Math.abs(Math.exp(-Math.abs(from)) - Math.exp(-Math.abs(to))) * (from < 0 ? DIP : 1),
      logs: values.map(Math.log),
      byTime: values.map((value, i) => ((1 - rest) * change[i]!) / value),
      byHeight: values.map((value, i) => (((to - from) / 2) * rest * (unit[i]! - 1)) / value),
    };
  });
}

/** No tail, and then exponential tails, dips and power laws of every time and height. */
export function tailShapes(bins: readonly Bin[]): Tail[] {
  const zeros = new Float64Array(bins.length);
  // The runs cannot show a tail whose corner lies below their lowest frequency, unless it is tall.
  const visible = (time: number): boolean => time * bins[0]!.omega < 2;
  return [
    { time: 0, weight: 0, logs: zeros, byTime: zeros, byHeight: zeros },
    ...times(bins, TAIL_STEP).flatMap((time) =>
      tailsOf(bins, { form: lorentzian, time, step: TAIL_STEP, weight: 1 }, [visible(time) ? -2 : 2.5, 8]),
    ),
    ...times(bins, TAIL_STEP ** 2)
      .filter(visible)
      .flatMap((time) =>
        tailsOf(bins, { form: powerLaw, time, step: TAIL_STEP ** 2, weight: 2 * POWER_LAW }, [0, 2.5]),
      ),
  ];
}

function tailPriors(tails: readonly Tail[], main: number): Float64Array {
  const weights = tails.map(({ time, weight }) => {
    const ratio = time / main;
    if (ratio < NEAREST / 2) return 0;
    // The edges are soft, so that the prior does not jump as the two grids slide past each other.
    const likely = 1 / (1 + (ratio / FURTHEST) ** 4);
    return (weight * (likely + REMOTE / Math.sqrt(1 + ratio / 100))) / (1 + (NEAREST / ratio) ** 8);
  });
  const total = weights.reduce((a, b) => a + b);
  const priors = new Float64Array(weights).map((weight) =>
    Math.log(weight && ((1 - NO_TAIL) * weight) / Math.max(total, 1)),
  );
  priors[0] = Math.log(NO_TAIL);
  return priors;
}

/** No relaxation, and then one whose time is uniform in its logarithm. */
export function mainShapes(bins: readonly Bin[], tails: readonly Tail[]): Main[] {
  const grid = times(bins, MAIN_STEP);
  const nudge = MAIN_STEP ** 0.25;
  const shapes = grid.map((time) => ({
    time,
    weight: (1 - NO_MAIN) / grid.length,
    logs: curve(bins, (bin) => Math.log(lorentzian(bin, time))),
    byTime: curve(bins, (bin) => Math.log(lorentzian(bin, time * nudge) / lorentzian(bin, time / nudge))),
    tailPriors: tailPriors(tails, time),
  }));
  const zeros = new Float64Array(bins.length);
  const none = {
    time: 0,
    weight: NO_MAIN,
    logs: zeros,
    byTime: zeros,
    tailPriors: tailPriors(tails, shortestTime(bins)),
  };
  return [none, ...shapes];
}
