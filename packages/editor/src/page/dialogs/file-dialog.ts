import { messageOf } from "@seamm-ts/seamm-core";
import { type CSSResultGroup, css, html, nothing } from "lit";
import type { Entry } from "../../protocol.js";
import { list } from "../api.js";
import { icon } from "../app/icons.js";
import { Modal, modalStyles } from "./modal.js";

export interface Chosen {
  readonly path: string;
  readonly kind: "flow" | "job";
}

/** A browser of the editor's folder, to open a flowchart or a job, or to name a new file. */
export class FileDialog extends Modal<Chosen> {
  static override styles: CSSResultGroup = [
    modalStyles,
    css`
      dialog { --width: 36rem; }
      nav { display: flex; flex-wrap: wrap; align-items: center; color: var(--muted); }
      nav button { padding-inline: 0.4em; color: var(--accent); }
      ul {
        height: 17rem;
        margin: 0.25rem 0 0;
        padding: 0.25rem;
        overflow: auto;
        border: 1px solid var(--line);
        border-radius: var(--radius);
        list-style: none;
      }
      li { display: flex; }
      li.help { padding: 0.5rem; }
      li button { display: flex; align-items: center; gap: 0.6em; outline-offset: -2px; }
      li button:first-child { flex: 1; text-align: start; overflow-wrap: anywhere; }
      .icon { flex: none; color: var(--muted); }
      label { display: flex; align-items: center; gap: 0.75em; margin-top: 0.75rem; }
      input { flex: 1; }
    `,
  ];

  #folder: string[];
  #entries: readonly Entry[] | undefined;
  #error = "";
  readonly #name: string;

  /** `near` is the path of a file whose folder is shown first, and whose name is offered for saving. */
  constructor(
    private readonly mode: "open" | "save",
    private readonly rootName: string,
    near: string,
  ) {
    super();
    this.#folder = near.split("/");
    this.#name = this.#folder.pop() ?? "";
  }

  protected heading(): unknown {
    return this.mode === "open" ? "Open a flowchart or a job" : "Save as";
  }

  protected content(): unknown {
    const crumb = (name: string, depth: number): unknown =>
      html`<button class="quiet" @click=${() => this.#enter(this.#folder.slice(0, depth))}>${name}</button>/`;
    const entries = this.#entries?.filter(({ kind }) => kind !== "file");
    return html`<nav aria-label="Folder">${[this.rootName, ...this.#folder].map(crumb)}</nav>
      <ul aria-label="Contents" @keydown=${this.#arrow}>
        ${entries?.map((entry) => this.#entry(entry))}
        ${entries?.length === 0 ? html`<li class="help">There are no flowcharts or jobs here.</li>` : nothing}
      </ul>
      ${
        this.mode === "save"
          ? html`<label>File name <input .value=${this.#name} spellcheck="false" @keydown=${this.#enterKey}></label>`
          : nothing
      }
      <p class="error" role="alert">${this.#error}</p>`;
  }

  protected override buttons(): unknown {
    return html`<button @click=${() => this.finish()}>Cancel</button>
      ${this.mode === "save" ? html`<button class="primary" @click=${() => this.accept()}>Save</button>` : nothing}`;
  }

  protected override opened(): void {
    this.#input?.focus();
    this.#input?.setSelectionRange(0, this.#name.replace(/\.flow$/i, "").length);
    void this.#enter(this.#folder, this.mode === "open");
  }

  protected override accept(): void {
    const name = this.#input?.value.trim();
    if (name)
      this.finish({ path: this.#pathOf(/\.flow$/i.test(name) ? name : `${name}.flow`), kind: "flow" });
    else this.#input?.focus();
  }

  get #input(): HTMLInputElement | null {
    return this.renderRoot.querySelector("input");
  }

  #pathOf(name: string): string {
    return [...this.#folder, name].join("/");
  }

  #entry({ name, kind }: Entry): unknown {
    const enter = (): Promise<void> => this.#enter([...this.#folder, name]);
    const choose = (): unknown => {
      if (kind === "flow" && this.#input) this.#input.value = name;
      if (kind === "flow" && this.#input) return this.#input.focus();
      if (kind === "flow" || (kind === "job" && this.mode === "open"))
        return this.finish({ path: this.#pathOf(name), kind });
      return enter();
    };
    return html`<li><button class="quiet" @click=${choose}>${icon(kind === "file" ? "flow" : kind)}${name}
        ${kind === "job" ? html`<span class="help">job</span>` : nothing}</button>
      ${
        kind === "job" && this.mode === "open"
          ? html`<button class="quiet" aria-label="Look inside ${name}" title="Look inside" @click=${enter}>${icon("folder")}</button>`
          : nothing
      }</li>`;
  }

  async #enter(folder: string[], takesFocus = true): Promise<void> {
    try {
      [this.#entries, this.#folder, this.#error] = [await list(folder.join("/")), folder, ""];
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.requestUpdate();
    await this.updateComplete;
    const first = this.renderRoot.querySelector<HTMLElement>("li button");
    if (takesFocus) (first ?? this.renderRoot.querySelector<HTMLElement>("nav button"))?.focus();
  }

  #enterKey(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    this.accept();
  }

  #arrow(event: KeyboardEvent): void {
    const row = (event.target as Element).closest("li");
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    next.querySelector("button")?.focus();
  }
}
customElements.define("seamm-file-dialog", FileDialog);
