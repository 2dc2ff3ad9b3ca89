// Cepstral analysis: Ercole, Marcolongo and Baroni, Sci. Rep. 7, 15835 (2017).
import type { Estimate, FluxRun } from "../types.js";
import { type RealTransform, realTransform } from "./fourier.js";
import { DEPENDENT } from "./regression.js";
import { FEWEST_SAMPLES, prefactor, readBlocks, removeMean, type UsableRun, usableRuns } from "./series.js";
import { logGammaMean, logGammaVariance } from "./special.js";
import { removeSpeciesFluxes } from "./species.js";

/** The cepstral estimate. Of unlike runs, `block` and `coefficients` are those of the longest. */
export interface CepstralEstimate extends Estimate {
  /** How many samples were averaged into one. */
  readonly block: number;
  /** How many cepstral coefficients were kept after the zeroth. */
  readonly coefficients: number;
}

const MOST_BLOCKS = 2 ** 17;
const FEWEST_BLOCKS = 64;

/** The longest block that keeps 80% of the variance, which puts the Nyquist frequency above the main band. */
function chooseBlock({ run, samples, axes }: UsableRun): number {
  const variance = (block: number): number => {
    const values = new Float64Array(Math.floor(Math.min(samples, 8 * MOST_BLOCKS) / block));
    let sum = 0;
    for (const axis of axes) {
      readBlocks(run.flux, axis, block, values);
      removeMean(values);
      for (let i = 0; i < values.length; i++) sum += values[i]! ** 2;
    }
    return sum / values.length;
  };
  const least = 0.8 * variance(1);
  let block = 1;
  for (
    let next = 2;
    samples / next >= FEWEST_BLOCKS && variance(next) >= least;
    next = Math.ceil(1.3 * next)
  ) {
    block = next;
  }
  return Math.max(block, Math.ceil(samples / MOST_BLOCKS));
}

/** Takes from `y` its part along `x`. Each holds one frequency of every series, as (real, imaginary) pairs. */
function projectOut(y: Float64Array, x: Float64Array): void {
  let [re, im] = [0, 0];
  const norm = power(x);
  for (let i = 0; i < x.length; i += 2) {
    re += (y[i]! * x[i]! + y[i + 1]! * x[i + 1]!) / norm;
    im += (y[i + 1]! * x[i]! - y[i]! * x[i + 1]!) / norm;
  }
  for (let i = 0; i < x.length; i += 2) {
    y[i]! -= re * x[i]! - im * x[i + 1]!;
    y[i + 1]! -= re * x[i + 1]! + im * x[i]!;
  }
}

function power(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i]! ** 2;
  return sum;
}

/** The periodogram for k = 0 … N/2 with the species projected out, and the number of series left in each point. */
function periodogram(
  group: readonly UsableRun[],
  transform: RealTransform,
  block: number,
): { values: Float64Array; series: Float64Array } {
  const { length } = transform;
  const species = Math.max(...group.map(({ run }) => run.species?.length ?? 0));
  const transforms = Array.from({ length: species + 1 }, (_, s) =>
    group.flatMap(({ run, axes }) =>
      axes.map((axis) => {
        const flux = s === species ? run.flux : run.species?.[s];
        const x = new Float64Array(length + 2);
        if (flux) readBlocks(flux, axis, block, x.subarray(0, length));
        transform.apply(x);
        const scale = Math.sqrt((prefactor(run) * run.spacing * block) / (2 * length));
        return x.map((value) => value * scale);
      }),
    ),
  );
  const count = transforms[0]!.length;
  const vectors = transforms.map(() => new Float64Array(2 * count));
  const [values, series] = [new Float64Array(length / 2 + 1), new Float64Array(length / 2 + 1)];
  for (let k = 0; k < values.length; k++) {
    const basis: Float64Array[] = [];
    for (let s = 0; s <= species; s++) {
      const vector = vectors[s]!;
      for (let i = 0; i < 2 * count; i++) vector[i] = transforms[s]![i >> 1]![2 * k + (i & 1)]!;
      const before = power(vector);
      for (const other of basis) projectOut(vector, other);
      if (s < species && power(vector) > DEPENDENT * before) basis.push(vector);
    }
    series[k] = count - basis.length;
    values[k] = power(vectors[species]!) / series[k]!;
  }
  return { values, series };
}

