import ndarray from "ndarray";
import type { FluxRun } from "../types.js";
import { realTransform } from "./fourier.js";
import { crossSpectra, regress } from "./regression.js";
import { AXES, checkRuns } from "./series.js";

/** The regression coefficients over the lowest frequencies. Their error enters κ only to second order. */
function coefficientsAtZero(run: FluxRun, species: number): number[] {
  const samples = run.flux.shape[1]!;
  const points = Math.max(16 * species, Math.round(Math.sqrt(samples) / 8));
  const block = Math.max(1, Math.floor(samples / (64 * points)));
  const transform = realTransform(Math.floor(samples / block));
  const band = [1, Math.min(points + 1, transform.length / 2)];
  return regress(crossSpectra({ run, samples, axes: AXES }, transform, band, block)[0]!).coefficients;
}

/**
 * The runs without the energy that their species carry by diffusing, for estimators that work in time: from each heat
 * flux goes the combination of species' fluxes that best explains it near zero frequency. Runs without species are
 * returned as they are.
 */
export function removeSpeciesFluxes(runs: readonly FluxRun[]): FluxRun[] {
  checkRuns(runs);
  return runs.map((run) => {
    const { species, ...rest } = run;
    if (!species?.length) return run;
    const samples = run.flux.shape[1]!;
    const weights = [1, ...coefficientsAtZero(run, species.length).map((c) => -c)];
    const data = new Float64Array(3 * samples);
    for (const [s, flux] of [run.flux, ...species].entries()) {
      const [weight, step] = [weights[s]!, flux.stride[1]!];
      for (const axis of AXES) {
        for (let i = 0, at = flux.index(axis, 0); i < samples; i++, at += step) {
          data[axis * samples + i]! += weight * flux.data[at]!;
        }
      }
    }
    return { ...rest, flux: ndarray(data, [3, samples]) };
  });
}
