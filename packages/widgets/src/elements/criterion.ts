import { Criterion } from "../lists/criterion.js";
import { register } from "../shared/register.js";

register("seamm-criterion", Criterion);

export type { Clause } from "../lists/clause.js";
export { Criterion };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-criterion": Criterion;
  }
}
