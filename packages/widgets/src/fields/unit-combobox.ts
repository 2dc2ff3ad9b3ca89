import type { PropertyDeclarations, TemplateResult } from "lit";
import { Combo } from "./combo.js";
import { UnitEntry } from "./unit-entry.js";
import { isExpression, isNumber } from "./units.js";

/** A number and its unit, or a named choice, which has no unit. With `readonly`, only a choice can be picked. */
export class UnitCombobox extends UnitEntry {
  static override properties: PropertyDeclarations = { choices: { type: Array } };

  declare choices: readonly string[];
  readonly #combo = new Combo(this, "input");

  constructor() {
    super();
    this.choices = [];
  }

  protected override get hasUnit(): boolean {
    return isNumber(this.value) || isExpression(this.value) || !this.choices.includes(this.value);
  }

  protected override renderText(): TemplateResult {
    return this.#combo.render({
      text: this.value,
      choices: this.choices,
      name: this.label || "Choices",
      disabled: this.isDisabled,
      invalid: this.textIsInvalid,
      editable: !this.readonly,
      placeholder: this.placeholder,
      required: this.required,
      edit: (text) => this.edit(text),
      commit: () => this.notify("change"),
    });
  }
}
