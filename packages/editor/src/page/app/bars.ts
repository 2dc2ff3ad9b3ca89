// The bars above and below the canvas.

import { counted } from "@seamm-ts/seamm-core";
import { html, nothing, type TemplateResult } from "lit";
import { indexOf, ROOT } from "../model/tree.js";
import { COMMANDS, type CommandName, keyName } from "./commands.js";
import type { Controller, View } from "./controller.js";
import { icon } from "./icons.js";

function button(editor: Controller, name: CommandName): TemplateResult {
  const { label, keys, icon: picture } = COMMANDS[name];
  return html`<button class="quiet" aria-label=${picture ? label : nothing} title=${keys[0] ? `${label} (${keyName(keys[0])})` : nothing}
    ?disabled=${!editor.can(name)} @click=${() => editor.perform(name)}>${picture ? icon(picture) : label}</button>`;
}

export function header(editor: Controller, isRunning: boolean): TemplateResult {
  const { files, workspace, job } = editor;
  const tab = (view: View, content: unknown): TemplateResult =>
    html`<button class="quiet" aria-current=${editor.view === view} @click=${() => editor.show(view)}>${content}</button>`;
  const name =
    editor.view === "job"
      ? html`<b>${job}</b>`
      : html`<b>${files.path ?? files.name}</b> ${workspace.isDirty ? html`<span class="help">– not saved</span>` : nothing}`;
  return html`<header>
    <h1>${icon("flow")}SEAMM</h1>
    ${(["new", "open", "save", "saveAs"] as const).map((command) => button(editor, command))}
    <div class="file">${name}</div>
    ${button(editor, "help")}
    <nav aria-label="Views">
      ${tab("flowchart", "Flowchart")}
      ${tab("run", html`${isRunning ? html`<span class="dot"></span>` : icon("play")}Run`)}
      ${job === undefined ? nothing : tab("job", "Job")}
    </nav>
  </header>`;
}

export function toolbar(editor: Controller): TemplateResult {
  const groups: CommandName[][] = [
    ["undo", "redo"],
    ["edit", "up", "down"],
    ["cut", "copy", "paste", "delete"],
    ["tidy", "details"],
  ];
  return html`<div class="tools" role="group" aria-label="Editing">
    ${groups.map((group, index) => html`${index > 0 ? html`<span class="rule"></span>` : nothing}${group.map((name) => button(editor, name))}`)}
    <span class="space"></span>
    ${button(editor, "zoomOut")}
    <button class="quiet percent" title="Actual size (0)" @click=${() => editor.perform("zoomReset")}>${Math.round(editor.zoom * 100)}%</button>
    ${button(editor, "zoomIn")}
  </div>`;
}

const count = (number: number, noun: string): string | undefined =>
  number === 0 ? undefined : counted(number, noun);

export function footer(editor: Controller, reveal: () => void): TemplateResult {
  const { workspace, checker, notice } = editor;
  const { findings, isPending } = checker;
  const problems = findings.filter(({ isWarning }) => !isWarning).length;
  const next = (): void => {
    const keys = [ROOT, ...indexOf(workspace.chart).keys()].filter((key) =>
      findings.some((found) => found.key === key),
    );
    const at = keys.findIndex((key) => workspace.selection.has(key));
    workspace.select([keys[(at + 1) % keys.length] ?? ROOT]);
    reveal();
  };
  const counts = [count(problems, "problem"), count(findings.length - problems, "warning")]
    .filter(Boolean)
    .join(", ");
  const verdict = counts
    ? html`<button class="quiet ${problems > 0 ? "bad" : "wary"}" title="Go to the next" @click=${next}>${icon("alert")}${counts}</button>`
    : html`<span class="verdict good">${isPending ? "Checking…" : html`${icon("check")}No problems`}</span>`;
  return html`<footer ?hidden=${editor.view === "job" && !notice}>
    <div aria-live="polite" aria-busy=${isPending}>${verdict}</div>
    <div role="status" class=${notice?.isError ? "bad" : ""}>${notice?.text}</div>
  </footer>`;
}
