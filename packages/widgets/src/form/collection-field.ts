// The fields of lists, records and dictionaries, which hold other fields.
import { type Dictionary, type FieldDescription, isExpression, type Value } from "@seamm-ts/seamm-core";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { labelOf } from "./outline.js";
import { asDictionary, asList, bare, defaultValue, freeName, read, renamed, withEntry } from "./reading.js";
import { type Binding, notes, scalarField } from "./scalar-field.js";

const ANY: FieldDescription = { kind: "value", default: "" };

/** The field of any kind of parameter. A collection that is an expression, or is malformed, is shown as text. */
export function anyField(binding: Binding): TemplateResult {
  const { field, stored } = binding;
  const value = stored ? stored.value : defaultValue(field);
  const items = field.kind === "list" ? asList(value) : undefined;
  if (items) return listField(binding, items);
  const entries = field.kind === "record" || field.kind === "dictionary" ? asDictionary(value) : undefined;
  if (!entries) return scalarField(binding);
  if (field.kind === "dictionary") return dictionaryField(binding, entries);
  return frame(binding, html`<div class="rows">${members(binding, entries, (label) => label, false)}</div>`);
}

/** Gives a collection a new value, in one finished change. */
function replace({ set, commit }: Binding, value: Value): void {
  set({ value, units: null });
  commit();
}

function part(
  parent: Binding,
  field: FieldDescription,
  label: string,
  value: Value | undefined,
  set: (value: Value) => void,
): Binding {
  const own = parent.field.literal ? { ...field, literal: true as const } : field;
  const stored = bare(value);
  const { problem } = read(own, stored);
  return {
    ...parent,
    field: own,
    label,
    stored,
    problem,
    compact: true,
    nested: true,
    set: (it) => set(it.value),
  };
}

/** The fields of a record. Keys that it does not know stay as they are. */
function members(
  record: Binding,
  entries: Dictionary,
  name: (label: string) => string,
  compact: boolean,
): TemplateResult[] {
  return Object.entries(record.field.fields ?? {}).map(([member, field]) => {
    const key = field.key ?? member;
    const set = (value: Value): void =>
      record.set({
        value: withEntry(entries, key, field.optional && value === "" ? undefined : value),
        units: null,
      });
    return anyField({ ...part(record, field, name(labelOf(member, field)), entries.get(key), set), compact });
  });
}

/** A new item has every key of its record, since Python SEAMM's steps expect them all. */
function newItem(item: FieldDescription): Value {
  if (item.kind !== "record") return defaultValue(item) ?? "";
  const required = Object.entries(item.fields ?? {}).filter(([, field]) => !field.optional);
  return new Map(required.map(([name, field]) => [field.key ?? name, newItem(field)]));
}

/** Runs a change that replaces the button that asked for it, and then gives the focus to what `pick` finds. */
function refocusing(
  change: () => void,
  pick: (frame: Element) => Element | null | undefined,
): (event: Event) => void {
  return async ({ target }) => {
    const button = target as HTMLElement;
    const around = button.closest(".block")!.parentElement!;
    const block = button.closest(".block")!;
    change();
    await new Promise(requestAnimationFrame);
    (pick(block.isConnected ? block : around) as HTMLElement | null)?.focus();
  };
}

/** A button that turns an empty collection into an expression. */
export function expressionButton(binding: Binding): TemplateResult | typeof nothing {
  if (binding.field.literal || binding.nested) return nothing;
  const click = refocusing(
    () => replace(binding, "$"),
    (around) => around.querySelector(".scalar"),
  );
  return html`<button type="button" class="quiet link" aria-label="Use an expression for ${binding.label}"
    @click=${click}>Use an expression</button>`;
}

/** A caption, help and a message around the parts of one parameter. */
export function frame(
  { label, field, problem, compact, stored }: Binding,
  content: TemplateResult,
): TemplateResult {
  // What is wrong with a part is shown at that part.
  const isOwn =
    field.editor !== undefined || problem !== read(field, stored).problem || /nknown key/.test(problem);
  return html`<div class="block" role="group" aria-label=${label}>
    ${compact ? nothing : html`<div class="caption">${label}${field.help ? html` <span class="help">${field.help}</span>` : nothing}</div>`}
    ${content}${notes("", isOwn ? problem : "")}
  </div>`;
}

