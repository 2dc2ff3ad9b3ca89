// The analysis as text.
import { counted, formatError, rounded } from "../series/format.js";
import { COMPONENTS } from "../series/lagged-sums.js";
import type { FluxAnalysis } from "./analyze.js";

export const METHOD_NAMES = {
  greenKubo: "Green-Kubo",
  helfand: "Helfand moments",
  helfandDerivative: "Helfand derivative",
  cepstral: "Cepstral analysis",
} as const;

function digits(value: number, error: number): [string, string] {
  if (error > 0 && Number.isFinite(error)) return formatError(value, error);
  return [rounded(value), error === 0 ? "0" : "∞"];
}

export const withError = (value: number, error: number): string => digits(value, error).join(" ± ");

/** The second and third columns are numbers. */
function table(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column === 1 || column === 2 ? cell.padStart(width(column)) : cell.padEnd(width(column));
  return rows.map((row) => row.map(pad).join("   ").trimEnd()).join("\n");
}

/** The readable report, without the warnings. */
export function describeAnalysis(analysis: FluxAnalysis): string {
  const { kappa, stderr, ci95, converged, methods, tensor, data } = analysis;
  const [value, error] = digits(kappa, stderr);
  const interval = ci95.map((end) => (Number.isFinite(end) ? digits(end, stderr)[0] : "∞")).join(" to ");
  const heading = [
    `κ = ${value} W/m/K, with a 95% interval of ${interval}${converged ? "" : ": NOT CONVERGED"}`,
    `From ${counted(data.runs, "run")}, ${rounded(data.time, 6)} ps and ${data.samples} samples in all, at ${data.temperature.toFixed(2)} K and ${rounded(data.volume, 6)} Å³.`,
    `The slowest correlation time is about ${rounded(analysis.correlationTime, 2)} ps.${data.hasSpecies ? " The species' fluxes were removed." : ""}`,
  ];
  const estimates = Object.entries(METHOD_NAMES).map(([key, name]) => {
    const method = methods[key as keyof typeof METHOD_NAMES];
    const from =
      "window" in method ? `${method.window.map((time) => rounded(time)).join(" to ")} ps` : "the spectrum";
    return [name, ...digits(method.kappa, method.stderr), from];
  });
  return [
    heading.join("\n"),
    table([
      ["Method", "κ (W/m/K)", "Std. error", "From"],
      ["Recommended", value, error, "the spectrum's low end"],
      ...estimates,
    ]),
    table([
      ["Green-Kubo tensor", "κ (W/m/K)", "Std. error"],
      ...COMPONENTS.map((name, k) => [name, ...digits(tensor.values[k]!, tensor.stderr[k]!)]),
    ]),
  ].join("\n\n");
}
