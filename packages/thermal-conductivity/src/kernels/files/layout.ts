// Which columns of a plain file are which.
import { type FluxSettings, type Need, PS_IN } from "./settings.js";
import { columnNames, type Table } from "./table.js";

const STEP = /^(v_)?((time|md)?[ _]?steps?|[nti]step)$/i;
/** A bare capital T is the temperature. */
const TIME = /^(?:v_)?(?:time|t(?=.))(?:[ _/]*[([]? ?(fs|ps|ns) ?[)\]]?)?$/i;
const BARE_TIME = /^(?:v_)?t$/;
/** A clock with such a name counts no steps, even if its unit is unknown. */
const NO_STEPS = /time(?![ _]?step)|[([/]\s*\p{L}/iu;
const TEMPERATURE = /^([cv]_)?((thermo_|my_?)?temp(erature)?|T)([ _/]*[([]?K[)\]]?)?$/i;
const VOLUME = /^(v_)?vol(ume)?$/i;
const HEAT = /flux|heat|^([cv]_)?j[qe]?$/i;

export interface Layout {
  readonly names?: readonly string[];
  /** The column of steps or times. */
  readonly clock?: number;
  /** Whether that may be MD steps. */
  readonly isStep: boolean;
  /** Its unit in ps, if its name gives one. */
  readonly tick?: number;
  readonly temperature?: number;
  readonly volume?: number;
  /** Empty if they are not known. */
  readonly flux: readonly number[];
  readonly species: readonly number[];
  readonly needs: readonly Need[];
  readonly warnings: readonly string[];
}

/** A vector's name without its component: `c_flux` of `c_flux[2]`, and `J` of `Jx (W/m^2)`. */
function stemOf(name: string): string {
  const bare = name.replace(/(?<!\s)\s*(\([^()]*\)|\[[^[\]a-z]*[a-z][^[\]]*\])$/i, "");
  return /\]$/.test(bare) ? bare.replace(/\[\d+\]$/, "") : bare.replace(/_?[xyz](?=(_?\d+)?$)/i, "");
}

function select(text: string, names: readonly string[], width: number): number[] | undefined {
  const parts = text.split(",").map((part) => {
    const word = part.trim().toLowerCase();
    const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(word) ?? [];
    const all = Array.from({ length: width }, (_, k) => k);
    if (first)
      return Number(first) < 1 || Number(last) > width ? [] : all.slice(Number(first) - 1, Number(last));
    const isNamed = (name = ""): boolean =>
      [name, stemOf(name)].some((it) =>
        [it, it.replace(/^[cfv]_/, "")].some((form) => form.toLowerCase() === word),
      );
    return word ? all.filter((k) => isNamed(names[k])) : [];
  });
  const chosen = parts.flat();
  return parts.every(({ length }) => length > 0) && new Set(chosen).size === chosen.length
    ? chosen
    : undefined;
}

/** Nearly always rising, by nearly one amount. No flux does that. */
function isClock(values: Float64Array): boolean {
  const count = Math.min(values.length - 1, 200);
  const rises = Array.from({ length: count }, (_, k) => values[k + 1]! - values[k]!);
  return count > 0 && rises.filter((rise) => rise > 0).length >= 0.9 * count && isSteady(rises);
}

function isSteady(rises: readonly number[]): boolean {
  const usual = rises.toSorted((a, b) => a - b)[rises.length >> 1]!;
  return rises.filter((rise) => Math.abs(rise - usual) <= 0.01 * usual).length >= 0.5 * rises.length;
}

/** Columns that are named Jz, Jy and Jx are put in the order x, y, z. */
function inAxisOrder(columns: number[], names: readonly string[] = []): number[] {
  const ordered = [..."xyz"].flatMap((axis) =>
    columns.filter((k) => new RegExp(`${axis}\\s*($|[([])`, "i").test(names[k] ?? "")),
  );
  return ordered.length === 3 && new Set(ordered).size === 3 ? ordered : columns;
}

/** `isHeatFlux` knows of computes by their ids, from a log. */
export function layoutOf(
  table: Table,
  settings: FluxSettings,
  isHeatFlux: (stem: string) => boolean,
): Layout {
  const { columns, filename } = table;
  const width = columns.length;
  if (width < 3)
    throw new Error(table.damage ?? `${filename} has ${width} of the three columns that a heat flux needs`);
  const names = columnNames(table, width);
  const listing = names
    ? `of ${names.map((name, k) => `${k + 1} ${name}`).join(", ")}`
    : `from 1 to ${width}`;
  const needs: Need[] = [];
  const ask = (setting: keyof FluxSettings, what: string): [] => {
    needs.push({ settings: [setting], what, filename });
    return [];
  };
  const given = (
    setting: "columns" | "species" | "temperatureColumn",
    count: string,
    fits: (n: number[]) => boolean,
  ): number[] | undefined => {
    const text = settings[setting];
    if (text === undefined) return undefined;
    if (setting === "species" && /^none$/i.test(text)) return [];
    const chosen = select(text, names ?? [], width);
    return chosen && fits(chosen) ? chosen : ask(setting, `${count} ${listing}, and not "${text}"`);
  };
  const stem = (k: number): string => stemOf(names?.[k] ?? "");
  // The last three of `compute heat/flux` are a part of the first three.
  const isVector = (ks: number[]): boolean =>
    ks.length === 3 ||
    (ks.length === 6 && ks.every((k) => names?.[k] === `${stem(ks[0]!)}[${k - ks[0]! + 1}]`));
  let flux = given("columns", "three columns", isVector);
  let species = given(
    "species",
    "three columns for each species, other than the heat flux's,",
    (ks) => ks.length % 3 === 0 && !ks.some((k) => flux?.includes(k)),
  );
  const chosenTemperature = given("temperatureColumn", "one column", ({ length }) => length === 1);

  const taken = new Set([...(flux ?? []), ...(species ?? []), ...(chosenTemperature ?? [])]);
  const free = (): number[] => [...columns.keys()].filter((k) => !taken.has(k));
  const named = (...patterns: RegExp[]): number | undefined => {
    const found = free().filter((k) => patterns.some((pattern) => pattern.test(names?.[k] ?? "")));
    for (const k of found) taken.add(k);
    return found.length === 1 ? found[0] : undefined;
  };
  const [step, time] = [named(STEP), named(TIME, BARE_TIME)];
  const clock = step ?? time ?? (free()[0] === 0 && isClock(columns[0]!) ? 0 : undefined);
  if (clock !== undefined) taken.add(clock);
  const [namedTemperature, volume] = [named(TEMPERATURE), named(VOLUME)];
  const timePerTick = (column: number): number =>
    clock === column
      ? 1
      : (columns[column]!.at(-1)! - columns[column]![0]!) / (columns[clock!]!.at(-1)! - columns[clock!]![0]!);
  const unit = time === undefined ? undefined : PS_IN[TIME.exec(names![time]!)?.[1]?.toLowerCase() ?? ""];

  const vectors = names
    ? [...new Set(free().map(stem))].map((it) => free().filter((k) => stem(k) === it)).filter(isVector)
    : [];
  if (!flux) {
    const heat = vectors.filter(([k]) => HEAT.test(stem(k!)) || isHeatFlux(stem(k!)));
    if (free().length === 3) flux = free();
    else flux = heat.length === 1 ? heat[0]! : ask("columns", `the heat flux's three columns ${listing}`);
  }
  if (flux.some((k) => isClock(columns[k]!)) && columns[0]!.length > 20)
    flux = ask(
      "columns",
      `the heat flux's three columns ${listing}; a column that only rises is not one of them`,
    );
  const others = vectors.filter(([k]) => flux.length > 0 && !flux.includes(k!)).map(([k]) => stem(k!));
  const warnings: string[] = [];
  if (!species && others.length > 0) {
    if (settings.columns === undefined)
      species = ask(
        "species",
        `the columns of a mixture's species' fluxes, such as ${others.join(",")}, or none`,
      );
    else
      warnings.push(
        `${filename}: ${others.join(" and ")} went unused. If the system is a mixture, κ is wrong unless its species' fluxes are named`,
      );
  }
  return {
    names,
    clock,
    isStep:
      clock !== undefined &&
      clock !== time &&
      !NO_STEPS.test(names?.[clock] ?? "") &&
      columns[clock]!.every(Number.isInteger),
    tick: unit && unit * timePerTick(time!),
    temperature: chosenTemperature?.[0] ?? namedTemperature,
    volume,
    flux: settings.columns === undefined ? inAxisOrder(flux.slice(0, 3), names) : flux.slice(0, 3),
    species: species ?? [],
    needs,
    warnings,
  };
}