interface Line {
  readonly name: string;
  /** The cell of a dictionary's key. */
  readonly key?: TemplateResult;
  readonly value: Value;
  set(value: Value): void;
  remove(): void;
}

function table(binding: Binding, lines: readonly Line[], add: () => void): TemplateResult {
  const item = binding.field.item ?? ANY;
  const columns = item.kind === "record" ? Object.entries(item.fields ?? {}) : [];
  const hasKeys = binding.field.kind === "dictionary";
  const cells = ({ name, value, set }: Line): TemplateResult[] => {
    const whole = part(binding, item, name, value, set);
    const entries = columns.length > 0 && !isExpression(value) ? asDictionary(value) : undefined;
    if (!entries) return [html`<td colspan=${columns.length || 1}>${anyField(whole)}</td>`];
    return members(whole, entries, (label) => `${label} of ${name}`, true).map(
      (cell) => html`<td>${cell}</td>`,
    );
  };
  const heading = ([name, field]: [string, FieldDescription]): TemplateResult =>
    html`<th scope="col">${labelOf(name, field)}${field.units ? ` (${field.units})` : ""}<div class="help">${field.help}</div></th>`;
  const head = html`<thead><tr>${hasKeys ? html`<th scope="col">Name</th>` : nothing}${columns.map(heading)}<td class="tools"></td></tr></thead>`;
  const row = (line: Line): TemplateResult => html`<tr>
    ${line.key ? html`<td>${line.key}</td>` : nothing}${cells(line)}
    <td class="tools"><button type="button" class="quiet" aria-label="Remove ${line.name}" title="Remove"
      @click=${refocusing(line.remove, (block) => block.querySelector(":scope > .buttons button"))}>✕</button></td>
  </tr>`;
  const firstOfLast = (block: Element): Element | null | undefined =>
    block.querySelector(":scope > table > tbody > tr:last-of-type")?.querySelector("input, .scalar, button");
  return frame(
    binding,
    html`${lines.length > 0 ? html`<table class="items">${columns.length > 0 ? head : nothing}<tbody>${lines.map(row)}</tbody></table>` : nothing}
    <div class="buttons">
      <button type="button" aria-label="Add to ${binding.label}" @click=${refocusing(add, firstOfLast)}>Add</button>
      ${lines.length === 0 ? expressionButton(binding) : nothing}
    </div>`,
  );
}

function listField(binding: Binding, items: readonly Value[]): TemplateResult {
  const lines = items.map(
    (value, index): Line => ({
      name: `${binding.label} ${index + 1}`,
      value,
      set: (next) => binding.set({ value: items.with(index, next), units: null }),
      remove: () => replace(binding, items.toSpliced(index, 1)),
    }),
  );
  return table(binding, lines, () => replace(binding, [...items, newItem(binding.field.item ?? ANY)]));
}

function dictionaryField(binding: Binding, entries: Dictionary): TemplateResult {
  const lines = [...entries].map(([key, value], index): Line => {
    const name = `${binding.label} ${index + 1}`;
    const rename = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      const next = input.value.trim();
      const isTaken = next !== key && entries.has(next);
      input.setCustomValidity(isTaken ? `${next} is in use.` : next === "" ? "Enter a name." : "");
      if (input.reportValidity()) replace(binding, renamed(entries, key, next));
      else input.value = key;
    };
    return {
      name,
      key: html`<input aria-label="Name of ${name}" autocomplete="off" spellcheck="false" .value=${live(key)} @change=${rename}>`,
      value,
      set: (next) => binding.set({ value: withEntry(entries, key, next), units: null }),
      remove: () => replace(binding, withEntry(entries, key, undefined)),
    };
  });
  const add = (): void =>
    replace(binding, withEntry(entries, freeName(entries, "name"), newItem(binding.field.item ?? ANY)));
  return table(binding, lines, add);
}
