import { UnitEntry } from "../fields/unit-entry.js";
import { register } from "../shared/register.js";

register("seamm-unit-entry", UnitEntry);

export { UnitEntry };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-unit-entry": UnitEntry;
  }
}
