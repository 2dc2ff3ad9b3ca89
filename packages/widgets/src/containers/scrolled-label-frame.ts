import { type CSSResultGroup, css, html, type TemplateResult } from "lit";
import { ScrolledFrame } from "./scrolled-frame.js";

/** A scrolling frame under a caption that stays in place. */
export class ScrolledLabelFrame extends ScrolledFrame {
  static override styles: CSSResultGroup = [
    ScrolledFrame.styles,
    css`
      .caption {
        padding: 0.5em 0.75em;
        border-bottom: 1px solid var(--line);
        border-radius: var(--radius) var(--radius) 0 0;
        background: var(--sunken);
        font-weight: 600;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<div class="caption" part="caption" aria-hidden="true" ?hidden=${!this.label}>${this.label}</div>
      ${super.render()}`;
  }
}
