import { messageOf } from "@seamm-ts/seamm-core";
import { LitElement, type PropertyDeclarations, type PropertyValues } from "lit";

const scheme = matchMedia("(prefers-color-scheme: dark)");

/** A picture that a library draws in the element `.canvas`. The library loads only when the first is drawn. */
export abstract class Drawing extends LitElement {
  static override properties: PropertyDeclarations = { label: {}, failure: { state: true } };

  declare label: string;
  declare failure: string | undefined;
  #queue = Promise.resolve();
  readonly #resized = new ResizeObserver(() => this.#later(() => this.resize()));
  readonly #redraw = (): void => this.#later((canvas) => this.draw(canvas));

  protected abstract draw(canvas: HTMLElement): Promise<void>;
  protected abstract resize(): unknown;

  /** One of the theme's colours as it now is, in the form `#rrggbb`. */
  protected colour(name: string): string {
    const probe = this.renderRoot.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
    probe.remove();
    return `#${channels
      .slice(0, 3)
      .map((channel) => Number(channel).toString(16).padStart(2, "0"))
      .join("")}`;
  }

  #later(work: (canvas: HTMLElement) => unknown): void {
    this.#queue = this.#queue.then(async () => {
      const canvas = this.renderRoot.querySelector<HTMLElement>(".canvas");
      try {
        if (canvas && this.isConnected) await work(canvas);
      } catch (error) {
        this.failure = messageOf(error);
      }
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resized.observe(this);
    scheme.addEventListener("change", this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resized.disconnect();
    scheme.removeEventListener("change", this.#redraw);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size === 1 && changed.has("failure")) return;
    this.failure = undefined;
    this.#redraw();
  }
}
