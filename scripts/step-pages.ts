// The reference of steps in docs/steps/, as Markdown made from their definitions.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  type Condition,
  describeRegistry,
  type FieldDescription,
  MAIN_NAMESPACE,
  type ResultDefinition,
  type StepDescription,
} from "@seamm-ts/seamm-core";
import { discoverSteps } from "@seamm-ts/seamm-core/node";

export const REGENERATE = "scripts/pnpm step-reference";

interface Entry extends StepDescription {
  /** The step's function, and the module to import it from. */
  readonly exported: string;
  readonly module: string;
  readonly parent?: StepDescription;
}

const KINDS: Record<FieldDescription["kind"], string> = {
  choice: "",
  text: "Text",
  integer: "A whole number",
  number: "A number",
  quantity: "A quantity",
  flag: "`true`, `false`",
  value: "Any value",
  list: "A list",
  record: "An object",
  dictionary: "A dictionary",
};

const INTRODUCTION = `Each page gives a step's function, parameters and results. \`seamm steps NAME\` prints the same for any installed step,
plugins included. The pages are made from the steps' definitions: after changing one, run \`${REGENERATE}\`.

- **Parameter** is its name in code. Its key in a \`.flow\` file follows in brackets where that differs, and so does a choice's text.
- A quantity takes a number in the units of its default, or text with any [units](../units.md) of that kind, such as \`"25 degC"\`.
- A value may be an [expression](../expressions.md), such as \`"$T"\`, unless the page says that it is taken literally.
- A parameter that does not apply is not read, and keeps its default.
- The parameter \`results\` sends a result to a property, variable, table or JSON file ([flowcharts](../flowcharts.md)). In a
  property's name, \`{model}\` stands for the method or forcefield.`;

