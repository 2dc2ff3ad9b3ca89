// What a reader must know before publishing the value.
import { counted, rounded } from "../series/format.js";
import { COMPONENTS } from "../series/lagged-sums.js";
import type { FluxRun } from "../types.js";
import type { FluxAnalysis } from "./analyze.js";
import { METHOD_NAMES, withError } from "./report.js";
import type { TimeDomain } from "./time-domain.js";

type Analysis = Omit<FluxAnalysis, "warnings">;

/** In combined standard errors. The estimators share their data, so chance seldom parts them so far. */
const DISAGREEMENT = 2.5;
/** Chance exceeds this χ² with five degrees of freedom about once in 500 times. */
const ANISOTROPY = 19;
/** The most that runs may differ, as a fraction of the mean. */
const SPREADS = [
  // NVE runs of a few hundred atoms, started from one thermostat, differ by about a tenth.
  { what: "temperature", units: "K", most: 0.15 },
  { what: "volume", units: "Å³", most: 0.02 },
] as const;

function notConverged({ converged, shortfall, data }: Analysis): string[] {
  if (converged) return [];
  if (!shortfall) return ["κ is not converged"];
  if (shortfall.needs === "finer sampling") return [`κ is not converged: ${shortfall.reason}`];
  const each = data.time / data.runs;
  const more = Math.max(1, Math.ceil(data.runs * (shortfall.factor - 1)));
  const remedy =
    shortfall.needs === "more runs"
      ? `About ${counted(more, "more run")} of ${rounded(each)} ps ${more === 1 ? "is" : "are"} needed`
      : `Runs of about ${rounded(each * shortfall.factor, 2)} ps are needed, in place of ${rounded(each)} ps`;
  return [`κ is not converged: ${shortfall.reason.replace(/\.$/, "")}. ${remedy}`];
}

function disagreement(analysis: Analysis): string[] {
  const apart = Object.entries(METHOD_NAMES).flatMap(([method, name]) => {
    const { kappa, stderr } = analysis.methods[method as keyof typeof METHOD_NAMES];
    const isApart = Math.abs(kappa - analysis.kappa) > DISAGREEMENT * Math.hypot(stderr, analysis.stderr);
    return isApart ? [`${name} gives ${withError(kappa, stderr)}`] : [];
  });
  if (apart.length === 0) return [];
  return [
    `the estimators disagree: the recommended value is ${withError(analysis.kappa, analysis.stderr)} W/m/K, but ${apart.join(", and ")}. Look for a slow tail in the Green-Kubo integral and the spectrum; longer runs would settle it`,
  ];
}

function anisotropy({ tensor, anisotropy }: TimeDomain): string[] {
  // A direction with no flux is left out of κ, and has a warning of its own.
  if (!(anisotropy > ANISOTROPY) || tensor.values.slice(0, 3).includes(0)) return [];
  const shown = COMPONENTS.flatMap((name, k) => {
    const [value, error] = [tensor.values[k]!, tensor.stderr[k]!];
    return k < 3 || Math.abs(value) > 2 * error ? [`${name} = ${withError(value, error)}`] : [];
  });
  return [
    `the conductivity is anisotropic beyond its errors (${shown.join(", ")} W/m/K), and κ is the mean of xx, yy and zz`,
  ];
}

function unlikeRuns({ data }: Analysis, runs: readonly FluxRun[]): string[] {
  return SPREADS.flatMap(({ what, units, most }) => {
    const values = runs.map((run) => run[what]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    if (high - low <= most * data[what]) return [];
    return [
      `the runs' ${what}s range from ${rounded(low, 5)} to ${rounded(high, 5)} ${units}; unless they are of one state, κ is a mean over different ones`,
    ];
  });
}

function shortRuns({ isCutShort, leftOut }: TimeDomain): string[] {
  const methods = "Green-Kubo, the Helfand estimates and the tensor";
  return [
    ...(isCutShort ? [`the runs are too short to reach the plateau, so ${methods} may read low`] : []),
    ...(leftOut > 0 ? [`${methods} leave out ${counted(leftOut, "run")} too short for their windows`] : []),
  ];
}

export function warningsFor(analysis: Analysis, inTime: TimeDomain, runs: readonly FluxRun[]): string[] {
  return [
    ...notConverged(analysis),
    ...disagreement(analysis),
    ...anisotropy(inTime),
    ...unlikeRuns(analysis, runs),
    ...shortRuns(inTime),
  ];
}
