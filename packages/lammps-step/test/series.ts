// Seeded random series whose true mean is zero, and how well `average` does on them.
import { average } from "../src/averages.js";

type Noise = () => number;
export type Process = (n: number, noise: Noise) => Float64Array;

/** Standard normal numbers, from a hashed counter by the Box-Muller transform. */
export function gaussian(seed: number): Noise {
  let state = seed;
  const uniform = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** x' = φx + noise, with unit variance. */
export function ar1(phi: number): Process {
  return (n, noise) => {
    const values = new Float64Array(n);
    for (let i = 0, x = noise(); i < n; i++) values[i] = x = phi * x + Math.sqrt(1 - phi * phi) * noise();
    return values;
  };
}

/** A noisy oscillator with unit variance, whose amplitude forgets itself in `decay` samples. */
function oscillator(period: number, decay: number): Process {
  const [a, b] = [2 * Math.exp(-1 / decay) * Math.cos((2 * Math.PI) / period), -Math.exp(-2 / decay)];
  const rho = a / (1 - b);
  const kick = Math.sqrt((1 - b * b) * (1 - rho * rho));
  return (n, noise) => {
    const values = new Float64Array(n);
    values[0] = noise();
    values[1] = rho * values[0] + Math.sqrt(1 - rho * rho) * noise();
    for (let i = 2; i < n; i++) values[i] = a * values[i - 1]! + b * values[i - 2]! + kick * noise();
    return values;
  };
}

/** Adds a transient that decays in a twentieth of the series. */
function transient(process: Process, height: number): Process {
  return (n, noise) => process(n, noise).map((x, i) => x + height * Math.exp((-20 * i) / n));
}

export const PROCESSES = {
  "white noise": ar1(0),
  "AR(1), 0.9": ar1(0.9),
  "AR(1), 0.99": ar1(0.99),
  "AR(1), 0.9, transient of 10σ": transient(ar1(0.9), 10),
  "white noise, transient of 1σ": transient(ar1(0), 1),
  "oscillator, period 40, decay 60": oscillator(40, 60),
  "AR(1), 0.5, plus 5% of 0.98": (n, noise) => {
    const slow = ar1(0.98)(n, noise);
    return ar1(0.5)(n, noise).map((x, i) => x + Math.sqrt(0.05) * slow[i]!);
  },
} satisfies Record<string, Process>;

/**
 * The share of trials that settle and, among those, the share with the truth within two errors, and the mean error over
 * the true scatter of the means.
 */
export function calibrate(
  process: Process,
  n: number,
  trials: number,
  seed = 1,
): Record<"settled" | "covered" | "size", number> {
  const noise = gaussian(seed);
  const kept = Array.from({ length: trials }, () => average(process(n, noise))).filter(
    ({ settled }) => settled,
  );
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  return {
    settled: kept.length / trials,
    covered: mean(kept.map((one) => Number(Math.abs(one.mean) <= 2 * one.stderr))),
    size: mean(kept.map((one) => one.stderr)) / Math.sqrt(mean(kept.map((one) => one.mean ** 2))),
  };
}
