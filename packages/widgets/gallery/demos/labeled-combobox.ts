import { html, type TemplateResult } from "lit";
import "../../src/elements/labeled-combobox.js";
import "../../src/elements/field-group.js";

export const demo = {
  title: "Labeled combobox",
  description: "Pick a choice or type your own. A read-only one takes only its choices.",
  render: (): TemplateResult => html`
    <seamm-field-group>
      <seamm-labeled-combobox label="Solvent" value="water"
        .choices=${["acetone", "benzene", "methanol", "toluene", "water"]}></seamm-labeled-combobox>
      <seamm-labeled-combobox label="Optimize first" value="yes" readonly .choices=${["yes", "no"]}></seamm-labeled-combobox>
    </seamm-field-group>`,
};
