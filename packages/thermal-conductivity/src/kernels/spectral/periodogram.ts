// The periodograms of all runs, pooled in bins of equal width in the logarithm of the frequency.
import { type RealTransform, realTransform } from "./fourier.js";
import { crossSpectra, DEPENDENT, regress } from "./regression.js";
import { prefactor, type UsableRun } from "./series.js";

/** An average of points of periodograms. */
export interface Bin {
  /** In THz. */
  readonly frequency: number;
  /** 2 sin(πfh)/h in 1/ps, for a spacing h: in this variable a sampled exponential's spectrum is exactly Lorentzian. */
  readonly omega: number;
  /** In W/m/K: the spectrum is scaled so that it is κ at zero frequency. */
  readonly value: number;
  /** Of the Gamma distribution of `value`: the number of independent complex amplitudes in it. */
  readonly shape: number;
  /** The length of the runs behind it, in ps. */
  readonly duration: number;
}

const WIDTH = 0.12;

/** One run's spectrum in narrow bands, less what its species explain in each. Zero frequency, the mean, is left out. */
function bands(entry: UsableRun, transform: RealTransform): Bin[] {
  const { run, axes } = entry;
  const half = transform.length / 2;
  const duration = transform.length * run.spacing;
  // Wide enough that the regression takes at most a sixth of a band's degrees of freedom.
  const narrowest = Math.max(1, Math.ceil((3 * (run.species?.length ?? 0)) / axes.length));
  const edges = [1];
  for (let k = 1; k < half; edges.push(k)) {
    k += Math.max(narrowest, Math.floor((k * WIDTH) / 4));
    if (k + narrowest > half) k = half;
  }
  const scale = (prefactor(run) * run.spacing) / (2 * transform.length);
  return crossSpectra(entry, transform, edges).flatMap((sums, b) => {
    const { residual, rank } = regress(sums);
    const shape = axes.length * (edges[b + 1]! - edges[b]!) - rank / 2;
    const frequency = (edges[b]! + edges[b + 1]! - 1) / (2 * duration);
    const omega = (2 * Math.sin(Math.PI * frequency * run.spacing)) / run.spacing;
    if (!(shape > 0 && residual > 0.001 * DEPENDENT * sums.at(-1)!)) return [];
    return [{ frequency, omega, value: (scale * residual) / shape, shape, duration }];
  });
}

/** Several bins as one. */
export function merge(bins: readonly Bin[]): Bin {
  const shape = bins.reduce((sum, bin) => sum + bin.shape, 0);
  const mean = (key: keyof Bin): number => bins.reduce((sum, bin) => sum + bin.shape * bin[key], 0) / shape;
  return {
    frequency: mean("frequency"),
    omega: mean("omega"),
    value: mean("value"),
    duration: mean("duration"),
    shape,
  };
}

/** Merges neighbours until each bin spans `width` in the logarithm of `key` and has at least this shape. */
export function pool(bins: readonly Bin[], key: "frequency" | "omega", width = WIDTH, shape = 3): Bin[] {
  const groups: Bin[][] = [];
  let held = 0;
  for (const bin of bins.toSorted((a, b) => a[key] - b[key])) {
    const group = groups.at(-1);
    if (group && (held < shape || Math.log(bin[key] / group[0]![key]) < width)) {
      group.push(bin);
      held += bin.shape;
    } else {
      groups.push([bin]);
      held = bin.shape;
    }
  }
  return groups.map(merge);
}

/** The spectrum of each run, in narrow bands from its lowest frequency to its highest. */
export function runSpectra(runs: readonly UsableRun[]): Bin[][] {
  let planned: { samples: number; transform: RealTransform } | undefined;
  return runs.map((entry) => {
    if (planned?.samples !== entry.samples)
      planned = { samples: entry.samples, transform: realTransform(entry.samples) };
    return bands(entry, planned.transform);
  });
}
