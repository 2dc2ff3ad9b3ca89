import type { PropertyValue } from "@seamm-ts/molsystem";
import { converterOf } from "../parameters/scalars.js";
import type { JobState, StepContext } from "../steps/context.js";
import type { ResolvedTargets, ResultDefinition, ResultDefinitions, ResultValue } from "../steps/results.js";
import type { Outcome } from "../steps/step.js";
import { stringifyJson } from "../values/json.js";
import { toValue, type Value } from "../values/value.js";
import { Table } from "./table.js";

/** The decimals that Python SEAMM keeps in a table column whose units were chosen. */
const DECIMALS: ReadonlyMap<string, number> = new Map([
  ...["E_h", "E_h/Å", "E_h/a0"].map((units) => [units, 6] as const),
  ...["kJ/mol", "kcal/mol", "kJ/mol/Å", "kcal/mol/Å", "eV", "debye", "Å"].map((units) => [units, 3] as const),
]);

const COLUMN_TYPES = { float: "float", int: "integer", str: "string", bool: "boolean" } as const;

/** Sends a step's results to the properties, variables, JSON file and tables that its flowchart asks for. */
export function storeResults(
  context: StepContext,
  definitions: ResultDefinitions,
  targets: ResolvedTargets,
  { results = {}, model = "", properties = true }: Outcome,
): void {
  const named = (name: string): string => name.replaceAll("{model}", () => model);
  const json = new Map<string, Value>();
  for (const [key, target] of targets) {
    const [definition, result] = [definitions[key], results[key]];
    if (!definition) continue;
    const property = properties && (target.property === "" ? definition.property : target.property);
    const [table, column] = [target.table, named(target.column ?? key)];
    const units = target.units ?? definition.units;
    if (result === undefined) {
      // What an earlier step left under the same names must not pass for this step's result.
      if (property)
        context.commit(({ database }) => database.system?.configuration?.properties.delete(named(property)));
      if (target.variable) context.variables.set(named(target.variable), null);
      if (table) context.commit((job) => clearCell(job, named(table), column, units, context.label));
      continue;
    }

    const value = toValue(
      inUnits(result, definition.units, units, definition.difference),
      definition.type === "int" ? "infer" : "float",
    );

    if (property) context.commit((job) => storeProperty(job, named(property), definition, result, model));
    if (target.variable) context.variables.set(named(target.variable), value);
    if (target.json) {
      json.set(key, value);
      if (units) json.set(`${key},units`, units);
    }
    if (table) {
      const decimals = DECIMALS.get(target.units ?? "");
      const cell = decimals && typeof value === "number" ? Number(value.toFixed(decimals)) : value;
      context.commit((job) => storeCell(context, job, named(table), column, units, definition, cell));
    }
  }
  if (json.size > 0) context.writeFile("Results.json", `${stringifyJson(json, { indent: 4 })}\n`);
}

/** After a step has moved the atoms, warns of the properties that other models computed before that. */
export function warnOfOlderProperties(context: StepContext, model: string): void {
  context.commit(({ database }) => {
    const older = (database.system?.configuration?.properties.list() ?? []).filter(
      ({ name }) => /#.+#/.test(name) && !name.endsWith(`#${model}`),
    );
    if (older.length === 0) return;
    const more = older.length > 1 ? ` and ${older.length - 1} more properties are` : " is";
    context.warn(
      `"${older[0]!.name}"${more} from before the atoms moved. To keep each geometry with its results, make a new configuration`,
    );
  });
}

function inUnits(
  result: ResultValue,
  from: string | undefined,
  to: string | undefined,
  difference = false,
): PropertyValue {
  const convert = from && to ? converterOf(from, to, difference) : (value: number): number => value;
  const each = (value: ResultValue): PropertyValue => {
    if (typeof value === "number") return convert(value);
    return typeof value === "object" ? Array.from<ResultValue, PropertyValue>(value, each) : value;
  };
  return each(result);
}

function storeProperty(
  { database }: JobState,
  name: string,
  { type = "float", shape, units, propertyUnits, description, difference }: ResultDefinition,
  result: ResultValue,
  model: string,
): void {
  const configuration = database.system?.configuration;
  if (!configuration) throw new Error(`there is no configuration to hold the property "${name}"`);
  const property = database.propertyDefinition(name) ?? {
    name,
    type: shape || type === "bool" ? "json" : type,
    units: propertyUnits ?? units,
    description: `The ${description}${model && ` from ${model}`}.`,
  };
  if (Boolean(units) !== Boolean(property.units)) {
    throw new Error(
      `the property "${name}" is in ${property.units || "no units"}, and the ${description} is not`,
    );
  }
  configuration.properties.set({ ...property, value: inUnits(result, units, property.units, difference) });
}

const headerOf = (table: Table, column: string, units: string | undefined): string =>
  !units || table.has(column) || column.endsWith(`(${units})`) ? column : `${column} (${units})`;

function clearCell(
  { tables }: JobState,
  name: string,
  column: string,
  units: string | undefined,
  step: string,
): void {
  const table = tables.get(name);
  if (!table || table.currentRow >= table.length) return;
  const header = headerOf(table, column, units);
  if (table.has(header)) table.setResult(header, null, step);
}

/** The steps that have been warned of overwriting their own results in a table. */
const warned = new WeakMap<Table, Set<string>>();

function storeCell(
  context: StepContext,
  { tables }: JobState,
  name: string,
  column: string,
  units: string | undefined,
  { type = "float", shape }: ResultDefinition,
  cell: Value,
): void {
  const table = tables.get(name) ?? new Table(name);
  tables.set(name, table);
  const header = headerOf(table, column, units);
  if (!table.has(header)) table.addColumn(header, shape ? "string" : COLUMN_TYPES[type]);
  const { label } = context;
  if (table.resultSources(header).get(table.currentRow) === label && !warned.get(table)?.has(label)) {
    warned.set(table, (warned.get(table) ?? new Set()).add(label));
    context.warn(
      `the results replace those of the iteration before, in the same row of the table "${name}". To keep both, start the body with "Append a row to" that table`,
    );
  }
  table.setResult(header, cell, label);
}
