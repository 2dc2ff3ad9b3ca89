// The logarithm of a Gamma-distributed average, which is what a point of a periodogram is.

/** ψ(shape) − ln(shape): the mean of the logarithm of a Gamma variable whose own mean is 1. */
export function logGammaMean(shape: number): number {
  let [x, sum] = [shape, 0];
  for (; x < 12; x++) sum -= 1 / x;
  const y = 1 / (x * x);
  return sum + Math.log(x / shape) - 0.5 / x - y * (1 / 12 - y * (1 / 120 - y / 252));
}

/** ψ′(shape): the variance of the logarithm of a Gamma variable. */
export function logGammaVariance(shape: number): number {
  let [x, sum] = [shape, 0];
  for (; x < 12; x++) sum += 1 / (x * x);
  const y = 1 / (x * x);
  return sum + 1 / x + y / 2 + (y / x) * (1 / 6 - y * (1 / 30 - y / 42));
}

/** The standard normal distribution function, to 1e-7 (Abramowitz and Stegun, 26.2.17). */
export function normalCdf(z: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(z));
  const series =
    t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = (Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI)) * series;
  return z > 0 ? 1 - tail : tail;
}
