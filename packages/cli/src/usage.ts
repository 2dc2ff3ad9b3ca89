/** A mistake on the command line. The exit status is 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export interface Option {
  /** What its value is called. A switch has none. */
  readonly value?: string;
  readonly help: string;
}

export interface Usage {
  readonly synopsis: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Whether all that follows the first argument belongs to the flowchart. */
  readonly passesOn?: true;
}

/** The options that were given: text, or `true` for a switch. */
export type Given<U extends Usage> = {
  -readonly [Name in keyof U["options"]]?: U["options"][Name] extends { value: string } ? string : true;
};

const root = { value: "FOLDER", help: "SEAMM's folder, which holds xtb.ini and the like (default: ~/SEAMM)" };
const controlFile = { value: "FILE", help: "values for the flowchart's options, one a line" };
const STEP_OPTIONS = {
  "allow-scripts": { help: "permit steps that can run any command, such as LAMMPS's Custom" },
  "md-engine": { value: "NAME", help: "which LAMMPS: native or embedded (default: native, if it is there)" },
} as const;
const json = { help: "print JSON" };

const READ_OPTIONS = {
  from: { value: "FORMAT", help: "the input's format (default: by its name or content)" },
  "keep-going": { help: "leave out bad records and go on; the exit status is then 3" },
  alternates: { value: "WHICH", help: "of alternate locations in PDB and mmCIF: first (default) or all" },
  "perceive-bonds": { help: "work out bonds from the coordinates, where a structure has none" },
} as const;

export type InputOptions = Pick<Given<typeof COMMANDS.convert>, keyof typeof READ_OPTIONS>;

const JOB_OPTIONS = {
  "job-dir": { value: "FOLDER", help: "the job's folder" },
  resume: { help: "go on with that job, or the latest of this flowchart, reusing finished program calls" },
  force: { help: "move an earlier job in that folder aside, into earlier_job_1" },
  "control-file": controlFile,
  jobs: { value: "N", help: "the most cores to use (default: all), or under Slurm the most tasks" },
  seed: { value: "N", help: "the seed of all the job's randomness (default: 0)" },
  executor: { value: "NAME", help: "where programs run: local (default) or slurm" },
  "slurm-config": {
    value: "FILE",
    help: "partitions, limits and set-up lines (default: slurm.ini in the root)",
  },
  "time-limit": { value: "TIME", help: "stop a program call that takes longer, such as 90s, 10min or 2h" },
  install: { help: "install programs that are missing" },
  ...STEP_OPTIONS,
  database: { value: "FILE", help: "start from this database, and save to it" },
  "read-only": { help: "leave that database as it is, and save to the job's own" },
  root,
} as const;

export type JobOptions = Given<typeof COMMANDS.run>;

