import {
  type CSSResultGroup,
  css,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { live } from "lit/directives/live.js";
import { theme } from "../shared/theme.js";
import {
  commonPrefix,
  completions,
  definitionOf,
  joinKeyword,
  type KeywordMetadata,
  splitKeyword,
} from "./keyword-text.js";
import { listStyles, RowList, textOf } from "./row-list.js";

interface Row {
  name: string;
  argument: string;
  /** The text that it was given as, which stands until the user edits the row. */
  stored?: string;
}

/** Extra keywords for a program's input, each `KEY` or `KEY=value`, with completion. */
export class Keywords extends RowList<string, Row> {
  static override properties: PropertyDeclarations = {
    metadata: { type: Object },
    allTakeValues: { type: Boolean, attribute: "all-take-values" },
  };
  static override styles: CSSResultGroup = [
    theme,
    listStyles,
    css`
      .name { position: relative; }
      input { width: 14em; font-family: var(--mono); }
      input.argument { width: 9em; }
      input.unknown { color: var(--danger); }
      [role="listbox"] {
        position: absolute;
        z-index: 2;
        top: calc(100% + 3px);
        width: max-content;
        min-width: 100%;
        max-width: min(34em, 80vw);
        max-height: 15em;
        overflow-y: auto;
        padding: 0.25em;
        border: 1px solid var(--border);
        border-radius: var(--radius);
        background: var(--surface);
        box-shadow: 0 4px 14px #0003;
      }
      [role="option"] { padding: 0.3em 0.4em; border-radius: var(--radius); cursor: pointer; }
      [role="option"]:hover, [aria-selected="true"] { background: var(--tint); }
      [aria-selected="true"] { outline: 1px solid var(--accent); }
      code { margin-right: 0.6em; font: 1em var(--mono); }
    `,
  ];

  /** The known keywords. With none, nothing is completed and nothing is marked as unknown. */
  declare metadata: KeywordMetadata;
  /** Whether every keyword has a field for a value. */
  declare allTakeValues: boolean;
  #menu: { readonly row: Row; readonly names: readonly string[]; active: number } | undefined;

  constructor() {
    super();
    this.metadata = {};
    this.allTakeValues = false;
  }

  protected toRow(stored: string): Row {
    const [name, argument] = splitKeyword(stored, this.metadata ?? {});
    return { name, argument, stored };
  }

  protected toItems({ name, argument, stored }: Row): string[] {
    if (stored !== undefined) return [stored];
    return name.trim() ? [joinKeyword(name.trim(), argument.trim(), this.metadata)] : [];
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.metadata ??= {};
    if (changed.has("metadata"))
      for (const row of this.rows) if (row.stored !== undefined) Object.assign(row, this.toRow(row.stored));
  }

  protected override render(): TemplateResult {
    return html`<fieldset ?disabled=${this.isDisabled} aria-label=${this.label || "Keywords"}>
      ${this.label ? html`<legend>${this.label}</legend>` : nothing}
      ${this.rows.map((row, index) => this.#row(row, index))}
      <div><button type="button" class="add" @click=${() => this.addRow({ name: "", argument: "" })}>Add keyword</button></div>
      <p class="error" role="status">${this.problem}</p>
    </fieldset>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
  }

  #row(row: Row, index: number): TemplateResult {
    const name = row.name.trim();
    const definition = definitionOf(name, this.metadata);
    const menu = this.#menu?.row === row ? this.#menu : undefined;
    const unknown = name !== "" && !definition && !menu && Object.keys(this.metadata).length > 0;
    // A value that is there is always shown. Its field also stays while the user empties it.
    const hasArgument =
      this.allTakeValues ||
      definition?.["takes values"] ||
      row.argument !== "" ||
      this.shadowRoot?.activeElement?.id === `argument-${index}`;
    return html`<div class="row">
      <div class="name">
        <input class="first ${unknown ? "unknown" : ""}" role="combobox" aria-label="Keyword ${index + 1}"
          autocomplete="off" spellcheck="false" aria-autocomplete="list" aria-expanded=${menu ? "true" : "false"}
          aria-controls=${menu ? "menu" : nothing} aria-describedby="note-${index}"
          aria-activedescendant=${menu && menu.active >= 0 ? `option-${menu.active}` : nothing}
          .value=${live(row.name)} @input=${(event: Event) => this.#type(row, textOf(event))}
          @change=${() => this.#accept(row, this.#onlyMatch(row) ?? row.name)} @blur=${() => this.#close()}
          @keydown=${(event: KeyboardEvent) => this.#key(event, row)}>
        ${menu ? this.#options(row, menu.names, menu.active) : nothing}
      </div>
      ${
        hasArgument
          ? html`<input class="argument" id="argument-${index}" aria-label="Value of ${name || `keyword ${index + 1}`}"
          placeholder="value" autocomplete="off" spellcheck="false" .value=${live(row.argument)}
          @input=${(event: Event) => this.#typeArgument(row, textOf(event))} @change=${() => this.notify("change")}>`
          : nothing
      }
      ${this.removeButton(index, name || `keyword ${index + 1}`)}
      <span id="note-${index}" class=${unknown ? "error" : "help"}>${unknown ? "Unknown keyword, kept as typed" : definition?.description}</span>
    </div>`;
  }

  #options(row: Row, names: readonly string[], active: number): TemplateResult {
    return html`<div id="menu" role="listbox" aria-label="Matching keywords" tabindex="-1"
      @mousedown=${(event: Event) => event.preventDefault()}>
      ${names.map(
        (
          name,
          index,
        ) => html`<div id="option-${index}" role="option" aria-selected=${index === active ? "true" : "false"}
          @click=${() => this.#accept(row, name)}><code>${name}</code> <span class="help">${this.metadata[name]?.description}</span></div>`,
      )}
    </div>`;
  }

  #open(row: Row): void {
    const names = completions(row.name, this.metadata);
    this.#menu = names.length > 0 ? { row, names, active: -1 } : undefined;
    this.requestUpdate();
  }

  #close(): void {
    this.#menu = undefined;
    this.requestUpdate();
  }

  #onlyMatch(row: Row): string | undefined {
    return this.#menu?.row === row && this.#menu.names.length === 1 ? this.#menu.names[0] : undefined;
  }

  #type(row: Row, name: string): void {
    Object.assign(row, { name, stored: undefined });
    if (name.trim()) this.#open(row);
    else this.#close();
    this.edited("input");
  }

  #typeArgument(row: Row, argument: string): void {
    Object.assign(row, { argument, stored: undefined });
    this.edited("input");
  }

  #accept(row: Row, text: string): void {
    const [name, typed] = splitKeyword(text.trim(), this.metadata);
    const definition = definitionOf(name, this.metadata);
    const fallback = definition?.["takes values"] ? String(definition.default ?? "") : "";
    Object.assign(row, { name, argument: typed || row.argument || fallback, stored: undefined });
    this.#close();
    this.edited();
    // The field for the value has to exist before the browser moves the focus on.
    this.performUpdate();
  }

  #key(event: KeyboardEvent, row: Row): void {
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      this.#move(row, event.key === "ArrowDown" ? 1 : -1);
      return;
    }
    if (!this.#menu) return;
    const chosen = this.#menu.names[this.#menu.active] ?? this.#onlyMatch(row);
    if (event.key === "Escape") {
      // It closes the list, and not a dialog around it.
      event.preventDefault();
      event.stopPropagation();
      this.#close();
    } else if (event.key === "Enter") {
      event.preventDefault();
      this.#accept(row, chosen ?? row.name);
    } else if (event.key === "Tab" && !event.shiftKey) {
      const prefix = commonPrefix(this.#menu.names);
      if (chosen !== undefined) this.#accept(row, chosen);
      else if (definitionOf(prefix, this.metadata)) this.#accept(row, prefix);
      else if (row.name.trim() && prefix.length > row.name.trim().length) {
        // Tab stays only when it adds text, so the next one always leaves.
        event.preventDefault();
        this.#type(row, prefix);
        this.notify("change");
      }
    }
  }

  #move(row: Row, step: 1 | -1): void {
    if (!this.#menu) this.#open(row);
    if (!this.#menu) return;
    const { active, names } = this.#menu;
    this.#menu.active = (Math.max(active, step < 0 ? 0 : -1) + step + names.length) % names.length;
    this.requestUpdate();
  }
}
