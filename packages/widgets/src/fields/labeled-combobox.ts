import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from "lit";
import { Combo, comboStyles } from "./combo.js";
import { Field } from "./field.js";

/** Text with a list of choices. With `readonly`, only a choice can be picked. */
export class LabeledCombobox extends Field {
  static override properties: PropertyDeclarations = { choices: { type: Array } };
  static override styles: CSSResultGroup = [Field.styles, comboStyles];

  declare choices: readonly string[];
  readonly #combo = new Combo(this, "input");

  constructor() {
    super();
    this.choices = [];
  }

  protected override renderContent(): TemplateResult {
    return this.#combo.render({
      text: this.value,
      choices: this.choices,
      name: this.label || "Choices",
      disabled: this.isDisabled,
      invalid: this.problem !== "",
      editable: !this.readonly,
      placeholder: this.placeholder,
      required: this.required,
      edit: (text) => this.edit(text),
      commit: () => this.notify("change"),
    });
  }
}
