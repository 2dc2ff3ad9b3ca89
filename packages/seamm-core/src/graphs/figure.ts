import type { Axis, Graph, Line } from "./graph.js";
import { thin } from "./thin.js";

/** What `Plotly.newPlot` takes. It survives JSON unchanged. */
export interface PlotlyFigure {
  data: Record<string, unknown>[];
  layout: Record<string, unknown>;
}

/** Okabe and Ito's colours for colour-blind readers, with grey for the yellow and black that vanish on one background. */
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c8c8c"];

/** Text for HTML, or for Plotly, which also reads `$…$` as TeX and `%{…}` as a template. */
export function escapeText(text: string): string {
  return text.replace(/[&<>$]|%(?=\{)/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A graph as Plotly's data and layout. Lines of over 4,000 points are thinned, keeping their extremes. */
export function plotlyFigure(graph: Graph): PlotlyFigure {
  const data = graph.lines.flatMap((line, place) => traces(graph, line, place));
  return {
    data,
    layout: {
      title: { text: escapeText(graph.title) },
      xaxis: axis(graph, graph.x),
      yaxis: axis(graph, graph.y),
      showlegend: data.length > 1 || graph.lines.some((line) => line.hidden),
      hovermode: "closest",
      hoverlabel: { namelength: -1 },
    },
  };
}

function axis(graph: Graph, { label, log, range }: Axis): Record<string, unknown> {
  const ends = range?.map((end) => (log ? Math.log10(end) : end));
  if (ends && !ends.every(Number.isFinite)) {
    const need = log ? "finite and above zero" : "finite";
    throw new RangeError(
      `graph "${graph.name}": the range of "${label}" must be ${need}, not ${range?.join(" to ")}`,
    );
  }
  return {
    title: { text: escapeText(label), standoff: 10 },
    type: log ? "log" : "linear",
    ...(ends && { range: ends }),
    // Plotly's default writes 2e-6 as 2μ, which reads as part of the units.
    exponentformat: "power",
    ...(!log && { minexponent: 5 }),
    automargin: true,
    zeroline: false,
  };
}

function traces(graph: Graph, line: Line, place: number): Record<string, unknown>[] {
  const { x, y, error, style, colour = place } = line;
  const where = `graph "${graph.name}", line "${line.name}"`;
  for (const [what, values] of Object.entries({ y, error })) {
    if (values && values.length !== x.length) {
      throw new RangeError(`${where}: x has ${x.length} values, but ${what} has ${values.length}`);
    }
  }
  const color = PALETTE[colour % PALETTE.length];
  if (!color) throw new RangeError(`${where}: the colour must be a whole number from 0, not ${colour}`);
  const kept = thin(line, graph.x.log ?? false);
  const name = escapeText(line.name);
  const curve = {
    type: "scatter",
    name,
    x: kept.map((i) => finite(x[i]!)),
    y: kept.map((i) => finite(y[i]!)),
    visible: line.hidden ? "legendonly" : true,
    // A line through one point would not show.
    ...(style === "points" || kept.length === 1
      ? { mode: "markers", marker: { color, size: 6 } }
      : {
          mode: "lines",
          line: { color, width: kept.length > 500 ? 1 : 2, dash: style === "dashed" ? "dash" : "solid" },
        }),
  };
  if (!error) return [curve];
  const band = {
    type: "scatter",
    name: `${name} ± error`,
    ...outline(line, error, kept),
    visible: line.hidden || line.bandHidden ? "legendonly" : true,
    mode: "lines",
    line: { width: 0, color },
    fill: "toself",
    fillcolor: `${color}38`,
    hoverinfo: "skip",
  };
  return [curve, band];
}

/** One closed shape for each stretch of the band that has no gap. */
function outline(line: Line, error: ArrayLike<number>, kept: number[]): Record<"x" | "y", (number | null)[]> {
  const stretches: number[][] = [[]];
  for (const i of kept) {
    if (Number.isFinite(line.x[i]! + line.y[i]! + error[i]!)) stretches.at(-1)!.push(i);
    else stretches.push([]);
  }
  const around = (at: (i: number, side: number) => number): (number | null)[] =>
    stretches
      .filter((stretch) => stretch.length > 0)
      .flatMap((stretch) => [
        null,
        ...stretch.map((i) => at(i, 1)),
        ...stretch.map((i) => at(i, -1)).reverse(),
      ])
      .slice(1);
  return { x: around((i) => line.x[i]!), y: around((i, side) => line.y[i]! + side * error[i]!) };
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
