// Least squares of the heat flux on the species' fluxes, in the frequency domain.
import type { RealTransform } from "./fourier.js";
import { type Axis, readBlocks, removeMean, type UsableRun } from "./series.js";

/** A flux counts as determined by the others when they leave less than this share of its power. */
export const DEPENDENT = 1e-10;

/**
 * For each band `edges[b] <= k < edges[b + 1]`, the sums over k and the axes of Re(X_i X_j*), as a square matrix with
 * the species first and the heat flux last. Time reversal makes the true cross-spectra real.
 */
export function crossSpectra(
  { run, axes }: UsableRun,
  transform: RealTransform,
  edges: readonly number[],
  block = 1,
): Float64Array[] {
  const fluxes = [...(run.species ?? []), run.flux];
  const size = fluxes.length;
  const sums = edges.slice(1).map(() => new Float64Array(size * size));
  const transforms = fluxes.map(() => new Float64Array(transform.length + 2));
  const add = (axis: Axis): void => {
    for (const [i, x] of transforms.entries()) {
      readBlocks(fluxes[i]!, axis, block, x.subarray(0, transform.length));
      removeMean(x.subarray(0, transform.length));
      transform.apply(x);
      for (const [j, y] of transforms.slice(0, i + 1).entries()) {
        for (const [b, matrix] of sums.entries()) {
          let sum = matrix[i * size + j]!;
          for (let at = 2 * edges[b]!, end = 2 * edges[b + 1]!; at < end; at++) sum += x[at]! * y[at]!;
          matrix[i * size + j] = matrix[j * size + i] = sum;
        }
      }
    }
  };
  axes.forEach(add);
  return sums;
}

/** Regresses the last variable of a matrix of sums on the others: `residual` is the Schur complement. */
export function regress(sums: Float64Array): { residual: number; rank: number; coefficients: number[] } {
  const size = Math.round(Math.sqrt(sums.length));
  const last = size - 1;
  const m = sums.slice();
  const used: number[] = [];
  for (let p = 0; p < last; p++) {
    const pivot = m[p * size + p]!;
    if (!(pivot > DEPENDENT * sums[p * size + p]!)) continue;
    used.push(p);
    for (let i = 0; i < size; i++) {
      if (i === p) continue;
      const factor = m[i * size + p]! / pivot;
      for (let j = p; j < size; j++) m[i * size + j]! -= factor * m[p * size + j]!;
    }
  }
  const coefficients = new Array<number>(last).fill(0);
  for (const p of used) coefficients[p] = m[p * size + last]! / m[p * size + p]!;
  return { residual: Math.max(0, m[last * size + last]!), rank: used.length, coefficients };
}
