import { html, type TemplateResult } from "lit";
import "../../src/elements/unit-combobox.js";
import "../../src/elements/field-group.js";

export const demo = {
  title: "Unit combobox",
  description: "A number with its unit, or a named choice, which has none.",
  render: (): TemplateResult => html`
    <seamm-field-group>
      <seamm-unit-combobox label="Time step" value="0.5" unit="fs" .choices=${["normal", "accurate"]}></seamm-unit-combobox>
      <seamm-unit-combobox label="Cutoff" value="default" unit="Å" .choices=${["default"]}></seamm-unit-combobox>
    </seamm-field-group>`,
};
