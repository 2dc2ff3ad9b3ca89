import { LabeledEntry } from "../fields/labeled-entry.js";
import { register } from "../shared/register.js";

register("seamm-labeled-entry", LabeledEntry);

export { LabeledEntry };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-labeled-entry": LabeledEntry;
  }
}
