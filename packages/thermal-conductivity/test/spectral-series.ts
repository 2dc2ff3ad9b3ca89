// Gaussian heat fluxes of known conductivity, for the tests and bench/conductivity-calibration.mjs.
import ndarray from "ndarray";
import type { FluxRun, Recommendation } from "../src/kernels/types.js";

/** A source of standard normal numbers. */
export type Normal = () => number;

/** A stationary process with time in ps. `kappa` is the integral of its correlation function from 0 to infinity. */
export interface Process {
  readonly kappa: number;
  /** Adds snapshots of it to `out`. */
  readonly add: (out: Float64Array, spacing: number, normal: Normal) => void;
}

/** Seeded by a counter that is hashed, so that neighbouring seeds are unrelated. */
export function gaussian(seed: number): Normal {
  const hash = (value: number): number => {
    const a = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
    return b ^ (b >>> 15);
  };
  const key = hash(seed + 1);
  let counter = 0;
  const uniform = (): number => (hash(hash(counter++) ^ key) + 0.5) / 2 ** 31;
  let spare = Number.NaN;
  return () => {
    const held = spare;
    spare = Number.NaN;
    if (!Number.isNaN(held)) return held;
    for (;;) {
      const x = uniform();
      const y = uniform();
      const r = x * x + y * y;
      if (r >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(r)) / r);
      spare = y * scale;
      return x * scale;
    }
  };
}

/** The correlation function (κ/τ) exp(−t/τ). */
export function exponential(kappa: number, time: number): Process {
  const add: Process["add"] = (out, spacing, normal) => {
    const keep = Math.exp(-spacing / time);
    const kick = Math.sqrt((kappa / time) * (1 - keep * keep));
    let x = Math.sqrt(kappa / time) * normal();
    for (let i = 0; i < out.length; i++) {
      out[i]! += x;
      x = keep * x + kick * normal();
    }
  };
  return { kappa, add };
}

/** The correlation function variance · exp(−t/τ) cos(2πft). */
function vibration(variance: number, frequency: number, time: number): Process {
  const omega = 2 * Math.PI * frequency;
  const add: Process["add"] = (out, spacing, normal) => {
    const keep = Math.exp(-spacing / time);
    const kick = Math.sqrt(variance * (1 - keep * keep));
    const [cos, sin] = [keep * Math.cos(omega * spacing), keep * Math.sin(omega * spacing)];
    let [x, y] = [Math.sqrt(variance) * normal(), Math.sqrt(variance) * normal()];
    for (let i = 0; i < out.length; i++) {
      out[i]! += x;
      const next = cos * x - sin * y + kick * normal();
      y = sin * x + cos * y + kick * normal();
      x = next;
    }
  };
  return { kappa: (variance * time) / (1 + (omega * time) ** 2), add };
}

/** Independent processes, added. */
export function sum(...parts: Process[]): Process {
  return {
    kappa: parts.reduce((total, part) => total + part.kappa, 0),
    add: (out, spacing, normal) => {
      for (const part of parts) part.add(out, spacing, normal);
    },
  };
}

/** `direct` times a process plus `smoothed` times its running average over `time`. */
function filtered(source: Process, direct: number, smoothed: number, time: number): Process {
  const add: Process["add"] = (out, spacing, normal) => {
    const warmUp = Math.ceil((10 * time) / spacing);
    const x = new Float64Array(out.length + warmUp);
    source.add(x, spacing, normal);
    const rate = -Math.expm1(-spacing / time);
    for (let i = 0, average = 0; i < x.length; i++) {
      average += rate * (x[i]! - average);
      if (i >= warmUp) out[i - warmUp]! += direct * x[i]! + smoothed * average;
    }
  };
  return { kappa: source.kappa * (direct + smoothed) ** 2, add };
}

/** How a process is sampled. */
export interface Sampling {
  readonly runs?: number;
  readonly samples?: number;
  readonly spacing?: number;
  readonly temperature?: number;
  readonly volume?: number;
  /** A constant flux, in the process's own units. */
  readonly offset?: number;
}

/** Runs whose conductivity in W/m/K is the process's `kappa`: by default 4 of 20,000 samples 20 fs apart. */
export function sample(process: Process, normal: Normal, sampling: Sampling = {}): FluxRun[] {
  const {
    runs = 4,
    samples = 20_000,
    spacing = 0.02,
    temperature = 300,
    volume = 30_000,
    offset = 0,
  } = sampling;
  const scale = Math.sqrt((1.380649e-23 * temperature ** 2) / (volume * 1e-30 * 1e-12));
  return Array.from({ length: runs }, () => {
    const data = new Float64Array(3 * samples).fill(offset);
    for (const axis of [0, 1, 2])
      process.add(data.subarray(axis * samples, (axis + 1) * samples), spacing, normal);
    for (let i = 0; i < data.length; i++) data[i]! *= scale;
    return { flux: ndarray(data, [3, samples]), spacing, temperature, volume };
  });
}

/** Runs, and the conductivity that they should give. */
export interface Trial {
  readonly runs: FluxRun[];
  readonly kappa: number;
}

type Between = (low: number, high: number) => number;

