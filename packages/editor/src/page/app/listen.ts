import { COMMANDS, commandOf } from "./commands.js";
import type { Controller } from "./controller.js";

/** Connects the editor to the window's keys, its clipboard and its closing. */
export function listen(editor: Controller): void {
  /** Whether an event is meant for the flowchart, and not for a field, a dialog or another view. */
  const isForCanvas = (): boolean => {
    let focus = document.activeElement;
    if (focus !== document.body && focus?.localName !== "seamm-editor") return false;
    if (focus.shadowRoot?.activeElement?.localName === "seamm-run-panel") return false;
    while (focus?.shadowRoot?.activeElement) focus = focus.shadowRoot.activeElement;
    return editor.view !== "job" && !focus?.matches("input, textarea, select") && !hasDialog();
  };
  const hasDialog = (): boolean =>
    [...document.body.children].some((child) => child.shadowRoot?.querySelector("dialog[open]"));
  // In the Run view, text of the output may be selected while nothing has the focus.
  const hasSelectedText = (): boolean => editor.view === "run" && Boolean(getSelection()?.toString());

  addEventListener("keydown", (event) => {
    const command = commandOf(event);
    if (!command || event.defaultPrevented || hasDialog() || !(COMMANDS[command].isGlobal || isForCanvas()))
      return;
    event.preventDefault();
    void editor.perform(command);
  });
  for (const type of ["copy", "cut"] as const) {
    document.addEventListener(type, (event) => {
      if (!isForCanvas() || hasSelectedText() || !editor.can(type)) return;
      event.preventDefault();
      void editor.attempt(() => {
        event.clipboardData?.setData("text/plain", editor.copied() ?? "");
        return type === "cut" && editor.perform("delete");
      });
    });
  }
  document.addEventListener("paste", (event) => {
    if (!isForCanvas()) return;
    event.preventDefault();
    void editor.attempt(() => editor.paste(event.clipboardData?.getData("text/plain") ?? ""));
  });
  addEventListener("beforeunload", (event) => {
    if (editor.hasUnsavedWork) event.preventDefault();
  });
}
