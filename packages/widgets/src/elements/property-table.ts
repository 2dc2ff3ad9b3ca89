import { PropertyTable } from "../lists/property-table.js";
import { register } from "../shared/register.js";

register("seamm-property-table", PropertyTable);

export type { PropertyDefinition, PropertyTarget } from "../lists/accuracy.js";
export { PropertyTable };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-property-table": PropertyTable;
  }
}
