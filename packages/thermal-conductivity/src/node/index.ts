export { readFluxes } from "./read-fluxes.js";
