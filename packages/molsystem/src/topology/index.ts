export { findMolecules } from "./molecules.js";
