import "@seamm-ts/widgets/scrolled-columns";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { PAGE_ROWS, type TablePage } from "../../job-protocol.js";
import { conversion, unitChoices } from "./numbers.js";
import { count, JobPart, notice, pager, type Shown, valueIn } from "./part.js";

/** How many rows decide whether a column is of numbers. */
const SAMPLE = 200;

/** A table. What fits in one page is sorted by a click on a title, and anything longer by the server, as a whole. */
class Table extends JobPart {
  static override properties = { file: {}, query: { state: true }, units: { state: true } };

  declare file: string;
  declare query: { search: string; offset: number; sort?: string; descending?: string };
  /** The units to show, by those stored. */
  declare units: ReadonlyMap<string, string>;

  constructor() {
    super();
    this.query = { search: "", offset: 0 };
    this.units = new Map();
  }

  #change(changes: Partial<Table["query"]>): void {
    this.query = { ...this.query, offset: 0, ...changes };
  }

  #columns({ columns, rows }: TablePage): { title: string; align: "left" | "right" }[] {
    const sample = rows.slice(0, SAMPLE);
    return columns.map(({ title, units }, index) => ({
      // A title of "|" would be drawn as a separator, without its cells.
      title: units ? `${title} (${this.units.get(units) ?? units})` : title.replace(/^\|$/, "| "),
      align: sample.some((row) => Number.isNaN(Number(row[index] ?? "")) && !/^nan$/i.test(`${row[index]}`))
        ? "left"
        : "right",
    }));
  }

  #rows({ columns, rows }: TablePage): TablePage["rows"] {
    if (this.units.size === 0) return rows;
    const converts = columns.map(({ units = "" }) => conversion(units, this.units.get(units) ?? units));
    return rows.map((row) =>
      row.map((cell, index) => (typeof cell === "number" ? converts[index]!(cell) : cell)),
    );
  }

  #unitChoice(units: string): Shown {
    const choices = unitChoices(units);
    if (choices.length < 2) return nothing;
    const choose = (event: Event): unknown =>
      Object.assign(this, { units: new Map(this.units).set(units, valueIn(event)) });
    return html`<label>${units} as <select @change=${choose}>
      ${choices.map((choice) => html`<option .selected=${choice === (this.units.get(units) ?? units)}>${choice}</option>`)}
    </select></label>`;
  }

  #order({ columns }: TablePage): TemplateResult {
    const descend = (event: Event): void =>
      this.#change({ descending: String((event.target as HTMLInputElement).checked) });
    return html`<label>Sort by <select @change=${(event: Event) => this.#change({ sort: valueIn(event) })}>
        <option value="">Nothing</option>
        ${columns.map(({ title }, index) => html`<option value=${index} ?selected=${this.query.sort === String(index)}>${title}</option>`)}
      </select></label>
      <label><input type="checkbox" .checked=${this.query.descending === "true"} @change=${descend}> Descending</label>`;
  }

  #show(page: TablePage): TemplateResult {
    const { matched, total, columns, note } = page;
    const { offset, sort, descending } = this.query;
    const table = html`<seamm-scrolled-columns class="fill" label=${this.file} ?sortable=${matched <= PAGE_ROWS}
        .columns=${guard([page, this.units], () => this.#columns(page))}
        .rows=${guard([page, this.units], () => this.#rows(page))}
      ></seamm-scrolled-columns>`;
    // Another page, or another order, starts at its top.
    return html`${notice(note)}
      <div class="bar">
        <input type="search" aria-label="Search the rows" placeholder="Search the rows" .value=${this.query.search}
          @input=${(event: Event) => this.#change({ search: valueIn(event) })}>
        <span class="help" role="status">${matched < total ? `${matched.toLocaleString("en")} of ` : ""}${count(total, "row")}</span>
        ${total > PAGE_ROWS ? this.#order(page) : nothing}
        ${[...new Set(columns.flatMap(({ units }) => units ?? []))].map((units) => this.#unitChoice(units))}
      </div>
      ${keyed([offset, sort, descending].join(), table)}
      ${pager(this.query.offset, PAGE_ROWS, matched, (offset) => this.#change({ offset }))}`;
  }

  override render(): Shown {
    return this.ask("table", { file: this.file, ...this.query }, (page) => this.#show(page), { keep: true });
  }
}

customElements.define("seamm-job-table", Table);
