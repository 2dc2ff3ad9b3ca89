import { messageOf } from "@seamm-ts/seamm-core";
import { theme } from "@seamm-ts/widgets/theme";
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import type { Entry } from "../../protocol.js";
import { list } from "../api.js";

/** A dialog that chooses a file in the editor's folder. */
export class FilePicker extends LitElement {
  static override properties = { parts: { state: true }, entries: { state: true }, error: { state: true } };
  static override styles = [
    theme,
    css`
      dialog {
        width: min(28rem, 90vw);
        padding: 1rem;
        border: 1px solid var(--line);
        border-radius: 10px;
        background: var(--surface);
        color: inherit;
      }
      dialog::backdrop {
        background: #0007;
      }
      h2 {
        margin: 0;
        font-size: 1.1em;
      }
      p {
        margin: 0.3rem 0;
        overflow-wrap: anywhere;
      }
      ul {
        height: min(18rem, 50vh);
        margin: 0.5rem 0;
        padding: 0.25rem;
        overflow: auto;
        list-style: none;
        border: 1px solid var(--line);
        border-radius: var(--radius);
      }
      li button {
        width: 100%;
        text-align: start;
        overflow-wrap: anywhere;
      }
      .folder {
        font-weight: 600;
      }
      form {
        text-align: end;
      }
    `,
  ];

  declare private parts: readonly string[];
  declare private entries: readonly Entry[];
  declare private error: string;

  constructor() {
    super();
    this.parts = [];
    this.entries = [];
    this.error = "";
  }

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog")!;
  }

  /** The file's path, or `undefined` if none is chosen. */
  async pick(): Promise<string | undefined> {
    await this.#show(this.parts);
    const dialog = this.#dialog;
    dialog.returnValue = "";
    dialog.showModal();
    await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
    return dialog.returnValue || undefined;
  }

  async #show(parts: readonly string[]): Promise<void> {
    try {
      this.entries = await list(parts.join("/"));
      this.parts = parts;
      this.error = "";
    } catch (error) {
      this.error = messageOf(error);
    }
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>("li button")?.focus();
  }

  #row({ name, kind }: Entry): TemplateResult {
    const parts = [...this.parts, name];
    return kind === "folder" || kind === "job"
      ? html`<li><button class="quiet folder" @click=${() => this.#show(parts)}>${name}/</button></li>`
      : html`<li><button class="quiet" @click=${() => this.#dialog.close(parts.join("/"))}>${name}</button></li>`;
  }

  override render(): TemplateResult {
    const up = html`<li><button class="quiet" @click=${() => this.#show(this.parts.slice(0, -1))}>↑ Up one folder</button></li>`;
    return html`<dialog aria-labelledby="title">
      <h2 id="title">Choose a file</h2>
      <p class="help">In ${this.parts.join("/") || "the editor's folder"}</p>
      ${this.error ? html`<p class="error" role="alert">${this.error}</p>` : nothing}
      <ul>
        ${this.parts.length > 0 ? up : nothing} ${this.entries.map((entry) => this.#row(entry))}
      </ul>
      <form method="dialog"><button>Close</button></form>
    </dialog>`;
  }
}

customElements.define("seamm-run-file-picker", FilePicker);
