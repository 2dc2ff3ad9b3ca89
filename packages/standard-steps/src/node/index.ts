export { forcefield } from "./forcefield.js";
