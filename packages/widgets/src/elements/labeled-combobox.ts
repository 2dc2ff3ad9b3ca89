import { LabeledCombobox } from "../fields/labeled-combobox.js";
import { register } from "../shared/register.js";

register("seamm-labeled-combobox", LabeledCombobox);

export { LabeledCombobox };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-labeled-combobox": LabeledCombobox;
  }
}
