import { type CSSResultGroup, html, type PropertyDeclarations, type TemplateResult } from "lit";
import { HtmlLabel } from "./html-label.js";
import { ScrolledFrame } from "./scrolled-frame.js";

/** Formatted text in a frame, which scrolls when it is given a `height` or `max-height`. */
export class HtmlText extends HtmlLabel {
  static override properties: PropertyDeclarations = { label: {} };
  static override styles: CSSResultGroup = [HtmlLabel.styles, ScrolledFrame.styles];

  /** What a screen reader calls it. */
  declare label: string | undefined;

  protected override render(): TemplateResult {
    return html`<div class="viewport" part="viewport" role="group" tabindex="0"
      aria-label=${this.label || "Text"}>${super.render()}</div>`;
  }
}
