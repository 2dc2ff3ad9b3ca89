import { areCompatible } from "@seamm-ts/units";
import { messageOf, type Problem } from "../errors.js";
import { parseExpression } from "../expression/index.js";
import type { JobInput } from "../steps/command-line.js";
import type { Checker } from "../steps/context.js";
import type { Executor, Installation, Program } from "../steps/executor.js";
import type { ResolvedTargets, ResultDefinitions } from "../steps/results.js";
import { fieldsOf } from "../steps/step.js";
import { didYouMean, unknownWord } from "../suggest.js";
import { isDictionary, type Value } from "../values/value.js";
import { findAlternative } from "./alternatives.js";
import { type Access, carriedForward } from "./dependence.js";
import type { PlannedStep } from "./plan.js";
import { STRUCTURE } from "./track.js";

/** The variables that every job has. */
export const BUILT_IN_VARIABLES: readonly string[] = ["_system_db", "_start_time", "_job_id"];

export interface CheckSettings extends Partial<Pick<Checker, "environment" | "folders" | "allowsScripts">> {
  /** Without one, programs are not looked for. */
  readonly executor?: Executor;
  readonly inputs?: ReadonlyMap<string, JobInput>;
  readonly variables?: ReadonlyMap<string, Value>;
}

/** Finds all that is wrong with a plan. It follows the variables, so a value known by now is checked as if it were written out. */
export async function checkPlan(plan: readonly PlannedStep[], settings: CheckSettings): Promise<Problem[]> {
  const walk = new Walk(settings);
  await walk.steps(plan);
  const missing = await Promise.all(walk.programs.values());
  return [...walk.problems, ...missing.flatMap((found) => ("message" in found ? [found] : []))];
}

type Place = Pick<Problem, "step" | "title">;

const nameOf = ({ step, title }: Place): string => `step ${step} (${title})`;

