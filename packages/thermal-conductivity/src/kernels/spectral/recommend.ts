import type { FluxRun, Recommendation } from "../types.js";
import { aliasedShare } from "./aliasing.js";
import { pool, runSpectra } from "./periodogram.js";
import { type Posterior, posterior } from "./posterior.js";
import { type UsableRun, usableRuns } from "./series.js";

/** The recommended value, with what it rests on. */
export interface SpectralRecommendation extends Recommendation {
  /** In THz and W/m/K, scaled so that the value at zero frequency is κ. `values` are averaged in bins for plotting. */
  readonly spectrum: {
    readonly frequencies: number[];
    readonly values: number[];
    readonly fitFrequencies: number[];
    readonly fit: number[];
  };
  /** The slowest relaxation time that the fit found, in ps, and no less than half the spacing. */
  readonly correlationTime: number;
  /** Faults of the data: samples too far apart, repeated runs, constant components. */
  readonly warnings: string[];
}

/** The limits of convergence. What a shortfall asks for passes them with room to spare. */
const WIDEST = 0.25;
const FEWEST_TIMES = 30;
const FEWEST_SAMPLES = 200;
const MOST_ALIASED = 0.1;
/** Aliasing under this share of κ is not worth a word. */
const NOTABLY_ALIASED = 0.02;

const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
const rounded = (value: number): number => Number(value.toPrecision(2));

function findShortfall(
  { kappa, ci95: [low, high], time }: Posterior,
  runs: readonly UsableRun[],
  aliased: number,
): Recommendation["shortfall"] {
  const { samples } = runs[0]!;
  const duration = runs.reduce((most, { run, samples }) => Math.max(most, run.spacing * samples), 0);
  const width = (high - low) / (2 * kappa);
  // In the logarithm a lopsided interval shrinks about as the square root of the simulated time.
  const forWidth = (Math.log(high / low) / (2 * 0.7 * WIDEST)) ** 2;
  const forLength = rounded(
    Math.max(forWidth, (2 * FEWEST_TIMES * time) / duration, (2 * FEWEST_SAMPLES) / samples),
  );
  if (samples < FEWEST_SAMPLES) {
    return { reason: `${samples} samples in a run are too few`, factor: forLength, needs: "longer runs" };
  }
  if (duration < FEWEST_TIMES * time) {
    const reason = `the slowest relaxation takes about ${rounded(time)} ps, and the longest run only ${Number(duration.toPrecision(3))} ps`;
    return { reason, factor: forLength, needs: "longer runs" };
  }
  if (aliased > MOST_ALIASED) {
    const reason =
      "the samples are too far apart to resolve the correlation, so new runs must sample more often";
    return { reason, factor: rounded(Math.max(1, forWidth)), needs: "finer sampling" };
  }
  if (width > WIDEST) {
    const reason = `the 95% interval is ±${percent(width)} of κ, and should be within ±${percent(WIDEST)}`;
    return { reason, factor: rounded(forWidth), needs: "more runs" };
  }
  return undefined;
}

/**
 * κ with a 95% interval from one run or many, which may differ in length, spacing, temperature and volume. It is the
 * median of a Bayesian fit to the low end of the heat flux's spectrum, with the species' fluxes and the mean flux
 * taken out. The interval is often longer upwards, where a slow tail could hide; `stderr` is its length over 3.92.
 * `axes` chooses the directions to average, by default all three. Throws if the flux is constant or not finite.
 */
export function recommendConductivity(
  runs: readonly FluxRun[],
  options: { readonly axes?: readonly (0 | 1 | 2)[] } = {},
): SpectralRecommendation {
  const { usable, warnings } = usableRuns(runs, options.axes);
  const spectra = runSpectra(usable);
  const bands = spectra.flat();
  if (bands.length === 0) {
    throw new RangeError(
      "Nothing is left of the heat flux once its mean and the species' fluxes are removed; check that the right columns were read",
    );
  }
  const bins = pool(bands, "omega");
  const found = posterior(bins);
  const { kappa, fit } = found;

  const spacings = usable.map(({ run }) => run.spacing);
  const weights = usable.map(({ run, samples, axes }) => run.spacing * samples * axes.length);
  const aliased =
    spectra.reduce((sum, one, i) => sum + weights[i]! * aliasedShare(one, spacings[i]!, kappa), 0) /
    weights.reduce((a, b) => a + b);
  let [low, high] = found.ci95;
  if (aliased > NOTABLY_ALIASED) {
    low *= 1 - aliased;
    warnings.push(
      `Samples ${Number(Math.max(...spacings).toPrecision(3))} ps apart are too far apart to resolve the heat flux's correlation: about ${percent(aliased)} of κ may be an artefact of that (aliasing), and the interval reaches lower to allow for it. Sample at least ${aliased > 0.2 ? 10 : 4} times as often.`,
    );
  }
  const shortfall = findShortfall(found, usable, aliased);

  const finest = Math.min(...spacings);
  const frequency = (i: number): number => Math.asin((bins[i]!.omega * finest) / 2) / (Math.PI * finest);
  const plotted = pool(bands, "frequency", 0.04, Math.min(36, usable[0]!.samples / 20));
  return {
    kappa,
    stderr: (high - low) / 3.92,
    ci95: [low, high],
    converged: !shortfall,
    ...(shortfall && { shortfall }),
    spectrum: {
      frequencies: plotted.map((bin) => bin.frequency),
      values: plotted.map((bin) => bin.value),
      fitFrequencies: [0, ...fit.map((_, i) => frequency(i))],
      fit: [kappa, ...fit],
    },
    correlationTime: Math.max(found.time, finest / 2),
    warnings,
  };
}
