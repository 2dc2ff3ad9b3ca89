import { closeSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, resolve } from "node:path";
import { messageOf } from "../../errors.js";
import { readTextFile } from "../files.js";
import { type Environment, expandHome } from "../settings.js";

const LAUNCHERS = /^(mpirun|mpiexec|orterun|prterun|srun|ibrun|aprun|jsrun)\b/;

/** For any launcher. The names are those of Open MPI 4, Open MPI 5 and Intel MPI; MPICH needs none. */
const LAUNCH_SETTINGS = {
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
  // Runs that know nothing of each other would all bind to the first cores.
  OMPI_MCA_hwloc_base_binding_policy: "none",
  PRTE_MCA_hwloc_default_binding_policy: "none",
  I_MPI_PIN: "0",
  // Open MPI counts physical cores, and the pool counts hardware threads.
  OMPI_MCA_rmaps_base_oversubscribe: "1",
  PRTE_MCA_rmaps_default_mapping_policy: ":oversubscribe",
  // The ranks have process groups of their own, so mpirun must have ended them before it is killed itself.
  OMPI_MCA_odls_base_sigkill_timeout: "0",
};

/** For a run that is known to stay on this machine: no search for networks, and no daemon for a single process. */
const LOCAL_SETTINGS = {
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self,vader",
  // Containers forbid one process to read another's memory.
  OMPI_MCA_btl_vader_single_copy_mechanism: "none",
  OMPI_MCA_ess_singleton_isolated: "1",
  I_MPI_FABRICS: "shm",
};

/** Whether a command starts the program itself, and not a launcher, container or script that may start several. */
export function isDirect([file = "", first = "-", ...rest]: readonly string[]): boolean {
  if (LAUNCHERS.test(basename(file)) || !first.startsWith("-") || takesCount([first, ...rest])) return false;
  const start = Buffer.alloc(2);
  try {
    const descriptor = openSync(file, "r");
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    // What can be run but not read is no script.
  }
  return start.toString() !== "#!";
}

export function takesCount(command: readonly string[]): boolean {
  return command.some((word) => word.includes("{NTASKS}"));
}

export function withCount(command: readonly string[], processes: number): string[] {
  return command.map((word) => word.replaceAll("{NTASKS}", `${processes}`));
}

/** What to add to the environment of an MPI program's command. What the user has set stays as it is. */
export async function mpiSettings(
  command: readonly string[],
  environment: Environment,
  session?: string,
): Promise<Record<string, string>> {
  const own = (await readTextFile(expandHome("~/.openmpi/mca-params.conf", environment))) ?? "";
  const inFile = [...own.matchAll(/^[ \t]*(\w+)[ \t]*=/gm)].map(([, name]) => `OMPI_MCA_${name}`);
  const defaults = Object.entries({
    ...LAUNCH_SETTINGS,
    ...(isDirect(command) && { ...LOCAL_SETTINGS, ...(session && { OMPI_MCA_orte_tmpdir_base: session }) }),
  });
  return Object.fromEntries(
    defaults.filter(([name]) => environment[name] === undefined && !inFile.includes(name)),
  );
}

function sessionFolder(): string {
  try {
    // The program runs in another folder, where a relative TMPDIR would mean something else.
    return mkdtempSync(resolve(tmpdir(), "seamm-mpi-"));
  } catch (cause) {
    throw new Error(`MPI needs a temporary folder, and TMPDIR sets where: ${messageOf(cause)}`, { cause });
  }
}

/** Does some work in the environment for an MPI program's command. */
export async function withMpi<T>(
  command: readonly string[],
  environment: Environment,
  work: (environment: Environment) => Promise<T>,
): Promise<T> {
  // Runs of Open MPI that share a session folder can remove it from under each other.
  const session = sessionFolder();
  try {
    return await work({ ...environment, ...(await mpiSettings(command, environment, session)) });
  } finally {
    rmSync(session, { recursive: true, force: true });
  }
}
