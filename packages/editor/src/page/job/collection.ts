import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Found } from "../../job-protocol.js";
import "./file.js";
import { empty, JobPart, notice, type Shown, valueIn } from "./part.js";

const WORDS = {
  table: { label: "Table", none: "This job has no tables." },
  graph: { label: "Plot", none: "This job has no plots." },
  spectrum: { label: "Frequencies", none: "This job has no frequencies." },
};

/** All the job's files of one kind, one at a time. */
class Collection extends JobPart {
  static override properties = { kind: {}, chosen: { state: true } };

  declare kind: keyof typeof WORDS;
  declare chosen: string | undefined;

  #show({ files: found, partial }: Found): TemplateResult {
    const { label, none } = WORDS[this.kind];
    const files = this.kind === "table" ? [...found, "seamm.db"] : found;
    const file = files.find((name) => name === this.chosen) ?? files[0];
    const more = notice(
      partial && "This job is too large to search in full. Look under Files for any that are not listed.",
    );
    if (file === undefined) return html`${partial ? more : empty(none)}`;
    return html`${more}
      <div class="bar"><label>${label} <select @change=${(event: Event) => Object.assign(this, { chosen: valueIn(event) })}>
        ${files.map((name) => html`<option value=${name} .selected=${live(name === file)}>${name === "seamm.db" ? "All configurations" : name}</option>`)}
      </select></label>${files.length > 1 ? html`<span class="help">${files.indexOf(file) + 1} of ${files.length}</span>` : ""}</div>
      <seamm-job-file class="fill" .path=${this.path} .stamp=${this.stamp} .file=${file} .kind=${this.kind}></seamm-job-file>`;
  }

  override render(): Shown {
    return this.ask("find", { kind: this.kind }, (found) => this.#show(found));
  }
}

customElements.define("seamm-job-collection", Collection);
