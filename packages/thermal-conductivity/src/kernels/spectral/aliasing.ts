// Samples are snapshots, so whatever the flux does between them folds back onto zero frequency and adds to κ.
import { type Bin, merge } from "./periodogram.js";

/** The share of `kappa` that may be folded back, judged by the power left near one run's Nyquist frequency. */
export function aliasedShare(bands: readonly Bin[], spacing: number, kappa: number): number {
  const level = (from: number, to: number): number | undefined => {
    const within = bands.filter(
      ({ frequency }) => 2 * spacing * frequency > from && 2 * spacing * frequency <= to,
    );
    return within.length > 0 ? merge(within).value / kappa : undefined;
  };
  const last = (bands.at(-1)?.value ?? 0) / kappa;
  const [middle = last, upper = last, top = last] = [level(0.4, 0.6), level(0.6, 0.8), level(0.8, 1)];
  // Folded power is spread widely, so a band that merely lies near the Nyquist frequency is not counted.
  const lowest = Math.min(middle, upper, top);
  if (lowest >= 1) return 1;
  if (lowest === 0) return 0;
  // With x = spacing/2τ, an exponential's spectrum falls to tanh²x there, and its integral is too large by x/tanh x.
  const tanh = Math.sqrt(lowest);
  const exponential = 1 - tanh / Math.atanh(tanh);
  // A resolved relaxation halves from the middle to the top. What does not is a floor from something much faster.
  const floor = Math.min(lowest, 2 * top - middle);
  return Math.max(exponential, floor);
}