function analyse(group: readonly UsableRun[], chosen: number | undefined): CepstralEstimate {
  const samples = group.at(-1)!.samples;
  const count = group.reduce((sum, { axes }) => sum + axes.length, 0);
  // Runs may give their species in different units, and few series cannot spare one for each species: either way
  // the removal in time, run by run, does the work.
  const prepared = group.map((entry) => {
    const { species = [] } = entry.run;
    if (species.length === 0 || (group.length === 1 && species.length < count)) return entry;
    return { ...entry, run: removeSpeciesFluxes([entry.run])[0]! };
  });
  const block = chosen ?? chooseBlock(group.at(-1)!);
  if (samples / block < FEWEST_SAMPLES) {
    throw new RangeError(
      `A block of ${block} leaves fewer than ${FEWEST_SAMPLES} of ${samples} samples; use a smaller one`,
    );
  }
  const transform = realTransform(Math.floor(samples / block));
  const { length } = transform;
  const half = length / 2;
  const { values, series } = periodogram(prepared, transform, block);
  // A mean flux, from a drifting centre of mass, or its removal beforehand spoils only the point at zero frequency.
  const nearby = (values[1]! + values[2]! + values[3]!) / 3;
  if (!(values[0]! < 10 * nearby && values[0]! > 1e-6 * nearby))
    [values[0], series[0]] = [nearby, series[1]!];

  const cepstrum = new Float64Array(length + 2);
  const floor = 1e-30 * values.reduce((a, b) => Math.max(a, b)) + Number.MIN_VALUE;
  for (let k = 0; k <= half; k++) {
    const shape = k === 0 || k === half ? series[k]! / 2 : series[k]!;
    cepstrum[k] = cepstrum[(length - k) % length] =
      (Math.log(values[k]! + floor) - logGammaMean(shape)) / length;
  }
  transform.apply(cepstrum);
  const variance = logGammaVariance(series[1]!) / length;
  // Akaike's criterion, relative to keeping only the zeroth coefficient.
  let best = { criterion: 0, coefficients: 0, log: cepstrum[0]! };
  for (let j = 1, criterion = 0, log = best.log; j < half; j++) {
    criterion += 2 - cepstrum[2 * j]! ** 2 / variance;
    log += 2 * cepstrum[2 * j]!;
    if (criterion < best.criterion) best = { criterion, coefficients: j, log };
  }
  const { coefficients, log } = best;
  const kappa = Math.exp(log);
  return { kappa, stderr: kappa * Math.sqrt(variance * (4 * coefficients + 2)), block, coefficients };
}

/**
 * κ by cepstral analysis, with the species' fluxes projected out. `block` samples are first averaged into one; by
 * default it is chosen from the data. Runs of one spacing and within 10% in length share a periodogram, and the
 * results of unlike runs are averaged by their precision. It reads low when a weak, slow tail carries much of κ.
 */
export function cepstralConductivity(
  runs: readonly FluxRun[],
  options: { readonly block?: number } = {},
): CepstralEstimate {
  const { block } = options;
  if (block !== undefined && !(Number.isInteger(block) && block >= 1)) {
    throw new RangeError(`block must be a whole number of samples, 1 or more, not ${block}`);
  }
  const groups: UsableRun[][] = [];
  for (const entry of usableRuns(runs).usable) {
    const group = groups.find(
      ([first]) =>
        Math.abs(first!.run.spacing / entry.run.spacing - 1) < 1e-6 && entry.samples >= 0.9 * first!.samples,
    );
    if (group) group.push(entry);
    else groups.push([entry]);
  }
  const estimates = groups.map((group) => analyse(group, block));
  let [total, log] = [0, 0];
  for (const { kappa, stderr } of estimates) {
    total += (kappa / stderr) ** 2;
    log += (kappa / stderr) ** 2 * Math.log(kappa);
  }
  const kappa = Math.exp(log / total);
  return { ...estimates[0]!, kappa, stderr: kappa / Math.sqrt(total) };
}
