export { ForcefieldError } from "./error.js";
export type * from "./expression/types.js";
