export { FormatError } from "./format.js";
export { writeMmcif } from "./mmcif.js";
export { type ParseOptions, parseStructures } from "./registry.js";
