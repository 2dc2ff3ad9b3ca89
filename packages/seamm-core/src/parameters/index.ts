// The part of the main entry that a form needs. It imports no chemistry, so that any bundler can take it as it is.
export { messageOf } from "../errors.js";
export { isExpression, parseExpression } from "../expression/index.js";
export type { ResultDefinition, ResultDefinitions } from "../steps/results.js";
export type { StepDescription } from "../steps/step.js";
export { parseJson } from "../values/json.js";
export { parseBoolean, parseFloatText, parseInteger, repr, str } from "../values/text.js";
export { type Dictionary, type Plain, Tuple, toPlain, toValue, type Value } from "../values/value.js";
export { quoteWord, splitWords } from "../values/words.js";
export { dictionary, list, record } from "./collections.js";
export type { Condition, Field, FieldDescription, Stored } from "./field.js";
export { Parameters } from "./parameters.js";
export { anyValue, choice, flag, integer, number, optional, quantity, text } from "./scalars.js";
