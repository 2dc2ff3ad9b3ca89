export { writeMmcif } from "./cif/mmcif/index.js";
export { type Feature, FormatError, type ParseOptions } from "./format.js";
export { parseStructures } from "./parse.js";
export { type FormatInfo, structureFormats } from "./registry.js";
export { type FormatOptions, formatStructures } from "./serialize.js";
export { groupBySystem } from "./systems.js";
