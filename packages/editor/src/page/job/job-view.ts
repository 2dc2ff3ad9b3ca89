import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Summary } from "../../job-protocol.js";
import "./citations.js";
import "./collection.js";
import "./files.js";
import "./overview.js";
import { count, JobPart } from "./part.js";
import "./structures.js";
import { styles } from "./styles.js";

const TABS = [
  "Overview",
  "Report",
  "Properties",
  "Tables",
  "Structure",
  "Plots",
  "IR spectrum",
  "Citations",
  "Files",
] as const;
const KINDS = { Tables: "table", Plots: "graph", "IR spectrum": "spectrum" };
const STATES: Record<Summary["state"], string> = {
  running: "Running",
  unfinished: "Not finished",
  finished: "Finished",
  stopped: "Stopped",
  failed: "Failed",
  unknown: "State unknown",
};
const POLL_MS = 2000;

type Tab = (typeof TABS)[number];

/** Shows the job in the folder `path`, and follows it while it runs or is resumed. */
class JobView extends JobPart {
  static override properties = { tab: { state: true } };
  static override styles = [
    styles,
    css`
      :host { height: 100%; gap: 0; background: var(--sunken); }
      :host > .notice { margin: 1em; }
      .top { padding: 0.8em 1.25em 0; border-bottom: 1px solid var(--line); background: var(--surface); }
      h2 { font-size: 1.25em; }
      .state { padding: 0.1em 0.7em; border: 1px solid; border-radius: 1em; color: var(--warning); font-size: 0.9em; font-weight: 600; }
      .state.finished { color: var(--success); }
      .state.running { color: var(--accent); }
      .state.failed { color: var(--danger); }
      .refresh { margin-left: auto; }
      [role="tablist"] { display: flex; flex-wrap: wrap; margin: 0.4em -0.85em 0; }
      button.quiet[role="tab"] { padding-block: 0.5em; border-width: 0 0 2px; border-radius: 0; color: var(--muted); }
      button.quiet[aria-selected="true"] { border-color: var(--accent); color: var(--accent); }
      [role="tabpanel"] { padding: 1em 1.25em; }
    `,
  ];

  declare tab: Tab;
  #folder = "";
  #polls = 0;
  #refreshes = 0;
  #timer: number | undefined;

  constructor() {
    super();
    this.tab = "Overview";
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#timer = window.setInterval(
      () => !document.hidden && this.checkVisibility() && this.#poll(),
      POLL_MS,
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  /** Asks for the summary again. The parts follow only if its stamp has changed. */
  #poll(): void {
    this.stamp = String(++this.#polls);
  }

  #refresh(): void {
    this.#refreshes++;
    this.#poll();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("path")) this.#open("Overview");
  }

  #open(tab: Tab, folder = ""): void {
    this.tab = tab;
    this.#folder = folder;
  }

  #key(event: KeyboardEvent): void {
    const at = TABS.indexOf(this.tab);
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.#open(TABS.at(next)!);
    [...this.renderRoot.querySelectorAll<HTMLElement>('[role="tab"]')].at(next)?.focus();
  }

  #panel(summary: Summary): TemplateResult {
    const { path, tab } = this;
    const stamp = `${summary.stamp} ${this.#refreshes}`;
    switch (tab) {
      case "Overview":
        return html`<seamm-job-overview .path=${path} .stamp=${stamp} .summary=${summary}
          @open-folder=${({ detail }: CustomEvent<string>) => this.#open("Files", detail)}></seamm-job-overview>`;
      case "Report":
        return html`<seamm-job-file class="fill" .path=${path} .stamp=${stamp} file="job.out" kind="file"></seamm-job-file>`;
      case "Properties":
      case "Structure":
        return html`<seamm-job-structures class="fill" .path=${path} .stamp=${stamp} .view=${tab.toLowerCase()}></seamm-job-structures>`;
      case "Citations":
        return html`<seamm-job-citations class="fill" .path=${path} .stamp=${stamp}></seamm-job-citations>`;
      case "Files":
        return html`<seamm-job-files class="fill" .path=${path} .stamp=${stamp} .folder=${this.#folder}></seamm-job-files>`;
      default:
        return html`${keyed(tab, html`<seamm-job-collection class="fill" .path=${path} .stamp=${stamp} .kind=${KINDS[tab]}></seamm-job-collection>`)}`;
    }
  }

  #show(summary: Summary): TemplateResult {
    const { title, state, failures } = summary;
    const tabs = TABS.map(
      (tab) => html`<button class="quiet" role="tab" aria-selected=${tab === this.tab} aria-controls="panel"
        tabindex=${tab === this.tab ? 0 : -1} @click=${() => this.#open(tab)}>${tab}</button>`,
    );
    return html`<div class="top">
        <div class="bar">
          <h2>${title}</h2>
          <span class="state ${state}" role="status">${STATES[state]}</span>
          ${failures.length > 0 ? html`<span class="state">${count(failures.length, "item")} failed</span>` : nothing}
          <button class="refresh" @click=${this.#refresh}>Refresh</button>
        </div>
        <div role="tablist" aria-label="Parts of the job" @keydown=${this.#key}>${tabs}</div>
      </div>
      <div id="panel" class="stack scroll fill" role="tabpanel" tabindex="0" aria-label=${this.tab}>${this.#panel(summary)}</div>`;
  }

  override render(): TemplateResult {
    return html`${keyed(this.path, this.path === undefined ? nothing : this.ask("summary", {}, (summary) => this.#show(summary)))}`;
  }
}

customElements.define("seamm-job-view", JobView);
