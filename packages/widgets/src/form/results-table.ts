import {
  type Dictionary,
  isExpression,
  parseBoolean,
  type ResultDefinition,
  type ResultDefinitions,
  type Value,
} from "@seamm-ts/seamm-core";
import { areCompatible } from "@seamm-ts/units";
import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { customaryUnits, unitProblem } from "../fields/units.js";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import { asDictionary, bare, read, textOf, withEntry } from "./reading.js";
import { offered, textFrom, validity } from "./scalar-field.js";
import { tableStyles } from "./styles.js";

type Part = "variable" | "table" | "column" | "units";

const DESTINATIONS = ["property", "json", "variable", "table"];
const PARTS = [...DESTINATIONS, "column", "units"];
/** With more results than this, there is a box to search them. */
const FEW = 15;

function partProblem(part: Part, target: Dictionary, { units = "", difference }: ResultDefinition): string {
  const text = textOf(target.get(part));
  if (text === "" || part === "variable") return "";
  if (part !== "units") return read({ kind: "text" }, bare(text)).problem;
  if (difference && units) return unitProblem(text, units, true);
  return areCompatible(units, text) ? "" : units ? `Use a unit such as ${units}.` : "It has no units.";
}

/** The first thing that is wrong with where the results go, or empty text. */
export function resultsProblem(targets: Dictionary, definitions: ResultDefinitions): string {
  for (const [key, target] of targets) {
    if (!Object.hasOwn(definitions, key)) return `${key} is not a result of this step.`;
    for (const part of ["table", "column", "units"] as const) {
      const problem = partProblem(part, asDictionary(target) ?? new Map(), definitions[key]!);
      if (problem) return `${key}: ${problem}`;
    }
  }
  return "";
}

/** Where each of a step's results goes: the database, JSON, a variable and a table. */
export class ResultsTable extends Control<Dictionary> {
  static override properties: PropertyDeclarations = {
    value: { attribute: false },
    definitions: { attribute: false },
    applicable: { attribute: false },
    variables: { attribute: false },
    tables: { attribute: false },
  };
  static override styles: CSSResultGroup = [
    theme,
    tableStyles,
    css`
      :host { display: block; }
      table { min-width: 44em; table-layout: fixed; }
      thead th { position: sticky; top: 0; z-index: 1; background: var(--surface); }
      tbody :is(th, td) { vertical-align: baseline; }
      tbody th { font-weight: 400; overflow-wrap: anywhere; }
      .result { width: 25%; }
      thead th:last-child { width: 9em; }
      .tick { width: 5.9em; text-align: center; }
      .tick + .tick { width: 3.6em; }
      [type="checkbox"] { width: 1.1em; height: 1.1em; vertical-align: middle; }
      [type="search"] { width: 18em; margin-bottom: 0.4em; }
    `,
  ];

  declare value: Dictionary;
  declare definitions: ResultDefinitions;
  /** The keys of the results to show. The others keep their targets. */
  declare applicable: readonly string[];
  declare variables: readonly string[];
  declare tables: readonly string[];
  /** The column and units of results that go nowhere as yet, and so are not in the value. */
  readonly #unused = new Map<string, Dictionary>();
  #search = "";

  constructor() {
    super();
    this.value = new Map();
    this.definitions = {};
    this.applicable = [];
    this.variables = [];
    this.tables = [];
  }

