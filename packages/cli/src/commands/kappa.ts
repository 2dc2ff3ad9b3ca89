import { mkdirSync } from "node:fs";
import { join } from "node:path";
import {
  analysisGraphs,
  analyzeFluxes,
  describeAnalysis,
  type FluxAnalysis,
  type FluxSettings,
  FluxSettingsError,
} from "@seamm-ts/thermal-conductivity/kernels";
import { readFluxes } from "@seamm-ts/thermal-conductivity/node";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { print, printError, printJson, warn } from "../terminal.js";
import { COMMANDS, type Given, UsageError } from "../usage.js";

type Options = Given<typeof COMMANDS.kappa>;

/** From the most dilute gas to beyond cold diamond, in W/m/K. */
const PLAUSIBLE = [1e-3, 1e5] as const;
const FLUX_UNITS = ["real", "metal", "real/V", "metal/V", "W/m^2"] as const;
/** A time has no usual units: LAMMPS's `real` has fs, and its `metal` ps. */
const QUANTITIES = {
  temperature: { units: "K", example: "86.5 K", isUsual: true },
  volume: { units: "Å^3", example: "40.4 nm^3", isUsual: true },
  spacing: { units: "ps", example: "40 fs", isUsual: false },
  timestep: { units: "ps", example: "2 fs", isUsual: false },
} as const;

const optionOf = (setting: string): string =>
  `--${setting.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)}`;

async function quantity(options: Options, name: keyof typeof QUANTITIES): Promise<number | undefined> {
  const text = options[name];
  if (text === undefined) return undefined;
  const { units, example, isUsual } = QUANTITIES[name];
  const { convert, parseQuantity } = await import("@seamm-ts/units");
  let problem: string;
  try {
    // To the units library, A is the ampere.
    const given = parseQuantity(
      text.replace(/(?<![a-z])A(?=(\^|\*\*)?3|³)/, "Å").replace(/(Å|nm)3$/, "$1^3"),
    );
    const value = given.units ? convert(given.value, given.units, units) : given.value;
    if (value > 0 && (given.units || isUsual)) return value;
    problem = value > 0 ? "it needs its units" : `it must be above 0 ${units}`;
  } catch (error) {
    problem = (error as Error).message;
  }
  throw new UsageError(`--${name} "${text}": ${problem}. For example: --${name} "${example}"`);
}

function fluxUnits(text: string | undefined): FluxSettings["units"] {
  if (text === undefined) return undefined;
  const plain = (it: string): string =>
    it
      .toLowerCase()
      .replace("²", "2")
      .replace(/[\s^*]/g, "");
  const units = FLUX_UNITS.find((it) => plain(it) === plain(text));
  if (!units) throw new UsageError(`--units must be one of ${FLUX_UNITS.join(", ")}, not "${text}"`);
  return units;
}

async function settingsOf(options: Options): Promise<FluxSettings> {
  if (options.spacing && options.timestep) throw new UsageError("give --spacing or --timestep, but not both");
  if (options.temperature && options["temperature-column"])
    throw new UsageError("give --temperature or --temperature-column, but not both");
  return {
    temperature: await quantity(options, "temperature"),
    volume: await quantity(options, "volume"),
    spacing: await quantity(options, "spacing"),
    timestep: await quantity(options, "timestep"),
    units: fluxUnits(options.units),
    columns: options.columns,
    species: options.species,
    temperatureColumn: options["temperature-column"],
  };
}

async function writeGraphs(
  folder: string,
  analysis: FluxAnalysis,
  warnings: readonly string[],
): Promise<void> {
  const { saveGraphs } = await import("@seamm-ts/seamm-core/graphs");
  mkdirSync(folder, { recursive: true });
  const [file, summary] = ["conductivity.html", describeAnalysis(analysis).split("\n\n")[0]!];
  const { writeFileAtomic } = await import("@seamm-ts/molsystem/node");
  const files = new Map<string, string | Uint8Array>();
  await saveGraphs(
    { writeFile: (name, content) => void files.set(name, content) },
    { file, title: "Thermal conductivity", notes: [summary, ...warnings] },
    analysisGraphs(analysis),
  );
  for (const [name, content] of files) await writeFileAtomic(join(folder, name), content);
  printError(`The graphs are in ${join(folder, file)}`);
}

export const kappaCommand: Command<typeof COMMANDS.kappa> = async ({ options, words }) => {
  expectWords(COMMANDS.kappa, words, 1, Infinity);
  const settings = await settingsOf(options);
  const warnings: string[] = [];
  let analysis: FluxAnalysis;
  try {
    const data = await readFluxes(words, settings);
    for (const note of data.notes) printError(note);
    for (const warning of data.warnings) warn(warning);
    warnings.push(...data.warnings);
    analysis = analyzeFluxes(data.runs);
  } catch (cause) {
    const message = cause instanceof FluxSettingsError ? cause.describe(optionOf) : (cause as Error).message;
    throw new UsageError(message, { cause });
  }
  const { kappa, stderr, ci95, converged, shortfall, units, methods, tensor, correlationTime, data } =
    analysis;
  const doubts = [...analysis.warnings];
  if (!(kappa > PLAUSIBLE[0] && kappa < PLAUSIBLE[1]))
    doubts.push(
      `few materials have a κ near ${kappa.toPrecision(2)} W/m/K; check the flux's units, the volume and the spacing`,
    );
  for (const doubt of doubts) warn(doubt);
  warnings.push(...doubts);
  if (options.json)
    printJson({
      kappa,
      stderr,
      ci95,
      converged,
      shortfall,
      units,
      methods,
      tensor,
      correlationTime,
      ...data,
      warnings,
    });
  else print(describeAnalysis(analysis));
  if (options.graphs) await writeGraphs(options.graphs, analysis, warnings);
  return undefined;
};
