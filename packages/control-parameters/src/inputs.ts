import {
  didYouMean,
  type Invocation,
  iniSection,
  type JobInput,
  messageOf,
  parseIni,
  type SettingsFile,
} from "@seamm-ts/seamm-core";
import { splitArguments } from "./arguments.js";
import { toIdentifier, unquote, type Variable } from "./variable.js";

/** Text for a parameter, not yet checked. */
interface Given {
  readonly source: string;
  words(): readonly string[];
}

/** The first declaration of each name. */
export function distinct(variables: readonly Variable[]): Variable[] {
  const first = new Map<string, Variable>();
  for (const variable of variables)
    if (!first.has(variable.identifier)) first.set(variable.identifier, variable);
  return [...first.values()];
}

export function environmentName({ identifier }: Variable): string {
  return `SEAMM_${identifier.toUpperCase()}`;
}

/** Reads the values that were given: the command line's, over the environment's, over those of the files. */
export function readInputs(
  declared: readonly Variable[],
  { args, environment, files, variables: existing }: Invocation,
): { inputs: Map<string, JobInput>; problems: string[] } {
  const variables = distinct(declared);
  const options = variables.filter(({ definition }) => definition.optional);
  const given = new Map<Variable, Given>();
  const problems: string[] = [];

  for (const file of files) readFile(file, variables, given, problems);
  for (const option of options) {
    // Of the parameters "T" and "t", only the first answers to SEAMM_T.
    const isTaken = options.some(
      (other) => other !== option && `SEAMM_${other.identifier}` === environmentName(option),
    );
    const source = [isTaken ? "" : environmentName(option), `SEAMM_${option.identifier}`].find(
      (name) => environment[name],
    );
    if (source) given.set(option, { source, words: () => option.split(environment[source]!) });
  }
  const commandLine = splitArguments(
    args,
    variables,
    ({ identifier, definition }) => existing.has(identifier) && !definition.overwrite,
  );
  problems.push(...commandLine.problems);
  for (const [variable, words] of commandLine.words) {
    // An optional value that is left out asks for the default.
    if (words.length === 0 && variable.min === 0 && !variable.isList) given.delete(variable);
    else given.set(variable, { source: "command line", words: () => words });
  }

  const inputs = new Map<string, JobInput>();
  for (const variable of declared) {
    const first = variables.find(({ identifier }) => identifier === variable.identifier)!;
    const { source, words } = given.get(first) ?? {};
    try {
      if (
        (["type", "nargs", "optional"] as const).some(
          (key) => variable.definition[key] !== first.definition[key],
        )
      ) {
        throw new Error(
          "it is declared twice, with another type or number of values: make the two agree, or rename one",
        );
      }
      if (source && words) inputs.set(variable.identifier, { source, value: variable.read(words()) });
    } catch (error) {
      problems.push(
        `${variable.label}${source && source !== "command line" ? ` (from ${source})` : ""}: ${messageOf(error)}`,
      );
    }
  }
  return { inputs, problems: [...new Set(problems)] };
}

function readFile(
  file: SettingsFile,
  variables: readonly Variable[],
  given: Map<Variable, Given>,
  problems: string[],
): void {
  const all = parseIni(file.text);
  const entries = iniSection(all, "SEAMM");
  // seamm.ini serves every flowchart and program, but a file named for this run holds nothing else.
  const complain = (line: number, message: string): void => {
    if (file.explicit) problems.push(`${file.path}, line ${line}: ${message}`);
  };
  const read = new Set(entries);
  const stray = all.find((entry) => !read.has(entry));
  if (stray) complain(stray.line, `the section [${stray.section}] is not read: use [SEAMM], or no section`);

  for (const { key, value, line } of entries) {
    const name = toIdentifier(key);
    const variable =
      variables.find(({ identifier }) => identifier === name) ??
      variables.find(({ identifier }) => identifier.toLowerCase() === name.toLowerCase());
    if (!variable) {
      complain(
        line,
        `the flowchart has no parameter "${key}"${didYouMean(
          key,
          variables.map((other) => other.name),
        )}`,
      );
    } else if (!variable.definition.optional) {
      complain(line, `${variable.name} is positional: give it on the command line`);
    } else if (value || variable.min > 0 || variable.isList || variable.isSwitch) {
      const words = (): string[] => {
        if (value) return variable.split(variable.isList ? value : unquote(value));
        return variable.isSwitch && value === undefined ? ["yes"] : [];
      };
      given.set(variable, { source: `${file.path}, line ${line}`, words });
    }
  }
}
