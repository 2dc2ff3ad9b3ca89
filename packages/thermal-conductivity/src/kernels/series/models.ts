// The curves that Python SEAMM fits. Each takes a number, or a vector for which it gives an ndarray.
import type { NdArray } from "ndarray";
import { asNdArray, toArray, type Vector } from "./arrays.js";

export type Evaluated<X> = X extends number ? number : NdArray<Float64Array>;

function evaluate<X extends number | Vector>(x: X, curve: (x: number) => number): Evaluated<X> {
  return (typeof x === "number" ? curve(x) : asNdArray(toArray(x, "x").map(curve))) as Evaluated<X>;
}

export const rise = (t: number, a: number, tau: number): number => -a * Math.expm1(-t / tau);

/** a x + b */
export function axb<X extends number | Vector>(x: X, a: number, b: number): Evaluated<X> {
  return evaluate(x, (it) => a * it + b);
}

/** a (1 − exp(−t/τ)) */
export function exp1<X extends number | Vector>(t: X, a: number, tau: number): Evaluated<X> {
  return evaluate(t, (it) => rise(it, a, tau));
}

/** The sum of two `exp1`. */
export function exp2<X extends number | Vector>(
  t: X,
  a1: number,
  tau1: number,
  a2: number,
  tau2: number,
): Evaluated<X> {
  return evaluate(t, (it) => rise(it, a1, tau1) + rise(it, a2, tau2));
}

/** `exp2` with its first term held at `first`, which by default is zero. */
export function exp1a<X extends number | Vector>(
  t: X,
  a2: number,
  tau2: number,
  first: { readonly a: number; readonly tau: number } = { a: 0, tau: 1 },
): Evaluated<X> {
  return exp2(t, first.a, first.tau, a2, tau2);
}

/** a (τ exp(−x/τ) + x) + b, the Helfand moment of an exponential correlation. */
export function fitH<X extends number | Vector>(x: X, a: number, b: number, tau: number): Evaluated<X> {
  return evaluate(x, (it) => a * (tau * Math.exp(-it / tau) + it) + b);
}
