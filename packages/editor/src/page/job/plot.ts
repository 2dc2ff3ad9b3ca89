import { css, html, nothing, type TemplateResult } from "lit";
import type { Figure } from "../../job-protocol.js";
import { Drawing } from "./drawing.js";
import { notice, problem } from "./part.js";
import { styles } from "./styles.js";

const CONFIG = {
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  typesetMath: false,
  modeBarButtonsToRemove: ["select2d", "lasso2d"],
  toImageButtonOptions: { format: "svg", filename: "plot" },
};

const load = async () => (await import("plotly.js-basic-dist-min")).default;

/** Plotly puts its styles in the document, where they do not reach into a shadow root. */
function plotlyStyles(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  const rules = [...document.querySelectorAll<HTMLStyleElement>('style[id^="plotly.js-style"]')].flatMap(
    (style) => [...(style.sheet?.cssRules ?? [])],
  );
  sheet.replaceSync(rules.map(({ cssText }) => cssText).join("\n"));
  return sheet;
}

/** A figure in the colours of the page. Its strings must be inert, as the server leaves them. */
class Plot extends Drawing {
  static override properties = { figure: { attribute: false } };
  static override styles = [styles, css`.canvas { overflow: hidden; } .card { padding: 0; }`];

  declare figure: Figure;
  #drawn: HTMLElement | undefined;

  protected async draw(canvas: HTMLElement): Promise<void> {
    const plotly = await load();
    if (!this.#drawn) this.shadowRoot!.adoptedStyleSheets.push(plotlyStyles());
    const [surface, text, muted, line] = ["surface", "text", "muted", "line"].map((name) =>
      this.colour(name),
    );
    const axis = {
      gridcolor: line,
      linecolor: muted,
      tickcolor: muted,
      zerolinecolor: line,
      showline: true,
      ticks: "outside",
    };
    const numbers = { automargin: true, exponentformat: "power", minexponent: 5, title: { standoff: 10 } };
    const template = {
      layout: {
        paper_bgcolor: surface,
        plot_bgcolor: surface,
        xaxis: { ...axis, ...numbers },
        yaxis: { ...axis, ...numbers },
        font: { color: text, family: "system-ui, sans-serif", size: 13 },
        modebar: { bgcolor: surface, color: muted, activecolor: text },
        margin: { l: 72, r: 28, t: 52, b: 68 },
      },
    };
    // Plotly writes into what it is given.
    const { data, layout } = structuredClone(this.figure);
    await plotly.react(canvas, data, { ...layout, template, uirevision: this.label }, CONFIG);
    this.#drawn = canvas;
  }

  protected async resize(): Promise<void> {
    if (this.#drawn?.clientWidth) await (await load()).relayout(this.#drawn, { autosize: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const drawn = this.#drawn;
    if (drawn) void load().then((plotly) => plotly.purge(drawn));
  }

  override render(): TemplateResult {
    return html`${this.failure ? problem(`Cannot draw this plot: ${this.failure}`) : nothing}${notice(this.figure.note)}
      <div class="canvas card fill" role="figure" aria-label=${this.label}></div>`;
  }
}

customElements.define("seamm-job-plot", Plot);