/** A kind of series draws its parameters afresh for each seed, uniformly between the limits that it asks for. */
function kind(make: (between: Between) => Process, ...samplings: Sampling[]): (seed: number) => Trial {
  return (seed) => {
    const normal = gaussian(seed);
    const between: Between = (low, high) =>
      low + (high - low) * (Math.atan2(normal(), normal()) / (2 * Math.PI) + 0.5);
    const process = make(between);
    const offset = between(-1, 1);
    const runs = (samplings.length > 0 ? samplings : [{}]).flatMap((one) =>
      sample(process, normal, { offset, ...one }),
    );
    return { runs, kappa: process.kappa };
  };
}

const single = (between: Between): Process => exponential(between(0.1, 2), between(0.3, 0.5));

function tailed(time: number, share: number, slower = 10): Process {
  return sum(exponential(1 - share, time), exponential(share, slower * time));
}

const weakTail = (between: Between): Process => tailed(between(0.17, 0.25), between(0.3, 0.5));

function vibrating(between: Between): Process {
  const time = between(0.3, 0.5);
  return sum(exponential(time, time), vibration(10, between(2, 6), between(0.45, 0.75)));
}

/** Rates that halve with weights in proportion to rate^(3/2) give t^(−3/2), here out to 400 ps. */
function powerLaw(between: Between): Process {
  const time = between(0.15, 0.25);
  return sum(...Array.from({ length: 12 }, (_, j) => exponential(2 ** (-j / 2), time * 2 ** j)));
}

function glass(between: Between): Process {
  const bands = [
    vibration(1, between(0.6, 1), 0.4),
    vibration(8, between(2.5, 3.5), 0.2),
    vibration(60, between(8, 12), 0.2),
  ];
  return sum(...bands);
}

function mixture(seed: number): Trial {
  const { runs, kappa } = kind(single, { runs: 1 })(seed);
  const species = sample(exponential(1, 0.15), gaussian(-seed - 2), { runs: 2 }).map(({ flux }) => flux);
  const { data } = runs[0]!.flux;
  for (let i = 0; i < data.length; i++) data[i]! += 2 * species[0]!.data[i]! - species[1]!.data[i]!;
  return { runs: [{ ...runs[0]!, species }], kappa };
}

/** The kinds of the calibration, by name. */
export const KINDS = {
  exponential: kind(single),
  "weak tail": kind(weakTail),
  vibration: kind(vibrating),
  "tail of 30%": kind(() => tailed(0.2, 0.3)),
  "vibration at 2 THz": kind(() => sum(exponential(0.4, 0.4), vibration(10, 2, 0.6))),
  "faint tail": kind((between) => tailed(0.2, between(0.1, 0.2))),
  "very slow tail": kind((between) => tailed(0.2, between(0.3, 0.5), 50)),
  "tail and vibration": kind((between) => sum(weakTail(between), vibration(30, between(2, 6), 0.6))),
  "power law": kind(powerLaw),
  glass: kind(glass, { spacing: 0.005 }),
  dip: kind((between) => filtered(exponential(1, 0.2), 1, -between(0.2, 0.4), between(1, 2))),
  rounded: kind((between) => filtered(single(between), 0, 1, 0.15)),
  "white noise": kind(() => exponential(1, 0.001), { samples: 5000 }),
  coarse: kind(single, { spacing: 0.8, samples: 5000 }),
  crystal: kind(() => sum(exponential(100, 40), exponential(1, 0.2))),
  "slow crystal": kind(() => sum(exponential(100, 200), exponential(1, 0.2))),
  "one run": kind(single, { runs: 1 }),
  "one run, weak tail": kind(weakTail, { runs: 1 }),
  "one run, two species": mixture,
  "unlike runs": kind(
    weakTail,
    { runs: 1, samples: 31_001, temperature: 280 },
    { runs: 2, samples: 9000, spacing: 0.05, volume: 50_000 },
    { runs: 1, samples: 7777, spacing: 0.01 },
  ),
  "short runs": kind(single, { samples: 2000 }),
  "short runs, weak tail": kind(weakTail, { samples: 2000 }),
  "50 samples": kind(() => exponential(9.5, 9.49), { runs: 1, samples: 50, spacing: 1 }),
} satisfies Record<string, (seed: number) => Trial>;

/** How an estimator did over many trials. All are shares: the errors of the true κ, the half-width of the estimate. */
export interface Calibration {
  readonly covered: number;
  readonly bias: number;
  readonly rms: number;
  readonly halfWidth: number;
  readonly converged: number;
  /** Trials that claimed convergence and missed the true value. */
  readonly misled: number;
}

/** Tries an estimator on the seeds from `first` on. */
export function calibrate(
  estimate: (runs: FluxRun[]) => Recommendation,
  make: (seed: number) => Trial,
  trials: number,
  first: number,
): Calibration {
  const results = Array.from({ length: trials }, (_, i) => {
    const trial = make(first + i);
    const { kappa, ci95, converged } = estimate(trial.runs);
    const covered = ci95[0] <= trial.kappa && trial.kappa <= ci95[1];
    return { error: kappa / trial.kappa - 1, width: (ci95[1] - ci95[0]) / (2 * kappa), covered, converged };
  });
  const mean = (value: (result: (typeof results)[number]) => number | boolean): number =>
    results.reduce((total, result) => total + Number(value(result)), 0) / trials;
  return {
    covered: mean(({ covered }) => covered),
    bias: mean(({ error }) => error),
    rms: Math.sqrt(mean(({ error }) => error ** 2)),
    halfWidth: results.map(({ width }) => width).sort((a, b) => a - b)[trials >> 1]!,
    converged: mean(({ converged }) => converged),
    misled: mean(({ converged, covered }) => converged && !covered),
  };
}
