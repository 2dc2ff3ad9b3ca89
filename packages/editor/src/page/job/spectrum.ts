import "@seamm-ts/widgets/scrolled-columns";
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Figure, Modes } from "../../job-protocol.js";
import { broaden, type LineShape } from "./broaden.js";
import { count, empty, notice, valueIn } from "./part.js";
import "./plot.js";
import { styles } from "./styles.js";

const COLUMNS = [
  { title: "Mode", align: "right" },
  { title: "Frequency (1/cm)", align: "right" },
  { title: "Intensity (km/mol)", align: "right" },
] as const;
const WIDTHS = [2, 5, 10, 20, 30, 50, 100];

function figureOf({ frequencies, intensities }: Modes, shape: LineShape, width: number): Figure {
  const real = [...frequencies.keys()].filter((mode) => frequencies[mode]! > 0);
  const sticks = {
    name: "Modes",
    mode: "lines",
    x: real.flatMap((mode) => [frequencies[mode], frequencies[mode], null]),
    y: real.flatMap((mode) => [0, intensities?.[mode] ?? 1, null]),
    line: { color: "#d55e00", width: 2 },
    hovertemplate: intensities ? "%{x} 1/cm, %{y} km/mol<extra></extra>" : "%{x} 1/cm<extra></extra>",
  };
  const xaxis = { title: { text: "Wavenumber (1/cm)" }, autorange: "reversed", hoverformat: ".2f" };
  if (!intensities) return { data: [sticks], layout: { xaxis, yaxis: { visible: false } } };
  const curve = {
    ...broaden(frequencies, intensities, shape, width),
    name: "Broadened",
    mode: "lines",
    yaxis: "y2",
    line: { color: "#2b8fd6", width: 1.5 },
    hoverinfo: "skip",
  };
  const from0 = { rangemode: "nonnegative" };
  return {
    data: [sticks, curve],
    layout: {
      xaxis,
      yaxis: { ...from0, title: { text: "Intensity (km/mol)" } },
      yaxis2: {
        ...from0,
        title: { text: "Broadened (km/mol per 1/cm)" },
        overlaying: "y",
        side: "right",
        showgrid: false,
        tickmode: "auto",
      },
      margin: { r: 84 },
      legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
    },
  };
}

function rowsOf({ frequencies, intensities }: Modes): (string | number | null)[][] {
  return frequencies.map((frequency, mode) => [
    mode + 1,
    // With the sign it sorts below the real ones.
    frequency < 0 ? `${frequency} (imaginary)` : frequency,
    intensities?.[mode] ?? null,
  ]);
}

/** An infrared spectrum, beside the table of its modes. */
class Spectrum extends LitElement {
  static override properties = {
    modes: { attribute: false },
    label: {},
    shape: { state: true },
    width: { state: true },
  };
  static override styles = [styles, css`.split { grid-template-columns: minmax(0, 1fr) fit-content(45%); }`];

  declare modes: Modes;
  declare label: string;
  declare shape: LineShape;
  declare width: number;

  constructor() {
    super();
    this.shape = "Lorentzian";
    this.width = 20;
  }

  #controls(): TemplateResult {
    return html`<label>Line shape <select @change=${(event: Event) => Object.assign(this, { shape: valueIn(event) })}>
        ${["Lorentzian", "Gaussian"].map((shape) => html`<option ?selected=${shape === this.shape}>${shape}</option>`)}
      </select></label>
      <label>Full width at half height <select @change=${(event: Event) => Object.assign(this, { width: Number(valueIn(event)) })}>
        ${WIDTHS.map((width) => html`<option value=${width} ?selected=${width === this.width}>${width} 1/cm</option>`)}
      </select></label>`;
  }

  override render(): TemplateResult {
    const { modes, shape, width } = this;
    const { frequencies, intensities, subject } = modes;
    if (frequencies.length === 0) return empty("There are no vibrations.");
    const imaginary = frequencies.filter((frequency) => frequency < 0).map((frequency) => `${-frequency}i`);
    const flag = `${count(imaginary.length, "imaginary mode")} (${imaginary.join(", ")} 1/cm), left out of the plot. This geometry is not a minimum.`;
    return html`${notice(imaginary.length > 0 && flag)}
      ${notice(!intensities && "There are no intensities, so the plot only marks the frequencies.")}
      <div class="bar">${subject ? html`<h3>${subject}</h3>` : nothing}${intensities ? this.#controls() : nothing}</div>
      <div class="split fill">
        <seamm-job-plot label="IR spectrum of ${this.label}" .figure=${guard([modes, shape, width], () => figureOf(modes, shape, width))}></seamm-job-plot>
        <seamm-scrolled-columns sortable label="Modes" .columns=${COLUMNS} .rows=${guard([modes], () => rowsOf(modes))}></seamm-scrolled-columns>
      </div>`;
  }
}

customElements.define("seamm-job-spectrum", Spectrum);
