import {
  alignColumns,
  type FieldDescription,
  MAIN_NAMESPACE,
  type StepDescription,
  unknownWord,
} from "@seamm-ts/seamm-core";
import { installedSteps, isPlugin, plainName } from "../installed-steps.js";
import type { Command } from "../main.js";
import { expectWords } from "../options.js";
import { print, printJson } from "../terminal.js";
import { COMMANDS, UsageError } from "../usage.js";

type Listed = StepDescription & { readonly package: string };

export const stepsCommand: Command<typeof COMMANDS.steps> = async ({ options, words }) => {
  expectWords(COMMANDS.steps, words, 0, 1);
  const [wanted] = words;
  const all = (await installedSteps()).map(({ description, origin }) => ({
    ...description,
    package: origin,
  }));
  const steps = wanted === undefined ? all : named(wanted, all);
  if (wanted !== undefined && steps.length === 0)
    throw new UsageError(
      unknownWord(
        "step",
        wanted,
        all.map(({ name }) => name),
      ),
    );

  if (options.json) printJson(steps);
  else print(wanted === undefined ? overview(steps) : steps.map(details).join("\n\n"));
  return 0;
};

/** The steps that `NAME` or `PARENT/NAME` stands for. A shorter namespace comes first, so the main one leads. */
function named(wanted: string, all: readonly Listed[]): Listed[] {
  const namesOf = (step: Listed): string[] => {
    const parents = all.filter(
      ({ subflowchart }) => step.namespace !== MAIN_NAMESPACE && subflowchart === step.namespace,
    );
    return ["", ...parents.map(({ name }) => `${name}/`)].flatMap((prefix) => [
      prefix + step.name,
      prefix + step.title,
    ]);
  };
  return all
    .filter((step) => namesOf(step).map(plainName).includes(plainName(wanted)))
    .sort((a, b) => a.namespace.length - b.namespace.length);
}

function overview(steps: readonly Listed[]): string {
  const namespaces = [...new Set([MAIN_NAMESPACE, ...steps.map(({ namespace }) => namespace)])];
  const sections = namespaces.map((namespace) => {
    const parent = steps.find(({ subflowchart }) => subflowchart === namespace);
    const heading = namespace === MAIN_NAMESPACE ? "Steps" : `Sub-steps${parent ? ` of ${parent.name}` : ""}`;
    const rows = steps
      .filter((step) => step.namespace === namespace)
      .map(({ name, description, package: origin }) => [
        `  ${name}`,
        isPlugin(origin) ? `${description} [${origin}]` : description,
      ]);
    return `${heading} (${namespace}):\n${alignColumns(rows)}`;
  });
  return [...sections, '"seamm steps NAME" lists a step\'s parameters and results.'].join("\n\n");
}

function details({ name, namespace, description, parameters, results }: StepDescription): string {
  const resultRows = Object.entries(results).map(([key, result]) => [
    `  ${key}`,
    result.units ?? "",
    result.description,
  ]);
  return [
    `${name} (${namespace}): ${description}`,
    Object.keys(parameters).length > 0
      ? `Parameters:\n${Object.entries(parameters).map(describeParameter).join("\n")}`
      : "",
    resultRows.length > 0 ? `Results:\n${alignColumns(resultRows)}` : "",
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeParameter([name, field]: [string, FieldDescription]): string {
  const { key, kind, units, help, choices = {}, words = [] } = field;
  const facts = [
    key === name ? "" : `"${key}" in a .flow file`,
    kind,
    field.default === undefined
      ? "optional"
      : `default ${JSON.stringify(field.default)}${units ? ` ${units}` : ""}`,
  ];
  const values = [...Object.keys(choices), ...words];
  const lines = [
    help,
    values.length > 0 ? `${kind === "choice" ? "One of" : "Such as"}: ${values.join(", ")}` : "",
  ];
  return [`  ${name} (${facts.filter(Boolean).join("; ")})`, ...lines.filter(Boolean)].join("\n      ");
}
