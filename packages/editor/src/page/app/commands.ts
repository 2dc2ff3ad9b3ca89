// The editor's commands, and the keys that give them.
import { html, type TemplateResult } from "lit";
import type { Icon } from "./icons.js";

export interface Command {
  readonly label: string;
  /** Such as `Ctrl+Shift+Z`, where Ctrl is also the Command key. The first is the one that is shown. */
  readonly keys: readonly string[];
  readonly icon?: Icon;
  /** Whether its keys work in a text field too, and whatever view is shown. */
  readonly isGlobal?: true;
}

const commands = {
  // Most browsers keep Ctrl+N for themselves.
  new: { label: "New", keys: ["Alt+N", "Ctrl+N"], isGlobal: true },
  open: { label: "Open", keys: ["Ctrl+O"], isGlobal: true },
  save: { label: "Save", keys: ["Ctrl+S"], isGlobal: true },
  saveAs: { label: "Save as", keys: ["Ctrl+Shift+S"], isGlobal: true },
  run: { label: "Run", keys: ["Ctrl+Enter"], isGlobal: true },
  help: { label: "Keys", keys: ["F1"], icon: "keys", isGlobal: true },
  details: { label: "Details", keys: [] },
  add: { label: "Add a step", keys: ["Insert", "/"] },
  undo: { label: "Undo", keys: ["Ctrl+Z"], icon: "undo" },
  redo: { label: "Redo", keys: ["Ctrl+Shift+Z", "Ctrl+Y"], icon: "redo" },
  edit: { label: "Edit", keys: ["Enter"], icon: "edit" },
  up: { label: "Move up", keys: ["Alt+ArrowUp"], icon: "up" },
  down: { label: "Move down", keys: ["Alt+ArrowDown"], icon: "down" },
  cut: { label: "Cut", keys: ["Ctrl+X"], icon: "cut" },
  copy: { label: "Copy", keys: ["Ctrl+C"], icon: "copy" },
  paste: { label: "Paste", keys: ["Ctrl+V"], icon: "paste" },
  delete: { label: "Delete", keys: ["Delete", "Backspace"], icon: "delete" },
  selectAll: { label: "Select all", keys: ["Ctrl+A"] },
  tidy: { label: "Tidy the layout in the file", keys: ["Ctrl+L"], icon: "tidy", isGlobal: true },
  zoomOut: { label: "Zoom out", keys: ["-", "Ctrl+-"], icon: "minus" },
  zoomReset: { label: "Actual size", keys: ["0"] },
  zoomIn: { label: "Zoom in", keys: ["+", "=", "Ctrl+=", "Ctrl++"], icon: "plus" },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof commands;
export const COMMANDS: Readonly<Record<CommandName, Command>> = commands;

/** The canvas sees to Enter, and the browser turns the others into clipboard events, which need no permission. */
const NOT_BY_KEY: readonly string[] = ["edit", "cut", "copy", "paste"];

export function commandOf({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEvent): CommandName | undefined {
  // On a Mac, Alt changes the letter.
  const name = altKey && code.startsWith("Key") ? code.slice(3) : key.length === 1 ? key.toUpperCase() : key;
  const shifted = shiftKey && /^[A-Z]/.test(name);
  const pressed = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shifted && "Shift", name]
    .filter(Boolean)
    .join("+");
  return (Object.keys(COMMANDS) as CommandName[]).find(
    (command) => COMMANDS[command].keys.includes(pressed) && !NOT_BY_KEY.includes(command),
  );
}

export function keyName(keys: string): string {
  const named = keys.replace("ArrowUp", "↑").replace("ArrowDown", "↓");
  return /Mac/.test(navigator.platform) ? named.replace("Ctrl", "⌘") : named;
}

export function keyTable(): TemplateResult {
  const rows = [
    ["Choose a step", "↑ ↓ Home End"],
    ["Choose an insertion point", "← →"],
    ["Choose several steps", `Shift+↑ ↓, ${keyName("Ctrl")}+click`],
    ...Object.values(COMMANDS).flatMap(({ label, keys: [first] }) =>
      first ? [[label, keyName(first)]] : [],
    ),
  ];
  return html`<dl tabindex="0" style="display: grid; grid-template-columns: 1fr auto; gap: 0.1rem 1rem; margin: 0">
    ${rows.map(([label, keys]) => html`<dt>${label}</dt><dd class="help">${keys}</dd>`)}</dl>`;
}
