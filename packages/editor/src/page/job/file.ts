import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { FileKind, Text } from "../../job-protocol.js";
import { empty, JobPart, type Shown } from "./part.js";
import "./plot.js";
import "./results.js";
import "./spectrum.js";
import "./table.js";

/** One of the job's files, shown as its kind asks. */
class File extends JobPart {
  static override properties = { file: {}, kind: {} };

  declare file: string;
  declare kind: FileKind;

  #text({ text, rest }: Text): TemplateResult {
    if (text === "" && !rest) return empty("This file is empty.");
    return html`<div class="card stack scroll fill" tabindex="0" role="group" aria-label=${this.file}>
      ${rest ? html`<p class="notice">This file is long, so only its start and its end are shown.</p>` : nothing}
      <pre>${text}</pre>
      ${rest ? html`<p class="notice">${rest.skipped.toLocaleString("en")} bytes are left out here.</p><pre>${rest.text}</pre>` : nothing}
    </div>`;
  }

  override render(): Shown {
    const { file, path, stamp } = this;
    switch (this.kind) {
      case "table":
        return html`${keyed(file, html`<seamm-job-table class="fill" .path=${path} .stamp=${stamp} .file=${file}></seamm-job-table>`)}`;
      case "graph":
        return this.ask(
          "graph",
          { file },
          (figure) => html`<seamm-job-plot class="fill" label=${file} .figure=${figure}></seamm-job-plot>`,
        );
      case "spectrum":
        return this.ask(
          "modes",
          { file },
          (modes) =>
            html`<seamm-job-spectrum class="fill" label=${file} .modes=${modes}></seamm-job-spectrum>`,
        );
      case "results":
        return this.ask(
          "results",
          { file },
          (results) => html`<div class="card scroll fill" tabindex="0" role="group" aria-label=${file}>
            <seamm-job-results label="Results" .results=${results}></seamm-job-results></div>`,
        );
      default:
        return this.ask("text", { file }, (text) => this.#text(text));
    }
  }
}

customElements.define("seamm-job-file", File);
