import type { Graph } from "@seamm-ts/seamm-core/graphs";
import type { Recommendation } from "../kernels/types.js";

/** What either kind of approach ends with. */
export interface Finding extends Recommendation {
  readonly model: string;
  readonly runs: number;
  /** The runs' mean, in K. */
  readonly temperature: number;
  readonly tensor?: { readonly values: readonly number[]; readonly stderr: readonly number[] };
  readonly report: string;
  readonly warnings: readonly string[];
  readonly graphs: readonly Graph[];
  /** What else goes in the step's JSON file. */
  readonly details: object;
}

/** One line, such as `κ = 0.131 W/m/K (95%: 0.126 to 0.136)`. */
export function brief({ kappa, ci95, converged }: Recommendation): string {
  if (!(kappa > 0)) return "There is no κ yet: the gradient is lost in the noise";
  const [low, high] = ci95.map((it) => (Number.isFinite(it) ? it.toPrecision(3) : "∞"));
  return `κ = ${kappa.toPrecision(3)} W/m/K (95%: ${low} to ${high})${converged ? "" : ", not converged"}`;
}
