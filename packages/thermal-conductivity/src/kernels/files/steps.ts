// Evenly spaced stretches of a table, by its column of steps or times.
import { counted } from "../series/format.js";
import type { Table } from "./table.js";

/** Times are often printed with few digits. */
const SLACK = 0.25;
const MOST_STRETCHES = 100;
const SHORTEST_STRETCH = 50;
const MOST_LOST = 0.05;

export interface Stretches {
  /** The step column's rise from row to row. */
  readonly stride: number;
  /** Each has all of the table's columns. */
  readonly stretches: readonly (readonly Float64Array[])[];
  readonly warnings: readonly string[];
}

function usualRise(steps: Float64Array): number {
  const rises: number[] = [];
  const every = Math.ceil(steps.length / 1000);
  for (let row = 1; row < steps.length; row += every)
    if (steps[row]! > steps[row - 1]!) rises.push(steps[row]! - steps[row - 1]!);
  return rises.sort((a, b) => a - b)[(rises.length - 1) >> 1] ?? Number.NaN;
}

/**
 * Where the steps go back, as after a restart, the later rows replace the earlier ones. Where they jump, or start afresh, a
 * new stretch begins. The table's columns are changed in place.
 */
export function evenStretches({ filename, columns, damage }: Table, stepColumn: number): Stretches {
  const steps = columns[stepColumn]!;
  const stride = usualRise(steps);
  if (Number.isNaN(stride))
    throw new Error(
      damage ?? `${filename} has ${steps.length < 2 ? "only one row" : "steps that do not rise"}`,
    );
  const starts = [0];
  let [kept, firstJump] = [1, ""];
  for (let row = 1; row < steps.length; row++) {
    const rise = (steps[row]! - steps[kept - 1]!) / stride;
    if (Math.abs(rise - 1) > SLACK) {
      const back = 1 - Math.round(rise);
      const isRestart = back > 0 && Math.abs(rise - Math.round(rise)) <= SLACK;
      if (isRestart && (back === 1 || kept - back > starts.at(-1)!)) kept -= back;
      else {
        firstJump ||= `from ${steps[kept - 1]} to ${steps[row]}`;
        starts.push(kept);
      }
    }
    if (kept < row) for (const column of columns) column[kept] = column[row]!;
    kept++;
  }
  // A bad row does no harm if a restart wrote it again.
  if (damage && (starts.length > 1 || kept === steps.length)) throw new Error(damage);
  const ranges = starts
    .map((from, k) => [from, starts[k + 1] ?? kept] as const)
    .filter(([from, to]) => starts.length === 1 || to - from >= SHORTEST_STRETCH);
  const lost = ranges.reduce((rest, [from, to]) => rest - (to - from), kept);
  if (ranges.length > MOST_STRETCHES || lost > MOST_LOST * kept)
    throw new Error(
      `${filename}: the rows are not evenly spaced. The steps mostly rise by ${stride}, but go ${firstJump}. Put each evenly spaced part in a file of its own`,
    );
  const warnings = damage ? [`${damage}. It is left out, and no step is missing`] : [];
  if (kept < steps.length)
    warnings.push(
      `${filename}: ${counted(steps.length - kept, "step")} came twice, as after a restart; the later rows are used`,
    );
  if (starts.length > 1)
    warnings.push(
      `${filename}: the steps jump ${firstJump}, so the file is taken as ${counted(ranges.length, "run")}${lost > 0 ? `, without ${counted(lost, "row")} in stretches too short to use` : ""}`,
    );
  const [from, to] = ranges[0]!;
  return {
    stride: (steps[to - 1]! - steps[from]!) / (to - 1 - from),
    stretches: ranges.map((range) => columns.map((column) => column.subarray(...range))),
    warnings,
  };
}
