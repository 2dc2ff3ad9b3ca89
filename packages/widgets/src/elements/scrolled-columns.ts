import { ScrolledColumns } from "../grids/scrolled-columns.js";
import { register } from "../shared/register.js";

register("seamm-scrolled-columns", ScrolledColumns);

export type { Cell } from "../grids/row-order.js";
export type { Column } from "../grids/scrolled-columns.js";
export { ScrolledColumns };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-scrolled-columns": ScrolledColumns;
  }
}
