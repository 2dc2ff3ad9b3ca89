import { type CSSResult, css, html, type PropertyDeclarations, type TemplateResult } from "lit";
import { Control } from "../shared/control.js";

export const listStyles: CSSResult = css`
  :host {
    display: block;
  }
  fieldset {
    display: grid;
    gap: 0.4em;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset:disabled {
    opacity: 1;
  }
  legend {
    padding: 0 0 0.4em;
    font-weight: 600;
  }
  p {
    margin: 0;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
  }
  .remove {
    flex: none;
    width: 2.15em;
    padding: 0;
    color: var(--muted);
  }
`;

/** The text of the field that an event came from. */
export function textOf(event: Event): string {
  return (event.target as HTMLInputElement | HTMLSelectElement).value;
}

/** A list that the user adds to and removes from. Its rows can hold more than its value does, such as a blank. */
export abstract class RowList<Item, Row> extends Control<readonly Item[]> {
  static override properties: PropertyDeclarations = { value: { type: Array, noAccessor: true } };

  protected rows: Row[] = [];
  #value: readonly Item[] = [];
  #lastSet: readonly Item[] = [];

  get value(): readonly Item[] {
    return this.#value;
  }

  set value(items: readonly Item[] | null | undefined) {
    // A host that hands back what it has just been given must not disturb the typing.
    if (items && items !== this.#lastSet && JSON.stringify(items) === JSON.stringify(this.#value)) return;
    this.#lastSet = items ?? [];
    this.reset();
  }

  /** Goes back to the list that code last set. */
  reset(): void {
    this.#value = this.#lastSet;
    this.rows = this.#value.map((item) => this.toRow(item));
    this.requestUpdate();
  }

  override connectedCallback(): void {
    // A value that was set before the tag was defined would hide the accessor.
    if (Object.hasOwn(this, "value")) {
      const { value } = this;
      Reflect.deleteProperty(this, "value");
      this.value = value;
    }
    super.connectedCallback();
  }

  protected abstract toRow(item: Item): Row;

  /** What a row adds to the value: one item, or none. */
  protected abstract toItems(row: Row): Item[];

  /** Takes the value from the rows, which the user has edited. */
  protected edited(...types: readonly ("input" | "change")[]): void {
    this.#value = this.rows.flatMap((row) => this.toItems(row));
    this.requestUpdate();
    this.notify(...types);
  }

  protected async addRow(row: Row): Promise<void> {
    const before = this.#value.length;
    this.rows.push(row);
    if (this.rows.flatMap((each) => this.toItems(each)).length > before) this.edited();
    else this.requestUpdate();
    await this.updateComplete;
    [...this.renderRoot.querySelectorAll<HTMLElement>(".first")].at(-1)?.focus();
  }

  protected removeButton(index: number, name: string): TemplateResult {
    return html`<button type="button" class="quiet remove" aria-label="Remove ${name}" title="Remove"
      @click=${() => this.#removeRow(index)}>✕</button>`;
  }

  async #removeRow(index: number): Promise<void> {
    this.rows.splice(index, 1);
    this.edited();
    await this.updateComplete;
    const buttons = [...this.renderRoot.querySelectorAll<HTMLElement>(".remove")];
    (buttons[index] ?? buttons.at(-1) ?? this.renderRoot.querySelector<HTMLElement>(".add"))?.focus();
  }
}
