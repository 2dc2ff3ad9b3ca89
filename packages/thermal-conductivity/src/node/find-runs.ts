// From the paths that were given to the flux files that they stand for.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

const RUN = /^run_\d+$/i;
const HEAT_FLUX = /^heat_flux\.trj(\.gz)?$/i;
const PASSED_OVER = /^(\.|node_modules$|earlier_job_\d+$)/;
const DEEPEST = 10;
const MOST_FOLDERS = 20_000;
const MOST_LISTED = 10;

export interface Source {
  readonly file: string;
  /** Its folder, if it is one of a set of runs. */
  readonly run?: string;
}

function entriesOf(folder: string): { name: string; path: string; isFolder: boolean }[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !PASSED_OVER.test(name))
    .map((entry) => {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
      return { name: entry.name, path, isFolder: target?.isDirectory() ?? false };
    })
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** The files, or else the folders, with such a name at any depth. It does not look inside what it finds. */
function search(top: string, name: RegExp, wantsFolders = false): string[] {
  let folders = 0;
  const below = (folder: string, depth: number): string[] => {
    if (++folders > MOST_FOLDERS)
      throw new Error(`${top} has over ${MOST_FOLDERS} folders; name the one that holds the runs`);
    return entriesOf(folder).flatMap((entry) => {
      if (entry.isFolder === wantsFolders && name.test(entry.name)) return [entry.path];
      return entry.isFolder && depth < DEEPEST ? below(entry.path, depth + 1) : [];
    });
  };
  return below(top, 0);
}

const listed = (paths: readonly string[]): string =>
  [...paths.slice(0, MOST_LISTED), ...(paths.length > MOST_LISTED ? ["…"] : [])]
    .map((path) => `\n  ${path}`)
    .join("");

/** A run's one flux file, or why it has none. */
function fluxIn(folder: string): { file: string } | { reason: string } {
  const files = search(folder, HEAT_FLUX);
  if (files.length > 1)
    throw new Error(`${folder} holds more than one heat flux; name those that you mean:${listed(files)}`);
  if (files[0]) return { file: files[0] };
  if (search(folder, /^temperature_profile\.dat$/).length > 0)
    return {
      reason:
        "is a non-equilibrium run, which has a temperature profile and no heat_flux.trj. Its κ is in the step's conductivity.json",
    };
  return { reason: "has no heat_flux.trj" };
}

/** The first line of what a failed run leaves. */
function failureOf(run: string): string | undefined {
  const file = join(run, "stderr.out");
  return (existsSync(file) && readFileSync(file, "utf8").trim().split("\n")[0]!.slice(0, 200)) || undefined;
}

/** A file stands for itself. A folder is a run, or holds one set of `run_*` at any depth. */
export function findSources(path: string, warnings: string[]): Source[] {
  if (!existsSync(path)) throw new Error(`${path} does not exist`);
  if (!statSync(path).isDirectory()) return [{ file: path }];
  const direct = entriesOf(path).filter(({ name, isFolder }) => isFolder && RUN.test(name));
  const isRun = direct.length === 0 && RUN.test(basename(resolve(path)));
  const runs = isRun ? [path] : direct.length > 0 ? direct.map((it) => it.path) : search(path, RUN, true);
  const sets = [...new Set(runs.map(dirname))];
  if (sets.length > 1) throw new Error(`${path} holds ${sets.length} sets of runs; name one:${listed(sets)}`);
  if (runs.length === 0) {
    const found = fluxIn(path);
    if ("file" in found) return [found];
    throw new Error(
      `${path} has no run_* folders, and ${found.reason}. A flux file of another name is given by its own path`,
    );
  }
  return runs.flatMap((run) => {
    const failure = failureOf(run);
    const found = failure ? { reason: `failed (${failure})` } : fluxIn(run);
    if ("file" in found) return [{ ...found, run }];
    warnings.push(`left out ${run}, which ${found.reason}`);
    return [];
  });
}
