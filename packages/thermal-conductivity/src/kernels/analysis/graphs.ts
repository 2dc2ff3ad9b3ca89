// The five graphs of an analysis.
import { mean } from "../series/arrays.js";
import type { FluxAnalysis } from "./analyze.js";
import {
  type Plot,
  type PlotLine,
  type PlotOptions,
  plotCorrelationFunctions,
  plotGreenKuboIntegrals,
  plotHelfandMoments,
  plotHelfandSlopes,
} from "./plots.js";
import type { Curve, WindowedEstimate } from "./time-domain.js";

const GREY = 6;
/** As a multiple of κ. Taller peaks would flatten the low end, which is what matters. */
const TALLEST_ON_LINEAR_AXIS = 4;

/** Level or sloping lines through xx, yy and zz in a method's window. */
function fitsTo(
  { values }: Curve,
  times: Float64Array,
  { window }: WindowedEstimate,
  slopes: boolean,
): PlotOptions["fits"] {
  // Evenly spaced times, since the curve's own thin out.
  const x = Float64Array.from({ length: 512 }, (_, k) => window[0] + ((window[1] - window[0]) * k) / 511);
  const places = Array.from(x, (time) => times.findLastIndex((it) => it <= time * (1 + 1e-9)));
  const middle = mean(x);
  return [0, 1, 2].map((row) => {
    const y = x.map((time, point) => {
      const k = Math.min(places[point]!, times.length - 2);
      const part = (time - times[k]!) / (times[k + 1]! - times[k]!);
      return (1 - part) * values.get(row, k) + part * values.get(row, k + 1);
    });
    const slope = slopes
      ? mean(y.map((it, k) => it * (x[k]! - middle))) / mean(x.map((it) => (it - middle) ** 2))
      : 0;
    return { x: window, y: window.map((time) => mean(y) + slope * (time - middle)) };
  });
}

function recommended({ kappa }: FluxAnalysis, x: readonly [number, number]): PlotLine {
  return { name: "recommended κ", x, y: [kappa, kappa], colour: GREY, style: "dashed" };
}

function spectrumPlot({ spectrum, kappa }: FluxAnalysis): Plot {
  const hasPeaks = spectrum.values.some((value) => value > TALLEST_ON_LINEAR_AXIS * kappa);
  return {
    name: "Spectrum",
    title: "Spectrum of the heat flux, which is κ at zero frequency",
    x: { label: "Frequency (THz)", log: true },
    y: { label: "Spectrum (W/m/K)", log: hasPeaks },
    lines: [
      { name: "spectrum", x: spectrum.frequencies, y: spectrum.values },
      { name: "fit", x: spectrum.fitFrequencies, y: spectrum.fit, style: "dashed" },
    ],
  };
}

/** The graphs JJ, GK_integral, HelfandMoments, HelfandDerivatives and Spectrum. The bands are of one standard error. */
export function analysisGraphs(analysis: FluxAnalysis): Plot[] {
  const { times, correlation, integral, moments, slopes } = analysis.curves;
  const { greenKubo, helfand, helfandDerivative } = analysis.methods;
  const level = recommended(analysis, [0, times.at(-1)!]);
  const withLevel = (plot: Plot): Plot => ({ ...plot, lines: [...plot.lines, level] });
  const fitted = (curve: Curve, method: WindowedEstimate): PlotOptions => ({
    error: curve.stderr,
    fits: fitsTo(curve, times, method, curve === moments),
  });
  return [
    plotCorrelationFunctions(correlation.values, times, {
      error: correlation.stderr,
      range: [0, greenKubo.window[1]],
    }),
    withLevel(plotGreenKuboIntegrals(integral.values, times, fitted(integral, greenKubo))),
    plotHelfandMoments(moments.values, times, fitted(moments, helfand)),
    withLevel(plotHelfandSlopes(slopes.values, times, fitted(slopes, helfandDerivative))),
    spectrumPlot(analysis),
  ];
}
