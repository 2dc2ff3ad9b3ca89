// Fourier transforms of any length. Padding to a power of two would make neighbouring points of the periodogram
// dependent, and cutting to one would waste up to half of a run.
import FFT from "fft.js";

/** Transforms complex numbers, stored as (real, imaginary) pairs, in place. */
type Transform = (values: Float64Array) => void;

const LONGEST_EXACT = 2 ** 18;
const LONGEST_COLUMN = 2 ** 12;

function powerOfTwo(size: number): Transform {
  if (size === 1) return () => {};
  const fft = new FFT(size);
  const out = new Float64Array(2 * size);
  return (values) => {
    fft.transform(out, values);
    values.set(out);
  };
}

/** Bluestein's algorithm: the transform as a convolution with a chirp. */
function anyLength(size: number): Transform {
  if ((size & (size - 1)) === 0) return powerOfTwo(size);
  const padded = 2 ** Math.ceil(Math.log2(2 * size - 1));
  const transform = powerOfTwo(padded);
  const chirp = new Float64Array(2 * size);
  const kernel = new Float64Array(2 * padded);
  for (let k = 0; k < size; k++) {
    const angle = (Math.PI * ((k * k) % (2 * size))) / size;
    const mirror = (padded - k) % padded;
    chirp[2 * k] = Math.cos(angle);
    chirp[2 * k + 1] = -Math.sin(angle);
    kernel[2 * k] = kernel[2 * mirror] = Math.cos(angle) / padded;
    kernel[2 * k + 1] = kernel[2 * mirror + 1] = Math.sin(angle) / padded;
  }
  transform(kernel);
  const work = new Float64Array(2 * padded);
  return (values) => {
    work.fill(0).set(values);
    multiply(work, chirp);
    transform(work);
    multiply(work, kernel);
    // The inverse transform is the forward one read backwards.
    transform(work);
    for (let k = 0; k < size; k++) {
      const mirror = (padded - k) % padded;
      values[2 * k] = work[2 * mirror]!;
      values[2 * k + 1] = work[2 * mirror + 1]!;
    }
    multiply(values, chirp);
  };
}

function multiply(values: Float64Array, by: Float64Array): void {
  for (let i = 0; i < by.length; i += 2) {
    const re = values[i]!;
    const im = values[i + 1]!;
    values[i] = re * by[i]! - im * by[i + 1]!;
    values[i + 1] = re * by[i + 1]! + im * by[i]!;
  }
}

/** A long transform as short ones down the columns and along the rows of a table, which needs little memory. */
function factored(rows: number, columns: number): Transform {
  const [down, along] = [anyLength(rows), powerOfTwo(columns)];
  const [column, row] = [new Float64Array(2 * rows), new Float64Array(2 * columns)];
  return (values) => {
    const input = values.slice();
    for (let b = 0; b < columns; b++) {
      for (let a = 0; a < rows; a++) {
        column[2 * a] = input[2 * (columns * a + b)]!;
        column[2 * a + 1] = input[2 * (columns * a + b) + 1]!;
      }
      down(column);
      const angle = (-2 * Math.PI * b) / (rows * columns);
      const [stepRe, stepIm] = [Math.cos(angle), Math.sin(angle)];
      for (let k = 0, re = 1, im = 0; k < rows; k++) {
        values[2 * (k + rows * b)] = column[2 * k]! * re - column[2 * k + 1]! * im;
        values[2 * (k + rows * b) + 1] = column[2 * k]! * im + column[2 * k + 1]! * re;
        const next = re * stepRe - im * stepIm;
        im = re * stepIm + im * stepRe;
        re = next;
      }
    }
    for (let k = 0; k < rows; k++) {
      for (let b = 0; b < columns; b++) {
        row[2 * b] = values[2 * (k + rows * b)]!;
        row[2 * b + 1] = values[2 * (k + rows * b) + 1]!;
      }
      along(row);
      for (let b = 0; b < columns; b++) {
        values[2 * (k + rows * b)] = row[2 * b]!;
        values[2 * (k + rows * b) + 1] = row[2 * b + 1]!;
      }
    }
  };
}

/** A transform of real samples. */
export interface RealTransform {
  /** How many samples it uses: even, and short of those offered by at most one or, in a long series, 0.05%. */
  readonly length: number;
  /** Given `length` samples and two spare places, leaves the (real, imaginary) pairs for k = 0 … length/2. */
  readonly apply: (values: Float64Array) => void;
}

/** Plans the transform of series with this many samples, at least two. */
export function realTransform(samples: number): RealTransform {
  const pairs = Math.floor(samples / 2);
  const columns = samples <= LONGEST_EXACT ? 1 : 2 ** Math.ceil(Math.log2(pairs / LONGEST_COLUMN));
  const rows = Math.floor(pairs / columns);
  const half = rows * columns;
  const transform = columns === 1 ? anyLength(half) : factored(rows, columns);
  const apply = (values: Float64Array): void => {
    // Even and odd samples go in as real and imaginary parts, and are told apart by symmetry.
    transform(values.subarray(0, 2 * half));
    values.copyWithin(2 * half, 0, 2);
    for (let k = 0; 2 * k <= half; k++) {
      const i = 2 * k;
      const j = 2 * (half - k);
      const evenRe = (values[i]! + values[j]!) / 2;
      const evenIm = (values[i + 1]! - values[j + 1]!) / 2;
      const oddRe = (values[i + 1]! + values[j + 1]!) / 2;
      const oddIm = (values[j]! - values[i]!) / 2;
      const cos = Math.cos((Math.PI * k) / half);
      const sin = Math.sin((Math.PI * k) / half);
      const re = oddRe * cos + oddIm * sin;
      const im = oddIm * cos - oddRe * sin;
      values[i] = evenRe + re;
      values[i + 1] = evenIm + im;
      values[j] = evenRe - re;
      values[j + 1] = im - evenIm;
    }
  };
  return { length: 2 * half, apply };
}
