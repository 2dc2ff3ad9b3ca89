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
export { type FluxData, parseFluxFile } from "./files/flux-file.js";
export { type FluxSettings, FluxSettingsError } from "./files/settings.js";
export { analyzeProfiles, type ProfileAnalysis, type ProfileRun } from "./profile.js";
export { createCorrelationFunctions, createHelfandMoments } from "./series/correlation.js";
export { fitGreenKuboIntegral, fitHelfandMoment, type GreenKuboFit, type HelfandFit } from "./series/fits.js";
export { formatError } from "./series/format.js";
export { axb, exp1, exp1a, exp2, fitH } from "./series/models.js";
export { acfError, ccfError, frequencies, helfandSlope, movingAverage } from "./series/statistics.js";
export { type CepstralEstimate, cepstralConductivity } from "./spectral/cepstral.js";
export { recommendConductivity, type SpectralRecommendation } from "./spectral/recommend.js";
export { removeSpeciesFluxes } from "./spectral/species.js";
export { parseTrajectory, type Trajectory } from "./trajectory.js";
export type { Estimate, FluxRun, Recommendation } from "./types.js";
