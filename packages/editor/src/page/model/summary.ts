// What a step's box says about its settings, and the names that a flowchart defines.
import {
  type FieldDescription,
  isExpression,
  type Plain,
  parseBoolean,
  type Stored,
  toPlain,
  toValue,
  type Value,
} from "@seamm-ts/seamm-core";
import { type Chart, type Item, indexOf } from "./tree.js";

const MOST_SETTINGS = 4;
const MOST_CHARACTERS = 60;

/** A step's parameters by their keys, as its dialog shows them. */
export const valuesOf = ({ node, migrated }: Item): Record<string, Stored> =>
  Object.fromEntries((migrated ?? node).parameters);

/** A list by its items, a record by its first value, and a dictionary by its names. */
function brief(value: Plain): string {
  if (value === null || typeof value !== "object") return String(value ?? "");
  if (!Array.isArray(value)) return Object.keys(value).join(", ");
  const name = (item: Plain): Plain =>
    item && typeof item === "object" ? (Object.values(item).find((part) => part !== "") ?? "") : item;
  return value.map((item) => brief(name(item))).join(", ");
}

/** Rows by their first free text, which tells them apart better than a choice does: "CCO", and not "fluid". */
function naming({ item }: FieldDescription, value: Plain): Plain {
  const [name, field] = Object.entries(item?.fields ?? {}).find(([, { kind }]) => kind === "text") ?? [];
  const key = field?.key ?? name;
  if (key === undefined || !Array.isArray(value)) return value;
  return value.map(
    (row) =>
      (row && typeof row === "object" && !Array.isArray(row) && (row as Record<string, Plain>)[key]) || row,
  );
}

/** The value that conditions are written in terms of. */
function meaning(field: FieldDescription, value: Value): Plain {
  const text = brief(toPlain(value));
  if (field.kind === "flag") return parseBoolean(text) ?? text;
  const choice = Object.entries(field.choices ?? {}).find(
    ([, word]) => word.toLowerCase() === text.toLowerCase(),
  );
  if (choice) return choice[0];
  if (field.aliases && Object.hasOwn(field.aliases, text)) return field.aliases[text]!;
  return text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(text);
}

/** What a step's dialog calls the parameter with this key. */
export function labelOf({ node }: Item, key: string): string {
  const fields = Object.entries(node.description?.parameters ?? {});
  const field = fields.find(([name, field]) => (field.key ?? name) === key)?.[1];
  return field?.label ?? key.replaceAll("_", " ").replace(/^[a-z](?=\w{2})/, (first) => first.toUpperCase());
}

export interface Setting {
  readonly name: string;
  readonly text: string;
}

/** The settings that differ from their defaults, and then the first ones, in the order of the dialog. */
export function summaryOf(item: Item): Setting[] {
  const values = (item.migrated ?? item.node).parameters;
  const meanings = new Map<string, Plain>();
  const settings: (Setting & { isChanged: boolean })[] = [];
  for (const [name, field] of Object.entries(item.node.description?.parameters ?? {})) {
    const key = field.key ?? name;
    const usual = toValue(field.default);
    const { value, units } = values.get(key) ?? { value: usual, units: null };
    const applies = Object.entries(field.when ?? {}).every(([other, test]) => {
      const given = meanings.get(other) ?? null;
      return "not" in test ? !test.not.includes(given) : test.includes(given);
    });
    const meant = meaning(field, applies ? value : usual);
    meanings.set(name, meant);
    const written = brief(naming(field, toPlain(value))).replace(/^(\[\]|\{\})$/, "");
    if (!applies || key === "results" || written === "") continue;
    const shown = typeof meant === "boolean" ? (meant ? "yes" : "no") : (field.choices?.[written] ?? written);
    const unit =
      typeof meant === "number" || (field.kind === "quantity" && isExpression(written))
        ? (units ?? field.units)
        : undefined;
    const text = shown.length > MOST_CHARACTERS ? `${shown.slice(0, MOST_CHARACTERS)}…` : shown;
    const label = labelOf(item, key);
    settings.push({
      name: label === item.node.title ? "" : label,
      text: unit ? `${text} ${unit}` : text,
      isChanged: meant !== meaning(field, usual) || (unit ?? field.units) !== field.units,
    });
  }
  const changed = settings.filter(({ isChanged }) => isChanged);
  // Of the settings at their defaults, numbers say more than the later choices do.
  const leading = settings
    .slice(0, MOST_SETTINGS)
    .filter(({ text }, index) => index === 0 || /^-?\d|^.$/.test(text));
  const chosen = new Set(
    [...new Set([...settings.slice(0, 1), ...changed, ...leading])].slice(0, MOST_SETTINGS),
  );
  const shown = settings.filter((setting) => chosen.has(setting)).map(({ name, text }) => ({ name, text }));
  const hidden = changed.filter((setting) => !chosen.has(setting)).length;
  return hidden > 0 ? [...shown, { name: `and ${hidden} more changed`, text: "" }] : shown;
}

/** The variables and tables that the steps name, for completion. */
export function namesIn(root: Chart): { variables: string[]; tables: string[] } {
  const [variables, tables] = [new Set<string>(), new Set<string>()];
  const note = (names: Set<string>, name: Value | undefined): void => {
    if (typeof name === "string" && /^[^$=\s]/.test(name)) names.add(name);
  };
  const entries = (value: Value | undefined): [string, Value][] => (value instanceof Map ? [...value] : []);
  for (const { item } of indexOf(root).values()) {
    const { parameters } = item.migrated ?? item.node;
    for (const [name] of entries(parameters.get("variables")?.value))
      note(variables, name.replaceAll("-", "_"));
    for (const key of ["variable", "variable name"]) note(variables, parameters.get(key)?.value);
    note(tables, parameters.get("table name")?.value);
    for (const [, target] of entries(parameters.get("results")?.value)) {
      const places = new Map(entries(target));
      note(variables, places.get("variable"));
      note(tables, places.get("table"));
    }
  }
  return { variables: [...variables], tables: [...tables] };
}
