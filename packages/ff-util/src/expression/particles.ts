// The particles that the energy is a function of: the atoms and, with the shell model, their shells.
import { atomicMass, atomMasses, elementSymbol } from "@seamm-ts/molsystem";
import type { Forcefield } from "../forcefield.js";
import { sourceOf } from "../terms/sources.js";
import type { Typed } from "../typing/assign.js";
import type { BondForm, EnergyExpression, ParticleType, Terms, TermType } from "./types.js";

const SHELL_SHARE = 0.1;

export interface Particles
  extends Pick<
    EnergyExpression,
    "shells" | "coordinates" | "charges" | "particleType" | "particleTypes" | "molecules"
  > {
  /** For each particle type, an atom that has it. */
  readonly examples: readonly number[];
  readonly springs: Terms<BondForm>;
  readonly warnings: readonly string[];
}

/** The particle type of an atom and, if it has a shell, that of the shell, with its charge and spring. */
interface Makeup {
  readonly type: number;
  readonly shell?: { readonly type: number; readonly charge: number; readonly spring: number };
}

export function makeParticles(
  forcefield: Forcefield,
  { types, charges, chemistry, molecules }: Typed,
): Particles {
  const { graph } = chemistry;
  const { structure, size } = graph;
  const isotopeMasses = structure.attributes?.isotope && atomMasses(structure);
  const particleTypes: ParticleType[] = [];
  const examples: number[] = [];
  const springTypes: (BondForm & TermType)[] = [];
  const warnings: string[] = [];

  const describe = (atom: number, name: string): Makeup => {
    const atomicNumber = structure.atomicNumbers[atom]!;
    const natural = atomicMass(atomicNumber);
    const listed = forcefield.mass(name) || natural;
    const mass = graph.value("isotope", atom) ? isotopeMasses![atom]! : listed;
    if (Math.abs(mass - natural) > 0.5 && !graph.value("isotope", atom)) {
      const element = `${elementSymbol(atomicNumber)} (atom ${atom + 1})`;
      warnings.push(
        `The type ${name} has a mass of ${mass}, but is given to ${element}, of ${natural}. Dynamics uses the type's.`,
      );
    }
    const add = (type: Omit<ParticleType, "atomicNumber">): number => {
      examples.push(atom);
      return particleTypes.push({ ...type, atomicNumber }) - 1;
    };
    const row = forcefield.lookUp("shell", name);
    if (!row) return { type: add({ name, mass, role: "atom" }) };
    const core = `core_${name}`;
    const spring =
      springTypes.push({
        form: "quadratic",
        R0: 0,
        K2: row.values.k!,
        types: [core, name],
        sources: [sourceOf(row)],
      }) - 1;
    return {
      type: add({ name: core, mass: (1 - SHELL_SHARE) * mass, role: "core" }),
      shell: { type: add({ name, mass: SHELL_SHARE * mass, role: "shell" }), charge: row.values.Y!, spring },
    };
  };

  const known = new Map<string, Map<number, Makeup>>();
  const makeups = types.map((name, atom): Makeup => {
    if (name === undefined) return { type: 0 };
    const nuclide = structure.atomicNumbers[atom]! + (isotopeMasses ? 256 * graph.value("isotope", atom) : 0);
    if (!known.has(name)) known.set(name, new Map());
    const ofName = known.get(name)!;
    if (!ofName.has(nuclide)) ofName.set(nuclide, describe(atom, name));
    return ofName.get(nuclide)!;
  });

  const shells = Uint32Array.from(
    springTypes.length > 0 ? [...makeups.keys()].filter((atom) => makeups[atom]!.shell) : [],
  );
  const total = size + shells.length;
  const particles = {
    coordinates: new Float64Array(3 * total),
    charges: new Float64Array(total),
    particleType: new Uint32Array(total),
    molecules: new Uint32Array(total),
  };
  particles.coordinates.set(structure.coordinates);
  particles.charges.set(charges);
  for (let atom = 0; atom < size; atom++) particles.particleType[atom] = makeups[atom]!.type;
  for (let k = 0; k < molecules.length; k++) for (const atom of molecules[k]!) particles.molecules[atom] = k;
  const springs = {
    atoms: new Uint32Array(2 * shells.length),
    type: new Uint32Array(shells.length),
    types: springTypes,
  };
  for (const [k, core] of shells.entries()) {
    const { type, charge, spring } = makeups[core]!.shell!;
    particles.coordinates.copyWithin(3 * (size + k), 3 * core, 3 * core + 3);
    particles.charges[core]! -= charge;
    particles.charges[size + k] = charge;
    particles.particleType[size + k] = type;
    particles.molecules[size + k] = particles.molecules[core]!;
    springs.atoms.set([core, size + k], 2 * k);
    springs.type[k] = spring;
  }
  return { ...particles, shells, particleTypes, examples, springs, warnings };
}
