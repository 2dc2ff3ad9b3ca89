/** An item of a check tree. One without children is a leaf. */
export interface TreeItem {
  /** Unique in the tree. */
  readonly id: string;
  /** What is shown; the id by default. */
  readonly label?: string;
  /** Text by column title, in any letter case. */
  readonly columns?: Readonly<Record<string, string>>;
  /** On a branch, the default for all that it holds. */
  readonly checked?: boolean;
  readonly open?: boolean;
  /** Words that mark it. Each is also a CSS part of its row. */
  readonly tags?: readonly string[];
  readonly children?: readonly TreeItem[];
}

/** An item as it stands, with its place in the tree. */
export interface PlacedTreeItem extends TreeItem {
  /** The id of its branch. An item of the top level has none. */
  readonly parent?: string;
  /** Its place among its siblings, from 0; or -1 if it is detached. */
  readonly index: number;
  readonly state: "checked" | "unchecked" | "mixed";
}

/** What can be changed in an item. The columns that are not named keep their text. */
export type TreeItemChanges = Pick<TreeItem, "label" | "columns" | "open" | "tags">;

/** The checked leaves of a branch, and the same for each branch in it that has any. */
export interface TreeSelection {
  selected: string[];
  children: Record<string, TreeSelection>;
}

export interface TreeNode {
  readonly id: string;
  label: string;
  readonly columns: Map<string, string>;
  tags: readonly string[];
  readonly children: TreeNode[];
  parent: TreeNode | undefined;
  open: boolean;
  /** Counts only on a leaf. */
  checked: boolean;
}

export function leaves(node: TreeNode): TreeNode[] {
  return node.children.length === 0 ? [node] : node.children.flatMap(leaves);
}

export function stateOf(node: TreeNode): "true" | "false" | "mixed" {
  const all = leaves(node);
  if (all.every((leaf) => leaf.checked)) return "true";
  return all.some((leaf) => leaf.checked) ? "mixed" : "false";
}

export function selectionOf(nodes: readonly TreeNode[]): TreeSelection {
  const branches = nodes.filter((node) => node.children.length > 0 && stateOf(node) !== "false");
  return {
    selected: nodes.filter((node) => node.children.length === 0 && node.checked).map(({ id }) => id),
    children: Object.fromEntries(branches.map(({ id, children }) => [id, selectionOf(children)])),
  };
}

export function descendants(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(descendants)];
}

export function changeNode(node: TreeNode, { label, columns = {}, open, tags }: TreeItemChanges): void {
  node.label = label ?? node.label;
  node.open = open ?? node.open;
  node.tags = [...(tags ?? node.tags)];
  for (const [title, text] of Object.entries(columns)) node.columns.set(title.toLowerCase(), text);
}

function nodeOf(item: TreeItem, parent: TreeNode | undefined): TreeNode {
  const node: TreeNode = {
    id: item.id,
    label: item.id,
    columns: new Map(),
    tags: [],
    children: [],
    parent,
    open: false,
    checked: item.checked ?? parent?.checked ?? false,
  };
  changeNode(node, item);
  for (const child of item.children ?? []) node.children.push(nodeOf(child, node));
  return node;
}

export function itemOf(node: TreeNode): TreeItem {
  const { id, label, open, checked, tags, children } = node;
  const item = { id, label, columns: Object.fromEntries(node.columns), ...(tags.length > 0 && { tags }) };
  return children.length > 0 ? { ...item, open, children: children.map(itemOf) } : { ...item, checked };
}

/** The structure of a check tree. An operation that is refused changes nothing. */
export class TreeModel {
  readonly roots: TreeNode[] = [];
  readonly #nodes = new Map<string, TreeNode>();

  find(id: string): TreeNode | undefined {
    return this.#nodes.get(id);
  }

  get(id: string): TreeNode {
    const node = this.find(id);
    if (!node) throw new Error(`The tree has no item "${id}".`);
    return node;
  }

  /** What a branch holds, or the top level. */
  childrenOf(node: TreeNode | undefined): TreeNode[] {
    return node?.children ?? this.roots;
  }

  placed(node: TreeNode): PlacedTreeItem {
    const state = ({ true: "checked", false: "unchecked", mixed: "mixed" } as const)[stateOf(node)];
    const index = this.childrenOf(node.parent).indexOf(node);
    return { ...itemOf(node), ...(node.parent && { parent: node.parent.id }), index, state };
  }

  /** The nodes that no closed branch hides, from top to bottom. */
  visible(nodes: readonly TreeNode[] = this.roots): TreeNode[] {
    return nodes.flatMap((node) => (node.open ? [node, ...this.visible(node.children)] : [node]));
  }

  insert(item: TreeItem, parentId?: string, index = Infinity): void {
    const parent = parentId === undefined ? undefined : this.get(parentId);
    const node = nodeOf(item, undefined);
    const added = new Map<string, TreeNode>();
    for (const each of descendants(node)) {
      if (this.#nodes.has(each.id) || added.has(each.id))
        throw new Error(`The id "${each.id}" is in the tree twice; give each item its own.`);
      added.set(each.id, each);
    }
    for (const [id, each] of added) this.#nodes.set(id, each);
    this.#attach(node, parent, index);
  }

  move(id: string, parentId?: string, index = Infinity): void {
    const node = this.get(id);
    const parent = parentId === undefined ? undefined : this.get(parentId);
    for (let above = parent; above; above = above.parent)
      if (above === node) throw new Error(`"${id}" cannot be moved into itself.`);
    this.detach(id);
    this.#attach(node, parent, index);
  }

  detach(id: string): void {
    const node = this.get(id);
    const siblings = this.childrenOf(node.parent);
    if (siblings.includes(node)) siblings.splice(siblings.indexOf(node), 1);
    // An emptied branch becomes a leaf, which nobody has chosen.
    if (node.parent) node.parent.checked = false;
    node.parent = undefined;
  }

  delete(id: string): void {
    this.detach(id);
    for (const node of descendants(this.get(id))) this.#nodes.delete(node.id);
  }

  #attach(node: TreeNode, parent: TreeNode | undefined, index: number): void {
    node.parent = parent;
    this.childrenOf(parent).splice(index, 0, node);
  }
}
