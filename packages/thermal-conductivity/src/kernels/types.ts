import type { NdArray } from "ndarray";

/** The heat flux of one equilibrium run. */
export interface FluxRun {
  /** Of shape `[3, n]`, in W/m². */
  readonly flux: NdArray<Float64Array>;
  /** The time between samples, in ps. */
  readonly spacing: number;
  /** The run's mean, in K. */
  readonly temperature: number;
  /** In Å³. */
  readonly volume: number;
  /** For a mixture, the fluxes of its species, each `[3, n]` in any units. One that the others determine is passed over. */
  readonly species?: readonly NdArray<Float64Array>[];
}

/** A conductivity in W/m/K, with one standard error. */
export interface Estimate {
  readonly kappa: number;
  readonly stderr: number;
}

/** The value to publish. */
export interface Recommendation extends Estimate {
  readonly ci95: readonly [low: number, high: number];
  readonly converged: boolean;
  /** If it is not converged: why, and about how many times as much simulation is needed, in longer runs or in more of them. */
  readonly shortfall?: {
    readonly reason: string;
    readonly factor: number;
    readonly needs: "longer runs" | "more runs" | "finer sampling";
  };
}
