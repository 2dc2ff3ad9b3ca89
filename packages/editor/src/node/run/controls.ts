// A flowchart's control parameters as a form, and that form's values as its command line.
import {
  type Flowchart,
  type JobInput,
  MAIN_NAMESPACE,
  type Node,
  parseBoolean,
  type Registry,
  type Stage,
  splitWords,
  str,
  type Value,
} from "@seamm-ts/seamm-core";
import type { Site } from "@seamm-ts/seamm-core/node";
import type { Control, ControlValues } from "../../protocol.js";
import { Refusal } from "../refusal.js";

/** An entry of the Parameters step's `variables`. */
interface Declaration extends Pick<Control, "type" | "help" | "choices"> {
  readonly optional: boolean;
  readonly nargs: number | string;
  readonly default: string;
}

/** How a run is given the form's values. */
export interface Launch {
  readonly args: readonly string[];
  /** Added to the environment. */
  readonly environment: Readonly<Record<string, string>>;
}

type Read = (launch: Launch) => { inputs: ReadonlyMap<string, JobInput>; problems: readonly string[] };

const COUNTS: Readonly<Record<string, readonly [number, number | null]>> = {
  "an optional value": [0, 1],
  "zero or more values": [0, null],
  "one or more values": [1, null],
};

const identifierOf = (name: string): string => name.replaceAll("-", "_");
const isText = ({ type }: Pick<Control, "type">): boolean => type === "str" || type === "file";
const yesOrNo = (isYes: boolean | undefined): string => (isYes ? "yes" : "no");
const nodesOf = (stages: readonly Stage[]): Node[] =>
  stages.flatMap(({ node, body = [] }) => [node, ...nodesOf(body)]);

function wordsOf(value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap(wordsOf);
  return [typeof value === "boolean" ? yesOrNo(value) : str(value)];
}

function defaultWords({ default: text, type }: Declaration, isList: boolean): string[] {
  if (text.trim() === "" || (isList && text === "[]")) return type === "bool" && !isList ? ["no"] : [];
  if (isText({ type })) return isList ? splitWords(text) : [text];
  const words = text.match(/[^\s,"'[\]]+/g) ?? [];
  return type === "bool" ? words.map((word) => yesOrNo(parseBoolean(word))) : isList ? words : [text.trim()];
}

function toControl(name: string, declaration: Declaration, input: JobInput | undefined): Control {
  const { type, help, choices, optional, nargs } = declaration;
  const [min, max] = typeof nargs === "number" ? [nargs, nargs] : (COUNTS[nargs] ?? [1, 1]);
  const isList = typeof nargs === "number" || max === null;
  // A positional that must be given has no use for its default.
  const fallback = !optional && min > 0 && type !== "bool" ? [] : defaultWords(declaration, isList);
  const initial = input ? wordsOf(input.value) : fallback;
  return { name, type, help, choices, isPositional: !optional, isList, min, max, initial };
}

/** The command line of one flowchart. */
export class Controls {
  private constructor(
    readonly list: readonly Control[],
    private readonly read: Read,
  ) {}

  static async of(chart: Flowchart, registry: Registry, site: Site): Promise<Controls> {
    const definition = await registry.load(MAIN_NAMESPACE, "Parameters");
    const resolved = nodesOf(chart.stages())
      .filter(({ name }) => definition && name === definition.name)
      .map((node) => node.parameters.resolve(definition?.parameters ?? {}, () => undefined));
    // What is wrong with the step itself is reported by the check.
    const uses = resolved.filter(({ problems }) => problems.length === 0).map(({ values }) => values);
    const read: Read = ({ args, environment }) =>
      definition?.commandLine?.read(uses, {
        args,
        environment: { ...site.environment, ...environment },
        files: site.files,
        variables: new Map(),
      }) ?? { inputs: new Map(), problems: [] };

    const { inputs } = read({ args: [], environment: {} });
    const controls = new Map<string, Control>();
    for (const use of uses) {
      for (const [name, declaration] of use.variables as ReadonlyMap<string, Declaration>) {
        const identifier = identifierOf(name);
        if (!controls.has(identifier))
          controls.set(identifier, toControl(name, declaration, inputs.get(identifier)));
      }
    }
    return new Controls([...controls.values()], read);
  }

  /** The values that an earlier command line gave. */
  valuesOf(args: readonly string[]): ControlValues {
    const { inputs } = this.read({ args, environment: {} });
    return Object.fromEntries(
      this.list.flatMap(({ name }) => {
        const input = inputs.get(identifierOf(name));
        return input?.source === "command line" ? [[name, wordsOf(input.value)]] : [];
      }),
    );
  }

  /** Writes values as a command line. It reads that back, and throws if any value would not arrive as it was entered. */
  launch(values: ReadonlyMap<string, readonly string[]>): Launch {
    const options: string[] = [];
    const positionals: string[] = [];
    const environment: Record<string, string> = {};
    for (const control of this.list) {
      const { name, isPositional } = control;
      const words = values.get(name);
      if (isPositional) positionals.push(...(words ?? (control.min > 0 ? control.initial : [])));
      else if (words?.length === 1) options.push(`--${name}=${words[0]}`);
      else if (words && isText(control) && words.some((word) => word.startsWith("-"))) {
        // The command line has no way to put what looks like an option among an option's several values.
        const quoted = words.map((word) => (word.includes('"') ? `'${word}'` : `"${word}"`));
        environment[`SEAMM_${identifierOf(name)}`] = `[${quoted.join(", ")}]`;
      } else if (words) options.push(`--${name}`, ...words);
    }
    const launch = {
      args: positionals.length > 0 ? [...options, "--", ...positionals] : options,
      environment,
    };
    this.#verify(launch, values);
    return launch;
  }

  #verify(launch: Launch, values: ReadonlyMap<string, readonly string[]>): void {
    const { inputs, problems } = this.read(launch);
    if (problems.length > 0) throw new Refusal(400, problems.join("\n"));
    for (const control of this.list) {
      const words = values.get(control.name);
      if (!words) continue;
      if (control.isPositional && words.length === 0 && control.initial.length > 0)
        throw new Refusal(400, `${control.name} cannot be left empty, since its default would be used`);
      const arrived = wordsOf(inputs.get(identifierOf(control.name))?.value ?? []);
      if (
        arrived.length === words.length &&
        (!isText(control) || arrived.every((word, at) => word === words[at]))
      )
        continue;
      throw new Refusal(
        400,
        control.isPositional
          ? `the values of ${control.name} cannot be told from those of the other positional parameters: fill those in, or make it optional in the Parameters step`
          : `the values of ${control.name} cannot be passed on as they are: leave out their quotes or leading dashes`,
      );
    }
  }
}
