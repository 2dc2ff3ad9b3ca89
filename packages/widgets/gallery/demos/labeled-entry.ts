import { html, type TemplateResult } from "lit";
import "../../src/elements/labeled-entry.js";
import "../../src/elements/field-group.js";

export const demo = {
  title: "Labeled entry",
  description: "One line of text, with help and a message when something is wrong.",
  render: (): TemplateResult => html`
    <seamm-field-group>
      <seamm-labeled-entry label="SMILES" value="CCO" help="Or a variable, such as $smiles."></seamm-labeled-entry>
      <seamm-labeled-entry label="Title" placeholder="Untitled"></seamm-labeled-entry>
      <seamm-labeled-entry label="Formula" value="C2H6O" disabled></seamm-labeled-entry>
    </seamm-field-group>`,
};
