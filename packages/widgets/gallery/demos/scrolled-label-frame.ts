import { html, type TemplateResult } from "lit";
import "../../src/elements/scrolled-label-frame.js";

export const demo = {
  title: "Scrolled label frame",
  description: "The same, under a caption that stays in place.",
  render: (): TemplateResult => html`
    <seamm-scrolled-label-frame label="Conformers" style="height: 10em">
      ${Array.from({ length: 20 }, (_, index) => html`<div>Conformer ${index + 1}</div>`)}
    </seamm-scrolled-label-frame>`,
};
