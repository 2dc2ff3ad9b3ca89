// From a table of numbers to runs, with nothing guessed.
import ndarray from "ndarray";
import { mean } from "../series/arrays.js";
import { rounded } from "../series/format.js";
import { isTrajectory, trajectoryStretches } from "../trajectory.js";
import type { FluxRun } from "../types.js";
import { layoutOf } from "./layout.js";
import { type LogFacts, readLog } from "./log.js";
import { checkSettings, type FluxSettings, FluxSettingsError, type Need } from "./settings.js";
import { evenStretches } from "./steps.js";
import { parseTable, type Table } from "./table.js";

/** W/m² for each kcal/mol/fs/Å², and for each eV/ps/Å². */
const WATTS = { real: (4184 / 6.02214076e23) * 1e35, metal: 1.602176634e13 };
/** A setting that is further than this from what the file says gets a warning. */
const DISCREPANCY = 0.01;
const UNITS = { temperature: "K", volume: "Å³", spacing: "ps", timestep: "ps" } as const;
const WANTED = {
  temperature: "the run's mean temperature",
  volume: "the cell's volume",
  spacing: "the time between rows",
  units:
    "real or metal for LAMMPS's flux × volume, real/V or metal/V if it is divided by the volume, or W/m^2",
} as const;

export interface FluxData {
  /** A file gives more than one where its steps jump. */
  readonly runs: FluxRun[];
  readonly warnings: string[];
  /** What was taken from elsewhere than the settings, such as from a log. */
  readonly notes: string[];
}

/** What lies beside a flux file. */
export interface Neighbours {
  readonly state?: { readonly temperature?: number; readonly volume?: number };
  readonly species?: Table;
  readonly log?: { readonly text: string; readonly filename: string };
}

function vector(columns: readonly Float64Array[], length: number, scale = 1): FluxRun["flux"] {
  const data = new Float64Array(3 * length);
  for (const [axis, column] of columns.entries())
    for (let k = 0; k < length; k++) data[axis * length + k] = column[k]! * scale;
  return ndarray(data, [3, length]);
}

const vectors = (columns: readonly Float64Array[], length: number): FluxRun["flux"][] =>
  Array.from({ length: columns.length / 3 }, (_, k) => vector(columns.slice(3 * k, 3 * k + 3), length));

/** Settles each quantity between the settings and the files, and keeps what there is to say about it. */
class Resolver {
  readonly needs: Need[] = [];
  readonly warnings: string[] = [];

  constructor(
    private readonly filename: string,
    private readonly settings: FluxSettings,
  ) {}

  choose(key: keyof typeof UNITS, found: number | undefined): number | undefined {
    const given = this.settings[key];
    if (given !== undefined && found !== undefined && Math.abs(given / found - 1) > DISCREPANCY)
      this.warnings.push(
        `${this.filename}: the ${key} that was given, ${rounded(given, 6)} ${UNITS[key]}, is used in place of the run's own ${rounded(found, 6)}`,
      );
    return given ?? found;
  }

  require<T>(key: keyof typeof WANTED, value: T | undefined, ...others: (keyof FluxSettings)[]): T {
    const what = `${WANTED[key]}${others.includes("timestep") ? ", or the MD time step" : ""}`;
    if (value === undefined) this.needs.push({ settings: [key, ...others], what, filename: this.filename });
    return value as T;
  }

  finish(): void {
    if (this.needs.length > 0) throw new FluxSettingsError(this.needs);
  }
}