class Walk {
  readonly problems: Problem[] = [];
  readonly programs = new Map<string, Promise<Installation | Problem>>();
  /** A variable that will exist, but whose value is not known yet, maps to undefined. */
  readonly #variables = new Map<string, Value | undefined>(
    BUILT_IN_VARIABLES.map((name) => [name, undefined]),
  );
  /** Names with `{model}` in them, as the text before and after it. */
  readonly #templates: string[][] = [];
  /** While true, the walk only notes which variables the steps set. */
  #rehearsing = false;
  readonly #accesses: Access[] = [];

  constructor(private readonly settings: CheckSettings) {
    for (const [name, value] of settings.variables ?? []) this.#variables.set(name, value);
  }

  async steps(steps: readonly PlannedStep[]): Promise<void> {
    for (const step of steps) await this.#step(step);
  }

  async #step(step: PlannedStep): Promise<void> {
    const { node, label, steps, isLoop, problem } = step;
    const place = { step: label, title: node.title };
    const checker = this.#checker(place, step.usesDefaultSteps ? [] : steps);
    const { definition } = node;
    if (problem) checker.problem(problem);
    let firstAccess = this.#accesses.length;
    if (definition) {
      for (const program of definition.programs ?? []) void checker.installation(program);
      const { values, problems } = node.parameters.resolve(fieldsOf(definition), (source, key) =>
        this.#evaluate(source, key, checker, place),
      );
      // A loop reads its parameters once, and sets its variables in each iteration.
      firstAccess = this.#accesses.length;
      for (const { message, parameter } of problems) checker.problem(message, parameter);
      try {
        await definition.check?.(checker, values);
      } catch (error) {
        checker.problem(messageOf(error));
      }
      if (definition.results)
        checkTargets(definition.results, values.results as ResolvedTargets | undefined, checker);
    }
    // An iteration sees what the one before it set, anywhere in the body.
    if (isLoop && !this.#rehearsing) {
      this.#rehearsing = true;
      await this.steps(steps);
      this.#rehearsing = false;
    }
    await this.steps(steps);
    // What a step needs of the loops around it does not bind its own iterations.
    const own = (access: Access): boolean => access.kind === "serial" && access.step === nameOf(place);
    if (steps.length > 0 && !this.#rehearsing) {
      const accesses = this.#accesses.slice(firstAccess).filter((access) => !own(access));
      step.serialReason = carriedForward(accesses);
      step.makesStructure = accesses.some((access) => access.kind === "write" && access.key === STRUCTURE);
    }

    // Read from the file, so that a step that is unknown or has a bad parameter causes no false reports further on.
    const targets = node.parameters.get("results")?.value;
    for (const target of isDictionary(targets) ? targets.values() : []) {
      const variable = isDictionary(target) ? target.get("variable") : undefined;
      if (typeof variable === "string") checker.define(variable);
    }
  }

  #evaluate(source: string, key: string, checker: Checker, place: Place): Value | undefined {
    try {
      const expression = parseExpression(source);
      for (const name of expression.names)
        this.#note({ step: nameOf(place), kind: "read", key: name === "_system_db" ? STRUCTURE : name });
      for (const name of expression.names.filter((other) => !checker.isDefined(other))) {
        const advice =
          didYouMean(name, this.#variables.keys()) || ": set it in an earlier step, such as Parameters";
        checker.problem(`undefined variable "${name}" in ${source}${advice}`, key);
      }
      if (expression.names.some((name) => this.#variables.get(name) === undefined)) return undefined;
      // A variable can hide a built-in function, and is then not among the expression's names.
      let known = true;
      const value = expression.evaluate((name) => {
        known &&= !this.#variables.has(name) || this.#variables.get(name) !== undefined;
        return this.#variables.get(name);
      });
      return known ? value : undefined;
    } catch (error) {
      checker.problem(messageOf(error), key);
      return undefined;
    }
  }

  #note(access: Access): void {
    if (!this.#rehearsing) this.#accesses.push(access);
  }

  #checker(place: Place, steps: readonly PlannedStep[]): Checker {
    const step = nameOf(place);
    return {
      subSteps: steps.map(({ node }) => node.name),
      inputs: this.settings.inputs,
      environment: this.settings.environment ?? {},
      allowsScripts: this.settings.allowsScripts ?? false,
      folders: this.settings.folders ?? [],
      problem: (message, parameter) => {
        if (!this.#rehearsing) this.problems.push({ ...place, ...(parameter && { parameter }), message });
      },
      isDefined: (name) =>
        this.#variables.has(name) ||
        this.#templates.some((parts) => name.startsWith(parts[0]!) && name.endsWith(parts.at(-1)!)),
      defineAny: () => void this.#templates.push(["", ""]),
      usesStructure: () => this.#note({ step, kind: "read", key: STRUCTURE }),
      makesStructure: () => this.#note({ step, kind: "write", key: STRUCTURE }),
      needsOrder: (reason) => this.#note({ step, kind: "serial", reason }),
      define: (name, value) => {
        this.#note({ step, kind: "write", key: name });
        if (name.includes("{model}")) this.#templates.push(name.split("{model}"));
        else this.#variables.set(name, this.#rehearsing ? undefined : value);
      },
      installation: async (program, options) =>
        options?.optional
          ? this.settings.executor?.find(program).catch(() => undefined)
          : this.#find(program, place),
    };
  }

  async #find(program: Program, place: Place): Promise<Installation | undefined> {
    const { executor, environment = {} } = this.settings;
    if (!executor) return undefined;
    if (!this.programs.has(program.name)) {
      this.programs.set(
        program.name,
        findAlternative(executor, program, environment).catch((error) => ({
          ...place,
          message: messageOf(error),
        })),
      );
    }
    const found = await this.programs.get(program.name)!;
    return "message" in found ? undefined : found;
  }
}

function checkTargets(
  definitions: ResultDefinitions,
  targets: ResolvedTargets | undefined,
  checker: Checker,
): void {
  for (const [key, { units, property }] of targets ?? []) {
    const definition = Object.hasOwn(definitions, key) ? definitions[key] : undefined;
    try {
      if (!definition) throw new Error(unknownWord("result", key, Object.keys(definitions)));
      if (property === "" && !definition.property)
        throw new Error(`${key} has no usual property name: give one`);
      if (units && !areCompatible(definition.units ?? "", units)) {
        throw new Error(
          `${key} is in ${definition.units ?? "no units"}, which cannot be converted to ${units}`,
        );
      }
    } catch (error) {
      checker.problem(messageOf(error), "results");
    }
  }
}
