import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Result } from "../../job-protocol.js";
import { conversion, isNumeric, unitChoices, valueText } from "./numbers.js";
import { count, valueIn } from "./part.js";
import { styles } from "./styles.js";

/** A longer value is folded away. */
const SHORT = 100;

/** Named values, each with a choice of its units. */
class Results extends LitElement {
  static override properties = { results: { attribute: false }, label: {} };
  static override styles = [
    styles,
    css`
      table { width: 100%; border-spacing: 0; font-variant-numeric: tabular-nums; }
      th, td { padding: 0.3em 0.75em; border-top: 1px solid var(--line); text-align: left; vertical-align: baseline; }
      thead th { border: 0; color: var(--muted); font-size: 0.9em; font-weight: 600; }
      tbody th { width: 42%; font-weight: 400; overflow-wrap: anywhere; }
      tbody tr { height: 2.5em; }
      th:first-child { padding-left: 0; }
      td:last-child { width: 9em; padding-right: 0; }
      select { width: 100%; min-width: 7em; }
      .value { overflow-wrap: break-word; white-space: pre-wrap; }
      summary { color: var(--accent); cursor: pointer; }
      pre { max-height: 16em; padding-top: 0.4em; overflow: auto; white-space: pre-wrap; }
    `,
  ];

  declare results: readonly Result[];
  declare label: string;
  /** By name and stored units, so that a choice holds from one configuration to the next. */
  readonly #chosen = new Map<string, string>();

  #row({ name, value, units = "", description }: Result): TemplateResult {
    const key = `${name}\n${units}`;
    const choices = units && isNumeric(value) ? unitChoices(units) : [];
    const shown = (choices.length > 1 && this.#chosen.get(key)) || units;
    const text = valueText(value, conversion(units, shown));
    const choose = (event: Event): void => {
      this.#chosen.set(key, valueIn(event));
      this.requestUpdate();
    };
    const [quantity, ...model] = name.split("#");
    const size = Array.isArray(value)
      ? count(value.length, Array.isArray(value[0]) ? "row" : "value")
      : "Show";
    return html`<tr>
      <th scope="row" title=${description || nothing}>${quantity}<span class="help">${model.map((part) => `#${part}`).join("")}</span></th>
      <td>${
        text.length > SHORT
          ? html`<details><summary>${size}</summary><pre tabindex="0">${text}</pre></details>`
          : html`<span class="value">${text}</span>`
      }</td>
      <td>${
        choices.length > 1
          ? html`<select aria-label="Units of ${name}" @change=${choose}>
              ${choices.map((choice) => html`<option .selected=${live(choice === shown)}>${choice}</option>`)}
            </select>`
          : units
      }</td>
    </tr>`;
  }

  override render(): TemplateResult {
    if (this.results.length === 0) return html`<p class="help">No properties.</p>`;
    return html`<table aria-label=${this.label}>
      <thead><tr><th scope="col">Property</th><th scope="col">Value</th><th scope="col">Units</th></tr></thead>
      <tbody>${this.results.map((result) => this.#row(result))}</tbody>
    </table>`;
  }
}

customElements.define("seamm-job-results", Results);
