import { VariableTable } from "../form/variable-table.js";
import { register } from "../shared/register.js";
import "./labeled-combobox.js";
import "./labeled-entry.js";

register("seamm-variable-table", VariableTable);

export { VariableTable };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-variable-table": VariableTable;
  }
}
