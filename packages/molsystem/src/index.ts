export { coordinatesView, createStructure, type StructureInput } from "./create.js";
export * from "./crystal/index.js";
export * from "./db/index.js";
export { atomicMass, atomicNumber, elementSymbol } from "./elements.js";
export * from "./formats/index.js";
export type * from "./structure.js";
export { decodeText } from "./text.js";
export * from "./topology/index.js";
