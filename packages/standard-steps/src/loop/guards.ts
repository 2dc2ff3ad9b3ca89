// What keeps a failed iteration from leaving numbers in the wrong row.
import type { JobState, StepContext, Table } from "@seamm-ts/seamm-core";
import { counted } from "@seamm-ts/seamm-core";
import { jobMemory } from "../job-memory.js";

/** For each job, the table of each "Go to the next row" step that has run, by the step's label. */
const advanced = jobMemory<string>();

export function noteNextRow(job: JobState, label: string, table: string): void {
  advanced(job).set(label, table);
}

export function warnOfSkippedRows(context: StepContext, job: JobState): void {
  for (const [label, table] of advanced(job)) {
    if (!label.startsWith(`${context.label}.`)) continue;
    context.warn(
      `a failed iteration may not have gone to the next row of "${table}" (step ${label}), which puts later results in the wrong rows. ` +
        'Loop over the rows of the table, or start the body with "Append a row to"',
    );
  }
}

/** Empties the cells that the loop's body fills with results, in the rows that it did not get that far with. */
export function clearOldResults(context: StepContext, table: Table, unfinished: readonly number[]): void {
  const isOwn = (step: string | undefined): boolean => step?.startsWith(`${context.label}.`) ?? false;
  for (const { name, cells } of table.columns) {
    const sources = table.resultSources(name);
    if (![...sources.values()].some(isOwn)) continue;
    const old = unfinished.filter(
      (row) => !isOwn(sources.get(row)) && cells[row] !== null && cells[row] !== "",
    );
    for (const row of old) table.set(name, null, row);
    if (old.length > 0)
      context.warn(
        `"${name}" is emptied in ${counted(old.length, "row")} that did not finish, so that no older value passes for a result`,
      );
  }
}
