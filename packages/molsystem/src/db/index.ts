export type { Configuration } from "./configuration.js";
export type { Properties } from "./properties.js";
export type { System } from "./system.js";
export { SystemDB } from "./system-db.js";
