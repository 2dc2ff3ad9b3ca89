import { CheckTree } from "../grids/check-tree.js";
import { register } from "../shared/register.js";

register("seamm-check-tree", CheckTree);

export type { TreeItem, TreeSelection } from "../grids/tree-model.js";
export { CheckTree };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-check-tree": CheckTree;
  }
}
