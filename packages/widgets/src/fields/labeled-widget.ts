import { type CSSResultGroup, html, LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import { theme } from "../shared/theme.js";
import { labelLayout } from "./layout.js";

/** A label and help for any content, in line with the fields around it. */
export class LabeledWidget extends LitElement {
  static override properties: PropertyDeclarations = {
    label: {},
    help: {},
    disabled: { type: Boolean, reflect: true },
  };
  static override styles: CSSResultGroup = [theme, labelLayout];

  declare label: string;
  declare help: string;
  /** Puts all of the content out of reach. */
  declare disabled: boolean;

  constructor() {
    super();
    this.label = "";
    this.help = "";
    this.disabled = false;
  }

  #focusContent(): void {
    this.querySelector<HTMLElement>("input, select, textarea, button, [tabindex], [label]")?.focus();
  }

  protected override render(): TemplateResult {
    return html`<div class="field ${this.label ? "" : "bare"}" role="group" aria-labelledby="label"
      aria-describedby="help" aria-disabled=${this.disabled}>
      <span id="label" part="label" class="label" ?hidden=${!this.label} @click=${this.#focusContent}>${this.label}</span>
      <div class="content" part="content" ?inert=${this.disabled}><slot></slot></div>
      <div id="help" part="help" class="help" ?hidden=${!this.help}>${this.help}</div>
    </div>`;
  }
}
