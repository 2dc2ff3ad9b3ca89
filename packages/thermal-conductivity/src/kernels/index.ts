export { type CepstralEstimate, cepstralConductivity } from "./spectral/cepstral.js";
export { recommendConductivity, type SpectralRecommendation } from "./spectral/recommend.js";
export { removeSpeciesFluxes } from "./spectral/species.js";
export type { Estimate, FluxRun, Recommendation } from "./types.js";
