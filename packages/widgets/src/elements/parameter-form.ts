import { ParameterForm } from "../form/parameter-form.js";
import { ResultsTable } from "../form/results-table.js";
import { register } from "../shared/register.js";
import "./keywords.js";
import "./labeled-combobox.js";
import "./property-table.js";
import "./unit-combobox.js";
import "./variable-table.js";

register("seamm-results-table", ResultsTable);
register("seamm-parameter-form", ParameterForm);

export { ParameterForm };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-parameter-form": ParameterForm;
  }
}
