import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { theme } from "../shared/theme.js";
import {
  accuracyProblem,
  defaultAccuracy,
  type PropertyDefinition,
  type PropertyTarget,
  unitProblem,
} from "./accuracy.js";
import { listStyles, RowList, textOf } from "./row-list.js";

interface Row {
  readonly name: string;
  accuracy: string | number;
  unit: string;
}

/** Properties, each with the accuracy that is wanted of it, in % or in a unit of its dimension. */
export class PropertyTable extends RowList<PropertyTarget, Row> {
  static override properties: PropertyDeclarations = { metadata: { type: Object } };
  static override styles: CSSResultGroup = [
    theme,
    listStyles,
    css`
      .rows {
        display: grid;
        grid-template-columns: repeat(5, auto) 1fr;
        align-items: center;
        gap: 0.4em;
      }
      .name { text-align: end; }
      input { width: 8em; }
      input.first { width: 6em; text-align: end; }
      select { max-width: 100%; }
    `,
  ];

  /** The properties on offer. */
  declare metadata: Readonly<Record<string, PropertyDefinition>>;

  constructor() {
    super();
    this.metadata = {};
  }

  protected toRow([name, [accuracy, unit]]: PropertyTarget): Row {
    return { name, accuracy, unit: unit ?? "" };
  }

  protected toItems({ name, accuracy, unit }: Row): PropertyTarget[] {
    return [[name, [accuracy, unit.trim()]]];
  }

  protected override validate(): string {
    for (const row of this.rows) {
      const problem = accuracyProblem(row.accuracy) || this.#unitProblem(row);
      if (problem) return `${row.name}: ${problem}`;
    }
    return "";
  }

  protected override render(): TemplateResult {
    const unused = Object.entries(this.metadata).filter(
      ([name]) => !this.rows.some((row) => row.name === name),
    );
    return html`<fieldset ?disabled=${this.isDisabled} aria-label=${this.label || "Properties"}>
      ${this.label ? html`<legend>${this.label}</legend>` : nothing}
      <div class="rows">${this.rows.map((row, index) => this.#row(row, index))}</div>
      <div class="row" ?hidden=${unused.length === 0}>
        <select class="add" aria-label="Property to add">
          ${repeat(
            unused,
            ([name]) => name,
            ([name, { description }]) =>
              html`<option value=${name}>${description ? `${name}: ${description}` : name}</option>`,
          )}
        </select>
        <button type="button" @click=${() => this.#add()}>Add property</button>
      </div>
      <p class="error" role="status">${this.problem === this.validate() ? "" : this.problem}</p>
    </fieldset>`;
  }

  #definition(name: string): PropertyDefinition | undefined {
    return Object.hasOwn(this.metadata, name) ? this.metadata[name] : undefined;
  }

  /** The unit of a property that is not in the metadata cannot be judged. */
  #unitProblem({ name, unit }: Row): string {
    const definition = this.#definition(name);
    return definition ? unitProblem(unit.trim(), definition) : "";
  }

  #row(row: Row, index: number): TemplateResult {
    const definition = this.#definition(row.name);
    const [badNumber, badUnit] = [accuracyProblem(row.accuracy), this.#unitProblem(row)];
    const edit =
      (part: "accuracy" | "unit") =>
      (event: Event): void => {
        row[part] = textOf(event);
        this.edited("input");
      };
    return html`<span class="name">${row.name}</span><span aria-hidden="true">±</span>
      <input class="first" aria-label="Accuracy of ${row.name}" autocomplete="off"
        aria-invalid=${badNumber ? "true" : "false"} aria-describedby="note-${index}" .value=${live(String(row.accuracy))}
        @input=${edit("accuracy")} @change=${() => this.notify("change")}>
      <input aria-label="Unit of ${row.name}" list="units-${index}" autocomplete="off" spellcheck="false"
        aria-invalid=${badUnit ? "true" : "false"} aria-describedby="note-${index}" .value=${live(row.unit)}
        @input=${edit("unit")} @change=${() => this.notify("change")}>
      <datalist id="units-${index}">
        <option value="%"></option>${definition?.units ? html`<option value=${definition.units}></option>` : nothing}
      </datalist>
      ${this.removeButton(index, row.name)}
      <span id="note-${index}" aria-live="polite" class=${badNumber || badUnit ? "error" : "help"}>${badNumber || badUnit || (definition ? definition.description : "Unknown property: its unit is not checked")}</span>`;
  }

  async #add(): Promise<void> {
    const name = this.renderRoot.querySelector("select")!.value;
    const [accuracy, unit] = defaultAccuracy(this.#definition(name) ?? {});
    await this.addRow({ name, accuracy, unit });
  }
}
