export { thermalConductivity } from "./step/step.js";
