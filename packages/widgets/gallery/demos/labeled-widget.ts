import { html, type TemplateResult } from "lit";
import "../../src/elements/labeled-widget.js";

export const demo = {
  title: "Labeled widget",
  description: "A label and help for any content.",
  render: (): TemplateResult => html`
    <seamm-labeled-widget label="Save" help="Files go to the folder of the job.">
      <label><input type="checkbox" checked> Structure</label>
      <label><input type="checkbox"> Trajectory</label>
    </seamm-labeled-widget>`,
};
