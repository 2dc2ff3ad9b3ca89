// Vibrations, from xtb's vibspectrum, a step's Results.json or a configuration's properties.
import { posix } from "node:path";
import { hillFormula, parseStructures } from "@seamm-ts/molsystem";
import { convert } from "@seamm-ts/units";
import type { Modes, Result } from "../../job-protocol.js";
import type { JobDatabase } from "./database.js";
import { type JobFolder, MIB, naming } from "./folder.js";
import { readResults } from "./results.js";

const FREQUENCIES = /^(vibrational |harmonic )?frequencies(#|$)/i;
const INTENSITIES = /^(ir|infrared)[ _]intensities(#|$)/i;

/** Only true vibrations have a symmetry label. */
function parseVibspectrum(text: string): Modes {
  if (!/^\$vibrational spectrum/.test(text.trimStart()) || !/^\$end/m.test(text))
    throw new Error("it should start with $vibrational spectrum and close with $end");
  const rows = text
    .split("\n")
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/));
  // xtb lists three false modes for an atom.
  const modes = rows.length === 3 ? [] : rows.filter(([, label = ""]) => /^(?!nan$)[a-z]/i.test(label));
  const frequencies = modes.map((row) => Number(row[2]));
  const intensities = modes.map((row) => Number(row[3]));
  if (!frequencies.every(Number.isFinite) || rows.some(([, label]) => /^(nan|\*+)$/i.test(label ?? "")))
    throw new Error("a frequency is not a number");
  return { frequencies, intensities: intensities.every(Number.isFinite) ? intensities : undefined };
}

function numbersOf({ name, value, units }: Result, wanted: string): number[] {
  if (!Array.isArray(value) || !value.every(Number.isFinite))
    throw new Error(`"${name}" is not a list of numbers`);
  if (!units) throw new Error(`"${name}" has no units`);
  return value.map((number) => convert(number, units, wanted));
}

/** The frequencies of this name, with the intensities of the same model. */
function modesOf(results: readonly Result[], name: string): Modes {
  const modelOf = (text: string): string => text.replace(/^[^#]*/, "");
  const found = results.find((result) => result.name === name);
  if (!found) throw new Error(`it has no "${name}"`);
  const partner = results.find(
    (result) => INTENSITIES.test(result.name) && modelOf(result.name) === modelOf(name),
  );
  const frequencies = numbersOf(found, "1/cm");
  const intensities = partner && numbersOf(partner, "km/mol");
  if (intensities && intensities.length !== frequencies.length)
    throw new Error(`it has ${frequencies.length} frequencies but ${intensities.length} intensities`);
  // Python SEAMM keeps the translations and rotations, as zeros.
  const isVibration = (_: number, index: number): boolean => frequencies[index] !== 0;
  return { frequencies: frequencies.filter(isVibration), intensities: intensities?.filter(isVibration) };
}

/** The formula of the molecule that xtb was given. The spectrum stands without it. */
function formulaBeside(job: JobFolder, file: string): Promise<string | undefined> {
  const formula = (text: string): string => hillFormula(parseStructures(text, { format: "xyz" })[0]!);
  return job.parse(posix.join(posix.dirname(file), "coord.xyz"), MIB, formula).catch(() => undefined);
}

export async function readModes(job: JobFolder, file: string): Promise<Modes> {
  const subject = await formulaBeside(job, file);
  if (posix.basename(file) === "vibspectrum")
    return { ...(await job.parse(file, 16 * MIB, parseVibspectrum)), subject };
  const results = await readResults(job, file);
  return { ...(await naming(file, () => modesOf(results, "frequencies"))), subject };
}

/** Where the database has frequencies, each as `seamm.db/<structure's key>/<property>`. */
export function storedSpectra({ db }: JobDatabase, limit: number): string[] {
  return db
    .propertyDefinitions()
    .filter(({ name, type }) => type === "json" && FREQUENCIES.test(name))
    .flatMap(({ name }) =>
      db
        .findConfigurations({ where: [[name]] })
        .slice(0, limit)
        .map(({ system, id }) => `seamm.db/${system.id}-${id}/${name}`),
    );
}

export function storedModes(database: JobDatabase, key: string, name: string): Modes {
  const { system, configuration } = database.find(key);
  const subject = [system.name, configuration?.name].filter(Boolean).join(" / ");
  return { ...modesOf(configuration?.properties.list() ?? [], name), subject };
}
