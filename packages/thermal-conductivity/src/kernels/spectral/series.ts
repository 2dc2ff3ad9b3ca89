// Checks the runs, and finds which of their components are independent series.
import type { NdArray } from "ndarray";
import type { FluxRun } from "../types.js";

/** x, y or z. */
export type Axis = 0 | 1 | 2;

/** A run, with those of its components that count. */
export interface UsableRun {
  readonly run: FluxRun;
  readonly samples: number;
  readonly axes: readonly Axis[];
}

export const AXES: readonly Axis[] = [0, 1, 2];
export const FEWEST_SAMPLES = 8;
const BOLTZMANN = 1.380649e-23;

/** V/(kB T²), such that it turns (W/m²)² ps into W/m/K. */
export function prefactor({ volume, temperature }: FluxRun): number {
  return (volume * 1e-42) / (BOLTZMANN * temperature ** 2);
}

/** Fills `out` with the means of successive blocks of one component. */
export function readBlocks(flux: NdArray<Float64Array>, axis: Axis, block: number, out: Float64Array): void {
  const { data } = flux;
  const step = flux.stride[1]!;
  for (let i = 0, at = flux.index(axis, 0); i < out.length; i++) {
    let sum = 0;
    for (let j = 0; j < block; j++, at += step) sum += data[at]!;
    out[i] = sum / block;
  }
}

/** Subtracts the mean, leaving exact zeros of a constant. */
export function removeMean(values: Float64Array): void {
  const first = values[0]!;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]! - first;
  const mean = sum / values.length;
  for (let i = 0; i < values.length; i++) values[i] = values[i]! - first - mean;
}

function checkFlux(flux: NdArray<Float64Array>, samples: number, what: string): void {
  if (flux.shape.length !== 2 || flux.shape[0] !== 3 || flux.shape[1] !== samples) {
    throw new RangeError(
      `${what} has the shape [${flux.shape.join(", ")}]; give it as [3, n], one row for each axis`,
    );
  }
  const step = flux.stride[1]!;
  for (const axis of AXES) {
    for (let i = 0, at = flux.index(axis, 0); i < samples; i++, at += step) {
      if (!Number.isFinite(flux.data[at])) {
        throw new RangeError(
          `${what} is ${flux.data[at]} at sample ${i + 1} of ${"xyz"[axis]}; cut the run before it`,
        );
      }
    }
  }
}

/** Throws unless there are runs and each can be analysed. */
export function checkRuns(runs: readonly FluxRun[]): void {
  if (runs.length === 0) throw new RangeError("There are no runs to analyse; give at least one");
  for (const [index, run] of runs.entries()) {
    const name = `Run ${index + 1}`;
    for (const key of ["spacing", "temperature", "volume"] as const) {
      if (!(Number.isFinite(run[key]) && run[key] > 0)) {
        throw new RangeError(`${name}: the ${key} must be a positive number, not ${run[key]}`);
      }
    }
    const samples = run.flux.shape[1] ?? 0;
    checkFlux(run.flux, samples, `${name}: the heat flux`);
    if (samples < FEWEST_SAMPLES) {
      throw new RangeError(
        `${name} has ${samples} samples and a spectrum needs at least ${FEWEST_SAMPLES}; run for longer`,
      );
    }
    for (const [s, flux] of (run.species ?? []).entries()) {
      checkFlux(flux, samples, `${name} has ${samples} samples: the flux of species ${s + 1}`);
    }
  }
}

function always(samples: number, holds: (i: number) => boolean): boolean {
  for (let i = 0; i < samples; i++) if (!holds(i)) return false;
  return true;
}

/** Leaves out components that are constant or that repeat another, as runs with one seed do, and says so. */
export function usableRuns(
  runs: readonly FluxRun[],
  wanted: readonly Axis[] = AXES,
): { usable: UsableRun[]; warnings: string[] } {
  checkRuns(runs);
  if (wanted.length === 0 || wanted.some((axis) => !AXES.includes(axis))) {
    throw new RangeError(`axes must hold one or more of 0, 1 and 2, not [${wanted.join(", ")}]`);
  }
  const usable: (UsableRun & { number: number })[] = [];
  const warnings: string[] = [];
  // Longest first, so that of two runs with one seed the longer is kept.
  const ordered = runs.map((run, i) => ({
    run,
    samples: run.flux.shape[1]!,
    number: i + 1,
    axes: [] as Axis[],
  }));
  for (const entry of ordered.sort((a, b) => b.samples - a.samples)) {
    const { run, samples, number } = entry;
    const faults = new Map<string, string[]>();
    usable.push(entry);
    for (const axis of new Set(wanted)) {
      const repeats = ({ run: other, axes }: UsableRun): boolean =>
        axes.some((b) => always(samples, (i) => run.flux.get(axis, i) === other.flux.get(b, i)));
      const constant = always(samples, (i) => run.flux.get(axis, i) === run.flux.get(axis, 0));
      const original = constant ? undefined : usable.find(repeats);
      if (!constant && !original) {
        entry.axes.push(axis);
        continue;
      }
      const fault = !original
        ? "is constant, so it is left out of the average over directions"
        : original === entry
          ? "repeats another direction, so it counts once"
          : `repeats run ${original.number}, so it counts once: independent runs need different seeds`;
      faults.set(fault, [...(faults.get(fault) ?? []), "xyz"[axis]!]);
    }
    for (const [fault, names] of faults)
      warnings.push(`The heat flux of run ${number} (${names.join(", ")}) ${fault}.`);
    if (entry.axes.length === 0) usable.pop();
  }
  if (usable.length === 0) {
    throw new RangeError(
      "The heat flux is constant, so it says nothing about the conductivity; check that the atoms move and that the right columns were read",
    );
  }
  return { usable, warnings };
}
