export {
  PubChem,
  type PubChemLookup,
  type PubChemNamespace,
  type PubChemStructureOptions,
} from "./client.js";
export { PubChemError, type PubChemOptions } from "./connection.js";