export const COMMANDS = {
  run: {
    synopsis: "seamm run [options] FLOW [ARGS...]",
    summary: "Runs a flowchart in a new job folder. FLOW --help lists its ARGS.",
    options: JOB_OPTIONS,
    passesOn: true,
  },
  check: {
    synopsis: "seamm check [options] FLOW [ARGS...]",
    summary: "Reports all that is wrong with a flowchart, without running it.",
    options: { "control-file": controlFile, ...STEP_OPTIONS, root },
    passesOn: true,
  },
  edit: {
    synopsis: "seamm edit [options] [FLOW | JOB_FOLDER]",
    summary: "Opens a flowchart or a job in the editor, in your browser.",
    options: {
      port: { value: "N", help: "the port to listen on (default: any free one)" },
      "no-open": { help: "only print the editor's address" },
      jobs: JOB_OPTIONS.jobs,
      ...STEP_OPTIONS,
      root,
    },
  },
  info: {
    synopsis: "seamm info [options] FILE",
    summary: "Describes a structure file or a database.",
    options: {
      smiles: { value: "TEXT", help: "describe this molecule in place of a file" },
      identifiers: { help: "add the SMILES and InChIKey" },
      ...READ_OPTIONS,
      json,
    },
  },
  convert: {
    synopsis: "seamm convert [options] IN OUT",
    summary: "Converts between structure formats and databases. An OUT that ends in .gz is gzipped.",
    options: {
      to: {
        value: "FORMAT",
        help: "the output's format (default: by its name), such as sdf, extxyz, cif, pdb or db",
      },
      ...READ_OPTIONS,
      v3000: { help: "write SDF and molfiles as V3000 even where V2000 would do" },
      force: { help: "replace OUT even if it is a database, or is IN" },
    },
  },
  ff: {
    synopsis: "seamm ff [options] FILE --forcefield F",
    summary: "Gives a structure's atom types and charges in a forcefield, and its energy.",
    options: {
      forcefield: { value: "F", help: "a .frc file, by its path or name, such as starter or oplsaa" },
      name: { value: "DEFINE", help: "which of that file's forcefields (default: the first)" },
      "ff-version": { value: "VERSION", help: "leave out rows of later versions" },
      "improper-order": { value: "ORDER", help: "of OPLS impropers: centre-first (default) or centre-third" },
      "no-energy": { help: "leave out the energy and forces" },
      parameters: { help: "list every parameter, with its row, version, reference and route" },
      lammps: { value: "DIR", help: "write LAMMPS input for the energy into this folder" },
      ...READ_OPTIONS,
      json,
    },
  },
  kappa: {
    synopsis: "seamm kappa [options] PATH...",
    summary: "Gives the thermal conductivity from finished runs: a folder of run_*, or heat flux files.",
    options: {
      temperature: { value: "T", help: "the mean temperature, in K or with units" },
      volume: { value: "V", help: "the cell's volume, in Å^3 or with units" },
      spacing: { value: "TIME", help: 'the time between rows, with units, such as "40 fs"' },
      timestep: { value: "TIME", help: "or the MD time step, with units, if a column has the steps" },
      units: { value: "UNITS", help: "real or metal (LAMMPS's flux × volume), real/V, metal/V or W/m^2" },
      columns: { value: "LIST", help: "the heat flux's three columns, such as 2-4, Jx,Jy,Jz or c_flux" },
      species: { value: "LIST", help: "for a mixture, three columns for each species' flux; or none" },
      "temperature-column": { value: "COLUMN", help: "a column in K, whose mean is the temperature" },
      graphs: { value: "FOLDER", help: "write the graphs, and a page of them, into this folder" },
      json,
    },
  },
  steps: {
    synopsis: "seamm steps [options] [NAME | PARENT/NAME]",
    summary: "Lists the installed steps, or one step's parameters and results.",
    options: { json },
  },
  "new-step": {
    synopsis: "seamm new-step [options] NAME",
    summary: "Starts a plugin: writes a package with one small step and its test.",
    options: {
      folder: { value: "FOLDER", help: "a new or empty folder for it (default: one named after the step)" },
      "sub-step-of": { value: "STEP", help: "make it a sub-step of xTB or LAMMPS" },
    },
  },
  doctor: {
    synopsis: "seamm doctor [options]",
    summary: "Shows the programs and forcefields that were found.",
    options: { root },
  },
  install: {
    synopsis: "seamm install [options] NAME",
    summary: "Installs a program with apt, conda or brew. The NAME forcefields downloads the .frc files.",
    options: {
      root,
      folder: { value: "FOLDER", help: "where forcefields go (default: ~/.seamm.d/data/Forcefields)" },
      force: { help: "replace forcefield files that you have changed, keeping a copy of each" },
    },
  },
} as const satisfies Record<string, Usage>;

export const RUN_FLOWCHART = {
  synopsis: "run_flowchart FLOW [options] [ARGS...]",
  summary: "Runs a flowchart in the current folder, with Python SEAMM's options. FLOW --help lists its ARGS.",
  options: {
    ...JOB_OPTIONS,
    title: { value: "TEXT", help: "the job's title" },
    description: { value: "TEXT", help: "the job's description" },
    project: { value: "NAME", help: "run in a new folder under <datastore>/projects/NAME" },
    standalone: { help: "run in the current folder, even with --project" },
    datastore: { value: "FOLDER", help: "where projects are (default: <root>/Jobs)" },
    "job-id-file": { value: "FILE", help: "the count of jobs (default: <datastore>/job.id)" },
    ncores: { value: "N", help: 'as --jobs, or "available"' },
    parallelism: { value: "KIND", help: "none (one core), openmp, mpi or any" },
    "log-level": { value: "LEVEL", help: "DEBUG is as --debug" },
    memory: { value: "SIZE", help: "has no effect" },
    dashboards: { value: "FILE", help: "has no effect" },
    "database-timeout": { value: "SECONDS", help: "has no effect" },
  },
} as const satisfies Usage;

/** What every command takes. */
export const COMMON_OPTIONS = {
  debug: { help: "show the stack of an error" },
  help: { help: "show this help" },
} as const;

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function commandHelp({ synopsis, summary, options }: Usage): string {
  const all: [string, Option][] = Object.entries({ ...options, ...COMMON_OPTIONS });
  const rows = all.map(([name, { value = "", help }]) => [`--${name} ${value}`, help] as const);
  return `Usage: ${synopsis}\n\n${summary}\n\nOptions:\n${columns(rows)}`;
}

export function mainHelp(): string {
  return [
    "Usage: seamm COMMAND [options] ...",
    "Runs flowcharts of molecular simulations. An independent implementation of MolSSI's SEAMM.",
    `Commands:\n${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}`,
    '"seamm COMMAND --help" lists a command\'s options, and "seamm --version" gives the version.\n' +
      "Exit status: 0 done, 1 failed, 2 bad usage or input found before anything ran, 3 done but for some items.",
  ].join("\n\n");
}
