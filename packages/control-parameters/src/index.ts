import {
  alignColumns,
  defineStep,
  dictionary,
  type JobInput,
  messageOf,
  type StepContext,
  str,
  type Value,
  type Values,
} from "@seamm-ts/seamm-core";
import { helpText } from "./help.js";
import { distinct, readInputs } from "./inputs.js";
import { Variable, variableField } from "./variable.js";

const parameters = {
  variables: dictionary(variableField, {
    literal: true,
    editor: "variables",
    help: "The flowchart's control parameters, by name.",
  }),
};

function variablesOf(...uses: readonly Partial<Values<typeof parameters>>[]): Variable[] {
  return uses.flatMap(({ variables = [] }) =>
    [...variables].map(([name, definition]) => new Variable(name, definition)),
  );
}

function inputOf(variable: Variable, inputs: ReadonlyMap<string, JobInput>): JobInput | undefined {
  const value = variable.defaultValue();
  return inputs.get(variable.identifier) ?? (value === undefined ? undefined : { value, source: "default" });
}

/** A relative path is from the caller's folder, or after `job:` from the job's. */
function toPaths(value: Value, context: StepContext): Value {
  if (Array.isArray(value)) return value.map((item) => toPaths(item, context));
  const name = str(value);
  return name.startsWith("job:")
    ? context.path(name.slice(4).replace(/^\/+/, ""), "job")
    : context.path(name, "caller");
}

/**
 * The Parameters step, which gives a flowchart a command line:
 * `controlParameters({ variables: { SMILES: { optional: false }, T: { type: "float", default: 298.15 } } })`.
 */
export const controlParameters = defineStep({
  name: "Parameters",
  group: "Control",
  description: "Sets variables from the command line, the environment, a control file or their defaults.",
  python: {
    step: "control_parameters_step.control_parameters.ControlParameters",
    parameters: "control_parameters_step.control_parameters_parameters.ControlParametersParameters",
  },
  parameters,
  commandLine: {
    options: (uses) =>
      variablesOf(...uses).flatMap(({ name, definition }) => (definition.optional ? name : [])),
    help: (uses, command) => helpText(distinct(variablesOf(...uses)), command),
    read: (uses, invocation) => readInputs(variablesOf(...uses), invocation),
  },

  check(checker, values) {
    for (const variable of variablesOf(values)) {
      const { name, identifier, definition } = variable;
      let input: JobInput | undefined;
      try {
        if (!/^[^\s=-][^\s=]*$/.test(name))
          throw new Error('a name cannot be empty, start with "-", or hold a space or "="');
        for (const word of definition.choices) variable.convert(word);
        input = inputOf(variable, checker.inputs ?? new Map());
        // With every input read, an option that has no value and no default is known to stay unset.
        if (checker.inputs && !input) continue;
      } catch (error) {
        checker.problem(`in the definition of "${name}": ${messageOf(error)}`, "variables");
      }
      if (checker.isDefined(identifier) && !definition.overwrite) continue;
      checker.define(identifier, checker.inputs && definition.type !== "file" ? input?.value : undefined);
    }
  },

  run(context, values) {
    const rows = variablesOf(values).map((variable) => {
      const { identifier, definition } = variable;
      const input = inputOf(variable, context.inputs);
      const existing = context.variables.get(identifier);
      if (existing !== undefined && !(input && definition.overwrite)) {
        if (context.inputs.has(identifier) && str(existing) !== str(input?.value ?? null)) {
          context.warn(
            `${variable.label} is not used, since ${identifier} has a value already and "overwrite" is No`,
          );
        }
        return [identifier, str(existing), "(set already)"];
      }
      if (!input) return [identifier, "", "(not set)"];
      const value = definition.type === "file" ? toPaths(input.value, context) : input.value;
      context.variables.set(identifier, value);
      return [identifier, str(value), `(${input.source})`];
    });
    if (rows.length > 0) context.print(alignColumns(rows));
  },
});
