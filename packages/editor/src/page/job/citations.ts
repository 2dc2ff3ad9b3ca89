import { css, html, nothing, type TemplateResult } from "lit";
import type { Reference } from "../../job-protocol.js";
import { empty, JobPart, type Shown } from "./part.js";
import { styles } from "./styles.js";

const doiLink = (doi: string): TemplateResult =>
  html`<a href="https://doi.org/${doi
    .replace(/^https?:\/\/(dx\.)?doi\.org\//, "")
    .split("/")
    .map(encodeURIComponent)
    .join("/")}"
    target="_blank" rel="noreferrer">doi:${doi}</a>`;

class Citations extends JobPart {
  static override properties = { copied: { state: true } };
  static override styles = [
    styles,
    css`
      .split { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); }
      ol { display: grid; gap: 0.8em; padding-left: 1.6em; line-height: 1.45; }
      textarea { font: 0.85em/1.45 var(--mono); resize: none; white-space: pre; }
    `,
  ];

  declare copied: string | undefined;

  async #copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.copied = "Copied.";
    } catch {
      this.renderRoot.querySelector("textarea")?.select();
      this.copied = "The browser refused. Copy the selected text.";
    }
  }

  #show(references: readonly Reference[]): TemplateResult {
    if (references.length === 0) return empty("There are no citations. A job writes them when it ends.");
    const bibtex = `${references.map((reference) => reference.bibtex).join("\n\n")}\n`;
    return html`<div class="split fill">
      <div class="card stack scroll" tabindex="0" role="group" aria-label="Citations"><h3>Please cite</h3>
        <ol>${references.map(({ text, doi }) => html`<li>${text} ${doi ? doiLink(doi) : nothing}</li>`)}</ol>
      </div>
      <div class="stack">
        <div class="bar"><button @click=${() => this.#copy(bibtex)}>Copy BibTeX</button><span class="help" role="status">${this.copied}</span></div>
        <textarea class="fill" readonly aria-label="BibTeX" .value=${bibtex}></textarea>
      </div>
    </div>`;
  }

  override render(): Shown {
    return this.ask("citations", {}, (references) => this.#show(references));
  }
}

customElements.define("seamm-job-citations", Citations);
