import { Flowchart } from "../flowchart/flowchart.js";
import { Node } from "../flowchart/node.js";
import { readParameters } from "../flowchart/read.js";
import { describeFields, encodeFields } from "../parameters/collections.js";
import type { FieldDescription, Fields, Inputs, Values } from "../parameters/field.js";
import { Parameters } from "../parameters/parameters.js";
import { parseJson, stringifyJson } from "../values/json.js";
import { toValue, type Value } from "../values/value.js";
import { checkDefinition } from "./check-definition.js";
import type { CommandLine } from "./command-line.js";
import type { Checker, StepContext } from "./context.js";
import type { Program } from "./executor.js";
import { type ResultDefinitions, type ResultTargets, type ResultValue, resultsField } from "./results.js";

/** The namespace of the steps of a main flowchart. */
export const MAIN_NAMESPACE = "org.molssi.seamm";

/** What a step returns. The runner stores the results where the flowchart asks. */
export interface Outcome<R extends ResultDefinitions = ResultDefinitions> {
  readonly results?: { readonly [Key in keyof R]?: ResultValue };
  /** What `{model}` stands for in the names of properties, variables and columns. */
  readonly model?: string;
  /** `false` if the results are not those of the current configuration, so must not become its properties. */
  readonly properties?: boolean;
}

/** What a step needs to read a file from an older version. */
export interface Migration {
  readonly parameters: Parameters;
  /** Format 1.0 keeps some settings as attributes of the node. */
  attribute(name: string): Value | undefined;
  /** Warns that the flowchart no longer means quite what it did. */
  report(message: string): void;
}

/** Everything about a step, declared once. */
export interface StepDefinition<F extends Fields = Fields, R extends ResultDefinitions = ResultDefinitions> {
  /** The name in the registry, and the `extension` in a `.flow` file. */
  readonly name: string;
  /** The default is the main namespace. */
  readonly namespace?: string;
  readonly title?: string;
  /** Its menu in an editor. */
  readonly group?: string;
  readonly description: string;
  readonly version?: string;
  /** The dotted names of the same step's classes in Python SEAMM, which it needs to read the file. */
  readonly python?: {
    readonly step: string;
    readonly parameters?: string;
    /** `false` if that step has no `results`, which are then written where Python does not look. */
    readonly results?: false;
  };
  /** A parameter's `when` can refer to those before it. */
  readonly parameters?: F;
  /** Whether to warn of a parameter that is not at its default, but does not apply. */
  readonly warnsOfUnused?: boolean;
  readonly results?: R;
  /** The outside programs that it needs. They are looked for before the first step runs. */
  readonly programs?: readonly Program[];
  /** The namespace of its sub-steps, if it has a sub-flowchart. */
  readonly subflowchart?: string;
  /** What runs in place of an empty sub-flowchart. Its nodes may be made by name, for the registry to find. */
  defaultSteps?(parameters: Parameters): readonly Node[];
  /** For a loop, whose sub-steps are its body in the same flowchart: the step that the body returns to. */
  readonly loopsFrom?: () => Node;
  /** For a step that gives the flowchart its command line. */
  readonly commandLine?: CommandLine<Values<F>>;
  /** Brings the parameters of an older file up to date. It must do no harm to those that are. */
  migrate?(migration: Migration): void;
  /** Reports problems and declares variables before anything runs. It gets only the values known by then. */
  check?(checker: Checker, parameters: Partial<Values<F>>): void | Promise<void>;
  // biome-ignore lint/suspicious/noConfusingVoidType: a step without results has no return statement
  run(context: StepContext, parameters: Values<F>): Outcome<R> | void | Promise<Outcome<R> | void>;
}

/** What the author of a flowchart may give a step. */
export type StepInputs<F extends Fields, R extends ResultDefinitions> = Inputs<F> & {
  readonly results?: ResultTargets<R>;
};

/** A step. Calling it makes a node to add to a flowchart. */
export interface Step<F extends Fields = Fields, R extends ResultDefinitions = ResultDefinitions> {
  (parameters?: StepInputs<F, R>): Node;
  readonly definition: StepDefinition<F, R>;
}

