import type { Fields, Values } from "../parameters/field.js";
import type { CommandLine, Invocation, JobInput } from "../steps/command-line.js";
import { fieldsOf } from "../steps/step.js";
import { allSteps, definitionsOf, type PlannedStep } from "./plan.js";

/** A flowchart's own command line. */
export interface FlowchartCommandLine {
  readonly options: readonly string[];
  help(command: string): string;
  read(invocation: Invocation): { inputs: Map<string, JobInput>; problems: string[] };
}

/** Gathers the steps that read the command line, so that it is read once for all of them. */
export function commandLineOf(plan: readonly PlannedStep[]): FlowchartCommandLine {
  const [definition, other] = definitionsOf(plan).filter(({ commandLine }) => commandLine);
  const reader = definition?.commandLine ?? NO_ARGUMENTS;
  const resolved = allSteps(plan)
    .filter(({ node }) => definition && node.definition === definition)
    .map(({ node }) => node.parameters.resolve(fieldsOf(definition!), () => undefined));
  // A step with bad parameters is reported by the check, and what it would take from the command line is unknown.
  const uses = resolved
    .filter(({ problems }) => problems.length === 0)
    .map(({ values }) => values as Values<Fields>);
  return {
    options: reader.options(uses),
    help: (command) => reader.help(uses, command),
    read(invocation) {
      if (other)
        return {
          inputs: new Map(),
          problems: [`${definition?.name} and ${other.name} both read the command line`],
        };
      return uses.length < resolved.length
        ? { inputs: new Map(), problems: [] }
        : reader.read(uses, invocation);
    },
  };
}

const NO_ARGUMENTS: CommandLine<unknown> = {
  options: () => [],
  help: (_, command) => `Usage: ${command}\n\nThis flowchart takes no arguments.`,
  read: (_, { args, files }) => ({
    inputs: new Map(),
    problems: [...args.slice(0, 1), ...files.filter((file) => file.explicit).map((file) => file.path)].map(
      (word) =>
        `it has no Parameters step, so it cannot use "${word}" (options of seamm itself go before the flowchart)`,
    ),
  }),
};
