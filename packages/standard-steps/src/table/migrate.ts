import type { Migration } from "@seamm-ts/seamm-core";

const METHODS: ReadonlyMap<string, string> = new Map([
  ["create", "Create"],
  ["read", "Read"],
  ["save", "Save"],
  ["save as", "Save as"],
  ["print", "Print"],
  ["print current row", "Print the current row of"],
  ["append row", "Append a row to"],
  ["next row", "Go to the next row of"],
  ["add columns", "Add columns to"],
  ["set element", "Set element of"],
  ["get element", "Get element of"],
]);

/** The parameter that each attribute became. */
const KEYS = {
  name: "table name",
  tmp_columns: "columns",
  filename: "filename",
  index_column: "index column",
  row_index: "row",
  column_index: "column",
  value: "value",
  variable_name: "variable name",
};

/** Format 1.0 keeps a Table's settings as attributes of its node. */
export function migrate({ parameters, attribute }: Migration): void {
  const method = attribute("_method");
  if (parameters.get("method") || typeof method !== "string") return;
  parameters.set("method", METHODS.get(method) ?? method);
  for (const [old, key] of Object.entries(KEYS)) {
    const value = attribute(old) ?? "";
    const isUnset = value === "" || (old === "index_column" && value === "default");
    if (!isUnset && !parameters.get(key)) parameters.set(key, value);
  }
}
