import { alignColumns } from "@seamm-ts/seamm-core";
import { environmentName } from "./inputs.js";
import type { Variable } from "./variable.js";

/** Such as `FLOAT`, `[FLOAT]` or `FLOAT FLOAT`. */
function placeholders({ min, max }: Variable, word: string): string {
  if (max > 4 && max === min) return `${word} (${max} times)`;
  const required = Array<string>(min).fill(word);
  return [...required, ...(max === min ? [] : [max === 1 ? `[${word}]` : `[${word} ...]`])].join(" ");
}

function row(variable: Variable): string[] {
  const { optional, type, choices, help, default: given } = variable.definition;
  const values = variable.isSwitch ? "[yes|no]" : placeholders(variable, type.toUpperCase());
  const notes = [
    !optional && type !== "str" ? type : "",
    choices.length > 0 ? `one of ${choices.join(", ")}` : "",
    given && (optional || variable.min === 0) ? `default: ${given}` : "",
  ].filter(Boolean);
  return [
    `  ${variable.label}${optional ? ` ${values}` : ""}`,
    `${help}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`.trim(),
  ];
}

/** The text of a flowchart's `--help`. */
export function helpText(variables: readonly Variable[], command: string): string {
  const options = variables.filter(({ definition }) => definition.optional);
  const positionals = variables.filter(({ definition }) => !definition.optional);
  const usage = [
    command,
    ...positionals.map((variable) => placeholders(variable, variable.name)),
    options.length > 0 ? "[options]" : "",
  ];
  const sections = [`Usage: ${usage.join(" ").trim()}`];
  if (positionals.length > 0) sections.push(`Arguments:\n${alignColumns(positionals.map(row))}`);
  if (options[0]) {
    sections.push(
      `Options:\n${alignColumns(options.map(row))}`,
      `An option can also come from the environment (${environmentName(options[0])}=...), or else from a line such as\n` +
        `"${options[0].name} = ..." in the file given with --control-file, or in seamm.ini.`,
    );
  }
  return sections.join("\n\n");
}
