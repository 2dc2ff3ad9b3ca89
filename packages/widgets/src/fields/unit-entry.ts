import {
  type CSSResultGroup,
  css,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { Combo, comboStyles } from "./combo.js";
import { Field } from "./field.js";
import { convertText, customaryUnits, isExpression, isNumber, unitProblem } from "./units.js";

interface Entered {
  readonly value: string;
  readonly unit: string;
}

/** A number and its unit. When the user changes the unit, the number is converted; an expression is left alone. */
export class UnitEntry extends Field {
  static override properties: PropertyDeclarations = {
    unit: {},
    units: { type: Array },
    dimension: {},
    difference: { type: Boolean },
  };
  static override styles: CSSResultGroup = [
    Field.styles,
    comboStyles,
    css`
      .combo.unit {
        flex: 0 1 var(--seamm-unit-width, 9em);
        max-width: 50%;
      }
    `,
  ];

  declare unit: string;
  /** The units to offer, in place of the customary ones. Others can still be typed. */
  declare units: readonly string[] | undefined;
  /** Any unit of the wanted dimension. By default, the unit that code last set. */
  declare dimension: string;
  /** Whether it is a difference of temperatures, so that 10 K is 10 degC. */
  declare difference: boolean;
  readonly #units = new Combo(this, "unit");
  /** Every conversion starts from the number as it was entered, so that rounding never adds up. */
  #origin: Entered = { value: "", unit: "" };
  /** What was last seen here: anything else was set by code. */
  #seen: Entered = this.#origin;
  #givenUnit = "";
  #initialUnit: string | undefined;

  constructor() {
    super();
    this.unit = "";
    this.dimension = "";
    this.difference = false;
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this.unit = this.#initialUnit ?? this.unit;
  }

  /** Whether the text is something that has a unit. */
  protected get hasUnit(): boolean {
    return true;
  }

  /** What is wrong with the text, whatever its unit. */
  protected get textProblem(): string {
    const { value } = this;
    if (value.trim() === "") return super.validate();
    return !this.hasUnit || isNumber(value) || isExpression(value)
      ? ""
      : "Enter a number, or an expression that starts with $ or =.";
  }

  /** Whether to mark the text, and not the unit, as what is wrong. */
  protected get textIsInvalid(): boolean {
    return this.problem !== "" && (this.textProblem !== "" || this.#unitProblem === "");
  }

  protected override validate(): string {
    return this.textProblem || this.#unitProblem;
  }

  protected override formValue(): string {
    return this.hasUnit && this.value.trim() !== "" ? `${this.value} ${this.unit}`.trim() : this.value;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#initialUnit ??= this.unit;
    this.#adopt();
  }

  protected override edit(text: string): void {
    this.#adopt();
    this.#origin = this.#seen = { value: text, unit: this.unit };
    super.edit(text);
  }

  protected renderText(): TemplateResult {
    return this.renderInput(this.textIsInvalid);
  }

  protected override renderContent(): TemplateResult {
    return html`${this.renderText()}${this.hasUnit ? this.#renderUnit() : nothing}`;
  }

  get #wanted(): string {
    return this.dimension || (this.unit === this.#seen.unit ? this.#givenUnit : this.#ifKnown(this.unit));
  }

  get #unitProblem(): string {
    return this.hasUnit ? unitProblem(this.unit, this.#wanted, this.difference) : "";
  }

  #ifKnown(unit: string): string {
    return unitProblem(unit, "", false) === "" ? unit : "";
  }

  #adopt(): void {
    const { value, unit } = this;
    if (unit !== this.#seen.unit) this.#givenUnit = this.#ifKnown(unit);
    // A host that stores numbers hands 1.0 back as 1, perhaps while the unit is half typed.
    const respelled =
      isNumber(value) && isNumber(this.#seen.value) && Number(value) === Number(this.#seen.value);
    if (unit !== this.#seen.unit || (value !== this.#seen.value && !respelled))
      this.#origin = { value, unit };
    this.#seen = { value, unit };
  }

  /** Converts on every key, so that no listener ever sees the old number with a new, valid unit. */
  #editUnit(unit: string): void {
    this.#adopt();
    const origin = this.#origin;
    this.value = convertText(origin.value, origin.unit, unit, this.difference) ?? origin.value;
    this.unit = unit;
    this.#seen = { value: this.value, unit };
    this.notify("input");
  }

  #commitUnit(): void {
    const { value, unit } = this;
    const converted = convertText(this.#origin.value, this.#origin.unit, unit, this.difference) !== undefined;
    // A number that had no usable unit has one from now on.
    if (!converted && this.#unitProblem === "") this.#origin = { value, unit };
    this.notify("change");
  }

  #renderUnit(): TemplateResult {
    return this.#units.render({
      text: this.unit,
      choices: this.readonly ? [] : (this.units ?? customaryUnits(this.#wanted, this.difference)),
      name: this.label ? `Unit of ${this.label}` : "Unit",
      disabled: this.isDisabled,
      invalid: this.#unitProblem !== "",
      editable: !this.readonly,
      edit: (unit) => this.#editUnit(unit),
      commit: () => this.#commitUnit(),
    });
  }
}
