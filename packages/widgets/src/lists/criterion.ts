import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import {
  type Clause,
  type ClausePart,
  INCLUSIONS,
  isConnective,
  OPERATORS,
  type Operators,
  operatorsOf,
  PARTS,
  TWO_VALUED,
} from "./clause.js";
import { listStyles, textOf } from "./row-list.js";

/** One clause of a search, such as "with mass between 10 and 20". It fires `seamm-part` with the part that was edited. */
export class Criterion extends Control<Clause> {
  static override properties: PropertyDeclarations = {
    value: { type: Array },
    inclusions: { type: Array },
    fields: { type: Array },
    operators: { type: Object },
    twoValued: { type: Array, attribute: "two-valued" },
    words: { type: Object },
  };
  static override styles: CSSResultGroup = [theme, listStyles, css`input { width: 8em; }`];

  declare value: Clause;
  declare inclusions: readonly string[];
  declare fields: readonly string[];
  declare operators: Operators;
  /** The operators that take a second value. */
  declare twoValued: readonly string[];
  /** Words to show before each part, so that the row reads as a sentence. */
  declare words: Readonly<Partial<Record<ClausePart, string>>>;

  constructor() {
    super();
    this.value = ["", "", "", "", ""];
    this.inclusions = INCLUSIONS;
    this.fields = [];
    this.operators = OPERATORS;
    this.twoValued = TWO_VALUED;
    this.words = { value2: "and" };
  }

  protected override render(): TemplateResult {
    const [inclusion, field, operator] = this.value;
    return html`<fieldset ?disabled=${this.isDisabled} aria-label=${this.label || "Criterion"}>
      <div class="row">
        ${this.#list("inclusion", "Inclusion", this.inclusions)}
        ${
          isConnective(inclusion)
            ? nothing
            : [
                this.#list("field", "Field", this.fields),
                this.#list("operator", "Operator", operatorsOf(this.operators, field)),
                this.#entry("value", "Value"),
                this.twoValued.includes(operator) ? this.#entry("value2", "Second value") : nothing,
              ]
        }
      </div>
      ${this.problem ? html`<p class="error" role="alert">${this.problem}</p>` : nothing}
    </fieldset>`;
  }

  #word(part: ClausePart): TemplateResult | typeof nothing {
    return this.words[part] ? html`<span part=${part}>${this.words[part]}</span>` : nothing;
  }

  #list(part: ClausePart, name: string, choices: readonly string[]): TemplateResult {
    const current = this.value[PARTS.indexOf(part)] ?? "";
    // What is shown is always the value, even one that is not on offer.
    const shown = choices.includes(current) ? choices : [current, ...choices];
    return html`${this.#word(part)}<select part=${part} aria-label=${name} @change=${(event: Event) => this.#edit(part, textOf(event), "input", "change")}>
      ${shown.map((choice) => html`<option value=${choice} .selected=${live(choice === current)}>${choice}</option>`)}
    </select>`;
  }

  #entry(part: ClausePart, name: string): TemplateResult {
    return html`${this.#word(part)}<input part=${part} aria-label=${name} autocomplete="off" .value=${live(this.value[PARTS.indexOf(part)] ?? "")}
      @input=${(event: Event) => this.#edit(part, textOf(event), "input")} @change=${() => this.notify("change")}>`;
  }

  #edit(part: ClausePart, text: string, ...events: readonly ("input" | "change")[]): void {
    const [inclusion = "", given = "", asked = "", value = "", value2 = ""] = PARTS.map((each, index) =>
      each === part ? text : this.value[index],
    );
    const field = given || (this.fields[0] ?? "");
    const offered = operatorsOf(this.operators, field);
    const operator =
      asked === "" || (part === "field" && !offered.includes(asked)) ? (offered[0] ?? "") : asked;
    this.value = isConnective(inclusion)
      ? [inclusion, "", "", "", ""]
      : [
          inclusion || (this.inclusions[0] ?? ""),
          field,
          operator,
          value,
          this.twoValued.includes(operator) ? value2 : "",
        ];
    this.notify(...events);
    this.dispatchEvent(new CustomEvent("seamm-part", { detail: { part } }));
  }
}
