import {
  type CSSResultGroup,
  css,
  html,
  LitElement,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { theme } from "../shared/theme.js";

/** A frame whose content scrolls, by keyboard too. Give it a `height` or `max-height`. */
export class ScrolledFrame extends LitElement {
  static override properties: PropertyDeclarations = { label: {} };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        display: flex;
        flex-direction: column;
        border: 1px solid var(--line);
        border-radius: var(--radius);
        background: var(--surface);
      }
      .viewport {
        flex: auto;
        min-height: 0;
        padding: 0.75em;
        overflow: auto;
        border-radius: inherit;
      }
      :host([axis="x"]) .viewport {
        overflow-y: hidden;
      }
      :host([axis="y"]) .viewport {
        overflow-x: hidden;
      }
    `,
  ];

  /** What a screen reader calls it. */
  declare label: string | undefined;

  protected override render(): TemplateResult {
    return html`<div class="viewport" part="viewport" role="group" tabindex="0"
      aria-label=${this.label || "Scrolling area"}><slot></slot></div>`;
  }
}
