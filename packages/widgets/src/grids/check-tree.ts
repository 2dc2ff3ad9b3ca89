import { type CSSResultGroup, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import { checkTreeStyles } from "./check-tree-styles.js";
import {
  changeNode,
  descendants,
  itemOf,
  leaves,
  type PlacedTreeItem,
  selectionOf,
  stateOf,
  type TreeItem,
  type TreeItemChanges,
  TreeModel,
  type TreeNode,
  type TreeSelection,
} from "./tree-model.js";

/** A tree of checkboxes, whose branches follow their leaves. Fires `input` and `change` when the user changes it. */
export class CheckTree extends Control<string[]> {
  static override properties: PropertyDeclarations = {
    items: { type: Array, noAccessor: true },
    value: { type: Array, noAccessor: true },
    columns: { type: Array },
    heading: {},
  };
  static override styles: CSSResultGroup = [theme, checkTreeStyles];

  /** The titles of the text columns. */
  declare columns: readonly string[];
  /** The title of the column that holds the tree itself. */
  declare heading: string;
  #model = new TreeModel();
  #active: TreeNode | undefined;
  /** A value that came before the items, as a framework may set them in either order. */
  #early: string[] | undefined;

  constructor() {
    super();
    this.columns = [];
    this.heading = "";
  }

  /** The tree as it stands. Setting it replaces the tree and the selection. */
  get items(): readonly TreeItem[] {
    return this.#model.roots.map(itemOf);
  }

  set items(items: readonly TreeItem[]) {
    const model = new TreeModel();
    for (const item of items) model.insert(item);
    this.#model = model;
    if (this.#early) this.value = this.#early;
    this.requestUpdate();
  }

  /** The ids of the checked leaves, from top to bottom. In setting it, a branch stands for its leaves. */
  get value(): string[] {
    return this.checkedIds();
  }

  set value(ids: string[]) {
    this.#early = this.#model.roots.length === 0 ? ids : undefined;
    this.#set(this.#model.roots, false);
    this.#set(
      ids.flatMap((id) => this.#model.find(id) ?? []),
      true,
    );
  }

  /** The checked leaves of an item, or of the whole tree. */
  checkedIds(id?: string): string[] {
    return this.#leaves(id).flatMap((leaf) => (leaf.checked ? [leaf.id] : []));
  }

  /** The leaves of an item, or of the whole tree, checked or not. */
  leafIds(id?: string): string[] {
    return this.#leaves(id).map((leaf) => leaf.id);
  }

  /** The items that have a tag, from top to bottom. */
  taggedIds(tag: string): string[] {
    return this.#model.roots.flatMap(descendants).flatMap(({ id, tags }) => (tags.includes(tag) ? [id] : []));
  }

  /** A snapshot of the item with this id, even a detached one, if there is one. */
  item(id: string): PlacedTreeItem | undefined {
    const node = this.#model.find(id);
    return node && this.#model.placed(node);
  }

  /** The item in whose row an event happened, such as a double click. Call it from the listener. */
  itemFor(event: Event): PlacedTreeItem | undefined {
    const rows = new Set<EventTarget>(this.renderRoot?.querySelectorAll(".row"));
    const id = (event.composedPath().find((target) => rows.has(target)) as HTMLElement | undefined)?.dataset
      .id;
    return id === undefined ? undefined : this.item(id);
  }

  /** Changes an item's label, columns or tags, or opens or closes it. */
  setItem(id: string, changes: TreeItemChanges): void {
    changeNode(this.#model.get(id), changes);
    this.requestUpdate();
  }

  /** The item that has the keyboard's focus in the tree, or had it last. */
  get focusedId(): string | undefined {
    return this.#active && this.#model.visible().includes(this.#active) ? this.#active.id : undefined;
  }

  /** Reveals an item, and gives it the keyboard's focus. */
  async focusItem(id: string): Promise<void> {
    await this.reveal(id);
    this.#rowOf(this.#model.get(id))?.focus();
  }

  /** The checked leaves of a branch, or of the whole tree, nested as the tree is. */
  selection(id?: string): TreeSelection {
    return selectionOf(id === undefined ? this.#model.roots : this.#model.get(id).children);
  }

  check(...ids: readonly string[]): void {
    this.#set(
      ids.map((id) => this.#model.get(id)),
      true,
    );
  }

  uncheck(...ids: readonly string[]): void {
    this.#set(
      ids.map((id) => this.#model.get(id)),
      false,
    );
  }

  /** Clears each item that is checked, and checks each that is unchecked or mixed. */
  toggle(...ids: readonly string[]): void {
    for (const node of ids.map((id) => this.#model.get(id))) this.#set([node], stateOf(node) !== "true");
  }

  /** Adds an item to a branch or the top level; at the end by default. */
  insert(item: TreeItem, parent?: string, index?: number): void {
    this.#model.insert(item, parent, index);
    this.#early = undefined;
    this.requestUpdate();
  }

  /** Moves an item, even a detached one, to a branch or the top level; to the end by default. */
  move(id: string, parent?: string, index?: number): void {
    this.#model.move(id, parent, index);
    this.requestUpdate();
  }

  /** Takes an item out of the tree and the value, until `move` puts it back. */
  detach(id: string): void {
    this.#model.detach(id);
    this.requestUpdate();
  }

  /** Removes an item and all that it holds for good. */
  delete(id: string): void {
    this.#model.delete(id);
    this.requestUpdate();
  }

  /** Opens the branches above an item and scrolls to it. */
  async reveal(id: string): Promise<void> {
    const node = this.#model.get(id);
    for (let above = node.parent; above; above = above.parent) this.#open(above, true);
    await this.updateComplete;
    this.#rowOf(node)?.scrollIntoView({ block: "nearest" });
  }

  #leaves(id: string | undefined): TreeNode[] {
    return (id === undefined ? this.#model.roots : [this.#model.get(id)]).flatMap(leaves);
  }

  #set(nodes: readonly TreeNode[], checked: boolean): void {
    for (const leaf of nodes.flatMap(leaves)) leaf.checked = checked;
    this.requestUpdate();
  }

  #open(node: TreeNode, open: boolean): void {
    node.open = open;
    this.requestUpdate();
  }

  #rowOf(node: TreeNode): HTMLElement | null {
    return this.renderRoot.querySelector(`.row[data-id="${CSS.escape(node.id)}"]`);
  }

  #choose(node: TreeNode): void {
    this.toggle(node.id);
    this.notify();
  }

  #click(event: MouseEvent, node: TreeNode): void {
    if (this.isDisabled) return;
    if (node.children.length > 0 && (event.target as Element).matches(".expander"))
      this.#open(node, !node.open);
    else this.#choose(node);
  }

  #press(event: KeyboardEvent, node: TreeNode): void {
    if (this.isDisabled || event.altKey || event.ctrlKey || event.metaKey) return;
    const { key } = event;
    const isBranch = node.children.length > 0;
    if (key === " " || key === "Enter") this.#choose(node);
    else if (isBranch && key === (node.open ? "ArrowLeft" : "ArrowRight")) this.#open(node, !node.open);
    else {
      const to = this.#destination(node, key);
      if (!to) return;
      this.#rowOf(to)?.focus();
    }
    event.preventDefault();
  }

  #destination(from: TreeNode, key: string): TreeNode | undefined {
    const rows = this.#model.visible();
    const at = rows.indexOf(from);
    const moves: Record<string, TreeNode | undefined> = {
      ArrowDown: rows[at + 1],
      ArrowUp: rows[at - 1],
      ArrowRight: from.children[0],
      ArrowLeft: from.parent,
      Home: rows[0],
      End: rows.at(-1),
    };
    if (key in moves) return moves[key] ?? from;
    if (key.length > 1) return undefined;
    const onward = [...rows.slice(at + 1), ...rows.slice(0, at)];
    return onward.find(({ label }) => label.toLowerCase().startsWith(key.toLowerCase()));
  }

  #enter(node: TreeNode): void {
    this.#active = node;
    this.requestUpdate();
  }

  #row(node: TreeNode, position: number, isTabStop: boolean): TemplateResult {
    let level = 1;
    for (let above = node.parent; above; above = above.parent) level++;
    const tabindex = isTabStop ? 0 : -1;
    return html`<div
      class="row"
      part=${["row", ...node.tags].join(" ")}
      role="treeitem"
      data-id=${node.id}
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${this.#model.childrenOf(node.parent).length}
      aria-checked=${stateOf(node)}
      aria-expanded=${node.children.length > 0 ? node.open : nothing}
      aria-disabled=${this.isDisabled}
      tabindex=${this.isDisabled ? nothing : tabindex}
      .style=${`--level: ${level}`}
      @click=${(event: MouseEvent) => this.#click(event, node)}
      @focus=${() => this.#enter(node)}
      @keydown=${(event: KeyboardEvent) => this.#press(event, node)}
    >
      <span class="name" part="column-0"><span class="expander"></span><span class="box"></span>${node.label}</span>
      ${this.columns.map((title, k) => html`<span class="cell" part="column-${k + 1}">${node.columns.get(title.toLowerCase())}</span>`)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { columns, problem } = this;
    const rows = this.#model.visible();
    const stop = rows.find((node) => node === this.#active) ?? rows[0];
    const counts = new Map<TreeNode | undefined, number>();
    const row = (node: TreeNode): TemplateResult => {
      const position = (counts.get(node.parent) ?? 0) + 1;
      counts.set(node.parent, position);
      return this.#row(node, position, node === stop);
    };
    return html`<div id="label">${this.label}</div>
      <div class="frame" .style=${`--columns: ${columns.length + 1}`}>
        <div class="head" ?hidden=${columns.length === 0 && !this.heading}>
          ${[this.heading, ...columns].map((title, k) => html`<span part="heading column-${k}">${title}</span>`)}
        </div>
        <div class="tree" role="tree" aria-multiselectable="true" aria-label=${this.label || "Items"} ?hidden=${!stop}>
          ${repeat(rows, ({ id }) => id, row)}
        </div>
        <p class="empty help" ?hidden=${rows.length > 0}>No items</p>
      </div>
      <div class="error" role="alert" ?hidden=${!problem}>${problem}</div>`;
  }
}
