import { Keywords } from "../lists/keywords.js";
import { register } from "../shared/register.js";

register("seamm-keywords", Keywords);

export type { KeywordDefinition } from "../lists/keyword-text.js";
export { Keywords };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-keywords": Keywords;
  }
}
