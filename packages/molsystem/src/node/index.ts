export { writeFileAtomic } from "./atomic-write.js";
export { openDatabase, saveDatabase } from "./database-file.js";
export { type OpenBabelOptions, openBabelVersion } from "./obabel.js";
export { type ReadOptions, readStructures } from "./read-structures.js";
export { type WriteOptions, writeStructures } from "./write-structures.js";
