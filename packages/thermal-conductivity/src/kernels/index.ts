export type { Estimate, FluxRun, Recommendation } from "./types.js";
