// The results of the sub-steps, under Python SEAMM's names.
import { Cell, type Structure } from "@seamm-ts/molsystem";
import type { ResultDefinition, ResultDefinitions, ResultValue } from "@seamm-ts/seamm-core";
import { convert } from "@seamm-ts/units";
import type { Finish, Simulation } from "./simulation.js";

export type Results = Record<string, ResultValue | undefined>;

/** In the order of a stress vector. */
export const STRESSES = ["Sxx", "Syy", "Szz", "Syz", "Sxz", "Sxy"] as const;
const CELL = ["a", "b", "c", "alpha", "beta", "gamma"] as const;
const ENERGY = "kcal/mol";

const stored = (
  description: string,
  units: string | undefined,
  name = description,
  more = {},
): ResultDefinition => ({
  description,
  units,
  property: `${name}#LAMMPS#{model}`,
  ...more,
});

const each = <Key extends string>(keys: readonly Key[], define: (key: Key) => ResultDefinition) =>
  Object.fromEntries(keys.map((key) => [key, define(key)])) as Record<Key, ResultDefinition>;

const geometry = {
  density: stored("density", "g/mL"),
  V: stored("volume", "Å^3"),
  ...each(CELL, (key) => stored(`cell's ${key}`, key.length === 1 ? "Å" : "degree", `cell_${key}`)),
};

const pressure = {
  P: stored("pressure", "atm"),
  stress: stored("stress", "atm", "stress", { shape: [6] }),
  ...each(STRESSES, (key) => stored(`stress ${key}`, "atm", key)),
};

/** What dynamics averages. */
export const AVERAGED = {
  T: stored("temperature", "K"),
  ...pressure,
  ...geometry,
  Etot: stored("total energy", ENERGY),
  Eke: stored("kinetic energy", ENERGY),
  Epe: stored("potential energy", ENERGY),
  Epair: { description: "nonbond energy", units: ENERGY },
} satisfies ResultDefinitions;

const STATISTICS = {
  stderr: "standard error",
  tau: "correlation time",
  inefficiency: "statistical inefficiency",
} as const;
type Statistic = `${keyof typeof AVERAGED},${keyof typeof STATISTICS}`;

const statistics = Object.fromEntries(
  Object.entries<ResultDefinition>(AVERAGED).flatMap(([key, { description, units, property, shape }]) =>
    Object.entries(STATISTICS).map(([suffix, meaning]) => [
      `${key},${suffix}`,
      {
        description: `${meaning} of the ${description}`,
        units: { stderr: units, tau: "fs" }[suffix],
        ...(suffix === "stderr" && units === "K" && { difference: true }),
        property: property?.replace("#", `, ${suffix}#`),
        shape,
      },
    ]),
  ),
) as Record<Statistic, ResultDefinition>;

/** Python's flowcharts may ask for these. It gives them for reactive forcefields only, so they never have a value here. */
const reactive = each(["DfE0", "E atomization", "DfH0_reax"], (key) => ({
  description: `${key} of a reactive forcefield`,
  units: ENERGY,
}));

const common = {
  ...pressure,
  ...geometry,
  ...(Object.fromEntries(
    Object.entries(geometry).map(([key, { description, units }]) => [
      `delta ${key}`,
      { description: `change in the ${description}`, units },
    ]),
  ) as Record<`delta ${keyof typeof geometry}`, ResultDefinition>),
  "stress,stderr": statistics["stress,stderr"],
  "b,stderr": statistics["b,stderr"],
  gradients: stored("gradients", "kcal/mol/Å", "gradients", { shape: ["n_atoms", 3] }),
  model: { description: "forcefield", type: "str" },
  t_lammps_wall: { description: "time that LAMMPS took", units: "s" },
  "SEAMM elapsed time": { description: "time that the sub-step took", units: "s" },
  "SEAMM np": { description: "number of processes", type: "int" },
  ...reactive,
} satisfies ResultDefinitions;

/** A run that cannot change the cell does not by default replace the mean cell of an earlier NPT run with its own. */
function withFixedCell<R extends ResultDefinitions>(results: R): R {
  const entries = Object.entries(results).map(([key, definition]) => [
    key,
    Object.hasOwn(geometry, key.split(",")[0]!) ? { ...definition, property: undefined } : definition,
  ]);
  return Object.fromEntries(entries);
}

const pointResults = { energy: stored("potential energy", ENERGY, "total energy"), ...common };

export const energyResults = withFixedCell(pointResults);

export const minimizationResults = {
  ...pointResults,
  minimizer: { description: "minimiser", type: "str" },
  "optimization is converged": { description: "convergence of the minimisation", type: "bool" },
  "N steps optimization": { description: "number of steps", type: "int" },
  "N force evaluations": { description: "number of force evaluations", type: "int" },
  "energy change": { description: "change in energy in the last step", units: ENERGY },
  "energy change threshold": { description: "tolerance for the relative change in energy" },
  "force norm": { description: "length of the force vector", units: "kcal/mol/Å" },
  "force norm threshold": { description: "tolerance for the force vector", units: "kcal/mol/Å" },
  ...each(["RMSD", "RMSD with H", "maximum displacement", "maximum displacement with H"], (key) => ({
    description: key,
    units: "Å",
  })),
  ...each(["displaced atom", "displaced atom with H"], (key) => ({
    description: `most ${key}, counting from 1`,
    type: "int",
  })),
} satisfies ResultDefinitions;

export function dynamicsResults<Kind extends string>(kind: Kind) {
  const effort = {
    [`t_${kind}`]: { description: "time that the dynamics took", units: "s" },
    [`np_${kind}`]: { description: "number of processes", type: "int" },
    [`nsteps_${kind}`]: { description: "number of steps", type: "int" },
    [`natoms_${kind}`]: { description: "number of atoms", type: "int" },
  } as Record<`${"t" | "np" | "nsteps" | "natoms"}_${Kind}`, ResultDefinition>;
  const all = { ...AVERAGED, ...common, ...statistics, ...effort };
  return kind === "npt" ? all : withFixedCell(all);
}

function measure({ cell }: Structure, mass: number): Record<string, number> {
  if (!cell) return {};
  const V = new Cell(cell).volume;
  return {
    density: convert(mass / V, "Da/Å^3", "g/mL"),
    V,
    ...Object.fromEntries(CELL.map((key, k) => [key, cell[k]!])),
  };
}

/** The final cell with its changes, and the effort. */
export function commonResults(
  { structure, expression, model }: Simulation,
  finish: Pick<Finish, "structure" | "seconds" | "processes">,
): Results {
  // The masses of the forcefield, as in dynamics. For argon they are 0.2% above those of the element table.
  const mass = expression.particleType.reduce((sum, type) => sum + expression.particleTypes[type]!.mass, 0);
  const [before, after] = [measure(structure, mass), measure(finish.structure, mass)];
  const changes = Object.entries(after).map(([key, value]) => [`delta ${key}`, value - before[key]!]);
  return {
    ...after,
    ...Object.fromEntries(changes),
    model,
    t_lammps_wall: finish.seconds,
    "SEAMM elapsed time": finish.seconds,
    "SEAMM np": finish.processes,
  };
}
