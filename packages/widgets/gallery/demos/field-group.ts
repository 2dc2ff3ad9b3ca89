import { html, type TemplateResult } from "lit";
import "../../src/elements/field-group.js";
import "../../src/elements/labeled-entry.js";
import "../../src/elements/unit-entry.js";

export const demo = {
  title: "Field group",
  description: "Gives its fields one column of labels.",
  render: (): TemplateResult => html`
    <seamm-field-group label="Conditions">
      <seamm-unit-entry label="T" value="298.15" unit="K"></seamm-unit-entry>
      <seamm-labeled-entry label="Number of runs" value="20"></seamm-labeled-entry>
    </seamm-field-group>`,
};
