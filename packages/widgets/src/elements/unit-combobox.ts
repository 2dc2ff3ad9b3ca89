import { UnitCombobox } from "../fields/unit-combobox.js";
import { register } from "../shared/register.js";

register("seamm-unit-combobox", UnitCombobox);

export { UnitCombobox };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-unit-combobox": UnitCombobox;
  }
}
