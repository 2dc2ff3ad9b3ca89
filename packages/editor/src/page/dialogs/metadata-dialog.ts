import { type Dictionary, str, type Value } from "@seamm-ts/seamm-core";
import { type CSSResultGroup, css, html } from "lit";
import { live } from "lit/directives/live.js";
import { icon } from "../app/icons.js";
import { Modal, modalStyles } from "./modal.js";

const AUTHOR = { name: "Name", orcid: "ORCID", affiliation: "Affiliation" };

const textOf = (value: Value | undefined): string => str(value ?? "");
const listOf = (value: Value | undefined): readonly Value[] =>
  Array.isArray(value) ? value : value ? [value] : [];
const typed = ({ target }: Event): string => (target as HTMLInputElement).value;

/** The title and the rest of a flowchart's metadata. It answers with only the keys that were edited. */
export class MetadataDialog extends Modal<ReadonlyMap<string, Value>> {
  static override styles: CSSResultGroup = [
    modalStyles,
    css`
      dialog { --width: 42rem; }
      label { display: grid; gap: 0.2rem; margin-bottom: 0.75rem; }
      .pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0.75rem; }
      textarea { resize: vertical; }
      fieldset { margin: 0; padding: 0; border: 0; min-width: 0; }
      legend { padding: 0 0 0.2rem; }
      .author { display: grid; grid-template-columns: 1fr 1fr 1fr auto; gap: 0.4rem; margin-bottom: 0.4rem; }
      .author input { min-width: 0; }
      .author button { display: grid; place-items: center; }
    `,
  ];

  readonly #changes = new Map<string, Value>();
  #authors: Dictionary[];

  constructor(private readonly metadata: Dictionary) {
    super();
    this.#authors = listOf(metadata.get("creators")).map((author) =>
      author instanceof Map ? author : new Map([["name", author]]),
    );
  }

  /** Whether anything was typed. */
  get isDirty(): boolean {
    return this.#changes.size > 0;
  }

  protected heading(): unknown {
    return "About this flowchart";
  }

  protected content(): unknown {
    const text = (key: string): string => textOf(this.metadata.get(key));
    const set = (key: string) => (event: Event) => this.#changes.set(key, typed(event));
    return html`<label>Title <input .value=${text("title")} @input=${set("title")}></label>
      <label>Description <textarea rows="4" .value=${text("description")} @input=${set("description")}></textarea></label>
      <div class="pair">${this.#lines("keywords", "Keywords")}${this.#lines("grants", "Grants")}</div>
      <fieldset>
        <legend>Authors</legend>
        ${this.#authors.map((author, index) => this.#author(author, index))}
        <button id="add" @click=${this.#addAuthor}>Add an author</button>
      </fieldset>`;
  }

  protected override accept(): void {
    this.finish(this.isDirty ? this.#changes : undefined);
  }

  #lines(key: string, label: string): unknown {
    // A line that is left alone keeps its value, which need not be text.
    const before = new Map(listOf(this.metadata.get(key)).map((item) => [textOf(item), item]));
    const input = (event: Event): void => {
      const lines = typed(event)
        .split("\n")
        .map((line) => line.trim());
      this.#changes.set(
        key,
        lines.filter(Boolean).map((line) => before.get(line) ?? line),
      );
    };
    return html`<label><span>${label} <span class="help">one on each line</span></span>
      <textarea rows="3" .value=${[...before.keys()].join("\n")} @input=${input}></textarea></label>`;
  }

  #author(author: Dictionary, index: number): unknown {
    const field = ([key, label]: [string, string]): unknown =>
      html`<input aria-label="${label} of author ${index + 1}" placeholder=${label} .value=${live(textOf(author.get(key)))}
        @input=${(event: Event) => this.#setAuthors(this.#authors.with(index, new Map(this.#authors[index]).set(key, typed(event))))}>`;
    const remove = (): void => {
      this.#setAuthors(this.#authors.toSpliced(index, 1));
      this.renderRoot.querySelector<HTMLElement>("#add")?.focus();
    };
    return html`<div class="author">${Object.entries(AUTHOR).map(field)}
      <button class="quiet" aria-label="Remove author ${index + 1}" @click=${remove}>${icon("delete")}</button></div>`;
  }

  async #addAuthor(): Promise<void> {
    this.#setAuthors([...this.#authors, new Map([["name", ""]])]);
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".author:last-of-type input")?.focus();
  }

  #setAuthors(authors: Dictionary[]): void {
    this.#authors = authors;
    this.#changes.set(
      "creators",
      authors.filter((author) => [...author.values()].some(Boolean)),
    );
    this.requestUpdate();
  }
}
customElements.define("seamm-metadata-dialog", MetadataDialog);
