// What the definitions of the sub-steps have in common.
import { type Checker, flag, integer, type Problem, quantity, type StepContext } from "@seamm-ts/seamm-core";
import { structureParameters } from "@seamm-ts/seamm-core/placement";
import { requestOf } from "./session.js";

export const NAMESPACE = "org.molssi.seamm.lammps";

export function subStep(name: string, module: string, parameters = `${name}Parameters`) {
  const python = {
    step: `lammps_step.${module}.${name}`,
    parameters: `lammps_step.${module}_parameters.${parameters}`,
  };
  return { name, namespace: NAMESPACE, group: "Calculations", python, warnsOfUnused: true };
}

/** What is wrong with a sub-step's values, as far as they are known. A false item is no problem. */
export type Rules<Values> = (
  values: Partial<Values>,
) => readonly (Required<Pick<Problem, "parameter" | "message">> | false | undefined)[];

/** A `check` for a sub-step that works on the current structure. */
export function checking<Values>(rules: Rules<Values>): (checker: Checker, values: Partial<Values>) => void {
  return (checker, values) => {
    checker.usesStructure();
    checker.makesStructure();
    for (const found of rules(values)) if (found) checker.problem(found.message, found.parameter);
  };
}

/** The same rules, once the values of expressions are known. */
export function enforce<Values>(rules: Rules<Values>, values: Partial<NoInfer<Values>>): void {
  const found = rules(values).filter((it) => it !== false && it !== undefined);
  if (found.length > 0)
    throw new Error(found.map(({ parameter, message }) => `"${parameter}": ${message}`).join("\n"));
}

/** Where a calculation's structure and results go. */
export const outcomeParameters = {
  createTables: flag({
    key: "create tables",
    default: true,
    group: "Output",
    help: "Tables that results name are always created.",
  }),
  ...structureParameters({ systemName: "keep current name", configurationName: "simulated with {model}" }),
};

export const outcomeRules: Rules<{ createTables: boolean; laterStructures: string }> = (values) => [
  values.createTables === false && {
    parameter: "create tables",
    message: 'only "yes" is supported: a table that a result names is always created',
  },
  (values.laterStructures ?? "system") !== "system" && {
    parameter: "subsequent structure handling",
    message:
      'a calculation makes one structure, so leave this at its default. To keep more, use "trajectory save"',
  },
];

/** The largest that all of LAMMPS's generators take. */
const LARGEST_SEED = 900_000_000;

export const seedParameter = (options: Parameters<typeof integer>[0] = {}) =>
  integer({
    help: 'With "random" it follows from the job\'s seed.',
    ...options,
    default: "random",
    words: ["random"],
    min: 1,
    max: LARGEST_SEED,
  });

/** `part` keeps a continued run from repeating its random numbers. A fixed seed still differs between the runs of a conductivity. */
export function seedFor(context: StepContext, seed: number | "random", part = 0): number {
  const first = seed === "random" ? context.seed : seed - 1 + 1_000_003 * (requestOf(context)?.run ?? 0);
  return 1 + ((first + 7919 * part) % LARGEST_SEED);
}

const TIME_STEPS = { "accurate but slow": 0.5, normal: 1, "coarse but fast": 2 } as const;
export type TimeStep = number | keyof typeof TIME_STEPS;

export const timeStepParameter = (usual: TimeStep, options: Parameters<typeof flag>[0] = {}) =>
  quantity(usual, "fs", {
    key: "timestep",
    label: "Time step",
    above: 0,
    words: ["normal", "accurate but slow", "coarse but fast"],
    help: "The words mean 1, 0.5 and 2 fs: twice that if no atom is under 10 g/mol, and four times if none is under 50.",
    when: options.when,
  });

/** In fs. */
export function timeStepFor(given: TimeStep, types: readonly { readonly mass: number }[]): number {
  if (typeof given === "number") return given;
  const lightest = Math.min(...types.map(({ mass }) => mass));
  return TIME_STEPS[given] * (lightest < 10 ? 1 : lightest < 50 ? 2 : 4);
}
