import { align, type Structure } from "@seamm-ts/molsystem";
import { subtract, vectorAt } from "@seamm-ts/molsystem/vectors";
import {
  choice,
  defineStep,
  type Field,
  flag,
  messageOf,
  onlyWhen,
  parseExpression,
  type QuantityInput,
  quantity,
  type StepContext,
  text,
  type Values,
} from "@seamm-ts/seamm-core";
import {
  checking,
  enforce,
  outcomeParameters,
  outcomeRules,
  type Rules,
  subStep,
  timeStepFor,
  timeStepParameter,
} from "../definitions.js";
import { finishPoint, warnOfTruncation } from "../point.js";
import { AXES, type Axis, cellKeywords, cellParameters, GENERAL, ISOTROPIC } from "../pressure.js";
import { minimizationResults, type Results } from "../results.js";
import { Simulation, thermoCommands } from "../simulation.js";

const FORCE_TOLERANCES = { crude: 10, loose: 1, normal: 0.1, tight: 0.01 } as const;
const MINIMIZERS = {
  cg: "Conjugate Gradient",
  sd: "Steepest Descent",
  hftn: "Hessian-Free truncated Newton",
  quickmin: "QuickMin",
  fire: "Fire",
} as const;
/** In kcal/mol/Å. Forces like this, at a negative energy, come only from atoms that are nearly in one place. */
const COLLAPSE = 1e6;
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

