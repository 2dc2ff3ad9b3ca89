// What a LAMMPS log shows, beyond doubt, about the file of one `fix ave/time`.

import { mean } from "../series/arrays.js";

/** Fewer rows of thermodynamic output say too little about the mean temperature. */
const FEWEST_ROWS = 10;
const PS_PER_UNIT = { real: 1e-3, metal: 1 };
const USUAL_TIMESTEP = { real: 1, metal: 0.001 };
const CHANGES_BOX =
  /^(fix \S+ \S+ \S*(npt|nph|press\/|deform|box\/relax|msst|bocs|rigid)|boundary .*[sm]|dimension 2)/;
const BOX = /^(?:Created )?(?:orthogonal|triclinic) box = \(([^)]*)\) to \(([^)]*)\)/;

export interface LogFacts {
  /** The log's units, whatever they are. */
  readonly units?: string;
  /** In ps. */
  readonly timestep?: number;
  readonly temperature?: number;
  readonly volume?: number;
  /** The heat/flux computes, as `c_ID`. */
  readonly heatFluxes: readonly string[];
  /** The first and last steps that were printed while the fix was on. */
  readonly steps: readonly [number, number];
  /** Whether each row is a mean over more than its own interval, or over a part of it. */
  readonly isSmoothed: boolean;
}

const baseName = (path: string): string => path.replace(/^.*[/\\]|\.gz$/gi, "");

/** Undefined unless exactly one `fix ave/time` of the log writes a file of that name. */
export function readLog(log: string, filename: string): LogFacts | undefined {
  let [units, timestep, fix, box] = [] as (string | undefined)[];
  let [isOn, boxChanges, isSmoothed] = [false, false, false];
  let heading: string[] | undefined;
  const heatFluxes = new Set<string>();
  const runs: { units?: string; timestep?: string; box?: string; heatFluxes: string[] }[] = [];
  const thermo = { Step: [] as number[], Temp: [] as number[], Volume: [] as number[] };
  for (const raw of log.split(/\r?\n/)) {
    const words = raw.replace(/#.*/, "").trim().split(/\s+/);
    const [line, command] = [words.join(" "), words[0]];
    if (heading && words.length === heading.length && words.every((word) => Number.isFinite(Number(word)))) {
      for (const [name, values] of Object.entries(thermo))
        if (heading.includes(name)) values.push(Number(words[heading.indexOf(name)]));
      continue;
    }
    // A command with variables is echoed again with their values.
    if (line.includes("$")) continue;
    boxChanges ||= (fix === undefined || isOn) && CHANGES_BOX.test(line);
    if (command === "units") [units, timestep] = [words[1], undefined];
    else if (command === "timestep") timestep = words[1];
    else if (command === "compute" && words[3] === "heat/flux") heatFluxes.add(`c_${words[1]}`);
    else if (command === "uncompute") heatFluxes.delete(`c_${words[1]}`);
    else if (command === "clear" || (command === "unfix" && words[1] === fix)) isOn = false;
    else if (command === "Loop") heading = undefined;
    else if (BOX.test(line)) box = line;
    else if (command === "fix" && words[3] === "ave/time") {
      const file = words.findIndex((word) => word === "file" || word === "append");
      if (file < 0 || baseName(words[file + 1] ?? "") !== baseName(filename)) continue;
      if (fix !== undefined) return undefined;
      [fix, isOn] = [words[1], true];
      const [every = 0, repeat = 0, frequency = 0] = words.slice(4, 7).map(Number);
      isSmoothed = / ave (running|window)/.test(line) || (repeat > 1 && every * repeat !== frequency);
    } else if (isOn && words.includes("Step") && words.length > 1 && /^[A-Z]/.test(line)) {
      heading = words;
      runs.push({ units, timestep, box, heatFluxes: [...heatFluxes] });
    }
  }
  const [first] = runs;
  if (!first || thermo.Step.length === 0) return undefined;
  const facts = {
    units: first.units,
    heatFluxes: first.heatFluxes,
    isSmoothed,
    steps: [thermo.Step[0]!, thermo.Step.at(-1)!] as const,
  };
  if (first.units !== "real" && first.units !== "metal") return facts;
  const isSame = (key: "timestep" | "box"): boolean => runs.every((run) => run[key] === first[key]);
  const isWhole = (values: number[]): boolean => values.length === thermo.Step.length;
  const step = Number(first.timestep ?? USUAL_TIMESTEP[first.units]) * PS_PER_UNIT[first.units];
  const [low, high] =
    BOX.exec(first.box ?? "")
      ?.slice(1)
      .map((corner) => corner.trim().split(" ").map(Number)) ?? [];
  const boxVolume =
    boxChanges || !isSame("box")
      ? undefined
      : high?.reduce((product, end, k) => product * (end - low![k]!), 1);
  return {
    ...facts,
    timestep: isSame("timestep") && step > 0 ? step : undefined,
    temperature: isWhole(thermo.Temp) && thermo.Temp.length >= FEWEST_ROWS ? mean(thermo.Temp) : undefined,
    volume: isWhole(thermo.Volume) ? mean(thermo.Volume) : boxVolume,
  };
}
