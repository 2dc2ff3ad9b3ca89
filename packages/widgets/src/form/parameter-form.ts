import { repr, type StepDescription, type Stored } from "@seamm-ts/seamm-core";
import {
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { unitProblem } from "../fields/units.js";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import { editorOf } from "./editors.js";
import { type Outline, outlineOf, type Row } from "./outline.js";
import { asDictionary, sentence } from "./reading.js";
import { type ResultsTable, resultsProblem } from "./results-table.js";
import { notes } from "./scalar-field.js";
import { fieldStyles, formStyles, tableStyles } from "./styles.js";

const TITLES = {
  parameters: "Parameters",
  flowchart: "Flowchart",
  results: "Results",
  keywords: "Add to input",
};
type Tab = keyof typeof TITLES;
const TABS = Object.keys(TITLES) as Tab[];

/** The dialog of any step, made from its description: its parameters, its results and its extra keywords. */
export class ParameterForm extends Control<Readonly<Record<string, Stored>>> {
  static override properties: PropertyDeclarations = {
    step: { attribute: false },
    value: { attribute: false },
    problems: { attribute: false },
    variables: { attribute: false },
    tables: { attribute: false },
  };
  static override styles: CSSResultGroup = [theme, fieldStyles, tableStyles, formStyles];

  /** What `describeStep` gives. */
  declare step: Pick<StepDescription, "namespace" | "name" | "title" | "parameters" | "results"> | undefined;
  /** The parameters by their keys in a file. An edit makes a new object, in which every other entry is the same. */
  declare value: Readonly<Record<string, Stored>>;
  /** What the host has found wrong. Each is shown at its field, or at the top if that is not to be seen. */
  declare problems: readonly { readonly parameter?: string; readonly message: string }[];
  /** The names that are offered after a `$`. */
  declare variables: readonly string[];
  /** The names that are offered for a table. */
  declare tables: readonly string[];
  #tab: Tab | undefined;
  #hasFlowchart = false;
  #stepName = "";
  /** Optional parameters that were cleared. They are not in the value, but their units stay as the user left them. */
  readonly #cleared = new Map<string, Stored>();

  constructor() {
    super();
    this.value = {};
    this.problems = [];
    this.variables = [];
    this.tables = [];
  }

  protected override formValue(): string {
    return repr(new Map(Object.entries(this.value).map(([key, { value, units }]) => [key, [value, units]])));
  }

  protected override validate(): string {
    const wrong = this.#outline().rows.find((row) => this.#ownProblem(row));
    if (wrong) return `${wrong.label}: ${this.#ownProblem(wrong)}`;
    const editors = [...(this.shadowRoot?.querySelectorAll<Control<unknown>>(".editor") ?? [])];
    return editors.map((editor) => editor.validationMessage).find(Boolean) ?? "";
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const name = `${this.step?.namespace} ${this.step?.name}`;
    if (name === this.#stepName) return;
    this.#stepName = name;
    this.#tab = undefined;
    this.#cleared.clear();
  }

  protected override render(): TemplateResult {
    const outline = this.#outline();
    const rowsOf = (tab: Tab): Row[] => outline.rows.filter((row) => this.#tabOf(row) === tab);
    const tabs = TABS.filter((tab) => (tab === "flowchart" ? this.#hasFlowchart : rowsOf(tab).length > 0));
    const current = tabs.find((tab) => tab === this.#tab) ?? tabs[0];
    const hasTabs = tabs.length > 1 || this.#hasFlowchart;
    const general = this.problems.filter(
      ({ parameter }) => !outline.rows.some(({ key }) => key === parameter),
    );
    const panel = (tab: Tab, content: unknown): TemplateResult =>
      html`<div id="${tab}-panel" class="panel" role=${hasTabs ? "tabpanel" : nothing}
        aria-label=${hasTabs ? TITLES[tab] : nothing} ?hidden=${tab !== current}>${content}</div>`;
    const button = (tab: Tab): TemplateResult => {
      const isWrong = rowsOf(tab).some((row) => this.#problem(row));
      return html`<button type="button" role="tab" id=${tab} aria-selected=${tab === current} aria-controls="${tab}-panel"
        aria-description=${isWrong ? "Has a problem" : nothing} tabindex=${tab === current ? 0 : -1}
        @click=${() => this.#show(tab)} @keydown=${(event: KeyboardEvent) => this.#step(event, tabs, tab)}
        >${TITLES[tab]}${isWrong ? html`<span class="mark" aria-hidden="true">●</span>` : nothing}</button>`;
    };
    const results =
      current === "results" ? rowsOf("results").map((row) => this.#results(row, outline)) : nothing;
    return html`<fieldset ?disabled=${this.isDisabled} aria-label=${this.label || this.step?.title || nothing}>
      <div class="problems" role="status" tabindex="0" ?hidden=${general.length === 0}>
        ${general.map(({ parameter, message }) => html`<p class="error">${parameter ? `${parameter}: ${message}` : sentence(message)}</p>`)}
      </div>
      ${hasTabs ? html`<div role="tablist">${tabs.map(button)}</div>` : nothing}
      ${this.step && tabs.length === 0 ? html`<p class="help">This step has no parameters.</p>` : nothing}
      ${panel("parameters", keyed(this.#stepName, this.#groups(rowsOf("parameters"))))}
      ${panel("flowchart", html`<slot name="flowchart" @slotchange=${this.#slotChanged}></slot>`)}
      ${panel("results", keyed(this.#stepName, results))}
      ${panel(
        "keywords",
        keyed(
          this.#stepName,
          rowsOf("keywords").map((row) => this.#row({ ...row, depth: 0 })),
        ),
      )}
    </fieldset>`;
  }

  #stored(key: string): Stored | undefined {
    return Object.hasOwn(this.value, key) ? this.value[key] : undefined;
  }

  #outline(): Outline {
    return outlineOf(this.step?.parameters ?? {}, (key) => this.#stored(key));
  }

  #tabOf({ key, field }: Row): Tab {
    if (key === "results" && Object.keys(this.step?.results ?? {}).length > 0) return "results";
    return field.editor === "keywords" ? "keywords" : "parameters";
  }

  #ownProblem(row: Row): string {
    const { key, field, problem } = row;
    const stored = this.#stored(key);
    const targets = this.#tabOf(row) === "results" && asDictionary(stored?.value);
    if (targets) return resultsProblem(targets, this.step?.results ?? {});
    // These editors know more than the description does, and report for themselves.
    if (field.editor === "variables" && asDictionary(stored?.value)) return "";
    const hasUnit =
      field.units && stored && stored.units !== null && !field.words?.some((word) => word === stored.value);
    return (hasUnit && unitProblem(stored.units!, field.units!, field.difference === true)) || problem;
  }

  #hostProblem({ key }: Row): string {
    return this.problems
      .flatMap(({ parameter, message }) => (parameter === key ? sentence(message) : []))
      .join("; ");
  }

  #problem(row: Row): string {
    return this.#ownProblem(row) || this.#hostProblem(row);
  }

  #set({ key, field }: Row, stored: Stored): void {
    const isCleared = field.optional && stored.value === "";
    if (isCleared) this.#cleared.set(key, stored);
    this.value = isCleared
      ? Object.fromEntries(Object.entries(this.value).filter(([other]) => other !== key))
      : { ...this.value, [key]: stored };
    this.notify("input");
  }

  #groups(rows: readonly Row[]): unknown {
    const group = (caption: string): TemplateResult =>
      html`<div class="group" role=${caption ? "group" : nothing} aria-label=${caption || nothing}>
        ${caption ? html`<div class="legend">${caption}</div>` : nothing}
        <div class="rows">${repeat(
          rows.filter((row) => row.group === caption),
          (row) => row.key,
          (row) => this.#row(row),
        )}</div>
      </div>`;
    return repeat(new Set(rows.map((row) => row.group)), (caption) => caption, group);
  }

  #row(row: Row): TemplateResult {
    const { key, field, label, depth } = row;
    const binding = {
      field,
      label,
      stored: this.#stored(key) ?? this.#cleared.get(key),
      problem: this.#problem(row),
      variables: this.variables,
      tables: this.tables,
      set: (stored: Stored) => this.#set(row, stored),
      commit: () => this.notify("change"),
    };
    return html`<div class="row" data-key=${key} style=${styleMap({ "--depth": Math.min(depth, 4) })}
      >${editorOf(binding, this.step?.results ?? {})}</div>`;
  }

  #results(row: Row, { mayHold }: Outline): TemplateResult {
    const targets = asDictionary(this.#stored(row.key)?.value);
    if (!targets) return this.#row({ ...row, depth: 0 });
    const definitions = this.step?.results ?? {};
    const applicable = Object.keys(definitions).filter((key) => mayHold(definitions[key]?.when));
    const input = ({ target }: Event): void =>
      this.#set(row, { value: (target as ResultsTable).value, units: null });
    return html`${notes("", this.#ownProblem(row) ? "" : this.#hostProblem(row))}
      <seamm-results-table .value=${targets} .definitions=${definitions} .applicable=${applicable}
        .variables=${this.variables} .tables=${this.tables} ?inert=${this.isDisabled}
        @input=${input} @change=${() => this.notify("change")}></seamm-results-table>`;
  }

  #slotChanged({ target }: Event): void {
    this.#hasFlowchart = (target as HTMLSlotElement).assignedElements().length > 0;
    this.requestUpdate();
  }

  #show(tab: Tab): void {
    this.#tab = tab;
    this.requestUpdate();
  }

  #step(event: KeyboardEvent, tabs: readonly Tab[], from: Tab): void {
    const at = tabs.indexOf(from);
    const index = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    this.#show(tabs.at(index)!);
    this.renderRoot.querySelector<HTMLElement>(`#${tabs.at(index)}`)?.focus();
  }
}
