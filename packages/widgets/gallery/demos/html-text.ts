import { html, type TemplateResult } from "lit";
import "../../src/elements/html-text.js";

export const demo = {
  title: "HTML text",
  description: "Longer formatted text, in a frame that scrolls.",
  render: (): TemplateResult => html`
    <seamm-html-text label="Notes" style="max-height: 9em" .value=${"<h3>Thermochemistry</h3><p>The flowchart has <em>three</em> steps:</p><ol><li>Build from <code>$smiles</code></li><li>Optimize</li><li>Find the frequencies</li></ol>"}></seamm-html-text>`,
};
