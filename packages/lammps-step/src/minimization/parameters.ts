import {
  choice,
  type Field,
  flag,
  messageOf,
  onlyWhen,
  parseExpression,
  type QuantityInput,
  quantity,
  text,
  type Values,
} from "@seamm-ts/seamm-core";
import { outcomeParameters, outcomeRules, type Rules, timeStepParameter } from "../definitions.js";
import { AXES, type Axis, cellParameters, GENERAL, ISOTROPIC } from "../pressure.js";

const FORCE_TOLERANCES = { crude: 10, loose: 1, normal: 0.1, tight: 0.01 } as const;

export const MINIMIZERS = {
  cg: "Conjugate Gradient",
  sd: "Steepest Descent",
  hftn: "Hessian-Free truncated Newton",
  quickmin: "QuickMin",
  fire: "Fire",
} as const;

const CUSTOM = { convergence: ["custom"] };

const stresses = Object.fromEntries(
  AXES.map((axis, k) => [
    `S${axis}`,
    quantity(k < 3 ? -1 : "fixed", "atm", {
      words: ["fixed"],
      when: { ...GENERAL, ...(k >= 3 && { shear: [true] }) },
      help: "The target stress, which is minus the pressure.",
    }),
  ]),
) as Record<`S${Axis}`, Field<number | "fixed", QuantityInput | "fixed">>;

export const parameters = {
  convergence: choice(["crude", "loose", "normal", "tight", "custom"], {
    default: "normal",
    group: "Minimization",
    help: "The length of the force vector: 10, 1, 0.1 or 0.01 kcal/mol/Å.",
  }),
  etol: quantity(0, "kcal/mol", {
    min: 0,
    when: CUSTOM,
    label: "Energy tolerance",
    help: "The relative change in energy to stop at. Its units mean nothing.",
  }),
  ftol: quantity(0.1, "kcal/mol/Å", {
    min: 0,
    when: CUSTOM,
    label: "Force tolerance",
    help: "The length of the force vector to stop at.",
  }),
  steps: text({
    key: "nsteps",
    default: "30*nAtoms",
    label: "Most steps",
    help: "The most steps. It may use nAtoms.",
  }),
  evaluations: text({
    key: "nevaluations",
    default: "3*nSteps",
    label: "Most evaluations",
    help: "The most force evaluations. It may use nAtoms and nSteps.",
  }),
  minimizer: choice(MINIMIZERS, { help: "The algorithm." }),
  timeStep: timeStepParameter(10, { when: { minimizer: ["quickmin", "fire"] } }),
  optimizeCell: flag({
    key: "optimize cell",
    default: true,
    group: "Cell",
    help: "Whether a periodic cell may change.",
  }),
  ...onlyWhen(
    { optimizeCell: [true] },
    {
      ...cellParameters,
      P: quantity(1, "atm", { when: ISOTROPIC, label: "Pressure", help: "The target pressure." }),
      ...stresses,
    },
  ),
  ...outcomeParameters,
};

export type Settings = Values<typeof parameters>;

function count(formula: string, known: Readonly<Record<string, number>>): number {
  const value = parseExpression(`=${formula}`).evaluate((name) =>
    Object.hasOwn(known, name) ? BigInt(known[name]!) : undefined,
  );
  const limit =
    typeof value === "bigint" || typeof value === "number" ? Math.round(Number(value)) : Number.NaN;
  if (limit >= 1) return Math.min(limit, 2 ** 31 - 1);
  throw new Error(`expected a number of at least 1, not "${formula}"`);
}

export function limitsFor(
  { steps = "1", evaluations = "1" }: Partial<Settings>,
  nAtoms: number,
): [number, number] {
  const nSteps = count(steps, { nAtoms });
  return [nSteps, count(evaluations, { nAtoms, nSteps })];
}

export const rules: Rules<Settings> = (values) => {
  const tried = (parameter: string, part: Partial<Settings>) => {
    try {
      return void limitsFor(part, 1000);
    } catch (error) {
      return { parameter, message: messageOf(error) };
    }
  };
  return [
    ...outcomeRules(values),
    tried("nsteps", { steps: values.steps }),
    tried("nevaluations", { evaluations: values.evaluations }),
  ];
};

export function tolerances({ convergence, etol, ftol }: Settings): [etol: number, ftol: number] {
  return convergence === "custom" ? [etol, ftol] : [0, FORCE_TOLERANCES[convergence]];
}
