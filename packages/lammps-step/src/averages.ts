// The mean of a time series and its standard error. docs/averages.md gives the method and its measured coverage.

export interface Average {
  /** The mean of all the samples from `start` on. */
  readonly mean: number;
  /** One standard error of the mean. NaN with fewer than 2 samples. */
  readonly stderr: number;
  /** The statistical inefficiency g, from 1 to `samples`: stderr² = variance × g / samples. */
  readonly inefficiency: number;
  /** The first sample after the equilibration. */
  readonly start: number;
  /** How many samples are averaged. */
  readonly samples: number;
  /** samples / g. */
  readonly independent: number;
  /** False when the series still drifts, or is too short for its error to be believed. */
  readonly settled: boolean;
}

const MIN_INDEPENDENT = 20;
const MIN_BLOCKS = 16;
const MAX_ORDER = 8;
/** The relative spread below which a series counts as constant. */
const ROUNDING = 1e-12;
/** In standard errors of the slope: what counts as drift, and what shows that a drift has ended. */
const DRIFTING = 3;
const LEVEL = 1.5;
/** In standard errors: the difference of means that marks an early stretch. It is the largest of many, so the bar is high. */
const OFFSET = 4;

/** Averages evenly spaced samples, leaving out the equilibration and allowing for autocorrelation. */
export function average(values: Float64Array): Average {
  const n = values.length;
  if (n < 2 || !values.every(Number.isFinite)) {
    const mean = meanOf(values);
    return { mean, stderr: NaN, inefficiency: 1, start: 0, samples: n, independent: n, settled: false };
  }
  const { start, drifts } = afterDrift(values, afterOffset(values, afterTransient(values)));
  const { mean, variance, deviations } = centre(values.subarray(start));
  const samples = n - start;
  const inefficiency = inefficiencyOf(deviations, variance);
  const independent = samples / inefficiency;
  const settled = !drifts && start <= n / 2 && independent >= MIN_INDEPENDENT;
  return {
    mean,
    stderr: Math.sqrt(variance / independent),
    inefficiency,
    start,
    samples,
    independent,
    settled,
  };
}

export function meanOf(values: Float64Array): number {
  // Summing differences keeps the digits of small fluctuations about a large value.
  const origin = values[0] ?? NaN;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]! - origin;
  return origin + sum / values.length;
}

function sumOfSquares(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]! ** 2;
  return sum;
}

/** The variance is exactly zero for a series that is constant but for rounding. */
function centre(values: Float64Array): { mean: number; variance: number; deviations: Float64Array } {
  const mean = meanOf(values);
  const deviations = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) deviations[i] = values[i]! - mean;
  const variance = sumOfSquares(deviations) / (values.length - 1);
  return { mean, variance: Math.sqrt(variance) > ROUNDING * Math.abs(mean) ? variance : 0, deviations };
}

/** Where a transient that stands out from the fluctuations has died away, by the marginal standard error rule. */
function afterTransient(values: Float64Array): number {
  const n = values.length;
  if (n < MIN_BLOCKS || centre(values).variance === 0) return 0;
  // Short tails can be quiet by chance, so the last quarter is always kept.
  const last = Math.floor(0.75 * n);
  let [cut, least, running, squares] = [0, Infinity, 0, 0];
  for (let i = n - 1; i >= 0; i--) {
    const step = values[i]! - running;
    running += step / (n - i);
    squares += step * (values[i]! - running);
    const score = squares / (n - i) ** 2;
    if (i <= last && score <= least) {
      least = score;
      cut = i;
    }
  }
  if (cut === 0) return 0;

  // Trimming an ordinary fluctuation would make the error read low.
  const { mean, variance, deviations } = centre(values.subarray(cut));
  let excess = -cut * variance;
  for (let i = 0; i < cut; i++) excess += (values[i]! - mean) ** 2;
  if (excess < 6 * variance * inefficiencyOf(deviations, variance)) return 0;
  // The rule cuts where the transient sinks into the noise, but what is left of it still biases the mean.
  return Math.max(cut, Math.min(2 * cut, Math.floor(n / 2)));
}

/** Moves the start past an early stretch that is lost in the noise, but whose mean differs from that of the rest. */
function afterOffset(values: Float64Array, first: number): number {
  const half = Math.floor(values.length / 2);
  if (first >= half || half < MIN_BLOCKS) return first;
  const { deviations } = centre(values.subarray(first));
  const n = deviations.length;
  let [cut, largest, sum] = [0, 0, 0];
  for (let count = 1; count < n; count++) {
    sum += deviations[count - 1]!;
    const contrast = (sum * sum * n) / (count * (n - count));
    if (contrast > largest) [cut, largest] = [count, contrast];
  }
  // A later change is drift, not the end of an equilibration.
  if (cut > n / 5) return first;
  const late = centre(values.subarray(half));
  const power = late.variance * inefficiencyOf(late.deviations, late.variance);
  return power > 0 && largest > OFFSET ** 2 * power ? Math.min(first + 3 * cut, half) : first;
}

