// The field of a parameter that has one value.
import { type FieldDescription, parseBoolean, repr, type Stored, type Value } from "@seamm-ts/seamm-core";
import { parseQuantity, UnitError } from "@seamm-ts/units";
import { html, nothing, type TemplateResult } from "lit";
import type { DirectiveResult } from "lit/directive.js";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { Field } from "../fields/field.js";
import type { UnitEntry } from "../fields/unit-entry.js";
import { isNumber } from "../fields/units.js";
import { defaultValue, read, textOf } from "./reading.js";

/** One value in a form, with all that is needed to show and change it. */
export interface Binding {
  readonly field: FieldDescription;
  readonly label: string;
  readonly stored: Stored | undefined;
  readonly problem: string;
  /** Whether it is an item of a collection, where the label is for screen readers only. */
  readonly compact?: boolean;
  /** Whether it is inside a collection, which has no place for units. */
  readonly nested?: boolean;
  readonly variables: readonly string[];
  readonly tables: readonly string[];
  set(stored: Stored): void;
  /** Says that the user has finished a change. */
  commit(): void;
}

/** What the user is typing, and must not be respelled under their hands. */
const typed = new WeakSet<Stored>();

/** Whether the user is in the middle of typing a value, so that its field must not give way to another kind. */
export function isBeingTyped(stored: Stored | undefined): boolean {
  return stored !== undefined && typed.has(stored);
}

/** Puts a message on the widget that it is an attribute of. */
export function validity(message: string): DirectiveResult {
  return ref((element) => (element as Field | undefined)?.setCustomValidity(message));
}

export function textFrom(event: Event): string {
  return (event.target as Field).value;
}

/** What to offer for some text: the variables that complete it if it starts with `$`, and otherwise the usual choices. */
export function offered(
  text: string,
  usual: readonly string[],
  variables: readonly string[],
): readonly string[] {
  if (!text.startsWith("$")) return usual;
  return variables.map((name) => `$${name}`).filter((name) => name.startsWith(text));
}

function choicesOf({ field, tables }: Binding): readonly string[] {
  if (field.kind === "flag") return ["yes", "no"];
  if (field.kind === "choice") return Object.values(field.choices ?? {});
  return [...(field.words ?? []), ...(field.editor === "table" ? tables : [])];
}

/** A choice or word in the one spelling that Python SEAMM accepts, and `25 degC` as a number and its unit. */
function respelled({ field, nested }: Binding, stored: Stored): Stored {
  const { kind, choices, words } = field;
  const { value } = read(field, stored);
  const as = (text: Value | undefined): Stored =>
    text === undefined || text === stored.value ? stored : { value: text, units: stored.units };
  if (value === undefined || kind === "text" || kind === "value") return stored;
  if (kind === "choice") return as(choices?.[String(value)]);
  if (kind === "flag") return as(parseBoolean(String(value)) ? "yes" : "no");
  if (words?.includes(value as string)) return as(value as string);
  const text = textOf(stored.value);
  if (kind !== "quantity" || nested || isNumber(text)) return stored;
  try {
    const given = parseQuantity(text);
    return { value: String(given.value), units: given.units || stored.units };
  } catch (error) {
    if (error instanceof UnitError) return stored;
    throw error;
  }
}

/** What blank text stands for in a parameter that is a collection. */
function emptyCollection({ kind, editor }: FieldDescription): Value | undefined {
  if (kind === "list" || editor === "accuracies") return [];
  return kind === "dictionary" || kind === "record" ? new Map() : undefined;
}

function shownText({ kind, literal }: FieldDescription, value: Value | undefined): string {
  const text = textOf(value);
  // Edited as plain text, a list would silently become words.
  return kind === "value" && !literal && typeof value === "object" && text !== "" ? `=${repr(value)}` : text;
}

export function scalarField(binding: Binding): TemplateResult {
  const { field, label, stored, problem, compact = false, nested } = binding;
  const shown = stored && !typed.has(stored) ? respelled(binding, stored) : stored;
  const text = shownText(field, shown ? shown.value : defaultValue(field));
  const help = compact ? "" : (field.help ?? "");
  const usual = choicesOf(binding);
  const choices = field.literal ? usual : offered(text, usual, binding.variables);
  const placeholder = field.optional ? "not set" : "";
  const hasUnit = field.kind === "quantity" && !nested;

  const entered = (event: Event): Stored => ({
    value: textFrom(event),
    units: hasUnit ? (event.target as UnitEntry).unit : (stored?.units ?? null),
  });
  const input = (event: Event): void => {
    const next = entered(event);
    typed.add(next);
    binding.set(next);
  };
  const change = (event: Event): void => {
    const given = entered(event);
    const empty = emptyCollection(field);
    const next = empty && given.value === "" ? { value: empty, units: null } : respelled(binding, given);
    if (next !== given || empty) binding.set(next);
    binding.commit();
  };

  if (hasUnit) {
    const unit = shown?.units ?? field.units;
    return html`<seamm-unit-combobox class="scalar" .label=${label} .help=${help} .placeholder=${placeholder}
      .value=${text} .unit=${unit ?? ""} .dimension=${field.units ?? ""} .difference=${field.difference === true}
      .choices=${choices} ${validity(problem)} @input=${input} @change=${change}></seamm-unit-combobox>`;
  }
  if (field.editor === "multiline" || text.includes("\n")) {
    return html`<div class="block">
      <label><span class=${compact ? "visually-hidden" : "caption"}>${label}</span>
        <textarea rows=${compact ? 2 : 12} spellcheck="false" aria-invalid=${problem !== ""} .value=${live(text)}
          @input=${input} @change=${change}></textarea></label>
      ${notes(help, problem)}
    </div>`;
  }
  const name = field.units ? `${label} (${field.units})` : label;
  const isClosed =
    field.literal === true && (field.kind === "choice" || field.kind === "flag") && !field.optional;
  return html`<seamm-labeled-combobox class="scalar" .label=${name} .hideLabel=${compact} .help=${help}
    .placeholder=${placeholder} .value=${text} .choices=${choices} ?readonly=${isClosed} ${validity(problem)}
    @input=${input} @change=${change}></seamm-labeled-combobox>`;
}

/** The help and the message of something that is not a single widget. */
export function notes(help: string, problem: string): TemplateResult {
  return html`<p class="error" aria-live="polite">${problem || nothing}</p>${help ? html`<p class="help">${help}</p>` : nothing}`;
}
