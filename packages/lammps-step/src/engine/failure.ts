import type { CallResult } from "@seamm-ts/seamm-core";
import { SECOND_ATTEMPT } from "./embedded/facts.js";
import { withoutSource } from "./output.js";

const UNSTABLE = "Atoms may overlap or move too far in one step: minimise first, or use a shorter time step.";

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /Lost atoms|atoms? .*missing|Out of range atoms|Non-numeric|simulation unstable|Shake determinant|not finite/i,
    UNSTABLE,
  ],
  [
    /kinetic energy went negative/,
    "The cold layer was drained: lower the heat rate or deltaT, or use fewer layers.",
  ],
  [/Unrecognized \w+ style/, "Check the spelling, or use a build of LAMMPS that has it."],
  [/is cut short$/, "Check that the disk has room; --resume runs LAMMPS again."],
  [/SIGKILL|signal 9\b|Failed to (re)?allocate/, "It may have run out of memory."],
];

/** Why a run failed, in LAMMPS's own words where it gave any; or `undefined` if it did not. */
export function causeOfFailure({ stdout, stderr, exitCode, signal }: CallResult): string | undefined {
  const lines = `${stdout.slice(Math.max(0, stdout.lastIndexOf(SECOND_ATTEMPT)))}\n${stderr}`.split("\n");
  // An error of one process can land in the middle of another's line. A wrapper script can lose the exit status.
  const pattern = exitCode === 0 ? /^ERROR( on proc \d+)?: .*\.(cpp|h):\d+\)/ : /ERROR( on proc \d+)?: .*/;
  const index = lines.findIndex((line) => pattern.test(line));
  if (index >= 0) {
    const last = lines.slice(index, index + 8).find((line) => /^Last (command|input line):/.test(line));
    const error = withoutSource(pattern.exec(lines[index]!)![0]);
    return last && !last.includes("(unknown)") ? `${error} (${last.replace("L", "l").trim()})` : error;
  }
  if (signal) return `it was ended by the signal ${signal}`;
  if (exitCode === 0) return undefined;
  const ofRank = lines
    .map((line) => /rank \d+ .*exited on signal \d+ \([^)]*\)/.exec(line)?.[0])
    .find(Boolean);
  const said = stderr.split("\n").filter((line) => /\w/.test(line));
  return (
    ofRank ??
    [`it ended with status ${exitCode}`, said.slice(0, 4).join(" ").slice(0, 400)].filter(Boolean).join(": ")
  );
}

export function failure(engine: string, cause: string, log: string): Error {
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1];
  return new Error(
    [`${engine} failed: ${cause.replace(/\.$/, "")}.`, advice, `See ${log}`].filter(Boolean).join(" "),
  );
}
