import { alignColumns, defineStep, type StepContext, Table, unknownWord } from "@seamm-ts/seamm-core";
import { cellText, shownColumns, toCsv } from "./csv.js";
import { findTable } from "./find.js";
import { type TableSettings, tableParameters } from "./parameters.js";

type Method = (context: StepContext, settings: TableSettings) => void | Promise<void>;

function addColumns(target: Table, { columns }: TableSettings): void {
  for (const column of columns)
    if (!target.has(column.name)) target.addColumn(column.name, column.type, column.default);
}

async function save(context: StepContext, target: Table, path: string): Promise<void> {
  context.writeFile(path, toCsv(target));
  target.path = path;
  context.print(
    `Saved the ${target.length === 1 ? "1 row" : `${target.length} rows`} of "${target.name}" in ${path}`,
  );
}

const METHODS: Partial<Record<TableSettings["method"], Method>> = {
  create(context, settings) {
    const { name, indexColumn, columns } = settings;
    const created = new Table(name);
    addColumns(created, settings);
    if (indexColumn !== "--none--") {
      if (!created.has(indexColumn))
        throw new Error(
          unknownWord(
            "index column",
            indexColumn,
            columns.map((column) => column.name),
          ),
        );
      created.indexColumn = indexColumn;
    }
    context.commit(({ tables }) => tables.set(name, created));
    context.print(`Created the table "${name}".`);
  },
  addColumns: (context, settings) =>
    context.commit((job) => addColumns(findTable(job, settings.name), settings)),
  appendRow(context, { name, columns }) {
    context.commit((job) =>
      findTable(job, name).appendRow(columns.map((column) => [column.name, column.value])),
    );
    context.print(`Appended a row to "${name}".`);
  },
  nextRow(context, { name }) {
    context.commit((job) => {
      const target = findTable(job, name);
      target.currentRow = Math.min(target.currentRow + 1, target.length);
    });
  },
  async saveAs(context, { name, filename }) {
    const isInJob = filename.startsWith(`${context.path("", "job")}/`);
    // As in Python SEAMM, a leading "/" stands for the job's folder.
    const path =
      filename.startsWith("/") && !isInJob
        ? context.path(`.${filename}`, "job")
        : context.path(filename, "parent");
    await save(context, findTable(await context.shared(), name), path);
  },
  async save(context, { name }) {
    const target = findTable(await context.shared(), name);
    if (!target.path) throw new Error(`the table "${name}" has no file yet: use "Save as" first`);
    await save(context, target, target.path);
  },
  async print(context, { name }) {
    const target = findTable(await context.shared(), name);
    const columns = shownColumns(target);
    const rows = Array.from({ length: target.length }, (_, row) =>
      columns.map(({ cells }) => cellText(cells[row])),
    );
    const align = columns.map(({ type }) => (type === "string" ? "l" : "r")).join("");
    context.print(alignColumns([columns.map((column) => column.name), ...rows], align));
  },
};

/** What is wrong with the settings that are known, as a message and a parameter's key. */
function problemOf({ method, filename, fileType }: Partial<TableSettings>): [string, string] | undefined {
  if (method && !METHODS[method]) {
    return [
      `"${tableParameters.method.description.choices?.[method]}" is not available in this version`,
      "method",
    ];
  }
  if (method !== "saveAs" || filename === undefined || fileType === undefined) return undefined;
  if (filename.trim() === "") return ["a file name is needed", "filename"];
  const isCsv = fileType === "from extension" ? /\.csv$/i.test(filename) : fileType === ".csv";
  return isCsv ? undefined : [`this version saves tables only as CSV: end "${filename}" in .csv`, "filename"];
}

/** Creates, fills, prints and saves tables: `table({ method: "saveAs", name: "results", filename: "results.csv" })`. */
export const table = defineStep({
  name: "Table",
  group: "Data",
  description: "Creates, fills, prints and saves tables.",
  python: { step: "table_step.table.Table", parameters: "table_step.table_parameters.TableParameters" },
  parameters: tableParameters,
  check(checker, settings) {
    const problem = problemOf(settings);
    if (problem) checker.problem(...problem);
  },
  async run(context, settings) {
    const problem = problemOf(settings);
    if (problem) throw new Error(problem[0]);
    await METHODS[settings.method]?.(context, settings);
  },
});
