import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Control } from "../shared/control.js";
import { theme } from "../shared/theme.js";
import { labelLayout } from "./layout.js";

/** What the text fields share: a label, help, and a message about the value. */
export abstract class Field extends Control<string> {
  static override properties: PropertyDeclarations = {
    value: {},
    help: {},
    placeholder: {},
    readonly: { type: Boolean, reflect: true },
    required: { type: Boolean, reflect: true },
    hideLabel: { type: Boolean, attribute: "hide-label" },
  };
  static override styles: CSSResultGroup = [
    theme,
    labelLayout,
    css`
      input {
        flex: 1;
        width: 100%;
        min-width: 0;
      }
    `,
  ];

  declare value: string;
  /** A note under the field. */
  declare help: string;
  declare placeholder: string;
  declare readonly: boolean;
  declare required: boolean;
  /** Keeps the label for screen readers only. */
  declare hideLabel: boolean;

  constructor() {
    super();
    this.value = "";
    this.help = "";
    this.placeholder = "";
    this.readonly = false;
    this.required = false;
    this.hideLabel = false;
  }

  protected override validate(): string {
    return this.required && this.value.trim() === "" ? "Enter a value." : "";
  }

  /** The inputs. The one that the label names has the id `input`. */
  protected abstract renderContent(): TemplateResult;

  protected edit(text: string): void {
    this.value = text;
    this.notify("input");
  }

  protected renderInput(invalid: boolean, type: "text" | "password" = "text"): TemplateResult {
    return html`<input id="input" part="input" type=${type} autocomplete="off" spellcheck="false"
      aria-describedby="error help" aria-invalid=${invalid} aria-required=${this.required}
      placeholder=${this.placeholder || nothing} .value=${live(this.value)}
      ?disabled=${this.isDisabled} ?readonly=${this.readonly}
      @input=${(event: Event) => this.edit((event.target as HTMLInputElement).value)}
      @change=${() => this.notify("change")}>`;
  }

  /** Enter submits the form as it does from a native input, which a shadow root would prevent. */
  #submitOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.defaultPrevented || event.isComposing) return;
    const submit = [...(this.form?.elements ?? [])].find((element) =>
      element.matches("button:not([type]), [type=submit]"),
    );
    // The input's change event follows this one, and must come first.
    if (submit instanceof HTMLElement) setTimeout(() => submit.click());
  };

  protected override render(): TemplateResult {
    const bare = this.hideLabel || !this.label;
    return html`<div part="field" class="field ${bare ? "bare" : ""}" @keydown=${this.#submitOnEnter}>
      <label for="input" part="label" class="label ${bare ? "visually-hidden" : ""}">${this.label || this.ariaLabel}</label>
      <div class="content" part="content">${this.renderContent()}</div>
      <div id="error" part="error" class="error" aria-live="polite">${this.problem || nothing}</div>
      <div id="help" part="help" class="help" ?hidden=${!this.help}>${this.help}</div>
    </div>`;
  }
}
