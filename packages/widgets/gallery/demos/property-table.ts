import { html, type TemplateResult } from "lit";
import "../../src/elements/property-table.js";

const metadata = {
  density: { description: "Mass density", units: "g/mL" },
  T: { description: "Temperature", units: "K", accuracy: 1 },
  P: { description: "Pressure", units: "atm", accuracy: "10 atm" },
};
const value = [
  ["density", [0.5, "%"]],
  ["T", [1, "K"]],
];

export const demo = {
  title: "Property table",
  description: "How well each property is to be known, in % or in a unit of its dimension.",
  render: (): TemplateResult =>
    html`<seamm-property-table label="Run until known" .metadata=${metadata} .value=${value}></seamm-property-table>`,
};