/** A step with a sub-flowchart, or a loop with its body. */
export interface ParentStep<F extends Fields = Fields, R extends ResultDefinitions = ResultDefinitions> {
  (steps: readonly Node[]): Node;
  (parameters: StepInputs<F, R>, steps: readonly Node[]): Node;
  readonly definition: StepDefinition<F, R>;
}

type None = Record<never, never>;

/** Declares a step. */
export function defineStep<F extends Fields = None, R extends ResultDefinitions = None>(
  definition: StepDefinition<F, R> & ({ readonly subflowchart: string } | { readonly loopsFrom: () => Node }),
): ParentStep<F, R>;
export function defineStep<F extends Fields = None, R extends ResultDefinitions = None>(
  definition: StepDefinition<F, R>,
): Step<F, R>;
export function defineStep(definition: StepDefinition): Step | ParentStep {
  checkDefinition(definition);
  const fields = fieldsOf(definition);
  const create = (first: object = {}, second: readonly Node[] = []): Node => {
    if (first instanceof Node || second instanceof Node)
      throw new TypeError(`the steps inside ${definition.name} go in a list: [first(), second()]`);
    if (typeof first !== "object")
      throw new TypeError(`${definition.name} takes its parameters by name, in an object`);
    const [inputs, steps]: [object, readonly Node[]] = Array.isArray(first) ? [{}, first] : [first, second];
    return new Node({
      name: definition.name,
      title: definition.title,
      definition,
      parameters: new Parameters(encodeFields(fields, { ...inputs })),
      subflowchart: definition.subflowchart ? new Flowchart().add(...steps) : undefined,
      loop: definition.loopsFrom && { join: definition.loopsFrom(), body: steps },
    });
  };
  return Object.assign(create, { definition });
}

/** A step's parameters, with `results` if it has any. */
export function fieldsOf({ parameters, results, python }: StepDefinition): Fields {
  return { ...parameters, ...(results && { results: resultsField(results, python?.results) }) };
}

/** A step's definition as plain JSON. */
export interface StepDescription {
  readonly namespace: string;
  readonly name: string;
  readonly title: string;
  readonly group: string;
  readonly description: string;
  readonly parameters: Readonly<Record<string, FieldDescription>>;
  readonly results: ResultDefinitions;
  readonly programs: readonly string[];
  readonly subflowchart?: string;
  readonly version?: string;
  readonly python?: StepDefinition["python"];
  /** The parameters of a new node, as the JSON text of a `.flow` file, in which `1` and `1.0` differ. */
  readonly defaults?: string;
  /** For a loop, the name of the step that its body returns to. */
  readonly loopsFrom?: string;
  /** The titles of what runs in place of an empty sub-flowchart, at the default parameters. */
  readonly defaultSteps?: readonly string[];
}

/** All that an editor or a help page needs of a step, with none of its code. */
export function describeStep(definition: StepDefinition): StepDescription {
  const {
    namespace = MAIN_NAMESPACE,
    name,
    title = name,
    group = "Other",
    results = {},
    subflowchart,
    version,
    python,
  } = definition;
  const defaults = encodeFields(fieldsOf(definition), {});
  const defaultSteps = definition.defaultSteps?.(new Parameters(defaults)).map((node) => node.title);
  return {
    namespace,
    name,
    title,
    group,
    description: String(definition.description ?? ""),
    parameters: describeFields(fieldsOf(definition)),
    results,
    programs: definition.programs?.map((program) => program.name) ?? [],
    ...(subflowchart && { subflowchart }),
    ...(version && { version }),
    ...(python && { python }),
    defaults: stringifyJson(new Map([...defaults].map(([key, stored]) => [key, toValue(stored, "float")]))),
    ...(definition.loopsFrom && { loopsFrom: definition.loopsFrom().name }),
    ...(defaultSteps && { defaultSteps }),
  };
}

/** A node at its defaults, made without the step's code. It is written as the step's own node would be. */
export function createNode(description: StepDescription): Node {
  return new Node({
    name: description.name,
    title: description.title,
    description,
    parameters: new Parameters(readParameters(parseJson(description.defaults ?? "{}"), description.name)),
    subflowchart: description.subflowchart ? new Flowchart() : undefined,
  });
}