function fromTrajectory(table: Table, settings: FluxSettings, { state, species }: Neighbours): FluxData {
  const { filename } = table;
  const heat = trajectoryStretches(table);
  if (heat.names.length !== 3 || !/^heat[ _]flux$/i.test(heat.type ?? "heat flux"))
    throw new Error(
      `${filename} holds ${heat.names.join(" ")}, and not a heat flux; that is in heat_flux.trj`,
    );
  const resolver = new Resolver(filename, settings);
  const { warnings } = resolver;
  const temperature = resolver.require("temperature", resolver.choose("temperature", state?.temperature));
  const volume = resolver.require("volume", resolver.choose("volume", state?.volume));
  const spacing = resolver.choose("spacing", heat.spacing)!;
  resolver.finish();
  const keepsSpecies = !/^none$/i.test(settings.species ?? "");
  const unused = (["timestep", "units", "columns", "species", "temperatureColumn"] as const).filter(
    (key) => settings[key] !== undefined && settings[key] !== "W/m^2" && (key !== "species" || keepsSpecies),
  );
  if (unused.length > 0)
    warnings.push(
      `a heat_flux.trj describes itself, so these settings do not apply to it: ${unused.join(", ")}`,
    );
  const mixture = species && keepsSpecies ? trajectoryStretches(species) : undefined;
  const runs = heat.stretches.map(([steps, ...flux], k): FluxRun => {
    const [theirSteps, ...theirs] = mixture?.stretches[k] ?? [];
    const length = Math.min(steps!.length, theirSteps?.length ?? Infinity);
    if (
      mixture &&
      (theirs.length % 3 !== 0 ||
        theirSteps?.[0] !== steps![0] ||
        theirSteps![length - 1] !== steps![length - 1])
    )
      throw new Error(
        `${species!.filename} must have three columns for each species, at the steps of ${filename}`,
      );
    if (length + 1 < steps!.length)
      warnings.push(`${species!.filename} ends early, so only ${length} rows of ${filename} are used`);
    return {
      flux: vector(flux, length),
      spacing,
      temperature,
      volume,
      ...(mixture && { species: vectors(theirs, length) }),
    };
  });
  return { runs, warnings: [...heat.warnings, ...(mixture?.warnings ?? []), ...warnings], notes: [] };
}

/** A log of the right name may still be another run's. */
function matches({ steps: [first, last] }: LogFacts, steps: Float64Array): boolean {
  const slack = 0.1 * (last - first) + (steps[1] ?? 0) - steps[0]!;
  return steps[0]! >= first && steps[0]! <= first + slack && steps.at(-1)! <= last + slack;
}

/** An impossible value from a file counts as none, and so is asked for. */
const positive = (value: number | undefined): number | undefined =>
  value !== undefined && value > 0 && value < Infinity ? value : undefined;

