import {
  type CSSResultGroup,
  css,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { repeat } from "lit/directives/repeat.js";
import { theme } from "../shared/theme.js";
import { type Cell, rowOrder } from "./row-order.js";

/** A column of a table. The title `|` makes a separator. */
export interface Column {
  readonly title: string;
  readonly align?: "left" | "right";
}

/** Up to this many rows are all drawn, so they can differ in height and the browser can search them. */
const ALL_DRAWN = 200;
/** How many rows are drawn beyond each edge of the view. */
const MARGIN = 10;

/** A table of text or widgets under a fixed header. Of a long table, only the rows in view are drawn. */
export class ScrolledColumns extends LitElement {
  static override properties: PropertyDeclarations = {
    columns: { type: Array },
    rows: { type: Array },
    sortable: { type: Boolean },
    label: {},
  };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host { display: flex; flex-direction: column; max-height: 28em; min-width: 0; }
      .frame {
        position: relative;
        flex: 1 1 auto;
        max-height: 100vh;
        overflow: auto;
        overflow-anchor: none;
        scroll-padding-top: 2.4em;
        border: 1px solid var(--line);
        border-radius: var(--radius);
        background: var(--surface);
      }
      table { width: 100%; border-spacing: 0; font: inherit; font-variant-numeric: tabular-nums; }
      th, td { padding: 0.35em 0.75em; border-bottom: 1px solid var(--line); text-align: left; }
      thead { position: sticky; top: 0; z-index: 1; background: var(--sunken); white-space: nowrap; }
      th { font-weight: 600; }
      .long td { white-space: nowrap; }
      .long .row { height: var(--row-height); }
      .row:hover { background: var(--sunken); }
      .row:last-child td { border-bottom-color: transparent; }
      .right { text-align: right; }
      .separator { width: 1px; padding: 0; background: var(--border); }
      .gap td { padding: 0; border: 0; }
      th button.quiet { display: inline-flex; align-items: center; gap: 0.4em; min-height: 1.5em; padding: 0; border: 0; }
      th.right button { flex-direction: row-reverse; }
      th button::after {
        content: "";
        width: 0.6em;
        height: 0.45em;
        background: var(--line);
        clip-path: polygon(50% 0, 100% 100%, 0 100%);
      }
      th[aria-sort] button::after { background: var(--accent); }
      th[aria-sort="descending"] button::after { rotate: 180deg; }
      p { margin: 0.6em 0.75em; }
    `,
  ];

  declare columns: readonly Column[];
  /** Assign a new array to change them. Sorting leaves this one as it is. */
  declare rows: readonly (readonly Cell[])[];
  /** Whether a click on a title sorts by that column: ascending, descending, then not at all. */
  declare sortable: boolean;
  /** What a screen reader calls it. */
  declare label: string;
  #sort: { readonly column: number; readonly descending: boolean } | undefined;
  #order: number[] = [];
  #rowHeight = 20;
  #first = 0;
  #count = 60;
  readonly #resized = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  constructor() {
    super();
    this.columns = [];
    this.rows = [];
    this.sortable = false;
    this.label = "";
  }

  /** Sets a cell, counted from 0 in the order of `rows`. The table grows to hold it. */
  setCell(row: number, column: number, cell: Cell): void {
    if (![row, column].every((index) => Number.isInteger(index) && index >= 0))
      throw new RangeError(`There is no cell (${row}, ${column}); rows and columns count from 0.`);
    const grown = <T>(list: readonly T[], index: number, filler: T): T[] =>
      Array.from({ length: Math.max(list.length, index + 1) }, (_, at) => list[at] ?? filler);
    const rows = grown(this.rows, row, []);
    this.rows = rows.with(row, grown(rows[row]!, column, null).with(column, cell));
    if (column >= this.columns.length) this.columns = grown(this.columns, column, { title: "" });
  }

  deleteRow(row: number): void {
    this.rows = this.rows.filter((_, index) => index !== row);
  }

  deleteColumn(column: number): void {
    this.#sort = undefined;
    this.columns = this.columns.filter((_, index) => index !== column);
    this.rows = this.rows.map((row) => row.filter((_, index) => index !== column));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resized.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resized.disconnect();
  }

  get #frame(): HTMLElement | null {
    return this.renderRoot.querySelector(".frame");
  }

  get #isLong(): boolean {
    return this.rows.length > ALL_DRAWN;
  }

  #arrange(): void {
    const sort = this.#sort;
    this.#order = sort ? rowOrder(this.rows, sort.column, sort.descending) : [...this.rows.keys()];
  }

  #sortBy(column: number): void {
    const previous = this.#sort?.column === column ? this.#sort : undefined;
    this.#sort = previous?.descending ? undefined : { column, descending: previous !== undefined };
    this.#arrange();
    this.#frame?.scrollTo({ top: 0 });
    this.requestUpdate();
  }

  /** Finds which rows are in view. Heights and widths only grow, so that nothing jitters in scrolling. */
  #measure(): void {
    const frame = this.#frame;
    if (!frame || !this.#isLong || frame.clientHeight === 0) return;
    const heights = [...frame.querySelectorAll<HTMLElement>(".row")].map((row) => row.offsetHeight);
    const height = Math.max(this.#rowHeight, ...heights);
    const first = Math.max(0, Math.floor(frame.scrollTop / height) - MARGIN);
    const count = Math.ceil(frame.clientHeight / height) + 2 * MARGIN;
    if (height === this.#rowHeight && first === this.#first && count === this.#count) return;
    [this.#rowHeight, this.#first, this.#count] = [height, first, count];
    this.requestUpdate();
  }

  #scroll(): void {
    if (!this.#isLong) return;
    const titles = [...this.renderRoot.querySelectorAll("th")];
    const widths = titles.map((title) => Math.floor(title.getBoundingClientRect().width));
    for (const [index, title] of titles.entries()) title.style.width = `${widths[index]}px`;
    this.#measure();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const column = this.#sort?.column;
    const before = changed.get("columns");
    if (column !== undefined && before && before[column]?.title !== this.columns[column]?.title)
      this.#sort = undefined;
    if (!this.sortable) this.#sort = undefined;
    if (changed.has("rows") || changed.has("columns") || changed.has("sortable")) this.#arrange();
  }

  protected override updated(): void {
    this.#measure();
  }

  #title({ title, align }: Column, index: number): TemplateResult {
    if (title === "|") return html`<td class="separator"></td>`;
    if (title === "") return html`<td></td>`;
    const direction = this.#sort?.descending ? "descending" : "ascending";
    return html`<th scope="col" class=${align ?? "left"} aria-sort=${this.#sort?.column === index ? direction : nothing}>
      ${this.sortable ? html`<button type="button" class="quiet" @click=${() => this.#sortBy(index)}>${title}</button>` : title}
    </th>`;
  }

  #row(index: number, position: number): TemplateResult {
    const row = this.rows[index]!;
    const cells = this.columns.map(({ title, align }, column) =>
      title === "|"
        ? html`<td class="separator"></td>`
        : html`<td class=${align ?? "left"}>${row[column]}</td>`,
    );
    return html`<tr class="row" aria-rowindex=${position + 2}>${cells}</tr>`;
  }

  #gap(rows: number): TemplateResult | typeof nothing {
    if (rows === 0) return nothing;
    return html`<tr class="gap" aria-hidden="true" .style=${`height: ${rows * this.#rowHeight}px`}><td></td></tr>`;
  }

  protected override render(): TemplateResult {
    const total = this.#order.length;
    const count = this.#isLong ? Math.min(this.#count, total) : total;
    const first = Math.min(this.#first, total - count);
    const label = this.label || "Table";
    return html`<div class="frame" role="group" aria-label=${label} tabindex="0" @scroll=${this.#scroll}>
      <table
        class=${this.#isLong ? "long" : ""}
        aria-label=${label}
        aria-rowcount=${total + 1}
        .style=${`--row-height: ${this.#rowHeight}px`}
      >
        <thead><tr aria-rowindex="1">${this.columns.map((column, index) => this.#title(column, index))}</tr></thead>
        <tbody>
          ${this.#gap(first)}
          ${repeat(
            this.#order.slice(first, first + count),
            (index) => index,
            (index, at) => this.#row(index, first + at),
          )}
          ${this.#gap(total - first - count)}
        </tbody>
      </table>
      <p class="help" ?hidden=${total > 0}>No rows</p>
    </div>`;
  }
}
