// The editors that a field's description can ask for. One that cannot show a value gives way to the usual field.
import { type ResultDefinitions, toPlain, toValue, type Value } from "@seamm-ts/seamm-core";
import { html, nothing, type TemplateResult } from "lit";
import type { PropertyTarget } from "../lists/accuracy.js";
import type { Control } from "../shared/control.js";
import { anyField, expressionButton, frame } from "./collection-field.js";
import { asDictionary, asList, defaultValue } from "./reading.js";
import { type Binding, isBeingTyped, scalarField } from "./scalar-field.js";

/** `[name, [accuracy, units]]` for each property, from such a list or from a dictionary. */
function asTargets(value: Value | undefined): PropertyTarget[] | undefined {
  const pairs = asList(value) ?? (asDictionary(value) && [...asDictionary(value)!]);
  const rows = pairs?.map((pair) => [toPlain(pair)].flat(2));
  if (!rows?.every((row) => row.length === 3 && row.every((it) => typeof it !== "object"))) return undefined;
  return rows.map(([name, accuracy, units]) => [String(name), [accuracy as string | number, String(units)]]);
}

export function editorOf(binding: Binding, results: ResultDefinitions): TemplateResult {
  const { field, stored, commit } = binding;
  // The words of accuracies name results, and are no value for the whole.
  const plain = field.editor === "accuracies" ? { ...binding, field: { ...field, words: [] } } : binding;
  if (isBeingTyped(stored)) return scalarField(plain);
  const value = stored ? stored.value : defaultValue(field);
  const input = ({ target }: Event): void =>
    binding.set({ value: toValue((target as Control<unknown>).value), units: null });

  const keywords = field.editor === "keywords" ? asList(value) : undefined;
  if (keywords?.every((word) => typeof word === "string")) {
    const metadata = Object.fromEntries((field.item?.words ?? []).map((word) => [word, {}]));
    return frame(
      binding,
      html`<seamm-keywords .metadata=${metadata} .value=${keywords} @input=${input} @change=${commit}></seamm-keywords>
        <div>${keywords.length === 0 ? expressionButton(binding) : nothing}</div>`,
    );
  }
  const targets = field.editor === "accuracies" ? asTargets(value) : undefined;
  if (targets) {
    const metadata = Object.fromEntries(
      (field.words ?? Object.keys(results)).map((name) => [name, results[name] ?? {}]),
    );
    return frame(
      binding,
      html`<seamm-property-table class="editor" .metadata=${metadata} .value=${targets} @input=${input} @change=${commit}></seamm-property-table>
        <div>${targets.length === 0 ? expressionButton(binding) : nothing}</div>`,
    );
  }
  const variables = field.editor === "variables" ? asDictionary(value) : undefined;
  if (variables && [...variables.values()].every((definition) => definition instanceof Map)) {
    return frame(
      binding,
      html`<seamm-variable-table class="editor" .label=${binding.label} .value=${variables} @input=${input} @change=${commit}></seamm-variable-table>`,
    );
  }
  return anyField(plain);
}
