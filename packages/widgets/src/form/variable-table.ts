import { type Dictionary, parseInteger, quoteWord, repr, splitWords, type Value } from "@seamm-ts/seamm-core";
import {
  type CSSResultGroup,
  css,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import { asDictionary, freeName, renamed, withEntry } from "./reading.js";
import { textFrom, validity } from "./scalar-field.js";
import { fieldStyles, tableStyles } from "./styles.js";
import {
  COUNTS,
  NEW_VARIABLE,
  nameProblem,
  problemsOf,
  quotingProblem,
  TYPES,
  type Variable,
  variableOf,
} from "./variable.js";

const FIXED = "a fixed number of values";
const HEADINGS = ["Name", "Type", "Values", "Optional", "Overwrite", "Default", "Help"];

/** The variable that is open, with the text that cannot go into the value until it is right. */
interface Draft {
  key: string;
  name: string;
  choices: string;
  /** The default and the choices from before the type became `bool`. */
  before?: readonly [string, string];
}

/** The control variables of a flowchart: a table, and a form for one of its rows. Every edit makes a new value. */
export class VariableTable extends Control<Dictionary> {
  static override properties: PropertyDeclarations = { value: { attribute: false } };
  static override styles: CSSResultGroup = [
    theme,
    fieldStyles,
    tableStyles,
    css`
      :host { display: block; container-type: inline-size; }
      fieldset { display: grid; gap: 0.6em; }
      tbody th, tbody td { vertical-align: baseline; overflow-wrap: break-word; }
      tbody th { font-family: var(--mono); }
      tr.open { background: var(--tint); }
      td.tools { width: 1%; white-space: nowrap; }
      .form { padding: 0.9em; border: 1px solid var(--line); border-radius: var(--radius); background: var(--sunken); }
    `,
  ];

  /** The definition of each variable, by name, as a Parameters step stores it. */
  declare value: Dictionary;
  #draft: Draft | undefined;

  constructor() {
    super();
    this.value = new Map();
  }

  protected override formValue(): string {
    return repr(this.value);
  }

  protected override validate(): string {
    if (this.#draftProblem) return this.#draftProblem;
    const wrong = [...this.value.keys()].find((name) => this.#problemOf(name));
    return wrong === undefined ? "" : `${wrong}: ${this.#problemOf(wrong)}`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#draft && !this.value.has(this.#draft.key)) this.#draft = undefined;
  }

  protected override render(): TemplateResult {
    const draft = this.#draft;
    const rows = html`<table aria-label=${this.label || "Variables"}>
      <thead><tr>${HEADINGS.map((name) => html`<th scope="col">${name}</th>`)}<td></td></tr></thead>
      <tbody>${[...this.value.keys()].map((name) => this.#row(name))}</tbody>
    </table>`;
    return html`<fieldset ?disabled=${this.isDisabled}>
      ${this.value.size > 0 ? rows : html`<p class="help">There are no variables yet.</p>`}
      ${draft ? keyed(draft, this.#form(draft)) : nothing}
      <div><button type="button" class="add" @click=${() => this.#add()}>Add variable</button></div>
    </fieldset>`;
  }

  #variable(name: string): Variable {
    return variableOf(asDictionary(this.value.get(name)) ?? new Map());
  }

  #problemOf(name: string): string {
    return Object.values(problemsOf(this.#variable(name))).find(Boolean) ?? "";
  }

  #nameProblem({ key, name }: Draft): string {
    return nameProblem(
      cleaned(name),
      [...this.value.keys()].filter((other) => other !== key),
    );
  }

  get #draftProblem(): string {
    const draft = this.#draft;
    return draft ? this.#nameProblem(draft) || quotingProblem(draft.choices) : "";
  }

  #row(name: string): TemplateResult {
    const { type, nargs, isFixed, optional, overwrite, default: usual, help } = this.#variable(name);
    const isOpen = name === this.#draft?.key;
    const problem = isOpen ? "" : this.#problemOf(name);
    const count = isFixed ? `exactly ${nargs}` : nargs;
    return html`<tr class=${isOpen ? "open" : ""}>
      <th scope="row">${name}</th>
      ${[type, count, optional, overwrite, usual].map((text) => html`<td>${text}</td>`)}
      <td>${help}${problem ? html`<div class="error">${problem}</div>` : nothing}</td>
      <td class="tools">
        <button type="button" class="quiet link" aria-label="Edit ${name}" aria-expanded=${isOpen} @click=${() => this.#open(name)}>Edit</button>
        <button type="button" class="quiet" aria-label="Remove ${name}" title="Remove" @click=${() => this.#remove(name)}>✕</button>
      </td>
    </tr>`;
  }

  #form(draft: Draft): TemplateResult {
    const variable = this.#variable(draft.key);
    const problems = problemsOf(variable);
    const entry = (
      label: string,
      text: string,
      help: string,
      problem: string,
      edit: (text: string) => void,
    ): TemplateResult =>
      html`<seamm-labeled-entry class="scalar" .label=${label} .value=${text} .help=${help} ${validity(problem)}
        @input=${this.#editing(edit)} @change=${() => this.notify("change")}></seamm-labeled-entry>`;
    const menu = (
      label: string,
      text: string,
      help: string,
      choices: readonly string[],
      edit: (text: string) => void,
    ): TemplateResult =>
      html`<seamm-labeled-combobox class="scalar" readonly .label=${label} .value=${text} .help=${help} .choices=${choices}
        @input=${this.#editing(edit)} @change=${() => this.notify("change")}></seamm-labeled-combobox>`;
    const setter = (key: string) => (text: string) => this.#set(draft, key, text);
    const setCount = (text: string): void => this.#set(draft, "nargs", parseInteger(text) ?? text);
    // A file can give a bool a default, which then takes effect and so must be seen.
    const hasDefault = variable.type !== "bool" || variable.default !== "";
    const hasChoices = variable.type !== "bool" || draft.choices !== "";
    return html`<div class="form rows" role="group" aria-label="Variable">
      ${entry("Name", draft.name, "", this.#nameProblem(draft), (text) => this.#rename(draft, text))}
      ${menu("Type", variable.type, "", TYPES, (type) => this.#setType(draft, type))}
      ${menu("Number of values", variable.isFixed ? FIXED : variable.nargs, "", [...COUNTS, FIXED], (text) => setCount(text === FIXED ? "2" : text))}
      ${variable.isFixed ? entry("How many", variable.nargs, "", problems.nargs, setCount) : nothing}
      ${menu("Optional", variable.optional, "Yes: given as --name. No: given by its position.", ["Yes", "No"], setter("optional"))}
      ${menu("Overwrite", variable.overwrite, "Whether it replaces a variable that exists already.", ["Yes", "No"], setter("overwrite"))}
      ${hasDefault ? entry("Default", variable.default, "Blank for none.", problems.default, setter("default")) : nothing}
      ${hasChoices ? entry("Choices", draft.choices, "Words, in quotes if they hold spaces. Blank for any.", quotingProblem(draft.choices) || problems.choices, (text) => this.#setChoices(draft, text)) : nothing}
      ${entry("Help", variable.help, "Its line in --help.", "", setter("help"))}
      <div><button type="button" @click=${() => this.#open(undefined)}>Done</button></div>
    </div>`;
  }

  #editing(edit: (text: string) => void): (event: Event) => void {
    return (event) => {
      edit(textFrom(event));
      this.requestUpdate();
      this.notify("input");
    };
  }

  #set({ key }: Draft, part: string, value: Value): void {
    this.value = withEntry(
      this.value,
      key,
      withEntry(asDictionary(this.value.get(key)) ?? new Map(), part, value),
    );
  }

  #rename(draft: Draft, text: string): void {
    draft.name = text;
    if (this.#nameProblem(draft)) return;
    this.value = renamed(this.value, draft.key, cleaned(text));
    draft.key = cleaned(text);
  }

  #setChoices(draft: Draft, text: string): void {
    draft.choices = text;
    if (!quotingProblem(text)) this.#set(draft, "choices", splitWords(text));
  }

  #setType(draft: Draft, type: string): void {
    const next = type === "bool" ? ["", ""] : draft.before;
    draft.before = type === "bool" ? [this.#variable(draft.key).default, draft.choices] : undefined;
    this.#set(draft, "type", type);
    if (!next) return;
    this.#set(draft, "default", next[0]);
    this.#setChoices(draft, next[1]);
  }

  /** Opens a row, or closes the form. Text that has not gone into the value holds the form open. */
  async #open(name: string | undefined): Promise<void> {
    if (!this.#draftProblem) {
      const choices = name === undefined ? "" : this.#variable(name).choices.map(quoteWord).join(" ");
      this.#draft = name === undefined ? undefined : { key: name, name, choices };
    }
    this.requestUpdate();
    await this.updateComplete;
    const next =
      this.renderRoot.querySelector<Control<string>>(".scalar:invalid") ??
      this.renderRoot.querySelector<Control<string>>(".scalar, .add");
    await next?.updateComplete;
    next?.focus();
    next?.shadowRoot?.querySelector("input")?.select();
  }

  #add(): Promise<void> {
    const name = freeName(this.value, "variable");
    if (!this.#draftProblem) {
      this.value = withEntry(this.value, name, NEW_VARIABLE);
      this.notify();
    }
    return this.#open(name);
  }

  #remove(name: string): void {
    if (name === this.#draft?.key) this.#draft = undefined;
    this.value = withEntry(this.value, name, undefined);
    this.notify();
    this.renderRoot.querySelector<HTMLElement>(".add")?.focus();
  }
}

/** Users write a name as they would on the command line. */
function cleaned(name: string): string {
  return name.trim().replace(/^-+/, "");
}
