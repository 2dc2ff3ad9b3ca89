import type { StepDescription, Stored } from "@seamm-ts/seamm-core";
import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { Control } from "../shared/control.js";

/** The dialog of any step, made from its description. */
export class ParameterForm extends Control<Readonly<Record<string, Stored>>> {
  static override properties: PropertyDeclarations = {
    step: { attribute: false },
    value: { attribute: false },
    problems: { attribute: false },
    variables: { attribute: false },
    tables: { attribute: false },
  };

  declare step: StepDescription | undefined;
  declare value: Readonly<Record<string, Stored>>;
  declare problems: readonly { readonly parameter?: string; readonly message: string }[];
  declare variables: readonly string[];
  declare tables: readonly string[];

  protected override formValue(): string {
    return "";
  }

  protected override render(): TemplateResult {
    return html`<slot name="flowchart"></slot>`;
  }
}
