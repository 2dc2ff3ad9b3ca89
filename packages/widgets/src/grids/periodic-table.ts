import { type CSSResultGroup, css, html, type PropertyDeclarations, type TemplateResult } from "lit";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import { neighbour, TILES, type Tile } from "./periodic-layout.js";

const SYMBOLS = TILES.map(({ symbol }) => symbol);

/** A choice of elements. Fires `input` and `change` when the user changes it. */
export class PeriodicTable extends Control<string[]> {
  static override properties: PropertyDeclarations = {
    value: { type: Array },
    single: { type: Boolean },
    required: { type: Boolean },
    disabledElements: { type: Array, attribute: "disabled-elements" },
    colors: { type: Object },
  };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host { display: block; max-width: 52em; }
      #label:not(:empty) { margin-bottom: 0.4em; font-weight: 600; }
      .table {
        display: grid;
        grid-template: repeat(7, auto) 0.5em auto auto / repeat(18, minmax(1.7em, 1fr));
        gap: 3px;
        padding: 3px;
        overflow-x: auto;
      }
      .table button {
        padding: 0.2em 0;
        border-color: var(--line);
        border-radius: 4px;
        background: color-mix(in srgb, var(--block) 14%, var(--surface));
        font-weight: 600;
        line-height: 1.15;
      }
      .s { --block: #e5604d; }
      .p { --block: #d9a514; }
      .d { --block: #4f8fe8; }
      .f { --block: #2fa873; }
      small { display: block; font-size: 0.65em; font-weight: 400; }
      .table button:disabled { background: none; opacity: 0.4; }
      .table button[aria-pressed="true"],
      .table button[aria-pressed="true"]:hover:enabled {
        border-color: var(--accent);
        background: var(--accent);
        color: var(--on-accent);
      }
      .summary { grid-area: 1 / 4 / 4 / 12; place-self: center; text-align: center; }
      @media (forced-colors: active) {
        .table button[aria-pressed="true"] { border: 3px solid Highlight; }
      }
    `,
  ];

  /** The chosen symbols. A choice by the user puts them in the order of the layout. */
  declare value: string[];
  /** Whether choosing an element replaces the choice. */
  declare single: boolean;
  declare required: boolean;
  /** The symbols that cannot be chosen. */
  declare disabledElements: readonly string[];
  /** A CSS colour for the text of some symbols. */
  declare colors: Readonly<Record<string, string>>;
  #active: Tile | undefined;

  constructor() {
    super();
    this.value = [];
    this.single = false;
    this.required = false;
    this.disabledElements = [];
    this.colors = {};
  }

  /** The symbols of all elements, in the order of the layout. */
  get elements(): string[] {
    return [...SYMBOLS];
  }

  /** Disables and deselects these elements, or all. */
  disableElements(symbols: readonly string[] = SYMBOLS): void {
    this.disabledElements = [...new Set([...this.disabledElements, ...symbols])];
    this.value = this.value.filter((symbol) => !symbols.includes(symbol));
  }

  /** Enables these elements, or all. */
  enableElements(symbols: readonly string[] = SYMBOLS): void {
    this.disabledElements = this.disabledElements.filter((symbol) => !symbols.includes(symbol));
  }

  protected override validate(): string {
    for (const symbol of this.value) {
      if (!SYMBOLS.includes(symbol)) return `"${symbol}" is not the symbol of an element.`;
      if (this.disabledElements.includes(symbol)) return `${symbol} is not available.`;
    }
    if (this.single && this.value.length > 1) return "Choose only one element.";
    return this.required && this.value.length === 0 ? "Choose an element." : "";
  }

  get #usable(): Tile[] {
    return TILES.filter(({ symbol }) => !this.disabledElements.includes(symbol));
  }

  #toggle({ symbol }: Tile): void {
    const chosen = new Set(this.single ? [] : this.value);
    if (this.value.includes(symbol)) chosen.delete(symbol);
    else chosen.add(symbol);
    this.value = this.#usable.map((tile) => tile.symbol).filter((each) => chosen.has(each));
    this.notify();
  }

  #press(event: KeyboardEvent, from: Tile): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const to = neighbour(from, event.key, this.#usable);
    if (!to) return;
    event.preventDefault();
    this.renderRoot.querySelector<HTMLElement>(`#${to.symbol}`)?.focus();
  }

  #enter(tile: Tile): void {
    this.#active = tile;
    this.requestUpdate();
  }

  #tile(tile: Tile, isTabStop: boolean): TemplateResult {
    const { symbol, name, number, row, column, block } = tile;
    const chosen = this.value.includes(symbol);
    const color = chosen ? undefined : this.colors[symbol];
    // Styles are set as properties, since a strict content security policy refuses the attribute.
    return html`<button
      type="button"
      id=${symbol}
      class=${block}
      title=${name}
      aria-label="${number} ${symbol}, ${name}"
      aria-pressed=${chosen}
      tabindex=${isTabStop ? 0 : -1}
      .style=${`grid-area: ${row} / ${column}`}
      ?disabled=${this.isDisabled || this.disabledElements.includes(symbol)}
      @click=${() => this.#toggle(tile)}
      @focus=${() => this.#enter(tile)}
      @keydown=${(event: KeyboardEvent) => this.#press(event, tile)}
    ><small>${number}</small> <span .style=${color ? `color: ${color}` : ""}>${symbol}</span></button>`;
  }

  protected override render(): TemplateResult {
    const usable = this.#usable;
    const stop =
      usable.find((tile) => tile === this.#active) ??
      usable.find(({ symbol }) => this.value.includes(symbol)) ??
      usable[0];
    const { problem, value } = this;
    const summary = value.length > 12 ? `${value.length} elements` : value.join(", ") || "No element chosen";
    return html`<div id="label">${this.label}</div>
      <div class="table" role="group" aria-label=${this.label || "Elements"} aria-describedby="summary">
        <div id="summary" class="summary ${problem ? "error" : "help"}">${problem || summary}</div>
        ${TILES.map((tile) => this.#tile(tile, tile === stop))}
      </div>`;
  }
}
