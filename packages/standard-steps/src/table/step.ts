import { type Checker, defineStep, messageOf, type StepContext, Table } from "@seamm-ts/seamm-core";
import { noteNextRow } from "../loop/guards.js";
import { read, save, saveAs } from "./files.js";
import { findColumn, findRow, findTable, setIndex } from "./find.js";
import { formatOf } from "./formats/index.js";
import { migrate } from "./migrate.js";
import { type TableSettings, tableParameters } from "./parameters.js";
import { print, printRow } from "./print.js";

type Method = (context: StepContext, settings: TableSettings) => void | Promise<void>;

const NO_VARIABLE = "the name of a variable is needed";

function addColumns(target: Table, { columns }: TableSettings): void {
  for (const column of columns) {
    if (column.name.trim() === "") throw new Error("every column needs a name");
    if (!target.has(column.name)) target.addColumn(column.name, column.type, column.default);
  }
}

function create(settings: TableSettings): Table {
  const created = new Table(settings.name);
  addColumns(created, settings);
  setIndex(created, settings.indexColumn);
  return created;
}

// Tables change only inside commits, which keep the order of a serial run without making an iteration wait.
const METHODS: Record<TableSettings["method"], Method> = {
  create(context, settings) {
    const created = create(settings);
    context.commit(({ tables }) => tables.set(settings.name, created));
    context.print(`Created the table "${settings.name}".`);
  },
  read,
  save,
  saveAs,
  print,
  printRow,
  addColumns: (context, settings) =>
    context.commit((job) => addColumns(findTable(job, settings.name), settings)),
  appendRow(context, { name, columns }) {
    // As in Python SEAMM, the word "default" stands for the column's default.
    const values = columns
      .filter(({ value }) => value !== "default")
      .map(({ name, value }) => [name, value] as const);
    context.commit((job) => findTable(job, name).appendRow(values));
  },
  nextRow(context, { name }) {
    context.commit((job) => {
      const target = findTable(job, name);
      target.currentRow = Math.min(target.currentRow + 1, target.length);
      noteNextRow(job, context.label, name);
    });
  },
  set(context, { name, row, column, value }) {
    context.commit((job) => {
      const target = findTable(job, name);
      target.set(findColumn(target, column), value, findRow(target, row));
    });
  },
  async get(context, { name, row, column, variable }) {
    if (variable.trim() === "") throw new Error(NO_VARIABLE);
    const source = findTable(await context.shared(), name);
    context.variables.set(variable, source.get(findColumn(source, column), findRow(source, row)));
  },
};

function check(
  checker: Checker,
  { method, filename, fileType, row, variable }: Partial<TableSettings>,
): void {
  if ((method === "read" || method === "saveAs") && filename !== undefined && fileType !== undefined) {
    try {
      formatOf(filename, fileType);
    } catch (error) {
      checker.problem(messageOf(error), "filename");
    }
  }
  if (method === "set" && row !== "current") checker.needsOrder("sets a row that another iteration may read");
  // A method that an expression gives may turn out to be this one.
  if (method === "get" || method === undefined) {
    checker.needsOrder("reads a table as the iterations before it left it");
    if (variable === undefined) checker.defineAny();
    else if (variable.trim() === "") checker.problem(NO_VARIABLE, "variable name");
    else checker.define(variable);
  }
}

/** Creates, reads, fills, prints and saves tables: `table({ method: "saveAs", name: "results", filename: "results.csv" })`. */
export const table = defineStep({
  name: "Table",
  group: "Data",
  description: "Creates, reads, fills, prints and saves tables.",
  python: { step: "table_step.table.Table", parameters: "table_step.table_parameters.TableParameters" },
  parameters: tableParameters,
  migrate,
  check,
  run: (context, settings) => METHODS[settings.method](context, settings),
});
