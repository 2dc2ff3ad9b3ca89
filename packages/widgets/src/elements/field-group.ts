import { FieldGroup } from "../fields/field-group.js";
import { register } from "../shared/register.js";

register("seamm-field-group", FieldGroup);

export { FieldGroup };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-field-group": FieldGroup;
  }
}
