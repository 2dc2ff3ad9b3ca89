import { html, type TemplateResult } from "lit";
import "../../src/elements/html-label.js";

export const demo = {
  title: "HTML label",
  description: "Formatted text. Scripts, forms and remote images are removed.",
  render: (): TemplateResult => html`
    <seamm-html-label value="Δ<sub>f</sub><i>H</i>° of <b>H<sub>2</sub>O</b>, in kJ mol<sup>−1</sup>"></seamm-html-label>`,
};
