import "@seamm-ts/widgets/parameter-form";
import { repr, type Stored } from "@seamm-ts/seamm-core";
import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations } from "lit";
import type { Finding } from "../model/findings.js";
import { valuesOf } from "../model/summary.js";
import type { Item } from "../model/tree.js";
import { Modal, modalStyles } from "./modal.js";

type Values = Readonly<Record<string, Stored>>;

/** The settings of one step. It answers only if they were changed. */
export class StepDialog extends Modal<Values> {
  static override properties: PropertyDeclarations = { findings: { attribute: false } };
  static override styles: CSSResultGroup = [
    modalStyles,
    css`
      /* At the side, so that the step and its problems stay in sight. */
      dialog { --width: 43.5rem; --shade: 0.12; margin: 3.75rem 1rem auto auto; max-height: calc(100vh - 4.75rem); }
      .number { color: var(--muted); font-weight: 400; }
      .about { margin: -0.25rem 0 0.75rem; color: var(--muted); }
      .warning { margin-bottom: 0.75rem; color: var(--warning); }
      th, td { padding: 0.2rem 1rem 0.2rem 0; text-align: start; vertical-align: top; }
      td { font-family: var(--mono); font-size: 0.9em; overflow-wrap: anywhere; white-space: pre-wrap; }
    `,
  ];

  declare findings: readonly Finding[];
  readonly #initial: Values;
  #values: Values;

  constructor(
    private readonly item: Item,
    private readonly context: {
      readonly label?: string;
      readonly variables: string[];
      readonly tables: string[];
      /** Told of each edit before it is accepted. */
      draft(values: Values): void;
    },
  ) {
    super();
    this.findings = [];
    this.#initial = valuesOf(item);
    this.#values = this.#initial;
  }

  protected heading(): unknown {
    const { label } = this.context;
    return html`${this.item.node.title} ${label ? html`<span class="number">step ${label}</span>` : nothing}`;
  }

  protected content(): unknown {
    const { description, name } = this.item.node;
    if (!description) {
      const row = ([key, { value, units }]: [string, Stored]): unknown =>
        html`<tr><th scope="row">${key}</th><td>${typeof value === "string" ? value : repr(value)} ${units}</td></tr>`;
      return html`<p class="about">No installed package provides the step “${name}”. It cannot run here, and is saved as it is.</p>
        <table tabindex="0" aria-label="Parameters">${Object.entries(this.#values).map(row)}</table>`;
    }
    const warnings = this.findings.filter(({ isWarning }) => isWarning);
    return html`<p class="about">${description.description}</p>
      ${warnings.map(({ message }) => html`<p class="warning">${message}</p>`)}
      <seamm-parameter-form .step=${description} .value=${this.#values}
        .problems=${this.findings.filter(({ isWarning }) => !isWarning)}
        .variables=${this.context.variables} .tables=${this.context.tables}
        @input=${this.#edited} @change=${this.#edited}></seamm-parameter-form>`;
  }

  protected override buttons(): unknown {
    if (this.item.node.description) return super.buttons();
    return html`<button class="primary" autofocus @click=${() => this.finish()}>Close</button>`;
  }

  protected override async opened(): Promise<void> {
    const form = this.renderRoot.querySelector("seamm-parameter-form");
    await form?.updateComplete;
    form?.focus();
  }

  protected override accept(): void {
    this.finish(this.#values === this.#initial ? undefined : this.#values);
  }

  #edited(): void {
    const { value } = this.renderRoot.querySelector("seamm-parameter-form")!;
    if (value === this.#values) return;
    this.#values = value;
    this.context.draft(value);
  }
}
customElements.define("seamm-step-dialog", StepDialog);
