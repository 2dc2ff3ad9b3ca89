import { html, type TemplateResult } from "lit";
import "../../src/elements/keywords.js";

const metadata = {
  CHARGE: { description: "Charge of the system", "takes values": true, default: 0 },
  GRADIENTS: { description: "Print the gradients" },
  GRAPH: { description: "Write the orbitals for plotting" },
  PRECISE: { description: "Tighten the convergence criteria" },
};
const value = ["PRECISE", "CHARGE=1", "PRECICE"];

export const demo = {
  title: "Keywords",
  description: "Extra keywords for a program. Type a few letters, then Tab to complete them.",
  render: (): TemplateResult =>
    html`<seamm-keywords label="Extra keywords" .metadata=${metadata} .value=${value}></seamm-keywords>`,
};
