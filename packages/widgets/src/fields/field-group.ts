import {
  type CSSResultGroup,
  css,
  html,
  LitElement,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import { theme } from "../shared/theme.js";

/** Stacks fields under an optional caption, with one column for their labels, as wide as the longest. */
export class FieldGroup extends LitElement {
  static override properties: PropertyDeclarations = { label: {} };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        display: block;
      }
      .caption {
        margin-bottom: 0.6em;
        font-weight: 600;
      }
      slot {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.6em;
      }
    `,
  ];

  declare label: string | undefined;
  readonly #changes = new MutationObserver(() => this.#schedule());
  /** A label has no width until the group is shown. */
  readonly #sizes = new ResizeObserver(() => this.#schedule());
  #frame = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#changes.observe(this, { childList: true, subtree: true, attributeFilter: ["label", "hidden"] });
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#changes.disconnect();
    this.#sizes.disconnect();
    cancelAnimationFrame(this.#frame);
  }

  #schedule(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#align());
  }

  #align(): void {
    const style = this.renderRoot.querySelector("slot")?.style;
    style?.setProperty("--seamm-label-width", "max-content");
    const widths = [...this.children].map(
      (field) => field.shadowRoot?.querySelector<HTMLElement>(".field:not(.bare) > .label")?.offsetWidth ?? 0,
    );
    // offsetWidth is rounded, and a label that is short of a fraction of a pixel wraps.
    style?.setProperty("--seamm-label-width", `min(${Math.max(0, ...widths) + 1}px, 45%)`);
  }

  protected override render(): TemplateResult {
    return html`<div role="group" aria-labelledby="caption">
      <div id="caption" part="caption" class="caption" ?hidden=${!this.label}>${this.label}</div>
      <slot></slot>
    </div>`;
  }
}
