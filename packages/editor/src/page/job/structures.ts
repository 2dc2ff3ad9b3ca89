import { html, nothing, type TemplateResult } from "lit";
import { type Details, PAGE_STRUCTURES, type StructureList } from "../../job-protocol.js";
import { heading, nameOf, properties } from "./details.js";
import "./molecule.js";
import { empty, JobPart, pager, type Shown, valueIn } from "./part.js";

/** The job's configurations, with the properties or the 3D view of the chosen one. */
class Structures extends JobPart {
  static override properties = {
    view: {},
    chosen: { state: true },
    search: { state: true },
    offset: { state: true },
  };

  declare view: "properties" | "structure";
  declare chosen: string | undefined;
  declare search: string;
  declare offset: number;

  constructor() {
    super();
    this.search = "";
    this.offset = 0;
  }

  #list({ entries, matched }: StructureList, key: string): TemplateResult {
    const search = (event: Event): unknown => Object.assign(this, { search: valueIn(event), offset: 0 });
    return html`<div class="stack">
      <input type="search" aria-label="Search the structures" placeholder="Search by name" .value=${this.search} @input=${search}>
      <ul class="card choices fill" aria-label="Structures">
        ${entries.map(
          (entry) => html`<li><button class="quiet" aria-current=${entry.key === key}
            @click=${() => Object.assign(this, { chosen: entry.key })}>${nameOf(entry)}</button></li>`,
        )}
        ${matched === 0 ? html`<li class="empty">Nothing matches.</li>` : nothing}
      </ul>
      ${pager(this.offset, PAGE_STRUCTURES, matched, (offset) => Object.assign(this, { offset }))}
    </div>`;
  }

  #details(details: Details | null): Shown {
    if (!details) return nothing;
    if (this.view === "properties") return html`${heading(details)}${properties(details)}`;
    return html`${heading(details)}${this.ask(
      "model",
      { key: details.key },
      (model) =>
        html`<seamm-job-molecule class="fill" .model=${model} label=${nameOf(details)}></seamm-job-molecule>`,
    )}`;
  }

  #show(list: StructureList): TemplateResult {
    const key = this.chosen ?? list.current;
    if (!key) return empty("This job has no structures.");
    // The heading and the values are of one answer, so the last can stay until the next is there.
    const shown = html`<div class="card stack scroll ${list.total > 1 ? "" : "fill"}" tabindex="0" role="group" aria-label="The chosen structure">
      ${this.ask("details", { key }, (details) => this.#details(details), { keep: true })}
    </div>`;
    return list.total > 1 ? html`<div class="split fill">${this.#list(list, key)}${shown}</div>` : shown;
  }

  override render(): Shown {
    return this.ask("structures", { search: this.search, offset: this.offset }, (list) => this.#show(list), {
      keep: true,
    });
  }
}

customElements.define("seamm-job-structures", Structures);
