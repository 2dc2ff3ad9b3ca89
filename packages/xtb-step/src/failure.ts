import type { CallResult } from "@seamm-ts/seamm-core";
import { counted } from "@seamm-ts/seamm-core";

export type Ending = Pick<CallResult, "stdout" | "stderr" | "exitCode" | "signal" | "threads">;

/** Advice for the causes that xtb names. */
const ADVICE: readonly [RegExp, string][] = [
  [
    /did not converge/,
    'Check the charge, multiplicity and geometry, or add "--etemp 1000" or "--iterations 1000" to the extra keywords',
  ],
  [/\*very\* (close|short)/, "Move the atoms that overlap apart"],
  [/param_gfn0/, "Set XTBPATH to the folder that holds that file"],
  [/CPCM-X.*not (included|available)/, "Use ALPB, or an xtb that was built with CPCM-X"],
  [
    /Missing comma between descriptors/,
    "Some builds of xtb 6.6 and 6.7 fail so with the library of gfortran 15: install a newer build",
  ],
];

/** The messages in xtb's `[ERROR]` or `[WARNING]` blocks. They are numbered downward, and the root cause is last. */
function messages(stdout: string, kind: "ERROR" | "WARNING"): string[] {
  const blocks = stdout
    .split(`[${kind}]`)
    .slice(1)
    .map((block) => block.split(/^#{20,}/m)[0]!);
  return blocks.flatMap((block) => [...block.matchAll(/^-\d+- (.*)$/gm)].map((match) => match[1]!.trim()));
}

const withoutRoutine = (message: string): string => message.replace(/^\w+: /, "");

/** GFN-FF looks for the topology of an earlier run, and there never is one. */
const isHarmless = (message: string): boolean => message.includes("Could not read topology file");

/** xtb's own warnings. */
export function readWarnings(stdout: string): string[] {
  return [
    ...new Set(
      messages(stdout, "WARNING")
        .filter((message) => !isHarmless(message))
        .map(withoutRoutine),
    ),
  ];
}

/** Why a run of xtb cannot be used, or `undefined` if it can. An exit status of 0 does not settle that. */
export function readFailure({ stdout, stderr, exitCode, signal, threads }: Ending): string | undefined {
  // xtb only warns about an option that it does not know, and then calculates something other than was asked for.
  const ignored = messages(stdout, "WARNING").find((message) =>
    /parseArguments|Multiple input files/i.test(message),
  );
  if (ignored) return `xtb did not take its options as they were given: ${withoutRoutine(ignored)}`;
  if (exitCode === 0 && !stdout.includes("[ERROR]") && !stderr.includes("abnormal termination"))
    return undefined;

  const root = messages(stdout, "ERROR").findLast((message) => !isHarmless(message));
  const cause = root
    ? withoutRoutine(root)
    : (/Fortran runtime error: .*/.exec(stderr) ?? /#ERROR!? *.*/.exec(stdout + stderr))?.[0];
  if (cause)
    return [
      `xtb stopped: ${cause.replace(/[.!\s]+$/, "")}`,
      ADVICE.find(([pattern]) => pattern.test(cause))?.[1],
    ]
      .filter(Boolean)
      .join(". ");

  const endedBy = signal ?? /received signal (SIG\w+)/.exec(stderr)?.[1];
  if (endedBy === "SIGKILL") return "xtb was ended by SIGKILL, which often means that memory ran out";
  if (endedBy === "SIGSEGV" || endedBy === "SIGBUS" || endedBy === "SIGABRT") {
    const running = counted(threads, "thread");
    return `xtb was ended by ${endedBy}, on ${running}. For a large molecule, raise the stack limits ("ulimit -s unlimited" and OMP_STACKSIZE) or use fewer threads (--jobs)`;
  }
  if (endedBy) return `xtb was ended by ${endedBy}`;
  const lastWords = (stderr.trim() || stdout.trim()).split("\n").at(-1);
  return `xtb ended with status ${exitCode}${lastWords ? `: ${lastWords.trim()}` : ""}`;
}
