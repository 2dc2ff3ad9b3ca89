import {
  type CSSResultGroup,
  css,
  html,
  LitElement,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { guard } from "lit/directives/guard.js";
import { theme } from "../shared/theme.js";
import { sanitize } from "./sanitize.js";

/** Formatted text from HTML that need not be trusted. It is as tall as its text. */
export class HtmlLabel extends LitElement {
  static override properties: PropertyDeclarations = { value: {} };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        display: block;
        overflow-wrap: break-word;
      }
      .text > :first-child {
        margin-top: 0;
      }
      .text > :last-child {
        margin-bottom: 0;
      }
      a {
        color: var(--accent);
      }
      code,
      pre {
        font-family: var(--mono);
        font-size: 0.92em;
        white-space: pre-wrap;
      }
      img {
        max-width: 100%;
      }
      th,
      td {
        padding: 0.2em 0.6em;
      }
    `,
  ];

  /** The HTML. */
  declare value: string;

  constructor() {
    super();
    this.value = "";
  }

  protected override render(): TemplateResult {
    return html`<div class="text" part="text">${guard([this.value], () => sanitize(this.value))}</div>`;
  }
}
