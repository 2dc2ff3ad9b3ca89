// How a step that wants a thermal conductivity meets one that runs dynamics, with neither importing the other.

/** The name under which a `HeatTransportRequest` is offered to sub-steps. */
export const HEAT_TRANSPORT = "heat transport";

/** What keeps the first layer of a cell cold, and the middle one hot. */
export type HeatDrive = {
  readonly axis: "longest" | "x" | "y" | "z";
  readonly layers: number;
} & (
  | { readonly kind: "swap" /** In fs. */; readonly interval: number; readonly count: number }
  | {
      readonly kind: "thermostats" /** In K. */;
      readonly difference: number /** In fs. */;
      readonly damping: number;
    }
  | {
      readonly kind: "heat";
      /** In kcal/mol/fs, for a cell of this length in Å and cross-section in Å². */
      rate(length: number, area: number): number;
      readonly ehex: boolean;
    }
);

/** What an equilibrium run wrote, as the paths of `.trj` files. */
export interface FluxFiles {
  readonly flux: string;
  readonly species?: string;
  /** The run's means, in K and Å³. */
  readonly temperature: number;
  readonly volume: number;
}

/** What a driven run measured, in equal blocks of time. */
export interface DrivenRun {
  /** For each block, each layer's temperature in K. NaN where a layer was empty. */
  readonly temperatures: readonly Float64Array[];
  /** At the start and after each block, in kcal/mol: the heat moved so far, and the total energy. */
  readonly heat: Float64Array;
  readonly energy: Float64Array;
  /** In ps. */
  readonly blockTime: number;
  /** Along the flow, in Å, and across it, in Å². */
  readonly length: number;
  readonly area: number;
  readonly degreesOfFreedom: number;
  readonly axis: "x" | "y" | "z";
}

/** Asks for one run. The sub-step that records the heat flux honours it, and calls `deliver` once. */
export interface HeatTransportRequest {
  /** Counting from 0. Runs start from the same structure, so they must differ in their random numbers. */
  readonly run: number;
  readonly runs: number;
  /** In K, for when the sub-steps do not set one. */
  readonly temperature: number;
  /** Absent for a run at equilibrium. */
  readonly drive?: HeatDrive;
  /** Whether to sample the flux as often as its fastest motion needs, whatever the sub-step says. */
  readonly automaticSampling: boolean;
  deliver(model: string, result: FluxFiles | DrivenRun): void;
}
