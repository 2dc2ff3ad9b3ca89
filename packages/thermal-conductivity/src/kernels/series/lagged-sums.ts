// Sums of lagged products of a vector's components, by FFT.
import { backward, forward, LONGEST_TRANSFORM } from "./transform.js";

/** The tensor's components, in the order that every array of six has them. */
export const COMPONENTS = ["xx", "yy", "zz", "xy", "xz", "yz"] as const;
export const PAIRS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

const SHORTEST_BLOCK = 64;
const LONGEST_BLOCK = LONGEST_TRANSFORM / 2;

export interface LagOptions {
  /** How many of the first samples serve as time origins. The default is all. */
  readonly origins?: number;
  /** Gives the mean of ab and ba. */
  readonly symmetric?: boolean;
  /** What to subtract from each series. */
  readonly means?: readonly number[];
  /** Memory that may be overwritten. */
  readonly scratch?: Float64Array;
  /** A power of two. Lags beyond it take further passes. */
  readonly longestBlock?: number;
}

function transformBlock(
  series: Float64Array,
  mean: number,
  from: number,
  end: number,
  z: Float64Array,
): void {
  const count = Math.max(0, Math.min(z.length / 2, end - from));
  for (let j = 0; j < count; j++) {
    z[2 * j] = series[from + j]! - mean;
    z[2 * j + 1] = 0;
  }
  z.fill(0, 2 * count);
  if (count > 0) forward(z);
}

/** a × the conjugate of b. */
function setProduct(into: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let j = 0; j < into.length; j += 2) {
    const ar = a[j]!;
    const ai = a[j + 1]!;
    const br = b[j]!;
    const bi = b[j + 1]!;
    into[j] = ar * br + ai * bi;
    into[j + 1] = ai * br - ar * bi;
  }
}

/** Adds a × the conjugate of b. */
function addProduct(sum: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let j = 0; j < sum.length; j += 2) {
    const ar = a[j]!;
    const ai = a[j + 1]!;
    const br = b[j]!;
    const bi = b[j + 1]!;
    sum[j]! += ar * br + ai * bi;
    sum[j + 1]! += ai * br - ar * bi;
  }
}

/** The transform of two blocks end to end: a shift by one block is a factor of i. */
function concatenate(both: Float64Array, first: Float64Array, second: Float64Array): void {
  for (let j = 0; j < both.length; j += 2) {
    both[j] = first[j]! - second[j + 1]!;
    both[j + 1] = first[j + 1]! + second[j]!;
  }
}

/**
 * Σₜ a[t + k] b[t] for the six pairs and each k below `lags`, as six rows in one array. The series go through in blocks
 * that are just long enough for the lags, so the cost is O(n log lags), and each block is transformed once.
 */
export function laggedSums(
  series: readonly Float64Array[],
  lags: number,
  options: LagOptions = {},
): Float64Array {
  const n = series[0]!.length;
  const { origins = n, symmetric = false, means = [], longestBlock = LONGEST_BLOCK } = options;
  let length = SHORTEST_BLOCK;
  while (length < Math.min(lags, longestBlock)) length *= 2;
  let { scratch = new Float64Array() } = options;
  const buffer = (): Float64Array => {
    if (scratch.length < 2 * length) return new Float64Array(2 * length);
    const taken = scratch.subarray(0, 2 * length);
    scratch = scratch.subarray(2 * length);
    return taken;
  };
  const buffers = (count: number): Float64Array[] => Array.from({ length: count }, buffer);
  const transform = (into: Float64Array[], from: number, end: number): Float64Array[] => {
    for (const [axis, z] of into.entries()) transformBlock(series[axis]!, means[axis] ?? 0, from, end, z);
    return into;
  };
  const result = new Float64Array(6 * lags);
  // Fresh memory costs about as much as a transform, so a single block does with one sum, and none of the spares.
  const isSingle = n <= length;
  const spares = (): Float64Array[] => buffers(isSingle ? 0 : 3);
  let [current, next] = [buffers(3), spares()];
  const [both, early, sums] = [spares(), origins < n ? buffers(3) : spares(), buffers(isSingle ? 1 : 6)];
  for (let shift = 0; shift < lags; shift += length) {
    transform(current, shift, n);
    const end = Math.min(origins, n - shift);
    for (let from = 0; from < end; from += length) {
      const hasNext = from + shift + length < n;
      if (hasNext) {
        transform(next, from + shift + length, n);
        for (const [axis, z] of both.entries()) concatenate(z, current[axis]!, next[axis]!);
      }
      const late = hasNext ? both : current;
      const isSame = shift === 0 && Math.min(from + length, n) <= origins;
      const first = isSame ? current : transform(early, from, origins);
      for (const [row, [a, b]] of PAIRS.entries()) {
        const [sum, isMirrored] = [sums[isSingle ? 0 : row]!, symmetric && a !== b];
        (from === 0 ? setProduct : addProduct)(sum, late[a]!, first[b]!);
        if (isMirrored) addProduct(sum, late[b]!, first[a]!);
        if (from + length < end) continue;
        backward(sum);
        const into = result.subarray(row * lags + shift, row * lags + Math.min(lags, shift + length));
        takeRealParts(sum, (isMirrored ? 0.5 : 1) / length, into);
      }
      if (hasNext) [current, next] = [next, current];
    }
  }
  return result;
}

function takeRealParts(z: Float64Array, scale: number, into: Float64Array): void {
  for (let k = 0; k < into.length; k++) into[k] = z[2 * k]! * scale;
}
