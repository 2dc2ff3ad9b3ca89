// Read, Save and Save as.
import { counted, type JobState, messageOf, type StepContext, type Table, Tuple } from "@seamm-ts/seamm-core";
import { jobCounter } from "../job-memory.js";
import { findTable, setIndex } from "./find.js";
import { type Format, formatOf } from "./formats/index.js";
import { finishSave, saveSoon } from "./pacing.js";
import type { TableSettings } from "./parameters.js";

interface Origin {
  /** Kept with the table, because a commit cannot wait for a format to load. */
  readonly format: Format;
  /** The file that it was read from, until that is saved over. */
  readonly input?: { readonly path: string; readonly bytes: Uint8Array };
}

const origins = new WeakMap<Table, Origin>();
const countCall = jobCounter();

const baseName = (path: string): string => path.split(/[/\\]/).at(-1)!;

export async function read(context: StepContext, settings: TableSettings): Promise<void> {
  const { name, filename, fileType, indexColumn } = settings;
  const format = await formatOf(filename, fileType)();
  // An earlier step's Save may not have happened until it is this iteration's turn.
  context.commit((job) => {
    const path = context.inputPath(filename.trim());
    finishSave(job, path);
    const bytes = context.readFile(path);
    const notes: string[] = [];
    let table: Table;
    try {
      table = format.read(bytes, {
        name,
        note: (text) => notes.push(text),
        warn: (text) => context.warn(`${baseName(path)}: ${text}`),
      });
      setIndex(table, indexColumn);
    } catch (cause) {
      throw new Error(`${path}: ${messageOf(cause)}`, { cause });
    }
    origins.set(table, { format, input: { path, bytes } });
    job.tables.set(name, table);
    const columns = table.columns.map((column) => `${column.name} (${column.type})`).join(", ");
    context.print(
      [
        `Read ${counted(table.length, "row")} into "${name}" from ${path}`,
        `Columns: ${columns}`,
        ...notes,
      ].join("\n"),
    );
  });
}

/** Whether this call is one that saves. A step that is not repeated has only the one call. */
function isDue(context: StepContext, job: JobState, frequency: number): boolean {
  return !context.label.includes(".") || countCall(job, context.label) % frequency === 0;
}

/** Whether a loop is around the step. The outermost makes the saves that are still put off when it ends. */
function isInLoop({ variables }: StepContext): boolean {
  const indices = variables.get("_loop_indices");
  return indices instanceof Tuple && indices.items.length > 0;
}

function write(context: StepContext, job: JobState, table: Table, path: string, format: Format): void {
  const { input } = origins.get(table) ?? {};
  if (input?.path === path) {
    // The table has none of the file's titles, formulas or other sheets.
    const copy = context.path(baseName(path), "step");
    context.writeFile(copy, input.bytes);
    context.announce(`This replaces ${path}. The file as it was read is kept as ${copy}`);
  }
  const snapshot = table.snapshot();
  const writeFile = (): void => context.writeFile(path, format.write(snapshot()));
  if (isInLoop(context)) saveSoon(job, path, writeFile);
  else writeFile();
  table.path = path;
  origins.set(table, { format, input: input?.path === path ? undefined : input });
  context.print(`Saved the ${counted(table.length, "row")} of "${table.name}" in ${path}`);
}

export async function saveAs(context: StepContext, settings: TableSettings): Promise<void> {
  const { name, filename, fileType, frequency } = settings;
  const format = await formatOf(filename, fileType)();
  const path = context.outputPath(filename.trim());
  context.commit((job) => {
    const table = findTable(job, name);
    // Even when this call does not save, a later Save goes to its file.
    table.path = path;
    origins.set(table, { ...origins.get(table), format });
    if (isDue(context, job, frequency)) write(context, job, table, path, format);
  });
}

/** Where `Save` puts a table that has not been saved yet. */
function firstPath(context: StepContext, table: Table): string {
  const input = origins.get(table)?.input?.path;
  const folder = context.path("", "job");
  if (input?.startsWith(folder) && /[/\\]/.test(input.charAt(folder.length))) return input;
  const path = context.path(input ? baseName(input) : `${table.name}.csv`, "job");
  const reason = input ? `was read from ${input}, which is left as it is` : "has no file yet";
  context.announce(`The table "${table.name}" ${reason}. It is saved in ${path}`);
  return path;
}

export async function save(context: StepContext, { name, frequency }: TableSettings): Promise<void> {
  const csv = await formatOf(".csv")();
  context.commit((job) => {
    const table = findTable(job, name);
    if (!isDue(context, job, frequency)) return;
    write(context, job, table, table.path ?? firstPath(context, table), origins.get(table)?.format ?? csv);
  });
}
