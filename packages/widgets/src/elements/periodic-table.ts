import { PeriodicTable } from "../grids/periodic-table.js";
import { register } from "../shared/register.js";

register("seamm-periodic-table", PeriodicTable);

export { PeriodicTable };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-periodic-table": PeriodicTable;
  }
}
