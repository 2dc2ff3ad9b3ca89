export { analyzeFluxes, type FluxAnalysis } from "./analysis/analyze.js";
export { analysisGraphs } from "./analysis/graphs.js";
export {
  type Plot,
  type PlotOptions,
  plotCorrelationFunctions,
  plotGreenKuboIntegrals,
  plotHelfandMoments,
  plotHelfandSlopes,
} from "./analysis/plots.js";
export { describeAnalysis } from "./analysis/report.js";
export { createCorrelationFunctions, createHelfandMoments } from "./series/correlation.js";
export { formatError } from "./series/format.js";
export { type CepstralEstimate, cepstralConductivity } from "./spectral/cepstral.js";
export { recommendConductivity, type SpectralRecommendation } from "./spectral/recommend.js";
export { removeSpeciesFluxes } from "./spectral/species.js";
export { parseTrajectory, type Trajectory } from "./trajectory.js";
export type { Estimate, FluxRun, Recommendation } from "./types.js";
