import { CheckTree } from "../grids/check-tree.js";
import { register } from "../shared/register.js";

register("seamm-check-tree", CheckTree);

export type { PlacedTreeItem, TreeItem, TreeItemChanges, TreeSelection } from "../grids/tree-model.js";
export { CheckTree };

declare global {
  interface HTMLElementTagNameMap {
    "seamm-check-tree": CheckTree;
  }
}
