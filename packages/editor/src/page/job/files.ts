import { html, nothing, type TemplateResult } from "lit";
import type { Entry, Listing } from "../../job-protocol.js";
import "./file.js";
import { empty, JobPart, valueIn } from "./part.js";

/** The job's folders, and any one file in them. */
class Files extends JobPart {
  static override properties = {
    folder: {},
    search: { state: true },
    chosen: { state: true },
    asText: { state: true },
  };

  declare folder: string;
  declare search: string;
  /** Its name is its path in the job. */
  declare chosen: Entry | undefined;
  declare asText: boolean;

  constructor() {
    super();
    this.folder = "";
    this.search = "";
    this.asText = false;
  }

  #enter(folder: string): void {
    Object.assign(this, { folder, search: "" });
    // The button that had the focus goes with the old list.
    this.renderRoot.querySelector("input")?.focus();
  }

  #entry({ name, kind }: Entry): TemplateResult {
    const path = this.folder ? `${this.folder}/${name}` : name;
    const open = (): unknown =>
      kind === "folder" ? this.#enter(path) : Object.assign(this, { chosen: { name: path, kind } });
    return html`<li><button class="quiet" aria-current=${path === this.chosen?.name} @click=${open}>${name}${kind === "folder" ? "/" : ""}</button></li>`;
  }

  #list({ entries, total }: Listing): TemplateResult {
    return html`<ul class="card choices fill" aria-label="Files">
        ${entries.map((entry) => this.#entry(entry))}${total === 0 ? html`<li class="empty">No files.</li>` : nothing}
      </ul>
      ${total > entries.length ? html`<p class="help">The first ${entries.length} of ${total.toLocaleString("en")}. Search for the others.</p>` : nothing}`;
  }

  #file({ name, kind }: Entry): TemplateResult {
    const hasChoice = kind !== "file" && !/\.xlsx$/i.test(name);
    return html`<div class="bar"><h3>${name}</h3>
        <label ?hidden=${!hasChoice}><input type="checkbox" .checked=${this.asText}
          @change=${() => Object.assign(this, { asText: !this.asText })}> Show as text</label></div>
      <seamm-job-file class="fill" .path=${this.path} .stamp=${this.stamp} .file=${name} .kind=${hasChoice && this.asText ? "file" : kind}></seamm-job-file>`;
  }

  override render(): TemplateResult {
    const { folder, search } = this;
    return html`<div class="split fill">
      <div class="stack">
        <div class="bar"><button ?disabled=${folder === ""} @click=${() => this.#enter(folder.replace(/\/?[^/]*$/, ""))}>Up</button>
          <p>${folder ? `${folder}/` : "The job's folder"}</p></div>
        <input type="search" aria-label="Search this folder" placeholder="Search this folder" .value=${search}
          @input=${(event: Event) => Object.assign(this, { search: valueIn(event) })}>
        ${this.ask("folder", { folder, search }, (listing) => this.#list(listing))}
      </div>
      <div class="stack">${this.chosen ? this.#file(this.chosen) : empty("Choose a file.")}</div>
    </div>`;
  }
}

customElements.define("seamm-job-files", Files);