const parameters = {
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

type Settings = Values<typeof parameters>;

function count(formula: string, known: Readonly<Record<string, number>>): number {
  const value = parseExpression(`=${formula}`).evaluate((name) =>
    Object.hasOwn(known, name) ? BigInt(known[name]!) : undefined,
  );
  const limit =
    typeof value === "bigint" || typeof value === "number" ? Math.round(Number(value)) : Number.NaN;
  if (limit >= 1) return Math.min(limit, 2 ** 31 - 1);
  throw new Error(`expected a number of at least 1, not "${formula}"`);
}

function limitsFor({ steps = "1", evaluations = "1" }: Partial<Settings>, nAtoms: number): [number, number] {
  const nSteps = count(steps, { nAtoms });
  return [nSteps, count(evaluations, { nAtoms, nSteps })];
}

const rules: Rules<Settings> = (values) => {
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

function relaxCell(values: Settings, warn: (text: string) => void): string {
  if (values.minimizer !== "cg" && values.minimizer !== "sd") {
    throw new Error(
      `"minimizer": ${MINIMIZERS[values.minimizer]} cannot change the cell. Use Conjugate Gradient, or set "optimize cell" to no`,
    );
  }
  const targets = cellKeywords(
    values,
    (axis) => {
      const stress = values.stress === "general" ? values[`S${axis}`] : axis[0] === axis[1] ? -values.P : 0;
      return stress === "fixed" ? undefined : String(-stress);
    },
    warn,
  );
  return `fix cell all box/relax ${targets} fixedpoint 0 0 0 vmax 0.001${values.nreset === "never" ? "" : ` nreset ${values.nreset}`}`;
}

/** How far the atoms moved, after a molecule is fitted to its start. */
function displacements(start: Structure, end: Structure, hydrogens: boolean): Results {
  const atoms = [...start.atomicNumbers.keys()].filter(
    (atom) => hydrogens || start.atomicNumbers[atom] !== 1,
  );
  if (atoms.length === 0) return {};
  const { coordinates } = start.cell ? end : align(start, end, { hydrogens }).structure;
  const moved = atoms.map((atom) =>
    Math.hypot(...subtract(vectorAt(coordinates, atom), vectorAt(start.coordinates, atom))),
  );
  const most = moved.reduce((a, b) => Math.max(a, b));
  const suffix = hydrogens ? " with H" : "";
  return {
    [`RMSD${suffix}`]: Math.sqrt(moved.reduce((sum, it) => sum + it * it, 0) / atoms.length),
    [`maximum displacement${suffix}`]: most,
    [`displaced atom${suffix}`]: atoms[moved.indexOf(most)]! + 1,
  };
}

function readStatistics(output: string) {
  const text = output.slice(output.lastIndexOf("Minimization stats:"));
  const after = (label: string): string => new RegExp(`${label} =\\s*(.*)`).exec(text)?.[1]?.trim() ?? "";
  const numbers = (label: string): number[] => after(label).split(/\s+/).map(Number);
  const [, before = Number.NaN, last = Number.NaN] = numbers("next-to-last, final");
  const [, norm = Number.NaN] = numbers("two-norm initial, final");
  const [steps = Number.NaN, evaluations = Number.NaN] = numbers("force evaluations");
  if (![before, last, norm, steps, evaluations].every(Number.isFinite))
    throw new Error("LAMMPS printed no statistics of the minimisation: see log.lammps");
  return { reason: after("Stopping criterion"), change: last - before, norm, steps, evaluations };
}

function tolerances({ convergence, etol, ftol }: Settings): [etol: number, ftol: number] {
  return convergence === "custom" ? [etol, ftol] : [0, FORCE_TOLERANCES[convergence]];
}

async function minimize(context: StepContext, values: Settings, stiff: boolean) {
  const simulation = await Simulation.prepare(context, { moving: false, shear: values.shear, stiff });
  warnOfTruncation(simulation);
  const { structure, expression } = simulation;
  const cell = structure.cell && values.optimizeCell;
  const finish = await simulation.run({
    commands: [
      ...thermoCommands(100),
      `min_style ${values.minimizer}`,
      `timestep ${timeStepFor(values.timeStep, expression.particleTypes)}`,
      ...(cell ? [relaxCell(values, (text) => simulation.warnOnce(text))] : []),
      `minimize ${[...tolerances(values), ...limitsFor(values, expression.atomCount)].join(" ")}`,
      // The k-space sum is set up anew for the final cell.
      ...(cell ? ["unfix cell"] : []),
      "run 0",
    ],
    dump: "minimization.dump",
    folder: stiff ? "stiff" : undefined,
    isLong: expression.atomCount >= 1000,
    onThermo: ({ Step, PotEng }) => context.progress(`step ${Step}, ${PotEng?.toFixed(2)} kcal/mol`),
  });
  const statistics = readStatistics(finish.output);
  return { simulation, finish, statistics, collapsed: statistics.norm > COLLAPSE && finish.thermo.pe < 0 };
}

/** The hydrogen of a rigid model has no repulsion, and may have too weak a bond to keep it off its neighbours. */
async function minimizeWithoutCollapse(context: StepContext, values: Settings): ReturnType<typeof minimize> {
  let found = await minimize(context, values, false);
  if (found.collapsed && found.simulation.constraints.fix) {
    context.warn(
      "opposite charges fell onto each other, so the minimisation was done again with stiff springs for the constraints. The energy includes those",
    );
    found = await minimize(context, values, true);
  }
  if (!found.collapsed) return found;
  throw new Error(
    `two atoms fell onto each other, for an energy of ${found.finish.thermo.pe.toExponential(1)} kcal/mol. ` +
      "The forcefield has too little repulsion at such short range: start with the atoms further apart",
  );
}

/** Minimises the energy, and by default a periodic cell too. Constraints do not apply. */
export const minimization = defineStep({
  ...subStep("Minimization", "minimization"),
  description: "Minimises the energy of the atoms, and of the cell.",
  parameters,
  results: minimizationResults,
  check: checking(rules),
  async run(context, values) {
    enforce(rules, values);
    const { simulation, finish, statistics } = await minimizeWithoutCollapse(context, values);
    const { structure } = simulation;
    const [etol, ftol] = tolerances(values);
    const { reason, change, norm, steps, evaluations } = statistics;
    const converged = /tolerance|forces are zero/.test(reason) || norm <= ftol;
    const outcome = `${steps} steps, with a force vector of ${norm.toPrecision(3)} kcal/mol/Å`;
    const pressure =
      structure.cell && values.optimizeCell
        ? `, and at ${finish.thermo.press.toFixed(0)} atm. A cell stalls short of its target where pairs cross the cutoff: try a longer one, or shift_nonbond`
        : "";
    if (converged) context.print(`Converged in ${outcome}.`);
    else
      context.warn(
        `the minimisation did not reach ${ftol} kcal/mol/Å. It stopped for "${reason}" after ${outcome}${pressure}`,
      );
    const results: Results = {
      ...(await finishPoint(simulation, finish, values)),
      ...displacements(structure, finish.structure, false),
      ...displacements(structure, finish.structure, true),
      minimizer: MINIMIZERS[values.minimizer],
      "optimization is converged": converged,
      "N steps optimization": steps,
      "N force evaluations": evaluations,
      "energy change": change,
      "energy change threshold": etol,
      "force norm": norm,
      "force norm threshold": ftol,
    };
    return { model: simulation.model, results, properties: values.structure !== "discard" };
  },
});