/** Moves the start past a drift that is smaller than the fluctuations, if that drift ends in the first half. */
function afterDrift(values: Float64Array, first: number): { start: number; drifts: boolean } {
  const whole = trend(values.subarray(first));
  if (whole.slope <= DRIFTING * whole.error) return { start: first, drifts: false };
  const half = Math.floor(values.length / 2);
  if (first >= half) return { start: first, drifts: true };
  for (const part of [0.25, 0.5, 1]) {
    const start = first + Math.ceil(part * (half - first));
    const { slope, error } = trend(values.subarray(start));
    // A steady drift also loses its significance in a shorter series, but keeps its slope.
    if (slope <= LEVEL * error && slope < whole.slope / 2) return { start, drifts: false };
  }
  return { start: half, drifts: true };
}

/** The size of the least-squares slope, and its standard error. */
function trend(values: Float64Array): { slope: number; error: number } {
  const n = values.length;
  const { variance, deviations } = centre(values);
  if (variance === 0 || n < MIN_BLOCKS) return { slope: 0, error: 0 };
  const [middle, spread] = [(n - 1) / 2, (n * (n * n - 1)) / 12];
  let slope = 0;
  for (let i = 0; i < n; i++) slope += ((i - middle) * deviations[i]!) / spread;
  for (let i = 0; i < n; i++) deviations[i]! -= slope * (i - middle);
  const scatter = sumOfSquares(deviations) / (n - 2);
  return {
    slope: Math.abs(slope),
    error: Math.sqrt((scatter * inefficiencyOf(deviations, scatter)) / spread),
  };
}

/**
 * Fits the series, then its means over blocks of 2, 4, 8… samples, which show slow processes that a short model misses.
 * The fit with the highest lower bound wins, so long blocks count only when they find more than their own noise.
 */
function inefficiencyOf(deviations: Float64Array, variance: number): number {
  if (variance === 0) return 1;
  const n = deviations.length;
  if (n < MIN_BLOCKS / 2) return n;
  let [bound, best] = [-Infinity, 0];
  for (let blocks = deviations, size = 1; size === 1 || blocks.length >= MIN_BLOCKS; size *= 2) {
    const { power, uncertainty } = zeroFrequency(blocks);
    const lower = Math.log(size * power) - uncertainty;
    if (lower > bound) {
      bound = lower;
      // The error is itself uncertain. Widening it as Student's t does keeps two of them at 95%.
      best = size * power * (1 + 0.75 * uncertainty ** 2) ** 2;
    }
    blocks = pairMeans(blocks);
  }
  return Math.min(n, Math.max(1, best / variance));
}

function pairMeans(values: Float64Array): Float64Array {
  const means = new Float64Array(values.length >> 1);
  for (let i = 0, j = values.length % 2; i < means.length; i++, j += 2) {
    means[i] = (values[j]! + values[j + 1]!) / 2;
  }
  return means;
}

/**
 * The sum of the autocovariance over all lags, and the standard deviation of its logarithm, from an autoregressive
 * model. Burg's recursion fits each order in turn, and Akaike's criterion, with a penalty of 3, chooses one.
 */
function zeroFrequency(values: Float64Array): { power: number; uncertainty: number } {
  const n = values.length;
  const forward = centre(values).deviations;
  const backward = forward.slice();
  let noise = sumOfSquares(forward) / (n - 1);
  let filter = [1];
  let best = { score: Infinity, noise, filter };
  for (let order = 1; order <= Math.min(MAX_ORDER, n / 8); order++) {
    let [cross, norm] = [0, 0];
    for (let i = order; i < n; i++) {
      cross += forward[i]! * backward[i - order]!;
      norm += forward[i]! ** 2 + backward[i - order]! ** 2;
    }
    const reflection = (2 * cross) / norm;
    // A series that is predicted exactly leaves nothing to fit.
    if (!(Math.abs(reflection) < 1)) break;
    for (let i = order; i < n; i++) {
      const ahead = forward[i]!;
      forward[i] = ahead - reflection * backward[i - order]!;
      backward[i - order]! -= reflection * ahead;
    }
    filter = [...filter, 0].map((value, lag, all) => value - reflection * all[order - lag]!);
    noise *= 1 - reflection ** 2;
    const score = n * Math.log(noise) + 3 * order;
    if (score < best.score) best = { score, noise, filter };
  }
  const order = best.filter.length - 1;
  const gain = best.filter.reduce((sum, value) => sum + value, 0);
  const leverage = best.filter.reduce((sum, value, lag) => sum + (order - 2 * lag) * value, 0) / gain;
  return {
    power: best.noise / gain ** 2,
    uncertainty: Math.min(2, Math.sqrt((2 + 4 * Math.abs(leverage)) / n)),
  };
}
