import type { PropertyDeclarations, TemplateResult } from "lit";
import { Field } from "./field.js";

/** One line of text with a label. */
export class LabeledEntry extends Field {
  static override properties: PropertyDeclarations = { masked: { type: Boolean } };

  /** Hides the text, as for a password. */
  declare masked: boolean | undefined;

  protected override renderContent(): TemplateResult {
    return this.renderInput(this.problem !== "", this.masked ? "password" : "text");
  }
}
