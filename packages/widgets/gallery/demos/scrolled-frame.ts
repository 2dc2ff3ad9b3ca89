import { html, type TemplateResult } from "lit";
import "../../src/elements/scrolled-frame.js";

export const demo = {
  title: "Scrolled frame",
  description: "Content that scrolls, by wheel or keyboard.",
  render: (): TemplateResult => html`
    <seamm-scrolled-frame label="Runs" style="height: 8em">
      ${Array.from({ length: 20 }, (_, index) => html`<div>Run ${index + 1}</div>`)}
    </seamm-scrolled-frame>`,
};
