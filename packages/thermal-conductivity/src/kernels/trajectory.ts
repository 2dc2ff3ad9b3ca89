// SEAMM's trajectories of columns, such as heat_flux.trj and species_flux.trj.
import { PS_IN } from "./files/settings.js";
import { evenStretches, type Stretches } from "./files/steps.js";
import { columnNames, parseTable, type Table } from "./files/table.js";

export interface Trajectory {
  /** The time between rows, in ps. */
  readonly spacing: number;
  /** Of the columns, which do not include the step. */
  readonly names: string[];
  readonly columns: Float64Array[];
  /** What was passed over, such as a last line that is cut off. */
  readonly warnings: string[];
}

export const isTrajectory = ({ heading }: Table): boolean => /^!MolSSI\s/i.test(heading[0] ?? "");

function headerOf({ heading, filename }: Table): Record<string, unknown> {
  const [, json] = /^!MolSSI\s+trajectory\s+2\.\S*\s+(\{.*)$/i.exec(heading[0] ?? "") ?? [];
  try {
    return JSON.parse(json ?? "");
  } catch {
    throw new Error(
      `${filename}, line 1: expected "!MolSSI trajectory 2.0" and then JSON with "dt" and "tunits"`,
    );
  }
}

/** The first column of each stretch is the step, which has no name. */
export function trajectoryStretches(
  table: Table,
): Stretches & { spacing: number; names: string[]; type?: string } {
  const { filename, columns, heading } = table;
  const { type, ...header } = headerOf(table);
  const [dt, tunits] = [header.dt, header.tunits].map((value) =>
    typeof value === "object" || typeof value === "boolean" ? "another kind of value" : value,
  );
  const spacing = Number(dt) * (PS_IN[String(tunits).toLowerCase()] ?? Number.NaN);
  if (!(spacing > 0 && Number.isFinite(spacing)))
    throw new Error(
      `${filename}, line 1: "dt" must be above zero and "tunits" fs, ps or ns, not ${dt} and ${tunits}`,
    );
  const titles = { ...table, heading: heading.filter((line) => !/^[!#]/.test(line)).slice(0, 1) };
  const names = columnNames(titles, columns.length - 1) ?? columnNames(titles, columns.length)?.slice(1);
  if (!names)
    throw new Error(`${filename}: line 2 must name the ${columns.length - 1} columns that follow the step`);
  const even = evenStretches(table, 0);
  return {
    ...even,
    warnings: [...table.warnings, ...even.warnings],
    spacing,
    names,
    type: typeof type === "string" ? type : undefined,
  };
}

/** Reads one unbroken trajectory. `filename` is for messages. */
export function parseTrajectory(text: string, filename: string): Trajectory {
  const { spacing, names, stretches, warnings } = trajectoryStretches(parseTable(text, filename));
  if (stretches.length > 1)
    throw new Error(`${filename}: the rows are not evenly spaced, since the steps jump`);
  return { spacing, names, columns: stretches[0]!.slice(1), warnings: [...warnings] };
}
