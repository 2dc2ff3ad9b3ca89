// The field of one control parameter.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Control } from "../../protocol.js";

export interface FieldHost {
  change(words: readonly string[]): void;
  pickFile(): Promise<string | undefined>;
}

/** The most rows that are laid out in advance for a fixed number of values. */
const MOST_BLANK_ROWS = 50;

/** What the server is sent for a field, or `undefined` if it is left alone. A blank single value asks for the default. */
export function toSend(control: Control, entered: readonly string[] | undefined): string[] | undefined {
  if (!entered) return undefined;
  const words = entered.filter((word) => word.trim() !== "");
  if (words.length === 0 && (!control.isList || control.initial.length === 0)) return undefined;
  return !control.isPositional && JSON.stringify(words) === JSON.stringify(control.initial)
    ? undefined
    : words;
}

/** Draws a control with its words. `id` is unique in the form. */
export function controlField(
  control: Control,
  given: readonly string[],
  id: string,
  host: FieldHost,
): TemplateResult {
  const { name, type, help, choices, isList, isPositional, min, max, initial } = control;
  const count = Math.max(given.length, isList ? Math.min(min, MOST_BLANK_ROWS) : 1);
  const blank = type === "bool" ? "no" : "";
  const words = Array.from({ length: count }, (_, index) => given[index] ?? blank);
  const isRequired = isPositional && min > 0 && type !== "bool";

  const input = (word: string, index: number): TemplateResult => {
    const set = (value: string): void => host.change(words.with(index, value));
    const label = isList ? `${name}, value ${index + 1}` : name;
    const [own, described] = [`${id}-${index}`, `${id}-help`];
    const required = isRequired && index < min;
    if (type === "bool") {
      return html`<input type="checkbox" id=${own} aria-label=${label} aria-describedby=${described} .checked=${live(word === "yes")}
        @change=${(event: Event) => set((event.target as HTMLInputElement).checked ? "yes" : "no")} />`;
    }
    const onInput = (event: Event): void => set((event.target as HTMLInputElement).value);
    if (choices.length > 0) {
      const offered = new Set([...(isList || initial.length === 0 ? [""] : initial), ...choices, word]);
      return html`<select id=${own} aria-label=${label} aria-describedby=${described} ?required=${required} @change=${onInput}>
        ${[...offered].map((choice) => html`<option value=${choice} .selected=${live(choice === word)}>${choice}</option>`)}
      </select>`;
    }
    const browse = async (): Promise<void> => {
      const path = await host.pickFile();
      if (path !== undefined) set(path);
    };
    return html`<input id=${own} aria-label=${label} aria-describedby=${described} ?required=${required} .value=${live(word)}
        placeholder=${isList ? "" : (initial[0] ?? "")} autocomplete="off" spellcheck="false" @input=${onInput} />
      ${type === "file" ? html`<button type="button" aria-label="Browse for ${label}" @click=${browse}>Browse…</button>` : nothing}`;
  };

  /** The button that was pressed may be gone, so the focus goes to the field's last value. */
  const resize = (event: Event, next: readonly string[]): void => {
    const field = (event.target as HTMLElement).closest(".values")!;
    host.change(next);
    queueMicrotask(() =>
      (
        field.querySelector<HTMLElement>(`#${id}-${next.length - 1}`) ??
        field.querySelector<HTMLElement>(".add")
      )?.focus(),
    );
  };
  const remove = (index: number): TemplateResult =>
    html`<button type="button" class="quiet" aria-label="Remove value ${index + 1} of ${name}"
      @click=${(event: Event) => resize(event, words.toSpliced(index, 1))}>✕</button>`;
  const add = html`<button type="button" class="quiet add" aria-label="Add a value to ${name}"
    @click=${(event: Event) => resize(event, [...words, blank])}>+ Add a value</button>`;
  const notes = [{ int: "whole number", float: "number" }[type as string], isRequired && "required"]
    .filter(Boolean)
    .join(", ");

  return html`<label for="${id}-0">${name}</label>
    <div class="values">
      ${words.map((word, index) => html`<div class="value">${input(word, index)}${isList && count > min ? remove(index) : nothing}</div>`)}
      ${isList && count < (max ?? Infinity) ? add : nothing}
      <div class="help" id="${id}-help">${help}${help && notes ? ` (${notes})` : notes}</div>
    </div>`;
}
