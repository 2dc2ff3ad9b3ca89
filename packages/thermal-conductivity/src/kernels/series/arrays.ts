// Between ndarrays of any strides and the contiguous arrays that the kernels work on.
import ndarray, { type NdArray } from "ndarray";

/** An ndarray over a typed or plain array, with any strides. */
export type Numbers = NdArray<Float64Array> | NdArray<Float32Array> | NdArray<Int32Array> | NdArray<number[]>;
/** Numbers in one dimension. */
export type Vector = Numbers | ArrayLike<number>;

const isNdArray = (values: Vector): values is Numbers => "shape" in values;

function gather({ data }: Numbers, offset: number, stride: number, count: number): Float64Array {
  const copy = new Float64Array(count);
  for (let k = 0; k < count; k++) copy[k] = data[offset + k * stride]!;
  return copy;
}

/** A copy, which the caller may change. */
export function toArray(values: Vector, name: string): Float64Array {
  if (!isNdArray(values)) return Float64Array.from(values);
  if (values.shape.length !== 1)
    throw new RangeError(`${name} must have one dimension, not the shape [${values.shape.join(", ")}]`);
  return gather(values, values.offset, values.stride[0]!, values.shape[0]!);
}

/** The rows, of which there must be `count`. They may be views of the caller's data. */
export function toRows(values: Numbers, count: number, name: string): Float64Array[] {
  const { shape, stride, offset } = values;
  if (shape?.length !== 2 || shape[0] !== count) {
    const hint = shape?.[1] === count ? "; transpose(1, 0) gives that" : "";
    throw new RangeError(
      `${name} must be an ndarray of shape [${count}, n], not [${shape?.join(", ") ?? ""}]${hint}`,
    );
  }
  return Array.from({ length: count }, (_, row) => {
    const from = offset + row * stride[0]!;
    if (stride[1] === 1 && values.data instanceof Float64Array)
      return values.data.subarray(from, from + shape[1]!);
    return gather(values, from, stride[1]!, shape[1]!);
  });
}

export const asNdArray = (values: Float64Array): NdArray<Float64Array> => ndarray(values, [values.length]);

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k]!;
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function removeMean(values: Float64Array): void {
  const offset = mean(values);
  for (let k = 0; k < values.length; k++) values[k]! -= offset;
}

/** The cumulative trapezoid sum, from 0. */
export function integrate(values: Float64Array, spacing: number): Float64Array {
  const into = new Float64Array(values.length);
  for (let k = 1, sum = 0; k < values.length; k++) {
    sum += 0.5 * spacing * (values[k - 1]! + values[k]!);
    into[k] = sum;
  }
  return into;
}

/** Refuses arrays that differ in length, by their names. */
export function sameLengths(arrays: Readonly<Record<string, ArrayLike<number>>>): void {
  if (new Set(Object.values(arrays).map(({ length }) => length)).size < 2) return;
  const lengths = Object.entries(arrays).map(([name, { length }]) => `${name} has ${length}`);
  throw new RangeError(`the lengths must be equal, but ${lengths.join(", ")}`);
}
