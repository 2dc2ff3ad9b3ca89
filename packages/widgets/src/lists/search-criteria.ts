import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { theme } from "../shared/theme.js";
import {
  type Clause,
  type ClausePart,
  INCLUSIONS,
  isConnective,
  nesting,
  OPERATORS,
  type Operators,
  operatorsOf,
  PARTS,
  TWO_VALUED,
} from "./clause.js";
import type { Criterion } from "./criterion.js";
import { listStyles, RowList } from "./row-list.js";

/** The clauses of a search, which is invalid unless its parentheses balance. It fires `seamm-part` with the row and part that were edited. */
export class SearchCriteria extends RowList<Clause, Clause> {
  static override properties: PropertyDeclarations = {
    inclusions: { type: Array },
    fields: { type: Array },
    operators: { type: Object },
    twoValued: { type: Array, attribute: "two-valued" },
    words: { type: Object },
  };
  static override styles: CSSResultGroup = [
    theme,
    listStyles,
    css`
      .row { flex-wrap: nowrap; }
    `,
  ];

  /** Add `and`, `or`, `(` and `)` to let the user group clauses. */
  declare inclusions: readonly string[];
  declare fields: readonly string[];
  declare operators: Operators;
  /** The operators that take a second value. */
  declare twoValued: readonly string[];
  /** Words to show before each part, so that a row reads as a sentence. */
  declare words: Criterion["words"];

  constructor() {
    super();
    this.inclusions = INCLUSIONS;
    this.fields = [];
    this.operators = OPERATORS;
    this.twoValued = TWO_VALUED;
    this.words = { value2: "and" };
  }

  protected toRow(clause: Clause): Clause {
    return clause;
  }

  protected toItems(clause: Clause): Clause[] {
    return [clause];
  }

  protected override validate(): string {
    return nesting(this.value).problem;
  }

  protected override render(): TemplateResult {
    const { depths } = nesting(this.rows);
    return html`<fieldset ?disabled=${this.isDisabled} aria-label=${this.label || "Search criteria"}>
      ${this.label ? html`<legend>${this.label}</legend>` : nothing}
      ${this.rows.map((clause, index) => this.#row(clause, index, depths[index]!))}
      <div><button type="button" class="add" @click=${() => this.addRow(this.#blank())}>Add criterion</button></div>
      <p class="error" role="status">${this.problem}</p>
    </fieldset>`;
  }

  #row(clause: Clause, row: number, depth: number): TemplateResult {
    const edit = (event: Event): void => {
      this.rows[row] = (event.target as Criterion).value;
      this.edited("input");
    };
    const report = ({ detail }: CustomEvent<{ part: ClausePart }>): void => {
      this.dispatchEvent(new CustomEvent("seamm-part", { detail: { row, part: detail.part } }));
    };
    return html`<div class="row" .style=${`margin-inline-start: ${1.5 * depth}em`}>
      <seamm-criterion class="first" exportparts=${PARTS.join()} label="Row ${row + 1}" .value=${clause} .inclusions=${this.inclusions} .fields=${this.fields}
        .operators=${this.operators} .twoValued=${this.twoValued} .words=${this.words} ?disabled=${this.isDisabled}
        @input=${edit} @change=${() => this.notify("change")} @seamm-part=${report}></seamm-criterion>
      ${this.removeButton(row, `row ${row + 1}`)}
    </div>`;
  }

  #blank(): Clause {
    const inclusion = this.inclusions.find((each) => !isConnective(each)) ?? "";
    const field = this.fields[0] ?? "";
    return [inclusion, field, operatorsOf(this.operators, field)[0] ?? "", "", ""];
  }
}
