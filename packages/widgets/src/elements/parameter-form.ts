import { ParameterForm } from "../form/parameter-form.js";
import { register } from "../shared/register.js";

register("seamm-parameter-form", ParameterForm);

export { ParameterForm };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-parameter-form": ParameterForm;
  }
}
