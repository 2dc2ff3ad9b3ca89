// The recommended conductivity, with the other estimators beside it.
import { cepstralConductivity } from "../spectral/cepstral.js";
import { recommendConductivity, type SpectralRecommendation } from "../spectral/recommend.js";
import { usableRuns } from "../spectral/series.js";
import { removeSpeciesFluxes } from "../spectral/species.js";
import type { Estimate, FluxRun, Recommendation } from "../types.js";
import { analyzeInTime, type Curves, type Tensor, type WindowedEstimate } from "./time-domain.js";
import { warningsFor } from "./warnings.js";

/** All that is found from a set of equilibrium runs. Every error is one standard error. */
export interface FluxAnalysis extends Recommendation {
  readonly units: "W/m/K";
  readonly methods: {
    readonly greenKubo: WindowedEstimate;
    readonly helfand: WindowedEstimate;
    readonly helfandDerivative: WindowedEstimate;
    readonly cepstral: Estimate;
  };
  /** By Green-Kubo, made symmetric. */
  readonly tensor: Tensor;
  /** The slowest one that the spectrum shows, in ps. */
  readonly correlationTime: number;
  /** What was analysed. The time is the total, in ps. T and V are means over that time, in K and Å³. */
  readonly data: {
    readonly runs: number;
    readonly samples: number;
    readonly time: number;
    readonly temperature: number;
    readonly volume: number;
    readonly hasSpecies: boolean;
  };
  readonly warnings: readonly string[];
  readonly curves: Curves;
  readonly spectrum: SpectralRecommendation["spectrum"];
}

function summarize(runs: readonly FluxRun[]): FluxAnalysis["data"] {
  const overTime = (value: (run: FluxRun) => number): number =>
    runs.reduce((sum, run) => sum + value(run) * (run.flux.shape[1]! - 1) * run.spacing, 0);
  const time = overTime(() => 1);
  return {
    runs: runs.length,
    samples: runs.reduce((sum, { flux }) => sum + flux.shape[1]!, 0),
    time,
    temperature: overTime(({ temperature }) => temperature) / time,
    volume: overTime(({ volume }) => volume) / time,
    hasSpecies: runs.some(({ species }) => species?.length),
  };
}

/** The thermal conductivity from one or more runs, which may differ in length. There is nothing to choose. */
export function analyzeFluxes(runs: readonly FluxRun[]): FluxAnalysis {
  const recommendation = recommendConductivity(runs);
  const { kappa, stderr } = cepstralConductivity(runs);
  // Runs that repeat another would make the scatter look smaller than it is.
  const { usable } = usableRuns(runs);
  const distinct = usable.map(({ run }) => run);
  const data = summarize(distinct);
  const pure = data.hasSpecies ? removeSpeciesFluxes(distinct) : distinct;
  const inTime = analyzeInTime(
    usable.map((entry, k) => ({ ...entry, run: pure[k]! })),
    recommendation.correlationTime,
  );
  const analysis = {
    ...recommendation,
    units: "W/m/K" as const,
    methods: { ...inTime.methods, cepstral: { kappa, stderr } },
    tensor: inTime.tensor,
    data,
    curves: inTime.curves,
  };
  return { ...analysis, warnings: [...warningsFor(analysis, inTime, distinct), ...recommendation.warnings] };
}
