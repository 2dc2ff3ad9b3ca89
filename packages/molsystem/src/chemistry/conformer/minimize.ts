/** Returns the value at `x`, and overwrites `gradient`. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

const MEMORY = 8;
/** The furthest that a coordinate moves in one step, so that atoms do not jump through each other. */
const MAX_MOVE = 0.4;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k]! * b[k]!;
  return sum;
}

/** out = a + factor · b */
function combine(out: Float64Array, a: Float64Array, factor: number, b: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = a[k]! + factor * b[k]!;
}

function largest(a: Float64Array): number {
  let most = 0;
  for (let k = 0; k < a.length; k++) most = Math.max(most, Math.abs(a[k]!));
  return most;
}

/** Limited-memory BFGS, in place, until no gradient component exceeds `tolerance`. Returns the value reached. */
export function minimize(objective: Objective, x: Float64Array, steps: number, tolerance: number): number {
  const descent = descend(objective, x, steps, tolerance);
  for (;;) {
    const { done, value } = descent.next();
    if (done) return value;
  }
}

/** `minimize`, pausing after each step. `memory` is how many past steps shape the next. */
export function* descend(
  objective: Objective,
  x: Float64Array,
  steps: number,
  tolerance: number,
  memory = MEMORY,
): Generator<void, number> {
  const n = x.length;
  const store = new Float64Array((2 * memory + 4) * n);
  const vector = (k: number): Float64Array => store.subarray(k * n, (k + 1) * n);
  const [gradient, trial, trialGradient, uphill] = [vector(0), vector(1), vector(2), vector(3)];
  const history = Array.from({ length: memory }, (_, k) => ({
    move: vector(4 + 2 * k),
    change: vector(5 + 2 * k),
    curvature: 0.5,
    weight: 0.5,
  }));
  let value = objective(x, gradient);
  let [stored, oldest, scale] = [0, 0, 1e-3];

  for (let step = 0; step < steps && largest(gradient) > tolerance; step++) {
    uphill.set(gradient);
    oldest = Math.max(oldest, stored - memory);
    for (let k = stored - 1; k >= oldest; k--) {
      const past = history[k % memory]!;
      past.weight = dot(past.move, uphill) / past.curvature;
      combine(uphill, uphill, -past.weight, past.change);
    }
    combine(uphill, uphill, scale - 1, uphill);
    for (let k = oldest; k < stored; k++) {
      const past = history[k % memory]!;
      combine(uphill, uphill, past.weight - dot(past.change, uphill) / past.curvature, past.move);
    }

    const slope = dot(uphill, gradient);
    let length = Math.min(1, MAX_MOVE / largest(uphill));
    let next = Infinity;
    for (let tries = 0; tries < 20; tries++, length *= 0.3) {
      combine(trial, x, -length, uphill);
      next = objective(trial, trialGradient);
      if (next <= value - 1e-4 * length * slope) break;
    }
    if (!(next < value)) break;

    const latest = history[stored % memory]!;
    combine(latest.move, trial, -1, x);
    combine(latest.change, trialGradient, -1, gradient);
    latest.curvature = dot(latest.move, latest.change);
    if (latest.curvature > 0) {
      scale = latest.curvature / dot(latest.change, latest.change);
      stored++;
    } else {
      // On a ridge the history misleads: forget it, and stride out.
      oldest = stored;
      scale *= 4;
    }
    x.set(trial);
    gradient.set(trialGradient);
    value = next;
    yield;
  }
  return value;
}
