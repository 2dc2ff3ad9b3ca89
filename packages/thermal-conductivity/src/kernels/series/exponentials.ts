// Levenberg-Marquardt for a sum of rising exponentials, with the errors of the parameters.
import { rise } from "./models.js";

const MOST_STEPS = 1000;
const TOLERANCE = 1e-12;

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly sigma: Float64Array;
}

/** The terms' a and τ in turn. */
export const sumOfRises = (t: number, p: readonly number[]): number =>
  rise(t, p[0]!, p[1]!) + (p.length > 2 ? rise(t, p[2]!, p[3]!) : 0);

/** Gauss-Jordan, which needs no pivoting here. Undefined unless the matrix is positive definite. */
function invert(matrix: readonly number[][]): number[][] | undefined {
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => (i === j ? 1 : 0))]);
  for (const i of rows.keys()) {
    const pivot = rows[i]![i]!;
    if (!(pivot > 1e-15 * matrix[i]![i]!)) return undefined;
    const unit = rows[i]!.map((value) => value / pivot);
    for (const [k, row] of rows.entries())
      rows[k] = k === i ? unit : row.map((value, j) => value - row[i]! * unit[j]!);
  }
  return rows.map((row) => row.slice(rows.length));
}

function linearize(
  { x, y, sigma }: Points,
  p: readonly number[],
): { chi2: number; curvature: number[][]; gradient: number[] } {
  const [curvature, gradient, slopes] = [p.map(() => p.map(() => 0)), p.map(() => 0), p.map(() => 0)];
  let chi2 = 0;
  for (let k = 0; k < x.length; k++) {
    const residual = (y[k]! - sumOfRises(x[k]!, p)) / sigma[k]!;
    for (let i = 0; i < p.length; i += 2) {
      const decay = Math.exp(-x[k]! / p[i + 1]!);
      slopes[i] = (1 - decay) / sigma[k]!;
      slopes[i + 1] = (-p[i]! * decay * x[k]!) / p[i + 1]! ** 2 / sigma[k]!;
    }
    chi2 += residual ** 2;
    for (let i = 0; i < p.length; i++) {
      gradient[i]! += slopes[i]! * residual;
      for (let j = 0; j < p.length; j++) curvature[i]![j]! += slopes[i]! * slopes[j]!;
    }
  }
  return { chi2, curvature, gradient };
}

/** Undefined if it does not settle. The errors take σ as absolute, and are infinite where the terms cannot be told apart. */
export function fitRises(
  points: Points,
  start: readonly number[],
): { values: number[]; errors: number[] } | undefined {
  if (points.x.length < start.length) return undefined;
  let values = [...start];
  let here = linearize(points, values);
  if (!Number.isFinite(here.chi2)) return undefined;
  for (let step = 0, damping = 1e-3; step < MOST_STEPS; step++) {
    const inverse = invert(here.curvature.map((row, i) => row.with(i, row[i]! * (1 + damping))));
    const trial = values.map(
      (value, i) => inverse?.[i]?.reduce((sum, it, j) => sum + it * here.gradient[j]!, value) ?? Number.NaN,
    );
    // A time that shrinks far below the spacing has no gradient to bring it back.
    const isSafe = trial.every((value, i) => i % 2 === 0 || value > values[i]! / 3);
    const there = isSafe ? linearize(points, trial) : undefined;
    let isSettled = damping > 1 / TOLERANCE;
    if (there && there.chi2 <= here.chi2) {
      isSettled = here.chi2 - there.chi2 <= TOLERANCE * here.chi2;
      [values, here, damping] = [trial, there, Math.max(damping / 5, TOLERANCE)];
    } else damping *= 4;
    if (!isSettled) continue;
    const covariance = invert(here.curvature);
    return { values, errors: values.map((_, i) => Math.sqrt(covariance?.[i]?.[i] ?? Infinity)) };
  }
  return undefined;
}
