import { sha256 } from "../files.js";
import { taskScript } from "./scripts.js";
import type { ProgramSettings } from "./settings.js";

/** For how long a task takes further calls, if its time limit is the partition's. */
const USUAL_PACK_SECONDS = 600;

/** The calls that any of a set of like tasks can run. */
export interface Queue {
  /** It changes with the settings, so a task of an earlier run gets only calls that it suits. */
  readonly name: string;
  readonly program: string;
  readonly cores: number;
  /** Whether the program's own command is srun, which spreads its processes over nodes. */
  readonly usesSrun: boolean;
  /** What its tasks ask sbatch for. */
  readonly request: readonly string[];
  readonly script: string;
}

export function requestOf(settings: ProgramSettings, cores: number, usesSrun: boolean): string[] {
  const { partition, account, qos, time, memory, options } = settings;
  const named = { partition, account, qos, time: time && Math.ceil(time / 60), mem: memory };
  return [
    ...(usesSrun ? [`--ntasks=${cores}`] : ["--nodes=1", "--ntasks=1", `--cpus-per-task=${cores}`]),
    ...Object.entries(named).flatMap(([name, value]) => (value ? `--${name}=${value}` : [])),
    ...options,
  ];
}

/** With `isAlone`, each call has a task to itself. */
export function queueOf(
  program: string,
  settings: ProgramSettings,
  { cores, usesSrun, isAlone }: { cores: number; usesSrun: boolean; isAlone: boolean },
): Queue {
  const request = requestOf(settings, cores, usesSrun);
  const packSeconds = isAlone ? 0 : Math.ceil(settings.time ? settings.time / 2 : USUAL_PACK_SECONDS);
  const hash = sha256(JSON.stringify([request, settings.setup, packSeconds])).slice(0, 6);
  const name = `${program.replace(/\W/g, "_")}-${hash}`;
  return { name, program, cores, usesSrun, request, script: taskScript(name, settings.setup, packSeconds) };
}
