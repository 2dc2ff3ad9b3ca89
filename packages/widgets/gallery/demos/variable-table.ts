import { toValue } from "@seamm-ts/seamm-core";
import { html, type TemplateResult } from "lit";
import "../../src/elements/variable-table.js";

const value = toValue({
  SMILES: { optional: "No", type: "str", help: "The molecule" },
  T: { type: "float", default: "298.15", help: "The temperature, in K" },
});

export const demo = {
  title: "Variable table",
  description: "The control variables that give a flowchart its command line.",
  render: (): TemplateResult => html`<seamm-variable-table .value=${value}></seamm-variable-table>`,
};
