export { constants } from "./constants.js";
export { areCompatible, convert, converter } from "./convert.js";
export { UnitError } from "./error.js";
export { parseQuantity, type Quantity } from "./quantity.js";
