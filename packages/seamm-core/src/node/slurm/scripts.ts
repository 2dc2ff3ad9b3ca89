// The two shell scripts: a task's, which takes one call after another from its queue, and a call's.
import { quoteWord } from "../../values/words.js";

/** The exit status of a task whose program got SIGKILL. */
export const KILLED = 137;
/** What stands for the exit status of a call that reached its own time limit. */
export const LATE = "late";
/** How long a task waits for another call. */
const LINGER_SECONDS = 10;

/** The user's lines, which end the shell if one fails. `set -e` would also stop at what `module` and `conda` handle. */
export function setupLines(setup: readonly string[]): string[] {
  return setup.flatMap((line) => [
    `eval ${quoteWord(line)} || { echo ${quoteWord(`"${line}" failed`)} >&2; exit 1; }`,
  ]);
}

/**
 * It runs in the spool, and uses only renaming, which is atomic on network file systems too, so no call is run twice. After
 * its first call it takes others only for `packSeconds`, which leaves the last of them time to finish.
 */
export function taskScript(queue: string, setup: readonly string[], packSeconds: number): string {
  return `#!/bin/bash${setup.length > 0 ? " -l" : ""}
cd -- "$1" || exit
seamm_spool=$PWD
seamm_task=\${2:-\${SLURM_ARRAY_JOB_ID:-$SLURM_JOB_ID}\${SLURM_ARRAY_TASK_ID:+_$SLURM_ARRAY_TASK_ID}}
seamm_done=0
set --
trap ': >"$seamm_spool/ended/@$seamm_task@$?"; rm -rf "$seamm_scratch"' EXIT
trap 'exit 143' TERM
seamm_scratch=$(mktemp -d)
${setupLines(setup).join("\n")}
cd -- "$seamm_spool" || exit
idle=0 last=$SECONDS
while :; do
  for ticket in queues/${queue}/*; do
    call=\${ticket##*@}
    taken=taken/$call@$seamm_task@$seamm_done
    [ -e "$ticket" ] && mv "$ticket" "$taken" 2>/dev/null || continue
    started=$SECONDS limit=
    . "$taken"
    status=$?
    # Slurm signals a task's processes one by one, and a program that it has ended must not pass for one that failed.
    [ $status = 0 ] || sleep 0.3
    if [ $status != 0 ] && [ -n "$limit" ] && [ $((SECONDS - started)) -ge "$limit" ]; then status=${LATE}; fi
    # Only when the task has ended does Slurm say whether it ran out of memory.
    [ $status = ${KILLED} ] && exit ${KILLED}
    mv "$taken" "ended/$call@$status" 2>/dev/null
    seamm_done=$((seamm_done + 1)) idle=0 last=$SECONDS
    [ $SECONDS -lt ${packSeconds} ] || exit 0
  done
  idle=$((idle + 1))
  [ $idle = 1 ] && continue
  [ -e queues/${queue}.release ] || [ ! -d queues ] || [ $((SECONDS - last)) -ge ${LINGER_SECONDS} ] && exit 0
  if [ $idle -lt 20 ]; then sleep 0.03; else sleep 0.25; fi
done
`;
}

export interface CallScript {
  readonly command: readonly string[];
  readonly variables: Readonly<Record<string, string>>;
  readonly stdin: string | undefined;
  readonly logs: { readonly stdout: string; readonly stderr: string };
  /** In seconds. */
  readonly timeLimit: number | undefined;
  /** Whether MPI must be kept from taking the task for one of its own processes. */
  readonly hidesSlurm: boolean;
}

/** Every word is quoted, so nothing of a call is ever read as shell. */
export function callScript({ command, variables, stdin, logs, timeLimit, hidesSlurm }: CallScript): string {
  const limit = timeLimit && Math.ceil(timeLimit);
  const settings = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  const exported = settings.filter((setting) => /^[A-Za-z_]\w*=/.test(setting)).map(quoteWord);
  const words = [...(limit ? ["timeout", "--kill-after=2", `${limit}`] : []), ...command].map(quoteWord);
  const file = (name: string): string => quoteWord(`./${name}`);
  return [
    `limit=${limit ?? ""}`,
    "(",
    'cd "calls/$call" || exit',
    ...(hidesSlurm
      ? [
          `unset \${!SLURM_@} \${!PMI_@} \${!PMIX_@}`,
          `export OMPI_MCA_orte_tmpdir_base=\${OMPI_MCA_orte_tmpdir_base:-$seamm_scratch}`,
        ]
      : []),
    `export ${exported.join(" ")}`,
    `exec -- ${words.join(" ")} <${stdin === undefined ? "/dev/null" : file(stdin)} >${file(logs.stdout)} 2>${file(logs.stderr)}`,
    ")",
    "",
  ].join("\n");
}
