import type { Line } from "./graph.js";

const MAX_POINTS = 4000;

/**
 * The indices of the points to draw. A long line is cut into runs, each of which keeps its lowest and highest points,
 * those of its band, and a gap if it has one. On a logarithmic x axis the runs grow, so that the first decades stay whole.
 */
export function thin({ y, error }: Line, logarithmic: boolean): number[] {
  const n = y.length;
  if (n <= MAX_POINTS) return Array.from({ length: n }, (_, i) => i);
  const widths = error ? [0, 1] : [0];
  const runs = MAX_POINTS / (2 * widths.length);
  const kept = new Set([0, n - 1]);
  for (let run = 1, from = 0; run <= runs; run++) {
    const to = Math.round(logarithmic ? n ** (run / runs) : (n * run) / runs);
    for (const width of widths) {
      let [low, high, lowest, highest, gap] = [Infinity, -Infinity, 0, 0, 0];
      for (let i = from; i < to; i++) {
        const [value, half] = [y[i]!, width && Math.abs(error![i]!)];
        if (!Number.isFinite(value + half)) {
          gap = i;
          continue;
        }
        if (value - half < low) [low, lowest] = [value - half, i];
        if (value + half > high) [high, highest] = [value + half, i];
      }
      kept.add(lowest).add(highest).add(gap);
    }
    from = to;
  }
  return [...kept].sort((a, b) => a - b);
}