const prose = (text: string): string => text.replace(/[\\*_<[`]/g, "\\$&");
const code = (text: string): string => `\`${text}\``;
const literal = (value: unknown): string => code(JSON.stringify(value));
const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const slug = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]+/g, "-");
const titleOf = ({ name, parent }: Entry): string => (parent ? `${parent.name}: ${name}` : name);
const fileOf = (entry: Entry): string => `${slug(titleOf(entry).replace(/Step$/, ""))}.md`;
const link = (entry: Entry): string => `[${entry.name}](${fileOf(entry)})`;

/** A column that is empty throughout is left out. */
function table(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  const used = (_: string, column: number): boolean => rows.some((row) => row[column]);
  const line = (cells: readonly string[]): string =>
    `| ${cells
      .filter(used)
      .map((cell) => cell.replaceAll("|", "\\|"))
      .join(" | ")} |`;
  return [line(heading), `|${"---|".repeat(heading.filter(used).length)}`, ...rows.map(line)].join("\n");
}

function condition(when: Condition = {}): string {
  return Object.entries(when)
    .map(([name, test]) =>
      "not" in test
        ? `${code(name)} is not ${test.not.map(literal).join(" or ")}`
        : `${code(name)} is ${test.map(literal).join(" or ")}`,
    )
    .join(", and ");
}

function valuesOf(field: FieldDescription): string {
  const { kind, choices, words = [], min, above, max, item } = field;
  if (choices) {
    return Object.entries(choices)
      .map(([name, text]) => literal(name) + (name === text ? "" : ` (${prose(text)})`))
      .join(", ");
  }
  const bounds = Object.entries({ "≥": min, ">": above, "≤": max }).flatMap(([sign, bound]) =>
    bound === undefined ? [] : `${sign} ${bound}`,
  );
  return [
    field.difference ? "A difference of temperatures" : KINDS[kind],
    bounds.length > 0 && ` ${bounds.join(" and ")}`,
    words.length > 0 && `${kind === "text" ? ", such as" : ", or"} ${words.map(literal).join(", ")}`,
    item && `. Each item: ${valuesOf(item).replace(/^[A-Z]/, (first) => first.toLowerCase())}`,
    field.literal && ", taken literally",
  ]
    .filter(Boolean)
    .join("");
}

function defaultOf({ default: value, units, kind }: FieldDescription): string {
  if (value === undefined) return units ? `None (${prose(units)})` : "None";
  if (kind !== "quantity" || !units) return literal(value);
  return typeof value === "number" ? prose(`${value} ${units}`) : `${literal(value)} (${prose(units)})`;
}

function parameterRows(fields: StepDescription["parameters"], prefix = ""): string[][] {
  return Object.entries(fields).flatMap(([name, field]) => [
    [
      code(prefix + name) + (field.key === name ? "" : ` (${prose(field.key ?? name)})`),
      defaultOf(field),
      valuesOf(field),
      [prose(field.help ?? ""), field.when && `Only if ${condition(field.when)}.`].filter(Boolean).join(" "),
    ],
    ...parameterRows(field.fields ?? field.item?.fields ?? {}, `${prefix}${name}${field.item ? "[…]" : ""}.`),
  ]);
}

function resultRow([key, result]: [string, ResultDefinition]): string[] {
  const { description, type = "float", shape, units = "", property, propertyUnits, when } = result;
  return [
    code(key),
    prose(sentence(description)) + (when ? `. Only if ${condition(when)}.` : ""),
    prose(shape ? `${type} (${shape.join(" × ")})` : type),
    prose(units),
    property ? code(property) + (propertyUnits ? `, in ${prose(propertyUnits)}` : "") : "",
  ];
}

function page(entry: Entry, all: readonly Entry[]): string {
  const { description, exported, module, namespace, name, programs, subflowchart, defaultSteps } = entry;
  const { results: _, ...parameters } = entry.parameters;
  const parent = all.find((other) => entry.parent && other.subflowchart === namespace);
  const children = all.filter((other) => subflowchart !== MAIN_NAMESPACE && other.namespace === subflowchart);
  const facts = [
    `In code: ${code(exported)}, from ${code(module)}`,
    `In the registry: ${code(name)}, in ${code(namespace)}`,
    parent && `A sub-step of ${link(parent)}`,
    subflowchart && `Sub-steps: ${children.map(link).join(", ") || "any step of a main flowchart"}`,
    defaultSteps && `With no sub-steps it runs: ${defaultSteps.join(", ")}`,
    entry.loopsFrom && "Its second argument is the list of steps to repeat",
    programs.length > 0 && `Programs: ${programs.join(", ")}`,
  ].filter(Boolean);
  const sections = [
    ["Parameters", ["Parameter", "Default", "Values", "Meaning"], parameterRows(parameters)],
    [
      "Results",
      ["Result", "Meaning", "Type", "Units", "Property"],
      Object.entries(entry.results).map(resultRow),
    ],
  ] as const;
  return [
    `# ${titleOf(entry)}`,
    prose(description),
    facts.map((fact) => `- ${fact}`).join("\n"),
    ...sections.flatMap(([title, heading, rows]) =>
      rows.length > 0 ? [`## ${title}`, table(heading, rows)] : [],
    ),
    "[All steps, and how to read this page](README.md)",
  ].join("\n\n");
}

function index(all: readonly Entry[]): string {
  const sections = [...new Set([undefined, ...all.map(({ parent }) => parent)])].flatMap((parent) => [
    `## ${parent ? `Sub-steps of ${parent.name}` : "Steps"}`,
    table(
      ["Step", "In code", "Does"],
      all
        .filter((entry) => entry.parent === parent)
        .map((entry) => [link(entry), code(entry.exported), prose(entry.description)]),
    ),
  ]);
  return ["# Reference of steps", INTRODUCTION, ...sections].join("\n\n");
}

/** Follows a step's entry point in its `package.json` to the import that a user writes. */
function importOf(origin: string, { namespace, name }: StepDescription): Pick<Entry, "exported" | "module"> {
  const path = createRequire(import.meta.url).resolve(`${origin}/package.json`);
  const manifest: { seamm: Record<string, Record<string, string>>; exports: Record<string, unknown> } =
    JSON.parse(readFileSync(path, "utf8"));
  const [file, exported = "default"] = manifest.seamm[namespace]![name]!.split("#");
  const entry = Object.keys(manifest.exports).find((key) =>
    JSON.stringify(manifest.exports[key]).includes(`"${file}"`),
  );
  if (!entry) throw new Error(`${origin} does not export ${file}, which holds the step "${name}"`);
  return { exported, module: origin + entry.slice(1) };
}

/** The text of each page, by its file's name. Only the built-in steps have one. */
export async function stepPages(): Promise<Map<string, string>> {
  const { steps, warnings } = await describeRegistry(discoverSteps());
  const isBuiltIn = (text: string): boolean => text.includes("@seamm-ts/");
  if (warnings.some(isBuiltIn)) throw new Error(warnings.join("\n"));
  const builtIn = steps.filter(({ origin }) => isBuiltIn(origin));
  const all = builtIn.map(({ description, origin }): Entry => {
    const { namespace } = description;
    const parent = builtIn.find(
      (it) => namespace !== MAIN_NAMESPACE && it.description.subflowchart === namespace,
    );
    return { ...description, ...importOf(origin, description), parent: parent?.description };
  });
  const pages = [["README.md", index(all)], ...all.map((entry) => [fileOf(entry), page(entry, all)])];
  return new Map(pages.map(([file, text]) => [file!, `<!-- Written by ${REGENERATE} -->\n\n${text}\n`]));
}
