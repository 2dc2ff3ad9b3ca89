import { dirname, join } from "node:path";
import type { Program } from "../../steps/executor.js";
import { isDirect, takesCount, withCount } from "./mpi.js";
import { askVersion, type Launcher, mismatch, which } from "./programs.js";

/** A command in which `{NTASKS}` stands for the number of processes, or why there is none. */
export type ParallelCommand = { readonly command: readonly string[] } | { readonly problem?: string };

/** How to start a program on several processes: by its own command, or under the mpirun beside it. Either is tried first. */
export async function parallelCommand(program: Program, launcher: Launcher): Promise<ParallelCommand> {
  const { command: own, path, environment } = launcher;
  if (takesCount(own)) {
    const { versions } = await askVersion(program, launcher, withCount(own, 2));
    if (versions.length > 1) throw new Error(`${launcher.source}: ${mismatch(own[0]!, path)}`);
    return { command: own };
  }
  if (!isDirect(own)) return {};

  const advice = `For several, set "code = /path/to/mpirun -np {NTASKS} ${path}" under [local] in ${program.name}.ini.`;
  const alone = (why: string): ParallelCommand => ({
    problem: `${program.name} ran on one process, since ${why}. ${advice}`,
  });
  // One from elsewhere on the PATH may well belong to another MPI.
  const mpirun = [path, own[0]!]
    .flatMap((file) => ["mpirun", "mpiexec"].map((name) => which(join(dirname(file), name), environment)))
    .find(Boolean);
  if (!mpirun) return alone(`there is no mpirun beside ${path}`);
  const command = [mpirun, "-np", "{NTASKS}", ...own];
  const { versions, text } = await askVersion(program, launcher, withCount(command, 2));
  if (versions.length === 1) return { command };
  if (versions.length > 1) return alone(mismatch(mpirun, path));
  return alone(`${mpirun} does not start it ("${/^.*\w.*$/m.exec(text)?.[0] ?? ""}")`);
}
