export { writeFileAtomic } from "./atomic-write.js";
export { openDatabase, saveDatabase } from "./database-file.js";
export { readStructures } from "./read-structures.js";
