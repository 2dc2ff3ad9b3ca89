// slurm.ini: what each program's tasks ask of the cluster.
import { InputError, messageOf } from "../../errors.js";
import { type IniEntry, iniSection, parseIni } from "../../ini.js";
import { didYouMean, unknownWord } from "../../suggest.js";
import { splitWords } from "../../values/words.js";
import { parseDuration } from "../executor/time-limit.js";

export interface ProgramSettings {
  readonly partition?: string;
  readonly account?: string;
  readonly qos?: string;
  /** The time limit of a task, in seconds. */
  readonly time?: number;
  /** For one task, as Slurm spells it. */
  readonly memory?: string;
  /** The most cores for one call. */
  readonly cores?: number;
  /** More options for sbatch. */
  readonly options: readonly string[];
  /** Shell lines that make the program available. */
  readonly setup: readonly string[];
}

export interface JobSettings {
  /** The most tasks that are queued or running at once. */
  readonly tasks: number;
  /** How often a call that was lost with its task is started again. */
  readonly retries: number;
  /** The longest pause between two questions to Slurm, in seconds. */
  readonly poll: number;
  readonly usesAllocation: boolean;
}

const JOB_KEYS = ["tasks", "retries", "poll", "use-allocation"];
const PROGRAM_KEYS = ["partition", "account", "qos", "time", "memory", "cores", "options", "setup"];
/** The options by which tasks are told apart and followed. */
const OWN_OPTIONS = /^(-[aJDoeWM]|--(array|job-name|chdir|output|error|wait|wrap|clusters|requeue)(=|$))/;

function count(text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`"${text}" is not a whole number from ${least}`);
}

/** Slurm's own spellings, in which a bare number is minutes, and times with a unit. */
function slurmTime(text: string): number {
  const [, days, clock] = /^(?:(\d+)-)?(\d+(?::\d+){0,2})$/.exec(text) ?? [];
  if (clock === undefined) return parseDuration(text);
  const parts = clock.split(":").map(Number);
  const [hours = 0, minutes = 0, seconds = 0] =
    days === undefined && parts.length < 3 ? [0, ...parts] : parts;
  return parseDuration(`${((Number(days ?? 0) * 24 + hours) * 60 + minutes) * 60 + seconds}`);
}

function memory(text: string): string {
  const [, size, unit = "M"] = /^(\d+\.?\d*) ?(?:([MGT])i?B?)?$/i.exec(text) ?? [];
  if (size === undefined)
    throw new Error(`"${text}" is not an amount of memory: write, for example, 500M or 4G`);
  return `${Math.ceil(Number(size) * 1024 ** "MGT".indexOf(unit.toUpperCase()))}M`;
}

function sbatchOptions(text: string): string[] {
  const words = splitWords(text);
  const own = words.find((word) => OWN_OPTIONS.test(word));
  if (own) throw new Error(`${own} is set by seamm itself: remove it`);
  return words;
}

function yesOrNo(text: string): boolean {
  if (!/^(yes|true|no|false)$/i.test(text)) throw new Error(`"${text}" is not yes or no`);
  return /^[yt]/i.test(text);
}

export class SlurmSettings {
  readonly job: JobSettings;
  readonly #entries: readonly IniEntry[];
  readonly #programs = new Map<string, ProgramSettings>();

  /** It throws for any fault in the text, whichever programs are used. */
  constructor(
    text: string,
    readonly path: string,
  ) {
    this.#entries = parseIni(text).map((entry) => ({
      ...entry,
      key: entry.key.toLowerCase().replace("_", "-"),
    }));
    for (const { section, key, line } of this.#entries) {
      if (![...JOB_KEYS, ...PROGRAM_KEYS].includes(key))
        this.#refuse(line, unknownWord("setting", key, [...PROGRAM_KEYS, ...JOB_KEYS]));
      if (JOB_KEYS.includes(key) && !/^(default)?$/i.test(section))
        this.#refuse(line, `"${key}" is for the whole job: move it to [DEFAULT]`);
      this.#read(section);
    }
    this.job = {
      tasks: this.#values("", "tasks", (value) => count(value, 1)).at(-1) ?? 100,
      retries: this.#values("", "retries", (value) => count(value, 0)).at(-1) ?? 2,
      poll: this.#values("", "poll", parseDuration).at(-1) ?? 30,
      usesAllocation: this.#values("", "use-allocation", yesOrNo).at(-1) ?? true,
    };
  }

  of(program: string): ProgramSettings {
    const near = this.#entries.find(
      ({ section }) =>
        section && section.toLowerCase() !== program.toLowerCase() && didYouMean(section, [program]),
    );
    if (near)
      this.#refuse(near.line, `[${near.section}] is no program's section; did you mean [${program}]?`);
    return this.#read(program);
  }

  #read(program: string): ProgramSettings {
    const last = <T>(key: string, parse: (text: string) => T): T | undefined =>
      this.#values(program, key, parse).at(-1);
    const settings = this.#programs.get(program) ?? {
      partition: last("partition", String),
      account: last("account", String),
      qos: last("qos", String),
      time: last("time", slurmTime),
      memory: last("memory", memory),
      cores: last("cores", (value) => count(value, 1)),
      options: this.#values(program, "options", sbatchOptions).flat(),
      setup: this.#values(program, "setup", String),
    };
    this.#programs.set(program, settings);
    return settings;
  }

  /** Those before any section and in [DEFAULT] come first. */
  #values<T>(program: string, key: string, parse: (text: string) => T): T[] {
    const entries = this.#entries.map((entry) => ({ ...entry, section: entry.section || "default" }));
    return iniSection(entries, /^default$/i.test(program) ? "" : program)
      .filter((entry) => entry.key === key && entry.value)
      .map(({ value, line }) => {
        try {
          return parse(value!);
        } catch (cause) {
          return this.#refuse(line, `${key}: ${messageOf(cause)}`);
        }
      });
  }

  #refuse(line: number, message: string): never {
    throw new InputError(`${this.path}, line ${line}: ${message}`);
  }
}
