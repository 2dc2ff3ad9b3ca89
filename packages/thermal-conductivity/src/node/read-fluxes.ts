// Runs from files and folders.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type FluxData, type Neighbours, runsOf } from "../kernels/files/flux-file.js";
import { checkSettings, type FluxSettings, FluxSettingsError, type Need } from "../kernels/files/settings.js";
import { FEWEST_SAMPLES } from "../kernels/spectral/series.js";
import { isTrajectory } from "../kernels/trajectory.js";
import { findSources, type Source } from "./find-runs.js";
import { readTable, readText } from "./text.js";

/** A longer log is not read, and what it holds is asked for. */
const LONGEST_LOG = 200e6;
const LONGEST_STATE = 2 ** 24;

const beside = (file: string, name: string): string | undefined =>
  [name, `${name}.gz`].map((it) => join(dirname(file), it)).find((path) => existsSync(path));

async function readState(path: string): Promise<Neighbours["state"]> {
  const written = await readText(path, LONGEST_STATE);
  if (written === undefined)
    throw new Error(`${path} is past the limit of 16 MiB. Give the temperature and volume`);
  // Python writes NaN and Infinity, which JSON lacks.
  const text = written.replace(/([:,[]\s*)(?:NaN|-?Infinity)\b/g, "$1null");
  let state: Record<string, { mean?: unknown } | undefined> | null;
  try {
    state = JSON.parse(text);
  } catch (cause) {
    throw new Error(`${path} is not JSON: ${(cause as Error).message}`, { cause });
  }
  const positive = (value: unknown): number | undefined =>
    typeof value === "number" && value > 0 ? value : undefined;
  return { temperature: positive(state?.T?.mean), volume: positive(state?.V?.mean) };
}

async function readSource({ file }: Source, settings: FluxSettings): Promise<FluxData> {
  const table = await readTable(file);
  if (!isTrajectory(table)) {
    const log = beside(file, "log.lammps");
    const isUsable = log !== undefined && statSync(log).size <= LONGEST_LOG;
    const text = isUsable ? await readText(log, LONGEST_LOG) : undefined;
    return runsOf(table, settings, log && text !== undefined ? { log: { text, filename: log } } : {});
  }
  const state = beside(file, "state.json");
  const speciesName = basename(file)
    .replace(/\.gz$/i, "")
    .replace(/heat_flux/i, "species_flux");
  const species = /heat_flux/i.test(basename(file)) ? beside(file, speciesName) : undefined;
  const needsState = settings.temperature === undefined || settings.volume === undefined;
  return runsOf(table, settings, {
    state:
      state === undefined
        ? undefined
        : await readState(state).catch((error) => (needsState ? Promise.reject(error) : undefined)),
    species: species === undefined ? undefined : await readTable(species),
  });
}

function withoutRepeats(sources: readonly Source[], warnings: string[]): Source[] {
  const seen = new Set<string>();
  return sources.filter(({ file }) => {
    const real = realpathSync(file);
    if (!seen.has(real)) return seen.add(real);
    warnings.push(`${file} was given twice, and counts once`);
    return false;
  });
}

/**
 * Reads flux files, runs' folders, and folders that hold a set of `run_*`. A run of a set that failed or did not finish is left
 * out with a warning. Whatever neither the files nor the settings give is listed in one `FluxSettingsError`.
 */
export async function readFluxes(paths: readonly string[], settings: FluxSettings = {}): Promise<FluxData> {
  checkSettings(settings);
  const all: FluxData = { runs: [], warnings: [], notes: [] };
  const { runs, warnings } = all;
  const sources = withoutRepeats(
    paths.flatMap((path) => findSources(path, warnings)),
    warnings,
  );
  const hasState = ({ file }: Source): boolean => beside(file, "state.json") !== undefined;
  const anyFinished = sources.some(hasState);
  const needs: Need[] = [];
  for (const source of sources) {
    const isUnfinished = source.run !== undefined && anyFinished && !hasState(source);
    try {
      const found = await readSource(source, settings);
      const usable = found.runs.filter(({ flux }) => flux.shape[1]! >= FEWEST_SAMPLES);
      if (usable.length === 0)
        warnings.push(`left out ${source.file}, which has fewer than ${FEWEST_SAMPLES} rows`);
      runs.push(...usable);
      warnings.push(...found.warnings);
      all.notes.push(...found.notes);
    } catch (error) {
      const isMissing = error instanceof FluxSettingsError;
      if (isUnfinished)
        warnings.push(
          `left out ${source.run}, which did not finish: ${isMissing ? "it has no state.json to give its temperature and volume" : (error as Error).message}`,
        );
      else if (isMissing) needs.push(...error.needs);
      else throw error;
    }
  }
  if (needs.length > 0) throw new FluxSettingsError(needs);
  if (runs.length === 0) throw new Error(["there is no run to analyse", ...warnings].join("\n  "));
  const mixtures = runs.filter(({ species }) => species).length;
  if (mixtures > 0 && mixtures < runs.length)
    warnings.push(
      `only ${mixtures} of the ${runs.length} runs have their species' fluxes, so the others read high`,
    );
  return { ...all, warnings: [...new Set(warnings)] };
}