  protected override render(): TemplateResult {
    const unknown = [...this.value.keys()].filter((key) => !Object.hasOwn(this.definitions, key));
    const named = [...this.value.keys()].map((key) => textOf(this.#target(key).get("table")));
    const tables = [...new Set([...this.tables, ...named])].filter((name) => name && !isExpression(name));
    const keys = this.applicable.filter((key) =>
      `${key} ${this.definitions[key]?.description}`
        .toLowerCase()
        .includes(this.#search.trim().toLowerCase()),
    );
    const search = (event: Event): void => {
      this.#search = textFrom(event);
      this.requestUpdate();
    };
    return html`<input type="search" aria-label="Find a result" placeholder="Find a result"
        ?hidden=${this.applicable.length <= FEW && !this.#search} @input=${search}>
      <table aria-label="Results">
        <thead><tr>
          <th scope="col" class="result">Result</th><th scope="col" class="tick">Database</th><th scope="col" class="tick">JSON</th>
          ${["Variable", "Table", "Column", "Units"].map((name) => html`<th scope="col">${name}</th>`)}
        </tr></thead>
        <tbody>
          ${unknown.map((key) => this.#unknownRow(key))}
          ${repeat(
            keys,
            (key) => key,
            (key) => this.#row(key, tables),
          )}
        </tbody>
      </table>`;
  }

  #target(key: string): Dictionary {
    return (this.value.has(key) ? asDictionary(this.value.get(key)) : this.#unused.get(key)) ?? new Map();
  }

  #set(key: string, part: string, value: Value | undefined): void {
    const target = withEntry(this.#target(key), part, value);
    const isUsed = [...target].some(([name, it]) =>
      DESTINATIONS.includes(name) ? it : !PARTS.includes(name),
    );
    if (isUsed) this.#unused.delete(key);
    else this.#unused.set(key, target);
    this.value = withEntry(this.value, key, isUsed ? target : undefined);
    this.notify("input");
  }

  #commit(key: string): void {
    const target = this.#target(key);
    // Python SEAMM has no default for the column.
    if (target.get("table") && !target.get("column")) this.#set(key, "column", key);
    this.notify("change");
  }

  #unknownRow(key: string): TemplateResult {
    const remove = (): void => {
      this.value = withEntry(this.value, key, undefined);
      this.notify();
    };
    return html`<tr><th scope="row">${key}</th><td colspan="5" class="error">This step has no such result.</td>
      <td><button type="button" aria-label="Remove ${key}" @click=${remove}>Remove</button></td></tr>`;
  }

  #row(key: string, tables: readonly string[]): TemplateResult {
    const definition = this.definitions[key]!;
    const { description, units } = definition;
    const target = this.#target(key);
    const stored = target.get("property");
    const property = typeof stored === "string" && stored !== "" ? stored : definition.property;
    const tick = (part: string, label: string, checked: boolean, value: Value): TemplateResult => {
      const change = (event: Event): void => {
        this.#set(key, part, (event.target as HTMLInputElement).checked ? value : undefined);
        this.#commit(key);
      };
      return html`<input type="checkbox" aria-label=${label} title=${typeof value === "string" ? value : nothing}
        .checked=${live(checked)} @change=${change}>`;
    };
    const entry = (part: Part, label: string, usual: readonly string[], placeholder = ""): TemplateResult => {
      const text = textOf(target.get(part));
      const choices = part === "table" || part === "column" ? offered(text, usual, this.variables) : usual;
      return html`<seamm-labeled-combobox hide-label .label=${`${label} ${description}`} .value=${text} .choices=${choices}
        .placeholder=${placeholder} ${validity(partProblem(part, target, definition))}
        @input=${(event: Event) => this.#set(key, part, textFrom(event) || undefined)}
        @change=${() => this.#commit(key)}></seamm-labeled-combobox>`;
    };
    const isInJson = parseBoolean(textOf(target.get("json"))) === true;
    return html`<tr>
      <th scope="row" title=${key}>${description.replace(/^[a-z](?=[a-z])/, (first) => first.toUpperCase())}</th>
      <td class="tick">${property ? tick("property", `Save ${description} in the database`, Boolean(stored) || stored === "", property) : nothing}</td>
      <td class="tick">${tick("json", `Save ${description} as JSON`, isInJson, true)}</td>
      <td>${entry("variable", "Variable for", [])}</td>
      <td>${entry("table", "Table for", tables)}</td>
      <td>${entry("column", "Column for", [])}</td>
      <td>${units || target.has("units") ? entry("units", "Units of", units ? customaryUnits(units, definition.difference === true) : [], units) : nothing}</td>
    </tr>`;
  }
}