function fromColumns(table: Table, settings: FluxSettings, { log }: Neighbours): FluxData {
  const { filename, columns } = table;
  const read = log && readLog(log.text, filename);
  const facts = read && matches(read, columns[0]!) ? read : undefined;
  if (facts?.isSmoothed)
    throw new Error(
      `${filename}: ${log!.filename} shows that its rows are running or partial averages. Sample the flux with "fix ave/time N 1 N"`,
    );
  if (facts?.units === "lj" && settings.units === undefined)
    throw new Error(
      `${filename}: ${log!.filename} shows reduced (lj) units, which have no value in W/m/K. Convert the flux to W/m^2 first`,
    );
  const layout = layoutOf(table, settings, (stem) => facts?.heatFluxes.includes(stem) ?? false);
  const even = layout.clock === undefined ? undefined : evenStretches(table, layout.clock);
  if (!even && table.damage) throw new Error(table.damage);
  const stretches = even?.stretches ?? [columns];
  const resolver = new Resolver(filename, settings);
  resolver.needs.push(...layout.needs);
  const columnMean = (column?: number): number | undefined => {
    if (column === undefined) return undefined;
    const parts = stretches.map((stretch) => stretch[column]!);
    return (
      parts.reduce((sum, part) => sum + mean(part) * part.length, 0) /
      parts.reduce((sum, { length }) => sum + length, 0)
    );
  };

  const fluxNames = layout.flux.map((k) => layout.names?.[k] ?? "");
  const isCompute = facts?.heatFluxes.some((id) => fluxNames.join() === `${id}[1],${id}[2],${id}[3]`);
  const logUnits =
    isCompute && (facts?.units === "real" || facts?.units === "metal") ? facts.units : undefined;
  const [ownTemperature, ownVolume] = [columnMean(layout.temperature), columnMean(layout.volume)];
  const temperature = resolver.require(
    "temperature",
    resolver.choose("temperature", positive(ownTemperature ?? facts?.temperature)),
  );
  const volume = resolver.require("volume", resolver.choose("volume", positive(ownVolume ?? facts?.volume)));
  const tick = layout.isStep
    ? resolver.choose("timestep", layout.tick ?? positive(facts?.timestep))
    : layout.tick;
  const ownSpacing = even && tick && even.stride * tick;
  const spacing = resolver.require(
    "spacing",
    resolver.choose("spacing", ownSpacing),
    ...(layout.isStep ? ["timestep" as const] : []),
  );
  const units = resolver.require("units", settings.units ?? logUnits);
  resolver.finish();

  const warnings = [...table.warnings, ...(even?.warnings ?? []), ...layout.warnings, ...resolver.warnings];
  if (logUnits && units !== logUnits)
    warnings.push(
      `${filename}: the units that were given, ${units}, are used in place of the log's ${logUnits}`,
    );
  const isExtensive = units === "real" || units === "metal";
  if (isExtensive && fluxNames.every((name) => name.startsWith("v_")))
    warnings.push(
      `${filename}: ${fluxNames.join(", ")} are taken as flux × volume. If those variables divide by the volume, the units are ${units}/V`,
    );
  const fromLog = [
    settings.temperature === undefined && ownTemperature === undefined && `T = ${rounded(temperature, 5)} K`,
    settings.volume === undefined && ownVolume === undefined && `V = ${rounded(volume, 7)} Å³`,
    (settings.spacing ?? settings.timestep ?? layout.tick) === undefined &&
      `a time step of ${rounded(1000 * tick!, 6)} fs`,
    settings.units === undefined && `${units} units`,
  ].filter(Boolean);
  const label = (k: number): string => layout.names?.[k] ?? `column ${k + 1}`;
  const notes = [
    fromLog.length > 0 && `from ${log!.filename}: ${fromLog.join(", ")}`,
    settings.columns === undefined && `the heat flux is ${layout.flux.map(label).join(", ")}`,
    settings.temperature === undefined &&
      layout.temperature !== undefined &&
      `T is the mean of ${label(layout.temperature)}`,
    settings.volume === undefined &&
      layout.volume !== undefined &&
      `V is the mean of ${label(layout.volume)}`,
  ].filter(Boolean);
  const scale =
    units === "W/m^2" ? 1 : WATTS[units.startsWith("real") ? "real" : "metal"] / (isExtensive ? volume : 1);
  const runs = stretches.map((stretch): FluxRun => {
    const pick = (chosen: readonly number[]): Float64Array[] => chosen.map((k) => stretch[k]!);
    const { length } = stretch[0]!;
    const species = vectors(pick(layout.species), length);
    return {
      flux: vector(pick(layout.flux), length, scale),
      spacing,
      temperature,
      volume,
      ...(species.length > 0 && { species }),
    };
  });
  return { runs, warnings, notes: notes.length > 0 ? [`${filename}: ${notes.join("; ")}`] : [] };
}

export function runsOf(table: Table, settings: FluxSettings, neighbours: Neighbours = {}): FluxData {
  checkSettings(settings);
  return (isTrajectory(table) ? fromTrajectory : fromColumns)(table, settings, neighbours);
}

/**
 * Reads a heat_flux.trj, a `fix ave/time` file or a file of columns. `filename` is for messages. Whatever neither the text nor
 * the settings give is listed in one `FluxSettingsError`.
 */
export function parseFluxFile(text: string, filename: string, settings: FluxSettings = {}): FluxData {
  return runsOf(parseTable(text, filename), settings);
}
