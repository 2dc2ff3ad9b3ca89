import "./criterion.js";
import { SearchCriteria } from "../lists/search-criteria.js";
import { register } from "../shared/register.js";

register("seamm-search-criteria", SearchCriteria);

export type { Clause } from "../lists/clause.js";
export { SearchCriteria };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-search-criteria": SearchCriteria;
  }
}
