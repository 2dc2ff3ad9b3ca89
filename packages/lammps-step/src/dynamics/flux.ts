// The heat flux, and the flux of each species of a mixture.
import { hillFormula, selectAtoms } from "@seamm-ts/molsystem";
import { convert } from "@seamm-ts/units";
import type { Simulation } from "../simulation.js";
import type { Plan } from "./parameters.js";

const XYZ = ["x", "y", "z"] as const;
/** LAMMPS has 32 groups. */
const MOST_SPECIES = 24;

/** Commands that define equal-style variables, and the columns that those fill. */
export interface Columns {
  readonly commands: readonly string[];
  /** The name of each column, with its value as `fix ave/time` takes it. */
  readonly values: ReadonlyMap<string, string>;
}

/** Goes before SHAKE, so that the constraint forces can be told from the others. */
export const FORCES_BEFORE_SHAKE = "fix unheld all store/force";

/**
 * Constraint forces do no work on a molecule as a whole, so the flux that they carry is Σ (r − r_com)(f · v). The
 * per-atom virial that LAMMPS gives for SHAKE differs between versions, and in older ones is wrong for this.
 */
function constraintCommands(): string[] {
  const power = XYZ.map((axis, k) => `(f${axis}-f_unheld[${k + 1}])*v${axis}`).join("+");
  return [
    "compute flux_molecule all chunk/atom molecule",
    "compute flux_com all com/chunk flux_molecule",
    "compute flux_centre all chunk/spread/atom flux_molecule c_flux_com[*]",
    "compute flux_place all property/atom xu yu zu",
    ...XYZ.map(
      (axis, k) => `variable held_${axis} atom (c_flux_place[${k + 1}]-c_flux_centre[${k + 1}])*(${power})`,
    ),
    "compute flux_held all reduce sum v_held_x v_held_y v_held_z",
  ];
}

/** In W/m². */
export function heatFluxColumns(simulation: Simulation, { centroid, heat }: Plan): Columns {
  const { expression, constraints } = simulation;
  const manyBody = [expression.angles, expression.torsions, expression.outOfPlanes].some(
    ({ type }) => type.length > 0,
  );
  const split = manyBody && centroid;
  if (manyBody && !centroid)
    simulation.warnOnce(
      'without "use centroid stress", the heat flux through angles, torsions and out-of-plane terms is wrong',
    );
  if (expression.hydrogenBonds)
    simulation.warnOnce(
      "LAMMPS has no centroid stress for Dreiding's hydrogen bonds, so their part of the heat flux is approximate",
    );
  if (heat)
    simulation.warnOnce(
      "a thermostat disturbs the heat flux. For a conductivity, sample it in NVE or HeatFlux",
    );
  const factor = convert(1, "kcal/mol/fs/Å^2", "W/m^2");
  // Each heat/flux has the convective part, which is also its components 4 to 6.
  const parts = (k: number): string =>
    `c_flux[${k}]${split ? `+c_flux_bent[${k}]-c_flux_bent[${k + 3}]` : ""}${constraints.fix ? `+c_flux_held[${k}]` : ""}`;
  return {
    commands: [
      "compute flux_ke all ke/atom",
      "compute flux_pe all pe/atom",
      // The centroid form refuses k-space, and for terms of two atoms the plain one is exact.
      `compute flux_stress all stress/atom NULL pair kspace bond${split ? "" : " angle dihedral improper"}`,
      "compute flux all heat/flux flux_ke flux_pe flux_stress",
      ...(split
        ? [
            "compute flux_centroid all centroid/stress/atom NULL angle dihedral improper",
            "compute flux_bent all heat/flux flux_ke flux_pe flux_centroid",
          ]
        : []),
      ...(constraints.fix ? constraintCommands() : []),
      ...XYZ.map((axis, k) => `variable J${axis} equal ${factor}*(${parts(k + 1)})/vol`),
    ],
    values: new Map(XYZ.map((axis) => [`J${axis}`, `v_J${axis}`])),
  };
}

/** The atoms of each kind of molecule, by its atom types and masses. Isomers with the same types count as one. */
function speciesOf({ expression: { molecules, particleType } }: Simulation): number[][][] {
  const atomsOf: number[][] = [];
  for (const [atom, molecule] of molecules.entries())
    if (!atomsOf[molecule]?.push(atom)) atomsOf[molecule] = [atom];
  const species = new Map<string, number[][]>();
  for (const atoms of atomsOf) {
    const key = atoms
      .map((atom) => particleType[atom])
      .sort()
      .join();
    if (!species.get(key)?.push(atoms)) species.set(key, [atoms]);
  }
  return [...species.values()];
}

/** Atom ids as LAMMPS's ranges, such as `1:30`. */
function ranges(atoms: readonly number[]): string[] {
  const runs: [number, number][] = [];
  for (const atom of atoms.toSorted((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === atom) runs.at(-1)![1]++;
    else runs.push([atom + 1, atom + 1]);
  }
  return runs.map((run) => run.join(":"));
}

interface Carrier {
  readonly name: string;
  /** How LAMMPS's `group` command selects its atoms. */
  readonly atoms: string;
}

/**
 * Each kind of molecule of a mixture, then the types of the bonded atoms, the commonest first. An atom's mean energy
 * and stress go round with it as its molecule turns. That carries no heat, but in a polar liquid it looks like more
 * than the real conductivity until a run is far longer than the rotation, so it has to be removed like diffusion.
 */
function carriers(simulation: Simulation): Carrier[] {
  const {
    structure,
    expression: { bonds, particleType, particleTypes },
  } = simulation;
  const species = speciesOf(simulation);
  if (species.length > MOST_SPECIES)
    simulation.warnOnce(
      `there are more than ${MOST_SPECIES} kinds of molecule, so their fluxes are not written`,
    );
  const molecules = species.length === 1 || species.length > MOST_SPECIES ? [] : species;
  const bonded = new Set(bonds.atoms.map((atom) => particleType[atom]!));
  const counts = particleTypes.map((_, type) => particleType.filter((it) => it === type).length);
  return [
    ...molecules.map((copies) => ({
      name: hillFormula(selectAtoms(structure, copies[0]!)),
      atoms: `id ${ranges(copies.flat()).join(" ")}`,
    })),
    ...[...bonded]
      .sort((a, b) => counts[b]! - counts[a]! || a - b)
      .map((type) => ({ name: `atom type ${type + 1}`, atoms: `type ${type + 1}` })),
  ].slice(0, MOST_SPECIES);
}

/** The mass flux of each species, in kg/m²/s. Undefined for one kind of single atom. */
export function speciesFluxColumns(
  simulation: Simulation,
): (Columns & { readonly species: readonly string[] }) | undefined {
  const species = carriers(simulation);
  if (species.length === 0) return undefined;
  const factor = convert(1, "Da/fs/Å^2", "kg/s/m^2");
  const names = species.flatMap((_, k) =>
    XYZ.map((axis) => [`species_${k + 1}`, axis, `J${axis}_${k + 1}`] as const),
  );
  return {
    species: species.map(({ name }) => name),
    commands: [
      ...species.map(({ atoms }, k) => `group species_${k + 1} ${atoms}`),
      ...names.map(
        ([group, axis, name]) => `variable ${name} equal ${factor}*mass(${group})*vcm(${group},${axis})/vol`,
      ),
    ],
    values: new Map(names.map(([, , name]) => [name, `v_${name}`])),
  };
}
