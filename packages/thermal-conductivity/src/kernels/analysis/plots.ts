// Plots of six components against time, as plain objects that `@seamm-ts/seamm-core/graphs` can draw.
import { type Numbers, sameLengths, toArray, toRows, type Vector } from "../series/arrays.js";
import { COMPONENTS } from "../series/lagged-sums.js";

export interface PlotLine {
  readonly name: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly error?: ArrayLike<number>;
  readonly bandHidden?: boolean;
  readonly style?: "solid" | "dashed";
  readonly colour?: number;
}

/** It fits `Graph` of `@seamm-ts/seamm-core/graphs`. */
export interface Plot {
  readonly name: string;
  readonly title: string;
  readonly x: { readonly label: string; readonly log?: boolean; readonly range?: readonly [number, number] };
  readonly y: { readonly label: string; readonly log?: boolean };
  readonly lines: readonly PlotLine[];
}

export interface PlotOptions {
  /** Of shape `[6, m]`, for bands that start hidden. */
  readonly error?: Numbers;
  /** Dashed curves, for the components in order. */
  readonly fits?: readonly ({ readonly x: Vector; readonly y: Vector } | undefined)[];
  /** The times to show at first, in ps. */
  readonly range?: readonly [number, number];
}

/** `values` is `[6, m]`, and `times` are in ps. */
export type Plotter = (values: Numbers, times: Vector, options?: PlotOptions) => Plot;

function plotter(name: string, title: string, label: string): Plotter {
  return (values, times, { error, fits, range } = {}) => {
    const x = toArray(times, "times");
    const errors = error && toRows(error, 6, "error");
    const lines = toRows(values, 6, "values").flatMap((y, colour): PlotLine[] => {
      sameLengths({ times: x, values: y, ...(errors && { error: errors[colour]! }) });
      const [component, fit] = [COMPONENTS[colour]!, fits?.[colour]];
      const line = {
        name: component,
        x,
        y,
        colour,
        ...(errors && { error: errors[colour], bandHidden: true }),
      };
      if (!fit) return [line];
      const curve = { x: toArray(fit.x, "a fit's x"), y: toArray(fit.y, "a fit's y") };
      return [line, { name: `${component} fit`, ...curve, colour, style: "dashed" }];
    });
    return { name, title, x: { label: "Time (ps)", ...(range && { range }) }, y: { label }, lines };
  };
}

/** The graph `JJ`, of values in W²/m⁴. */
export const plotCorrelationFunctions: Plotter = plotter(
  "JJ",
  "Heat flux correlation",
  "⟨J(t) J(0)⟩ (W²/m⁴)",
);
/** The graph `GK_integral`, of values in W/m/K. */
export const plotGreenKuboIntegrals: Plotter = plotter("GK_integral", "Green-Kubo integral", "κ (W/m/K)");
/** The graph `HelfandMoments`, of values in W/m/K·ps. */
export const plotHelfandMoments: Plotter = plotter("HelfandMoments", "Helfand moments", "Moment (W/m/K·ps)");
/** The graph `HelfandDerivatives`, of values in W/m/K. */
export const plotHelfandSlopes: Plotter = plotter(
  "HelfandDerivatives",
  "Slope of the Helfand moments",
  "κ (W/m/K)",
);
